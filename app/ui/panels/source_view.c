// The stage's own C source, with the statement that has just run lit.
#include "pipeline/source.h"
#include "ui/panels/panels.h"

#include <string.h>

static bool is_comment(const char *text) {
  return strncmp(text + strspn(text, " "), "//", 2) == 0;
}

// Whether the next line only carries this one on, because the file's own width ran out.
static bool runs_on(const char *text, const SourceLine *next) {
  int depth = 0;
  for (const char *c = text; *c; c++)
    depth += (*c == '(') - (*c == ')');
  if (!*text || next->length == 0 || is_comment(text) || is_comment(next->text))
    return is_comment(text) && is_comment(next->text) && next->length > 3 &&
           !strstr(text, "//   ") && text[strlen(text) - 1] != '/';
  return !strstr(text, "//") && (depth > 0 || strchr("=&|+-*?", text[strlen(text) - 1]) ||
                                 strchr("?:", next->text[strspn(next->text, " ")]));
}

// Whether it is an `if`, `else` or loop whose whole body was a report, which the listing leaves
// out.
static bool has_lost_its_body(const SourceLine *line, const SourceLine *next) {
  return next->number > line->number + 1 && line->length > 0 && !is_comment(line->text) &&
         strchr(")e", line->text[line->length - 1]);
}

// Joins such lines, so that they can be wrapped afresh to the panel's width.
static Sentence join_lines(const SourceListing *listing, size_t *index) {
  const SourceLine *line = &listing->items[*index];
  Sentence joined = {""};
  pw_append_text(joined.text, sizeof joined.text, pw_text("%.*s", line->length, line->text).text);
  while (*index + 1 < listing->count && strlen(joined.text) < sizeof joined.text - 100 &&
         line[1].lit == line->lit && runs_on(joined.text, line + 1)) {
    line++;
    ++*index;
    int skipped = (int)strspn(line->text, is_comment(line->text) ? " /" : " ");
    bool bracket = joined.text[strlen(joined.text) - 1] == '(';
    pw_append_text(
        joined.text, sizeof joined.text,
        pw_text("%s%.*s", bracket ? "" : " ", line->length - skipped, line->text + skipped).text);
  }
  if (*index + 1 < listing->count && has_lost_its_body(line, line + 1))
    pw_append_text(joined.text, sizeof joined.text, " { /* report the step */ }");
  return joined;
}

void draw_source(Ui *ui, Area area, const ShownStep *step) {
  Gui *gui = &ui->gui;
  const Theme *theme = gui->theme;
  Style style = reading_style(ui, FACE_MONO, 12, theme->ink);
  if (!source_is_shown(step->file)) {
    gui_paragraph(gui, area_inset(area, 0, 8), reading_style(ui, FACE_TEXT, 13, theme->muted),
                  *step->file ? "This is a student handout, so the stages' code is left out."
                              : "A mistake's code is not shown.");
    return;
  }
  const char *folder = strchr(step->file, '/');
  gui_name(gui, cut_top(&area, 24), (Style){FACE_TEXT, 12, theme->muted}, ALIGN_LEFT,
           pw_text("%s, line %d", folder ? folder + 1 : step->file,
                   source_statement_line(step->file, step->line, step->explanation.statements))
               .text);

  SourceListing listing = source_listing(step->file, step->line, step->explanation.statements);
  Scrolled scrolled = gui_scroll_begin(gui, (Area){area.x - 4, area.y, area.width + 4, area.height},
                                       &ui->source_scroll);
  Area column = scrolled_column(scrolled);
  LIST_OF(double) tops = {0};
  double lit_top = -1;
  double lit_bottom = 0;
  for (size_t i = 0; i < listing.count; i++) {
    const SourceLine *line = &listing.items[i];
    Sentence text = join_lines(&listing, &i);
    // Deep alignment would leave no room for the code.
    int spare = pw_max_int((int)strspn(text.text, " ") - 8, 0);
    memmove(text.text, text.text + spare, strlen(text.text + spare) + 1);
    LIST_ADD(tops, column_used(scrolled, column));
    Area row = cut_top(&column, line->length > 0
                                    ? gui_paragraph_height(gui, column.width - 4, style, text.text)
                                    : style.size / 2);
    if (line->lit) {
      canvas_fill(&gui->canvas, row, theme->highlight);
      canvas_fill(&gui->canvas, (Area){row.x, row.y, 2, row.height}, theme->ink);
      lit_bottom = column_used(scrolled, column);
      lit_top = lit_top < 0 ? lit_bottom - row.height : lit_top;
    }
    cut_left(&row, 4);
    style.color = is_comment(text.text) ? theme->muted : theme->ink;
    if (areas_overlap(row, area))
      gui_paragraph(gui, row, style, text.text);
  }
  free(listing.items);
  gui_scroll_end(gui, scrolled, column_used(scrolled, column) + area.height / 2);

  // The user may scroll; the view comes back when another line is lit or the room changes.
  uint64_t followed = widget_id(step->file, (int)lit_top) +
                      ((uint64_t)(area.height + 4096 * column.width + style.size) << 32);
  if (followed != ui->source_followed) {
    ui->source_followed = followed;
    double wanted = fmin(lit_top, (lit_top + lit_bottom) / 2 - 0.55 * area.height);
    size_t first = 0; // a whole line at the top
    while (first + 1 < tops.count && tops.items[first] < wanted)
      first++;
    ui->source_scroll.offset = first < tops.count ? tops.items[first] : 0;
    gui->again = true;
  }
  free(tops.items);
}
