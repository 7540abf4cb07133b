// No text leaves its box, is cut off, covers other text or is shortened, at any supported size.
#include "app/check/answers.h"
#include "app/ui/audit.h"
#include "app/ui/driver.h"
#include "support/check.h"
#include "support/scratch.h"
#include "ui/panels/panels.h"

#include <string.h>

static const PwSize SIZES[] = {{1024, 768}, {1280, 720}, {1920, 1080}};

static int faults_at_every_size(Ui *ui) {
  int faults = 0;
  for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
    ui_settle(ui, SIZES[i]);
    assert_true(ui->gui.placed.count >= 3);
    faults += count_faults(ui, true);
  }
  return faults;
}

static void go_to(Ui *ui, Stage stage, double fraction) {
  session_choose_stage(&ui->session, stage);
  session_move(
      &ui->session,
      (Move){.kind = MOVE_TO_STEP,
             .amount = (int64_t)(fraction * (double)step_count(ui->session.frame, stage))});
}

static int faults_in_every_stage(Ui *ui, double fraction) {
  int faults = 0;
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    go_to(ui, stage, fraction);
    faults += faults_at_every_size(ui);
  }
  return faults;
}

TEST(the_audit_notices_each_kind_of_fault) {
  Ui *ui = driver_open("triangle", SIZES[1]);
  Gui *gui = &ui->gui;
  Style style = gui_control_style(gui);
  gui->placed.count = 0;
  gui_label(gui, (Area){10, 10, 200, 20}, style, ALIGN_LEFT, "This one fits");
  assert_int_equal(count_faults(ui, false), 0);
  gui_label(gui, (Area){10, 40, 30, 20}, style, ALIGN_LEFT, "Too long for its box");
  gui_label(gui, (Area){1270, 40, 200, 20}, style, ALIGN_LEFT, "Off the window");
  gui_label(gui, (Area){20, 14, 200, 20}, style, ALIGN_LEFT, "On top of the first");
  gui_name(gui, (Area){10, 80, 40, 20}, style, ALIGN_LEFT, "Given an ellipsis");
  assert_int_equal(count_faults(ui, false), 4);
  ui_destroy(ui);
}

TEST(first_middle_and_last_steps_fit) {
  static const char *const scenes[] = {"triangle", "teapot"};
  int faults = 0;
  for (size_t i = 0; i < COUNT_OF(scenes); i++) {
    Ui *ui = driver_open(scenes[i], SIZES[0]);
    faults += faults_in_every_stage(ui, 0) + faults_in_every_stage(ui, 0.72) +
              faults_in_every_stage(ui, 1);
    ui_destroy(ui);
  }
  assert_int_equal(faults, 0);
}

// Finds the first step of each kind.
typedef struct {
  StepVisitor visitor;
  const PwStepKind *kinds[64];
  uint64_t steps[64];
  int count;
} Kinds;

static bool note_kind(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)stage;
  Kinds *kinds = (Kinds *)self;
  for (int i = 0; i < kinds->count; i++)
    if (kinds->kinds[i] == step->kind)
      return true;
  kinds->kinds[kinds->count] = step->kind;
  kinds->steps[kinds->count++] = step->number;
  return true;
}

TEST(every_kind_of_step_fits_between_both_panels) {
  Ui *ui = driver_open(
      scratch_write("kinds.yaml",
                    "image: {width: 40, height: 30}\n"
                    "camera: {eye: [0, 1, 4], near: 1, far: 9}\n"
                    "objects:\n"
                    "- {shape: plane, transform: [{scale: 5}], material: {texture: checker}}\n"
                    "- {shape: sphere, segments: 8, material: {transmit: 0.8, specular: 1}}\n"
                    "- mesh: {positions: [[-9, 1, 0], [0, 1.2, 1], [1, 0, 2]], lines: [[0, 1]], "
                    "points: [2], faces: [[2, 1, 0]]}\n")
          .text,
      SIZES[0]);
  ui->scene_panel = true;
  int faults = 0;
  int seen = 0;
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    Kinds kinds = {.visitor = {note_kind}};
    trace_steps(ui->session.frame, (StepQuery){.stage = stage}, &kinds.visitor);
    session_choose_stage(&ui->session, stage);
    for (int i = 0; i < kinds.count; i++, seen++) {
      session_move(&ui->session, (Move){.kind = MOVE_TO_STEP, .amount = (int64_t)kinds.steps[i]});
      ui_settle(ui, SIZES[0]);
      faults += count_faults(ui, true);
    }
  }
  assert_true(seen > 55);
  assert_int_equal(faults, 0);
  ui_destroy(ui);
}

TEST(history_tables_and_the_scene_panel_fit) {
  Ui *ui = driver_open("glass", SIZES[0]);
  session_select_pixel(&ui->session, (PwPixel){110, 130});
  ui->scene_panel = true;
  ui->tab = TAB_BUFFER;
  int faults = faults_in_every_stage(ui, 0.5);
  ui->tab = TAB_HISTORY;
  ui->history.open = ~0U;
  for (int page = 0; page < 3; page++) {
    ui->history_scroll.offset = ui->scene_scroll.offset = 1500.0 * page;
    faults += faults_at_every_size(ui);
  }
  assert_int_equal(faults, 0);
  ui_destroy(ui);
}

TEST(presenting_and_large_text_fit) {
  Ui *ui = driver_open("clipping", SIZES[0]);
  ui->views.presenting = true;
  int faults = faults_in_every_stage(ui, 0.3);
  ui->views.presenting = false;
  ui->zoom = 5;
  faults += faults_in_every_stage(ui, 0.3);
  assert_int_equal(faults, 0);
  ui_destroy(ui);
}

TEST(comparisons_menus_and_dialogs_fit) {
  Ui *ui = driver_open("triangle", SIZES[0]);
  ui->scene_panel = true;
  driver_press(ui, SDLK_c);
  int faults = faults_at_every_size(ui);
  ui->views.as_difference = true;
  faults += faults_at_every_size(ui);
  for (DialogKind kind = DIALOG_KEYS; kind <= DIALOG_CAPTURE; kind++) {
    dialog_open(ui, kind);
    faults += faults_at_every_size(ui);
  }
  driver_press(ui, SDLK_ESCAPE);
  static const char *const menus[] = {"Run to", "View", "File", "5 a second", "Break it"};
  for (size_t i = 0; i < COUNT_OF(menus); i++) {
    ui_settle(ui, SIZES[0]);
    driver_click_on(ui, menus[i]);
    assert_int_not_equal(ui->gui.menu.owner, 0);
    faults += count_faults(ui, true);
    driver_press(ui, SDLK_ESCAPE);
  }
  assert_int_equal(faults, 0);
  ui_destroy(ui);
}

TEST(exercises_fit) {
  Ui *ui = driver_open("triangle", SIZES[0]);
  ui->tab = TAB_EXERCISE;
  int faults = faults_at_every_size(ui);
  for (size_t i = 0; i < ui_catalogue(ui)->count; i++) {
    const Exercise *exercise = ui_catalogue(ui)->items[i];
    ScratchPath path = shipped_answer("a.c", exercise->id, exercise->mistakes.items[0].id);
    practice_choose(&ui->practice, (PracticeStart){exercise->id, path.text, DEFAULT_SEED, 0});
    faults += faults_at_every_size(ui);
  }
  assert_int_equal(faults, 0);
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_audit_notices_each_kind_of_fault),
      cmocka_unit_test(first_middle_and_last_steps_fit),
      cmocka_unit_test(every_kind_of_step_fits_between_both_panels),
      cmocka_unit_test(history_tables_and_the_scene_panel_fit),
      cmocka_unit_test(presenting_and_large_text_fit),
      cmocka_unit_test(comparisons_menus_and_dialogs_fit),
      cmocka_unit_test(exercises_fit),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
