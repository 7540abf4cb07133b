#include "pixelwalk.h"

typedef struct {
  PwVec3 ambient, diffuse, specular;
} PwLighting;

// A position in clip space, and the attributes that travel with it.
typedef struct {
  PwVec4 position_clip;
  PwVec3 position_eye, normal_eye;
  PwVec2 uv;
  PwVec3 color;
  PwLighting light;
} PwVertex;

typedef enum {
  PW_PLANE_NEAR,   // inside is z >= -w
  PW_PLANE_FAR,    // z <= w
  PW_PLANE_LEFT,   // x >= -w
  PW_PLANE_RIGHT,  // x <= w
  PW_PLANE_BOTTOM, // y >= -w
  PW_PLANE_TOP,    // y <= w
} PwPlane;

int pw_sutherland_hodgman(const PwVertex *in, int count, PwPlane plane, PwVertex *out);
