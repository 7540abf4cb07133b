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

Advice advise_choice(const char *given, const char *const *choices) {
  Advice advice = {""};
  int nearest = 0;
  int count = 0;
  for (; choices[count]; count++)
    if (edit_distance(given, choices[count]) < edit_distance(given, choices[nearest]))
      nearest = count;
  if (count == 0)
    return advice;
  if (count == 1) {
    pw_append_text(advice.text, sizeof advice.text,
                   pw_text("The only choice is '%s'.", choices[0]).text);
    return advice;
  }
  pw_append_text(advice.text, sizeof advice.text,
                 pw_text("Did you mean '%s'? The choices are ", choices[nearest]).text);
  for (int i = 0; i < count; i++) {
    const char *joint = i + 2 == count ? " and " : ", ";
    pw_append_text(advice.text, sizeof advice.text, choices[i]);
    pw_append_text(advice.text, sizeof advice.text, i + 1 == count ? "." : joint);
  }
  return advice;
}
