// Reading the JSON that `pixelwalk dump` prints, or that a user's own program does.
#ifndef APP_LOAD_DUMP_H
#define APP_LOAD_DUMP_H

#include "base/files.h"
#include "common/blend.h"

#include <jansson.h>

enum { DUMP_FORMAT_VERSION = 1 };

typedef struct {
  const char *path;
  char *text;
  json_t *root;
  const char *stage;
  Problem *problem;
  bool failed;
} Dump;

// Checks the version and the stage. The dump keeps `path` and `problem`, and must be destroyed
// whatever this returns.
bool dump_parse(Dump *dump, const char *path, Bytes bytes, Problem *problem);
void dump_destroy(Dump *dump);

// What the reader cannot learn from the dump.
typedef struct {
  int material_count;
  const PwMat4 *eye_from_clip; // NULL if positions are in eye space
  bool clipped;
  const PwGeometry *original; // the scene's own, for faces that name no material
} DumpContext;

// These fill in buffers that the caller destroys, even on failure.
bool dump_read_geometry(Dump *dump, DumpContext context, PwGeometry *geometry);
bool dump_read_size(Dump *dump, PwSize *size);
// `light` may be NULL, for rasterization's dump.
bool dump_read_samples(Dump *dump, const PwGeometry *geometry, PwSampleBuffer *samples,
                       PwLightBuffer *light);

// The lists of the pixels that blend, once the samples have been read.
bool dump_read_fragments(Dump *dump, const PwGeometry *geometry, const PwSampleBuffer *samples,
                         PwBlendBuffer *lists, PwShaded **light);

// --- For the readers above ---

// Where a value is: an entry of a top-level list, and perhaps one of its vertices or fragments.
typedef struct {
  const json_t *object;
  const char *list; // NULL for the top level
  size_t index;
  int vertex; // or -1
} DumpEntry;

void dump_fail(Dump *dump, DumpEntry entry, const char *key, const char *format, ...) PW_PRINTF(4);

// A list of `count` finite numbers, or one bare number if `count` is 1. False if the key is
// missing or wrong; only the second is a fault, unless `required`.
bool dump_numbers(Dump *dump, DumpEntry entry, const char *key, bool required, double *numbers,
                  int count);
// The same, each a whole number from 0 to end - 1.
bool dump_indices(Dump *dump, DumpEntry entry, const char *key, bool required, double *numbers,
                  int count, double end);
PwVec3 dump_vec3(Dump *dump, DumpEntry entry, const char *key, bool required, PwVec3 fallback);
const json_t *dump_list(Dump *dump, DumpEntry entry, const char *key, bool required);

#endif
