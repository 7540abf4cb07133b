// The ray tree of one pixel: shadows, mirrors and glass.
#include "stages/fixtures.h"
#include "support/frames.h"

// The middle pixel's ray runs down the z axis from z = 5. Each coloured material shows its
// ambient colour, so a pixel tells what its rays reached.
#define STUDIO(lights)                                                                             \
  "image: {width: 3, height: 3, background: [0, 0, 1]}\n"                                          \
  "camera: {eye: [0, 0, 5], target: [0, 0, 0], fov: 30, near: 1, far: 8}\n"                        \
  "ambient: [1, 1, 1]\n"                                                                           \
  "lights: [" lights "]\n"                                                                         \
  "materials:\n"                                                                                   \
  "  red: {ambient: [1, 0, 0], diffuse: [0, 0, 0]}\n"                                              \
  "  green: {ambient: [0, 1, 0], diffuse: [0, 0, 0]}\n"                                            \
  "  matte: {ambient: [0.1, 0.1, 0.1], diffuse: [1, 1, 1], specular: [0, 0, 0]}\n"                 \
  "  mirror: {ambient: [0.25, 0, 0], diffuse: [0, 0, 0], reflect: 0.5}\n"                          \
  "  glass: {diffuse: [0, 0, 0], transmit: 0.8, ior: 1.5}\n"                                       \
  "objects:\n"
#define DARK_STUDIO STUDIO("{type: point, position: [0, 0, 0], color: [0, 0, 0]}")
#define BEAD(material, place)                                                                      \
  "  - {shape: sphere, material: " material ", transform: [{scale: [0.05, 0.05, 0.05]},"           \
  " {translate: " place "}]}\n"
#define FACE(material, corners)                                                                    \
  "  - {material: " material ", mesh: {positions: [" corners "], faces: [[0, 1, 2]]}}\n"
#define WALL(material, z) FACE(material, "[-9, -9, " z "], [9, -9, " z "], [0, 9, " z "]")

static TracedPixel trace_with(const char *yaml, int max_depth, float min_weight) {
  Frame *frame = frame_from_text(yaml);
  frame->options.raytracing.max_depth = max_depth;
  frame->options.raytracing.min_weight = min_weight;
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  TracedPixel pixel = frame_trace_pixel(frame, (PwPixel){1, 1}, NULL);
  frame_destroy(frame);
  return pixel;
}

static PwVec3 color_of(const char *yaml) {
  return trace_with(yaml, 5, 0).textured.color;
}

TEST(eye_rays_see_only_what_is_between_near_and_far) {
  assert_vec3_near(color_of(DARK_STUDIO WALL("red", "4.1") WALL("red", "-3.1")), 0, 0, 1, 0);
  assert_vec3_near(color_of(DARK_STUDIO WALL("red", "4.1") WALL("green", "-2.9")), 0, 1, 0, 1e-6);
}

TEST(only_what_is_before_the_light_casts_a_shadow) {
#define LAMP STUDIO("{type: point, position: [3, 0, 4]}") WALL("matte", "0")
#define SUN STUDIO("{type: directional, direction: [-3, 0, -4]}") WALL("matte", "0")
  assert_near(color_of(LAMP).x, 0.9, 1e-5);
  assert_near(color_of(LAMP BEAD("red", "[1.5, 0, 2]")).x, 0.1, 1e-5);
  assert_near(color_of(LAMP BEAD("red", "[3.3, 0, 4.4]")).x, 0.9, 1e-5);
  assert_near(color_of(SUN).x, 0.9, 1e-5);
  assert_near(color_of(SUN BEAD("red", "[300, 0, 400]")).x, 0.1, 1e-5);
}

TEST(a_mirror_adds_its_share_of_what_it_sees_however_far_away) {
#define SLANTED_MIRROR DARK_STUDIO FACE("mirror", "[-1, -1, 1], [1, -1, -1], [0, 1, 0]")
  assert_vec3_near(color_of(SLANTED_MIRROR), 0.25F, 0, 0.5F, 1e-6);
  assert_vec3_near(color_of(SLANTED_MIRROR BEAD("green", "[50, 0, 0]")), 0.25F, 0.5F, 0, 1e-6);
}

TEST(depth_and_weight_each_end_a_hall_of_mirrors) {
  const char *hall = DARK_STUDIO WALL("mirror", "0") WALL("mirror", "6");
  static const struct {
    int max_depth;
    float min_weight;
    int hits;
  } cases[] = {{1, 0, 1}, {2, 0, 2}, {5, 0, 5}, {9, 0.25F, 3}, {9, 0.26F, 2}, {2, 0.01F, 2}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    TracedPixel pixel = trace_with(hall, cases[i].max_depth, cases[i].min_weight);
    assert_int_equal(pixel.tracer.rays.reflect, cases[i].hits - 1);
    // 1/4 + 1/8 + ..., with a term for each hit.
    assert_vec3_near(pixel.textured.color, 0.5F - ldexpf(0.5F, -cases[i].hits), 0, 0, 1e-6);
  }
}

TEST(a_glass_ball_bends_the_ray_on_the_way_in_and_on_the_way_out) {
  // It enters at 30 degrees and goes on at 19.471, so each side turns it by 10.529. It leaves at
  // (0.3446, 0, -0.9878), heading along (0.3593, 0, -0.9332), and the bead is 5 further on.
  PwVec3 color =
      color_of(DARK_STUDIO
               "  - {shape: sphere, material: glass, transform: [{translate: [0.5, 0, 0]}]}\n" BEAD(
                   "green", "[2.141, 0, -5.654]"));
  assert_vec3_near(color, 0, 0.8F * 0.8F, 0, 1e-6);
}

TEST(total_internal_reflection_gives_the_mirror_ray_the_transmitted_share) {
  // The back of a face is the inside of the glass, and 45 degrees is past the critical angle.
  TracedPixel pixel = trace_with(DARK_STUDIO FACE("glass", "[1, -1, -1], [-1, -1, 1], [0, 1, 0]")
                                     BEAD("red", "[3, 0, 0]"),
                                 5, 0);
  assert_vec3_near(pixel.textured.color, 0.8F, 0, 0, 1e-6);
  assert_int_equal(pixel.tracer.rays.refract, 0);
}

TEST(a_smoothed_normal_never_reflects_a_ray_through_its_own_mirror) {
  // The normal leans 53 degrees, which would send the ray on behind the mirror.
  PwVec3 color = color_of(
      DARK_STUDIO "  - material: mirror\n"
                  "    mesh: {positions: [[-1, -1, 0], [1, -1, 0], [0, 1, 0]], faces: [[0, 1, 2]],"
                  " normals: [[0.8, 0, 0.6], [0.8, 0, 0.6], [0.8, 0, 0.6]]}\n" WALL("green", "-1"));
  assert_vec3_near(color, 0.25F, 0, 0.5F, 1e-6);
}

// A convex solid cannot shade its own lit side, and its mirror rays must all reach the sky.
static void assert_no_acne(PwShape shape, PwVec3 size, float distance, PwVec3 place) {
  PwMesh mesh;
  require_memory(pw_shape_create(&mesh, shape, 4));
  const PwTransform transforms[] = {{.type = PW_SCALE, .vector = size},
                                    {.type = PW_ROTATE, .vector = {1, 2, 3}, .degrees = 70},
                                    {.type = PW_TRANSLATE, .vector = place}};
  PwNode node = root_node(&mesh, shape, 0);
  node.transforms = transforms;
  node.transform_count = 3;
  const PwMaterial material = {.diffuse = {1, 0, 0}, .reflect = 1};
  const PwLight sun = {.type = PW_LIGHT_DIRECTIONAL, .direction = {0, -3, -4}, .color = {1, 1, 1}};
  PwScene scene = scene_of_nodes(&node, 1, &material);
  scene.size = (PwSize){64, 64};
  scene.lights = &sun;
  scene.light_count = 1;
  scene.camera = (PwCamera){.eye = pw_add(place, (PwVec3){0, 0, distance * size.x}),
                            .target = place,
                            .up = {0, 1, 0},
                            .fov_degrees = 150 / distance,
                            .near = size.x,
                            .far = 2 * distance * size.x};
  Frame *frame = frame_of_scene(&scene);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  const TracedImage *image = &frame->traced;
  assert_true(image->counts.eye_hit > 200 && image->counts.shadow > 100);
  assert_int_equal(image->counts.reflect, image->counts.eye_hit);
  for (size_t i = 0; i < pw_pixel_count(scene.size); i++) {
    PwVec3 normal = image->light.normal_eye[i];
    assert_near(image->colors.color[i].x, fmax(0.6 * normal.y + 0.8 * normal.z, 0), 1e-5);
  }
  frame_destroy(frame);
  pw_mesh_destroy(&mesh);
}

TEST(surfaces_do_not_meet_themselves_at_any_scale_or_distance) {
  const PwShape shapes[] = {PW_SHAPE_SPHERE, PW_SHAPE_CUBE};
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    assert_no_acne(shapes[i], pw_grey(1), 4, pw_grey(0));
    assert_no_acne(shapes[i], pw_grey(1e-12F), 4, pw_grey(0));
    assert_no_acne(shapes[i], pw_grey(1e12F), 4, pw_grey(0));
    assert_no_acne(shapes[i], pw_grey(1), 5000, pw_grey(0));
    assert_no_acne(shapes[i], pw_grey(1), 4, pw_grey(1e4F));
    assert_no_acne(shapes[i], (PwVec3){1, 1e-3F, 1}, 4, pw_grey(0));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(eye_rays_see_only_what_is_between_near_and_far),
      cmocka_unit_test(only_what_is_before_the_light_casts_a_shadow),
      cmocka_unit_test(a_mirror_adds_its_share_of_what_it_sees_however_far_away),
      cmocka_unit_test(depth_and_weight_each_end_a_hall_of_mirrors),
      cmocka_unit_test(a_glass_ball_bends_the_ray_on_the_way_in_and_on_the_way_out),
      cmocka_unit_test(total_internal_reflection_gives_the_mirror_ray_the_transmitted_share),
      cmocka_unit_test(a_smoothed_normal_never_reflects_a_ray_through_its_own_mirror),
      cmocka_unit_test(surfaces_do_not_meet_themselves_at_any_scale_or_distance),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
