#include "stages/fixtures.h"

static const PwVec3 facing_z = {0, 0, 1};
static const PwVec3 slanting = {0.6F, 0, 0.8F};
static const PwMaterial plastic = {.ambient = {0.1F, 0.2F, 0.3F},
                                   .diffuse = {0.5F, 0.5F, 0.25F},
                                   .specular = {0.4F, 0.4F, 0.4F},
                                   .shininess = 2};

typedef struct {
  PwLobe *lobe;
  PwLight lights[2];
  int light_count;
  PwVec3 normal;
  PwShadowTest *shadows;
} Setup;

// The world's origin is 5 ahead of the eye, and the world's -x axis runs to the right.
static PwLighting light_origin(Setup setup) {
  const PwMat4 view = {{{-1, 0, 0, 0}, {0, -1, 0, 0}, {0, 0, 1, -5}, {0, 0, 0, 1}}};
  PwScene scene = {
      .ambient = {1, 1, 0.5F}, .lights = setup.lights, .light_count = setup.light_count};
  PwShadingKit kit = pw_shading_kit;
  kit.lobe = setup.lobe;
  PwLightRig rig;
  require_memory(pw_light_rig_create(&rig, &kit, &scene, &view));
  PwSurfacePoint point = {{0, 0, -5}, setup.normal, facing_z};
  PwLighting light = pw_light_point(&rig, &plastic, point, setup.shadows, NULL);
  pw_light_rig_destroy(&rig);
  return light;
}

static PwLight lamp_at(float x, float y, float z) {
  return (PwLight){.type = PW_LIGHT_POINT, .position = {x, y, z}, .color = {1, 1, 1}};
}

TEST(lambert_is_the_cosine_and_never_negative) {
  assert_near(pw_lambert(facing_z, slanting, NULL), 0.8, 1e-6);
  assert_near(pw_lambert(facing_z, pw_negate(slanting), NULL), 0, 0);
}

TEST(phong_measures_from_the_mirror_direction) {
  assert_near(pw_phong_lobe(facing_z, slanting, (PwVec3){-0.6F, 0, 0.8F}, 50, NULL), 1, 1e-4);
  assert_near(pw_phong_lobe(facing_z, slanting, facing_z, 3, NULL), 0.512, 1e-6);
  assert_near(pw_phong_lobe(facing_z, slanting, slanting, 1, NULL), 0.28, 1e-6);
  // R·V is -0.6 here, and an even exponent must not make light of that.
  assert_near(pw_phong_lobe(facing_z, slanting, (PwVec3){1, 0, 0}, 2, NULL), 0, 0);
}

TEST(blinn_measures_from_the_halfway_vector) {
  assert_near(pw_blinn_lobe(facing_z, slanting, (PwVec3){-0.6F, 0, 0.8F}, 50, NULL), 1, 1e-4);
  assert_near(pw_blinn_lobe(facing_z, slanting, facing_z, 4, NULL), 0.81, 1e-6);
  assert_near(pw_blinn_lobe(facing_z, slanting, pw_negate(slanting), 4, NULL), 0, 0);
}

TEST(a_light_below_the_surface_makes_no_highlight) {
  PwVec3 below = {0.96F, 0, -0.28F};
  assert_near(pw_phong_lobe(facing_z, below, (PwVec3){-0.96F, 0, 0.28F}, 2, NULL), 0, 0);
  assert_near(pw_blinn_lobe(facing_z, below, facing_z, 2, NULL), 0, 0);
}

TEST(each_model_gives_its_three_terms) {
  PwLobe *const lobes[] = {NULL, pw_phong_lobe, pw_blinn_lobe};
  const float highlights[] = {0, 0.256F, 0.36F};
  for (size_t i = 0; i < COUNT_OF(lobes); i++) {
    PwLighting light = light_origin((Setup){lobes[i], {lamp_at(3, 0, 4)}, 1, facing_z, NULL});
    assert_vec3_near(light.ambient, 0.1F, 0.2F, 0.15F, 1e-6);
    assert_vec3_near(light.diffuse, 0.4F, 0.4F, 0.2F, 1e-6);
    assert_vec3_near(light.specular, highlights[i], highlights[i], highlights[i], 1e-6);
  }
}

TEST(lights_move_with_the_view_add_up_and_do_not_fade) {
  PwLight sun = {.type = PW_LIGHT_DIRECTIONAL, .direction = {7, 0, 0}, .color = {0, 2, 0}};
  PwLighting light = light_origin((Setup){NULL, {lamp_at(-300, 0, 400), sun}, 2, slanting, NULL});
  assert_vec3_near(light.diffuse, 0.5F, 0.5F + 0.6F, 0.25F, 1e-6);
}

TEST(a_point_without_a_normal_shows_its_diffuse_colour) {
  PwLighting light = light_origin((Setup){pw_phong_lobe, {lamp_at(3, 0, 4)}, 1, {0, 0, 0}, NULL});
  assert_vec3_near(pw_add(light.ambient, light.specular), 0, 0, 0, 0);
  assert_vec3_near(light.diffuse, 0.5F, 0.5F, 0.25F, 0);
}

static bool blocked_beyond_six(PwShadowTest *self, PwVec3 to_light, float distance,
                               PwListener *listener) {
  (void)self;
  (void)listener;
  assert_vec3_near(to_light, -0.6F, 0, 0.8F, 1e-6);
  return distance > 6;
}

TEST(a_hidden_light_adds_nothing) {
  PwShadowTest shadows = {blocked_beyond_six};
  PwLighting light = light_origin(
      (Setup){pw_phong_lobe, {lamp_at(6, 0, 8), lamp_at(3, 0, 4)}, 2, facing_z, &shadows});
  assert_near(light.ambient.x, 0.1, 1e-6);
  assert_near(light.diffuse.x, 0.4, 1e-6);
  assert_near(light.specular.x, 0.256, 1e-6);
}

TEST(an_orthographic_eye_is_infinitely_far_away) {
  PwScene scene = {.camera.projection = PW_PERSPECTIVE};
  PwLightRig rig = {.scene = &scene};
  assert_vec3_near(pw_direction_to_eye(&rig, (PwVec3){3, 0, -4}), -0.6F, 0, 0.8F, 1e-6);
  scene.camera.projection = PW_ORTHOGRAPHIC;
  assert_vec3_near(pw_direction_to_eye(&rig, (PwVec3){3, 0, -4}), 0, 0, 1, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(lambert_is_the_cosine_and_never_negative),
      cmocka_unit_test(phong_measures_from_the_mirror_direction),
      cmocka_unit_test(blinn_measures_from_the_halfway_vector),
      cmocka_unit_test(a_light_below_the_surface_makes_no_highlight),
      cmocka_unit_test(each_model_gives_its_three_terms),
      cmocka_unit_test(lights_move_with_the_view_add_up_and_do_not_fade),
      cmocka_unit_test(a_point_without_a_normal_shows_its_diffuse_colour),
      cmocka_unit_test(a_hidden_light_adds_nothing),
      cmocka_unit_test(an_orthographic_eye_is_infinitely_far_away),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
