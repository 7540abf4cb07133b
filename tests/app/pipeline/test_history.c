// One pixel's history, and what becomes of a primitive.
#include "app/pipeline/sample_scenes.h"
#include "modelview/steps.h"
#include "pipeline/history.h"
#include "rasterization/steps.h"
#include "shading/steps.h"
#include "support/check.h"
#include "support/frames.h"

// One unit is one pixel: (x, y) falls at (4 + x, 4 - y), and z at the depth (4 - z) / 8.
static const char *const FATES =
    "image: {width: 8, height: 8}\n"
    "camera: {eye: [0, 0, 5], projection: orthographic, height: 8, near: 1, far: 9}\n"
    "pipeline: {shading.interpolation: gouraud}\n"
    "objects:\n"
    "- {name: wall, shape: plane, transform: [{rotate: {axis: [1, 0, 0], degrees: 90}}]}\n"
    "- name: house\n"
    "  children:\n"
    "  - name: door\n"
    "    mesh: {positions: [[-2, -2, 2], [2, -2, 2], [2, 1, 2], [-2, 1, 2]], faces: [[0, 1, 2, "
    "3]]}\n"
    "- mesh: {positions: [[0, 2, 0], [0, 4, 0], [2, 2, 0]], faces: [[0, 1, 2]]}\n"
    "- mesh: {positions: [[5, 0, 0], [7, 0, 0], [5, 2, 0]], faces: [[0, 1, 2]]}\n"
    "- mesh: {positions: [[3.1, 3.1, 0], [3.4, 3.1, 0], [3.1, 3.4, 0]], faces: [[0, 1, 2]]}\n"
    "- mesh: {positions: [[0.5, 0.5, -2], [-3.5, 3.5, -4], [3.5, -3.5, 0]], points: [0, 1, 2]}\n";

TEST(each_fate_is_told) {
  static const char *const fates[] = {"Primitive 0 is hidden by primitive 1.",
                                      "Primitive 1 is visible in 12 pixels.",
                                      "Primitive 2 is culled",
                                      "Primitive 3 is clipped",
                                      "Primitive 4 covers no sample",
                                      "Primitive 5 is hidden by primitive 1.",
                                      "Primitive 6 lies on the far plane",
                                      "Primitive 7 is visible in 1 pixel."};
  Frame *frame = frame_from_text(FATES);
  assert_true(frame_run(frame, STAGE_RASTERIZATION));
  assert_int_equal(frame_primitive_count(frame), COUNT_OF(fates));
  for (size_t i = 0; i < COUNT_OF(fates); i++)
    assert_contains(describe_fate(frame, (int32_t)i).text, fates[i]);
  assert_string_equal(describe_primitive(frame, 0).text, "the shape “wall”");
  assert_string_equal(describe_primitive(frame, 1).text, "a quad of “door”, in “house”");
  assert_string_equal(describe_primitive(frame, 7).text, "a point of “mesh”");
  frame_destroy(frame);
}

typedef struct {
  StepVisitor visitor;
  const PwStepKind *kind;
  int all, count;
  uint64_t next;
  int32_t primitives[64];
  float depths[64];
  int32_t last_passed;
} Tally;

static bool tally_step(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)stage;
  Tally *tally = (Tally *)self;
  assert_true(step->number >= tally->next);
  tally->next = step->number + 1;
  tally->all++;
  if (step->kind != tally->kind)
    return true;
  assert_true(tally->count < (int)COUNT_OF(tally->primitives));
  if (step->kind == &pw_step_depth_test) {
    tally->depths[tally->count] = pw_get_number(step, "depth");
    if (pw_get_flag(step, "passed"))
      tally->last_passed = step->subject.primitive;
  }
  tally->primitives[tally->count++] = step->subject.primitive;
  return true;
}

static Tally tally_of(const Frame *frame, Stage stage, PwPixel pixel, const PwStepKind *kind) {
  Tally tally = {.visitor = {tally_step}, .kind = kind, .last_passed = PW_NO_PRIMITIVE};
  history_visit(frame, stage, pixel, &tally.visitor);
  return tally;
}

TEST(a_history_has_every_fragment_and_the_winners_lineage) {
  Frame *frame = frame_from_text(FATES);
  index_every_stage(frame);
  PwPixel pixel = {4, 3};
  Tally fragments = tally_of(frame, STAGE_RASTERIZATION, pixel, &pw_step_depth_test);
  assert_int_equal(fragments.count, 3);
  assert_memory_equal(fragments.primitives, ((int32_t[]){0, 1, 5}), 3 * sizeof(int32_t));
  assert_near(fragments.depths[0], 0.5, 1e-6);
  assert_near(fragments.depths[1], 0.25, 1e-6);
  assert_near(fragments.depths[2], 0.75, 1e-6);
  assert_int_equal(tally_of(frame, STAGE_MODELVIEW, pixel, &pw_step_compose).count, 2);
  assert_int_equal(tally_of(frame, STAGE_MODELVIEW, pixel, &pw_step_eye_position).count, 4);
  assert_int_equal(tally_of(frame, STAGE_RASTERIZATION, pixel, &pw_step_viewport).count, 4);
  assert_int_equal(tally_of(frame, STAGE_SHADING, pixel, &pw_step_light_corner).count, 4);
  for (Stage stage = 0; stage < STAGE_COUNT; stage++)
    assert_int_equal(tally_of(frame, stage, (PwPixel){0, 7}, NULL).all > 0,
                     stage == STAGE_RAYTRACING);
  frame_destroy(frame);
}

static void check_histories(const Frame *frame) {
  PwSize size = frame->scene->size;
  for (size_t i = 0; i < pw_pixel_count(size); i += 5)
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
      Tally tally = tally_of(frame, stage, pw_pixel_at(size, i), &pw_step_depth_test);
      assert_true(tally.all > 0 || frame->samples.primitive[i] == PW_NO_PRIMITIVE);
      if (stage == STAGE_RASTERIZATION && raster_is_plain(frame)) {
        assert_int_equal(tally.count, frame->samples.overdraw[i]);
        assert_int_equal(tally.last_passed, frame->samples.primitive[i]);
      }
    }
}

TEST(every_history_is_in_order_and_agrees_with_the_buffers) {
  for_each_sample_frame(check_histories);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_fate_is_told),
      cmocka_unit_test(a_history_has_every_fragment_and_the_winners_lineage),
      cmocka_unit_test(every_history_is_in_order_and_agrees_with_the_buffers),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
