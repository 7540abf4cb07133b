// Joins shading to what it needs from other stages: shadows, and normals from textures.
#ifndef APP_PIPELINE_LIGHTING_H
#define APP_PIPELINE_LIGHTING_H

#include "pipeline/frame.h"

// Makes frame->shadows, before any sample is lit. False if the crew was cancelled.
bool shadows_prepare(Frame *frame);
void shadows_destroy(Shadows *shadows);

// That work as pieces, which are stepped before shading's pixels. Each has at least one step.
size_t shadows_piece_count(const Frame *frame);
// The face of modelview's output that the piece is about, or NO_FACE.
int64_t shadows_piece_face(const Frame *frame, size_t piece);
void shadows_replay(const Frame *frame, size_t piece, PwListener *listener);

// The sample lies somewhere in `pixel`; with anti-aliasing or transparency there may be several.
PwShaded light_sample(const Frame *frame, PwPixel pixel, const PwSample *sample,
                      PwListener *listener);
PwShaded light_hit(const Frame *frame, const PwHit *hit, PwShadowTest *shadows,
                   PwListener *listener);

// A surface's finished colour, as it looks from the eye through the scene's air.
PwVec3 fog_color(const Frame *frame, PwVec3 position_eye, PwVec3 color, PwListener *listener);

// For buffers, once the stage has run. Each is about the pixel's main sample.
float pixel_light_share(const Frame *frame, PwPixel pixel);        // the mean over the lights
int pixel_volume_count(const Frame *frame, PwPixel pixel);         // the sum over them
PwFacetTerms pixel_facet_terms(const Frame *frame, PwPixel pixel); // for light 0
float pixel_second_difference(const Frame *frame, PwPixel pixel);

#endif
