#include "pixelwalk.h"

PwMat4 pw_model_matrix(PwMat4 parent, const PwMat4 *transforms, int count);
