// Hands over a stage's steps in order, all of them or a selection. The stage must be indexed.
#ifndef APP_PIPELINE_TRACE_H
#define APP_PIPELINE_TRACE_H

#include "pipeline/walk.h"

// Put it first in a larger struct to give `visit` its data. Returning false ends the visit.
typedef struct StepVisitor StepVisitor;
struct StepVisitor {
  bool (*visit)(StepVisitor *self, Stage stage, const PwStep *step);
};

typedef struct {
  Stage stage;
  uint64_t start;
  bool one_primitive, one_pixel;
  int32_t primitive;
  // The first three stages know no pixels. There it selects the face that the rasterizer shows
  // at the pixel, so rasterization must have run.
  PwPixel pixel;
} StepQuery;

void trace_steps(const Frame *frame, StepQuery query, StepVisitor *visitor);
uint64_t trace_count(const Frame *frame, StepQuery query);

// Every step of one piece.
void trace_piece(const Frame *frame, Stage stage, size_t piece, StepVisitor *visitor);

#endif
