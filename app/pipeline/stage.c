#include "pipeline/stage.h"

#include <stddef.h>

const char *const stage_names[STAGE_COUNT + 1] = {"modelview",     "projection", "clipping",
                                                  "rasterization", "shading",    "texturing",
                                                  "raytracing",    NULL};
const char *const stage_titles[STAGE_COUNT + 1] = {"Modelview",     "Projection", "Clipping",
                                                   "Rasterization", "Shading",    "Texturing",
                                                   "Ray tracing",   NULL};
