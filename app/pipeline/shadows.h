// What the three shadow methods share. Each runs other stages' code again before any sample is lit,
// and can then answer for any point of a visible polygon.
#ifndef APP_PIPELINE_SHADOWS_H
#define APP_PIPELINE_SHADOWS_H

#include "pipeline/frame.h"
#include "shading/shadows.h"

// Where a sample is, in eye space.
typedef struct {
  const PwGeometry *geometry;
  const PwFace *face;      // whole, if it is known
  PwVec3 position, normal; // the normal is the face's own, on the side that is seen
  float slack; // how far off the face rounding, or its being warped, may have put the position
} Site;

// One piece of the work. `part` and `item` mean what the method likes.
typedef struct {
  int light, part;
  int64_t item, face;
} ShadowPiece;

// Each method puts this first in a larger struct.
struct Shadows {
  float (*share)(const Frame *frame, Site site, PwBeam beam, PwListener *listener);
  void (*replay)(const Frame *frame, size_t piece, PwListener *listener);
  void (*release)(Shadows *self);
  LIST_OF(ShadowPiece) pieces;
};

// If the crew is cancelled, these return something that is fit only to be destroyed.
Shadows *planar_shadows_create(const Frame *frame);
Shadows *shadow_maps_create(const Frame *frame);
Shadows *shadow_volumes_create(const Frame *frame);

// How many of the light's volumes hold the site.
int shadow_volumes_count(const Frame *frame, Site site, PwBeam beam, PwListener *listener);

// For work on one thread: reports how far it has come. False if the crew was cancelled.
static inline bool report_progress(Crew *crew, size_t done, size_t total) {
  if (done % 256 == 0)
    crew->permille = (int)(1000 * done / (total + 1));
  return !crew->cancelled;
}

// The site's position, moved off its face on the light's side.
static inline PwVec3 lifted(Site site, PwBeam beam, float height) {
  return pw_along(site.position, site.normal,
                  copysignf(height, pw_dot(site.normal, beam.to_light)));
}

static inline PwFaceRange faces_of_node(const Frame *frame, int node) {
  return (PwFaceRange){frame->layout.nodes[node].first.faces,
                       frame->layout.nodes[node + 1].first.faces};
}

// Around every corner of a polygon, in eye space.
PwBox box_of_polygons(const PwGeometry *geometry);

// Clips what is in the clipper, whichever side it shows. False if nothing is left.
bool clip_both_sides(PwClipper *clipper);

#endif
