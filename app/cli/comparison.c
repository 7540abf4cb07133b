#include "cli/comparison.h"

#include <stdio.h>
#include <string.h>

bool comparison_accepts(Comparison *comparison, double expected, double actual, bool exact) {
  comparison->compared++;
  if (expected == actual || (isnan(expected) && isnan(actual)))
    return true;
  double error = fabs(actual - expected);
  comparison->worst = fmax(comparison->worst, error);
  return !exact && isfinite(error) && error <= comparison->tolerance * (1 + fabs(expected));
}

static void add(Comparison *comparison, const char *where, const char *what, double error) {
  bool first = comparison->differing++ == 0;
  if (!first && error <= comparison->largest.error)
    return;
  Difference difference = {"", "", error};
  pw_append_text(difference.where, sizeof difference.where, where);
  pw_append_text(difference.what, sizeof difference.what, what);
  comparison->largest = difference;
  if (first)
    comparison->first = difference;
}

void comparison_add(Comparison *comparison, const char *where, const char *what) {
  add(comparison, where, what, 0);
}

void comparison_add_numbers(Comparison *comparison, const char *where, double expected,
                            double actual) {
  double error = fabs(actual - expected);
  add(comparison, where,
      pw_text("expected %.9g, got %.9g (off by %.3g)", expected, actual, error).text,
      isnan(error) ? INFINITY : error);
}

static PwText shape_text(const NumberArray *array) {
  PwText text = {""};
  for (int axis = 0; axis < array->dimensions; axis++)
    text = pw_text("%s%s%zu", text.text, axis ? " x " : "", array->shape[axis]);
  return text;
}

// Arrays of two or three dimensions are images.
static PwText position_text(const NumberArray *array, size_t index) {
  if (array->dimensions != 2 && array->dimensions != 3)
    return pw_text("element %zu", index);
  size_t channels = array->dimensions == 3 ? array->shape[2] : 1;
  size_t pixel = index / channels;
  PwText text = pw_text("pixel (%zu, %zu)", pixel % array->shape[1], pixel / array->shape[1]);
  return array->dimensions == 3 ? pw_text("%s, channel %zu", text.text, index % channels) : text;
}

void compare_arrays(Comparison *comparison, const NumberArray *expected, const NumberArray *actual,
                    double scale) {
  if (expected->dimensions != actual->dimensions ||
      memcmp(expected->shape, actual->shape, sizeof expected->shape) != 0) {
    comparison_add(
        comparison, "the shape (rows first)",
        pw_text("expected %s, got %s", shape_text(expected).text, shape_text(actual).text).text);
    return;
  }
  for (size_t i = 0; i < expected->count; i++)
    if (!comparison_accepts(comparison, expected->values[i] / scale, actual->values[i] / scale,
                            expected->integers))
      comparison_add_numbers(comparison, position_text(expected, i).text, expected->values[i],
                             actual->values[i]);
}
