#include "pixelwalk.h"

bool pw_refract(PwVec3 direction, PwVec3 normal, float ratio, PwVec3 *refracted);
