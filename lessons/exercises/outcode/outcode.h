#include "pixelwalk.h"

typedef enum {
  PW_PLANE_NEAR,
  PW_PLANE_FAR,
  PW_PLANE_LEFT,
  PW_PLANE_RIGHT,
  PW_PLANE_BOTTOM,
  PW_PLANE_TOP,
  PW_PLANE_COUNT,
} PwPlane;

// Bit (1 << plane) is set when a point is outside that plane.
typedef unsigned PwOutcode;

PwOutcode pw_outcode(PwVec4 position_clip);
