// Phong's 1973 function, Cook and Torrance's, spot lights, falloff, fog and Mach bands.
#include "stages/fixtures.h"
#include "support/frames.h"

static const PwVec3 along_z = {0, 0, 1};

static float phong_1973(PwVec3 normal, PwVec3 to_eye) {
  return 0.6F * (pw_lambert(normal, along_z, NULL) + 0.1F) +
         0.6F * pw_phong_1973_lobe(normal, along_z, to_eye, 4, NULL);
}

static float cosine_of(double degrees) {
  return (float)cos(pw_radians(degrees));
}

// A halfway vector would give 0.78576 in the second, and no clamp 0.423688 in the last.
TEST(phongs_function_gives_the_values_worked_by_hand) {
  assert_near(phong_1973(along_z, along_z), 1.26, 1e-5);
  assert_near(phong_1973((PwVec3){0.6F, 0, 0.8F}, along_z), 0.543688, 1e-5);
  assert_near(phong_1973((PwVec3){0.6F, 0, 0.8F}, (PwVec3){0.96F, 0, 0.28F}), 1.14, 1e-5);
  assert_near(phong_1973((PwVec3){0.8F, 0, 0.6F}, along_z), 0.42, 1e-5);
}

TEST(the_lights_frame_gives_the_same_lobe_as_the_mirror_formula) {
  Random random = {1973};
  for (int i = 0; i < 500; i++) {
    PwVec3 n = random_direction(&random);
    PwVec3 l = random_direction(&random);
    PwVec3 v = random_direction(&random);
    assert_near(pw_phong_1973_lobe(n, l, v, 3, NULL), pw_phong_lobe(n, l, v, 3, NULL), 1e-5);
  }
}

// Checks a wall that fills a wide view, at its middle pixel and, if `everywhere`, at all the rest.
static void check_wall(const char *normal, const char *material, const char *rest, double expected,
                       bool everywhere) {
  static const char *const interpolations[] = {"phong", "gouraud"};
  for (int i = 0; i < (everywhere ? 2 : 1); i++) {
    char *text = text_format(
        "image: {width: 5, height: 5}\ncamera: {eye: [0, 0, 4], fov: 80}\n"
        "objects: [{material: %s, mesh: {positions: [[-9, -9, 0], [30, -9, 0], [-9, 30, 0]],\n"
        "  normals: [%s, %s, %s], faces: [[0, 1, 2]]}}]\n%s\n  shading.interpolation: %s\n",
        material, normal, normal, normal, rest, interpolations[i]);
    Frame *frame = frame_from_text(text);
    assert_true(frame_run(frame, STAGE_TEXTURING) && frame_run(frame, STAGE_RAYTRACING));
    for (int pixel = everywhere ? 0 : 12; pixel < (everywhere ? 25 : 13); pixel++) {
      assert_near(frame->colors.color[pixel].y, expected, 1e-4);
      assert_near(frame->traced.colors.color[pixel].y, expected, 1e-4);
    }
    frame_destroy(frame);
    free(text);
  }
}

TEST(in_1973_light_and_eye_are_at_infinity_and_ambient_takes_the_diffuse_colour) {
  check_wall("[0.6, 0, 0.8]", "{diffuse: 0.6, ambient: 0, finish: aluminium}",
             "lights: [{position: [0, 0, 1]}]\npipeline:\n  shading.model: phong-1973", 0.543688,
             true);
}

TEST(each_pigment_reflects_what_luckiesh_measured) {
  static const float measured[] = {0.8F, 0.16F, 0.2F, 0.38F, 0.6F, 0.46F, 0.32F, 0.23F, 0.14F};
  for (int i = 0; pw_pigment_names[i]; i++) {
    PwVec3 color = pw_pigment(i);
    assert_near(0.2126 * color.x + 0.7152 * color.y + 0.0722 * color.z, measured[i], 1e-5);
    assert_true(color.x < 1 && color.y < 1 && color.z < 1);
  }
}

TEST(d_g_and_f_have_their_published_values) {
  assert_near(pw_facet_distribution(1, 0.3F, NULL), 2.7778, 1e-4);
  assert_near(pw_facet_distribution(cosine_of(20), 0.3F, NULL), 0.8175, 1e-4);
  assert_near(pw_facet_geometry(0.9F, 0.2F, 0.7F, 0.6F, NULL), 0.6, 1e-6);
  assert_near(pw_facet_geometry(0.9F, 0.7F, 0.1F, 0.6F, NULL), 0.3, 1e-6);
  assert_near(pw_facet_geometry(0.9F, 0.7F, 0.7F, 0.6F, NULL), 1, 0);
  static const double glass[][2] = {{0, 0.04}, {45, 0.05024}, {60, 0.08919}, {90, 1}};
  for (size_t i = 0; i < COUNT_OF(glass); i++)
    assert_near(pw_fresnel(cosine_of(glass[i][0]), pw_grey(0.04F), NULL).x, glass[i][1], 2e-5);
}

// At 60 degrees either side: D = 1 / 0.36, G = 1, F = 0.08919 and N·V = 0.5.
TEST(cook_torrance_divides_by_the_eyes_cosine_alone) {
  PwFacetTerms terms =
      pw_cook_torrance(along_z, (PwVec3){0.866025F, 0, 0.5F}, (PwVec3){-0.866025F, 0, 0.5F},
                       (PwFacets){0.3F, pw_grey(0.04F)}, NULL);
  assert_near(terms.amount * terms.f.x, 0.4955, 1e-4);
}

TEST(an_ordinary_material_keeps_its_highlights_peak_and_width) {
  const char *rest = "ambient: 0\nlights: [{direction: [0, 0, -1]}]\n"
                     "pipeline:\n  shading.model: cook-torrance";
  check_wall("[0, 0, 1]", "{diffuse: 0, specular: 0.4, shininess: 50}", rest, 0.4, false);
  check_wall("[0, 0, 1]", "{diffuse: 0, roughness: 0.25, f0: 0.2}", rest, 0.8, false);
  check_wall("[0, 0, 1]", "{diffuse: 0.3}", rest, 0.3, false);
  PwFacets facets = pw_facets_of(&(PwMaterial){.specular = pw_grey(1), .shininess = 50});
  PwVec3 tilted = {0.0871557F, 0, 0.9961947F};
  PwFacetTerms terms = pw_cook_torrance(tilted, along_z, along_z, facets, NULL);
  assert_near(terms.amount * terms.f.x, pow(cosine_of(10), 50), 0.02);
}

TEST(facets_stay_finite_at_every_extreme) {
  static const PwMaterial materials[] = {{.specular = {9, 0, 1}},
                                         {.specular = {1, 1, 0}, .shininess = 1e6F},
                                         {.roughness = 0.001F, .has_f0 = true, .f0 = {0, 1, 1}}};
  static const PwVec3 directions[] = {
      {0, 0, 1}, {1, 0, 0}, {-1, 0, 1e-20F}, {1, 0, 1e-20F}, {0, 0, -1}};
  for (size_t i = 0; i < 25 * COUNT_OF(materials); i++) {
    PwFacetTerms terms = pw_cook_torrance(along_z, directions[i % 5], directions[i / 5 % 5],
                                          pw_facets_of(&materials[i / 25]), NULL);
    assert_true(pw_is_finite(pw_scale(terms.f, terms.amount)));
  }
}

TEST(a_spot_dims_to_its_cone_and_stops) {
  PwVec3 axis = {0, 0, -5};
  assert_near(pw_spot_light((PwSpot){40, 2}, axis, (PwVec3){0.6F, 0, 0.8F}, NULL), 0.64, 1e-6);
  assert_near(pw_spot_light((PwSpot){40, 0}, axis, (PwVec3){0.6F, 0, 0.8F}, NULL), 1, 0);
  assert_near(pw_spot_light((PwSpot){36, 0}, axis, (PwVec3){0.6F, 0, 0.8F}, NULL), 0, 0);
}

TEST(light_fades_as_in_opengl_and_as_garcia_has_it) {
  assert_near(pw_falloff((PwFalloff){1, 0.5F, 0.25F, 0}, 4, NULL), 1.0 / 7, 1e-7);
  assert_near(pw_falloff((PwFalloff){.range = 100}, 101, NULL), 0, 0);
  assert_true(isfinite(pw_falloff((PwFalloff){.quadratic = 1}, 0, NULL)));
  check_wall("[0, 0, 1]", "{diffuse: 0.6, ambient: 0.4, specular: 0.3, shininess: 10}",
             "ambient: 1\nlights: [{position: [-4, -2, 6], color: 0.8, range: 100}]\n"
             "pipeline:\n  shading.model: blinn",
             0.851314, false);
}

// The wall is 0.5 and 4 away. The spot is 3 away, so it gives 0.5 × 0.8² / 9.
TEST(both_renderers_have_fog_and_spots) {
  check_wall("[0, 0, 1]", "{diffuse: 0.5}",
             "ambient: 1\nlights: []\nfog: {start: 3, end: 7, color: 1}\npipeline:", 0.625, false);
  check_wall("[0, 0, 1]", "{diffuse: 0.5}",
             "ambient: 1\nlights: []\nfog: {density: 0.25}\npipeline:", 0.18394, false);
  check_wall(
      "[0, 0, 1]", "{diffuse: 0.5}",
      "ambient: 0\nlights: [{type: spot, position: [0, 0, 3], direction: [3, 0, -4], angle: 40,"
      " exponent: 2, falloff: {quadratic: 1}}]\npipeline:",
      0.035556, false);
}

TEST(differences_show_a_corner_and_stop_at_the_background) {
  const PwVec3 normals[5] = {along_z, along_z, along_z, along_z};
  const PwVec3 ramp[5] = {pw_grey(0.1F), pw_grey(0.3F), pw_grey(0.5F), pw_grey(0.55F)};
  const PwVec3 none[5] = {{0, 0, 0}};
  PwScanLine line = {normals, none, ramp, none, 5};
  assert_near(pw_scan_differences(&line, 1, NULL).first, 0.2, 1e-6);
  assert_near(pw_scan_differences(&line, 1, NULL).second, 0, 1e-6);
  assert_near(pw_scan_differences(&line, 2, NULL).second, -0.15, 1e-6);
  assert_false(pw_scan_differences(&line, 0, NULL).known);
  assert_false(pw_scan_differences(&line, 3, NULL).known);
}

TEST(bad_keys_are_refused_with_their_line) {
  static const char *const cases[][2] = {
      {"lights: [{angle: 20}]", "a point light has no angle"},
      {"lights: [{direction: [0, 1, 0], range: 2}]", "a directional light has no range"},
      {"lights: [{falloff: {linear: 0}}]", "divides by zero"},
      {"lights: [{type: spot, angle: 120}]", "angle"},
      {"fog: {start: 5, end: 2}", "end beyond its start"},
      {"fog: {density: 1, end: 2}", "no start or end"},
      {"fog: {type: linear, density: 1}", "no density"},
      {"materials: {a: {f0: 2}}", "from 0 to 1"},
      {"materials: {a: {finish: aluminum}}", "aluminium"},
      {"{receivers: [flor], objects: [{name: floor, shape: plane}]}", "floor"},
      {"{receivers: [torus], objects: [{shape: torus}]}", "not flat"},
      {"{objects: [{shape: cube}], pipeline: {shading.shadows: planar}}", "need a flat object"},
      {"{lights: [{range: 3}], pipeline: {shading.model: phong-1973}}", "at infinity"},
      {"{lights: [{}, {}, {}], pipeline: {shading.shadows: map, shading.map_size: 4096}}",
       "memory"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Problem problem = problem_of_text(pw_text("\n%s\n", cases[i][0]).text);
    assert_contains(problem.text, "scene.yaml:2");
    assert_contains(problem.text, cases[i][1]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(phongs_function_gives_the_values_worked_by_hand),
      cmocka_unit_test(the_lights_frame_gives_the_same_lobe_as_the_mirror_formula),
      cmocka_unit_test(in_1973_light_and_eye_are_at_infinity_and_ambient_takes_the_diffuse_colour),
      cmocka_unit_test(each_pigment_reflects_what_luckiesh_measured),
      cmocka_unit_test(d_g_and_f_have_their_published_values),
      cmocka_unit_test(cook_torrance_divides_by_the_eyes_cosine_alone),
      cmocka_unit_test(an_ordinary_material_keeps_its_highlights_peak_and_width),
      cmocka_unit_test(facets_stay_finite_at_every_extreme),
      cmocka_unit_test(a_spot_dims_to_its_cone_and_stops),
      cmocka_unit_test(light_fades_as_in_opengl_and_as_garcia_has_it),
      cmocka_unit_test(both_renderers_have_fog_and_spots),
      cmocka_unit_test(differences_show_a_corner_and_stop_at_the_background),
      cmocka_unit_test(bad_keys_are_refused_with_their_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
