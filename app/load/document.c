// Parsing a document and finding one's way in it.
#include "load/document.h"

#include "base/lookalikes.h"
#include "base/text.h"
#include "load/document_outline.h"

#include <ctype.h>
#include <string.h>

static void start_parser(yaml_parser_t *parser, const char *text) {
  require_memory(yaml_parser_initialize(parser));
  yaml_parser_set_input_string(parser, (const unsigned char *)text, strlen(text));
}

// libyaml also ends a line at NEL and at Unicode's two separators, which would cut a comment short
// and put the line numbers out. Each becomes a space, so every character keeps its number.
static char *with_plain_line_ends(const char *text) {
  char *copy = text_copy(text);
  char *out = copy;
  for (const char *in = text; *in; in++) {
    int more = strncmp(in, "\xC2\x85", 2) == 0 ? 1 : 0;
    if (strncmp(in, "\u2028", 3) == 0 || strncmp(in, "\u2029", 3) == 0)
      more = 2;
    *out++ = (char)(more > 0 ? ' ' : *in);
    in += more;
  }
  *out = '\0';
  return copy;
}

// libyaml refuses a tab even where nothing but a comment follows.
static void blank_idle_tabs(char *text) {
  for (char *tab = text; (tab = strchr(tab, '\t'));) {
    size_t length = strspn(tab, " \t");
    if (strchr("\r\n#", tab[length]))
      memset(tab, ' ', length);
    tab += length;
  }
}

bool doc_parse(Document *doc, const char *path, const char *text, Problem *problem) {
  *doc = (Document){.path = path, .problem = problem};
  char *plain = with_plain_line_ends(text);
  blank_idle_tabs(plain);
  yaml_parser_t parser;
  start_parser(&parser, plain);
  bool ok = check_yaml_outline(doc, &parser, plain);
  yaml_parser_delete(&parser);
  start_parser(&parser, plain);
  ok = ok &&
       (yaml_parser_load(&parser, &doc->yaml) || report_yaml_syntax(&parser, path, plain, problem));
  yaml_parser_delete(&parser);
  free(plain);
  return ok;
}

void doc_destroy(Document *doc) {
  yaml_document_delete(&doc->yaml);
}

Place doc_place(const Document *doc, const DocNode *node) {
  return (Place){doc->path, node ? (int)node->start_mark.line + 1 : 0};
}

void doc_fail(Document *doc, const DocNode *node, const char *format, ...) {
  if (doc->failed)
    return;
  doc->failed = true;
  va_list arguments;
  va_start(arguments, format);
  problem_write_list(doc->problem, doc_place(doc, node), format, arguments);
  va_end(arguments);
  const char *lookalike = node && node->type == YAML_SCALAR_NODE
                              ? lookalike_on_line((const char *)node->data.scalar.value)
                              : NULL;
  if (lookalike)
    pw_append_text(doc->problem->text, sizeof doc->problem->text,
                   pw_text(" It has %s", lookalike).text);
}

static const DocNode *node_numbered(const Document *doc, int number) {
  return &doc->yaml.nodes.start[number - 1];
}

static const DocNode *unless_null(const DocNode *node) {
  bool null = node && node->type == YAML_SCALAR_NODE &&
              node->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
              find_choice((const char *)node->data.scalar.value, KEYS("", "~", "null")) >= 0;
  return null ? NULL : node;
}

const DocNode *doc_root(const Document *doc) {
  return doc->yaml.nodes.top > doc->yaml.nodes.start ? unless_null(node_numbered(doc, 1)) : NULL;
}

bool doc_is_mapping(const DocNode *node) {
  return node && node->type == YAML_MAPPING_NODE;
}

bool doc_is_list(const DocNode *node) {
  return node && node->type == YAML_SEQUENCE_NODE;
}

int doc_count(const DocNode *node) {
  if (doc_is_mapping(node))
    return (int)(node->data.mapping.pairs.top - node->data.mapping.pairs.start);
  return doc_is_list(node) ? (int)(node->data.sequence.items.top - node->data.sequence.items.start)
                           : 0;
}

const DocNode *doc_item(const Document *doc, const DocNode *list, int index) {
  return node_numbered(doc, list->data.sequence.items.start[index]);
}

const DocNode *doc_key_at(const Document *doc, const DocNode *mapping, int index) {
  return node_numbered(doc, mapping->data.mapping.pairs.start[index].key);
}

const DocNode *doc_value_at(const Document *doc, const DocNode *mapping, int index) {
  return node_numbered(doc, mapping->data.mapping.pairs.start[index].value);
}

int doc_find_step(const Document *doc, const DocNode *node, const char *step, size_t length) {
  if (doc_is_list(node) || step[0] == '#') {
    const char *digits = step + (step[0] == '#');
    long index = strtol(digits, NULL, 10);
    return isdigit((unsigned char)*digits) && index < doc_count(node) ? (int)index : -1;
  }
  for (int i = 0; i < doc_count(node); i++) {
    const DocNode *key = doc_key_at(doc, node, i);
    if (key->type == YAML_SCALAR_NODE && key->data.scalar.length == length &&
        memcmp(key->data.scalar.value, step, length) == 0)
      return i;
  }
  return -1;
}

const DocNode *doc_get(const Document *doc, const DocNode *mapping, const char *key) {
  int index = doc_is_mapping(mapping) ? doc_find_step(doc, mapping, key, strlen(key)) : -1;
  return index >= 0 ? unless_null(doc_value_at(doc, mapping, index)) : NULL;
}

const DocNode *doc_at_path(const Document *doc, const char *path, bool nearest) {
  const DocNode *node = doc_root(doc);
  while (node && *path) {
    size_t length = strcspn(path, "/");
    int index = doc_find_step(doc, node, path, length);
    if (index < 0)
      return nearest ? node : NULL;
    node = doc_is_list(node) ? doc_item(doc, node, index) : doc_value_at(doc, node, index);
    path += length + (path[length] == '/');
  }
  return nearest ? node : unless_null(node);
}
