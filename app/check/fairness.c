#include "check/fairness.h"

#include "check/runtime/call.h"

enum { NEIGHBOURS = 48 };

// About 170 times the gap between floats.
static const double HAIR = 2e-5;

// Each number that is not an integer moves up or down. The second of each pair mirrors the first.
// Some move far less, for results that change like a square root, as at a tangent.
static void add_neighbour(const Fields *fields, Row input, int number, Rows *neighbours) {
  double *moved = NEW_ARRAY(double, input.count);
  memcpy(moved, input.values, input.count * sizeof *moved);
  static const double steps[] = {1, 0.1, 1, 0.01};
  PwCall dice = {.random = (uint64_t)number / 2};
  FieldValue values[MOST_FIELDS];
  split_row(fields, input, values);
  for (int i = 0; i < fields->count; i++) {
    const FieldType *type = fields->items[i].type;
    for (size_t k = 0; k < values[i].items * (size_t)type->width; k++) {
      double *value = &moved[values[i].values + k - input.values];
      double sign = pw_random_int(&dice, 0, 1) == number % 2 ? 1 : -1;
      if ((int)(k % (size_t)type->width) >= type->whole && isfinite(*value))
        *value += sign * HAIR * steps[number / 2 % 4] * (fabs(*value) + 0.25);
    }
  }
  rows_add(neighbours, (Row){moved, input.count});
  free(moved);
}

// The row nearest to `actual` whose numbers each lie within the range that its like rows span.
static bool is_among(const Exercise *exercise, Row actual, const Row *rows, size_t count) {
  double *nearest = NEW_ARRAY(double, actual.count);
  bool spanned = true;
  for (size_t k = 0; spanned && k < actual.count; k++) {
    double least = INFINITY;
    double most = -INFINITY;
    for (size_t i = 0; i < count; i++)
      if (rows[i].count == actual.count) {
        least = fmin(least, rows[i].values[k]);
        most = fmax(most, rows[i].values[k]);
      }
    spanned = least <= most;
    nearest[k] = fmin(fmax(actual.values[k], least), most);
  }
  bool found =
      spanned && actual.count > 0 &&
      !compare_rows(&exercise->outputs, (Row){nearest, actual.count}, actual, exercise->tolerance)
           .differs;
  free(nearest);
  for (size_t i = 0; !found && i < count; i++)
    found = !compare_rows(&exercise->outputs, rows[i], actual, exercise->tolerance).differs;
  return found;
}

bool find_wrong_calls(const Exercise *exercise, const Answer *trusted, const Case *item,
                      const Rows *expected, const Rows *actual, bool *wrong, Problem *problem) {
  Rows neighbours = {0};
  Rows outputs = {0};
  for (size_t i = 0; i < rows_count(actual); i++) {
    wrong[i] = compare_rows(&exercise->outputs, rows_at(expected, i), rows_at(actual, i),
                            exercise->tolerance)
                   .differs;
    for (int k = 0; wrong[i] && !item->strict && k < NEIGHBOURS; k++)
      add_neighbour(&exercise->inputs, rows_at(&item->inputs, i), k, &neighbours);
  }
  bool ok = rows_count(&neighbours) == 0 ||
            answer_run(trusted, REQUEST_CALL, &neighbours, &outputs, problem);
  for (size_t i = 0, next = 0; ok && next < rows_count(&outputs); i++) {
    if (!wrong[i])
      continue;
    Row rows[NEIGHBOURS + 1] = {rows_at(expected, i)};
    for (int k = 1; k <= NEIGHBOURS; k++)
      rows[k] = rows_at(&outputs, next++);
    wrong[i] = !is_among(exercise, rows_at(actual, i), rows, COUNT_OF(rows));
  }
  rows_destroy(&neighbours);
  rows_destroy(&outputs);
  return ok;
}
