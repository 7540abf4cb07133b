// What takes the picture's place during an exercise: three pictures, and one call in full.
#include "ui/panels/panels.h"

#include <string.h>

enum { VISIBLE_DIFFERENCE = 2 }; // of 255; less is rounding

static bool pixel_differs(const Picture *a, const Picture *b, size_t index) {
  bool differs = false;
  for (size_t i = 3 * index; i < 3 * index + 3; i++)
    differs = differs || abs(a->rgb[i] - b->rgb[i]) >= VISIBLE_DIFFERENCE;
  return differs;
}

// With `other`, the picture is faded, and the pixels in which the two differ stand out.
static void draw_pixels(Gui *gui, Area area, const Picture *picture, const Picture *other) {
  PwSize size = picture->size;
  PwRect rect = canvas_pixels_of(
      &gui->canvas, area_fit(area_inset(area, 5, 5), (float)size.width / (float)size.height));
  PwRect visible = pw_rect_overlap(rect, gui->canvas.clip);
  for (int y = visible.top; y < visible.bottom; y++)
    for (int x = visible.left; x < visible.right; x++) {
      size_t index =
          pw_pixel_index(size, (PwPixel){(x - rect.left) * size.width / (rect.right - rect.left),
                                         (y - rect.top) * size.height / (rect.bottom - rect.top)});
      Color color = color_of_rgb(
          (Rgb){picture->rgb[3 * index], picture->rgb[3 * index + 1], picture->rgb[3 * index + 2]});
      if (other)
        color = pixel_differs(picture, other, index)
                    ? gui->theme->roles[PW_ROLE_REJECTED]
                    : color_mix(gui->theme->pane, color_lightness(color) * 0x010101U, 50);
      canvas_row(&gui->canvas, y)[x] = color;
    }
}

static void draw_pictures(Ui *ui, Area area, const Attempt *attempt) {
  const Picture *right = &attempt->exam->picture;
  const Picture *yours =
      attempt->replay.picture.rgb &&
              pw_pixel_count(attempt->replay.picture.size) == pw_pixel_count(right->size)
          ? &attempt->replay.picture
          : NULL;
  size_t differing = 0;
  for (size_t i = 0; yours && i < pw_pixel_count(right->size); i++)
    differing += pixel_differs(right, yours, i);
  PwText difference =
      yours ? pw_text("Difference: %zu pixel%s|Difference", differing, differing == 1 ? "" : "s")
            : pw_text("Difference");
  const char *const titles[] = {"Your picture", "The right picture", difference.text};
  float width = (area.width - 12) / 3;
  for (int i = 0; i < 3; i++) {
    PwRect clip = ui->gui.canvas.clip;
    Area pane = pane_begin(&ui->views, cut_left(&area, width), titles[i]);
    if (i == 1 || yours)
      draw_pixels(&ui->gui, pane, i == 0 ? yours : right, i == 2 ? yours : NULL);
    else if (i == 0)
      pane_message(&ui->views, pane,
                   attempt->verdict.cases ? "Your code did not finish it."
                                          : "Nothing has run yet.");
    ui->gui.canvas.clip = clip;
    cut_left(&area, 6);
  }
}

// Takes over the text, and leaves out a heading that has none.
static void draw_block(Ui *ui, Area *column, const char *heading, char *text) {
  if (*text) {
    column_text(ui, column, reading_style(ui, FACE_BOLD, 13, ui->gui.theme->muted), heading, 1);
    column_code(ui, column, reading_style(ui, FACE_MONO, 13, ui->gui.theme->ink), text);
    cut_top(column, 8);
  }
  free(text);
}

static char *fields_text(const Fields *fields, Row row) {
  Page page;
  write_fields(page_begin(&page), fields, row, 0);
  return page_end(&page);
}

static void draw_coverage(Ui *ui, Area *column, const CoverageGrid *grid) {
  Gui *gui = &ui->gui;
  PwRect box = grid->box;
  float cell = floorf(pw_min(
      pw_min(column->width / (float)(box.right - box.left), 170 / (float)(box.bottom - box.top)),
      22));
  column_text(
      ui, column, reading_style(ui, FACE_BOLD, 13, gui->theme->muted),
      pw_text("Pixels from (%d, %d): − missing, + extra, 2 repeated", box.left, box.top).text, 3);
  for (int y = 0; y < box.bottom - box.top; y++) {
    Area row = cut_top(column, cell);
    for (int x = 0; x < box.right - box.left; x++) {
      char state = grid->cells[y][x];
      Area square = area_inset(cut_left(&row, cell), 0.5F, 0.5F);
      Color fill = state == '#' ? gui->theme->accent : gui->theme->roles[PW_ROLE_REJECTED];
      canvas_fill(&gui->canvas, square, state == '.' ? gui->theme->border : fill);
      if (state != '#' && state != '.' && cell >= 12)
        gui_label(gui, square, (Style){FACE_BOLD, floorf(0.7F * cell), color_legible_on(fill)},
                  ALIGN_CENTRE, state == '-' ? "−" : pw_text("%c", state).text);
    }
  }
  cut_top(column, 8);
}

static void draw_outcome(Ui *ui, Area *column, const Verdict *verdict) {
  const Practice *practice = &ui->practice;
  const CaseResult *result = practice_result(practice);
  Mismatch mismatch = call_mismatch(verdict, practice->case_index, practice->call);
  Page page;
  FILE *out = page_begin(&page);
  if (mismatch.differs)
    write_mismatch(out, &mismatch, REVEAL_ALL);
  else if (result->wrong[practice->call])
    write_fault(out, &result->run);
  else
    fputs("This call is right.", out);
  char *text = page_end(&page);
  for (char *end = text; (end = strchr(end, '\n'));)
    *end = ' ';
  column_text(ui, column,
              reading_style(ui, FACE_BOLD, 15,
                            result->wrong[practice->call] ? ui->gui.theme->roles[PW_ROLE_REJECTED]
                                                          : ui->gui.theme->accent),
              text, 8);
  free(text);
}

static void draw_call(Ui *ui, Area *column, const Verdict *verdict) {
  const Exercise *exercise = verdict->exam->exercise;
  const Case *item = &verdict->exam->cases.items[ui->practice.case_index];
  const Run *run = &practice_result(&ui->practice)->run;
  size_t call = ui->practice.call;
  Row actual = call < rows_count(&run->outputs) ? rows_at(&run->outputs, call) : (Row){NULL, 0};
  draw_outcome(ui, column, verdict);
  Area right = *column;
  Area left = cut_left(&right, column->width / 2 - 6);
  cut_left(&right, 12);
  draw_block(ui, &left, pw_text("Given to %s", exercise->function).text,
             fields_text(&exercise->inputs, rows_at(&item->inputs, call)));
  Page shown;
  write_shown(page_begin(&shown), run, call, 0);
  draw_block(ui, &left, "Reported with PW_SHOW", page_end(&shown));
  CoverageGrid grid;
  if (coverage_grid(&grid, &exercise->outputs, rows_at(&item->expected, call), actual))
    draw_coverage(ui, &right, &grid);
  draw_block(ui, &right, "Yours", fields_text(&exercise->outputs, actual));
  draw_block(ui, &right, "Expected",
             fields_text(&exercise->outputs, rows_at(&item->expected, call)));
  cut_top(column, pw_max(left.y, right.y) - column->y);
  draw_block(ui, column, "Printed during this case", text_copy(run->printed));
}

static void draw_details(Ui *ui, Area area, const Attempt *attempt) {
  const Verdict *verdict = &attempt->verdict;
  Style style = reading_style(ui, FACE_TEXT, 14, ui->gui.theme->ink);
  Scrolled scrolled = gui_scroll_begin(&ui->gui, area, &ui->call_scroll);
  Area column = scrolled_column(scrolled);
  if (verdict->status == STATUS_MISSING)
    column_text(ui, &column, style,
                "Write the starter, and open it in your editor. It says what to do. Each time you "
                "save it, it is checked here.",
                8);
  else if (verdict->status == STATUS_ERROR || !verdict->program.messages)
    column_text(ui, &column, style, verdict->problem.text, 8);
  else if (verdict->cases)
    draw_call(ui, &column, verdict);
  draw_block(ui, &column, "The compiler says",
             compiler_text(&(Marked){*verdict, 0, path_name(attempt->path)}));
  gui_scroll_end(&ui->gui, scrolled, column_used(scrolled, column));
}

void draw_exercise_view(Ui *ui, Area area) {
  const Attempt *attempt = ui->practice.shown;
  if (!attempt || !attempt->exam) {
    pane_message(&ui->views, area, attempt ? attempt->problem.text : "Checking…");
    return;
  }
  PwSize size = attempt->exam->picture.size;
  if (attempt->exam->picture.rgb)
    draw_pictures(
        ui,
        cut_top(&area, pw_min(area.width / 3 * (float)size.height / (float)size.width + 22,
                              0.42F * area.height)),
        attempt);
  cut_top(&area, 10);
  cut_left(&area, 4);
  draw_details(ui, area, attempt);
}

// The timeline, during an exercise: a mark for each wrong call.
void draw_call_line(Ui *ui, Area area) {
  Practice *practice = &ui->practice;
  const CaseResult *result = practice_result(practice);
  size_t count = practice_call_count(practice);
  double last = count > 1 ? (double)count - 1 : 0;
  double fraction = last > 0 ? (double)practice->call / last : 0;
  Area line = cut_left(&area, area.width - 430);
  for (size_t i = 0; last > 0 && i < count; i++)
    if (result->wrong[i])
      canvas_fill(&ui->gui.canvas,
                  (Area){line.x + 7 + (line.width - 16) * (float)((double)i / last), line.y, 2, 7},
                  ui->gui.theme->roles[PW_ROLE_REJECTED]);
  if (gui_slider(&ui->gui, line, widget_id("calls", 0), &fraction) &&
      (size_t)llround(fraction * last) != practice->call) {
    practice_show_call(practice, llround(fraction * last));
    ui->gui.again = true;
  }
  PwText text = result
                    ? pw_text("case %zu  ·  call %zu / %zu  ·  %zu wrong", practice->case_index + 1,
                              practice->call + 1, count, result->wrong_count)
                    : pw_text("No calls");
  gui_name(&ui->gui, area, (Style){FACE_TEXT, 13, ui->gui.theme->muted}, ALIGN_RIGHT, text.text);
}
