#include "ui/actions.h"

#include "ui/lesson/lessons.h"
#include "ui/panels/panels.h"

static void step(Ui *ui, int direction) {
  session_move(&ui->session, (Move){MOVE_STRIDE, ui->session.stride, direction});
}

static void step_pixel(Ui *ui, int direction) {
  session_move(&ui->session, (Move){MOVE_STRIDE, STRIDE_PIXEL, direction});
}

static void step_primitive(Ui *ui, int direction) {
  session_move(&ui->session, (Move){MOVE_STRIDE, STRIDE_PRIMITIVE, direction});
}

static void turn_page(Ui *ui, int direction) {
  if (ui->reader.lesson)
    ui_advance_lesson(ui, direction);
  else
    run_action(ui, direction > 0 ? ACTION_FORWARD : ACTION_BACK);
}

static void jump(Ui *ui, int number) {
  session_move(&ui->session, (Move){.kind = MOVE_TO_STEP, .amount = number});
}

static void cycle_stride(Ui *ui, int by) {
  ui->session.stride = (ui->session.stride + by) % (STRIDE_STAGE + 1);
}

static void change_speed(Ui *ui, int by) {
  ui->session.play.speed =
      pw_min_int(pw_max_int(ui->session.play.speed + by, 0), PLAY_SPEED_COUNT - 1);
}

static void run_to(Ui *ui, int kind) {
  session_move(&ui->session, (Move){.kind = (MoveKind)kind});
}

static void run_to_rejection(Ui *ui, int routine_too) {
  session_find_rejection(&ui->session, routine_too);
}

static void cycle_tab(Ui *ui, int by) {
  ui->tab = (ui->tab + by) % TAB_COUNT;
  ui->info_panel = true;
}

static void change_zoom(Ui *ui, int by) {
  ui->zoom = pw_min_int(pw_max_int(ui->zoom + by, -2), 5);
}

// Each press takes back one thing, the most pressing first.
static void escape(Ui *ui) {
  Session *session = &ui->session;
  Progress progress = worker_progress(&session->worker);
  if (session->play.on || session->search.on)
    session_play(session, false);
  else if (is_worth_reporting(progress))
    worker_pause(&session->worker, true);
  else if (ui->views.presenting)
    ui->views.presenting = false;
  else if (ui->full_screen)
    ui->full_screen = false;
  else
    session_clear_selection(session);
}

static void toggle(Ui *ui, int action) {
  bool *const flags[ACTION_COUNT] = {[ACTION_SCENE_PANEL] = &ui->scene_panel,
                                     [ACTION_INFO_PANEL] = &ui->info_panel,
                                     [ACTION_LESSON_PANEL] = &ui->lesson_panel,
                                     [ACTION_NOTES] = &ui->notes,
                                     [ACTION_PRESENT] = &ui->views.presenting,
                                     [ACTION_FULL_SCREEN] = &ui->full_screen,
                                     [ACTION_THEME] = &ui->dark,
                                     [ACTION_SCREENSHOT] = &ui->wants_screenshot};
  *flags[action] = !*flags[action];
}

static void open_dialog(Ui *ui, int kind) {
  dialog_open(ui, (DialogKind)kind);
}

static void perform(Ui *ui, int action) {
  Session *session = &ui->session;
  switch (action) {
  case ACTION_PLAY:
    session_play(session, !session->play.on);
    break;
  case ACTION_COURSE:
    ui_show_course(ui);
    break;
  case ACTION_LAYER:
    views_next_layer(&ui->views);
    break;
  case ACTION_COMPARE:
    views_toggle_compare(&ui->views);
    break;
  case ACTION_RECENTRE:
    views_recentre(&ui->views);
    break;
  case ACTION_ESCAPE:
    escape(ui);
    break;
  case ACTION_UNDO:
    session_undo(session);
    break;
  case ACTION_REDO:
    session_redo(session);
    break;
  case ACTION_RESET:
    session_reset(session);
    break;
  default:
    ui_request_quit(ui);
  }
}

#define KEY(key)                                                                                   \
  { SDLK_##key, HOLD_NOTHING }
#define SHIFT(key)                                                                                 \
  { SDLK_##key, HOLD_SHIFT }
#define CONTROL(key)                                                                               \
  { SDLK_##key, HOLD_CONTROL }
// On some keyboards these need Shift, and on others not.
#define SYMBOL(key)                                                                                \
  { SDLK_##key, HOLD_ANY_SHIFT }

const Action actions[ACTION_COUNT] = {
    [ACTION_FORWARD] = {"Step forward", "Right", step, 1, {KEY(RIGHT)}},
    [ACTION_BACK] = {"Step back", "Left", step, -1, {KEY(LEFT)}},
    [ACTION_NEXT_PIXEL] = {"Next pixel or face", "Shift+Right", step_pixel, 1, {SHIFT(RIGHT)}},
    [ACTION_PREVIOUS_PIXEL] =
        {"Previous pixel or face", "Shift+Left", step_pixel, -1, {SHIFT(LEFT)}},
    [ACTION_NEXT_PRIMITIVE] = {"Next primitive", "Down", step_primitive, 1, {KEY(DOWN)}},
    [ACTION_PREVIOUS_PRIMITIVE] = {"Previous primitive", "Up", step_primitive, -1, {KEY(UP)}},
    [ACTION_FIRST] = {"First step", "Home", jump, 0, {KEY(HOME)}},
    [ACTION_LAST] = {"Last step", "End", jump, -1, {KEY(END)}},
    [ACTION_STAGE] = {.label = "Choose a stage", .shortcut = "1 to 8"},
    [ACTION_STRIDE] = {"Change the step size", "S", cycle_stride, 1, {KEY(s)}},
    [ACTION_PLAY] = {"Play or pause", "Space", perform, ACTION_PLAY, {KEY(SPACE)}},
    [ACTION_FASTER] = {"Play faster", "]", change_speed, 1, {SYMBOL(RIGHTBRACKET)}},
    [ACTION_SLOWER] = {"Play slower", "[", change_speed, -1, {SYMBOL(LEFTBRACKET)}},
    [ACTION_RUN_TO_PIXEL] = {"Run to the selected pixel", "G", run_to, MOVE_TO_PIXEL, {KEY(g)}},
    [ACTION_RUN_TO_PRIMITIVE] =
        {"Run to the selected primitive", "Shift+G", run_to, MOVE_TO_PRIMITIVE, {SHIFT(g)}},
    [ACTION_RUN_TO_REJECTION] =
        {"Run to the next rejection", "N", run_to_rejection, true, {KEY(n)}},
    [ACTION_RUN_TO_NOTABLE_REJECTION] =
        {"The same, past routine misses", "Shift+N", run_to_rejection, false, {SHIFT(n)}},
    [ACTION_NEXT_PAGE] =
        {"On through a lesson, or a step", "Page Down", turn_page, 1, {KEY(PAGEDOWN)}},
    [ACTION_PREVIOUS_PAGE] = {"Back through it", "Page Up", turn_page, -1, {KEY(PAGEUP)}},
    [ACTION_GUESS] = {.label = "Type a guess, or make a choice", .shortcut = "Enter; A, B, C…"},
    [ACTION_TAB] = {"Next tab", "Tab", cycle_tab, 1, {KEY(TAB)}},
    [ACTION_LAYER] = {"Show the next buffer", "B", perform, ACTION_LAYER, {KEY(b)}},
    [ACTION_COMPARE] = {"Compare two settings", "C", perform, ACTION_COMPARE, {KEY(c)}},
    [ACTION_RECENTRE] = {"Recentre the views", "V", perform, ACTION_RECENTRE, {KEY(v)}},
    [ACTION_ESCAPE] = {"Stop, leave or deselect", "Esc", perform, ACTION_ESCAPE, {KEY(ESCAPE)}},
    [ACTION_COURSE] = {"The course", "H", perform, ACTION_COURSE, {KEY(h)}},
    [ACTION_LESSON_PANEL] = {"Lesson panel", "L", toggle, ACTION_LESSON_PANEL, {KEY(l)}},
    [ACTION_NOTES] = {"Instructor's notes", "O", toggle, ACTION_NOTES, {KEY(o)}},
    [ACTION_SCENE_PANEL] = {"Scene controls", "E", toggle, ACTION_SCENE_PANEL, {KEY(e)}},
    [ACTION_INFO_PANEL] = {"Step panel", "I", toggle, ACTION_INFO_PANEL, {KEY(i)}},
    [ACTION_PRESENT] = {"Presenter mode", "P, F5", toggle, ACTION_PRESENT, {KEY(p), KEY(F5)}},
    [ACTION_FULL_SCREEN] =
        {"Full screen", "F, F11", toggle, ACTION_FULL_SCREEN, {KEY(f), KEY(F11)}},
    [ACTION_THEME] = {"Dark theme", "T", toggle, ACTION_THEME, {KEY(t)}},
    [ACTION_LARGER] =
        {"Larger text", "+", change_zoom, 1, {SYMBOL(PLUS), SYMBOL(EQUALS), KEY(KP_PLUS)}},
    [ACTION_SMALLER] = {"Smaller text", "-", change_zoom, -1, {SYMBOL(MINUS), KEY(KP_MINUS)}},
    [ACTION_SCREENSHOT] = {"Save a screenshot", "F12", toggle, ACTION_SCREENSHOT, {KEY(F12)}},
    [ACTION_KEYS] = {"List the keys", "?, F1", open_dialog, DIALOG_KEYS, {KEY(F1)}},
    [ACTION_UNDO] = {"Undo", "Ctrl+Z", perform, ACTION_UNDO, {CONTROL(z)}},
    [ACTION_REDO] = {"Redo", "Ctrl+Y", perform, ACTION_REDO, {CONTROL(y), {SDLK_z, HOLD_BOTH}}},
    [ACTION_RESET] = {"Reset to the saved scene", "Ctrl+R", perform, ACTION_RESET, {CONTROL(r)}},
    [ACTION_SAVE] = {"Save the scene", "Ctrl+S", open_dialog, DIALOG_SAVE, {CONTROL(s)}},
    [ACTION_CAPTURE] =
        {"Capture as a lesson's page", "Ctrl+K", open_dialog, DIALOG_CAPTURE, {CONTROL(k)}},
    [ACTION_OPEN] = {"Open a file", "Ctrl+O", open_dialog, DIALOG_OPEN, {CONTROL(o)}},
    [ACTION_QUIT] = {"Quit", "Ctrl+Q", perform, ACTION_QUIT, {CONTROL(q)}},
};

// During an exercise, the keys that move through steps move through its calls.
static void move_through_calls(Ui *ui, ActionId action) {
  Practice *practice = &ui->practice;
  int amount = actions[action].amount;
  if (action <= ACTION_PREVIOUS_PIXEL)
    practice_step(practice, amount);
  else if (action <= ACTION_PREVIOUS_PRIMITIVE)
    practice_show_case(practice, practice->case_index + (size_t)amount);
  else if (action <= ACTION_LAST)
    practice_show_call(practice, amount);
  else if (action >= ACTION_RUN_TO_PIXEL &&
           !practice_find_wrong(practice, action < ACTION_RUN_TO_REJECTION))
    session_notify(&ui->session, action < ACTION_RUN_TO_REJECTION ? "No call is wrong."
                                                                  : "No later call is wrong.");
}

void run_action(Ui *ui, ActionId action) {
  if (ui_practising(ui) && action <= ACTION_RUN_TO_NOTABLE_REJECTION)
    move_through_calls(ui, action);
  else
    actions[action].run(ui, actions[action].amount);
  ui->gui.again = true;
}

static bool matches(KeyPress binding, KeyPress press) {
  return binding.key == press.key && press.key != SDLK_UNKNOWN &&
         (binding.holding == press.holding ||
          (binding.holding == HOLD_ANY_SHIFT && press.holding <= HOLD_SHIFT));
}

// Behind the course's front page, the scene is left alone.
static void run_bound_action(Ui *ui, KeyPress press) {
  for (ActionId action = ui->home.on ? ACTION_PRESENT : 0; action < ACTION_COUNT; action++)
    for (size_t i = 0; i < COUNT_OF(actions[action].keys); i++)
      if (matches(actions[action].keys[i], press) &&
          !(ui->home.on && action >= ACTION_UNDO && action < ACTION_OPEN))
        run_action(ui, action);
}

static void key_in_entry(Ui *ui, KeyPress press) {
  Entry *entry = &ui->gui.entry;
  if (press.key == SDLK_BACKSPACE)
    gui_entry_erase(&ui->gui);
  else if (press.key == SDLK_ESCAPE)
    entry->owner = 0;
  else if (press.key == SDLK_RIGHT || press.key == SDLK_END)
    entry->replace = false;
  else if (press.key == SDLK_a && press.holding == HOLD_CONTROL)
    entry->replace = true;
  entry->committed = press.key == SDLK_RETURN || press.key == SDLK_TAB;
}

void ui_key(Ui *ui, KeyPress press) {
  Gui *gui = &ui->gui;
  press.key = press.key == SDLK_KP_ENTER ? SDLK_RETURN : press.key;
  WidgetId guess = widget_id("guess", 0);
  bool turns = press.key == SDLK_PAGEDOWN || press.key == SDLK_PAGEUP;
  if (ui->dialog.kind != DIALOG_NONE &&
      (press.key == SDLK_ESCAPE || press.key == SDLK_RETURN || ui->dialog.kind == DIALOG_KEYS)) {
    dialog_answer(ui, press.key == SDLK_RETURN ? REPLY_YES : REPLY_CANCEL);
  } else if (gui->entry.owner != 0 && !(turns && gui->entry.owner == guess)) {
    key_in_entry(ui, press);
  } else if (ui->dialog.kind == DIALOG_UNSAVED && press.key == SDLK_d) {
    dialog_answer(ui, REPLY_NO);
  } else if (gui->menu.owner != 0 || ui->dialog.kind != DIALOG_NONE) {
    gui->menu.owner = 0;
  } else if (ui->home.on) {
    if (!course_key(ui, press))
      run_bound_action(ui, press);
  } else if (question_key(ui, press)) {
    gui->again = true;

  } else if (press.key >= SDLK_1 && press.key < SDLK_1 + MOST_STAGES) {
    ui->tab = ui_practising(ui) ? TAB_STEP : ui->tab;
    session_play(&ui->session, false);
    session_choose_stage(&ui->session, (Stage)(press.key - SDLK_1));
  } else {
    run_bound_action(ui, press);
  }
}

// Which key makes a question mark depends on the keyboard, so it goes by the text typed.
void ui_text(Ui *ui, const char *text) {
  if (ui->gui.entry.owner != 0)
    gui_entry_type(&ui->gui, text);
  else if (text[0] == '?' && ui->dialog.kind == DIALOG_NONE)
    run_action(ui, ACTION_KEYS);
}
