#include "pixelwalk.h"

// The light that leaves a surface point, term by term, before any texture.
typedef struct {
  PwVec3 ambient, diffuse, specular;
} PwLighting;

PwVec3 pw_combine(PwVec3 texel, PwVec3 vertex_color, PwLighting light);
