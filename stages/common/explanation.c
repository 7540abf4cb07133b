#include "common/explanation.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void pw_explain(const PwStep *step, PwExplanation *out) {
  out->title[0] = '\0';
  out->sentence[0] = '\0';
  out->line_count = 0;
  out->statements = NULL;
  out->begins_section = false;
  out->after_divide = false;
  pw_marks_clear(&out->marks);
  out->step = step;
  step->kind->explain(step, out);
  out->step = NULL;
  out->title[0] = (char)toupper((unsigned char)out->title[0]);
}

void pw_explanation_destroy(PwExplanation *explanation) {
  pw_marks_destroy(&explanation->marks);
}

static PwText field_text(const PwStep *step, char *name) {
  if (strcmp(name, "pixel") == 0)
    return pw_text("(%d, %d)", step->subject.pixel.x, step->subject.pixel.y);
  if (strcmp(name, "primitive") == 0)
    return pw_text("%d", step->subject.primitive);
  if (strcmp(name, "corner") == 0)
    return pw_corner_name(step->subject.corner);
  char *dot = strchr(name, '.');
  char *colon = strchr(name, ':');
  if (colon) {
    *colon = '\0';
    return pw_color_text(pw_get_vec3(step, name));
  }
  if (!dot)
    return pw_value_text(pw_get(step, name));
  *dot = '\0';
  return pw_number_text(pw_value_entry(pw_get(step, name), 0, dot[1] - '0'));
}

static void fill_in(const PwStep *step, char *buffer, size_t size,
                    const char *format, va_list arguments) {
  char pattern[512];
  vsnprintf(pattern, sizeof pattern, format, arguments);
  for (char *rest = pattern; rest;) {
    char *open = strchr(rest, '{');
    char *close = open ? strchr(open, '}') : NULL;
    if (close)
      *open = *close = '\0';
    pw_append_text(buffer, size, rest);
    if (close)
      pw_append_text(buffer, size, field_text(step, open + 1).text);
    rest = close ? close + 1 : NULL;
  }
}

void pw_title(PwExplanation *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fill_in(out->step, out->title, sizeof out->title, format, arguments);
  va_end(arguments);
}

void pw_say(PwExplanation *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fill_in(out->step, out->sentence, sizeof out->sentence, format, arguments);
  va_end(arguments);
}

// When the formula is full, its last line is overwritten: that is the result.
PwFormulaLine *pw_formula(PwExplanation *out, const char *format, ...) {
  if (out->line_count < PW_MAX_FORMULA_LINES)
    out->line_count++;
  PwFormulaLine *line = &out->lines[out->line_count - 1];
  *line = (PwFormulaLine){.role = PW_ROLE_GUIDE};
  va_list arguments;
  va_start(arguments, format);
  fill_in(out->step, line->text, sizeof line->text, format, arguments);
  va_end(arguments);
  return line;
}

void pw_color_formula(PwExplanation *out, const char *name, const char *text) {
  PwFormulaLine *line = pw_formula(out, "%s", text);
  line->has_color = true;
  line->color = pw_get_vec3(out->step, name);
}

void pw_corner_formulas(PwExplanation *out, const PwValue *points) {
  enum { MOST_SHOWN = 9 };
  for (int i = 0; i < points->rows && i < MOST_SHOWN; i++) {
    PwValue point = pw_vec4_value("", pw_row_point(points, i));
    point.columns = points->columns;
    pw_formula(out, "%s = %s", pw_corner_name(i).text,
               pw_value_text(&point).text);
  }
  if (points->rows > MOST_SHOWN)
    pw_formula(out, "and %d more", points->rows - MOST_SHOWN);
}

void pw_matrix_formula(PwExplanation *out, const char *caption, PwMat4 matrix,
                       int size) {
  PwFormulaLine *line = pw_formula(out, "%s", caption);
  line->matrix_size = size;
  line->matrix = matrix;
}

void pw_mark_outline(PwPen pen, PwRole role, const PwValue *points) {
  if (points->rows == 0)
    return;
  PwMarkKind kind = points->rows > 2 ? PW_MARK_POLYGON : PW_MARK_CURVE;
  pw_mark(pen, points->rows == 1 ? PW_MARK_POINT : kind, role, NULL);
  for (int i = 0; i < points->rows; i++)
    pw_mark_through(pen, pw_row_point(points, i));
}

void pw_mark_corners(PwPen pen, PwRole role, const PwValue *points) {
  for (int i = 0; i < points->rows; i++)
    pw_mark_at(pen, PW_MARK_POINT, role, pw_row_point(points, i),
               pw_corner_name(i).text);
}
