#include "common/marks.h"

#include "common/array.h"
#include "common/wording.h"

void pw_marks_clear(PwMarks *marks) {
  marks->count = 0;
  marks->point_count = 0;
}

void pw_marks_destroy(PwMarks *marks) {
  free(marks->items);
  free(marks->points);
  *marks = (PwMarks){0};
}

PwMark *pw_mark(PwPen pen, PwMarkKind kind, PwRole role, const char *label) {
  PwMarks *marks = pen.marks;
  PwMark *mark = PW_RESERVE(marks->items, marks->capacity, marks->count + 1)
                     ? &marks->items[marks->count++]
                     : &marks->spare;
  *mark = (PwMark){.kind = kind,
                   .space = pen.space,
                   .role = role,
                   .life = pen.life,
                   .figure = pen.figure,
                   .first_point = marks->point_count};
  if (label)
    pw_append_text(mark->label, sizeof mark->label, label);
  return mark;
}

void pw_mark_through(PwPen pen, PwVec4 point) {
  PwMarks *marks = pen.marks;
  if (marks->count == 0 ||
      !PW_RESERVE(marks->points, marks->point_capacity, marks->point_count + 1))
    return;
  marks->points[marks->point_count++] = point;
  marks->items[marks->count - 1].point_count++;
}

PwMark *pw_mark_at(PwPen pen, PwMarkKind kind, PwRole role, PwVec4 point,
                   const char *label) {
  PwMark *mark = pw_mark(pen, kind, role, label);
  pw_mark_through(pen, point);
  return mark;
}

PwMark *pw_mark_between(PwPen pen, PwMarkKind kind, PwRole role, PwVec4 from,
                        PwVec4 to, const char *label) {
  PwMark *mark = pw_mark_at(pen, kind, role, from, label);
  pw_mark_through(pen, to);
  return mark;
}

PwMark *pw_mark_circle(PwPen pen, PwRole role, PwVec2 centre, float radius) {
  enum { POINTS = 48 };
  PwMark *mark = pw_mark(pen, PW_MARK_CURVE, role, NULL);
  for (int i = 0; i <= POINTS; i++) {
    double angle = 2 * PW_PI * i / POINTS;
    pw_mark_through(pen, pw_xy(centre.x + radius * (float)cos(angle),
                               centre.y + radius * (float)sin(angle)));
  }
  return mark;
}

// Steps of the golden ratio round the colour wheel.
PwVec3 pw_primitive_color(int32_t primitive) {
  double hue = 2 * PW_PI * fmod(0.08 + primitive * 0.618033988749895, 1);
  float channels[3];
  for (int i = 0; i < 3; i++)
    channels[i] = (float)pow(0.56 + 0.09 * (primitive % 3) +
                                 0.25 * cos(hue - i * 2 * PW_PI / 3),
                             2.2);
  return (PwVec3){channels[0], channels[1], channels[2]};
}

void pw_marks_append(PwMarks *marks, const PwMarks *from, const PwMark *mark) {
  PwPen pen = {marks, mark->space, mark->life, mark->figure};
  PwMark *copy = pw_mark(pen, mark->kind, mark->role, NULL);
  *copy = *mark;
  copy->first_point = marks->point_count;
  copy->point_count = 0;
  for (size_t i = 0; i < mark->point_count; i++)
    pw_mark_through(pen, from->points[mark->first_point + i]);
}
