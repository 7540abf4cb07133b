// Nearest hits against Embree's, among triangles and exact spheres.
#include "oracle/embree.h"
#include "oracle/random_scene.h"

enum { SCENES = 16, RAYS_EACH = 20000, SPHERES = 12 };
enum { TRIANGLES = SOUP_OBJECTS * SOUP_TRIANGLES_EACH };

typedef struct {
  PwVec3 centre;
  float radius;
} Ball;

// The triangles are geometry 0 and the spheres geometry 1.
static RTCScene embree_scene(RTCDevice device, const PwGeometry *eye, const Ball *balls) {
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  embree_add_triangles(device, scene, eye);

  RTCGeometry spheres = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_SPHERE_POINT);
  Ball *copies = rtcSetNewGeometryBuffer(spheres, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT4,
                                         sizeof(Ball), SPHERES);
  for (int i = 0; i < SPHERES; i++)
    copies[i] = balls[i];
  embree_attach(scene, spheres, 1);
  rtcCommitScene(scene);
  assert_int_equal(rtcGetDeviceError(device), RTC_ERROR_NONE);
  return scene;
}

typedef struct {
  int32_t primitive;
  float t;
} Nearest;

static Nearest embree_nearest(RTCScene scene, PwRay ray) {
  struct RTCRayHit query = embree_query(scene, ray);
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
  require_memory(pw_targets_create(&targets, &geometry, pw_clip_ears) &&
                 pw_bvh_build(&targets, NULL));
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
