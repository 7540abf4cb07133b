// Rasterization's state part-way through. Unlike the other stages, a face's steps depend on what
// came before it, through the depth buffer.
#ifndef APP_PIPELINE_RASTER_REPLAY_H
#define APP_PIPELINE_RASTER_REPLAY_H

#include "pipeline/frame.h"

typedef struct {
  size_t index;
  PwSample sample;
} SavedSample;

typedef struct {
  const Frame *frame;
  PwRasterizer rasterizer;
  PwSampleBuffer samples; // faces before `drawn`, and whatever the last replay added
  uint32_t drawn;
  LIST_OF(SavedSample) undo; // takes that replay back
  bool replayed_whole;       // it ran face `drawn` to the end
} RasterReplay;

// Only pixels in `region` are kept track of. Elsewhere steps are numbered rightly but compare
// against an empty pixel, so an empty region is the cheap way to count.
void raster_replay_create(RasterReplay *replay, const Frame *frame, PwRect region);
void raster_replay_destroy(RasterReplay *replay);

// Runs one face, leaving `samples` as they were just after the listener's last wanted step.
void raster_replay_face(RasterReplay *replay, uint32_t face, PwListener *listener);

#endif
