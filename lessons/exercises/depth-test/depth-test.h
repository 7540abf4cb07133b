#include "pixelwalk.h"

bool pw_depth_test(float depth, float stored);
