#include "pixelwalk.h"

PwMat4 pw_rotation(PwVec3 axis, float degrees);
