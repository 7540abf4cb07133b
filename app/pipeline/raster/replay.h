// Rasterization's state part-way through. Unlike the other stages, a piece's steps depend on what
// came before it, through the depth buffer.
#ifndef APP_PIPELINE_RASTER_REPLAY_H
#define APP_PIPELINE_RASTER_REPLAY_H

#include "pipeline/raster/plan.h"

typedef struct {
  size_t index;
  PwSample sample;
} SavedSample;

typedef struct {
  RasterTools tools;
  PwSampleBuffer samples; // pieces before `drawn`, and whatever the last replay added
  PwSampleBuffer spare;   // one pixel, for fragments that are not to be kept
  size_t drawn;
  LIST_OF(SavedSample) undo; // takes that replay back
  bool replayed_whole;       // it ran piece `drawn` to the end
} RasterReplay;

// Only pixels in `region` are kept track of. Elsewhere steps are numbered rightly but compare
// against an empty pixel, so an empty region is the cheap way to count.
void raster_replay_create(RasterReplay *replay, const Frame *frame, PwRect region);
void raster_replay_destroy(RasterReplay *replay);

// Runs one piece, leaving `samples` as they were just after the listener's last wanted step.
void raster_replay_piece(RasterReplay *replay, size_t piece, PwListener *listener);

#endif
