// Where the picture is taken from, and what it takes in.
#ifndef PW_COMMON_CAMERA_H
#define PW_COMMON_CAMERA_H

#include "common/vector.h"

typedef enum { PW_PERSPECTIVE, PW_ORTHOGRAPHIC } PwProjectionType;

typedef struct {
  PwVec3 eye, target, up; // in world space
  PwProjectionType projection;
  float fov_degrees; // perspective: the whole vertical angle
  float height;      // orthographic: how much fits from bottom to top
  float near, far;   // distances in front of the eye
} PwCamera;

#endif
