// The shading of Garcia's renderer: shadows as polygons that lie on their
// receiver, and transparency that fades towards a silhouette.
#ifndef PW_SHADING_GARCIA_H
#define PW_SHADING_GARCIA_H

#include "common/step.h"

// Convex, and in the plane of its receiver.
typedef struct {
  const PwVec3 *points;
  int count;
  int32_t caster; // a primitive
} PwShadowPolygon;

// `axis` is the one that the receiver faces most.
bool pw_shadow_covers(PwShadowPolygon shadow, int axis, PwVec3 point);

// Put it first in a larger struct. `find` gives a shadow that covers one of the
// samples, or one with no points.
typedef struct PwShadowFinder PwShadowFinder;
struct PwShadowFinder {
  PwShadowPolygon (*find)(PwShadowFinder *self, int sample);
};

// The share of a polygon's samples, by weight, that no shadow covers.
float pw_share_outside_shadows(PwShadowFinder *shadows, const float *weights,
                               int count, PwListener *listener);

// How much shows through, from `cosine` between the normal and the eye.
float pw_garcia_transparency(float head_on, float cosine, float power,
                             PwListener *listener);

#endif
