#include "cli/json.h"

#include "base/text.h"
#include "pipeline/source.h"

json_t *json_of_float(float value) {
  return isfinite(value) ? json_real(strtod(text_of_float(value).text, NULL)) : json_null();
}

json_t *json_of_floats(const float *values, int count) {
  json_t *list = json_array();
  for (int i = 0; i < count; i++)
    json_array_append_new(list, json_of_float(values[i]));
  return list;
}

json_t *json_of_vec2(PwVec2 v) {
  return json_of_floats((const float[]){v.x, v.y}, 2);
}

json_t *json_of_vec3(PwVec3 v) {
  return json_of_floats((const float[]){v.x, v.y, v.z}, 3);
}

json_t *json_of_pixel(PwPixel pixel) {
  return json_pack("[ii]", pixel.x, pixel.y);
}

static json_t *json_of_row(const PwValue *value, int row) {
  if (value->type == PW_VALUE_WORDS)
    return json_string(value->as.words[row]);
  if (value->columns == 1)
    return json_of_float((float)pw_value_entry(value, row, 0));
  json_t *list = json_array();
  for (int column = 0; column < value->columns; column++)
    json_array_append_new(list, json_of_float((float)pw_value_entry(value, row, column)));
  return list;
}

static json_t *json_of_value(const PwValue *value) {
  if (value->type == PW_VALUE_FLAG)
    return json_boolean(value->as.integer);
  if (value->type == PW_VALUE_INTEGER)
    return json_integer(value->as.integer);
  if (value->type == PW_VALUE_TEXT)
    return json_string(value->as.text);
  if (value->type == PW_VALUE_IMAGE)
    return json_pack("{si si}", "width", value->as.image.width, "height", value->as.image.height);
  if (value->type == PW_VALUE_NUMBERS && value->rows == 1)
    return json_of_row(value, 0);
  json_t *rows = json_array();
  for (int row = 0; row < value->rows; row++)
    json_array_append_new(rows, json_of_row(value, row));
  return rows;
}

json_t *json_of_step(Stage stage, const PwStep *step, const PwExplanation *explanation) {
  json_t *values = json_object();
  for (int i = 0; i < step->value_count; i++)
    json_object_set_new(values, step->values[i].name, json_of_value(&step->values[i]));
  PwSubject subject = step->subject;
  return json_pack(
      "{sI ss ss so so so so so}", "step", (json_int_t)step->number, "stage", stage_names[stage],
      "kind", step->kind->name, "primitive",
      subject.primitive >= 0 ? json_integer(subject.primitive) : json_null(), "pixel",
      subject.has_pixel ? json_of_pixel(subject.pixel) : json_null(), "text",
      json_sprintf("%s. %s", explanation->title, explanation->sentence), "values", values, "source",
      json_sprintf("%s:%d", step->file,
                   source_statement_line(step->file, step->line, explanation->statements)));
}

void json_print(json_t *value) {
  char *text = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(9));
  require_memory(text != NULL);
  fputs(text, stdout);
  free(text);
  json_decref(value);
}
