// Solid textures have no image and no uv. The colour is a function of the point
// in the object's own space, so the object looks carved from a block.
//
// `pixel` is the pixel's width at the point, in the same units as the point, or
// 0 if it has none. Detail finer than that is replaced by its mean.
#ifndef PW_TEXTURING_SOLID_H
#define PW_TEXTURING_SOLID_H

#include "texturing/mapping.h"

// From -1 to 1, with hills about one unit wide.
float pw_noise(PwVec3 point, PwListener *listener);

// How much to keep of detail that is one unit wide: all of it while that is two
// pixels or more, and none once it is one.
static inline float pw_detail_kept(float pixel) {
  return pixel > 0 ? pw_clamp(-log2f(pixel), 0, 1) : 1;
}

// The mean of |noise|, measured.
#define PW_MEAN_NOISE_SIZE 0.31F

// One octave's part in turbulence.
float pw_octave(PwVec3 point, float pixel, int octave, PwListener *listener);
// From 0 to 2.
float pw_turbulence(PwVec3 point, float pixel, int octaves,
                    PwListener *listener);

// These two give a place between the two colours, from 0 to 1.
float pw_wood(const PwSolid *solid, PwVec3 point, float pixel,
              PwListener *listener);
float pw_marble(const PwSolid *solid, PwVec3 point, float pixel,
                PwListener *listener);

// Their shapes, a ring or a vein at each whole number.
float pw_wood_ring(float rings);
float pw_marble_vein(float veins);

// `patch` is in the object's space.
PwVec3 pw_solid_texel(const PwSolid *solid, PwPatch patch,
                      PwListener *listener);

#endif
