#include "check/call_text.h"

#include <string.h>

const char *const reveal_names[] = {"all", "inputs", "none", NULL};

FILE *page_begin(Page *page) {
  page->file = open_memstream(&page->text, &page->size);
  require_memory(page->file != NULL);
  return page->file;
}

char *page_end(Page *page) {
  require_memory(fclose(page->file) == 0);
  return page->text;
}

static void write_matrix(FILE *out, const double *numbers, int indent) {
  int width = 0;
  for (int i = 0; i < 16; i++)
    width = pw_max_int(width, (int)strlen(exact_text(numbers[i]).text));
  for (int i = 0; i < 16; i++)
    fprintf(out, "%*s%*s%s", i % 4 == 0 ? indent : 2, "", width, exact_text(numbers[i]).text,
            i % 4 == 3 ? "\n" : "");
}

static void write_item(FILE *out, const Field *field, const char *name, const double *item,
                       int indent) {
  fprintf(out, "%*s%s =", indent, "", name);
  if (field->type->width == 16) {
    fputc('\n', out);
    write_matrix(out, item, indent + 2);
  } else if (field->type->width == VERTEX_WIDTH) {
    fprintf(out, " %s, uv (%s, %s), ...\n", item_text(field, item).text, exact_text(item[10]).text,
            exact_text(item[11]).text);
  } else {
    fprintf(out, " %s\n", item_text(field, item).text);
  }
}

void write_fields(FILE *out, const Fields *fields, Row row, int indent) {
  FieldValue values[MOST_FIELDS];
  split_row(fields, row, values);
  for (int i = 0; i < fields->count && values[i].values; i++) {
    const Field *field = &fields->items[i];
    size_t most = field->shape == SHAPE_SET ? 4 : 12;
    if (values[i].items == 0)
      fprintf(out, "%*s%s is empty\n", indent, "", field->name);
    for (size_t k = 0; k < values[i].items && k < most; k++)
      write_item(out, field,
                 field->shape == SHAPE_ONE ? field->name : pw_text("%s[%zu]", field->name, k).text,
                 values[i].values + k * (size_t)field->type->width, indent);
    if (values[i].items > most)
      fprintf(out, "%*sand %zu more\n", indent, "", values[i].items - most);
  }
}

Mismatch call_mismatch(const Verdict *verdict, size_t index, size_t call) {
  const Exercise *exercise = verdict->exam->exercise;
  const CaseResult *result = &verdict->cases[index];
  if (call >= rows_count(&result->run.outputs) || !result->wrong[call])
    return (Mismatch){.differs = false};
  return compare_rows(&exercise->outputs,
                      rows_at(&verdict->exam->cases.items[index].expected, call),
                      rows_at(&result->run.outputs, call), exercise->tolerance);
}

void write_mismatch(FILE *out, const Mismatch *mismatch, Reveal reveal) {
  if (reveal != REVEAL_ALL) {
    fprintf(out, "The first wrong value is %s.\n", mismatch->where.text);
    return;
  }
  fprintf(out, "First difference: %s is %s, but should be %s.\n", mismatch->where.text,
          mismatch->actual.text, mismatch->expected.text);
  if (mismatch->measured && isnan(mismatch->error))
    fputs("NaN comes from 0 / 0, the root of a negative number, or an output that was never set.\n",
          out);
  else if (mismatch->measured && mismatch->allowed > 0)
    fprintf(out, "The error is %.3g, and the tolerance %.2g.\n", mismatch->error,
            mismatch->allowed);
  else if (mismatch->measured)
    fputs("This value must be exact.\n", out);
}

void write_fault(FILE *out, const Run *run) {
  fprintf(out, "Your code was stopped%s: %s.\n",
          run->line > 0 ? pw_text(" at line %d", run->line).text : "", run->fault.text);
}

void write_shown(FILE *out, const Run *run, size_t call, int indent) {
  for (size_t i = 0; i < run->shown.count; i++) {
    const Shown *shown = &run->shown.items[i];
    if (shown->call != call)
      continue;
    fprintf(out, "%*sline %d: %s =%s", indent, "", shown->line, shown->name,
            shown->count == 16 ? "\n" : "");
    if (shown->count == 16)
      write_matrix(out, shown->numbers, indent + 2);
    for (int k = 0; shown->count < 16 && k < shown->count; k++) {
      const char *before = shown->count > 1 ? " (" : " ";
      const char *after = shown->count > 1 ? ")\n" : "\n";
      fprintf(out, "%s%s%s", k == 0 ? before : ", ", exact_text(shown->numbers[k]).text,
              k + 1 == shown->count ? after : "");
    }
  }
}

static int times_at(const Field *field, FieldValue set, int x, int y) {
  int times = 0;
  for (size_t i = 0; i < set.items; i++)
    times += set.values[i * (size_t)field->type->width] == x &&
             set.values[i * (size_t)field->type->width + 1] == y;
  return times;
}

static PwRect with_pixels(PwRect box, const Field *field, FieldValue set) {
  for (size_t i = 0; i < set.items; i++) {
    const double *item = set.values + i * (size_t)field->type->width;
    if (fabs(item[0]) < 1e6 && fabs(item[1]) < 1e6)
      box = pw_rect_union(box, pw_rect_of_pixel((PwPixel){(int)item[0], (int)item[1]}));
  }
  return box;
}

bool coverage_grid(CoverageGrid *grid, const Fields *outputs, Row expected, Row actual) {
  const Field *field = &outputs->items[0];
  FieldValue wanted[MOST_FIELDS];
  FieldValue given[MOST_FIELDS];
  split_row(outputs, expected, wanted);
  split_row(outputs, actual, given);
  if (field->shape != SHAPE_SET || strcmp(field->type->name, "tap") == 0 ||
      wanted[0].items + given[0].items > (size_t)2 * WIDEST_GRID * WIDEST_GRID)
    return false;
  PwRect used = with_pixels(with_pixels((PwRect){0}, field, wanted[0]), field, given[0]);
  PwRect box = grid->box = (PwRect){used.left - 1, used.top - 1, used.right + 1, used.bottom + 1};
  if (used.right <= used.left || box.right - box.left > WIDEST_GRID ||
      box.bottom - box.top > WIDEST_GRID)
    return false;
  for (int y = box.top; y < box.bottom; y++)
    for (int x = box.left; x < box.right; x++)
      grid->cells[y - box.top][x - box.left] =
          (times_at(field, wanted[0], x, y)
               ? "-#2"
               : ".+2")[pw_min_int(times_at(field, given[0], x, y), 2)];
  return true;
}

static void write_grid(FILE *out, const Fields *outputs, Row expected, Row actual) {
  CoverageGrid grid;
  if (!coverage_grid(&grid, outputs, expected, actual))
    return;
  fprintf(out, "Pixels (# right, - missing, + extra, 2 repeated):\n    y  x from %d\n",
          grid.box.left);
  for (int y = 0; y < grid.box.bottom - grid.box.top; y++) {
    fprintf(out, "%5d ", grid.box.top + y);
    for (int x = 0; x < grid.box.right - grid.box.left; x++)
      fprintf(out, " %c", grid.cells[y][x]);
    fputc('\n', out);
  }
}

static bool has_shown(const Run *run, size_t call) {
  for (size_t i = 0; i < run->shown.count; i++)
    if (run->shown.items[i].call == call)
      return true;
  return false;
}

void write_call(FILE *out, const Verdict *verdict, size_t index, size_t call, Reveal reveal) {
  const Exercise *exercise = verdict->exam->exercise;
  const Case *item = &verdict->exam->cases.items[index];
  const Run *run = &verdict->cases[index].run;
  bool finished = call < rows_count(&run->outputs);
  Mismatch mismatch = call_mismatch(verdict, index, call);
  if (call == rows_count(&run->outputs))
    write_fault(out, run);
  if (reveal == REVEAL_NONE)
    return;
  if (mismatch.differs)
    write_mismatch(out, &mismatch, reveal);
  fputs("Input:\n", out);
  write_fields(out, &exercise->inputs, rows_at(&item->inputs, call), 2);
  if (reveal == REVEAL_ALL) {
    fputs("Expected:\n", out);
    write_fields(out, &exercise->outputs, rows_at(&item->expected, call), 2);
  }
  if (finished) {
    fputs("Yours:\n", out);
    write_fields(out, &exercise->outputs, rows_at(&run->outputs, call), 2);
  }
  if (finished && reveal == REVEAL_ALL)
    write_grid(out, &exercise->outputs, rows_at(&item->expected, call),
               rows_at(&run->outputs, call));
  if (has_shown(run, call)) {
    fputs("Reported with PW_SHOW:\n", out);
    write_shown(out, run, call, 2);
  }
}
