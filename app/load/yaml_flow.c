#include "load/yaml_flow.h"

#include "load/limits.h"
#include "load/scene_edit.h"

#include <string.h>

enum { LONGEST_FLOW = 1 << 20 };

typedef struct {
  Document *doc;
  LIST_OF(char) letters;
} Flow;

static void put(Flow *flow, const char *text) {
  for (; *text; text++)
    LIST_ADD(flow->letters, *text);
}

static void put_scalar(Flow *flow, const DocNode *node) {
  const char *text = (const char *)node->data.scalar.value;
  char *quoted = yaml_quote(text);
  bool plain = node->data.scalar.style == YAML_PLAIN_SCALAR_STYLE && !strpbrk(text, ",[]{}:?\n");
  put(flow, plain ? text : quoted);
  put(flow, plain && !*text ? "null" : "");
  free(quoted);
}

static void put_node(Flow *flow, const DocNode *node, int depth) {
  Document *doc = flow->doc;
  if (depth > DEEPEST_YAML || flow->letters.count > LONGEST_FLOW) {
    doc_fail(doc, node, "this value is too large. Put it in a scene file.");
    return;
  }
  if (node->type == YAML_SCALAR_NODE) {
    put_scalar(flow, node);
    return;
  }
  bool list = doc_is_list(node);
  put(flow, list ? "[" : "{");
  for (int i = 0; i < doc_count(node) && !doc->failed; i++) {
    put(flow, i > 0 ? ", " : "");
    put_node(flow, (list ? doc_item : doc_key_at)(doc, node, i), depth + 1);
    if (!list) {
      put(flow, ": ");
      put_node(flow, doc_value_at(doc, node, i), depth + 1);
    }
  }
  put(flow, list ? "]" : "}");
}

char *yaml_flow(Document *doc, const DocNode *node) {
  Flow flow = {.doc = doc};
  put_node(&flow, node, 0);
  LIST_ADD(flow.letters, '\0');
  return flow.letters.items;
}

typedef struct {
  Document before, after;
  TextList pairs;
} Difference;

static const char *key_at(const Document *doc, const DocNode *mapping, int index) {
  const DocNode *key = doc_key_at(doc, mapping, index);
  return key->type == YAML_SCALAR_NODE ? (const char *)key->data.scalar.value : "/";
}

// Whether setting entries one by one can turn the first into the second. A short list of numbers
// reads better whole.
static bool can_descend(const Difference *both, const DocNode *old, const DocNode *node) {
  if (doc_is_list(node))
    return doc_is_list(old) && doc_count(old) == doc_count(node) && doc_count(node) > 0 &&
           doc_item(&both->after, node, 0)->type != YAML_SCALAR_NODE;
  bool fits = doc_is_mapping(node) && (!old || doc_is_mapping(old));
  for (int i = 0; fits && i < doc_count(old); i++)
    fits = doc_get(&both->after, node, key_at(&both->before, old, i)) != NULL;
  for (int i = 0; fits && i < doc_count(node); i++)
    fits = !strpbrk(key_at(&both->after, node, i), "/#");
  return fits;
}

static void compare(Difference *both, const char *path, const DocNode *old, const DocNode *node) {
  char *was = old ? yaml_flow(&both->before, old) : text_copy("");
  char *is = yaml_flow(&both->after, node);
  bool differs = strcmp(was, is) != 0 && !both->before.failed && !both->after.failed;
  if (differs && *path && !can_descend(both, old, node)) {
    LIST_ADD(both->pairs, text_copy(path));
    LIST_ADD(both->pairs, text_copy(is));
    differs = false;
  }
  for (int i = 0; differs && i < doc_count(node); i++) {
    bool list = doc_is_list(node);
    PwText step = list ? pw_text("%d", i) : pw_text("%s", key_at(&both->after, node, i));
    char *inner = text_format("%s%s%s", path, *path ? "/" : "", step.text);
    compare(both, inner, doc_at_path(&both->before, inner, false),
            (list ? doc_item : doc_value_at)(&both->after, node, i));
    free(inner);
  }
  free(was);
  free(is);
}

TextList yaml_differences(const char *before, const char *after) {
  Difference both = {.pairs = {0}};
  Problem problem;
  if (!doc_parse(&both.before, "", before, &problem))
    return both.pairs;
  if (doc_parse(&both.after, "", after, &problem)) {
    if (doc_is_mapping(doc_root(&both.after)))
      compare(&both, "", doc_root(&both.before), doc_root(&both.after));
    doc_destroy(&both.after);
  }
  doc_destroy(&both.before);
  return both.pairs;
}
