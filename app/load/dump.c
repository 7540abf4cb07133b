// Parsing a dump, and reading single values with messages that give their line.
#include "load/dump.h"

#include "base/text.h"
#include "load/json_text.h"

#include <float.h>
#include <string.h>

void dump_fail(Dump *dump, DumpEntry entry, const char *key, const char *format, ...) {
  if (dump->failed)
    return;
  dump->failed = true;
  PwText path = pw_text("%s", key);
  PwText name = path;
  if (entry.list && entry.vertex >= 0) {
    const char *inner = strcmp(entry.list, "samples") == 0 ? "fragments" : "vertices";
    path = pw_text("%s/%zu/%s/%d/%s", entry.list, entry.index, inner, entry.vertex, key);
    name = pw_text("%s[%zu].%s[%d].%s", entry.list, entry.index, inner, entry.vertex, key);
  } else if (entry.list) {
    path = pw_text("%s/%zu/%s", entry.list, entry.index, key);
    name = pw_text("%s[%zu].%s", entry.list, entry.index, key);
  }
  Problem cause;
  va_list arguments;
  va_start(arguments, format);
  problem_write_list(&cause, NOWHERE, format, arguments);
  va_end(arguments);
  problem_write(dump->problem, (Place){dump->path, json_text_line(dump->text, path.text)}, "%s %s",
                name.text, cause.text);
}

bool dump_parse(Dump *dump, const char *path, Bytes bytes, Problem *problem) {
  *dump = (Dump){.path = path, .text = text_decode(bytes.data, bytes.size), .problem = problem};
  if (!dump->text)
    return FAIL(problem, IN_FILE(path),
                "this is not a text file. Give the JSON that 'pixelwalk dump' prints.");
  dump->root = json_text_parse(path, dump->text, JSON_REJECT_DUPLICATES, problem);
  if (!dump->root)
    return false;
  DumpEntry top = {.object = dump->root};
  double version = 0;
  if (dump_numbers(dump, top, "version", true, &version, 1) && version != DUMP_FORMAT_VERSION)
    dump_fail(dump, top, "version", "is %g, but this pixelwalk reads version %d. %s", version,
              DUMP_FORMAT_VERSION,
              version > DUMP_FORMAT_VERSION ? "Update pixelwalk." : "Dump it again.");
  dump->stage = json_string_value(json_object_get(dump->root, "stage"));
  if (!dump->stage)
    dump_fail(dump, top, "stage", "is missing. Name the stage that made this dump.");
  return !dump->failed;
}

void dump_destroy(Dump *dump) {
  json_decref(dump->root);
  free(dump->text);
  *dump = (Dump){0};
}

static const json_t *find(Dump *dump, DumpEntry entry, const char *key, bool required) {
  const json_t *value = json_object_get(entry.object, key);
  if (!value && required)
    dump_fail(dump, entry, key, "is missing. Add it; docs/dumps.md gives the format.");
  return dump->failed ? NULL : value;
}

bool dump_numbers(Dump *dump, DumpEntry entry, const char *key, bool required, double *numbers,
                  int count) {
  const json_t *value = find(dump, entry, key, required);
  bool ok = value && (count == 1 || json_array_size(value) == (size_t)count);
  for (int i = 0; ok && i < count; i++) {
    const json_t *number = count == 1 ? value : json_array_get(value, (size_t)i);
    numbers[i] = json_number_value(number);
    ok = json_is_number(number) && fabs(numbers[i]) <= FLT_MAX;
  }
  if (value && !ok)
    dump_fail(dump, entry, key, "must be %s. Write numbers like 2 or 0.5, without quotes.",
              count == 1 ? "a finite number" : pw_text("a list of %d finite numbers", count).text);
  return ok;
}

bool dump_indices(Dump *dump, DumpEntry entry, const char *key, bool required, double *numbers,
                  int count, double end) {
  if (!dump_numbers(dump, entry, key, required, numbers, count))
    return false;
  for (int i = 0; i < count; i++)
    if (numbers[i] < 0 || numbers[i] >= end || numbers[i] != floor(numbers[i]))
      dump_fail(dump, entry, key,
                "has %g, which is out of range. Use a whole number from 0 to %.0f.", numbers[i],
                end - 1);
  return !dump->failed;
}

PwVec3 dump_vec3(Dump *dump, DumpEntry entry, const char *key, bool required, PwVec3 fallback) {
  double v[3];
  return dump_numbers(dump, entry, key, required, v, 3)
             ? (PwVec3){(float)v[0], (float)v[1], (float)v[2]}
             : fallback;
}

const json_t *dump_list(Dump *dump, DumpEntry entry, const char *key, bool required) {
  const json_t *value = find(dump, entry, key, required);
  if (value && !json_is_array(value))
    dump_fail(dump, entry, key, "must be a list. Put it in [ ].");
  return dump->failed ? NULL : value;
}
