// Gamma, quantization and dither, from single values to the bytes of a picture.
#include "pipeline/buffers.h"
#include "pipeline/trace.h"
#include "stages/fixtures.h"
#include "support/frames.h"

#include <stdio.h>
#include <string.h>

TEST(the_curves_give_the_worked_values) {
  const PwDisplay display = {.kit = {.gamma = 1 / 0.33F}};
  assert_vec3_near(pw_gamma_correct(&display, (PwVec3){0.5F, -1, 7}, NULL), 0.795536F, 0, 1, 1e-6);
  assert_vec3_near(pw_compensate(&display, (PwVec3){0.5F, NAN, 1}, NULL), 0.1F, 0.01F, 1, 1e-6);
}

TEST(quantizing_takes_the_nearest_level) {
  const PwDisplay display = {.kit = {.levels = 4}};
  assert_vec3_near(pw_quantize(&display, (PwVec3){0.16F, 0.17F, 0.84F}, NULL), 0, 1, 3, 0);
  assert_vec3_near(pw_quantize(&display, (PwVec3){-1, NAN, 2}, NULL), 0, 0, 3, 0);
}

// Bit 15 is the tile's top left pixel.
static unsigned pattern_of(PwDither dither, int sixteenths) {
  const PwDisplay display = {.kit = {.levels = 2, .dither = dither}};
  unsigned bits = 0;
  for (int i = 0; i < 16; i++)
    bits = 2 * bits + (unsigned)pw_ordered_dither(&display, pw_grey((float)sixteenths / 16),
                                                  (PwPixel){8 + i % 4, 4 + i / 4}, NULL)
                          .x;
  return bits;
}

// One course rounds up at "remainder >= D", which lights a pixel of black and overflows at white.
TEST(ordered_dither_lights_as_many_pixels_as_the_signal_has_sixteenths) {
  for (PwDither dither = PW_DITHER_DISPERSED; dither <= PW_DITHER_CLUSTERED; dither++) {
    for (int k = 0; k <= 16; k++)
      assert_int_equal(__builtin_popcount(pattern_of(dither, k)), k);
    assert_int_equal(pattern_of(dither, 16), 0xFFFF);
  }
  assert_int_equal(pattern_of(PW_DITHER_DISPERSED, 4), 0xA0A0);
  assert_int_equal(pattern_of(PW_DITHER_DISPERSED, 8), 0xA5A5);
  assert_int_equal(pattern_of(PW_DITHER_CLUSTERED, 4), 0x0660);
}

TEST(floyd_steinberg_hands_on_seven_three_five_and_one_sixteenths) {
  const PwDisplay display = {.kit = {.levels = 2}};
  PwVec3 rows[2][3] = {{{0, 0, 0}, {0.08F, 0.18F, 0}}};
  PwVec3 level = pw_floyd_steinberg(&display, (PwVec3){0.4F, 0.5F, 1},
                                    (PwErrorRows){&rows[0][1], &rows[1][1]}, NULL);
  assert_vec3_near(level, 0, 1, 1, 0);
  assert_vec3_near(rows[0][0], 0, 0, 0, 0);
  assert_vec3_near(rows[0][2], 0.21F, -0.14F, 0, 1e-6);
  assert_vec3_near(rows[1][0], 0.09F, -0.06F, 0, 1e-6);
  assert_vec3_near(rows[1][1], 0.15F, -0.1F, 0, 1e-6);
  assert_vec3_near(rows[1][2], 0.03F, -0.02F, 0, 1e-6);
}

static Picture picture_of(Frame *frame) {
  assert_true(frame_run(frame, frame_final_stage(frame)));
  BufferView view = buffer_view(frame, BUFFER_COLOR, frame->options.renderer);
  return buffer_picture(&view);
}

static Picture flat_picture(const char *image, const char *pipeline) {
  char text[512];
  snprintf(text, sizeof text, "image: {%s}\npipeline: {%s}", image, pipeline);
  Frame *frame = frame_from_text(text);
  Picture picture = picture_of(frame);
  frame_destroy(frame);
  return picture;
}

// The sums are 0.4, 0.575, 0.214; then 0.445, 0.527, 0.233.
TEST(a_small_picture_is_diffused_as_worked_by_hand) {
  static const uint8_t expected[] = {0, 255, 0, 0, 255, 0};
  Picture picture =
      flat_picture("width: 3, height: 2, background: 0.4",
                   "display.gamma: 1, display.levels: 2, display.dither: floyd-steinberg");
  for (size_t i = 0; i < COUNT_OF(expected); i++)
    assert_int_equal(picture.rgb[3 * i], expected[i]);
  free(picture.rgb);
}

TEST(every_dither_keeps_the_mean_that_plain_rounding_loses) {
  static const char *const dithers[] = {"none", "dispersed", "clustered", "floyd-steinberg"};
  for (size_t k = 0; k < COUNT_OF(dithers); k++) {
    Picture picture =
        flat_picture("width: 64, height: 64, background: 0.4375, encoding: linear",
                     pw_text("display.levels: 4, display.dither: %s", dithers[k]).text);
    double sum = 0;
    for (size_t i = 0; i < pw_pixel_count(picture.size); i++) {
      assert_true(picture.rgb[3 * i] == 85 || picture.rgb[3 * i] == 170);
      sum += picture.rgb[3 * i] / 255.0;
    }
    assert_near(sum / 4096, k == 0 ? 1.0 / 3 : 0.4375, 2e-3);
    free(picture.rgb);
  }
}

TEST(the_picture_holds_exactly_each_levels_byte) {
  for (int byte = 0; byte < 256; byte++) {
    Picture picture =
        flat_picture(pw_text("width: 1, height: 1, background: %.9f", byte / 255.0).text,
                     byte % 2 ? "display.gamma: 1" : "display.gamma: 1, renderer: raytrace");
    assert_int_equal(picture.rgb[0], byte);
    free(picture.rgb);
  }
}

// Half light is 188 in sRGB, nearest to the sixth of eight levels; 0.1^(1/3) is 118 in 255.
TEST(the_curves_come_before_the_levels) {
  static const struct {
    const char *pipeline;
    int byte;
  } cases[] = {{"display.levels: 8", 182},
               {"display.gamma: 2.2", 186},
               {"display.gamma: 3, display.compensation: phong-1973", 118}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Picture picture = flat_picture("width: 1, height: 1, background: 0.5", cases[i].pipeline);
    assert_int_equal(picture.rgb[0], cases[i].byte);
    free(picture.rgb);
  }
}

typedef struct {
  StepVisitor visitor;
  Picture picture;
  size_t checked;
} LevelCheck;

static bool check_level(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)stage;
  LevelCheck *check = (LevelCheck *)self;
  if (strcmp(step->kind->name, "error-received") == 0) {
    size_t index = pw_pixel_index(check->picture.size, step->subject.pixel);
    assert_near(255 * pw_get_vec3(step, "level").y, check->picture.rgb[3 * index + 1], 0);
    check->checked++;
  }
  return true;
}

TEST(a_replayed_pixel_takes_the_level_that_the_picture_has) {
  Frame *frame = frame_from_file("dither", (PwSize){24, 18}, NULL);
  LevelCheck check = {{check_level}, picture_of(frame), 0};
  assert_true(walk_index(frame, STAGE_TEXTURING));
  trace_steps(frame, (StepQuery){.stage = STAGE_TEXTURING}, &check.visitor);
  assert_int_equal(check.checked, 24 * 18);
  free(check.picture.rgb);
  frame_destroy(frame);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_curves_give_the_worked_values),
      cmocka_unit_test(quantizing_takes_the_nearest_level),
      cmocka_unit_test(ordered_dither_lights_as_many_pixels_as_the_signal_has_sixteenths),
      cmocka_unit_test(floyd_steinberg_hands_on_seven_three_five_and_one_sixteenths),
      cmocka_unit_test(a_small_picture_is_diffused_as_worked_by_hand),
      cmocka_unit_test(every_dither_keeps_the_mean_that_plain_rounding_loses),
      cmocka_unit_test(the_picture_holds_exactly_each_levels_byte),
      cmocka_unit_test(the_curves_come_before_the_levels),
      cmocka_unit_test(a_replayed_pixel_takes_the_level_that_the_picture_has),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
