// Reading typed values from a document, with a message for each way that one can be wrong.
#include "load/document.h"

#include "base/lookalikes.h"
#include "base/text.h"
#include "load/limits.h"

#include <string.h>
#include <strings.h>

static const char *scalar_of(const DocNode *node) {
  return node->type == YAML_SCALAR_NODE ? (const char *)node->data.scalar.value : NULL;
}

static PwText describe(const DocNode *node) {
  if (scalar_of(node))
    return *scalar_of(node) ? pw_text("'%s'", scalar_of(node)) : pw_text("nothing");
  return doc_is_list(node) ? pw_text("a list of %d", doc_count(node)) : pw_text("a mapping");
}

static void refuse_decimal_comma(Document *doc, const DocNode *node) {
  double number = 0;
  if (node && scalar_of(node) && read_decimal_comma(scalar_of(node), &number))
    doc_fail(doc, node, "'%s' has a decimal comma. Write %.10g.", scalar_of(node), number);
}

// Inside brackets, YAML makes two values of 0,5. Nodes are stored in the order of the text, so this
// is how many characters lie between a number and one that follows it on its line, or else 0.
static size_t gap_after(const Document *doc, const DocNode *nodes, ptrdiff_t index) {
  if (index < 0 || index + 1 >= doc->yaml.nodes.top - nodes)
    return 0;
  const DocNode *pair = &nodes[index];
  double number = 0;
  bool numbers = pair[0].end_mark.line == pair[1].start_mark.line && scalar_of(&pair[0]) &&
                 scalar_of(&pair[1]) && text_to_number(scalar_of(&pair[0]), &number) &&
                 text_to_number(scalar_of(&pair[1]), &number);
  return numbers ? pair[1].start_mark.index - pair[0].end_mark.index : 0;
}

// [0,5,1] is three numbers, but [0,5, 1] may well be two. `sure` is for when something else is
// wrong too, so that no space is needed to raise the doubt.
static void refuse_split_number(Document *doc, const DocNode *node, bool sure) {
  const DocNode *nodes = doc->yaml.nodes.start;
  ptrdiff_t index = node - nodes;
  if (node + 1 == doc->yaml.nodes.top || node[1].start_mark.index != node->end_mark.index + 1 ||
      gap_after(doc, nodes, index) != 1)
    return;
  size_t before = gap_after(doc, nodes, index - 1);
  size_t after = gap_after(doc, nodes, index + 1);
  PwText joined = pw_text("%s,%s", scalar_of(node), scalar_of(node + 1));
  double number = 0;
  if ((sure || (before != 1 && after != 1 && before + after > 0)) &&
      read_decimal_comma(joined.text, &number))
    doc_fail(doc, node,
             "'%s' looks like a decimal comma. Write %.10g, or put a space after the comma for "
             "two numbers.",
             joined.text, number);
}

static void check_key(Document *doc, const DocNode *mapping, int index, const char *what,
                      const char *const *keys) {
  const DocNode *key = doc_key_at(doc, mapping, index);
  const char *name = doc_text(doc, key, "a key", "");
  const char *value = scalar_of(doc_value_at(doc, mapping, index));
  if (index > 0 && value && !*value) // as the 5 of {fov: 4,5} is
    refuse_split_number(doc, doc_value_at(doc, mapping, index - 1), true);
  if (doc->failed)
    return;
  int first = doc_find_step(doc, mapping, name, strlen(name));
  if (keys && find_choice(name, keys) < 0)
    doc_fail(doc, key, "unknown key '%s' in %s. %s", name, what, advise_choice(name, keys).text);
  else if (name[0] != '#' && first >= 0 && first != index)
    doc_fail(doc, key, "'%s' was already given on line %d. Keep one of them.", name,
             doc_place(doc, doc_key_at(doc, mapping, first)).line);
}

const DocNode *doc_mapping(Document *doc, const DocNode *node, const char *what,
                           const char *const *keys) {
  if (node && !doc_is_mapping(node))
    doc_fail(doc, node, "%s must be a mapping, not %s. Write it like {%s: ...}.", what,
             describe(node).text, keys ? keys[0] : "name");
  if (doc_count(node) > MOST_YAML_KEYS)
    doc_fail(doc, node, "%s has more than %d entries. Use fewer.", what, MOST_YAML_KEYS);
  for (int i = 0; !doc->failed && i < doc_count(node); i++)
    check_key(doc, node, i, what, keys);
  return doc->failed ? NULL : node;
}

const DocNode *doc_list(Document *doc, const DocNode *node, const char *what) {
  if (node && !doc_is_list(node))
    doc_fail(doc, node, "%s must be a list, not %s. Put it in [ ], or start each item with '- '.",
             what, describe(node).text);
  return doc->failed ? NULL : node;
}

const char *doc_text(Document *doc, const DocNode *node, const char *what, const char *fallback) {
  if (node && !scalar_of(node))
    doc_fail(doc, node, "%s must be text, not %s. Put quotes round it if it has brackets.", what,
             describe(node).text);
  return node && !doc->failed ? scalar_of(node) : fallback;
}

const char *doc_setting(Document *doc, const DocNode *node, const char *what) {
  refuse_decimal_comma(doc, node);
  return doc_text(doc, node, what, "");
}

static double read_number(Document *doc, const DocNode *node, const char *what, Range range,
                          double fallback) {
  double number = 0;
  if (!node || doc->failed)
    return fallback;
  refuse_decimal_comma(doc, node);
  if (!scalar_of(node) || !text_to_number(scalar_of(node), &number))
    doc_fail(doc, node,
             "%s must be a finite number, not %s. Write one like 2 or 0.5, with a decimal point.",
             what, describe(node).text);
  else if (number < range.least || number > range.most)
    doc_fail(doc, node, "%s cannot be %s. Choose from %.10g to %.10g.", what, scalar_of(node),
             range.least, range.most);
  return doc->failed ? fallback : number;
}

float doc_number_in(Document *doc, const DocNode *node, const char *what, Range range,
                    float fallback) {
  if (node)
    refuse_split_number(doc, node, false);
  return (float)read_number(doc, node, what, range, fallback);
}

float doc_number(Document *doc, const DocNode *node, const char *what, float fallback) {
  return doc_number_in(doc, node, what, (Range){-LARGEST_COORDINATE, LARGEST_COORDINATE}, fallback);
}

int doc_integer(Document *doc, const DocNode *node, const char *what, Range range, int fallback) {
  double number = read_number(doc, node, what, range, fallback);
  if (number != floor(number))
    doc_fail(doc, node, "%s cannot be %g. Give a whole number.", what, number);
  return doc->failed ? fallback : (int)number;
}

bool doc_flag(Document *doc, const DocNode *node, const char *what, bool fallback) {
  static const char *const words[] = {"false", "true", "no", "yes", "off", "on"};
  const char *text = doc_text(doc, node, what, words[fallback]);
  for (size_t i = 0; i < COUNT_OF(words); i++)
    if (strcasecmp(text, words[i]) == 0)
      return i % 2 == 1;
  doc_fail(doc, node, "%s cannot be '%s'. Write true or false.", what, text);
  return fallback;
}

int doc_choice(Document *doc, const DocNode *node, const char *what, const char *const *choices,
               int fallback) {
  const char *text = doc_text(doc, node, what, NULL);
  int choice = text ? find_choice(text, choices) : fallback;
  if (text && choice < 0)
    doc_fail(doc, node, "%s cannot be '%s'. %s", what, text, advise_choice(text, choices).text);
  return doc->failed ? fallback : choice;
}

static bool read_numbers(Document *doc, const DocNode *node, const char *what, float *numbers,
                         int count) {
  refuse_decimal_comma(doc, node);
  for (int i = 0; doc_is_list(node) && doc_count(node) != count && i < doc_count(node); i++)
    refuse_split_number(doc, doc_item(doc, node, i), doc_count(node) == 2 * count);
  if (node && (!doc_is_list(node) || doc_count(node) != count))
    doc_fail(doc, node,
             "%s must be a list of %d numbers, not %s. Write it like %s, with decimal points.",
             what, count, describe(node).text, count == 2 ? "[0, 0.5]" : "[0, 0.5, 1]");
  for (int i = 0; node && !doc->failed && i < count; i++)
    numbers[i] = doc_number(doc, doc_item(doc, node, i), what, 0);
  return node && !doc->failed;
}

PwVec2 doc_vec2(Document *doc, const DocNode *node, const char *what) {
  float numbers[2] = {0, 0};
  read_numbers(doc, node, what, numbers, 2);
  return (PwVec2){numbers[0], numbers[1]};
}

PwVec3 doc_vec3(Document *doc, const DocNode *node, const char *what, PwVec3 fallback) {
  float numbers[3] = {0, 0, 0};
  return read_numbers(doc, node, what, numbers, 3) ? (PwVec3){numbers[0], numbers[1], numbers[2]}
                                                   : fallback;
}

PwVec3 doc_triple(Document *doc, const DocNode *node, const char *what, PwVec3 fallback) {
  double number = 0;
  if (node && scalar_of(node) && text_to_number(scalar_of(node), &number))
    return pw_grey(doc_number(doc, node, what, 0));
  return doc_vec3(doc, node, what, fallback);
}

PwVec3 doc_color(Document *doc, const DocNode *node, const char *what, PwVec3 fallback) {
  PwVec3 color = doc_triple(doc, node, what, fallback);
  if (color.x < 0 || color.y < 0 || color.z < 0)
    doc_fail(doc, node, "%s is a colour, so it cannot be negative. Use 0 for none and 1 for full.",
             what);
  return color;
}

void doc_check_version(Document *doc, const char *what, int newest) {
  const DocNode *node = doc_get(doc, doc_root(doc), "version");
  int version = doc_integer(doc, node, "version", (Range){1, INT32_MAX}, newest);
  if (version > newest)
    doc_fail(doc, node,
             "this %s is version %d, but this pixelwalk reads up to version %d. Update pixelwalk.",
             what, version, newest);
}
