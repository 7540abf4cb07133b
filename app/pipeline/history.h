// The whole story of one pixel, and the fate of one primitive.
#ifndef APP_PIPELINE_HISTORY_H
#define APP_PIPELINE_HISTORY_H

#include "pipeline/trace.h"

// Visits the steps of one indexed stage that bear on the pixel. Before rasterization, which must
// have run, those are the steps of the face seen there and of the matrices that moved it.
void history_visit(const Frame *frame, Stage stage, PwPixel pixel, StepVisitor *visitor);

// Whether a step of the history belongs in its short form.
bool history_is_headline(const Frame *frame, Stage stage, const PwStep *step);

// Whether the step is a fragment's depth test, which has the values "depth" and "passed".
bool history_is_fragment(Stage stage, const PwStep *step);

typedef struct {
  char text[400];
} Sentence;

// Which object a primitive is part of, such as "a triangle of lid, in teapot".
Sentence describe_primitive(const Frame *frame, int32_t primitive);

// Where the rasterizer shows the primitive, or why it does not. Rasterization must have run.
Sentence describe_fate(const Frame *frame, int32_t primitive);

#endif
