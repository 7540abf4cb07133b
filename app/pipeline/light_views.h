// Where a light's shadow maps look.
#ifndef APP_PIPELINE_LIGHT_VIEWS_H
#define APP_PIPELINE_LIGHT_VIEWS_H

#include "pipeline/shadows.h"

enum { CUBE_SIDES = 6 };

// One map, the six sides of a cube, or none if the camera sees no polygon.
typedef struct {
  PwShadowMap maps[CUBE_SIDES];
  int count;
} LightViews;

// Together they take in every polygon that survived clipping. The maps have no depths yet.
LightViews light_views(const Frame *frame, int light);

// The one that looks most nearly at a point. There must be one.
const PwShadowMap *light_view_of(const LightViews *views, PwVec3 position_eye);

#endif
