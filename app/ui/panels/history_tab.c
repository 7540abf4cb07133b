// The selected pixel's whole story. Each line leads to its step.
#include "ui/panels/panels.h"

#include <string.h>

enum { MOST_LINES_A_STAGE = 300, MOST_RAYS = 1024 };

typedef struct {
  StepVisitor visitor;
  History *history;
  const Frame *frame;
  PwExplanation explanation;
  int depths[MOST_RAYS]; // by tree node
  int indent, lines;
} Collector;

// One line for the summary. A fragment that passed may still have lost the pixel later.
static void note_fragment(Collector *collector, const PwStep *step) {
  History *history = collector->history;
  bool passed = pw_get_flag(step, "passed");
  const PwValue *share =
      pw_step_find(step, "share") ? pw_get(step, "share") : pw_step_find(step, "opacity");
  PwText outcome = share ? pw_text("blends at %s", pw_value_text(share).text) : pw_text("wins");
  for (size_t i = 0; passed && !share && i < history->fragments.count; i++)
    if (!history->fragments.items[i].is_rejection) {
      history->fragments.items[i].is_rejection = true;
      *strstr(history->fragments.items[i].title, "wins") = '\0';
      pw_append_text(history->fragments.items[i].title, sizeof history->fragments.items[i].title,
                     "is drawn over");
    }
  HistoryLine line = {.stage = STAGE_RASTERIZATION, .step = step->number, .is_rejection = !passed};
  pw_append_text(line.title, sizeof line.title,
                 pw_text("Primitive %d, at depth %.4f, %s", step->subject.primitive,
                         pw_get_number(step, "depth"), passed ? outcome.text : "is behind")
                     .text);
  LIST_ADD(history->fragments, line);
}

static bool collect(StepVisitor *self, Stage stage, const PwStep *step) {
  Collector *collector = (Collector *)self;
  if (!history_is_headline(collector->frame, stage, step))
    return true;
  if (history_is_fragment(stage, step))
    note_fragment(collector, step);
  const PwExplanation *explanation = &collector->explanation;
  pw_explain(step, &collector->explanation);
  // A step about a node of a tree is indented to that node's depth.
  for (size_t i = 0; i < explanation->marks.count; i++) {
    const PwMark *mark = &explanation->marks.items[i];
    if (mark->kind == PW_MARK_NODE && mark->id < MOST_RAYS)
      collector->indent = collector->depths[mark->id] =
          mark->parent > 0 ? collector->depths[mark->parent] + 1 : 0;
  }
  HistoryLine line = {.stage = stage,
                      .step = step->number,
                      .indent = collector->indent,
                      .is_rejection = pw_step_is_rejection(step)};
  pw_append_text(line.title, sizeof line.title, explanation->title);
  pw_append_text(line.sentence, sizeof line.sentence, explanation->sentence);
  for (int i = 0; i < explanation->line_count; i++)
    if (explanation->lines[i].has_color) {
      line.has_color = true;
      line.color = explanation->lines[i].color;
    }
  LIST_ADD(collector->history->lines, line);
  return ++collector->lines < MOST_LINES_A_STAGE;
}

static void refresh(Ui *ui) {
  const Session *session = &ui->session;
  const Selection *selection = &session->selection;
  History *history = &ui->history;
  unsigned stages = 0;
  for (Stage stage = 0; stage < session_stage_count(&ui->session); stage++)
    stages |= (unsigned)session->frame->steps[stage].ready << stage;
  bool same_frame = history->frame_serial == session->result->serial;
  bool same_selection = history->selection_serial == selection->serial;
  // After an edit the old lines stay up for the moment that the new ones take.
  if (same_selection && ((same_frame && history->stages == stages) ||
                         (!same_frame && stages + 1 != 1U << session_stage_count(session) &&
                          !is_worth_reporting(worker_progress(&ui->session.worker)))))
    return;
  if (!same_selection)
    ui->history_scroll.offset = 0;
  history->frame_serial = session->result->serial;
  history->selection_serial = selection->serial;
  history->stages = stages;
  history->lines.count = history->fragments.count = 0;
  if (selection->primitive != PW_NO_PRIMITIVE)
    history->fate = describe_fate(session->frame, selection->primitive);
  Collector collector = {.visitor = {collect}, .history = history, .frame = session->frame};
  for (Stage stage = 0; selection->has_pixel && stage < session_stage_count(&ui->session);
       stage++) {
    collector.lines = 0;
    if (stages & 1U << stage)
      history_visit(session->frame, stage, selection->pixel, &collector.visitor);
  }
  pw_explanation_destroy(&collector.explanation);
}

static void go_to(Ui *ui, Stage stage, Move move) {
  session_choose_stage(&ui->session, stage);
  session_move(&ui->session, move);
}

static void draw_line(Ui *ui, Area *column, const HistoryLine *line, int number) {
  Gui *gui = &ui->gui;
  const Theme *theme = gui->theme;
  const ShownStep *step = session_step(&ui->session);
  Style title = reading_style(ui, FACE_BOLD, 13,
                              line->is_rejection ? theme->roles[PW_ROLE_REJECTED] : theme->ink);
  Style sentence = reading_style(ui, FACE_TEXT, 13, theme->muted);
  float indent = title.size + 8 + pw_min((float)line->indent * 12, column->width / 4);
  Area row =
      cut_top(column, gui_paragraph_height(gui, column->width - indent, title, line->title) +
                          (line->sentence[0] ? gui_paragraph_height(gui, column->width - indent,
                                                                    sentence, line->sentence)
                                             : 0) +
                          6);
  Touch touch = gui_touch(gui, widget_id("history", number), row);
  bool current = step && line->stage == ui->session.stage && line->step == step->number;
  if (current || touch.hover)
    canvas_round(&gui->canvas, row, 5, current ? theme->highlight : theme->hover, CLEAR);
  if (touch.clicked)
    go_to(ui, line->stage, (Move){.kind = MOVE_TO_STEP, .amount = (int64_t)line->step});
  for (int depth = 0; depth < line->indent && 12.0F * (float)(depth + 1) <= column->width / 4;
       depth++)
    canvas_fill(&gui->canvas, (Area){row.x + 8 + 12 * (float)depth, row.y, 1.5F, row.height},
                theme->border);
  cut_left(&row, indent);
  cut_top(&row, 3);
  PwVec2 key = {row.x - title.size / 2 - 4, row.y + 0.7F * title.size};
  if (line->is_rejection)
    draw_icon(&gui->canvas, ICON_CROSS, key, title.size / 3, title.color);
  else if (line->has_color)
    canvas_round(&gui->canvas, area_around(key, title.size - 1, title.size - 1), 2,
                 color_of_light(line->color, ui->session.frame->scene->encoding), theme->muted);
  else
    canvas_disc(&gui->canvas, key, 2.5F, theme->faint);
  column_text(ui, &row, title, line->title, 0);
  column_text(ui, &row, sentence, line->sentence, 0);
}

// Returns whether the section is open.
static bool draw_section_heading(Ui *ui, Area *column, Stage stage, size_t lines) {
  Gui *gui = &ui->gui;
  History *history = &ui->history;
  Style style = reading_style(ui, FACE_BOLD, 14, gui->theme->accent);
  Area row = cut_top(column, 1.75F * style.size);
  Touch touch = gui_touch(gui, widget_id("history section", (int)stage), row);
  history->open ^= (unsigned)touch.clicked << stage;
  bool open = history->open & 1U << stage;
  if (touch.hover)
    canvas_round(&gui->canvas, row, 5, gui->theme->hover, CLEAR);
  canvas_fill(&gui->canvas, (Area){row.x, row.y, row.width, 1}, gui->theme->border);
  draw_icon(&gui->canvas, open ? ICON_DOWN : ICON_RIGHT,
            area_centre(cut_left(&row, style.size + 6)), 4, style.color);
  gui_label(gui, cut_right(&row, 70), (Style){FACE_TEXT, 12, gui->theme->muted}, ALIGN_RIGHT,
            pw_text("%zu step%s", lines, lines == 1 ? "" : "s").text);
  gui_label(gui, row, style, ALIGN_LEFT, pw_text("%d  %s", stage + 1, stage_titles[stage]).text);
  return open;
}

static void draw_lines(Ui *ui, Area *column) {
  History *history = &ui->history;
  // Choosing a stage opens its section alone. Following a line there leaves the rest as they are.
  if (history->open == 0 ||
      (history->current != ui->session.stage && !(history->open & 1U << ui->session.stage)))
    history->open = 1U << MOST_STAGES | 1U << ui->session.stage;
  history->current = ui->session.stage;
  for (size_t i = 0; i < history->fragments.count; i++)
    draw_line(ui, column, &history->fragments.items[i], -1 - (int)i);
  cut_top(column, 6);
  size_t end = 0;
  for (Stage stage = 0; stage < session_stage_count(&ui->session); stage++) {
    size_t first = end;
    while (end < history->lines.count && history->lines.items[end].stage == stage)
      end++;
    if (!draw_section_heading(ui, column, stage, end - first))
      continue;
    for (size_t i = first; i < end; i++)
      draw_line(ui, column, &history->lines.items[i], (int)i);
    const char *note = history->stages & 1U << stage ? "Nothing covers this pixel."
                       : worker_puts_off(ui->session.frame, stage)
                           ? "Choose this stage to have it traced."
                           : "Not counted yet.";
    if (end == first || end - first == MOST_LINES_A_STAGE)
      column_text(ui, column, reading_style(ui, FACE_TEXT, 13, ui->gui.theme->muted),
                  end == first ? note : "There is more; 'pixelwalk explain' prints it all.", 4);
  }
}

static void draw_pixel_heading(Ui *ui, Area *column) {
  const Frame *frame = ui->session.frame;
  PwPixel pixel = ui->session.selection.pixel;
  Stage stage = frame_final_stage(frame);
  Style style = reading_style(ui, FACE_BOLD, 19, ui->gui.theme->ink);
  Area row = cut_top(column, 1.5F * style.size);
  if (frame->done[stage]) {
    Layer layer = layer_of(frame, stage, main_layer(stage), NULL);
    canvas_round(&ui->gui.canvas, area_inset(cut_right(&row, 2 * style.size), 0, 3), 4,
                 layer_color(&layer, pw_pixel_index(frame->scene->size, pixel), ui->gui.theme),
                 ui->gui.theme->muted);
  }
  gui_name(&ui->gui, row, style, ALIGN_LEFT, pw_text("Pixel (%d, %d)", pixel.x, pixel.y).text);
}

// Any primitive can be asked after by number, which is the way to one that cannot be seen.
static void draw_primitive_field(Ui *ui, Area row) {
  Gui *gui = &ui->gui;
  Session *session = &ui->session;
  float number = (float)session->selection.primitive;
  gui_label(gui, cut_left(&row, 66), gui_control_style(gui), ALIGN_LEFT, "Primitive");
  if (gui_number(gui, cut_left(&row, 76), widget_id("primitive", 0), &number, 1))
    session_select_primitive(session,
                             (int32_t)pw_clamp(number, PW_NO_PRIMITIVE,
                                               (float)(frame_primitive_count(session->frame) - 1)));
  cut_left(&row, 6);
  if (session->selection.primitive != PW_NO_PRIMITIVE &&
      gui_button(gui, cut_left(&row, gui_button_width(gui, "Run to it")), "Run to it", BUTTON_PLAIN,
                 NULL))
    session_move(session, (Move){.kind = MOVE_TO_PRIMITIVE});
  cut_left(&row, 6);
  if ((session->selection.has_pixel || session->selection.primitive != PW_NO_PRIMITIVE) &&
      gui_button(gui, cut_left(&row, gui_button_width(gui, "Clear")), "Clear", BUTTON_PLAIN, NULL))
    session_clear_selection(session);
}

void draw_history_tab(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  const Selection *selection = &ui->session.selection;
  Style style = reading_style(ui, FACE_TEXT, 14, gui->theme->ink);
  draw_primitive_field(ui, cut_top(&area, 26));
  cut_top(&area, 8);
  refresh(ui);
  Scrolled scrolled = gui_scroll_begin(gui, area, &ui->history_scroll);
  Area column = scrolled_column(scrolled);
  if (selection->has_pixel)
    draw_pixel_heading(ui, &column);
  if (selection->primitive != PW_NO_PRIMITIVE) {
    char *text = text_format("%s It is %s.", ui->history.fate.text,
                             describe_primitive(ui->session.frame, selection->primitive).text);
    column_text(ui, &column, style, text, 4);
    free(text);
  }
  style.color = gui->theme->muted;
  if (selection->has_pixel)
    draw_lines(ui, &column);
  else
    column_text(ui, &column, style,
                "Click a pixel of any image for its whole story, from its vertices to its rays. "
                "Click a face in 3D, or type a number above, to learn what became of a primitive.",
                0);
  gui_scroll_end(gui, scrolled, column_used(scrolled, column));
}
