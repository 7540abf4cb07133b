// Eric Haines's Neutral File Format, that of his Standard Procedural Databases.
#ifndef APP_LOAD_NFF_H
#define APP_LOAD_NFF_H

#include "load/asset.h"

typedef struct {
  PwVec3 from, at, up;
  float angle; // between the centres of the outermost rows
  float hither;
  PwSize resolution; // zero if the file has no view
} NffView;

typedef struct {
  PwVec3 position, color;
  bool has_color;
} NffLight;

typedef struct {
  PwVec3 color;
  float diffuse, specular, shininess, transmit, ior;
} NffFill;

typedef struct {
  PwVec3 position, normal; // the normal is zero unless it is given
} NffVertex;

typedef enum { NFF_SPHERE, NFF_CONE, NFF_POLYGON } NffType;

typedef struct {
  NffType type;
  int fill; // or -1 before the first
  // A cone has two ends, and a sphere just its centre. A negative radius turns it inside out.
  PwVec3 ends[2];
  float radii[2];
  size_t first_vertex, vertex_count;
} NffObject;

typedef struct {
  NffView view;
  PwVec3 background;
  int comma_line; // of the first decimal comma, or 0
  LIST_OF(NffLight) lights;
  LIST_OF(NffFill) fills;
  LIST_OF(NffObject) objects;
  LIST_OF(NffVertex) vertices;
} Nff;

// `path` is only for messages. Whatever these return, the result must be destroyed.
bool nff_parse(const char *bytes, size_t size, const char *path, Nff *nff, Problem *problem);
bool nff_read(const char *path, Nff *nff, Problem *problem);
void nff_destroy(Nff *nff);

// The file's objects and materials, as a model.
bool nff_add_to_asset(Asset *asset, const Nff *nff, const char *path, Problem *problem);
bool nff_load(Asset *asset, const char *path, Problem *problem);
// A scene with the file's view, lights and background, that names it as a model. For the caller to
// free; NULL on failure.
char *nff_scene_text(const char *path, Problem *problem);

#endif
