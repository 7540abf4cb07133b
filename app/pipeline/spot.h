// A visible point within its triangle, the same whether a sample or a ray found it.
#ifndef APP_PIPELINE_SPOT_H
#define APP_PIPELINE_SPOT_H

#include "pipeline/frame.h"
#include "texturing/mapping.h"

typedef struct {
  int32_t primitive;
  PwVertex corners[3];
  PwVec3 weights;
  PwWeightRates rates; // zero for a ray that has no neighbours
  PwVec3 to_eye;
  bool from_behind;
  const PwHit *hit; // NULL for a sample
} Spot;

Spot spot_of_sample(const Frame *frame, const PwSample *sample);
Spot spot_of_hit(const Frame *frame, const PwHit *hit);

// In eye space. The normal is the front's, before any map tilts it.
PwPatch spot_position(const Spot *spot);
PwPatch spot_normal(const Spot *spot);

#endif
