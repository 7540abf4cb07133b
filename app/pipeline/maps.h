// Gives texturing a visible point, whether a sample or a ray found it.
#ifndef APP_PIPELINE_MAPS_H
#define APP_PIPELINE_MAPS_H

#include "pipeline/frame.h"

// Makes frame->maps, if it is not there: whatever the filters and mappings need before any point
// is lit or coloured. False if the crew was cancelled.
bool maps_prepare(Frame *frame);
void maps_destroy(Maps *maps);

// Whether it has an image that the corners' uvs place.
bool material_reads_mesh_uv(const PwMaterial *material);

// The unit normal to light the point with. `normal` is the surface's own.
PwVec3 bend_sample_normal(const Frame *frame, const PwSample *sample, PwVec3 normal,
                          PwListener *listener);
PwVec3 bend_hit_normal(const Frame *frame, const PwHit *hit, PwListener *listener);

PwTextured texture_sample(const Frame *frame, const PwSample *sample, PwShaded shaded,
                          PwListener *listener);
PwTextured texture_hit(const Frame *frame, const PwHit *hit, PwShaded shaded, PwListener *listener);

#endif
