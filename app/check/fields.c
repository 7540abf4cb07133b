#include "check/fields.h"

#include <string.h>

void rows_add(Rows *rows, Row row) {
  require_memory(PW_RESERVE(rows->numbers.items, rows->numbers.capacity,
                            rows->numbers.count + row.count + 1) &&
                 rows->numbers.items);
  for (size_t i = 0; i < row.count; i++)
    rows->numbers.items[rows->numbers.count++] = row.values[i];
  LIST_ADD(rows->ends, rows->numbers.count);
}

Row rows_at(const Rows *rows, size_t index) {
  size_t start = index > 0 ? rows->ends.items[index - 1] : 0;
  return (Row){rows->numbers.items + start, rows->ends.items[index] - start};
}

void rows_destroy(Rows *rows) {
  free(rows->numbers.items);
  free(rows->ends.items);
  *rows = (Rows){0};
}

bool rows_identical(Row a, Row b) {
  return a.count == b.count &&
         (a.count == 0 || memcmp(a.values, b.values, a.count * sizeof *a.values) == 0);
}

const FieldType field_types[] = {
    {"number", 1, 0, NULL},
    {"integer", 1, 1, NULL},
    {"flag", 1, 1, NULL},
    {"vec2", 2, 0, "x y"},
    {"vec3", 3, 0, "x y z"},
    {"vec4", 4, 0, "x y z w"},
    {"matrix", 16, 0, NULL},
    {"pixel", 2, 2, "x y"},
    {"size", 2, 2, "width height"},
    {"rect", 4, 4, "left top right bottom"},
    {"tap", 3, 2, "x y weight"},
    {"sample", 5, 2, "x y weights.x weights.y weights.z"},
    {"vertex", VERTEX_WIDTH, 0,
     "position_clip.x position_clip.y position_clip.z position_clip.w position_eye.x "
     "position_eye.y "
     "position_eye.z normal_eye.x normal_eye.y normal_eye.z uv.x uv.y color.x color.y color.z "
     "light.ambient.x light.ambient.y light.ambient.z light.diffuse.x light.diffuse.y "
     "light.diffuse.z light.specular.x light.specular.y light.specular.z"},
    {NULL, 0, 0, NULL},
};

const FieldType *field_type_named(const char *name) {
  for (const FieldType *type = field_types; type->name; type++)
    if (strcmp(type->name, name) == 0)
      return type;
  return NULL;
}

void split_row(const Fields *fields, Row row, FieldValue values[MOST_FIELDS]) {
  size_t at = 0;
  for (int i = 0; i < fields->count; i++) {
    size_t width = (size_t)fields->items[i].type->width;
    values[i] = (FieldValue){NULL, 0, 0};
    if (at >= row.count)
      continue;
    bool list = fields->items[i].shape != SHAPE_ONE;
    double claimed = list ? row.values[at++] : 1;
    size_t present = (row.count - at) / width;
    size_t items = claimed >= 0 && claimed <= (double)present ? (size_t)claimed : present;
    if (list || items == 1)
      values[i] = (FieldValue){row.values + at, items, claimed};
    at += items * width;
  }
}

PwText exact_text(double number) {
  if (!isfinite(number))
    return pw_number_text(number);
  return number == floor(number) && fabs(number) < 1e15 ? pw_text("%.0f", number + 0.0)
                                                        : pw_text("%.6g", number);
}

PwText item_text(const Field *field, const double *item) {
  const FieldType *type = field->type;
  for (int i = 0; field->choices[i]; i++)
    if (item[0] == i)
      return pw_text("%s", field->choices[i]);
  if (strcmp(type->name, "flag") == 0)
    return pw_text(item[0] != 0 ? "true" : "false");
  if (type->width == 1)
    return exact_text(item[0]);
  PwText text = {"("};
  int count = type->width > 5 ? 4 : type->width;
  for (int i = 0; i < count; i++)
    text = pw_text("%s%s%s", text.text, exact_text(item[i]).text, i + 1 < count ? ", " : ")");
  return text;
}

PwText column_name(const FieldType *type, int column) {
  if (!type->columns)
    return type->width == 1 ? (PwText){""} : pw_text(".m[%d][%d]", column / 4, column % 4);
  const char *name = type->columns;
  for (; column > 0; column--)
    name += strcspn(name, " ") + 1;
  return pw_text(".%.*s", (int)strcspn(name, " "), name);
}
