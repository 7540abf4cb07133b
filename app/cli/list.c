// pixelwalk list
#include "check/catalogue.h"
#include "cli/arguments.h"
#include "cli/json.h"
#include "lesson/course.h"
#include "pipeline/extra_buffers.h"

static json_t *json_of_option(const Option *option) {
  json_t *values = json_array();
  for (int i = 0; option->choices && option->choices[i]; i++)
    json_array_append_new(values, json_string(option->choices[i]));
  if (option->choices)
    return json_pack("{ss so ss ss}", "key", option->key, "values", values, "default",
                     option->choices[0], "about", option->about);
  for (int i = 0; option->number.presets[i]; i++)
    json_array_append_new(values, json_loads(option->number.presets[i], JSON_DECODE_ANY, NULL));
  return json_pack("{ss so so ss sf sf}", "key", option->key, "values", values, "default",
                   json_loads(pw_text("%g", option->number.initial).text, JSON_DECODE_ANY, NULL),
                   "about", option->about, "minimum", option->number.least, "maximum",
                   option->number.most);
}

static void print_option(const Option *option) {
  printf("%-26s", option->key);
  if (!option->choices)
    printf("%g (default), or from %g to %g", option->number.initial, option->number.least,
           option->number.most);
  for (int i = 0; option->choices && option->choices[i]; i++)
    printf(i == 0 ? "%s (default)" : ", %s", option->choices[i]);
  printf("\n%-26s%s.\n", "", option->about);
}

static void list_options(json_t *entries) {
  for (int i = 0; i < option_count(); i++) {
    if (entries)
      json_array_append_new(entries, json_of_option(option_at(i)));
    else
      print_option(option_at(i));
  }
}

static void list_buffers(json_t *entries) {
  for (Buffer buffer = 0; (int)buffer < buffer_count(); buffer++) {
    const char *stage = stage_names[buffer_stage(buffer, RENDERER_RASTER)];
    const char *needs = buffer < BUFFER_COUNT ? NULL : extra_buffer(buffer)->needs;
    if (entries)
      json_array_append_new(entries,
                            json_pack("{ss ss ss ss?}", "id", buffer_name(buffer), "stage", stage,
                                      "title", buffer_about(buffer), "needs", needs));
    else
      printf("%-14s %-14s %s%s%s\n", buffer_name(buffer), stage, buffer_about(buffer),
             needs ? "; needs " : "", needs ? needs : "");
  }
}

static void list_lesson(const Lesson *lesson, json_t *entries) {
  const char *stage = stage_names[lesson->defaults.stage];
  if (entries)
    json_array_append_new(entries, json_pack("{ss ss ss ss si}", "id", lesson->id, "stage", stage,
                                             "title", lesson->title, "summary", lesson->summary,
                                             "pages", (int)lesson->pages.count));
  else
    printf("%-24s %-14s %s\n", lesson->id, stage, lesson->title);
}

static void list_exercise(const Exercise *exercise, json_t *entries) {
  static const char *const levels[] = {"easy", "medium", "hard"};
  const char *stage = stage_names[exercise->stage];
  if (entries)
    json_array_append_new(entries, json_pack("{ss ss ss si ss}", "id", exercise->id, "stage", stage,
                                             "title", exercise->title, "level", exercise->level,
                                             "function", exercise->function));
  else
    printf("%-20s %-14s %-7s %s\n", exercise->id, stage, levels[exercise->level - 1],
           exercise->title);
}

static void list_mistakes(const Exercise *exercise, json_t *entries) {
  for (size_t i = 0; i < exercise->mistakes.count; i++) {
    const Mistake *mistake = &exercise->mistakes.items[i];
    if (entries)
      json_array_append_new(entries,
                            json_pack("{ss ss ss ss ss}", "id", mistake->id, "stage",
                                      stage_names[exercise->stage], "title", mistake->title,
                                      "exercise", exercise->id, "diagnosis", mistake->diagnosis));
    else
      printf("%-32s %-20s %s\n", mistake->id, exercise->id, mistake->title);
  }
}

static ExitStatus run_list(const Arguments *arguments, Problem *problem) {
  enum { OPTIONS, BUFFERS, LESSONS, EXERCISES, MISTAKES };
  static const char *const lists[] = {"options",   "buffers",  "lessons",
                                      "exercises", "mistakes", NULL};
  const char *name = arguments->operands[0];
  int list = find_choice(name, lists);
  bool json = false;
  Catalogue catalogue = {0};
  Course course = {0};
  if (!flag_wants_json(arguments, &json, problem) ||
      !(list >= 0 || FAIL(problem, NOWHERE, "there is no list of '%s'. %s", name,
                          advise_choice(name, lists).text)) ||
      (list >= EXERCISES && !catalogue_load(&catalogue, problem)) ||
      (list == LESSONS && !course_load(&course, problem))) {
    course_destroy(&course);
    return EXIT_BAD_INPUT;
  }
  json_t *entries = json ? json_array() : NULL;
  if (list == OPTIONS)
    list_options(entries);
  if (list == BUFFERS)
    list_buffers(entries);
  for (size_t i = 0; i < course.count; i++)
    list_lesson(course.items[i], entries);
  for (size_t i = 0; i < catalogue.count; i++)
    (list == EXERCISES ? list_exercise : list_mistakes)(catalogue.items[i], entries);
  for (size_t i = 0; i < json_array_size(entries); i++) {
    fputs(i == 0 ? "[" : ",\n ", stdout);
    json_print(json_incref(json_array_get(entries, i)));
  }
  if (json)
    puts(json_array_size(entries) > 0 ? "]" : "[]");
  json_decref(entries);
  catalogue_destroy(&catalogue);
  course_destroy(&course);
  return EXIT_OK;
}

const Command list_command = {
    .name = "list",
    .operands = "options|buffers|lessons|exercises|mistakes",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Lists the options, buffers, lessons, exercises or known mistakes.",
    .details =
        "Set an option under 'pipeline:' in a scene, with --set KEY=VALUE, or in the window.",
    .flags = (const Flag[]){FORMAT_FLAG, {0}},
    .run = run_list,
};
