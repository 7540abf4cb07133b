// Where each of a pixel's many samples goes.
#ifndef PW_RAYTRACING_SAMPLING_H
#define PW_RAYTRACING_SAMPLING_H

#include "common/hash.h"
#include "common/scene.h"
#include "common/step.h"

enum { PW_STRATA_SIDE = 4, PW_STRATA = PW_STRATA_SIDE * PW_STRATA_SIDE };

// Every number is from 0 to 1. A sample's rays all share the one place.
typedef struct {
  PwVec2 pixel, lens, light, scatter;
  float time;
  uint64_t hash; // for whatever else the sample must choose
} PwSamplePlace;

PwSamplePlace pw_sample_place(uint32_t seed, PwPixel pixel, int sample);

// Turns the unit square into the disc of radius 1, keeping areas in proportion.
PwVec2 pw_square_to_disc(PwVec2 square);
// The same point, on a disc of that radius around the origin that faces `axis`.
PwVec3 pw_point_on_disc(PwVec2 square, PwVec3 axis, float radius);

// The point light or direction that stands for the whole light in one sample,
// as it is seen from `position`.
PwLight pw_sample_light(const PwLight *light, PwVec3 position, PwVec2 square,
                        PwListener *listener);

bool pw_has_round_light(const PwScene *scene);

#endif
