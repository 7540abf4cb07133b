// Shows any step of one indexed stage, and finds the steps around it.
#ifndef APP_PIPELINE_STEPPER_H
#define APP_PIPELINE_STEPPER_H

#include "common/explanation.h"
#include "pipeline/trace.h"

// In the first three stages a "pixel" is a face.
typedef enum { STRIDE_OPERATION, STRIDE_PIXEL, STRIDE_PRIMITIVE, STRIDE_STAGE } Stride;

typedef struct {
  uint64_t number;
  size_t piece;
  bool ends_piece;
  const PwStepKind *kind;
  PwSubject subject;
  const char *file;
  int line;
  bool is_rejection;
  PwExplanation explanation;
  PwMarks marks; // what earlier steps of the piece left, and then its own
} ShownStep;

typedef struct {
  Replayer replayer; // in rasterization, its samples are the buffer as of the shown step
  Replayer scout;    // looks around without disturbing that
  ShownStep shown;
} Stepper;

void stepper_create(Stepper *stepper, const Frame *frame, Stage stage);
void stepper_destroy(Stepper *stepper);

// The stage must have that step.
void stepper_show(Stepper *stepper, uint64_t step);

// One stride forward (+1) or back (-1), stopping at either end. The larger strides land on the
// last step of a pixel or primitive, where it is finished.
uint64_t stepper_stride(Stepper *stepper, uint64_t from, Stride stride, int direction);

// These return false if the stage has no such step.
// The first step for a pixel; in rasterization, that of the face which ends up holding it.
bool stepper_find_pixel(Stepper *stepper, PwPixel pixel, uint64_t *step);
bool stepper_find_primitive(const Stepper *stepper, int32_t primitive, uint64_t *step);

// Looks from *step on, for about `milliseconds`. If it finds none, *step is where to go on from,
// or the number of steps. Routine rejections, such as a missed box, can be passed over.
bool stepper_find_rejection(Stepper *stepper, uint64_t *step, bool routine_too,
                            double milliseconds);

// Whether the stage has finished with a pixel as of the shown step. For the last three stages.
bool stepper_pixel_is_done(const Stepper *stepper, size_t pixel_index);

// In texturing, the colour of a pixel that is still to be blended or dithered; otherwise NULL.
const PwVec3 *stepper_unfinished_color(const Stepper *stepper, size_t pixel_index);

#endif
