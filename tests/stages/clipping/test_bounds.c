#include "stages/fixtures.h"
#include "support/frames.h"

static PwBoundsTest *const volumes[] = {pw_test_bounding_sphere, pw_test_bounding_box};

static PwBoundsVerdict verdict_at(PwBoundsTest *test, PwVec3 centre) {
  PwMat4 projection = pw_perspective(90, 1, 2, 20, NULL);
  const PwBoundedObject object = {
      .name = "", .box = {pw_sub(centre, pw_grey(1)), pw_add(centre, pw_grey(1))}, .radius = 1};
  return test(&object, &projection, NULL);
}

// At 90 degrees a unit sphere clears a side by √2 in x. Watt prints the inside test with -√2,
// which would accept the second, and with the far comparison reversed, which would accept the last.
TEST(a_sphere_is_judged_as_worked_by_hand) {
  static const struct {
    PwVec3 centre;
    PwBoundsVerdict verdict;
  } cases[] = {{{8.5F, 0, -10}, PW_BOUNDS_INSIDE},     {{8.7F, 0, -10}, PW_BOUNDS_CROSSING},
               {{0, -11.3F, -10}, PW_BOUNDS_CROSSING}, {{0, -11.5F, -10}, PW_BOUNDS_OUTSIDE},
               {{0, 0, -0.9F}, PW_BOUNDS_OUTSIDE},     {{0, 0, -2.9F}, PW_BOUNDS_CROSSING},
               {{0, 0, 10}, PW_BOUNDS_OUTSIDE},        {{0, 0, -18.9F}, PW_BOUNDS_INSIDE},
               {{0, 0, -21.1F}, PW_BOUNDS_OUTSIDE},    {{0, 0, -19.5F}, PW_BOUNDS_CROSSING}};
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_int_equal(verdict_at(pw_test_bounding_sphere, cases[i].centre), cases[i].verdict);
}

TEST(a_box_is_judged_by_its_farthest_corner) {
  assert_int_equal(verdict_at(pw_test_bounding_box, (PwVec3){7.9F, 0, -10}), PW_BOUNDS_INSIDE);
  assert_int_equal(verdict_at(pw_test_bounding_box, (PwVec3){8.1F, 0, -10}), PW_BOUNDS_CROSSING);
  assert_int_equal(verdict_at(pw_test_bounding_box, (PwVec3){-11.9F, 0, -10}), PW_BOUNDS_CROSSING);
  assert_int_equal(verdict_at(pw_test_bounding_box, (PwVec3){-12.1F, 0, -10}), PW_BOUNDS_OUTSIDE);
}

// Points within a few roundings of a plane are where a verdict could go wrong.
TEST(a_verdict_never_contradicts_an_outcode) {
  Random random = {3};
  int counts[3] = {0};
  for (int i = 0; i < 20000; i++) {
    float far = powf(10, random_between(&random, 0.5F, 4));
    PwMat4 projection = pw_frustum((PwViewVolume){-0.3F, 0.9F, -0.5F, 0.4F, 1, far}, NULL);
    float nudge = 1 + random_between(&random, -1, 1) * powf(10, random_between(&random, -8, -2));
    float distance = i % 2 ? far * nudge : random_between(&random, 1, far);
    PwVec3 point = {i % 2 ? 0 : 0.9F * distance * nudge, 0, -distance};
    const PwBoundedObject object = {.name = "", .box = {point, point}};
    PwBoundsVerdict verdict = volumes[i / 2 % 2](&object, &projection, NULL);
    counts[verdict]++;
    if (verdict != PW_BOUNDS_CROSSING)
      assert_int_equal(pw_outcode(pw_project_vertex(&projection, point, NULL), NULL) == 0,
                       verdict == PW_BOUNDS_INSIDE);
  }
  for (int i = 0; i < 3; i++)
    assert_true(counts[i] > 1000);
}

static int outcodes_made;

static PwOutcode counted_outcode(PwVec4 position_clip, PwListener *listener) {
  outcodes_made++;
  return pw_outcode(position_clip, listener);
}

static Frame *example_with(const char *volume) {
  Frame *frame = frame_from_file(
      "bounding-volumes", (PwSize){60, 45},
      (const char *const[]){"clipping.bounds", volume, "clipping.cull", "none", NULL});
  frame->options.clipping.outcode = counted_outcode;
  outcodes_made = 0;
  assert_true(frame_run(frame, STAGE_TEXTURING));
  return frame;
}

// A cube has 24 corners to test. The sphere settles two cubes, and the box the post as well.
TEST(settled_objects_skip_their_outcodes_and_the_picture_is_the_same) {
  static const char *const names[] = {"sphere", "box"};
  Frame *plain = example_with("none");
  int all = outcodes_made;
  for (int i = 0; i < 2; i++) {
    Frame *frame = example_with(names[i]);
    assert_int_equal(all - outcodes_made, (2 + i) * 24);
    assert_int_equal(frame->clipped.face_count, plain->clipped.face_count);
    assert_memory_equal(frame->colors.color, plain->colors.color,
                        pw_pixel_count(plain->scene->size) * sizeof(PwVec3));
    frame_destroy(frame);
  }
  frame_destroy(plain);
}

TEST(groups_and_empty_scenes_have_nothing_to_bound) {
  static const char *const objects[] = {"[]", "[{name: a}]",
                                        "[{children: [{shape: plane}]}, {name: b}]"};
  for (int i = 0; i < 3; i++) {
    Frame *frame =
        frame_from_text(pw_text("objects: %s\npipeline: {clipping.bounds: box}", objects[i]).text);
    assert_true(frame_run(frame, STAGE_CLIPPING));
    assert_int_equal(frame->clipped.face_count, i == 2);
    frame_destroy(frame);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_sphere_is_judged_as_worked_by_hand),
      cmocka_unit_test(a_box_is_judged_by_its_farthest_corner),
      cmocka_unit_test(a_verdict_never_contradicts_an_outcode),
      cmocka_unit_test(settled_objects_skip_their_outcodes_and_the_picture_is_the_same),
      cmocka_unit_test(groups_and_empty_scenes_have_nothing_to_bound),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
