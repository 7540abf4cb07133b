#include "pixelwalk.h"

// The points origin + t × direction, for t from t_min to t_max.
typedef struct {
  PwVec3 origin, direction;
  float t_min, t_max;
} PwRay;

typedef enum { PW_PERSPECTIVE, PW_ORTHOGRAPHIC } PwProjectionType;

// The part of a camera that matters in eye space.
typedef struct {
  PwProjectionType projection;
  float fov_degrees; // perspective: the whole angle from bottom to top
  float height;      // orthographic: how much fits from bottom to top
  float near, far;   // distances in front of the eye
} PwCamera;

static inline float pw_aspect(PwSize image) {
  return (float)image.width / (float)image.height;
}

PwRay pw_eye_ray(const PwCamera *camera, PwSize image, PwVec2 point);
