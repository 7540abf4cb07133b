// Strides and searches, against a plain list of all of a stage's steps.
#include "app/pipeline/sample_scenes.h"
#include "pipeline/stepper.h"
#include "rasterization/steps.h"
#include "support/check.h"
#include "support/frames.h"

typedef struct {
  const PwStepKind *kind;
  PwSubject subject;
  size_t piece;
  bool is_rejection;
} Noted;

typedef struct {
  StepVisitor visitor;
  const Frame *frame;
  Stage stage;
  LIST_OF(Noted) steps;
  Stepper stepper;
} Listing;

static bool note(StepVisitor *self, Stage stage, const PwStep *step) {
  Listing *listing = (Listing *)self;
  LIST_ADD(listing->steps,
           (Noted){step->kind, step->subject, piece_of_step(listing->frame, stage, step->number),
                   pw_step_is_rejection(step)});
  return true;
}

static void for_each_listing(void (*check)(Listing *listing)) {
  static const char *const interpolations[] = {"phong", "gouraud", "flat"};
  for (uint64_t seed = 0; seed < 6; seed++) {
    Frame *frame = frame_from_file(
        random_scene(seed).text, (PwSize){0},
        (const char *const[]){"shading.interpolation", interpolations[seed % 3], NULL});
    index_every_stage(frame);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
      Listing listing = {.visitor = {note}, .frame = frame, .stage = stage};
      trace_steps(frame, (StepQuery){.stage = stage}, &listing.visitor);
      assert_int_equal(listing.steps.count, step_count(frame, stage));
      stepper_create(&listing.stepper, frame, stage);
      check(&listing);
      stepper_destroy(&listing.stepper);
      free(listing.steps.items);
    }
    frame_destroy(frame);
  }
}

static bool is_at(PwSubject subject, PwPixel pixel) {
  return subject.has_pixel && pw_same_pixel(subject.pixel, pixel);
}

// A ray's steps name whatever it is testing, but its pixel belongs to what the eye sees there.
static int32_t owner_of(const Listing *listing, Noted step) {
  return listing->stage == STAGE_RAYTRACING ? listing->frame->traced.primitive[step.piece]
                                            : step.subject.primitive;
}

static bool ends_run(const Listing *listing, size_t step, Stride stride) {
  if (stride == STRIDE_OPERATION || step + 1 == listing->steps.count)
    return true;
  Noted here = listing->steps.items[step];
  Noted next = listing->steps.items[step + 1];
  if (stride == STRIDE_PIXEL)
    return here.piece != next.piece ||
           (listing->stage == STAGE_RASTERIZATION &&
            (here.subject.has_pixel ? !is_at(next.subject, here.subject.pixel)
                                    : next.subject.has_pixel));
  // The camera and each node are runs of their own.
  bool alone = here.subject.primitive == PW_NO_PRIMITIVE && !stage_has_pixels(listing->stage);
  return stride == STRIDE_PRIMITIVE && (owner_of(listing, here) != owner_of(listing, next) ||
                                        (alone && here.piece != next.piece));
}

static void check_strides(Listing *listing) {
  Stepper *stepper = &listing->stepper;
  for (Stride stride = STRIDE_OPERATION; stride <= STRIDE_STAGE; stride++) {
    uint64_t previous = 0;
    for (uint64_t end = 1; end < listing->steps.count; end++) {
      if (!ends_run(listing, end, stride))
        continue;
      assert_int_equal(stepper_stride(stepper, previous, stride, 1), end);
      assert_int_equal(stepper_stride(stepper, end, stride, -1), previous);
      uint64_t middle = (previous + end) / 2;
      assert_int_equal(stepper_stride(stepper, middle, stride, 1), end);
      assert_int_equal(stepper_stride(stepper, middle + 1, stride, -1), previous);
      previous = end;
    }
    assert_int_equal(stepper_stride(stepper, previous, stride, 1), previous);
    assert_int_equal(stepper_stride(stepper, 0, stride, -1), 0);
  }
}

TEST(strides_land_on_the_ends_of_runs_and_can_be_taken_back) {
  for_each_listing(check_strides);
}

static void check_primitives(Listing *listing) {
  for (int32_t primitive = 0; primitive <= frame_primitive_count(listing->frame); primitive++) {
    size_t first = 0;
    size_t count = 0;
    for (size_t i = listing->steps.count; i-- > 0;)
      if (owner_of(listing, listing->steps.items[i]) == primitive) {
        first = i;
        count++;
      }
    uint64_t found = 0;
    assert_int_equal(stepper_find_primitive(&listing->stepper, primitive, &found), count > 0);
    assert_int_equal(found, first);
    StepQuery query = {.stage = listing->stage, .one_primitive = true, .primitive = primitive};
    assert_int_equal(trace_count(listing->frame, query), count);
  }
}

TEST(a_primitive_is_found_at_its_first_step) {
  for_each_listing(check_primitives);
}

static void check_pixel(Listing *listing, PwPixel pixel) {
  const Frame *frame = listing->frame;
  PwSample sample = pw_sample_at(&frame->samples, pw_pixel_index(frame->scene->size, pixel));
  bool covered = sample.primitive != PW_NO_PRIMITIVE;
  uint64_t found = 0;
  bool any = stepper_find_pixel(&listing->stepper, pixel, &found);
  if (!stage_has_pixels(listing->stage)) {
    assert_int_equal(any, covered);
    if (any)
      assert_int_equal(listing->steps.items[found].subject.primitive, sample.primitive);
    return;
  }
  size_t first = 0;
  size_t count = 0;
  for (size_t i = listing->steps.count; i-- > 0;)
    if (is_at(listing->steps.items[i].subject, pixel)) {
      first = i;
      count++;
    }
  assert_int_equal(any, count > 0);
  StepQuery query = {.stage = listing->stage, .one_pixel = true, .pixel = pixel};
  assert_int_equal(trace_count(frame, query), count);
  if (any && listing->stage != STAGE_RASTERIZATION) {
    assert_int_equal(found, first);
  } else if (any) {
    Noted step = listing->steps.items[found];
    assert_true(is_at(step.subject, pixel));
    assert_true(!covered || (step.piece == sample.face && !step.is_rejection));
  }
}

static void check_pixels(Listing *listing) {
  PwSize size = listing->frame->scene->size;
  for (size_t i = 0; i < pw_pixel_count(size); i++)
    check_pixel(listing, pw_pixel_at(size, i));
}

TEST(a_pixel_is_found_where_its_face_covers_it) {
  for_each_listing(check_pixels);
}

static void check_rejections(Listing *listing) {
  enum { MOST_CHECKED = 40 };
  stepper_show(&listing->stepper, 1);
  for (int routine_too = 0; routine_too < 2; routine_too++) {
    uint64_t step = 0;
    for (int i = 0; i < MOST_CHECKED && step < listing->steps.count; i++, step++) {
      uint64_t expected = step;
      while (expected < listing->steps.count &&
             !(listing->steps.items[expected].is_rejection &&
               (routine_too || !listing->steps.items[expected].kind->is_detail)))
        expected++;
      // With no time to spare, a search stops after each piece and has to be taken up again.
      bool found = false;
      while (!found && step < listing->steps.count)
        found = stepper_find_rejection(&listing->stepper, &step, routine_too, i % 2 ? -1 : 1e9);
      assert_int_equal(step, expected);
      assert_int_equal(found, expected < listing->steps.count);
      assert_ptr_equal(listing->stepper.shown.kind, listing->steps.items[1].kind);
    }
  }
}

TEST(each_rejection_is_found_in_turn) {
  for_each_listing(check_rejections);
}

static void check_done(Listing *listing) {
  if (listing->stage <= STAGE_RASTERIZATION)
    return;
  size_t step = listing->steps.count / 2;
  while (!ends_run(listing, step, STRIDE_PIXEL))
    step++;
  size_t pixel =
      pw_pixel_index(listing->frame->scene->size, listing->steps.items[step].subject.pixel);
  for (size_t shown = step - 1; shown <= step + 1; shown++) {
    stepper_show(&listing->stepper, shown);
    assert_int_equal(stepper_pixel_is_done(&listing->stepper, pixel), shown >= step);
  }
}

TEST(a_pixel_is_done_from_its_last_step_on) {
  for_each_listing(check_done);
}

TEST(a_stage_without_steps_has_nothing_to_find) {
  Frame *frame = frame_from_text("image: {width: 2, height: 2}");
  index_every_stage(frame);
  for (Stage stage = STAGE_CLIPPING; stage <= STAGE_TEXTURING; stage++) {
    Stepper stepper;
    stepper_create(&stepper, frame, stage);
    uint64_t step = 0;
    assert_int_equal(step_count(frame, stage), 0);
    assert_int_equal(stepper_stride(&stepper, 0, STRIDE_PIXEL, 1), 0);
    assert_int_equal(stepper_stride(&stepper, 0, STRIDE_PRIMITIVE, -1), 0);
    assert_false(stepper_find_pixel(&stepper, (PwPixel){1, 1}, &step));
    assert_false(stepper_find_primitive(&stepper, 0, &step));
    assert_false(stepper_find_rejection(&stepper, &step, true, 1e9));
    stepper_destroy(&stepper);
  }
  frame_destroy(frame);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(strides_land_on_the_ends_of_runs_and_can_be_taken_back),
      cmocka_unit_test(a_primitive_is_found_at_its_first_step),
      cmocka_unit_test(a_pixel_is_found_where_its_face_covers_it),
      cmocka_unit_test(each_rejection_is_found_in_turn),
      cmocka_unit_test(a_pixel_is_done_from_its_last_step_on),
      cmocka_unit_test(a_stage_without_steps_has_nothing_to_find),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
