// The named values that a step carries.
#ifndef PW_COMMON_VALUE_H
#define PW_COMMON_VALUE_H

#include "common/matrix.h"
#include "common/texture.h"

#include <stddef.h>
#include <stdint.h>

typedef enum {
  PW_VALUE_FLAG,
  PW_VALUE_INTEGER,
  PW_VALUE_NUMBERS, // a number, a vector or a matrix
  PW_VALUE_LIST,    // any number of vectors
  PW_VALUE_TEXT,
  PW_VALUE_WORDS,
  PW_VALUE_IMAGE, // for the marks to show; it must last as long as the frame
} PwValueType;

// Lists, texts and words point into the algorithm's own variables, so they are
// valid only while the step is being heard.
typedef struct {
  const char *name;
  PwValueType type;
  int rows, columns;
  union {
    int64_t integer; // flags too
    float numbers[16];
    struct {
      const char *first;
      size_t stride;
    } list;
    const char *text;
    const char *const *words;
    PwImage image;
  } as;
} PwValue;

PwValue pw_flag_value(const char *name, bool flag);
PwValue pw_integer_value(const char *name, int64_t integer);
PwValue pw_number_value(const char *name, double number);
PwValue pw_vec2_value(const char *name, PwVec2 v);
PwValue pw_vec3_value(const char *name, PwVec3 v);
PwValue pw_vec4_value(const char *name, PwVec4 v);
PwValue pw_matrix_value(const char *name, PwMat4 matrix);
PwValue pw_text_value(const char *name, const char *text);
PwValue pw_words_value(const char *name, const char *const *words, int count);
PwValue pw_image_value(const char *name, PwImage image);
PwValue pw_list_value(const char *name, const char *first, size_t stride,
                      int rows, int columns);

// One entry of a numeric value.
double pw_value_entry(const PwValue *value, int row, int column);

// clang-format off
// A value under a name of your choice.
#define PW_NAMED(name, value)                                                  \
  _Generic((value),                                                            \
      bool: pw_flag_value,                                                     \
      float: pw_number_value,                                                  \
      double: pw_number_value,                                                 \
      PwVec2: pw_vec2_value,                                                   \
      PwVec3: pw_vec3_value,                                                   \
      PwVec4: pw_vec4_value,                                                   \
      PwMat4: pw_matrix_value,                                                 \
      char *: pw_text_value,                                                   \
      const char *: pw_text_value,                                             \
      default: pw_integer_value)(name, value)
// clang-format on

// A variable under its own name.
#define PW_VAR(variable) PW_NAMED(#variable, variable)

// An array of vectors, and one vector field of an array of structs.
#define PW_LIST(name, array, count)                                            \
  pw_list_value(name, (const char *)(array), sizeof *(array), count,           \
                (int)(sizeof *(array) / (sizeof(float))))
#define PW_FIELDS(name, array, field, count)                                   \
  pw_list_value(name, (const char *)&(array)->field, sizeof *(array), count,   \
                (int)(sizeof(array)->field / (sizeof(float))))

#endif
