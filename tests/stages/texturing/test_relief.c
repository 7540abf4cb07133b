// Bump maps and normal maps.
#include "stages/texturing/renders.h"
#include "texturing/relief.h"

static PwVec3 on_ramp(PwTangents surface, bool rises_along_u) {
  float heights[64];
  for (int i = 0; i < 64; i++)
    heights[i] = ((float)(rises_along_u ? i % 8 : i / 8) + 0.5F) / 8;
  PwTexture texture = grey_texture((PwSize){8, 8}, heights);
  PwSampler sampler = {.kit = &pw_texturing_kit, .texture = &texture};
  PwVec3 bent = pw_bump_map(&sampler, &(PwFootprint){.uv = {0.45F, 0.55F}}, surface, 0.5F, NULL);
  pw_texture_destroy(&texture);
  return bent;
}

TEST(a_ramp_worked_by_hand) {
  const PwVec3 z = {0, 0, 1};
  assert_vec3_near(on_ramp((PwTangents){z, {1, 0, 0}, {0, 1, 0}}, true), -0.4472, 0, 0.8944, 1e-4);
  assert_vec3_near(on_ramp((PwTangents){z, {1, 0, 0}, {0, 0.5F, 0}}, false), 0, -0.7071, 0.7071,
                   1e-4);
  // Mirrored, the same ramp rises towards -x.
  assert_vec3_near(on_ramp((PwTangents){z, {-1, 0, 0}, {0, 1, 0}}, true), 0.4472, 0, 0.8944, 1e-4);
}

TEST(tangents_worked_by_hand) {
  const PwVec3 steps[2] = {{2, 0, 0}, {0, 1, 0}};
  PwTangents tangents;
  assert_true(
      pw_find_tangents((PwVec3){0, 0, 1}, steps, (const PwVec2[]){{1, 0}, {0.5F, 1}}, &tangents));
  assert_vec3_near(tangents.along_u, 2, 0, 0, 1e-6);
  assert_vec3_near(tangents.along_v, -1, 1, 0, 1e-6);
  assert_false(
      pw_find_tangents((PwVec3){0, 0, 1}, steps, (const PwVec2[]){{1, 1}, {2, 2}}, &tangents));
}

// The bytes are (0.6, 0.2, 1) and so the direction (0.2, -0.6, 1), unless they are decoded as sRGB.
TEST(a_normal_maps_file_is_read_as_numbers_from_either_side) {
  write_picture("normals.png", (PwSize){1, 1}, (const uint8_t[]){153, 51, 255});
  for (int i = 0; i < 4; i++) {
    Frame *frame = rendered(
        SETTINGS("renderer", i % 2 ? "raytrace" : "raster", "clipping.cull",
                 i % 2 ? "back" : "none"),
        "image: {width: 3, height: 3}\ncamera: {eye: [0, %d, 0], up: [0, 0, -1]}\n"
        "objects: [{shape: plane, material: {texture: normals.png, normal_map: normals.png}}]",
        i < 2 ? 3 : -3);
    assert_vec3_near(normals_of(frame)[4], 0.16903, i < 2 ? -0.50709 : 0.50709, 0.84515, 1e-4);
    assert_near(colors_of(frame)->texel[4].x, 0.31855, 1e-4);
    frame_destroy(frame);
  }
}

static Frame *in_relief(const char *renderer, const char *shape, const char *material) {
  return rendered(SETTINGS("renderer", renderer, "texturing.filter", "bilinear"),
                  "image: {width: 64, height: 64}\ncamera: {eye: [1, 4, 2], fov: 22}\n"
                  "objects: [{shape: %s, segments: 96, material: %s}]",
                  shape, material);
}

static double normals_gap(Frame *first, Frame *second) {
  double gap = mean_gap(first, normals_of(first), second, normals_of(second));
  frame_destroy(first);
  frame_destroy(second);
  return gap;
}

TEST(each_patterns_bump_map_and_normal_map_agree) {
  static const char *const patterns[] = {"studs", "ripples", "bricks"};
  for (int i = 0; i < 3; i++) {
    PwText bump = pw_text("{bump: %s}", patterns[i]);
    double gap =
        normals_gap(in_relief("raster", "plane", bump.text),
                    in_relief("raster", "plane", pw_text("{normal_map: %s}", patterns[i]).text));
    double tilt =
        normals_gap(in_relief("raster", "plane", bump.text), in_relief("raster", "plane", "{}"));
    print_message("%s: normals tilt by %.3f, and the two maps differ by %.4f\n", patterns[i], tilt,
                  gap);
    assert_true(tilt > 0.1 && gap < 0.05 * tilt);
  }
}

TEST(rays_find_the_same_normals) {
  static const char *const cases[][2] = {{"sphere", "{bump: ripples}"},
                                         {"torus", "{normal_map: studs}"},
                                         {"cube", "{bump: bricks, mapping: spherical}"}};
  for (int i = 0; i < 3; i++)
    assert_near(normals_gap(in_relief("raster", cases[i][0], cases[i][1]),
                            in_relief("raytrace", cases[i][0], cases[i][1])),
                0, 0.01);
}

// The mirror is at y = 3, so it shows the floor as it is from y = 4, left to right reversed.
TEST(bumps_show_in_a_mirror) {
  const char *const common = "image: {width: 16, height: 16}\nlights: [{position: [3, 1, "
                             "0]}]\npipeline: {renderer: raytrace, texturing.filter: nearest}";
  const char *const ground = "{shape: plane, material: {normal_map: ripples}}";
  Frame *direct = rendered(
      NULL, "%s\ncamera: {eye: [0, 4, 0], up: [0, 0, 1], fov: 20}\nobjects: [%s]", common, ground);
  Frame *mirrored = rendered(
      NULL,
      "%s\ncamera: {eye: [0, 2, 0], target: [0, 3, 0], up: [0, 0, 1], fov: 20}\n"
      "objects: [%s, {shape: plane, material: {reflect: 1}, transform: [{translate: [0, 3, 0]}]}]",
      common, ground);
  for (int i = 0; i < 256; i++)
    assert_near(colors_of(mirrored)->color[i ^ 15].x, colors_of(direct)->color[i].x, 1e-3);
  frame_destroy(direct);
  frame_destroy(mirrored);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_ramp_worked_by_hand),
      cmocka_unit_test(tangents_worked_by_hand),
      cmocka_unit_test(a_normal_maps_file_is_read_as_numbers_from_either_side),
      cmocka_unit_test(each_patterns_bump_map_and_normal_map_agree),
      cmocka_unit_test(rays_find_the_same_normals),
      cmocka_unit_test(bumps_show_in_a_mirror),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
