#include "pixelwalk.h"

typedef struct {
  PwVec4 position_clip;
  float attributes[20]; // colour, uv and so on, which are not needed here
} PwVertex;

double pw_facing(const PwVertex *polygon, int count);
