// What the rasterizer sees at each pixel, for eye rays to try first.
#ifndef APP_PIPELINE_SIGHTINGS_H
#define APP_PIPELINE_SIGHTINGS_H

#include "pipeline/frame.h"

// By pixel; the frame's targets must exist. NULL if the crew was cancelled.
PwSighting *sightings_create(const Frame *frame);

#endif
