#include "pixelwalk.h"

PwMat4 pw_normal_matrix(PwMat4 modelview);
