// Transparency without refraction: what is behind shows straight through.
#ifndef PW_SHADING_TRANSPARENCY_H
#define PW_SHADING_TRANSPARENCY_H

#include "common/blend.h"
#include "common/step.h"

// Farthest first. Layers at one depth keep their order.
void pw_sort_layers(PwLayer *layers, int count, PwListener *listener);

// Lays each over those before it. A layer's share is its opacity.
PwVec3 pw_blend_layers(const PwLayer *layers, int count, PwVec3 background,
                       PwListener *listener);

#endif
