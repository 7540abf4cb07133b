// The Exercise tab: a list to choose from, and then the verdict and its cases.
#include "ui/panels/panels.h"

#include <string.h>

const Catalogue *ui_catalogue(Ui *ui) {
  Problem problem;
  if (!ui->catalogue_tried && !catalogue_load(&ui->catalogue, &problem))
    session_notify(&ui->session, "%s", problem.text);
  ui->catalogue_tried = true;
  return &ui->catalogue;
}

void column_code(Ui *ui, Area *column, Style style, const char *text) {
  float advance = gui_width(&ui->gui, style, " ");
  while (*text) {
    size_t indent = strspn(text, " ");
    size_t length = strcspn(text + indent, "\n");
    char *line = text_format("%.*s", (int)length, text + indent);
    Area box = *column;
    cut_left(&box, pw_min((float)indent * advance, box.width / 2));
    if (gui_width(&ui->gui, style, line) > box.width)
      cut_top(column, gui_paragraph(&ui->gui, box, style, line));
    else
      gui_label(&ui->gui,
                (Area){box.x, cut_top(column, 1.35F * style.size).y, box.width, 1.35F * style.size},
                style, ALIGN_LEFT, line);
    free(line);
    text += indent + length + (text[indent + length] == '\n');
  }
}

// A row that lights up under the mouse. Returns whether it was clicked.
static bool touch_row(Gui *gui, Area row, WidgetId id, bool current) {
  Touch touch = gui_touch(gui, id, row);
  if (touch.hover || current)
    canvas_round(&gui->canvas, row, 5, current ? gui->theme->highlight : gui->theme->hover, CLEAR);
  gui->again = gui->again || touch.clicked;
  return touch.clicked;
}

static void draw_choices(Ui *ui, Area *column) {
  static const char *const levels[] = {"easy", "medium", "hard"};
  Gui *gui = &ui->gui;
  const Catalogue *catalogue = ui_catalogue(ui);
  Style style = reading_style(ui, FACE_TEXT, 14, gui->theme->ink);
  for (size_t i = 0; i < catalogue->count; i++) {
    const Exercise *exercise = catalogue->items[i];
    if (i == 0 || catalogue->items[i - 1]->stage != exercise->stage)
      gui_label(gui, cut_top(column, 2 * style.size),
                reading_style(ui, FACE_BOLD, 14, gui->theme->accent), ALIGN_LEFT,
                stage_titles[exercise->stage]);
    Area row = cut_top(column, 1.65F * style.size);
    if (touch_row(gui, row, widget_id("exercise", (int)i), false)) {
      practice_choose(&ui->practice,
                      (PracticeStart){.exercise = exercise->id, .seed = DEFAULT_SEED});
      ui->exercise_scroll.offset = 0;
    }
    row = area_inset(row, 6, 0);
    gui_label(gui, cut_right(&row, 52), (Style){FACE_TEXT, 12, gui->theme->muted}, ALIGN_RIGHT,
              levels[exercise->level - 1]);
    gui_name(gui, row, style, ALIGN_LEFT, exercise->title);
  }
}

static void draw_cases(Ui *ui, Area *column, const Verdict *verdict) {
  Gui *gui = &ui->gui;
  Style style = reading_style(ui, FACE_TEXT, 13, gui->theme->ink);
  for (size_t i = 0; i < verdict->exam->cases.count; i++) {
    const char *name = verdict->exam->cases.items[i].name;
    float indent = 2 * style.size;
    Area row = cut_top(column, gui_paragraph_height(gui, column->width - indent, style, name) + 4);
    bool passed = verdict->cases[i].status == STATUS_PASSED;
    if (touch_row(gui, row, widget_id("case", (int)i), i == ui->practice.case_index))
      practice_show_case(&ui->practice, i);
    Area sign = cut_left(&row, indent);
    draw_icon(&gui->canvas, passed ? ICON_TICK : ICON_CROSS,
              point_moved(area_centre(cut_top(&sign, 1.35F * style.size)), 0, 2),
              0.32F * style.size,
              passed ? gui->theme->accent : gui->theme->roles[PW_ROLE_REJECTED]);
    gui_paragraph(gui, area_inset(row, 0, 2), style, name);
  }
}

static void offer_starter(Ui *ui, Area *column, const Attempt *attempt) {
  Problem problem;
  if (!gui_button(&ui->gui, cut_top(column, 30), "Write the starter", BUTTON_PRIMARY, NULL))
    return;
  ui->practice.wanted = exercise_start(attempt->exercise, attempt->path, false, &problem);
  if (ui->practice.wanted)
    tell_of_file(ui, "Now edit and save", attempt->path);
  else
    session_notify(&ui->session, "%s", problem.text);
  ui->gui.again = true;
}

static void draw_verdict(Ui *ui, Area *column, const Attempt *attempt) {
  static const char *const phrases[STATUS_COUNT] = {"Passed",
                                                    "Not right yet",
                                                    "It ran out of time",
                                                    "It crashed",
                                                    "It does not compile",
                                                    "Not started",
                                                    "It could not be checked"};
  const Theme *theme = ui->gui.theme;
  const Verdict *verdict = &attempt->verdict;
  Style text = reading_style(ui, FACE_TEXT, 14, theme->ink);
  bool faulty = verdict->status != STATUS_PASSED && verdict->status != STATUS_MISSING;
  PwText score = pw_text(": %g of 100", marked_score(&(Marked){*verdict, 100, attempt->path}));
  column_text(ui, column, reading_style(ui, FACE_BOLD, 19, theme->ink), attempt->exercise->title,
              3);
  column_text(
      ui, column,
      reading_style(ui, FACE_BOLD, 15, faulty ? theme->roles[PW_ROLE_REJECTED] : theme->accent),
      pw_text("%s%s", phrases[verdict->status], verdict->cases ? score.text : "").text, 6);
  if (verdict->status == STATUS_MISSING)
    offer_starter(ui, column, attempt);
  if (verdict->mistake) {
    column_text(ui, column, reading_style(ui, FACE_BOLD, 14, theme->ink),
                pw_text("A known mistake. %s.", verdict->mistake->title).text, 0);
    column_text(ui, column, text, verdict->mistake->diagnosis, 8);
  }
  if (verdict->unattempted)
    column_text(
        ui, column, text,
        "This is the starter, or it gives every call the same outputs. Edit the file and save it.",
        8);
  if (verdict->cases)
    draw_cases(ui, column, verdict);
}

void draw_exercise_tab(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  Practice *practice = &ui->practice;
  if (practice->name) {
    Area row = cut_top(&area, 26);
    cut_top(&area, 8);
    cut_right(&row, 10);
    bool leave = gui_button(gui, cut_right(&row, gui_button_width(gui, "All exercises")),
                            "All exercises", BUTTON_PLAIN, NULL);
    char *name = text_printable(path_name(practice->path), strlen(path_name(practice->path)));
    gui_name(gui, row, (Style){FACE_TEXT, 13, gui->theme->muted}, ALIGN_LEFT,
             practice->running ? "Checking…" : name);
    free(name);
    if (leave)
      practice_choose(practice, (PracticeStart){.exercise = NULL});
    gui->again = gui->again || leave;
  }
  Scrolled scrolled = gui_scroll_begin(gui, area, &ui->exercise_scroll);
  Area column = scrolled_column(scrolled);
  if (!practice->name)
    draw_choices(ui, &column);
  else if (practice->shown && practice->shown->exam)
    draw_verdict(ui, &column, practice->shown);
  gui_scroll_end(gui, scrolled, column_used(scrolled, column));
}
