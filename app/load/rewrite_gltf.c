// Checks a glTF or GLB file's JSON: its version, and the numbers by which its parts name each
// other.
#include "load/model_gltf.h"

#include "base/text.h"
#include "load/limits.h"

#include <string.h>

void gltf_fail(Gltf *gltf, const char *where, const char *format, ...) {
  if (gltf->rewriter->failed)
    return;
  Problem cause;
  va_list arguments;
  va_start(arguments, format);
  problem_write_list(&cause, NOWHERE, format, arguments);
  va_end(arguments);
  gltf->rewriter->place.line = gltf->has_lines ? json_text_line(gltf->text, where) : 0;
  rewriter_fail(gltf->rewriter, "%s %s", where, cause.text);
}

static size_t size_of(const json_t *number) {
  double value = json_number_value(number);
  return value >= 0 && value <= UINT32_MAX ? (size_t)value : 0;
}

size_t gltf_size(const json_t *object, const char *key) {
  return size_of(json_object_get(object, key));
}

const json_t *gltf_entry(const Gltf *gltf, const char *list, const json_t *number) {
  bool whole = json_is_number(number) && (double)size_of(number) == json_number_value(number);
  return whole ? json_array_get(json_object_get(gltf->root, list), size_of(number)) : NULL;
}

// Follows a pattern, in which * is every entry, to numbers that must be positions in `list`.
static void check_numbers(Gltf *gltf, json_t *value, const char *where, const char *pattern,
                          const char *list) {
  if (!value || gltf->rewriter->failed)
    return;
  if (!*pattern) {
    if (!gltf_entry(gltf, list, value))
      gltf_fail(gltf, where + 1,
                "is not the number of one of the %zu %s, counted from 0. Correct the index.",
                json_array_size(json_object_get(gltf->root, list)), list);
    return;
  }
  int length = (int)strcspn(pattern, "/");
  const char *rest = pattern + length + (pattern[length] == '/');
  for (size_t i = 0; *pattern == '*' && i < json_array_size(value); i++)
    check_numbers(gltf, json_array_get(value, i), pw_text("%s/%zu", where, i).text, rest, list);
  for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
    const char *key = json_object_iter_key(at);
    if (*pattern == '*' || word_is((Word){pattern, length}, key))
      check_numbers(gltf, json_object_iter_value(at), pw_text("%s/%s", where, key).text, rest,
                    list);
  }
}

static void check_references(Gltf *gltf, json_t *root) {
  static const char *const references[][2] = {
      {"scene", "scenes"},
      {"scenes/*/nodes/*", "nodes"},
      {"nodes/*/children/*", "nodes"},
      {"nodes/*/mesh", "meshes"},
      {"meshes/*/primitives/*/attributes/*", "accessors"},
      {"meshes/*/primitives/*/indices", "accessors"},
      {"meshes/*/primitives/*/material", "materials"},
      {"materials/*/pbrMetallicRoughness/baseColorTexture/index", "textures"},
      {"textures/*/source", "images"},
      {"textures/*/sampler", "samplers"},
      {"images/*/bufferView", "bufferViews"},
      {"accessors/*/bufferView", "bufferViews"},
      {"bufferViews/*/buffer", "buffers"}};
  for (size_t i = 0; i < COUNT_OF(references); i++)
    check_numbers(gltf, root, "", references[i][0], references[i][1]);
}

// assimp copies a node for each of its parents, and goes down them on the stack.
static void check_tree(Gltf *gltf) {
  const json_t *nodes = json_object_get(gltf->root, "nodes");
  size_t count = json_array_size(nodes);
  size_t *parents = NEW_ARRAY(size_t, count + 1); // counted from 1, with 0 for none
  for (size_t i = 0; i < count && !gltf->rewriter->failed; i++) {
    const json_t *children = json_object_get(json_array_get(nodes, i), "children");
    for (size_t k = 0; k < json_array_size(children); k++) {
      size_t child = size_of(json_array_get(children, k));
      if (parents[child + 1] != 0)
        gltf_fail(gltf, pw_text("nodes/%zu", child).text,
                  "is a child twice. Make a copy of it for each parent.");
      parents[child + 1] = i + 1;
    }
  }
  for (size_t i = 0; i < count && !gltf->rewriter->failed; i++) {
    size_t above = i + 1;
    for (int depth = 0; above != 0 && depth < DEEPEST_MODEL_NODE; depth++)
      above = parents[above];
    if (above != 0)
      gltf_fail(gltf, pw_text("nodes/%zu", i).text,
                "is inside itself, or nested more than %d deep. Flatten the nodes.",
                DEEPEST_MODEL_NODE);
  }
  free(parents);
}

// Version 1 names its parts in another way, and is left to assimp.
static void check_json(Gltf *gltf) {
  Rewriter *rewriter = gltf->rewriter;
  json_t *root = json_text_parse(rewriter->place.file, gltf->text,
                                 JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL, rewriter->problem);
  rewriter->failed = !root;
  gltf->root = root;
  const char *said = json_string_value(json_object_get(json_object_get(root, "asset"), "version"));
  double version = said ? strtod(said, NULL) : 1;
  if (version >= 3)
    gltf_fail(gltf, "asset/version", "is %s, which is too new. Export it as glTF 2.0.", said);
  if (version >= 2) {
    check_references(gltf, root);
    check_tree(gltf);
    gltf_check_meshes(gltf);
  }
  json_decref(root);
}

void rewrite_gltf(Rewriter *rewriter, Bytes file) {
  char *text = rewriter_decode(rewriter, file);
  if (!rewriter->failed)
    check_json(&(Gltf){.rewriter = rewriter, .text = text, .has_lines = true});
  emit(rewriter, text);
  free(text);
}

// A chunk is its size, its type and its bytes. Moves *at past it; empty if it is not all there.
static Bytes next_chunk(Bytes file, size_t *at) {
  enum { CHUNK_HEADER = 8 };
  if (file.size < *at + CHUNK_HEADER)
    return (Bytes){0};
  size_t start = *at + CHUNK_HEADER;
  size_t size = bytes_as_integer(file.data + *at, 4, false);
  *at = start + (size + 3) / 4 * 4;
  return size <= file.size - start ? (Bytes){file.data + start, size} : (Bytes){0};
}

void rewrite_glb(Rewriter *rewriter, Bytes file) {
  size_t at = 12;
  if (file.size < at || memcmp(file.data, "glTF", 4) != 0) {
    rewriter_fail(rewriter, "this is not the start of a GLB file. If it is text, name it .gltf.");
    return;
  }
  unsigned version = (unsigned)bytes_as_integer(file.data + 4, 4, false);
  Bytes json = next_chunk(file, &at);
  if (version != 2)
    rewriter_fail(rewriter, "this is GLB version %u. Export it as glTF 2.0.", version);
  if (!json.data || bytes_as_integer(file.data + 8, 4, false) > file.size)
    rewriter_fail(rewriter, "it is cut short. Export it again.");
  if (rewriter->failed)
    return;
  char *text = text_format("%.*s", (int)json.size, json.data);
  check_json(&(Gltf){.rewriter = rewriter, .text = text, .packed = next_chunk(file, &at)});
  free(text);
  emit_bytes(rewriter, file.data, file.size);
}
