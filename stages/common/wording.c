#include "common/wording.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void pw_append_text(char *buffer, size_t size, const char *text) {
  size_t used = strlen(buffer);
  size_t length = strlen(text);
  if (length > size - 1 - used) {
    length = size - 1 - used;
    while (length > 0 && ((unsigned char)text[length] & 0xC0) == 0x80)
      length--;
  }
  memcpy(buffer + used, text, length);
  buffer[used + length] = '\0';
}

PwText pw_text(const char *format, ...) {
  char whole[2 * sizeof(PwText)];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(whole, sizeof whole, format, arguments);
  va_end(arguments);
  PwText result = {""};
  pw_append_text(result.text, sizeof result.text, whole);
  return result;
}

PwText pw_number_text(double number) {
  double size = fabs(number);
  if (isnan(number))
    return pw_text("NaN");
  if (isinf(number))
    return pw_text(number > 0 ? "∞" : "-∞");
  if (number == 0)
    return pw_text("0");
  if (size < 0.01 || size >= 1e7)
    return pw_text("%.2g", number);
  if (size >= 1000)
    return pw_text("%.0f", number);
  return size < 1 ? pw_text("%g", round(number * 1000) / 1000)
                  : pw_text("%.4g", number);
}

PwText pw_color_text(PwVec3 color) {
  const float faintest = 5e-5F;
  return pw_vec3_text((PwVec3){fabsf(color.x) < faintest ? 0 : color.x,
                               fabsf(color.y) < faintest ? 0 : color.y,
                               fabsf(color.z) < faintest ? 0 : color.z});
}

PwText pw_vec3_text(PwVec3 v) {
  PwValue value = pw_vec3_value("", v);
  return pw_value_text(&value);
}

PwText pw_entry_text(const PwMat4 *matrix, int row, int column) {
  float largest = 0;
  for (int i = 0; i < 3; i++)
    largest = fmaxf(largest, fabsf(matrix->m[row][i]));
  float entry = matrix->m[row][column];
  return pw_number_text(fabsf(entry) < largest * 1e-6F ? 0 : entry);
}

static PwText vector_text(const PwValue *value) {
  double largest = 0;
  for (int i = 0; i < value->columns; i++)
    if (isfinite(pw_value_entry(value, 0, i)))
      largest = fmax(largest, fabs(pw_value_entry(value, 0, i)));
  PwText result = {"("};
  for (int i = 0; i < value->columns; i++) {
    // Beside a far larger entry, a tiny one is only rounding error.
    double entry = pw_value_entry(value, 0, i);
    PwText number = pw_number_text(fabs(entry) < largest * 1e-6 ? 0 : entry);
    pw_append_text(result.text, sizeof result.text, number.text);
    pw_append_text(result.text, sizeof result.text,
                   i + 1 < value->columns ? ", " : ")");
  }
  return result;
}

PwText pw_value_text(const PwValue *value) {
  switch (value->type) {
  case PW_VALUE_FLAG:
    return pw_text(value->as.integer ? "yes" : "no");
  case PW_VALUE_INTEGER:
    return pw_text("%lld", (long long)value->as.integer);
  case PW_VALUE_TEXT:
    return pw_text("%s", value->as.text);
  case PW_VALUE_NUMBERS:
    return value->columns == 1 ? pw_number_text(value->as.numbers[0])
                               : vector_text(value);
  default:
    return pw_text("%d", value->rows);
  }
}

PwText pw_corner_name(int corner) {
  return corner < 26 ? pw_text("%c", 'A' + corner) : pw_text("V%d", corner);
}
