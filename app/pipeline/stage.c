#include "pipeline/stage.h"

#include <stddef.h>

const char *const stage_names[MOST_STAGES + 1] = {"modelview",     "projection",    "clipping",
                                                  "rasterization", "shading",       "texturing",
                                                  "raytracing",    "virtual-image", NULL};
const char *const stage_titles[MOST_STAGES + 1] = {"Modelview",     "Projection",    "Clipping",
                                                   "Rasterization", "Shading",       "Texturing",
                                                   "Ray tracing",   "Virtual image", NULL};
