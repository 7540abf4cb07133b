#include "app/check/answers.h"

#include "base/folders.h"
#include "check/catalogue.h"
#include "support/check.h"

#include <string.h>

// Takes over the text.
static ScratchPath write_answer(const char *name, char *text) {
  Problem problem;
  char *folder = path_beside(scratch_path(name).text, ".");
  assert_true(folder_make(folder, &problem));
  assert_non_null(text);
  ScratchPath path = scratch_write(name, text);
  free(folder);
  free(text);
  return path;
}

ScratchPath flip_answer(const char *name, const char *top, const char *extra) {
  return write_answer(
      name,
      text_format(
          "%s\nvoid flip_polygon(const PwVec3 *corners, int count, PwVec3 *flipped) { "
          "for (int i = 0; i < count; i++) flipped[i] = corners[(count - i) %% count];\n%s\n}\n",
          top, extra));
}

ScratchPath shipped_answer(const char *name, const char *id, const char *mistake_id) {
  Problem problem;
  const Mistake *mistake = NULL;
  Exercise *exercise = mistake_id ? mistake_find(mistake_id, &mistake, &problem)
                                  : exercise_find(id, NOWHERE, &problem);
  assert_non_null(exercise);
  char *solution = exercise_solution(exercise, &problem);
  ScratchPath path = write_answer(
      name, mistake ? mistake_source(exercise, mistake, solution, &problem) : text_copy(solution));
  free(solution);
  exercise_destroy(exercise);
  return path;
}

json_t *json_with_status(int status, const char *const *words) {
  Outcome outcome = program_run(words);
  json_t *value = json_loads(outcome.out, JSON_REJECT_DUPLICATES, NULL);
  if (outcome.status != status || !value)
    fail_msg("exit status %d, not %d\n%.900s\n%.900s", outcome.status, status, outcome.out,
             outcome.err);
  return value;
}

const char *text_at(json_t *value, const char *path) {
  assert_true(json_is_string(json_at(value, path)));
  return json_string_value(json_at(value, path));
}

double number_at(json_t *value, const char *path) {
  assert_true(json_is_number(json_at(value, path)));
  return json_number_value(json_at(value, path));
}
