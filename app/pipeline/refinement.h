// Pictures that take many samples are made in passes, each of which doubles their number. A copy
// is kept after each pass, and never changes, so another thread may show it meanwhile.
#ifndef APP_PIPELINE_REFINEMENT_H
#define APP_PIPELINE_REFINEMENT_H

#include "pipeline/frame.h"

static inline bool frame_refines(const Frame *frame) {
  return frame->options.raytracing.method != PW_METHOD_WHITTED;
}

// Takes the next pass's samples at one pixel, and returns their rays.
PwRayCounts refine_pixel(Frame *frame, PwPixel pixel);
// Once every pixel has had them. False if that was the last pass.
bool finish_pass(Frame *frame);

typedef struct {
  PwVec3 *colors; // NULL until a pass has finished
  int samples;
} Preview;

// Any thread may call these two.
Preview latest_preview(const Frame *frame);
// How much of the picture is done, given how much of the pass now under way is.
float refinement_progress(const Frame *frame, float of_pass);

// By primitive, for PwTargets. NULL if nothing moves or the method takes no notice.
PwVec3 *motion_of_primitives(const Frame *frame);

#endif
