// Taking a lesson in the window, and writing one.
#include "app/ui/audit.h"
#include "app/ui/driver.h"
#include "support/check.h"
#include "support/scratch.h"
#include "ui/lesson/lessons.h"
#include "ui/lesson/rehearsal.h"

#include <string.h>

// The triangle's corners are 2.7, 3 and 3.7 ahead of the eye.
static const char *const LESSON = "---\ntitle: Mine\nscene: triangle\n---\n"
                                  "# Corners\n```view\nstage: projection\nstep: {kind: vertex, "
                                  "count: 2}\n```\nNow w = {{position_clip.w}}.\n"
                                  "```question\nask: And C?\nstep: {kind: vertex, nth: 3}\nanswer: "
                                  "position_clip.w\n```\n```notes\nA secret.\n```\n"
                                  "# Sides\n```view\nstage: clipping\nstep: first\n```\n"
                                  "```question\nask: Kept?\noptions: {clipping.cull: front}\nstep: "
                                  "cull\nanswer: survives\nchoices: {Kept: yes, Dropped: no}\n```\n"
                                  "# Rows\n```view\nstage: rasterization\nstep: {kind: coverage, "
                                  "pixel: [3, 7]}\nbuffer: depth\n```\n"
                                  "```question\nask: First?\nstep: {kind: coverage, where: "
                                  "{pixel.y: 7, inside: yes}}\nanswer: pixel\n```\n"
                                  "# Both\n```view\ncompare: {shading.model: lambert}\ndifference: "
                                  "true\nbuffer: specular\nexercise: lambert\n```\n";

static Ui *open_lesson(size_t page) {
  Ui *ui = driver_open("teapot", (PwSize){1280, 720});
  ui_open_file(ui, scratch_write("mine.md", LESSON).text);
  reader_turn_to(&ui->reader, page);
  driver_settle(ui);
  return ui;
}

TEST(the_numbers_follow_the_step_and_the_scene) {
  Ui *ui = open_lesson(0);
  driver_locate(ui, "Now w = 2.7.");
  assert_null(driver_find(ui, "And C?"));
  driver_press(ui, SDLK_PAGEDOWN);
  driver_locate(ui, "Now w = 3.");
  session_edit(&ui->session, &(Change){"camera/eye", "[0, 0, 4]"}, 1, 0);
  driver_settle(ui);
  driver_locate(ui, "Now w = 4.");
  driver_press(ui, SDLK_PAGEDOWN);
  driver_locate(ui, "Answer: 3.7");
  driver_press(ui, SDLK_PAGEUP);
  assert_null(driver_find(ui, "Answer"));
  assert_null(driver_find(ui, "A secret."));
  driver_press(ui, SDLK_o);
  driver_locate(ui, "A secret.");
  ui_destroy(ui);
}

TEST(presenting_keeps_the_panes_that_a_page_may_point_at) {
  Ui *ui = open_lesson(0);
  driver_press(ui, SDLK_p);
  assert_true(ui->views.presenting);
  driver_locate(ui, "Final image");
  assert_int_equal(count_faults(ui, true), 0);
  ui_destroy(ui);
}

TEST(presses_that_outrun_the_worker_are_not_lost) {
  Ui *ui = open_lesson(0);
  for (int i = 0; i < 4; i++)
    ui_key(ui, (KeyPress){SDLK_PAGEDOWN, HOLD_NOTHING});
  driver_settle(ui);
  driver_locate(ui, "Kept?");
  driver_locate(ui, "Answer: Dropped");
  ui_destroy(ui);
}

TEST(each_kind_of_guess_is_judged) {
  Ui *ui = open_lesson(0);
  driver_press(ui, SDLK_PAGEDOWN);
  driver_press(ui, SDLK_RETURN);
  driver_type(ui, "far");
  driver_locate(ui, "Give one number.");
  assert_int_equal(driver_step(ui)->subject.corner, 1);
  for (int right = 0; right < 2; right++) {
    driver_press(ui, SDLK_RETURN);
    driver_type(ui, right ? "3.7" : "2");
    driver_locate(ui, right ? "Right: 3.7" : "You said: 2");
    driver_press(ui, right ? SDLK_PAGEDOWN : SDLK_PAGEUP);
  }
  driver_press(ui, SDLK_a);
  driver_locate(ui, "You said: Kept");
  driver_press(ui, SDLK_PAGEUP);
  driver_click_on(ui, "B.  Dropped");
  driver_locate(ui, "Right: Dropped");
  driver_press(ui, SDLK_PAGEDOWN);
  driver_locate(ui, "Shown with the");
  // Edge AB crosses that row's centre line at x = 4.17.
  driver_click(ui, point_moved(ui->views.grid_origin, 4.5F * ui->views.grid_cell,
                               7.5F * ui->views.grid_cell));
  driver_locate(ui, "Right: (4, 7)");
  assert_int_equal(ui->tab, TAB_STEP);
  // With A straight above B on the screen, the edge is at x = 6.38, and the picture follows.
  session_edit(&ui->session, &(Change){"objects/0/mesh/positions/0", "[-0.6, 1, 0]"}, 1, 0);
  driver_settle(ui);
  driver_locate(ui, "Answer: (6, 7)");
  assert_int_equal(driver_step(ui)->subject.pixel.x, 6);

  ui_destroy(ui);
}

TEST(a_page_sets_a_comparison_and_leads_to_its_exercise) {
  Ui *ui = open_lesson(3);
  assert_true(ui->session.comparand.on && ui->views.as_difference && !ui->info_panel);
  assert_int_equal(compared_layer_choices().items[ui->views.compared_layer].buffer,
                   BUFFER_SPECULAR);
  assert_null(ui->practice.name);
  driver_click_on(ui, "Do the exercise: lambert");
  assert_true(ui_practising(ui));
  driver_press(ui, SDLK_PAGEUP);
  assert_false(ui_practising(ui) || ui->session.comparand.on);
  ui_destroy(ui);
}

TEST(the_last_of_all_the_options_can_be_compared) {
  Ui *ui = driver_open("facing-mirrors", (PwSize){1280, 720});
  int last = option_find("virtual-image.edge_power");
  session_compare(&ui->session, (Comparand){true, last, {"2"}});
  driver_settle(ui);
  assert_int_equal(ui->session.comparand.option, last);
  ui_destroy(ui);
}

TEST(saving_reloads_it_and_a_fault_keeps_the_last_good_one) {
  Ui *ui = open_lesson(1);
  scratch_write("mine.md", "---\nscene: triangle\n---\n# New\n# Newer\n# Sides\nRewritten.\n");
  driver_notice_saves(ui);
  assert_int_equal(ui->reader.page, 2);
  driver_locate(ui, "Rewritten.");
  scratch_write("mine.md", "---\nscene: triangle\n---\n# Sides\n```view\nstag: 1\n```\n");
  driver_notice_saves(ui);
  assert_contains(ui->reader.file_fault.text, "mine.md:6:");
  driver_locate(ui, "Rewritten.");
  ui_destroy(ui);
}

static void capture(Ui *ui, const char *path) {
  driver_key(ui, SDLK_k, HOLD_CONTROL);
  driver_type(ui, path);
}

TEST(a_captured_page_brings_the_view_back) {
  ScratchPath path = scratch_path("captured.md");
  Ui *ui = driver_open("clipping", (PwSize){1280, 720});
  session_edit(&ui->session,
               (const Change[]){{"camera/fov", "50"},
                                {"pipeline/shading.model", "blinn"},
                                {"image/width", "32"},
                                {"image/height", "24"}},
               4, 0);
  driver_settle(ui);
  uint64_t steps[STAGE_COUNT];
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    session_choose_stage(&ui->session, stage);
    steps[stage] = step_count(ui->session.frame, stage) * 2 / 3;
    session_go_to(&ui->session, steps[stage]);
    driver_settle(ui);
    capture(ui, path.text);
    assert_int_equal(ui->dialog.kind, DIALOG_NONE);
  }
  ui_open_file(ui, path.text);
  driver_settle(ui);
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    assert_int_equal(ui->session.stage, stage);
    assert_int_equal(driver_step(ui)->number, steps[stage]);
    assert_near(ui->session.frame->scene->camera.fov_degrees, 50, 0);
    assert_string_equal(options_get(&ui->session.frame->options, option_find("shading.model")).text,
                        "blinn");
    driver_press(ui, SDLK_PAGEDOWN);
  }
  lesson_rehearse(ui->reader.lesson, NULL);
  assert_int_equal(ui->reader.lesson->faults.count, 0);

  ScratchPath other = scratch_write("README.md", "# Not a lesson\n");
  capture(ui, other.text);
  assert_contains(ui->dialog.problem.text, "README.md:1:");
  assert_int_equal(file_stamp(other.text).size, 15);
  ui_destroy(ui);
}

static Ui *open_course(void) {
  Ui *ui = driver_open("triangle", (PwSize){1024, 768});
  ui->remembers = true;
  assert_true(ui_show_course(ui));
  driver_settle(ui);
  return ui;
}

TEST(the_course_remembers_the_place) {
  setenv("XDG_STATE_HOME", scratch_path("state").text, true);
  Ui *ui = open_course();
  assert_int_equal(count_faults(ui, true), 0);
  for (size_t i = 0; i < ui->home.course.count; i++)
    assert_non_null(ui->home.covers.pictures[i].rgb);
  driver_press(ui, SDLK_SPACE);
  assert_string_equal(ui->reader.lesson->id, "tour");
  driver_press(ui, SDLK_PAGEDOWN);
  ui_destroy(ui);

  ui = open_course();
  driver_locate(ui, "At page 2");
  driver_press(ui, SDLK_RETURN);
  assert_int_equal(ui->reader.page, 1);
  driver_press(ui, SDLK_PAGEUP);
  driver_press(ui, SDLK_PAGEUP);
  assert_true(ui->home.on);

  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_numbers_follow_the_step_and_the_scene),
      cmocka_unit_test(presenting_keeps_the_panes_that_a_page_may_point_at),
      cmocka_unit_test(presses_that_outrun_the_worker_are_not_lost),
      cmocka_unit_test(each_kind_of_guess_is_judged),
      cmocka_unit_test(a_page_sets_a_comparison_and_leads_to_its_exercise),
      cmocka_unit_test(the_last_of_all_the_options_can_be_compared),
      cmocka_unit_test(saving_reloads_it_and_a_fault_keeps_the_last_good_one),
      cmocka_unit_test(a_captured_page_brings_the_view_back),
      cmocka_unit_test(the_course_remembers_the_place),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
