// Questions that must be answered before anything is lost, and the list of keys.
#include "ui/lesson/lessons.h"
#include "ui/panels/panels.h"

#include <string.h>

static void set_text(char *buffer, size_t size, const char *text) {
  buffer[0] = '\0';
  pw_append_text(buffer, size, text);
}

// A scene's own file; for a model, a scene beside it; for one that ships, one in this folder.
static char *suggested_path(const SceneSource *source) {
  const char *extension = path_extension(source->path);
  bool yaml = path_has_extension(source->path, "yaml") || path_has_extension(source->path, "yml");
  int length = (int)(extension - source->path) - (*extension != '\0');
  char *path = text_format("%.*s.%s", length, source->path, yaml ? extension : "yaml");
  char *shipped = shipped_file("lessons");
  char *result =
      text_copy(shipped && strncmp(path, shipped, strlen(shipped)) == 0 ? path_name(path) : path);
  free(shipped);

  free(path);
  return result;
}

void dialog_open(Ui *ui, DialogKind kind) {
  Dialog *dialog = &ui->dialog;
  session_play(&ui->session, false);
  ui->gui.menu.owner = ui->gui.entry.owner = 0;
  dialog->kind = kind;
  dialog->problem.text[0] = '\0';
  if (kind == DIALOG_SAVE || kind == DIALOG_OPEN) {
    char *path = kind == DIALOG_SAVE ? suggested_path(&ui->session.edits.source) : text_copy("");
    gui_entry_begin(&ui->gui, widget_id("path", 0), path);
    free(path);
  }
  const Lesson *lesson = ui->reader.lesson;
  const char *usual = lesson && !lesson_is_shipped(lesson) ? lesson->path : "my-lesson.md";
  if (kind == DIALOG_CAPTURE)
    gui_entry_begin(&ui->gui, widget_id("path", 0),
                    dialog->capturing[0] ? dialog->capturing : usual);
}

static void close_dialog(Ui *ui, bool go_ahead) {
  Dialog *dialog = &ui->dialog;
  Intent intent = go_ahead ? dialog->intent : INTENT_NONE;
  dialog->kind = DIALOG_NONE;
  dialog->intent = INTENT_NONE;
  ui->gui.entry.owner = 0;
  ui->quit = intent == INTENT_QUIT;
  if (intent == INTENT_OPEN)
    ui_open_file(ui, dialog->opening);
}

static void request(Ui *ui, Intent intent) {
  ui->dialog.intent = intent;
  // What a lesson invites one to drag is not work to be saved.
  if (session_is_edited(&ui->session) && !ui->reader.lesson)
    dialog_open(ui, DIALOG_UNSAVED);
  else
    close_dialog(ui, true);
}

void ui_request_quit(Ui *ui) {
  request(ui, INTENT_QUIT);
}

void ui_request_open(Ui *ui, const char *path) {
  set_text(ui->dialog.opening, sizeof ui->dialog.opening, path);
  request(ui, INTENT_OPEN);
}

static void ask_for_path_again(Ui *ui) {
  ui->dialog.kind = DIALOG_SAVE;
  gui_entry_begin(&ui->gui, widget_id("path", 0), ui->dialog.saving);
}

static void save(Ui *ui) {
  Dialog *dialog = &ui->dialog;
  if (session_save(&ui->session, dialog->saving, &dialog->problem)) {
    tell_of_file(ui, "Saved", dialog->saving);
    close_dialog(ui, true);
  } else {
    ask_for_path_again(ui);
  }
}

static void confirm(Ui *ui) {
  Dialog *dialog = &ui->dialog;
  switch (dialog->kind) {
  case DIALOG_OPEN:
    if (ui->gui.entry.text[0])
      ui_request_open(ui, ui->gui.entry.text);
    break;
  case DIALOG_SAVE:
    set_text(dialog->saving, sizeof dialog->saving, ui->gui.entry.text);
    if (file_exists(dialog->saving))
      dialog_open(ui, DIALOG_OVERWRITE);
    else
      save(ui);
    break;
  case DIALOG_CAPTURE:
    set_text(dialog->capturing, sizeof dialog->capturing, ui->gui.entry.text);
    if (capture_page(ui, dialog->capturing, &dialog->problem)) {
      ui->reader.goes_to_end =
          ui->reader.lesson &&
          file_stamps_equal(file_stamp(ui->reader.lesson->path), file_stamp(dialog->capturing));
      session_notify(&ui->session, "Added a page to the end of %s", dialog->capturing);
      close_dialog(ui, false);
    }
    break;
  case DIALOG_OVERWRITE:

    save(ui);
    break;
  case DIALOG_UNSAVED:
    dialog_open(ui, DIALOG_SAVE);
    break;
  case DIALOG_FILE_CHANGED:
    session_reload(&ui->session);
    close_dialog(ui, false);
    break;
  default:
    close_dialog(ui, false);
  }
}

void dialog_answer(Ui *ui, Reply answer) {
  ui->gui.again = true;
  if (ui->dialog.kind == DIALOG_FILE_CHANGED)
    ui->session.edits.file_changed = false;
  if (answer == REPLY_YES)
    confirm(ui);
  else if (ui->dialog.kind == DIALOG_OVERWRITE)
    ask_for_path_again(ui);
  else
    close_dialog(ui, answer == REPLY_NO);
}

static void draw_keys(Ui *ui, Area window) {
  enum { ROWS = (ACTION_COUNT + 1) / 2, PITCH = 21 };
  Gui *gui = &ui->gui;
  Area box = area_around(area_centre(window), 800, ROWS * PITCH + 124);
  gui_card(gui, box);
  box = area_inset(box, 24, 14);
  gui_label(gui, cut_top(&box, 36), (Style){FACE_BOLD, 19, gui->theme->ink}, ALIGN_LEFT, "Keys");
  gui_paragraph(gui, cut_bottom(&box, 48), (Style){FACE_TEXT, 13, gui->theme->muted},
                "With the mouse: drag a 3D view to orbit, Shift-drag to pan, and scroll to zoom. "
                "Click a pixel or a face to select it, and twice to run to it. Drag a square "
                "handle to move a vertex, a light or the camera. Drop a file to open it.");
  for (int action = 0; action < ACTION_COUNT; action++) {
    int column = action / ROWS;
    Area row = {box.x + (float)column * box.width / 2, box.y + (float)(action % ROWS) * PITCH,
                box.width / 2, PITCH};
    gui_label(gui, cut_left(&row, 140), (Style){FACE_BOLD, 14, gui->theme->accent}, ALIGN_LEFT,
              actions[action].shortcut);
    gui_label(gui, row, (Style){FACE_TEXT, 14, gui->theme->ink}, ALIGN_LEFT, actions[action].label);
  }
  if (gui_touch(gui, widget_id("keys", 0), window).clicked)
    dialog_answer(ui, REPLY_CANCEL);
}

typedef struct {
  const char *title, *text;
  const char *buttons[3]; // by Reply
} Prompt;

static const Prompt prompts[] = {
    [DIALOG_OPEN] = {"Open a file",
                     "Type the path of a scene, a model or a lesson, or the name of an example, "
                     "such as teapot.",
                     {"Open", NULL, "Cancel"}},
    [DIALOG_SAVE] = {"Save the scene",
                     "Where should it go? Its comments are kept.",
                     {"Save", NULL, "Cancel"}},
    [DIALOG_CAPTURE] = {"Capture this view as a page",
                        "Which lesson should it be added to? A new name starts a new lesson.",
                        {"Add the page", NULL, "Cancel"}},
    [DIALOG_OVERWRITE] = {"Replace this file?", NULL, {"Replace", NULL, "Choose another name"}},
    [DIALOG_UNSAVED] = {"Save your edits?",
                        "The scene has changes that have not been saved.",
                        {"Save…", "Discard (D)", "Cancel"}},
    [DIALOG_FILE_CHANGED] = {"The scene's file has changed",
                             "Reloading it replaces your edits here, though Undo brings them back.",
                             {"Reload", NULL, "Keep my edits"}},
};

static void draw_prompt(Ui *ui, Area window, Prompt prompt) {
  const float width = 520;
  Gui *gui = &ui->gui;
  Style style = {FACE_TEXT, 14, gui->theme->ink};
  const char *text = prompt.text ? prompt.text : ui->dialog.saving;
  if (ui->dialog.problem.text[0]) {
    text = ui->dialog.problem.text;
    style.color = gui->theme->roles[PW_ROLE_REJECTED];
  }
  bool typing = gui->entry.owner != 0;
  Area box = area_around(area_centre(window), width + 44,
                         gui_paragraph_height(gui, width, style, text) + (typing ? 160 : 120));
  gui_card(gui, box);
  box = area_inset(box, 22, 16);
  gui_label(gui, cut_top(&box, 38), (Style){FACE_BOLD, 19, gui->theme->ink}, ALIGN_LEFT,
            prompt.title);
  column_text(ui, &box, style, text, 10);
  if (typing)
    gui_entry_draw(gui, cut_top(&box, 30));
  Area row = cut_bottom(&box, 30);
  for (Reply answer = REPLY_YES; answer <= REPLY_CANCEL; answer++) {
    const char *label = prompt.buttons[answer];
    if (label && gui_button(gui, cut_right(&row, gui_button_width(gui, label) + 12), label,
                            answer == REPLY_YES ? BUTTON_PRIMARY : BUTTON_PLAIN, NULL))
      dialog_answer(ui, answer);
    cut_right(&row, label ? 8 : 0);
  }
}

void draw_dialog(Ui *ui) {
  Gui *gui = &ui->gui;
  if (ui->dialog.kind == DIALOG_NONE)
    return;
  Area window = {0, 0, (float)gui->canvas.size.width / gui->canvas.scale,
                 (float)gui->canvas.size.height / gui->canvas.scale};
  gui->covered = false;
  gui->layer++;
  canvas_fill(&gui->canvas, window, 0x70101420);
  if (ui->dialog.kind == DIALOG_KEYS)
    draw_keys(ui, window);
  else
    draw_prompt(ui, window, prompts[ui->dialog.kind]);
}
