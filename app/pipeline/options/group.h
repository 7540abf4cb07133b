// What each file of this folder tells the pipeline about one stage's algorithms.
#ifndef APP_PIPELINE_OPTIONS_GROUP_H
#define APP_PIPELINE_OPTIONS_GROUP_H

#include "pipeline/buffers.h"

// A buffer that only some algorithms have. It is filled in once its stage has run.
typedef struct {
  const char *name;  // for --buffer
  const char *title; // for the window
  const char *about;
  Stage stage;
  int channels; // 1 or 3
  Paint paint;
  const char *needs; // what makes it exist, such as "shading.model=cook-torrance"
  bool (*exists)(const Options *options, const PwScene *scene);
  PwVec3 (*value)(const Frame *frame, PwPixel pixel); // one channel is x
} ExtraBuffer;

// Any part may be left out.
typedef struct {
  const Option *options;
  int option_count;
  const ExtraBuffer *buffers;
  int buffer_count;
  Conflict (*conflict)(const Options *options, const PwScene *scene);
  // Whether the scene asks for something of this stage that the fast twins do not do.
  bool (*outdoes_twins)(const PwScene *scene);
} OptionGroup;

extern const OptionGroup modelview_options, projection_options, clipping_options,
    rasterization_options, shading_options, texturing_options, display_options, accelerator_options,
    raytracing_options, virtual_options;

// Ends with NULL.
extern const OptionGroup *const option_groups[];

#endif
