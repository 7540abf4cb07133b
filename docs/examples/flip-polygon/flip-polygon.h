#include "pixelwalk.h"

void flip_polygon(const PwVec3 *corners, int count, PwVec3 *flipped);
