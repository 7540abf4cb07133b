// Numbers and names as short text for people to read.
#ifndef PW_COMMON_WORDING_H
#define PW_COMMON_WORDING_H

#include "common/value.h"

#ifdef __GNUC__
#define PW_PRINTF(format_index)                                                \
  __attribute__((format(printf, format_index, (format_index) + 1)))
#else
#define PW_PRINTF(format_index)
#endif

// Returned by value, so that `pw_number_text(x).text` can go straight into a
// call.
typedef struct {
  char text[128];
} PwText;

// At most three decimals and four digits, without trailing zeros. Whole digits
// are all kept below 1e7, and a number under 0.01 keeps two digits.
PwText pw_number_text(double number);
PwText pw_vec3_text(PwVec3 v);
// The same, but what is too faint to see is 0.
PwText pw_color_text(PwVec3 color);
// One entry of a matrix, with rounding error shown as 0.
PwText pw_entry_text(const PwMat4 *matrix, int row, int column);
PwText pw_value_text(const PwValue *value);
// A, B, C, ... and past Z, V26, V27, ...
PwText pw_corner_name(int corner);
PwText pw_text(const char *format, ...) PW_PRINTF(1);

// Adds as much of `text` as fits, and never half of a UTF-8 character.
void pw_append_text(char *buffer, size_t size, const char *text);

#endif
