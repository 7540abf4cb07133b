#include "load/yaml_json.h"

#include "base/text.h"
#include "load/document.h"
#include "load/limits.h"

#include <jansson.h>

bool is_json(const char *text) {
  json_t *value = json_loads(text, JSON_DECODE_ANY, NULL);
  bool valid = value != NULL;
  json_decref(value);
  return valid;
}

// Numbers keep their spelling.
static char *scalar_as_json(const DocNode *node, bool is_key) {
  const char *text = (const char *)node->data.scalar.value;
  if (!is_key && node->data.scalar.style == YAML_PLAIN_SCALAR_STYLE && is_json(text))
    return text_copy(text);
  json_t *string = json_string(text);
  char *quoted = json_dumps(string, JSON_ENCODE_ANY);
  require_memory(quoted != NULL);
  json_decref(string);
  return quoted;
}

// Takes over both.
static char *join(char *left, const char *joint, char *right) {
  char *joined = text_format("%s%s%s", left, joint, right);
  free(left);
  free(right);
  return joined;
}

static char *node_as_json(const Document *doc, const DocNode *node, int depth) {
  if (!node || depth > DEEPEST_YAML)
    return text_copy("null");
  if (node->type == YAML_SCALAR_NODE)
    return scalar_as_json(node, false);
  bool mapping = doc_is_mapping(node);
  char *text = text_copy(mapping ? "{" : "[");
  for (int i = 0; i < doc_count(node); i++) {
    char *entry =
        node_as_json(doc, mapping ? doc_value_at(doc, node, i) : doc_item(doc, node, i), depth + 1);
    if (mapping && doc_key_at(doc, node, i)->type == YAML_SCALAR_NODE)
      entry = join(scalar_as_json(doc_key_at(doc, node, i), true), ": ", entry);
    text = join(text, i > 0 ? ", " : "", entry);
  }
  return join(text, "", text_copy(mapping ? "}" : "]"));
}

char *yaml_to_json(const char *yaml) {
  Document doc;
  Problem ignored;
  if (!doc_parse(&doc, "", yaml, &ignored))
    return NULL;
  char *json = node_as_json(&doc, doc_root(&doc), 0);
  doc_destroy(&doc);
  return json;
}
