// Whether two rows of outputs say the same thing, and where they first do not.
#include "check/fields.h"

// The first column in which two items differ, or -1.
static int differing_column(const FieldType *type, const double *expected, const double *actual,
                            double tolerance) {
  for (int i = 0; i < type->width; i++) {
    double allowed =
        i < type->whole || !isfinite(expected[i]) ? 0 : tolerance * (1 + fabs(expected[i]));
    if (expected[i] != actual[i] && !(isnan(expected[i]) && isnan(actual[i])) &&
        !(fabs(actual[i] - expected[i]) <= allowed))
      return i;
  }
  return -1;
}

static Mismatch compare_items(const Field *field, const char *place, const double *expected,
                              const double *actual, double tolerance) {
  int column = differing_column(field->type, expected, actual, tolerance);
  if (column < 0)
    return (Mismatch){.differs = false};
  bool single = field->type->width == 1;
  return (Mismatch){
      .differs = true,
      .where = pw_text("%s%s%s", field->name, place, column_name(field->type, column).text),
      .expected = single ? item_text(field, expected) : exact_text(expected[column]),
      .actual = single ? item_text(field, actual) : exact_text(actual[column]),
      .measured = true,
      .error = fabs(actual[column] - expected[column]),
      .allowed = column < field->type->whole ? 0 : tolerance * (1 + fabs(expected[column]))};
}

// The turn of a ring under which most of its numbers agree.
static size_t best_turn(const Field *field, FieldValue expected, FieldValue actual,
                        double tolerance) {
  size_t width = (size_t)field->type->width;
  size_t best = 0;
  size_t best_score = 0;
  for (size_t turn = 0; turn < expected.items; turn++) {
    size_t score = 0;
    for (size_t i = 0; i < expected.items; i++) {
      int column = differing_column(field->type, expected.values + i * width,
                                    actual.values + (i + turn) % actual.items * width, tolerance);
      score += column < 0 ? width : (size_t)column;
    }
    best = score > best_score ? turn : best;
    best_score = score > best_score ? score : best_score;
  }
  return best;
}

static Mismatch compare_lists(const Field *field, FieldValue expected, FieldValue actual,
                              double tolerance) {
  if (expected.claimed != actual.claimed || expected.items != actual.items)
    return (Mismatch){.differs = true,
                      .where = pw_text("the length of %s", field->name),
                      .expected = exact_text(expected.claimed),
                      .actual = exact_text(actual.claimed)};
  size_t width = (size_t)field->type->width;
  size_t turn = field->shape == SHAPE_RING ? best_turn(field, expected, actual, tolerance) : 0;
  for (size_t i = 0; i < expected.items; i++) {
    size_t own = (i + turn) % actual.items;
    if (differing_column(field->type, expected.values + i * width, actual.values + own * width,
                         tolerance) >= 0)
      return compare_items(field, field->shape == SHAPE_ONE ? "" : pw_text("[%zu]", own).text,
                           expected.values + i * width, actual.values + own * width, tolerance);
  }
  return (Mismatch){.differs = false};
}

// By row, and then by column.
static int order_of_pixels(const double *a, const double *b) {
  return a[1] != b[1] ? (a[1] > b[1]) - (a[1] < b[1]) : (a[0] > b[0]) - (a[0] < b[0]);
}

static int order_of_items(const void *a, const void *b) {
  return order_of_pixels(*(const double *const *)a, *(const double *const *)b);
}

static const double **sorted_items(const Field *field, FieldValue value) {
  const double **items = NEW_ARRAY(const double *, value.items);
  for (size_t i = 0; i < value.items; i++)
    items[i] = value.values + i * (size_t)field->type->width;
  qsort(items, value.items, sizeof *items, order_of_items);
  return items;
}

static PwText pixel_place(const double *item) {
  return pw_text(" at (%s, %s)", exact_text(item[0]).text, exact_text(item[1]).text);
}

static Mismatch odd_pixel(const Field *field, const double *item, bool wanted, bool repeated) {
  return (Mismatch){.differs = true,
                    .where = pw_text("%s%s", field->name, pixel_place(item).text),
                    .expected = pw_text(wanted || repeated ? "there once" : "absent"),
                    .actual =
                        wanted ? pw_text("absent") : pw_text(repeated ? "there twice" : "there")};
}

// A missing or extra pixel is told before any difference in the values that come with one.
static Mismatch compare_sets(const Field *field, FieldValue expected, FieldValue actual,
                             double tolerance) {
  const double **wanted = sorted_items(field, expected);
  const double **given = sorted_items(field, actual);
  Mismatch mismatch = {.differs = false};
  for (size_t i = 0; !mismatch.differs && (i < expected.items || i < actual.items); i++) {
    int order = i < expected.items && i < actual.items
                    ? order_of_pixels(wanted[i], given[i])
                    : (i >= expected.items) - (i >= actual.items);
    if (order < 0)
      mismatch = odd_pixel(field, wanted[i], true, false);
    else if (order > 0)
      mismatch =
          odd_pixel(field, given[i], false, i > 0 && order_of_pixels(given[i - 1], given[i]) == 0);
  }
  for (size_t i = 0; !mismatch.differs && i < expected.items; i++)
    if (differing_column(field->type, wanted[i], given[i], tolerance) >= 0)
      mismatch = compare_items(field, pixel_place(wanted[i]).text, wanted[i], given[i], tolerance);
  free(wanted);
  free(given);
  return mismatch;
}

Mismatch compare_rows(const Fields *fields, Row expected, Row actual, double tolerance) {
  FieldValue wanted[MOST_FIELDS];
  FieldValue given[MOST_FIELDS];
  split_row(fields, expected, wanted);
  split_row(fields, actual, given);
  for (int i = 0; i < fields->count && (wanted[i].values || given[i].values); i++) {
    const Field *field = &fields->items[i];
    if (!wanted[i].values || !given[i].values)
      return (Mismatch){.differs = true,
                        .where = pw_text("%s", field->name),
                        .expected = pw_text(wanted[i].values ? "a value" : "nothing"),
                        .actual = pw_text(given[i].values ? "a value" : "nothing")};
    Mismatch mismatch = (field->shape == SHAPE_SET ? compare_sets : compare_lists)(
        field, wanted[i], given[i], tolerance);
    if (mismatch.differs)
      return mismatch;
  }
  return (Mismatch){.differs = false};
}
