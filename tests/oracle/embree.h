// Embree, given our geometry and our rays. A header, because only some programs link Embree.
#ifndef TESTS_ORACLE_EMBREE_H
#define TESTS_ORACLE_EMBREE_H

#include "raytracing/raytracing.h"

#include <string.h>

#if __has_include(<embree3/rtcore.h>)
#include <embree3/rtcore.h>
#else
#include <embree4/rtcore.h>
#endif

static inline void embree_attach(RTCScene scene, RTCGeometry geometry, unsigned id) {
  rtcCommitGeometry(geometry);
  rtcAttachGeometryByID(scene, geometry, id);
  rtcReleaseGeometry(geometry);
}

// As geometry 0. Every face must be a triangle.
static inline void embree_add_triangles(RTCDevice device, RTCScene scene, const PwGeometry *eye) {
  RTCGeometry triangles = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  memcpy(rtcSetNewGeometryBuffer(triangles, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                 sizeof(PwVec3), eye->vertex_count),
         eye->position_eye, eye->vertex_count * sizeof(PwVec3));
  memcpy(rtcSetNewGeometryBuffer(triangles, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                                 3 * sizeof(uint32_t), eye->face_count),
         eye->corners, eye->corner_count * sizeof(uint32_t));
  embree_attach(scene, triangles, 0);
}

static inline struct RTCRay embree_ray(PwRay ray) {
  return (struct RTCRay){.org_x = ray.origin.x,
                         .org_y = ray.origin.y,
                         .org_z = ray.origin.z,
                         .dir_x = ray.direction.x,
                         .dir_y = ray.direction.y,
                         .dir_z = ray.direction.z,
                         .tnear = ray.t_min,
                         .tfar = ray.t_max,
                         .mask = ~0U};
}

static inline struct RTCRayHit embree_query(RTCScene scene, PwRay ray) {
  struct RTCRayHit query = {embree_ray(ray),
                            {.geomID = RTC_INVALID_GEOMETRY_ID, .primID = RTC_INVALID_GEOMETRY_ID}};
#if RTC_VERSION_MAJOR == 3
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcIntersect1(scene, &context, &query);
#else
  rtcIntersect1(scene, &query, NULL);
#endif
  return query;
}

static inline bool embree_is_blocked(RTCScene scene, PwRay ray) {
  struct RTCRay query = embree_ray(ray);
#if RTC_VERSION_MAJOR == 3
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcOccluded1(scene, &context, &query);
#else
  rtcOccluded1(scene, &query, NULL);
#endif
  return query.tfar < 0;
}

#endif
