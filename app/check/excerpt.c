#include "check/excerpt.h"

#include <ctype.h>
#include <string.h>

static bool is_word(char c) {
  return isalnum((unsigned char)c) || c == '_';
}

static PwText word_before(const char *start, const char *end) {
  while (end > start && !is_word(end[-1]))
    end--;
  const char *first = end;
  while (first > start && is_word(first[-1]))
    first--;
  return pw_text("%.*s", (int)(end - first), first);
}

static Definition definition_of(const char *start, const char *end) {
  Definition definition = {.text = text_format("%.*s", (int)(end - start), start)};
  const char *code = definition.text;
  while (*code == '#' || strncmp(code, "//", 2) == 0)
    code = text_next_line(code);
  const char *mark = code + strcspn(code, "(=[");
  if (strncmp(code, "typedef", 7) == 0)
    mark = strrchr(code, ';');
  if (mark && *mark)
    definition.name = word_before(code, mark);
  definition.is_function = mark && *mark == '(';
  return definition;
}

Definitions split_definitions(const char *source) {
  Definitions definitions = {0};
  const char *start = source;
  int depth = 0;
  for (const char *line = source;; line = text_next_line(line)) {
    if (!*line || (*line == '\n' && depth == 0)) {
      if (line > start)
        LIST_ADD(definitions, definition_of(start, line));
      start = text_next_line(line);
    }
    if (!*line)
      return definitions;
    for (const char *c = line; *c && *c != '\n' && strncmp(c, "//", 2) != 0; c++)
      depth += (*c == '{') - (*c == '}');
  }
}

void definitions_destroy(Definitions *definitions) {
  for (size_t i = 0; i < definitions->count; i++)
    free(definitions->items[i].text);
  free(definitions->items);
}

// Where `pattern` ends if it starts at `text`, or NULL. Any spaces match any others, or none.
static const char *match(const char *text, const char *pattern) {
  for (; *pattern; pattern++) {
    if (isspace((unsigned char)*pattern))
      continue;
    text += strspn(text, " \r\n");
    if (*text++ != *pattern)
      return NULL;
  }
  return text;
}

char *without_reporting(const char *source) {
  static const char *const statements[] = {"PW_STEP(", "PW_FACE_STEP(", "pw_about_"};
  static const char *const arguments[] = {", PwListener *listener)", ", listener)", ", NULL)"};
  char *result = NEW_ARRAY(char, strlen(source) + 1);
  char *out = result;
  for (const char *in = source; *in;) {
    const char *end = NULL;
    for (size_t i = 0; i < COUNT_OF(statements) && (in == source || in[-1] == '\n') && *in != '\n';
         i++)
      if (match(in, statements[i]) && strstr(in, ";\n"))
        end = strstr(in, ";\n") + 2;
    for (size_t i = 0; i < COUNT_OF(arguments) && *in == ','; i++)
      if (match(in, arguments[i]))
        end = match(in, arguments[i]) - 1;
    if (end)
      in = end;
    else
      *out++ = *in++;
  }
  return result;
}

char *replace_once(const char *text, const char *old, const char *replacement) {
  const char *start = NULL;
  for (const char *at = text; *at; at++) {
    if (isspace((unsigned char)*at) || !match(at, old))
      continue;
    if (start)
      return NULL;
    start = at;
  }
  return start ? text_format("%.*s%s%s", (int)(start - text), text, replacement, match(start, old))
               : NULL;
}
