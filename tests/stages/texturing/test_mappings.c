// Affine uv, and uv from a shape round the object.
#include "stages/texturing/renders.h"
#include "texturing/mapping.h"

// Half way along the surface from w = 1 to w = 3 is three quarters of the way on the screen.
TEST(affine_uv_worked_by_hand) {
  const PwVertex corners[3] = {{.position_clip = {-1, 0, 0, 1}, .uv = {0, 0}},
                               {.position_clip = {3, 0, 0, 3}, .uv = {1, 0}},
                               {.position_clip = {-2, 2, 0, 2}, .uv = {0, 1}}};
  PwFootprint affine =
      pw_affine_footprint(corners, (PwVec3){0.5F, 0.5F, 0}, (PwSize){10, 10}, NULL);
  assert_vec2_near(affine.uv, 0.75, 0, 1e-6);
  assert_vec2_near(affine.per_x, 0.1, 0, 1e-6);
  assert_vec2_near(affine.per_y, 0, -0.2, 1e-6);
}

static double affine_error(const char *projection, const char *material) {
  Frame *frames[2];
  for (int i = 0; i < 2; i++)
    frames[i] = rendered(SETTINGS("texturing.interpolation", i ? "affine" : "correct"),
                         "image: {width: 32, height: 24}\ncamera: {eye: [1, 2, 3], projection: "
                         "%s}\nobjects: [{shape: plane, material: %s}]",
                         projection, material);
  double gap = mean_gap(frames[0], frames[0]->colors.color, frames[1], frames[1]->colors.color);
  frame_destroy(frames[0]);
  frame_destroy(frames[1]);
  return gap;
}

TEST(affine_uv_is_wrong_only_in_perspective) {
  static const char *const materials[] = {
      "{texture: checker}", "{texture: checker, mapping: {repeat: 0.5}}", "{bump: ripples}"};
  for (int i = 0; i < 3; i++) {
    assert_near(affine_error("orthographic", materials[i]), 0, 1e-5);
    assert_true(affine_error("perspective", materials[i]) > 0.02);
  }
}

TEST(each_mapping_worked_by_hand) {
  PwPatch patch = {.centre = {0.5F, -0.5F, 0}};
  assert_vec2_near(pw_planar_mapping(patch, 2, NULL).uv, 0.75, 0.25, 1e-6);
  assert_vec2_near(pw_planar_mapping(patch, 0, NULL).uv, 0.5, 0.25, 1e-6);
  assert_vec2_near(pw_cylindrical_mapping(patch, 1, NULL).uv, 0.75, 0.25, 1e-6);
  assert_vec2_near(pw_cylindrical_mapping(patch, 2, NULL).uv, 0.375, 0.5, 1e-6);
  assert_vec2_near(pw_spherical_mapping(patch, 1, NULL).uv, 0.75, 0.25, 1e-6);
  assert_vec2_near(pw_box_mapping(patch, (PwVec3){0.2F, 0.1F, -0.9F}, NULL).uv, 0.25, 0.25, 1e-6);
}

TEST(footprints_are_the_change_in_uv_even_at_the_seam) {
  Random random = {4};
  for (int i = 0; i < 1200; i++) {
    PwMapping mapping = {PW_MAPPING_PLANAR + i % 4, i % 3, {2, 3}};
    PwVec3 normal = random_direction(&random);
    PwVec3 step = pw_scale(random_direction(&random), 1e-3F);
    PwVec3 point =
        i % 3 == 1 && i % 5 == 0
            ? (PwVec3){0, 0.3F, -0.8F}
            : pw_mul(random_vec3(&random, 0.3F, 1),
                     (PwVec3){i % 7 < 3 ? -1 : 1, i % 11 < 5 ? -1 : 1, i % 13 < 6 ? -1 : 1});
    PwFootprint footprint =
        pw_map_patch(&mapping, (PwPatch){point, step, pw_negate(step)}, normal, NULL);
    PwVec2 after =
        pw_map_patch(&mapping, (PwPatch){.centre = pw_add(point, step)}, normal, NULL).uv;
    PwVec2 before =
        pw_map_patch(&mapping, (PwPatch){.centre = pw_sub(point, step)}, normal, NULL).uv;
    float du = remainderf(after.x - before.x, 2) / 2;
    assert_vec2_near(footprint.per_x, du, (after.y - before.y) / 2, 1e-6);
    assert_vec2_near(footprint.per_y, -du, (before.y - after.y) / 2, 1e-6);
  }
}

TEST(the_axis_and_the_centre_have_finite_footprints) {
  for (PwMappingType type = PW_MAPPING_PLANAR; type <= PW_MAPPING_BOX; type++)
    for (int y = 0; y < 2; y++) {
      PwFootprint f =
          pw_map_patch(&(PwMapping){type, 1, {1, 1}},
                       (PwPatch){{0, (float)y, 0}, pw_grey(1), pw_grey(0)}, pw_grey(0), NULL);
      assert_true(isfinite(f.uv.x + f.uv.y + f.per_x.x + f.per_x.y + f.per_y.x + f.per_y.y));
    }
}

// From behind, where the seam is, and level with a cylinder, whose caps have uvs of their own.
static Frame *placed_shape(const char *renderer, const char *shape, const char *mapping) {
  return rendered(
      SETTINGS("renderer", renderer),
      "image: {width: 48, height: 48}\ncamera: {eye: [1, 2.5, -4], target: [1, 2, 3], fov: 30}\n"
      "objects: [{shape: %s, segments: 96, material: {texture: checker, mapping: %s},\n"
      "  transform: [{scale: [1.2, 1.5, 0.9]}, {rotate: {degrees: 25}}, {rotate: {axis: [1, 0, 0], "
      "degrees: %d}}, {translate: [1, 2, 3]}]}]",
      shape, mapping, shape[1] == 'y' ? 0 : -40);
}

TEST(on_its_own_shape_each_mapping_gives_that_shapes_picture) {
  static const char *const pairs[][2] = {{"plane", "{type: planar, axis: y}"},
                                         {"cylinder", "cylindrical"},
                                         {"sphere", "spherical"},
                                         {"cube", "box"}};
  for (int i = 0; i < 8; i++) {
    const char *renderer = i % 2 ? "raytrace" : "raster";
    Frame *own = placed_shape(renderer, pairs[i / 2][0], "uv");
    Frame *mapped = placed_shape(renderer, pairs[i / 2][0], pairs[i / 2][1]);
    double gap = mean_gap(own, colors_of(own)->texel, mapped, colors_of(mapped)->texel);
    print_message("%s, %s: texels differ by %.5f\n", pairs[i / 2][0], renderer, gap);
    assert_near(gap, 0, 0.01);
    frame_destroy(own);
    frame_destroy(mapped);
  }
}

// Two parts, far from the origin and without uvs, that together fill the picture.
TEST(a_models_parts_share_one_proxy) {
  scratch_write("two.obj", "v 10 0 0\nv 11 0 0\nv 11 4 0\nv 10 4 0\nv 14 0 0\nv 14 4 0\no a\nf 1 2 "
                           "3 4\no b\nf 2 5 6 3\n");
  Frame *frame =
      rendered(NULL, "image: {width: 8, height: 8}\ncamera: {eye: [12, 2, 5], target: [12, 2, 0], "
                     "projection: orthographic, height: 4}\n"
                     "objects: [{model: two.obj, material: {texture: checker, mapping: planar}}]");
  assert_int_equal(frame->scene->node_count, 3);
  for (int x = 0; x < 8; x++)
    assert_vec2_near(frame->colors.uv[x], (x + 0.5) / 8, 7.5 / 8, 1e-4);
  frame_destroy(frame);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(affine_uv_worked_by_hand),
      cmocka_unit_test(affine_uv_is_wrong_only_in_perspective),
      cmocka_unit_test(each_mapping_worked_by_hand),
      cmocka_unit_test(footprints_are_the_change_in_uv_even_at_the_seam),
      cmocka_unit_test(the_axis_and_the_centre_have_finite_footprints),
      cmocka_unit_test(on_its_own_shape_each_mapping_gives_that_shapes_picture),
      cmocka_unit_test(a_models_parts_share_one_proxy),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
