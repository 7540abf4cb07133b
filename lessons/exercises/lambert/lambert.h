#include "pixelwalk.h"

float pw_lambert(PwVec3 normal, PwVec3 to_light);
