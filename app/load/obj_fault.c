// Finds the line that made an OBJ file fail. It runs only after assimp has given up.
#include "load/model.h"

#include <float.h>
#include <string.h>

static const char *const SPACES = " \t\r";

// The three things that a face's corner can refer to.
typedef struct {
  long long counts[3];
} Totals;

static const char *const KEYWORDS[] = {"v", "vt", "vn", NULL};

static bool check_numbers(char **rest, int least, Place place, Problem *problem) {
  int count = 0;
  for (char *word; (word = strtok_r(NULL, SPACES, rest)) && *word != '#' && *word != '\\';
       count++) {
    double number = 0;
    if (!text_to_number(word, &number) || fabs(number) > FLT_MAX)
      return FAIL(problem, place, "'%s' is not a finite number. Write one like 0.5.", word);
  }
  return count >= least ||
         FAIL(problem, place, "this line has %d of its %d numbers. Add the rest.", count, least);
}

static bool check_corners(char **rest, const Totals *totals, Place place, Problem *problem) {
  static const char *const nouns[] = {"vertex", "uv", "normal"};
  for (char *word; (word = strtok_r(NULL, SPACES, rest)) && *word != '#' && *word != '\\';) {
    char *end = word;
    for (int part = 0; part < 3 && *end; part++) {
      const char *start = end;
      long long index = strtoll(start, &end, 10);
      if (*end != '/' && *end != '\0')
        return FAIL(problem, place, "'%s' is not a corner. Write one like 3, 3/1 or 3/1/2.", word);
      if (end != start &&
          (index == 0 || index > totals->counts[part] || index < -totals->counts[part]))
        return FAIL(
            problem, place,
            "there is no %s %lld: %lld come before this line, counted from 1. Correct the index.",
            nouns[part], index, totals->counts[part]);
      end += *end == '/';
    }
  }
  return true;
}

static bool check_line(char *line, Totals *totals, Place place, Problem *problem) {
  char *rest = NULL;
  const char *keyword = strtok_r(line, SPACES, &rest);
  int list = keyword ? find_choice(keyword, KEYWORDS) : -1;
  if (list >= 0) {
    totals->counts[list]++;
    return check_numbers(&rest, list == 1 ? 1 : 3, place, problem);
  }
  bool has_corners = keyword && strlen(keyword) == 1 && strchr("flp", keyword[0]);
  return !has_corners || check_corners(&rest, totals, place, problem);
}

void obj_locate_fault(const char *path, Problem *problem) {
  Problem unreadable;
  char *text = file_read_text(path, &unreadable);
  Totals totals = {{0}};
  Place place = {path, 1};
  for (char *line = text; line; place.line++) {
    char *end = strchr(line, '\n');
    if (end)
      *end++ = '\0';
    line = check_line(line, &totals, place, problem) ? end : NULL;
  }
  free(text);
}
