// Gives each object a bounding volume, and tests it, for clipping.bounds.
#ifndef APP_PIPELINE_BOUNDS_H
#define APP_PIPELINE_BOUNDS_H

#include "pipeline/frame.h"

// One for each node, which between them hold every face of frame->lit. NULL if the options ask for
// none. The caller frees it.
PwBoundedObject *bound_objects(const Frame *frame);

#endif
