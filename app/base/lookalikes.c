#include "base/lookalikes.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

static bool is_curly_quote(const char *text) {
  static const char *const quotes[] = {"“", "”", "„", "‘", "’", "‚"};
  for (size_t i = 0; i < COUNT_OF(quotes); i++)
    if (starts_with(text, quotes[i]))
      return true;
  return false;
}

const char *lookalike_at(const char *text) {
  if (is_curly_quote(text))
    return "curly quotes. Type straight ones, \" or '.";
  if (starts_with(text, "\u00A0"))
    return "a no-break space, which only looks like a space. Type a plain one.";
  if (starts_with(text, "\u2212") || starts_with(text, "\u2013"))
    return "a long dash, which only looks like a minus sign. Type a plain -.";
  return NULL;
}

const char *lookalike_on_line(const char *text) {
  const char *found = NULL;
  for (; !found && *text && *text != '\n'; text++)
    found = lookalike_at(text);
  return found;
}

const char *line_numbered(const char *text, int line) {
  for (; *text && line > 1; text++)
    line -= *text == '\n';
  return text;
}

bool is_curly_quoted(const char *text) {
  const size_t quote = strlen("”");
  size_t length = strlen(text);
  return length >= 2 * quote && is_curly_quote(text) && is_curly_quote(text + length - quote);
}

bool read_decimal_comma(const char *text, double *number) {
  PwText pointed = pw_text("%s", text);
  char *comma = strchr(pointed.text, ',');
  if (!comma || !isdigit((unsigned char)comma[1]))
    return false;
  *comma = '.';
  return text_to_number(pointed.text, number);
}
