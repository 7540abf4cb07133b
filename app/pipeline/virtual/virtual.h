// Garcia's renderer, which gets mirrors, glass and shadows by running the polygon stages again for
// each window and each light. Its pieces are: each image of the tree; each polygon that has
// shadows on it, light by light; and each pixel, row by row.
#ifndef APP_PIPELINE_VIRTUAL_VIRTUAL_H
#define APP_PIPELINE_VIRTUAL_VIRTUAL_H

#include "pipeline/frame.h"

// Makes frame->virtual_tree and frame->virtual_image. False if the crew was cancelled.
bool virtual_run(Frame *frame);
void virtual_destroy(VirtualTree *tree);

typedef struct {
  size_t images, polygons, shadow_polygons;
  bool cut_short; // the tree reached its limit, so some windows have no image
} VirtualCounts;

VirtualCounts virtual_counts(const Frame *frame);

// The pieces from this one on are the pixels.
size_t virtual_first_pixel_piece(const Frame *frame);
PwSubject virtual_piece_subject(const Frame *frame, size_t piece);
void virtual_replay(const Frame *frame, size_t piece, PwListener *listener);

#endif
