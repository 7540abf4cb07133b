#include "pixelwalk.h"

float pw_blinn_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye, float shininess);
