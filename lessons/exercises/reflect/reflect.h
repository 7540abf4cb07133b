#include "pixelwalk.h"

PwVec3 pw_reflect(PwVec3 direction, PwVec3 normal);
