// From "this target, at this distance" to everything about the surface there.
#include "raytracing/raytracing.h"

// Where a neighbouring pixel's ray meets the plane of the hit, from the hit.
static PwVec3 offset_in_plane(const PwHit *hit, const PwRay *ray) {
  PwVec3 to_hit = pw_sub(hit->point.position, ray->origin);
  float t = pw_dot(to_hit, hit->plane_normal) /
            pw_dot(ray->direction, hit->plane_normal);
  return isfinite(t) ? pw_sub(pw_scale(ray->direction, t), to_hit) : pw_grey(0);
}

static PwVec2 triangle_uv_change(const PwVertex corners[3], PwVec3 offset) {
  PwVec3 ab = pw_sub(corners[1].position_eye, corners[0].position_eye);
  PwVec3 ac = pw_sub(corners[2].position_eye, corners[0].position_eye);
  float area = pw_length(pw_cross(ab, ac));
  if (area == 0)
    return (PwVec2){0, 0};
  PwVec3 normal = pw_normalize(pw_cross(ab, ac));
  float b = pw_dot(pw_cross(offset, ac), normal) / area;
  float c = pw_dot(pw_cross(ab, offset), normal) / area;
  return pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv,
                   (PwVec3){-b - c, b, c});
}

static PwHit triangle_hit(const PwSearch *search, const PwRay *neighbours) {
  const PwGeometry *geometry = search->targets->geometry;
  const PwRayTriangle *triangle = &search->targets->triangles[search->target];
  const PwFace *face = &geometry->faces[triangle->face];
  const PwVec3 *p = triangle->positions;
  PwVertex v[3];
  pw_face_triangle(geometry, face, triangle->corners, v);
  PwVec3 w = search->weights;

  PwVec3 plane = pw_normalize(pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0])));
  PwVec3 normal =
      pw_blend(v[0].normal_eye, v[1].normal_eye, v[2].normal_eye, w);
  PwHit hit = {
      .primitive = face->primitive,
      .material = face->material,
      .point = {.position = pw_blend(p[0], p[1], p[2], w),
                .normal = pw_is_zero(normal) ? plane : pw_normalize(normal)},
      .plane_normal = plane,
      .margin = PW_RAY_MARGIN *
                fmaxf(pw_length(p[0]), fmaxf(pw_length(p[1]), pw_length(p[2]))),
      .footprint = {.uv = pw_blend2(v[0].uv, v[1].uv, v[2].uv, w)},
      .vertex_color = pw_blend(v[0].color, v[1].color, v[2].color, w),
  };
  if (neighbours) {
    hit.footprint.per_x =
        triangle_uv_change(v, offset_in_plane(&hit, &neighbours[0]));
    hit.footprint.per_y =
        triangle_uv_change(v, offset_in_plane(&hit, &neighbours[1]));
  }
  return hit;
}

// Longitude and latitude, as on the tessellated sphere.
static PwVec2 sphere_uv(PwVec3 p) {
  return (PwVec2){0.5F + atan2f(p.x, p.z) / (float)(2 * PW_PI),
                  0.5F + atan2f(p.y, hypotf(p.x, p.z)) / (float)PW_PI};
}

static PwVec2 sphere_uv_change(const PwRaySphere *sphere, const PwHit *hit,
                               const PwRay *neighbour) {
  PwVec3 position =
      pw_add(hit->point.position, offset_in_plane(hit, neighbour));
  PwVec2 uv = sphere_uv(pw_transform_point(&sphere->object_from_eye, position));
  float du = uv.x - hit->footprint.uv.x;
  return (PwVec2){du - roundf(du),
                  uv.y - hit->footprint.uv.y}; // across the seam
}

static PwHit sphere_hit(const PwSearch *search, const PwRay *neighbours) {
  const PwTargets *targets = search->targets;
  const PwRaySphere *sphere =
      &targets->spheres[search->target - targets->triangle_count];
  const PwRay *ray = &search->ray;

  // Normalising puts a point that rounding moved back on the surface.
  PwVec3 on_sphere = pw_normalize(
      pw_transform_point(&sphere->object_from_eye,
                         pw_along(ray->origin, ray->direction, ray->t_max)));
  PwMat4 normal_matrix = pw_transpose(sphere->object_from_eye);
  PwVec3 normal =
      pw_normalize(pw_transform_direction(&normal_matrix, on_sphere));
  PwBox box = pw_target_box(targets, search->target);
  PwHit hit = {
      .primitive = sphere->sphere.primitive,
      .material = sphere->sphere.material,
      .point = {.position = pw_transform_point(&sphere->sphere.eye_from_object,
                                               on_sphere),
                .normal = normal},
      .plane_normal = normal,
      .margin = PW_RAY_MARGIN * fmaxf(pw_length(box.low), pw_length(box.high)),
      .footprint = {.uv = sphere_uv(on_sphere)},
      .vertex_color = pw_grey(1),
  };
  if (neighbours) {
    hit.footprint.per_x = sphere_uv_change(sphere, &hit, &neighbours[0]);
    hit.footprint.per_y = sphere_uv_change(sphere, &hit, &neighbours[1]);
  }
  return hit;
}

PwHit pw_describe_hit(const PwSearch *search, const PwRay neighbours[2]) {
  PwHit hit = search->target < search->targets->triangle_count
                  ? triangle_hit(search, neighbours)
                  : sphere_hit(search, neighbours);
  hit.target = search->target;
  hit.weights = search->weights;
  for (int i = 0; neighbours && i < 2; i++)
    hit.offsets[i] = offset_in_plane(&hit, &neighbours[i]);
  hit.point.to_eye = pw_negate(search->ray.direction);
  hit.from_behind = pw_dot(hit.plane_normal, hit.point.to_eye) < 0;
  if (hit.from_behind) {
    hit.plane_normal = pw_negate(hit.plane_normal);
    hit.point.normal = pw_negate(hit.point.normal);
  }
  return hit;
}

PwRay pw_ray_from_hit(const PwHit *hit, PwVec3 direction) {
  float side = pw_dot(direction, hit->plane_normal) < 0 ? -1 : 1;
  PwVec3 origin =
      pw_along(hit->point.position, hit->plane_normal, side * hit->margin);
  return (PwRay){origin, direction, 0, INFINITY};
}
