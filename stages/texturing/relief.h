// Bump maps and normal maps tilt the normal before it is lit. The surface stays
// where it is, so its outline and its shadow are as smooth as before.
#ifndef PW_TEXTURING_RELIEF_H
#define PW_TEXTURING_RELIEF_H

#include "texturing/texturing.h"

// The unit normal of the surface's front, and how far the point moves for a
// change of 1 in u and in v. Those two are at right angles to the normal.
typedef struct {
  PwVec3 normal, along_u, along_v;
} PwTangents;

// From any two steps along the surface, and what each does to uv. False if uv
// does not change in two directions.
bool pw_find_tangents(PwVec3 normal, const PwVec3 steps[2],
                      const PwVec2 uv_steps[2], PwTangents *tangents);

// Both return a unit normal. A texel of a bump map is as high as the mean of
// its three channels, times `height`.
PwVec3 pw_bump_map(const PwSampler *sampler, const PwFootprint *footprint,
                   PwTangents surface, float height, PwListener *listener);
PwVec3 pw_normal_map(const PwSampler *sampler, const PwFootprint *footprint,
                     PwTangents surface, float strength, PwListener *listener);

// --- Maps that need no file. They tile. ---

typedef enum {
  PW_PATTERN_STUDS,
  PW_PATTERN_RIPPLES,
  PW_PATTERN_BRICKS
} PwPattern;

// A pattern's normal map matches its bump map at this height, on a square two
// units wide.
#define PW_PATTERN_HEIGHT 0.08F

// False when memory runs out.
bool pw_pattern_create(PwImage *image, PwPattern pattern, PwReliefType type);

#endif
