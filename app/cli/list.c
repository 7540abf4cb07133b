// pixelwalk list
#include "cli/arguments.h"
#include "cli/json.h"
#include "pipeline/options.h"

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

static ExitStatus run_list(const Arguments *arguments, Problem *problem) {
  static const char *const lists[] = {"options", NULL};
  const char *name = arguments->operands[0];
  bool json = false;
  if (!flag_wants_json(arguments, &json, problem))
    return EXIT_BAD_INPUT;
  if (find_choice(name, lists) < 0) {
    problem_write(problem, NOWHERE, "there is no list of '%s'. %s", name,
                  advise_choice(name, lists).text);
    return EXIT_BAD_INPUT;
  }
  for (int i = 0; i < option_count; i++) {
    if (json) {
      fputs(i == 0 ? "[" : ",\n ", stdout);
      json_print(json_of_option(&option_table[i]));
    } else {
      print_option(&option_table[i]);
    }
  }
  if (json)
    puts("]");
  return EXIT_OK;
}

const Command list_command = {
    .name = "list",
    .operands = "options",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Lists the options and their values.",
    .details = "Set one under 'pipeline:' in a scene, with --set KEY=VALUE, or in the window.",
    .flags = (const Flag[]){FORMAT_FLAG, {0}},
    .run = run_list,
};
