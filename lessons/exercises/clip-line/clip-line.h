#include "pixelwalk.h"

#include <string.h>

typedef struct {
  PwVec3 ambient, diffuse, specular;
} PwLighting;

// A position in clip space, and the attributes that travel with it.
typedef struct {
  PwVec4 position_clip;
  PwVec3 position_eye, normal_eye;
  PwVec2 uv;
  PwVec3 color;
  PwLighting light;
} PwVertex;

// The vertex a fraction t of the way from a to b, in its position and every attribute.
static inline PwVertex pw_vertex_between(const PwVertex *a, const PwVertex *b, double t) {
  float mixed[sizeof(PwVertex) / sizeof(float)];
  float ends[sizeof(PwVertex) / sizeof(float)];
  memcpy(mixed, a, sizeof mixed);
  memcpy(ends, b, sizeof ends);
  for (size_t i = 0; i < sizeof mixed / sizeof *mixed; i++)
    mixed[i] = pw_mix(mixed[i], ends[i], t);
  PwVertex between;
  memcpy(&between, mixed, sizeof between);
  return between;
}

bool pw_cohen_sutherland(PwVertex *start, PwVertex *end);
