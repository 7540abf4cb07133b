// A YAML document, read with line numbers. The first fault is kept and later reads return their
// fallbacks, so a reader can go straight on and check `failed` at the end.
//
// Every function takes a NULL node to mean "not given", as does an empty value in the file.
#ifndef APP_LOAD_DOCUMENT_H
#define APP_LOAD_DOCUMENT_H

#include "base/problem.h"

#include <yaml.h>

typedef yaml_node_t DocNode;

typedef struct {
  const char *path;
  yaml_document_t yaml;
  Problem *problem;
  bool failed;
  size_t repeated; // roughly how many characters its aliases stand for
} Document;

// On success the document must be destroyed. It keeps `path` and `problem`.
bool doc_parse(Document *doc, const char *path, const char *text, Problem *problem);
void doc_destroy(Document *doc);

void doc_fail(Document *doc, const DocNode *node, const char *format, ...) PW_PRINTF(3);
Place doc_place(const Document *doc, const DocNode *node);

const DocNode *doc_root(const Document *doc);
bool doc_is_mapping(const DocNode *node);
bool doc_is_list(const DocNode *node);

// These walk a mapping or a list without complaint.
int doc_count(const DocNode *node);
const DocNode *doc_item(const Document *doc, const DocNode *list, int index);
const DocNode *doc_key_at(const Document *doc, const DocNode *mapping, int index);
const DocNode *doc_value_at(const Document *doc, const DocNode *mapping, int index);
const DocNode *doc_get(const Document *doc, const DocNode *mapping, const char *key);

// A path names a node by keys and positions: "objects/2/mesh". In a mapping, "#2" is its third
// entry, whatever the key. This follows one step and returns the entry's position, or -1.
int doc_find_step(const Document *doc, const DocNode *node, const char *step, size_t length);
// The node at the path, or with `nearest` set, the last one on the way that exists.
const DocNode *doc_at_path(const Document *doc, const char *path, bool nearest);

// These check the node's type, and return it or NULL. `what` names it in a message.
// `keys` ends with NULL, or is NULL to allow any. No key may come twice.
const DocNode *doc_mapping(Document *doc, const DocNode *node, const char *what,
                           const char *const *keys);
const DocNode *doc_list(Document *doc, const DocNode *node, const char *what);

typedef struct {
  double least, most;
} Range;

const char *doc_text(Document *doc, const DocNode *node, const char *what, const char *fallback);
// Text that something else will read, perhaps as a number.
const char *doc_setting(Document *doc, const DocNode *node, const char *what);
float doc_number(Document *doc, const DocNode *node, const char *what, float fallback);
float doc_number_in(Document *doc, const DocNode *node, const char *what, Range range,
                    float fallback);
int doc_integer(Document *doc, const DocNode *node, const char *what, Range range, int fallback);
bool doc_flag(Document *doc, const DocNode *node, const char *what, bool fallback);
int doc_choice(Document *doc, const DocNode *node, const char *what, const char *const *choices,
               int fallback);
PwVec2 doc_vec2(Document *doc, const DocNode *node, const char *what);
PwVec3 doc_vec3(Document *doc, const DocNode *node, const char *what, PwVec3 fallback);
// Also takes a single number, for all three.
PwVec3 doc_triple(Document *doc, const DocNode *node, const char *what, PwVec3 fallback);
// A triple with nothing negative.
PwVec3 doc_color(Document *doc, const DocNode *node, const char *what, PwVec3 fallback);

// Fails if the file's `version` is later than `newest`. `what` is the kind of file.
void doc_check_version(Document *doc, const char *what, int newest);

// The node and its name for messages, as the two arguments that the readers take.
#define FIELD(doc, mapping, key) doc, doc_get(doc, mapping, key), key
#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

#endif
