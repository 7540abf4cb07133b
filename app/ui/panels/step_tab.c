// The panel on the right, and its first tab: this step's sentence and numbers.
#include "ui/actions.h"
#include "ui/panels/panels.h"

#include <stdio.h>
#include <string.h>

Style reading_style(const Ui *ui, Typeface face, float size, Color color) {
  return (Style){face, roundf(size * ui->gui.reading), color};
}

void column_text(Ui *ui, Area *column, Style style, const char *text, float gap) {
  cut_top(column, gui_paragraph(&ui->gui, *column, style, text) + gap);
}

static const char *no_step_reason(const Ui *ui) {
  const Frame *frame = ui->session.frame;
  if (!frame || !frame->steps[ui->session.stage].ready)
    return ui->stopped ? "This stage was stopped before it was finished."
                       : "The steps of this stage are still being counted.";
  if (frame->eye.face_count == 0)
    return "The scene has no objects, so this stage has nothing to do.";
  return frame->clipped.face_count == 0
             ? "Everything was culled or clipped, so this stage has nothing to do. Press 3 to see "
               "why."
             : "No pixel is covered, so this stage has nothing to do. Press 4 to see why.";
}

const char *headline(const Ui *ui, Sentence *sentence) {
  const Session *session = &ui->session;
  const ShownStep *step = session_step(session);
  const Option *option = option_at(session->comparand.option);
  *sentence = (Sentence){""};
  if (ui_practising(ui)) {
    const Attempt *attempt = ui->practice.shown;
    if (attempt && attempt->verdict.mistake)
      pw_append_text(sentence->text, sizeof sentence->text, attempt->verdict.mistake->diagnosis);
    return attempt && attempt->exercise ? attempt->exercise->title : "Exercise";
  }
  if (!session->comparand.on || !session->frame) {
    pw_append_text(sentence->text, sizeof sentence->text,
                   step ? step->explanation.sentence : no_step_reason(ui));
    return step ? step->explanation.title : "Nothing to show";
  }
  snprintf(sentence->text, sizeof sentence->text,
           "The same scene twice, with only %s changed: %s against %s.", option->key,
           options_get(&session->frame->options, session->comparand.option).text,
           session->comparand.value.text);
  return option->about;
}

// The symbol before a line, which ties it to the picture without relying on colour alone.
static void draw_key(Ui *ui, const PwFormulaLine *line, PwVec2 centre, float size) {
  Canvas *canvas = &ui->gui.canvas;
  const Theme *theme = ui->gui.theme;
  if (line->has_color)
    canvas_round(canvas, area_around(centre, size, size), 2,
                 color_of_light(line->color, ui->session.frame->scene->encoding), theme->muted);
  else if (line->role == PW_ROLE_ACCEPTED || line->role == PW_ROLE_REJECTED)
    draw_icon(canvas, line->role == PW_ROLE_ACCEPTED ? ICON_TICK : ICON_CROSS, centre, size * 0.38F,
              theme->roles[line->role]);
  else if (line->role != PW_ROLE_GUIDE)
    canvas_disc(canvas, centre, size * 0.38F, theme->roles[line->role]);
}

static void draw_matrix(Ui *ui, Area *column, const PwFormulaLine *line, Style style) {
  Gui *gui = &ui->gui;
  int size = line->matrix_size;
  int longest = 3;
  for (int i = 0; i < size * size; i++)
    longest =
        pw_max_int(longest, (int)strlen(pw_entry_text(&line->matrix, i / size, i % size).text));
  float characters = (float)size * ((float)longest + 1.2F);
  style.size = pw_min(style.size, floorf((column->width - 14) / (0.63F * characters)));
  float pitch = roundf(style.size * 1.3F);
  Area block = cut_top(column, pitch * (float)size + 4);
  block.width = 0.63F * characters * style.size + 10;
  for (int side = 0; side < 2; side++) {
    float x = side ? area_right(block) - 1.5F : block.x;
    canvas_fill(&gui->canvas, (Area){x, block.y, 1.5F, block.height}, gui->theme->muted);
    canvas_fill(&gui->canvas, (Area){x - 3.5F * (float)side, block.y, 5, 1.5F}, gui->theme->muted);
    canvas_fill(&gui->canvas, (Area){x - 3.5F * (float)side, area_bottom(block) - 1.5F, 5, 1.5F},
                gui->theme->muted);
  }
  float width = (block.width - 10) / (float)size;
  for (int row = 0; row < size; row++)
    for (int k = 0; k < size; k++) {
      PwText entry = pw_entry_text(&line->matrix, row, k);
      style.color = strcmp(entry.text, "0") == 0 ? gui->theme->faint : gui->theme->ink;
      gui_label(gui,
                (Area){block.x + (float)k * width, block.y + 2 + (float)row * pitch, width, pitch},
                style, ALIGN_RIGHT, entry.text);
    }
  cut_top(column, 6);
}

static void draw_formula(Ui *ui, Area *column, const PwExplanation *explanation) {
  const Theme *theme = ui->gui.theme;
  Style style = reading_style(ui, FACE_MONO, 13, theme->ink);
  cut_left(column, style.size + 4);
  for (int i = 0; i < explanation->line_count; i++) {
    const PwFormulaLine *line = &explanation->lines[i];
    draw_key(ui, line, (PwVec2){column->x - style.size / 2 - 4, column->y + 0.7F * style.size},
             style.size - 1);
    style.color = line->matrix_size > 0 ? theme->muted : theme->ink;
    column_text(ui, column, style, line->text, 2);
    if (line->matrix_size > 0)
      draw_matrix(ui, column, line, style);
  }
}

// The source gets what the explanation leaves, in coarse steps so that it seldom moves.
static void draw_step_tab(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  const ShownStep *step = session_step(&ui->session);
  if (!step || ui->session.comparand.on) {
    Sentence sentence;
    column_text(ui, &area, reading_style(ui, FACE_BOLD, 19, gui->theme->ink),
                headline(ui, &sentence), 3);
    column_text(ui, &area, reading_style(ui, FACE_TEXT, 15, gui->theme->ink), sentence.text, 0);
    return;
  }

  float before = (float)ui->step_scroll.content;
  Area upper =
      cut_top(&area, pw_clamp(60 * ceilf((before + 4) / 60), 0.36F * area.height,
                              area.height - pw_min(118 * gui->reading, 0.3F * area.height)));
  Scrolled scrolled = gui_scroll_begin(gui, upper, &ui->step_scroll);
  Area column = scrolled_column(scrolled);
  column_text(ui, &column, reading_style(ui, FACE_BOLD, 19, gui->theme->ink),
              step->explanation.title, 3);
  column_text(ui, &column, reading_style(ui, FACE_TEXT, 15, gui->theme->ink),
              step->explanation.sentence, 10);
  draw_formula(ui, &column, &step->explanation);
  gui_scroll_end(gui, scrolled, column_used(scrolled, column));
  gui->again = gui->again || fabs(ui->step_scroll.content - before) > 1;
  cut_top(&area, 4);
  canvas_fill(&gui->canvas, cut_top(&area, 1), gui->theme->border);
  draw_source(ui, area, step);
}

void draw_info_panel(Ui *ui, Area area) {
  bool roomy = area.width >= 385;
  const char *const tabs[] = {roomy ? "This step" : "Step", roomy ? "Pixel history" : "History",
                              "Buffer", "Exercise", NULL};
  static void (*const draw[])(Ui *, Area) = {draw_step_tab, draw_history_tab, draw_buffer_tab,
                                             draw_exercise_tab};
  Gui *gui = &ui->gui;
  gui_card(gui, area);
  area = area_inset(area, 6, 8);
  cut_left(&area, 8);
  Area head = cut_top(&area, 28);
  if (gui_icon_button(gui, area_inset(cut_right(&head, 28), 2, 2), ICON_RIGHT, BUTTON_PLAIN,
                      "Fold this panel away (I)"))
    run_action(ui, ACTION_INFO_PANEL);
  ui->tab = (InfoTab)gui_tabs(gui, head, tabs, (int)ui->tab);
  cut_top(&area, 10);
  if (ui->session.frame)
    draw[ui->tab](ui, area);
}
