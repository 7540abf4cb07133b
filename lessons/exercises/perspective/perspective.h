#include "pixelwalk.h"

PwMat4 pw_perspective(float fov_degrees, float aspect, float near, float far);
