#include "export/parts.h"

#include "export/stills.h"
#include "export/studio.h"
#include "ui/panels/panels.h"

#include <string.h>

// A page that asks a question with its step out of sight may have good reason to.
static bool withholds_step(const Ui *ui) {
  const Reader *reader = &ui->reader;
  return reader->lesson && reader_page(reader)->question.kind != ASK_NOTHING && !reader->answered &&
         !(ui->info_panel && ui->tab == TAB_STEP);
}

static void write_image_attributes(FILE *out, const Canvas *canvas, const Color *base) {
  Bytes png = base ? still_over(canvas, base) : still_of(canvas);
  html(out, " width=\"%d\" height=\"%d\"", canvas->size.width, canvas->size.height);
  html_png_source(out, png);
  free(png.data);
}

static void write_description(FILE *out, const Ui *ui) {
  const Session *session = &ui->session;
  PwSize size = session->frame->scene->size;
  Sentence sentence;
  const char *title = headline(ui, &sentence);
  if (session->comparand.on) {
    html(out, "%s", sentence.text);
    return;
  }
  html(out, "%s: ", stage_titles[session->stage]);
  if (ui->views.grid_cell > 0)
    html(out, "an image of %d by %d pixels.", size.width, size.height);
  else
    html(out, "the scene and its camera, seen from outside.");
  if (session->selection.has_pixel)
    html(out, " Pixel (%d, %d) is marked.", session->selection.pixel.x, session->selection.pixel.y);
  if (ui->info_panel && !withholds_step(ui))
    html(out, " %s. %s", title, sentence.text);
}

void write_picture_attributes(FILE *out, Ui *ui, const Color *base) {
  studio_draw_picture(ui);
  html(out, " alt=\"");
  write_description(out, ui);
  html(out, "\"");
  write_image_attributes(out, &ui->gui.canvas, base);
}

// The symbol that ties a line to the picture.
static void write_key(FILE *out, const Ui *ui, const PwFormulaLine *line) {
  Color color = line->has_color ? color_of_light(line->color, ui->session.frame->scene->encoding)
                                : ui->gui.theme->roles[line->role];
  const char *symbol = line->role == PW_ROLE_ACCEPTED ? "✓" : "●";
  symbol = line->role == PW_ROLE_REJECTED ? "✗" : symbol;
  if (line->has_color || line->role != PW_ROLE_GUIDE)
    html(out, "<span class=\"%s\" style=\"color:%s\" aria-hidden=\"true\">%s</span>",
         line->has_color ? "key swatch" : "key", pw_text("#%06x", color & 0xFFFFFF).text,
         line->has_color ? "" : symbol);
}

static void write_matrix(FILE *out, const PwFormulaLine *line) {
  html(out, "<table class=\"matrix\">");
  for (int row = 0; row < line->matrix_size; row++) {
    html(out, "<tr>");
    for (int column = 0; column < line->matrix_size; column++)
      html(out, "<td>%s</td>", pw_entry_text(&line->matrix, row, column).text);
    html(out, "</tr>");
  }
  html(out, "</table>");
}

// It is folded away where the window has it out of sight.
static void write_step(FILE *out, const Ui *ui) {
  const ShownStep *step = ui->session.comparand.on ? NULL : session_step(&ui->session);
  Sentence sentence;
  const char *title = headline(ui, &sentence);
  html(out, "<details class=\"step\"%s><summary>%s</summary>\n<p>%s</p>\n",
       ui->info_panel && ui->tab == TAB_STEP ? " open" : "", title, sentence.text);
  for (int i = 0; step && i < step->explanation.line_count; i++) {
    const PwFormulaLine *line = &step->explanation.lines[i];
    html(out, "<div class=\"formula\">");
    write_key(out, ui, line);
    html(out, "%s", line->text);
    if (line->matrix_size > 0)
      write_matrix(out, line);
    html(out, "</div>\n");
  }
  html(out, "</details>\n");
}

static void write_history_of(FILE *out, const Ui *ui, Stage stage) {
  const History *history = &ui->history;
  bool begun = false;
  for (size_t i = 0; i < history->lines.count; i++) {
    const HistoryLine *line = &history->lines.items[i];
    if (line->stage != stage)
      continue;
    if (!begun)
      html(out, "<details%s><summary>%s</summary>\n", stage == ui->session.stage ? " open" : "",
           stage_titles[stage]);
    begun = true;
    html(out,
         "<p class=\"listed\" style=\"--depth:%d\"><strong class=\"%s\">%s</strong><br>%s</p>\n",
         pw_min_int(line->indent, 4), line->is_rejection ? "wrong" : "", line->title,
         line->sentence);
  }
  if (begun)
    html(out, "</details>\n");
}

static void write_history(FILE *out, Ui *ui) {
  const Selection *selection = &ui->session.selection;
  studio_find_history(ui);
  html(out, "<div class=\"history\">");
  if (selection->has_pixel)
    html(out, "<h3>The history of pixel (%d, %d)</h3>\n", selection->pixel.x, selection->pixel.y);
  if (selection->primitive != PW_NO_PRIMITIVE)
    html(out, "<p>%s</p>\n", ui->history.fate.text);
  for (size_t i = 0; i < ui->history.fragments.count; i++)
    html(out, "<p>%s.</p>\n", ui->history.fragments.items[i].title);
  for (Stage stage = 0; stage < MOST_STAGES; stage++)
    write_history_of(out, ui, stage);
  html(out, "</div>\n");
}

static void write_buffer(FILE *out, Ui *ui) {
  studio_draw_buffer_tab(ui);
  html(out, "<img class=\"buffer\" alt=\"The buffer:");
  for (size_t i = 0; i < ui->gui.placed.count; i++) {
    const PlacedText *placed = &ui->gui.placed.items[i];
    if (!pw_rect_is_empty(
            pw_rect_overlap(placed->clip, canvas_pixels_of(&ui->gui.canvas, placed->ink))))
      html(out, " %s", placed->text.text);
  }
  html(out, "\"");
  write_image_attributes(out, &ui->gui.canvas, NULL);
  html(out, ">\n");
}

void write_panel(FILE *out, Ui *ui) {
  const Selection *selection = &ui->session.selection;
  if (ui->tab == TAB_HISTORY && (selection->has_pixel || selection->primitive != PW_NO_PRIMITIVE))
    write_history(out, ui);
  if (ui->tab == TAB_BUFFER)
    write_buffer(out, ui);
  if (!withholds_step(ui))
    write_step(out, ui);
}

void write_solution(FILE *out, const Reader *reader) {
  const Question *question = &reader_page(reader)->question;
  const Solution *solution = &reader->solution;
  html(out, "<p class=\"solution\"><strong>Answer: ");
  if (question->kind == ASK_CHOICE)
    html(out, "%s. %s", pw_text("%c", 'A' + solution->choice).text,
         question->choices[solution->choice].name);
  else
    html(out, "%s", solution->text.text);
  html(out, "</strong>");
  if (question->kind != ASK_CHOICE && question->within > 0)
    html(out, " (to within %s)", pw_number_text(question->within).text);
  else if (question->kind != ASK_CHOICE && question->within < 0 && solution->value.count > 0 &&
           !solution->value.whole)
    html(out, " (to within %s or 0.01)", "2%");
  html(out, "</p>\n");
  html_prose(out, &reader->because);
}
