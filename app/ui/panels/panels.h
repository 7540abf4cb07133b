// The parts of the window around the picture.
#ifndef APP_UI_PANELS_PANELS_H
#define APP_UI_PANELS_PANELS_H

#include "ui/ui.h"

void draw_stage_bar(Ui *ui, Area area);
void draw_transport(Ui *ui, Area area);
void draw_scene_panel(Ui *ui, Area area);
void draw_info_panel(Ui *ui, Area area);

// Presenter mode's sentence, cut from the bottom of the area.
void draw_caption(Ui *ui, Area *area);

// Progress, errors and passing news, over the foot of the picture.
void draw_banners(Ui *ui, Area area);
// Whether work has gone on long enough to be shown, and to be worth stopping.
bool is_worth_reporting(Progress progress);
void save_screenshot(Ui *ui);
// With its whole path, since a window does not show which folder it was started in.
void tell_of_file(Ui *ui, const char *done, const char *path);

typedef enum { REPLY_YES, REPLY_NO, REPLY_CANCEL } Reply;

void dialog_open(Ui *ui, DialogKind kind);
void dialog_answer(Ui *ui, Reply answer);
void draw_dialog(Ui *ui);

// --- The info panel's tabs and their parts ---

void draw_source(Ui *ui, Area area, const ShownStep *step);
void draw_history_tab(Ui *ui, Area area);
void draw_buffer_tab(Ui *ui, Area area);
void draw_exercise_tab(Ui *ui, Area area);

// --- Exercises and mistakes ---

const Catalogue *ui_catalogue(Ui *ui);
void draw_exercise_view(Ui *ui, Area area);
void draw_call_line(Ui *ui, Area area);
void draw_break_menu(Ui *ui, Area area);

// --- Text ---

// The same as column_text, for lines that keep their indents.
void column_code(Ui *ui, Area *column, Style style, const char *text);
// Text for reading, which grows with the user's zoom.
Style reading_style(const Ui *ui, Typeface face, float size, Color color);
// Writes a paragraph at the top of a column and cuts it off, with a gap.
void column_text(Ui *ui, Area *column, Style style, const char *text, float gap);
// The heading and the sentence for what is on show: the step, or the comparison.
const char *headline(const Ui *ui, Sentence *sentence);

// With thin gaps between thousands.
PwText count_text(uint64_t count);

// --- The scene panel's rows ---

typedef struct {
  Ui *ui;
  Area column;
  ChangeSet changes;
} Form;

void form_heading(Form *form, const char *text);
// Cuts off a row, writes its name, and returns the rest.
Area form_row(Form *form, const char *name);
// Each returns whether the user changed the value. `id` tells rows of one name apart.
bool form_number(Form *form, const char *name, int id, float *value, float per_unit);
bool form_vec3(Form *form, const char *name, int id, PwVec3 *value, float per_unit);
bool form_color(Form *form, const char *name, int id, PwVec3 *value);
void form_object(Form *form);

#endif
