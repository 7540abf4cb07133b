// assimp does not say where a glTF file is wrong, and drops a face with a bad index without a word.
// So a glTF file is checked here first.
#ifndef APP_LOAD_MODEL_GLTF_H
#define APP_LOAD_MODEL_GLTF_H

#include "load/json_text.h"
#include "load/model_text.h"

typedef struct {
  Rewriter *rewriter;
  const char *text;
  bool has_lines; // it is not a GLB file
  const json_t *root;
  Bytes packed;   // a GLB file's own buffer
  Bytes *buffers; // each is read when it is first needed
} Gltf;

// `where` is a path such as "meshes/0/primitives/1".
void gltf_fail(Gltf *gltf, const char *where, const char *format, ...) PW_PRINTF(3);

// An entry of a top-level list, by a number that the file gives. NULL if there is none.
const json_t *gltf_entry(const Gltf *gltf, const char *list, const json_t *number);
// A count or an offset: 0 if it is missing or absurd.
size_t gltf_size(const json_t *object, const char *key);

// Checks each mesh's positions and indices.
void gltf_check_meshes(Gltf *gltf);

#endif
