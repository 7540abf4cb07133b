#include "lesson/progress.h"

#include "base/folders.h"

#include <string.h>

// NULL if there is no home to keep it in.
static char *record_path(void) {
  const char *state = environment_or("XDG_STATE_HOME", NULL);
  const char *home = environment_or("HOME", NULL);
  if (state)
    return text_format("%s/pixelwalk/progress.json", state);
  return home ? text_format("%s/.local/state/pixelwalk/progress.json", home) : NULL;
}

static bool parse(Record *record, const char *path, Problem *problem) {
  static const char *const advice = "Nothing more is remembered until it is mended or deleted.";
  char *text = file_read_text(path, problem);
  if (!text)
    return false;
  json_error_t error;
  record->root = json_loads(text, 0, &error);
  free(text);
  if (!record->root)
    return FAIL(problem, (Place){path, error.line}, "this is not valid JSON: %s. %s", error.text,
                advice);
  if (json_integer_value(json_object_get(record->root, "version")) > PROGRESS_FORMAT_VERSION)
    return FAIL(problem, IN_FILE(path),
                "this progress was saved by a later pixelwalk. It is left as it is.");
  return (json_is_object(json_object_get(record->root, "lessons")) &&
          json_is_object(json_object_get(record->root, "exercises"))) ||
         FAIL(problem, IN_FILE(path), "this lacks its 'lessons' or 'exercises'. %s", advice);
}

bool record_load(Record *record, Problem *problem) {
  char *path = record_path();
  record_destroy(record);
  bool ok = !path || !file_exists(path) || parse(record, path, problem);
  if (!ok)
    record_destroy(record);
  free(path);
  return ok;
}

void record_destroy(Record *record) {
  json_decref(record->root);
  record->root = NULL;
}

static const json_t *field_of(const Record *record, const char *list, const char *id,
                              const char *field) {
  return json_object_get(json_object_get(json_object_get(record->root, list), id), field);
}

const char *record_last_lesson(const Record *record) {
  return json_string_value(json_object_get(record->root, "last"));
}

int record_page(const Record *record, const char *lesson) {
  return (int)fmin(fmax(json_number_value(field_of(record, "lessons", lesson, "page")), 0), 1e6);
}

bool record_has_finished(const Record *record, const char *lesson) {
  return json_is_true(field_of(record, "lessons", lesson, "finished"));
}

bool record_has_passed(const Record *record, const char *exercise) {
  return json_is_true(field_of(record, "exercises", exercise, "passed"));
}

static bool begin_change(Record *record, Problem *problem) {
  *record = (Record){0};
  if (!record_load(record, problem))
    return false;
  if (!record->root)
    record->root =
        json_pack("{si s{} s{}}", "version", PROGRESS_FORMAT_VERSION, "lessons", "exercises");
  return true;
}

static bool finish_change(Record *record, Problem *problem) {
  char *path = record_path();
  char *folder = path ? path_beside(path, "") : NULL;
  char *text = json_dumps(record->root, JSON_INDENT(1));
  require_memory(text != NULL);
  bool ok =
      !path || (folder_make(folder, problem) && file_write(path, text, strlen(text), problem));
  free(text);
  free(folder);
  free(path);
  record_destroy(record);
  return ok;
}

bool record_place(const char *lesson, int page, bool finished, Problem *problem) {
  Record record;
  if (!begin_change(&record, problem))
    return false;
  json_object_set_new(json_object_get(record.root, "lessons"), lesson,
                      json_pack("{si sb}", "page", page, "finished",
                                finished || record_has_finished(&record, lesson)));
  json_object_set_new(record.root, "last", json_string(lesson));
  return finish_change(&record, problem);
}

bool record_pass(const char *exercise, Problem *problem) {
  Record record;
  if (!begin_change(&record, problem))
    return false;
  json_object_set_new(json_object_get(record.root, "exercises"), exercise,
                      json_pack("{sb}", "passed", true));
  return finish_change(&record, problem);
}
