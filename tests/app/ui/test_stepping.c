// Stepping, picking and comparing, by key and by mouse.
#include "app/ui/driver.h"
#include "app/ui/scenes.h"
#include "support/check.h"
#include "support/scratch.h"

#include <string.h>

static const PwSize WINDOW = {1280, 720};

static Ui *open_at(SDL_Keycode stage) {
  Ui *ui = driver_open(scratch_write("plain.yaml", PLAIN_SCENE).text, WINDOW);
  driver_press(ui, stage);
  return ui;
}

static void assert_step(const Ui *ui, const char *kind, int x, int y) {
  assert_string_equal(driver_step(ui)->kind->name, kind);
  assert_int_equal(driver_step(ui)->subject.pixel.x, x);
  assert_int_equal(driver_step(ui)->subject.pixel.y, y);
}

static int filled_pixels(const Ui *ui) {
  const PwSampleBuffer *samples = &ui->session.stepper.replayer.raster.samples;
  int count = 0;
  for (int i = 0; i < 16 * 12; i++)
    count += samples->primitive[i] != PW_NO_PRIMITIVE;
  return count;
}

// The diagonal's samples are on an edge that is neither top nor left, so the rows hold 0 to 7.
TEST(the_buffer_fills_and_empties_with_the_steps) {
  Ui *ui = open_at(SDLK_4);
  assert_int_equal(filled_pixels(ui), 0);
  driver_press(ui, SDLK_DOWN);
  assert_int_equal(filled_pixels(ui), 28);
  driver_press(ui, SDLK_UP);
  assert_int_equal(driver_step(ui)->number, 0);
  assert_int_equal(filled_pixels(ui), 0);

  driver_click_on(ui, "Pixel");
  for (int i = 0; i < 1 + 8 + 1; i++) // the set-up, the box's first row, and one more
    driver_press(ui, SDLK_RIGHT);
  assert_step(ui, "depth-test", 2, 3);
  assert_int_equal(filled_pixels(ui), 1);
  driver_press(ui, SDLK_LEFT);
  assert_step(ui, "coverage", 9, 2);
  assert_int_equal(filled_pixels(ui), 0);
  ui_destroy(ui);
}

static Picture picture_of(Ui *ui) {
  return canvas_picture(&ui->gui.canvas);
}

static bool is_same_picture(Picture a, Picture b) {
  bool same = memcmp(a.rgb, b.rgb, 3 * pw_pixel_count(a.size)) == 0;
  free(b.rgb);
  return same;
}

TEST(returning_to_a_step_restores_the_whole_window) {
  Ui *ui = driver_open("teapot", WINDOW);
  for (SDL_Keycode stage = SDLK_1; stage <= SDLK_7; stage++) {
    driver_press(ui, stage);
    for (int i = 0; i < 3; i++)
      ui_key(ui, (KeyPress){SDLK_DOWN, HOLD_NOTHING});
    driver_settle(ui);
    Picture before = picture_of(ui);
    driver_press(ui, SDLK_DOWN);
    assert_false(is_same_picture(before, picture_of(ui)));
    driver_press(ui, SDLK_UP);
    assert_true(is_same_picture(before, picture_of(ui)));
    free(before.rgb);
  }
  assert_int_equal(ui_next_pass_in(ui), -1); // and then it rests
  ui_destroy(ui);
}

TEST(a_stride_of_a_stage_goes_from_end_to_end) {
  Ui *ui = open_at(SDLK_2);
  driver_click_on(ui, "Stage");
  driver_press(ui, SDLK_RIGHT);
  assert_int_equal(driver_step(ui)->number, 17); // two for the matrix, and four for each face
  driver_press(ui, SDLK_RIGHT);
  assert_int_equal(ui->session.stage, STAGE_CLIPPING);
  assert_int_equal(driver_step(ui)->subject.primitive, 3);
  driver_press(ui, SDLK_LEFT);
  assert_int_equal(ui->session.stage, STAGE_PROJECTION);
  ui_destroy(ui);
}

TEST(playing_keeps_to_its_speed_and_stops_at_the_end) {
  Ui *ui = open_at(SDLK_2);
  Session *session = &ui->session;
  session_play(session, true);
  double start = session->play.last_tick;
  for (int tick = 0; tick <= 10; tick++)
    session_update(session, start + 101 * tick);
  assert_int_equal(driver_step(ui)->number, 1 + 5); // one at once, then five a second
  for (int second = 2; second < 30; second++)
    session_update(session, start + 1000 * second);
  assert_int_equal(driver_step(ui)->number, 17);
  assert_false(session->play.on);
  ui_destroy(ui);
}

TEST(the_timeline_scrubs) {
  Ui *ui = open_at(SDLK_2);
  float y = driver_locate(ui, "step 0 /").y;
  driver_drag(ui, (PwVec2){30, y}, (PwVec2){1200, y});
  assert_int_equal(driver_step(ui)->number, 17);
  driver_drag(ui, (PwVec2){500, y}, (PwVec2){0, y});
  assert_int_equal(driver_step(ui)->number, 0);
  ui_destroy(ui);
}

TEST(rejections_can_be_run_to) {
  Ui *ui = open_at(SDLK_4);
  driver_press(ui, SDLK_n);
  assert_step(ui, "coverage", 2, 2);
  driver_key(ui, SDLK_n, HOLD_SHIFT);
  assert_step(ui, "depth-test", 3, 7); // the hidden triangle's first sample
  assert_int_equal(driver_step(ui)->subject.primitive, 1);
  driver_press(ui, SDLK_END);
  driver_press(ui, SDLK_n);
  assert_non_null(driver_find(ui, "Nothing is rejected"));
  ui_destroy(ui);
}

TEST(a_picked_pixel_tells_its_story_and_stays_selected) {
  Ui *ui = open_at(SDLK_4);
  driver_click(ui, driver_pixel(ui, (PwPixel){4, 8}));
  assert_non_null(driver_find(ui, "Pixel (4, 8)"));
  assert_non_null(driver_find(ui, "Primitive 0 is visible in 28 pixels."));
  driver_press(ui, SDLK_g);
  assert_step(ui, "coverage", 4, 8);
  driver_press(ui, SDLK_5);
  assert_step(ui, "normal", 4, 8);
  driver_press(ui, SDLK_7);
  assert_step(ui, "eye-ray", 4, 8);

  // Every line leads to the step that it tells of.
  unsigned stages = 0;
  for (size_t i = 0; i < ui->history.lines.count; i++) {
    const HistoryLine *line = &ui->history.lines.items[i];
    session_choose_stage(&ui->session, line->stage);
    session_move(&ui->session, (Move){.kind = MOVE_TO_STEP, .amount = (int64_t)line->step});
    assert_string_equal(driver_step(ui)->explanation.sentence, line->sentence);
    stages |= 1U << line->stage;
  }
  assert_int_equal(stages, 127);
  driver_settle(ui);
  assert_non_null(driver_find(ui, "Primitive 0, at depth 0.5000, wins"));
  driver_click_on(ui, "Primitive 1, at depth 0.6000, is behind");

  assert_int_equal(ui->session.stage, STAGE_RASTERIZATION);
  assert_step(ui, "depth-test", 4, 8);
  ui_destroy(ui);
}

TEST(an_unseen_primitive_says_why) {
  static const char *const fates[] = {"Primitive 1 is hidden by primitive 0.",
                                      "Primitive 2 is culled", "Primitive 3 is clipped"};
  Ui *ui = open_at(SDLK_1);
  driver_click_on(ui, "Pixel history");
  PwVec2 field = driver_locate(ui, "-1");
  for (int i = 0; i < 3; i++) {
    driver_click(ui, field);
    driver_type(ui, pw_text("%d", i + 1).text);
    assert_non_null(driver_find(ui, fates[i]));
  }
  ui_destroy(ui);
}

TEST(the_table_and_the_picture_are_linked) {
  Ui *ui = open_at(SDLK_1);
  driver_click_on(ui, "Buffer");
  driver_click_on(ui, "-11.000"); // the z of the hidden triangles, the last of which is primitive 2
  assert_int_equal(ui->session.selection.primitive, 2);
  assert_string_equal(driver_step(ui)->explanation.title, "Primitive 2 is in eye space");
  ui_destroy(ui);
}

TEST(two_settings_can_be_compared) {
  Ui *ui = open_at(SDLK_3);
  driver_click_on(ui, "Compare");
  assert_non_null(driver_find(ui, "clipping.cull: back"));
  assert_non_null(driver_find(ui, "clipping.cull: front"));
  driver_click_on(ui, "Difference");
  // The 28 lit pixels become background, or else the far triangle under a slightly other light.
  assert_non_null(driver_find(ui, "back against front: 28 of 192 pixels differ"));
  assert_false(session_is_edited(&ui->session));
  ui_destroy(ui);
}

TEST(ways_of_searching_are_compared_by_their_tests) {
  Ui *ui = driver_open("accelerators", WINDOW);
  driver_press(ui, SDLK_7);
  driver_click_on(ui, "Compare");
  assert_null(driver_find(ui, "Test count"));
  driver_click_on(ui, "renderer");
  driver_click_on(ui, "raytracing.accelerator");
  assert_non_null(driver_find(ui, "Test count"));
  ui_destroy(ui);
}

TEST(a_raster_option_is_compared_in_the_virtual_image) {
  Ui *ui = driver_open("mirror", WINDOW);
  session_compare(&ui->session,
                  (Comparand){true, option_find("rasterization.antialias"), {"mask"}});
  driver_settle(ui);
  assert_non_null(driver_find(ui, "rasterization.antialias: mask"));
  assert_int_equal(comparand_renderer(ui->session.comparand, ui->session.frame), RENDERER_VIRTUAL);
  assert_true(ui->session.result->other->done[STAGE_VIRTUAL]);
  ui_destroy(ui);
}

TEST(what_is_not_a_number_is_flagged) {
  Ui *ui = open_at(SDLK_6);
  ui->session.result->frame->colors.color[5].y = NAN;
  ui->views.surveyed.known = false;
  driver_settle(ui);
  assert_non_null(driver_find(ui, "NaN or ∞ in 1 "));
  PwVec2 at = driver_pixel(ui, (PwPixel){5, 0});
  assert_int_equal(canvas_row(&ui->gui.canvas, (int)at.y)[(int)at.x + 9], light_theme.not_a_number);
  ui_destroy(ui);
}

TEST(a_turn_is_shown_along_its_arc) {
  PwMat4 from = pw_translation((PwVec3){5, 0, 0});
  PwMat4 halfway =
      matrix_between(from, pw_multiply(pw_rotation((PwVec3){0, 0, 1}, 90), from), 0.5F);
  assert_vec3_near(pw_transform_point(&halfway, pw_grey(0)), 3.535534F, 3.535534F, 0, 1e-4);
  halfway = matrix_between(pw_identity(), pw_scaling((PwVec3){3, 1, 1}), 0.5F);
  assert_vec3_near(pw_transform_point(&halfway, pw_grey(1)), 2, 1, 1, 1e-6);
}

TEST(a_large_scene_is_traced_only_when_that_stage_is_chosen) {
  Ui *ui = driver_open(scratch_write("large.yaml",
                                     "image: {width: 2000, height: 751}\nobjects: [{shape: cube, "
                                     "transform: [{scale: 0.1}]}]\ncamera: {eye: [0, 0, 9]}\n")
                           .text,
                       (PwSize){1280, 720});
  assert_false(ui->session.frame->done[STAGE_RAYTRACING]);
  driver_click_on(ui, "Click to trace");
  assert_int_equal(driver_step(ui)->number, 0);
  assert_int_equal(ui->session.frame->traced.counts.eye, 2000 * 751);
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_large_scene_is_traced_only_when_that_stage_is_chosen),
      cmocka_unit_test(the_buffer_fills_and_empties_with_the_steps),
      cmocka_unit_test(returning_to_a_step_restores_the_whole_window),
      cmocka_unit_test(a_stride_of_a_stage_goes_from_end_to_end),
      cmocka_unit_test(playing_keeps_to_its_speed_and_stops_at_the_end),
      cmocka_unit_test(the_timeline_scrubs),
      cmocka_unit_test(rejections_can_be_run_to),
      cmocka_unit_test(a_picked_pixel_tells_its_story_and_stays_selected),
      cmocka_unit_test(an_unseen_primitive_says_why),
      cmocka_unit_test(the_table_and_the_picture_are_linked),
      cmocka_unit_test(two_settings_can_be_compared),
      cmocka_unit_test(ways_of_searching_are_compared_by_their_tests),
      cmocka_unit_test(a_raster_option_is_compared_in_the_virtual_image),
      cmocka_unit_test(what_is_not_a_number_is_flagged),
      cmocka_unit_test(a_turn_is_shown_along_its_arc),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
