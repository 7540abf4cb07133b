// The panel on the left: a page's words, its question, and the way on.
#include "ui/lesson/lessons.h"
#include "ui/panels/panels.h"

#include <string.h>

// The page is laid out unseen, at smaller and smaller sizes, until it fits. Then it is drawn.
typedef struct {
  Ui *ui;
  Area column;
  float size;
  bool seen;
} Sheet;

static Style sheet_style(const Sheet *sheet, Typeface face, float scale, Color color) {
  return (Style){face, roundf(sheet->size * scale), color};
}

static void write_line(Sheet *sheet, Typeface face, float scale, Color color, const char *text) {
  column_text(sheet->ui, &sheet->column, sheet_style(sheet, face, scale, color), text,
              0.3F * sheet->size);
}

static void write_prose(Sheet *sheet, const Prose *prose) {
  Gui *gui = &sheet->ui->gui;
  column_prose(gui, &sheet->column, prose, sheet->size, gui->theme->ink);
}

// A button whose label may take several lines.
static bool offer(Sheet *sheet, const char *label, int number) {
  Gui *gui = &sheet->ui->gui;
  Style style = sheet_style(sheet, FACE_TEXT, 0.95F, gui->theme->ink);
  Area box = cut_top(&sheet->column,
                     gui_paragraph_height(gui, sheet->column.width - 16, style, label) + 8);
  cut_top(&sheet->column, 5);
  Touch touch = sheet->seen ? gui_touch(gui, widget_id("offer", number), box) : (Touch){0};
  canvas_round(&gui->canvas, box, 6, touch.hover ? gui->theme->accent_tint : gui->theme->card,
               gui->theme->faint);
  gui_paragraph(gui, area_inset(box, 8, 4), style, label);
  gui->again = gui->again || touch.clicked;
  return touch.clicked;
}

static void ask_for_value(Sheet *sheet) {
  Gui *gui = &sheet->ui->gui;
  WidgetId id = widget_id("guess", 0);
  if (gui->entry.owner != id) {
    if (offer(sheet, "Type your guess (Enter)", -1))
      gui_entry_begin(gui, id, "");
    return;
  }
  Area box = cut_top(&sheet->column, roundf(1.33F * sheet->size) + 8);
  cut_top(&sheet->column, 5);
  gui_entry_draw(gui, box);
  if (sheet->seen && gui->entry.committed) {
    reader_answer(&sheet->ui->reader, gui->entry.text[0] ? gui->entry.text : NULL);
    gui->entry.owner = 0;
    gui->again = true;
  }
}

static void write_asking(Sheet *sheet) {
  Reader *reader = &sheet->ui->reader;
  const Question *question = &reader_page(reader)->question;
  for (int i = 0; i < question->choice_count; i++)
    if (offer(sheet, pw_text("%c.  %s", 'A' + i, question->choices[i].name).text, i))
      reader_answer(reader, question->choices[i].name);
  Gui *gui = &sheet->ui->gui;
  if (sheet->ui->views.still || question->kind == ASK_CHOICE)
    return;
  if (question->kind == ASK_VALUE || gui->entry.owner == widget_id("guess", 0))
    ask_for_value(sheet);
  else
    write_line(sheet, FACE_TEXT, 0.9F, gui->theme->muted, "Click it, or press Enter to type it.");
  if (reader->numbers_wanted > 0)
    write_line(sheet, FACE_TEXT, 0.9F, gui->theme->roles[PW_ROLE_REJECTED],
               reader->numbers_wanted == 1
                   ? "Give one number."
                   : pw_text("Give %d numbers, with commas between.", reader->numbers_wanted).text);
}

static void write_answer(Sheet *sheet) {
  const Reader *reader = &sheet->ui->reader;
  const Theme *theme = sheet->ui->gui.theme;
  bool right = reader->has_guess && reader_guessed_right(reader);
  if (reader->has_guess && !right)
    write_line(sheet, FACE_TEXT, 0.9F, theme->roles[PW_ROLE_REJECTED],
               pw_text("You said: %s", reader->guess.text).text);
  char *answer = text_format("%s: %s", right ? "Right" : "Answer", reader->solution.text.text);
  write_line(sheet, FACE_BOLD, 1, right ? theme->roles[PW_ROLE_ACCEPTED] : theme->ink, answer);
  free(answer);
  write_prose(sheet, &reader->because);
}

static void write_question(Sheet *sheet) {
  const Reader *reader = &sheet->ui->reader;
  write_line(sheet, FACE_BOLD, 0.88F, sheet->ui->gui.theme->roles[PW_ROLE_FIRST], "Predict");
  write_prose(sheet, &reader->ask);
  (reader->answered && !reader_is_asking(reader) ? write_answer : write_asking)(sheet);
}

static void write_notes(Sheet *sheet) {
  write_line(sheet, FACE_BOLD, 0.88F, sheet->ui->gui.theme->muted, "For the instructor");
  write_prose(sheet, &sheet->ui->reader.notes);
}

static float measure(Sheet sheet, void (*write)(Sheet *sheet)) {
  Gui *gui = &sheet.ui->gui;
  PwRect clip = gui->canvas.clip;
  bool auditing = gui->auditing;
  float top = sheet.column.y;
  gui->canvas.clip = (PwRect){0};
  gui->auditing = sheet.seen = false;
  write(&sheet);
  gui->canvas.clip = clip;
  gui->auditing = auditing;
  return sheet.column.y - top;
}

static void write_boxed(Sheet *sheet, void (*write)(Sheet *sheet), Color fill) {
  Gui *gui = &sheet->ui->gui;
  Sheet inner = *sheet;
  inner.column = area_inset(sheet->column, 9, 7);
  canvas_round(&gui->canvas, cut_top(&sheet->column, measure(inner, write) + 10), 8, fill,
               gui->theme->border);
  cut_top(&sheet->column, 8);
  if (sheet->seen)
    write(&inner);
}

static void offer_exercise(Sheet *sheet, const char *id) {
  Ui *ui = sheet->ui;
  if (!offer(sheet,
             pw_text(record_has_passed(&ui->home.record, id) ? "Exercise: %s (passed)"
                                                             : "Do the exercise: %s",
                     id)
                 .text,
             -2))
    return;
  char *name = strchr(id, '/') ? path_beside(ui->reader.lesson->path, id) : text_copy(id);
  practice_choose(&ui->practice, (PracticeStart){.exercise = name, .seed = DEFAULT_SEED});
  free(name);
  ui->tab = TAB_EXERCISE;
  ui->info_panel = true;
  ui->views.presenting = false;
}

static void write_page(Sheet *sheet) {
  const Reader *reader = &sheet->ui->reader;
  const LessonPage *page = reader_page(reader);
  const Theme *theme = sheet->ui->gui.theme;
  const Problem *fault = reader->file_fault.text[0] ? &reader->file_fault : &reader->fault;
  write_line(sheet, FACE_BOLD, 1.25F, theme->ink, page->title);
  if (fault == &reader->fault && fault->text[0] && session_is_edited(&sheet->ui->session))
    write_line(
        sheet, FACE_TEXT, 0.85F, theme->muted,
        "Your edit has taken away the step that this page is about. Ctrl+R puts the scene back.");
  else if (fault->text[0])
    write_line(sheet, FACE_TEXT, 0.85F, theme->roles[PW_ROLE_REJECTED], fault->text);
  write_prose(sheet, &reader->text);
  if (page->question.kind != ASK_NOTHING && reader->beat >= page->view.step.count - 1)
    write_boxed(sheet, write_question, theme->warning_tint);
  if (page->exercise)
    offer_exercise(sheet, page->exercise);
  if (sheet->ui->notes && reader->notes.count > 0)
    write_boxed(sheet, write_notes, theme->pane);
}

static void draw_head(Ui *ui, Area *area) {
  Gui *gui = &ui->gui;
  const Reader *reader = &ui->reader;
  Area row = cut_top(area, 26);
  if (!ui->views.presenting && gui_icon_button(gui, area_inset(cut_right(&row, 26), 1, 1),
                                               ICON_LEFT, BUTTON_PLAIN, "Fold this panel away (L)"))
    run_action(ui, ACTION_LESSON_PANEL);
  cut_right(&row, 4);
  if (!ui->views.presenting &&
      gui_button(gui, area_inset(cut_right(&row, gui_button_width(gui, "Course")), 0, 1), "Course",
                 BUTTON_PLAIN, "All the lessons (H)"))
    run_action(ui, ACTION_COURSE);
  cut_right(&row, 4);
  Style style = {FACE_BOLD, ui->views.presenting ? 16 : 12, gui->theme->accent};
  float height = gui_paragraph_height(gui, row.width, style, reader->lesson->title);
  if (height <= row.height + 8)
    gui_paragraph(gui, area_around(area_centre(row), row.width, height), style,
                  reader->lesson->title);
  else
    gui_name(gui, row, style, ALIGN_LEFT, reader->lesson->title);
  cut_top(area, 2);

  // A bar for each page, which leads to it.
  row = cut_top(area, 16);
  float pitch = row.width / (float)reader->lesson->pages.count;
  for (size_t i = 0; i < reader->lesson->pages.count; i++) {
    Area bar = cut_left(&row, pitch);
    Touch touch = gui_touch(gui, widget_id("page", (int)i), bar);
    canvas_round(
        &gui->canvas,
        area_inset(bar, pw_min(1.5F, pitch / 4), touch.hover || i == reader->page ? 4.5F : 6), 2,
        i <= reader->page ? gui->theme->accent : gui->theme->border, CLEAR);
    gui->tip = touch.hover ? reader->lesson->pages.items[i].title : gui->tip;
    if (touch.clicked) {
      reader_turn_to(&ui->reader, i);
      gui->again = true;
    }
  }
  cut_top(area, 4);
}

static const char *way_on(const Reader *reader) {
  if (reader_is_asking(reader))
    return "Show the answer";
  if (reader->beat + 1 < page_beats(reader_page(reader)))
    return "Next step";
  return reader->page + 1 < reader->lesson->pages.count ? "Next page" : "Finish";
}

static void draw_foot(Ui *ui, Area *area) {
  Gui *gui = &ui->gui;
  const Reader *reader = &ui->reader;
  int stops = reader_page(reader)->view.step.count;
  Area row = cut_bottom(area, ui->views.still ? 0 : 30);
  Area above = cut_bottom(area, 28);
  if (reader->notes.count > 0 && !ui->views.presenting &&
      gui_button(gui, area_inset(cut_right(&above, gui_button_width(gui, "Notes")), 0, 3), "Notes",
                 ui->notes ? BUTTON_ON : BUTTON_PLAIN, "Notes for the instructor (O)"))
    run_action(ui, ACTION_NOTES);
  PwText page = pw_text("Page %zu of %zu", reader->page + 1, reader->lesson->pages.count);
  gui_name(
      gui, above, (Style){FACE_TEXT, 13, gui->theme->muted}, ALIGN_LEFT,
      stops > 1
          ? pw_text("%s, step %d of %d", page.text, pw_min_int(reader->beat + 1, stops), stops).text
          : page.text);
  if (ui->views.still)
    return;

  if (gui_button(gui, cut_left(&row, 0.33F * row.width), "Back", BUTTON_PLAIN, "Page Up"))
    run_action(ui, ACTION_PREVIOUS_PAGE);
  cut_left(&row, 7);
  if (gui_button(gui, row, way_on(reader), BUTTON_PRIMARY, "Page Down"))
    run_action(ui, ACTION_NEXT_PAGE);
}

void draw_lesson_panel(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  gui_card(gui, area);
  area = area_inset(area, 12, 9);
  draw_head(ui, &area);
  draw_foot(ui, &area);
  area.width += 9; // for the scroll bar, which is seldom needed
  ui->lesson_room = area.height;
  Scrolled scrolled = gui_scroll_begin(gui, area, &ui->lesson_scroll);
  float largest = roundf((ui->views.presenting ? 16.5F : 16) * gui->reading);
  Sheet sheet = {ui, scrolled_column(scrolled), largest, true};
  while (sheet.size > 0.78F * largest && measure(sheet, write_page) > ui->lesson_room)
    sheet.size -= 1;
  write_page(&sheet);
  gui_scroll_end(gui, scrolled, column_used(scrolled, sheet.column));
}
