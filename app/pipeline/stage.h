// The seven stages, in order.
#ifndef APP_PIPELINE_STAGE_H
#define APP_PIPELINE_STAGE_H

#include <stdbool.h>

typedef enum {
  STAGE_MODELVIEW,
  STAGE_PROJECTION,
  STAGE_CLIPPING,
  STAGE_RASTERIZATION,
  STAGE_SHADING,
  STAGE_TEXTURING,
  STAGE_RAYTRACING,
  // Garcia's renderer is stepped like an eighth stage, which a frame has only if it is asked for.
  STAGE_VIRTUAL,
  MOST_STAGES,
  NO_STAGE = MOST_STAGES,
  STAGE_COUNT = STAGE_VIRTUAL,
} Stage;

// As commands spell them, and as people do. Both end with NULL.
extern const char *const stage_names[MOST_STAGES + 1];
extern const char *const stage_titles[MOST_STAGES + 1];

// The stage whose output this one reads. Modelview has none.
static inline Stage stage_input(Stage stage) {
  return stage >= STAGE_RAYTRACING ? STAGE_MODELVIEW : stage - 1;
}

// Whether it makes a whole picture by itself, from modelview's output.
static inline bool stage_is_renderer(Stage stage) {
  return stage >= STAGE_RAYTRACING;
}

static inline bool stage_has_pixels(Stage stage) {
  return stage >= STAGE_RASTERIZATION;
}

#endif
