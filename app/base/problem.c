#include "base/problem.h"

#include "common/box.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

void problem_write_list(Problem *problem, Place place, const char *format, va_list arguments) {
  char cause[2 * sizeof problem->text];
  vsnprintf(cause, sizeof cause, format, arguments);
  problem->text[0] = '\0';
  if (place.file) {
    pw_append_text(problem->text, sizeof problem->text / 2, place.file);
    pw_append_text(problem->text, sizeof problem->text,
                   place.line > 0 ? pw_text(":%d: ", place.line).text : ": ");
  }
  pw_append_text(problem->text, sizeof problem->text, cause);
  // The message quotes the user's text, which must not steer their terminal.
  for (char *c = problem->text; *c; c++)
    if (iscntrl((unsigned char)*c))
      *c = ' ';
}

void problem_write(Problem *problem, Place place, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  problem_write_list(problem, place, format, arguments);
  va_end(arguments);
}

int find_choice(const char *name, const char *const *choices) {
  for (int i = 0; choices[i]; i++)
    if (strcmp(name, choices[i]) == 0)
      return i;
  return -1;
}

// Levenshtein's distance, ignoring case, over the start of each word.
static int edit_distance(const char *a, const char *b) {
  enum { LONGEST = 48 };
  int length = (int)strnlen(b, LONGEST);
  int row[LONGEST + 1];
  for (int j = 0; j <= LONGEST; j++)
    row[j] = j;
  for (int i = 0; i < LONGEST && a[i]; i++) {
    int diagonal = row[0]++;
    for (int j = 1; j <= length; j++) {
      int changed = diagonal + (tolower((unsigned char)a[i]) != tolower((unsigned char)b[j - 1]));
      diagonal = row[j];
      row[j] = pw_min_int(changed, 1 + pw_min_int(row[j], row[j - 1]));
    }
  }
  return row[length];
}

// Part of a name, such as "raster", is as near to it as one slip would be.
static int unlikeness(const char *given, const char *choice) {
  int distance = edit_distance(given, choice);
  return strlen(given) >= 3 && strstr(choice, given) ? pw_min_int(distance, 1) : distance;
}

const char *likely_choice(const char *given, const char *const *choices) {
  const char *nearest = *choices;
  for (; *choices; choices++)
    nearest = unlikeness(given, *choices) < unlikeness(given, nearest) ? *choices : nearest;
  return nearest && 2 * unlikeness(given, nearest) <= (int)strnlen(given, 100) + 1 && *given
             ? nearest
             : NULL;
}

Advice advise_choice(const char *given, const char *const *choices) {
  static const char more[] = "and more.";
  Advice advice = {""};
  if (!choices[0])
    return advice;
  if (!choices[1]) {
    pw_append_text(advice.text, sizeof advice.text,
                   pw_text("The only choice is '%s'.", choices[0]).text);
    return advice;
  }
  const char *likely = likely_choice(given, choices);
  pw_append_text(advice.text, sizeof advice.text,
                 likely ? pw_text("Did you mean '%s'? ", likely).text : "");
  pw_append_text(advice.text, sizeof advice.text, "The choices are ");
  for (int i = 0; choices[i]; i++) {
    const char *joint = choices[i + 1] && choices[i + 2] ? ", " : " and ";
    PwText entry = pw_text("%s%s", choices[i], choices[i + 1] ? joint : ".");
    bool fits = strlen(advice.text) + strlen(entry.text) + sizeof more <= sizeof advice.text;
    pw_append_text(advice.text, sizeof advice.text, fits ? entry.text : more);
    if (!fits)
      break;
  }
  return advice;
}
