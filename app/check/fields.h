// The inputs and outputs of an exercise's function, as rows of numbers with names and types.
#ifndef APP_CHECK_FIELDS_H
#define APP_CHECK_FIELDS_H

#include "base/text.h"

// One call's inputs, or its outputs.
typedef struct {
  const double *values;
  size_t count;
} Row;

// Zeroed, it is empty.
typedef struct {
  LIST_OF(double) numbers;
  LIST_OF(size_t) ends;
} Rows;

void rows_add(Rows *rows, Row row);
// Valid until the next is added.
Row rows_at(const Rows *rows, size_t index);
void rows_destroy(Rows *rows);
// Bit for bit.
bool rows_identical(Row a, Row b);

static inline size_t rows_count(const Rows *rows) {
  return rows->ends.count;
}

typedef struct {
  const char *name;
  int width;
  int whole;           // how many of its first numbers are integers
  const char *columns; // their names, parted by spaces; NULL for one number or a matrix
} FieldType;

extern const FieldType field_types[];
const FieldType *field_type_named(const char *name);

typedef enum {
  SHAPE_ONE,
  SHAPE_LIST,
  SHAPE_RING, // a list that may start anywhere
  SHAPE_SET,  // a list in any order, whose items start with a pixel
} FieldShape;

enum { MOST_FIELDS = 10, MOST_CHOICES = 8, VERTEX_WIDTH = 24 };

typedef struct {
  const char *name;
  const FieldType *type;
  FieldShape shape;
  const char *choices[MOST_CHOICES + 1]; // for an integer that stands for a word
} Field;

typedef struct {
  Field items[MOST_FIELDS];
  int count;
} Fields;

// One field's part of a row.
typedef struct {
  const double *values; // NULL if the row ended before this field
  size_t items;
  double claimed; // a list's length as the row gives it, which may be nonsense
} FieldValue;

void split_row(const Fields *fields, Row row, FieldValue values[MOST_FIELDS]);

// One item as people read it. A vertex shows only its position.
PwText item_text(const Field *field, const double *item);
// Such as "uv.x" or "[1][2]"; empty for a single number.
PwText column_name(const FieldType *type, int column);
PwText exact_text(double number);

typedef struct {
  bool differs;
  PwText where, expected, actual;
  bool measured; // two numbers differ, so the next two mean something
  double error, allowed;
} Mismatch;

// The first difference. Numbers agree within tolerance × (1 + |expected|), and integers exactly.
Mismatch compare_rows(const Fields *fields, Row expected, Row actual, double tolerance);

#endif
