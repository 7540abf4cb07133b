#include "pixelwalk.h"

PwPixel pw_nearest_texel(PwVec2 uv, PwSize size);
