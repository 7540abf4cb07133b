// Compares two dumps by what they mean: samples are matched by pixel, and a polygon may start at
// any vertex.
#include "base/memory.h"
#include "cli/comparison.h"

#include <string.h>

static const char *const WHOLE_NUMBERS[] = {"version", "id",       "material",  "width",
                                            "height",  "pixel",    "primitive", "piece",
                                            "corners", "overdraw", NULL};

static void compare_values(Comparison *comparison, const char *where, const char *key,
                           const json_t *expected, const json_t *actual);

static PwText describe(const json_t *value) {
  if (!value)
    return pw_text("nothing");
  if (json_is_array(value) || json_is_object(value))
    return json_is_array(value) ? pw_text("a list of %zu", json_array_size(value))
                                : pw_text("an object");
  char *text = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(9));
  require_memory(text != NULL);
  PwText result = pw_text("%.50s", text);
  free(text);
  return result;
}

static void add_mismatch(Comparison *comparison, const char *where, const json_t *expected,
                         const json_t *actual) {
  comparison_add(
      comparison, where,
      pw_text("expected %s, got %s", describe(expected).text, describe(actual).text).text);
}

// Entry i of `expected` is held against entry i + shift of `actual`.
static void compare_lists(Comparison *comparison, const char *where, const char *key,
                          const json_t *expected, const json_t *actual, size_t shift) {
  size_t count = json_array_size(actual);
  for (size_t i = 0; i < json_array_size(expected) && i < count; i++) {
    const json_t *item = json_array_get(expected, i);
    const json_t *id = json_object_get(item, "id");
    PwText place =
        pw_text("%s[%zu]%s", where, i, id ? pw_text(" (id %s)", describe(id).text).text : "");
    compare_values(comparison, place.text, key, item, json_array_get(actual, (i + shift) % count));
  }
}

// The turn of the vertex list that fits best. A line's ends keep their order.
static size_t best_shift(const Comparison *comparison, const json_t *expected,
                         const json_t *actual) {
  size_t count = json_array_size(expected);
  size_t best = 0;
  Comparison least = {.differing = SIZE_MAX};
  for (size_t shift = 0; count > 2 && shift < count && least.differing > 0; shift++) {
    Comparison trial = {.tolerance = comparison->tolerance};
    compare_lists(&trial, "", "vertices", expected, actual, shift);
    if (trial.differing < least.differing ||
        (trial.differing == least.differing && trial.worst < least.worst)) {
      least = trial;
      best = shift;
    }
  }
  return best;
}

static PwText pixel_name(const json_t *sample) {
  const json_t *pixel = json_object_get(sample, "pixel");
  return pw_text("pixel (%g, %g)", json_number_value(json_array_get(pixel, 0)),
                 json_number_value(json_array_get(pixel, 1)));
}

// How ACTUAL's polygon is turned against EXPECTED's.
typedef struct {
  size_t shift, corner_count;
} Turn;

static Turn *turns_of(const Comparison *comparison, const json_t *expected, const json_t *actual) {
  Turn *turns = NEW_ARRAY(Turn, json_array_size(actual));
  for (size_t i = 0; i < json_array_size(actual); i++) {
    const json_t *wanted = json_object_get(json_array_get(expected, i), "vertices");
    const json_t *given = json_object_get(json_array_get(actual, i), "vertices");
    if (json_array_size(wanted) == json_array_size(given))
      turns[i] = (Turn){best_shift(comparison, wanted, given), json_array_size(given)};
  }
  return turns;
}

// A copy of the sample as it would be had its polygon started at the expected vertex.
static json_t *turn_sample(const json_t *sample, Turn turn, const json_t *expected) {
  json_t *turned = json_deep_copy(sample);
  const json_t *corners = json_object_get(sample, "corners");
  const json_t *weights = json_object_get(sample, "weights");
  if (turn.shift == 0 || json_array_size(corners) != 3 || json_array_size(weights) != 3)
    return turned;
  const json_t *wanted = json_array_get(json_object_get(expected, "corners"), 0);
  size_t numbers[3];
  size_t first = 0;
  for (size_t i = 0; i < 3; i++) {
    size_t corner = (size_t)json_integer_value(json_array_get(corners, i));
    if (corner >= turn.corner_count)
      return turned;
    numbers[i] = (corner + turn.corner_count - turn.shift) % turn.corner_count;
    first = (double)numbers[i] == json_number_value(wanted) ? i : first;
  }
  for (size_t i = 0; i < 3; i++) {
    json_array_set_new(json_object_get(turned, "corners"), i,
                       json_integer((json_int_t)numbers[(first + i) % 3]));
    json_array_set(json_object_get(turned, "weights"), i, json_array_get(weights, (first + i) % 3));
  }
  return turned;
}

static void compare_samples(Comparison *comparison, const json_t *expected_dump,
                            const json_t *actual_dump) {
  const json_t *expected = json_object_get(expected_dump, "samples");
  const json_t *actual = json_object_get(actual_dump, "samples");
  const json_t *faces = json_object_get(actual_dump, "primitives");
  Turn *turns = turns_of(comparison, json_object_get(expected_dump, "primitives"), faces);
  json_t *unmatched = json_object();
  for (size_t i = 0; i < json_array_size(actual); i++) {
    PwText name = pixel_name(json_array_get(actual, i));
    if (json_object_get(unmatched, name.text))
      comparison_add(comparison, name.text, "expected one sample at most, got another");
    json_object_set(unmatched, name.text, json_array_get(actual, i));
  }
  for (size_t i = 0; i < json_array_size(expected); i++) {
    PwText name = pixel_name(json_array_get(expected, i));
    const json_t *match = json_object_get(unmatched, name.text);
    if (match) {
      size_t piece = (size_t)json_integer_value(json_object_get(match, "piece"));
      json_t *turned = turn_sample(match, piece < json_array_size(faces) ? turns[piece] : (Turn){0},
                                   json_array_get(expected, i));
      compare_values(comparison, name.text, "", json_array_get(expected, i), turned);
      json_decref(turned);
    } else {
      comparison_add(comparison, name.text, "expected a sample, got none");
    }
    json_object_del(unmatched, name.text);
  }
  const char *name = NULL;
  const json_t *extra = NULL;
  json_object_foreach(unmatched, name, extra) {
    comparison_add(comparison, name, "expected no sample, got one");
  }
  json_decref(unmatched);
  free(turns);
}

static void compare_objects(Comparison *comparison, const char *where, const json_t *expected,
                            const json_t *actual) {
  const char *key = NULL;
  const json_t *value = NULL;
  size_t shared = 0;
  json_object_foreach((json_t *)expected, key, value) {
    const json_t *given = json_object_get(actual, key);
    shared += given != NULL;
    if (strcmp(key, "samples") == 0 && json_is_array(value) && json_is_array(given))
      compare_samples(comparison, expected, actual);
    else
      compare_values(comparison, pw_text("%s%s%s", where, *where ? "." : "", key).text, key, value,
                     given);
  }
  comparison->ignored += json_object_size(actual) - shared;
}

static void compare_values(Comparison *comparison, const char *where, const char *key,
                           const json_t *expected, const json_t *actual) {
  if (json_is_number(expected) && json_is_number(actual)) {
    bool exact = find_choice(key, WHOLE_NUMBERS) >= 0 ||
                 (json_is_integer(expected) && json_is_integer(actual));
    if (!comparison_accepts(comparison, json_number_value(expected), json_number_value(actual),
                            exact))
      comparison_add_numbers(comparison, where, json_number_value(expected),
                             json_number_value(actual));
  } else if (json_is_object(expected) && json_is_object(actual)) {
    compare_objects(comparison, where, expected, actual);
  } else if (!json_is_array(expected) || !json_is_array(actual)) {
    if (!json_equal(expected, actual))
      add_mismatch(comparison, where, expected, actual);
  } else if (json_array_size(expected) == json_array_size(actual)) {
    compare_lists(comparison, where, key, expected, actual,
                  strcmp(key, "vertices") == 0 ? best_shift(comparison, expected, actual) : 0);
  } else {
    // Going through a list of primitives shows which one is missing.
    if (strcmp(key, "primitives") == 0)
      compare_lists(comparison, where, key, expected, actual, 0);
    add_mismatch(comparison, where, expected, actual);
  }
}

void compare_dumps(Comparison *comparison, const json_t *expected, const json_t *actual) {
  const json_t *stage = json_object_get(expected, "stage");
  if (json_equal(stage, json_object_get(actual, "stage")))
    compare_objects(comparison, "", expected, actual);
  else
    add_mismatch(comparison, "stage", stage, json_object_get(actual, "stage"));
}
