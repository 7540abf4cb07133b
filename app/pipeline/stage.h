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
  STAGE_COUNT,
} Stage;

// As commands spell them, and as people do. Both end with NULL.
extern const char *const stage_names[STAGE_COUNT + 1];
extern const char *const stage_titles[STAGE_COUNT + 1];

// The stage whose output this one reads. Modelview has none.
static inline Stage stage_input(Stage stage) {
  return stage == STAGE_RAYTRACING ? STAGE_MODELVIEW : stage - 1;
}

static inline bool stage_has_pixels(Stage stage) {
  return stage >= STAGE_RASTERIZATION;
}

#endif
