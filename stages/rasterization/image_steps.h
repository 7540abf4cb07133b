// The kinds of step that the tree of images reports, and their values.
#ifndef PW_RASTERIZATION_IMAGE_STEPS_H
#define PW_RASTERIZATION_IMAGE_STEPS_H

#include "rasterization/image_tree.h"

extern const PwStepKind pw_step_open_image, pw_step_close_image;
extern const PwStepKind pw_step_enter_level, pw_step_claim, pw_step_leave_level;

// An image as a step reports it.
typedef struct {
  float image, parent, level, refracted, window, weight;
} PwImageRow;

PwImageRow pw_image_row(const PwImageTree *tree, uint32_t image);

#endif
