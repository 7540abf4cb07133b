#include "cli/arguments.h"

#include "base/text.h"
#include "load/limits.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { MOST_FLAGS = 24 };

// The command's own flags and the shared ones, ending with NULL.
static void collect_flags(const Command *command, const Flag *flags[MOST_FLAGS]) {
  static const Flag shared[] = {
      {"--size", "WxH", "The image's size, in place of the scene's.", false},
      {"--set", "KEY=VALUE", "Sets an option; repeat it for more. See 'pixelwalk list options'.",
       false},
      {"--break", "MISTAKE", "Makes a known mistake on purpose. See 'pixelwalk list mistakes'.",
       false},
      {"--page", "N", "If FILE is a lesson, the page to use; 1 unless given.", false},
      {"--help", NULL, "Prints this.", false},
  };
  int count = 0;
  for (const Flag *flag = command->flags; flag->name; flag++)
    flags[count++] = flag;
  for (size_t i = command->takes_scene ? 0 : COUNT_OF(shared) - 1; i < COUNT_OF(shared); i++)
    flags[count++] = &shared[i];
  flags[count] = NULL;
}

static PwText invocation(const Command *command) {
  return command->name ? pw_text("pixelwalk %s", command->name) : pw_text("pixelwalk");
}

// Moves *words past the flag's value, if it has one.
static bool parse_flag(const Flag *const *flags, char *const **words, Arguments *arguments,
                       Problem *problem) {
  const char *word = strcmp(**words, "-h") == 0 ? "--help" : **words;
  const char *equals = strchr(word, '=');
  PwText name = pw_text("%.*s", (int)strcspn(word, "="), word);
  const char *names[MOST_FLAGS] = {NULL};
  for (int i = 0; flags[i]; i++)
    names[i] = flags[i]->name;
  int found = find_choice(name.text, names);
  if (found < 0)
    return FAIL(problem, NOWHERE, "unknown flag '%s'. %s", name.text,
                advise_choice(name.text, names).text);

  const Flag *flag = flags[found];
  if (!flag->value && equals)
    return FAIL(problem, NOWHERE, "%s takes no value. Write it alone.", flag->name);
  const char *value = "";
  if (flag->value)
    value = equals ? equals + 1 : *++*words;
  if (flag->value && (!value || !*value))
    return FAIL(problem, NOWHERE, "%s needs a value. Write %s %s.", flag->name, flag->name,
                flag->value);
  LIST_ADD(arguments->flags, (GivenFlag){flag->name, value});
  return true;
}

bool arguments_parse(const Command *command, char *const *words, Arguments *arguments,
                     Problem *problem) {
  const Flag *flags[MOST_FLAGS];
  collect_flags(command, flags);
  *arguments = (Arguments){0};
  int operands = 0;
  for (bool flags_ended = false; *words; words++) {
    if (!flags_ended && strcmp(*words, "--") == 0) {
      flags_ended = true;
    } else if (!flags_ended && (*words)[0] == '-' && (*words)[1]) {
      if (!parse_flag(flags, &words, arguments, problem))
        return false;
    } else if (operands < command->most_operands) {
      arguments->operands[operands++] = *words;
    } else {
      return FAIL(
          problem, NOWHERE,
          "'%s' is one word too many. Write %s %s, with quotes round any name that has spaces.",
          *words, invocation(command).text, command->operands);
    }
  }
  if (flag_text(arguments, "--help"))
    return true;
  if (operands < command->least_operands)
    return FAIL(problem, NOWHERE, "%s needs %s. See '%s --help'.", command->name, command->operands,
                invocation(command).text);
  for (int i = 0; flags[i]; i++)
    if (flags[i]->required && !flag_text(arguments, flags[i]->name))
      return FAIL(problem, NOWHERE, "%s needs %s %s. See '%s --help'.", command->name,
                  flags[i]->name, flags[i]->value, invocation(command).text);
  return true;
}

void command_print_help(const Command *command) {
  const Flag *flags[MOST_FLAGS];
  collect_flags(command, flags);
  printf("Usage: %s %s", invocation(command).text, command->operands);
  for (int i = 0; flags[i]; i++)
    if (flags[i]->required)
      printf(" %s %s", flags[i]->name, flags[i]->value);
  printf(" [FLAGS]\n\n%s\n%s\n\nFlags:\n", command->summary, command->details);
  for (int i = 0; flags[i]; i++)
    printf("  %-22s %s\n",
           pw_text("%s %s", flags[i]->name, flags[i]->value ? flags[i]->value : "").text,
           flags[i]->help);
}

const char *flag_text(const Arguments *arguments, const char *name) {
  for (size_t i = arguments->flags.count; i-- > 0;)
    if (strcmp(arguments->flags.items[i].name, name) == 0)
      return arguments->flags.items[i].value;
  return NULL;
}

bool flag_integer(const Arguments *arguments, const char *name, long long least, long long most,
                  long long *integer, Problem *problem) {
  const char *text = flag_text(arguments, name);
  if (!text || (text_to_integer(text, integer) && *integer >= least && *integer <= most))
    return true;
  PwText range = most == LLONG_MAX ? pw_text(", %lld or more", least)
                                   : pw_text(" from %lld to %lld", least, most);
  return FAIL(problem, NOWHERE, "%s cannot be '%s'. Give a whole number%s.", name, text,
              least == -LLONG_MAX ? "" : range.text);
}

bool flag_choice(const Arguments *arguments, const char *name, const char *const *choices,
                 int *choice, Problem *problem) {
  const char *text = flag_text(arguments, name);
  if (text)
    *choice = find_choice(text, choices);
  return !text || *choice >= 0 ||
         FAIL(problem, NOWHERE, "%s cannot be '%s'. %s", name, text,
              advise_choice(text, choices).text);
}

static bool parse_pair(const char *text, const char *separators, long long *first,
                       long long *second) {
  size_t length = strcspn(text, separators);
  return text[length] && text_to_integer(pw_text("%.*s", (int)length, text).text, first) &&
         text_to_integer(text + length + 1, second);
}

bool flag_size(const Arguments *arguments, const char *name, PwSize *size, Problem *problem) {
  const char *text = flag_text(arguments, name);
  long long width = 0;
  long long height = 0;
  if (!text)
    return true;
  if (!parse_pair(text, "xX", &width, &height))
    return FAIL(problem, NOWHERE, "%s cannot be '%s'. Write the width and height like 640x480.",
                name, text);
  if (!check_image_size(width, height, IN_FILE(name), problem))
    return false;
  *size = (PwSize){(int)width, (int)height};
  return true;
}

bool flag_pixel(const Arguments *arguments, PwPixel *pixel, Problem *problem) {
  const char *text = flag_text(arguments, "--pixel");
  long long x = 0;
  long long y = 0;
  if (!text)
    return true;
  if (!parse_pair(text, ",", &x, &y) || x < 0 || y < 0 || x > INT_MAX || y > INT_MAX)
    return FAIL(problem, NOWHERE,
                "--pixel cannot be '%s'. Write it like 12,34, counting from 0 at the top left.",
                text);
  *pixel = (PwPixel){(int)x, (int)y};
  return true;
}

bool flag_wants_json(const Arguments *arguments, bool *json, Problem *problem) {
  static const char *const formats[] = {"text", "json", NULL};
  int format = 0;
  bool ok = flag_choice(arguments, "--format", formats, &format, problem);
  *json = format == 1;
  return ok;
}
