// The stages' fast twins. Each fills the same buffers as the readable code, on all threads, and
// most on several pixels at once. docs/speed.md says how closely the two agree.
#ifndef APP_PIPELINE_FAST_FAST_H
#define APP_PIPELINE_FAST_FAST_H

#include "pipeline/frame.h"

// Each is false if the crew was cancelled.
bool fast_modelview(Frame *frame);
bool fast_project(Frame *frame);
bool fast_clip(Frame *frame);
// Shades and textures too, a band of rows at a time while its samples are still in the cache.
bool fast_rasterize(Frame *frame);
bool fast_build_bvh(PwTargets *targets, Crew *crew);
// Into buffers that have been allocated.
bool fast_trace(Frame *frame);

// The whole image's samples as they were before `end_face` was drawn.
void fast_redraw(const Frame *frame, uint32_t end_face, PwSampleBuffer *samples);

void fast_forget(Frame *frame);

// "AVX2" or "portable". Setting PIXELWALK_PORTABLE forces the second.
const char *fast_instructions(void);

#endif
