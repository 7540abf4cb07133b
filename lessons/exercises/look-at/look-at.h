#include "pixelwalk.h"

PwMat4 pw_look_at(PwVec3 eye, PwVec3 target, PwVec3 up);
