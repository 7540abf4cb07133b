#include "stages/fixtures.h"

static PwVertex vertex_at(float x, float y, float z, float w) {
  return (PwVertex){.position_clip = {x, y, z, w}};
}

TEST(an_outcode_has_a_bit_for_each_plane_that_the_point_is_outside) {
  const PwVec4 outside[PW_PLANE_COUNT] = {
      [PW_PLANE_NEAR] = {0, 0, -3, 2},   [PW_PLANE_FAR] = {0, 0, 3, 2},
      [PW_PLANE_LEFT] = {-3, 0, 0, 2},   [PW_PLANE_RIGHT] = {3, 0, 0, 2},
      [PW_PLANE_BOTTOM] = {0, -3, 0, 2}, [PW_PLANE_TOP] = {0, 3, 0, 2}};
  for (PwPlane plane = 0; plane < PW_PLANE_COUNT; plane++) {
    assert_int_equal(pw_outcode(outside[plane], NULL), 1U << plane);
    assert_near(pw_plane_distance(plane, outside[plane]), -1, 0);
  }
  assert_int_equal(pw_outcode((PwVec4){2, 2, 2, 2}, NULL), 0);
  assert_int_equal(pw_outcode((PwVec4){-2, -2, -2, 2}, NULL), 0);
  assert_int_equal(pw_outcode((PwVec4){0, 0, 0, -1}, NULL), 0x3F);
}

TEST(a_line_is_cut_at_both_ends_and_keeps_its_direction) {
  for (int first = 0; first < 2; first++) {
    PwVertex ends[] = {vertex_at(-2, -1, 0, 1), vertex_at(2, 2, 0, 1)};
    ends[1].uv.x = 1;
    assert_true(pw_cohen_sutherland(&ends[first], &ends[1 - first], NULL));
    assert_vec4_near(ends[0].position_clip, -1, -0.25F, 0, 1, 1e-6);
    assert_vec4_near(ends[1].position_clip, 2.0F / 3, 1, 0, 1, 1e-6);
    assert_near(ends[0].uv.x, 0.25, 1e-6);
    assert_near(ends[1].uv.x, 2.0 / 3, 1e-6);
  }
}

TEST(a_line_past_a_corner_is_rejected_though_its_outcodes_share_no_bit) {
  PwVertex start = vertex_at(0, 3, 0, 1);
  PwVertex end = vertex_at(3, 0, 0, 1);
  assert_false(pw_cohen_sutherland(&start, &end, NULL));
}

TEST(a_line_from_behind_the_eye_starts_on_the_near_plane) {
  // Eye-space (0, 0, 1) and (1, 0, -3), with near 1 and far 3.
  PwVertex start = vertex_at(0, 0, -5, -1);
  PwVertex end = vertex_at(1, 0, 3, 3);
  assert_true(pw_cohen_sutherland(&start, &end, NULL));
  assert_vec4_near(start.position_clip, 0.5F, 0, -1, 1, 0);
  assert_vec4_near(end.position_clip, 1, 0, 3, 3, 0);
}

// Liang and Barsky's method, as a second opinion: the range of t that is inside.
static PwVec2 inside_range(PwVec4 a, PwVec4 b) {
  const double from[] = {a.w + a.x, a.w - a.x, a.w + a.y, a.w - a.y, a.w + a.z, a.w - a.z};
  const double to[] = {b.w + b.x, b.w - b.x, b.w + b.y, b.w - b.y, b.w + b.z, b.w - b.z};
  PwVec2 range = {0, 1};
  for (size_t i = 0; i < COUNT_OF(from); i++) {
    float t = (float)(from[i] / (from[i] - to[i]));
    if (to[i] > from[i])
      range.x = fmaxf(range.x, t);
    else
      range.y = fminf(range.y, t);
  }
  return range;
}

TEST(random_lines_keep_just_their_inside_part) {
  Random random = {5};
  int survivors = 0;
  for (int i = 0; i < 20000; i++) {
    PwVertex ends[2];
    for (int k = 0; k < 2; k++) {
      PwVec3 p = random_vec3(&random, -3, 3);
      ends[k] = vertex_at(p.x, p.y, p.z, random_between(&random, -1, 3));
      ends[k].uv.x = (float)k;
    }
    PwVec2 range = inside_range(ends[0].position_clip, ends[1].position_clip);
    bool survives = pw_cohen_sutherland(&ends[0], &ends[1], NULL);
    assert_int_equal(survives, range.x <= range.y);
    if (!survives)
      continue;
    survivors++;
    assert_vec2_near(range, ends[0].uv.x, ends[1].uv.x, 1e-4);
    assert_int_equal(pw_outcode(ends[0].position_clip, NULL), 0);
    assert_int_equal(pw_outcode(ends[1].position_clip, NULL), 0);
  }
  assert_in_range(survivors, 2000, 18000);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_outcode_has_a_bit_for_each_plane_that_the_point_is_outside),
      cmocka_unit_test(a_line_is_cut_at_both_ends_and_keeps_its_direction),
      cmocka_unit_test(a_line_past_a_corner_is_rejected_though_its_outcodes_share_no_bit),
      cmocka_unit_test(a_line_from_behind_the_eye_starts_on_the_near_plane),
      cmocka_unit_test(random_lines_keep_just_their_inside_part),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
