#include "load/json_text.h"

#include "base/lookalikes.h"
#include "load/document.h"

#include <ctype.h>

// Whether the word that Jansson stopped after is the 5 of 0,5.
static bool follows_decimal_comma(const char *text, int position) {
  int at = position;
  while (at > 0 && isdigit((unsigned char)text[at - 1]))
    at--;
  return at < position && at >= 2 && text[at - 1] == ',' && isdigit((unsigned char)text[at - 2]);
}

json_t *json_text_parse(const char *path, const char *text, size_t flags, Problem *problem) {
  json_error_t error;
  json_t *root = json_loads(text, flags, &error);
  if (root)
    return root;
  const char *cause = follows_decimal_comma(text, error.position)
                          ? "a decimal comma. Write numbers like 0.5."
                          : lookalike_on_line(line_numbered(text, error.line));
  const char *advice = json_error_code(&error) == json_error_duplicate_key
                           ? "Keep one of them."
                           : "Check the commas and brackets, and that every number is finite.";
  problem_write(problem, (Place){path, error.line}, "this is not valid JSON: %s. %s%s", error.text,
                cause ? "The line has " : "", cause ? cause : advice);
  return NULL;
}

// Jansson keeps no line numbers. JSON is YAML too, so libyaml can find the line.
int json_text_line(const char *text, const char *path) {
  Document doc;
  Problem ignored;
  if (!doc_parse(&doc, "", text, &ignored))
    return 0;
  int line = doc_place(&doc, doc_at_path(&doc, path, true)).line;
  doc_destroy(&doc);
  return line;
}
