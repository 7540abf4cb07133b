// Nearest hits against Embree's, among triangles and exact spheres.
#include "oracle/random_scene.h"

#if __has_include(<embree3/rtcore.h>)
#include <embree3/rtcore.h>
#else
#include <embree4/rtcore.h>
#endif

enum { SCENES = 16, RAYS_EACH = 20000, SPHERES = 12 };
enum { TRIANGLES = SOUP_OBJECTS * SOUP_TRIANGLES_EACH };

typedef struct {
  PwVec3 centre;
  float radius;
} Ball;

static void attach(RTCScene scene, RTCGeometry geometry, unsigned id) {
  rtcCommitGeometry(geometry);
  rtcAttachGeometryByID(scene, geometry, id);
  rtcReleaseGeometry(geometry);
}

// The triangles are geometry 0 and the spheres geometry 1.
static RTCScene embree_scene(RTCDevice device, const PwGeometry *eye, const Ball *balls) {
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  RTCGeometry triangles = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  PwVec3 *positions = rtcSetNewGeometryBuffer(triangles, RTC_BUFFER_TYPE_VERTEX, 0,
                                              RTC_FORMAT_FLOAT3, sizeof(PwVec3), 3 * TRIANGLES);
  uint32_t *corners = rtcSetNewGeometryBuffer(triangles, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                                              3 * sizeof(uint32_t), TRIANGLES);
  for (uint32_t i = 0; i < 3 * TRIANGLES; i++) {
    positions[i] = eye->position_eye[i];
    corners[i] = i;
  }
  attach(scene, triangles, 0);

  RTCGeometry spheres = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_SPHERE_POINT);
  Ball *copies = rtcSetNewGeometryBuffer(spheres, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT4,
                                         sizeof(Ball), SPHERES);
  for (int i = 0; i < SPHERES; i++)
    copies[i] = balls[i];
  attach(scene, spheres, 1);
  rtcCommitScene(scene);
  assert_int_equal(rtcGetDeviceError(device), RTC_ERROR_NONE);
  return scene;
}

typedef struct {
  int32_t primitive;
  float t;
} Nearest;

static Nearest embree_nearest(RTCScene scene, PwRay ray) {
  struct RTCRayHit query = {.ray = {.org_x = ray.origin.x,
                                    .org_y = ray.origin.y,
                                    .org_z = ray.origin.z,
                                    .dir_x = ray.direction.x,
                                    .dir_y = ray.direction.y,
                                    .dir_z = ray.direction.z,
                                    .tnear = ray.t_min,
                                    .tfar = ray.t_max,
                                    .mask = ~0U},
                            .hit.geomID = RTC_INVALID_GEOMETRY_ID};
#if RTC_VERSION_MAJOR == 3
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcIntersect1(scene, &context, &query);
#else
  rtcIntersect1(scene, &query, NULL);
#endif
  if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID)
    return (Nearest){PW_NO_PRIMITIVE, 0};
  return (Nearest){(int32_t)(query.hit.geomID * TRIANGLES + query.hit.primID), query.ray.tfar};
}

static Nearest our_nearest(const PwTargets *targets, PwRay ray) {
  PwSearch search = {.kit = &pw_raytracing_kit, .targets = targets, .ray = ray};
  pw_search_bvh(&search, NULL);
  if (!search.found)
    return (Nearest){PW_NO_PRIMITIVE, 0};
  return (Nearest){pw_target_primitive(targets, search.target), search.ray.t_max};
}

// From anywhere in the scene, even inside a sphere. One in four has a limited range.
static PwRay random_ray(Random *random) {
  PwRay ray = {.origin = random_vec3(random, -5, 5), .t_max = INFINITY};
  ray.direction = random_direction(random);
  if (random_below(random, 4) == 0) {
    ray.t_min = random_between(random, 0, 2);
    ray.t_max = random_between(random, 2, 6);
  }
  return ray;
}

typedef struct {
  int same, triangle_hits, sphere_hits;
} Tally;

static void compare_scene(RTCDevice device, int seed, Tally *tally) {
  Random random = {1000 + (uint64_t)seed};
  Soup *soup = soup_create(seed);
  Frame *frame = frame_of_scene(&soup->scene);
  assert_true(frame_run(frame, STAGE_MODELVIEW));

  Ball balls[SPHERES];
  PwSphere spheres[SPHERES];
  for (int i = 0; i < SPHERES; i++) {
    balls[i].centre = random_vec3(&random, -5, 5);
    balls[i].radius = random_between(&random, 0.2F, 1.5F);
    PwMat4 matrix =
        pw_multiply(pw_translation(balls[i].centre), pw_scaling(pw_grey(balls[i].radius)));
    spheres[i] = (PwSphere){.eye_from_object = matrix, .primitive = TRIANGLES + i};
  }
  PwGeometry geometry = pw_geometry_borrow(&frame->eye);
  geometry.spheres = spheres;
  geometry.sphere_count = SPHERES;
  PwTargets targets;
  require_memory(pw_targets_create(&targets, &geometry, pw_clip_ears) && pw_bvh_build(&targets));
  RTCScene scene = embree_scene(device, &geometry, balls);

  for (int i = 0; i < RAYS_EACH; i++) {
    PwRay ray = random_ray(&random);
    Nearest ours = our_nearest(&targets, ray);
    Nearest theirs = embree_nearest(scene, ray);
    tally->same += ours.primitive == theirs.primitive && fabsf(ours.t - theirs.t) < 1e-3F;
    tally->triangle_hits += theirs.primitive >= 0 && theirs.primitive < TRIANGLES;
    tally->sphere_hits += theirs.primitive >= TRIANGLES;
  }
  rtcReleaseScene(scene);
  pw_targets_destroy(&targets);
  frame_destroy(frame);
  soup_destroy(soup);
}

TEST(both_find_the_same_nearest_hit_at_the_same_distance) {
  const int rays = SCENES * RAYS_EACH;
  RTCDevice device = rtcNewDevice("threads=1");
  assert_non_null(device);
  Tally tally = {0};
  for (int seed = 0; seed < SCENES; seed++)
    compare_scene(device, seed, &tally);
  rtcReleaseDevice(device);
  print_message("Embree %s, %d scenes: the same result for %d of %d rays (%.4f%%), "
                "of which %d hit a triangle and %d a sphere\n",
                RTC_VERSION_STRING, SCENES, tally.same, rays, 100.0 * tally.same / rays,
                tally.triangle_hits, tally.sphere_hits);
  assert_true(tally.triangle_hits > rays / 5 && tally.sphere_hits > rays / 50);
  assert_true(tally.same >= 0.9999 * rays);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(both_find_the_same_nearest_hit_at_the_same_distance),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
