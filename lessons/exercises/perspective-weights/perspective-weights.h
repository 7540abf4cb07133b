#include "pixelwalk.h"

PwVec3 pw_perspective_weights(PwVec3 screen_weights, PwVec3 inverse_w);
