#include "common/value.h"

#include <string.h>

PwValue pw_flag_value(const char *name, bool flag) {
  return (PwValue){name, PW_VALUE_FLAG, 1, 1, {.integer = flag}};
}

PwValue pw_integer_value(const char *name, int64_t integer) {
  return (PwValue){name, PW_VALUE_INTEGER, 1, 1, {.integer = integer}};
}

PwValue pw_number_value(const char *name, double number) {
  return (PwValue){name, PW_VALUE_NUMBERS, 1, 1, {.numbers = {(float)number}}};
}

PwValue pw_vec2_value(const char *name, PwVec2 v) {
  return (PwValue){name, PW_VALUE_NUMBERS, 1, 2, {.numbers = {v.x, v.y}}};
}

PwValue pw_vec3_value(const char *name, PwVec3 v) {
  return (PwValue){name, PW_VALUE_NUMBERS, 1, 3, {.numbers = {v.x, v.y, v.z}}};
}

PwValue pw_vec4_value(const char *name, PwVec4 v) {
  return (PwValue){
      name, PW_VALUE_NUMBERS, 1, 4, {.numbers = {v.x, v.y, v.z, v.w}}};
}

PwValue pw_matrix_value(const char *name, PwMat4 matrix) {
  PwValue value = {name, PW_VALUE_NUMBERS, 4, 4, {0}};
  memcpy(value.as.numbers, matrix.m, sizeof matrix.m);
  return value;
}

PwValue pw_text_value(const char *name, const char *text) {
  return (PwValue){name, PW_VALUE_TEXT, 0, 0, {.text = text ? text : ""}};
}

PwValue pw_words_value(const char *name, const char *const *words, int count) {
  return (PwValue){name, PW_VALUE_WORDS, count, 0, {.words = words}};
}

PwValue pw_image_value(const char *name, PwImage image) {
  return (PwValue){name, PW_VALUE_IMAGE, 0, 0, {.image = image}};
}

PwValue pw_list_value(const char *name, const char *first, size_t stride,
                      int rows, int columns) {
  return (PwValue){
      name, PW_VALUE_LIST, rows, columns, {.list = {first, stride}}};
}

double pw_value_entry(const PwValue *value, int row, int column) {
  if (row >= value->rows || column >= value->columns)
    return 0;
  if (value->type == PW_VALUE_NUMBERS)
    return value->as.numbers[row * value->columns + column];
  if (value->type != PW_VALUE_LIST)
    return (double)value->as.integer;
  float entry = 0;
  memcpy(&entry,
         value->as.list.first + (size_t)row * value->as.list.stride +
             (size_t)column * sizeof entry,
         sizeof entry);
  return entry;
}
