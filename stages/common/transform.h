// One item of an object's list of transforms.
#ifndef PW_COMMON_TRANSFORM_H
#define PW_COMMON_TRANSFORM_H

#include "common/matrix.h"

typedef enum {
  PW_TRANSLATE,
  PW_SCALE,
  PW_ROTATE,
  PW_MATRIX,
  PW_SHEAR,
  PW_REFLECT,
  PW_EULER,
  PW_QUATERNION,
  PW_SLERP,      // part of the way from one set of Euler angles to another
  PW_MIX_ANGLES, // the same, but angle by angle
} PwTransformType;

// w + xi + yj + zk, with x, y and z in v.
typedef struct {
  float w;
  PwVec3 v;
} PwQuaternion;

// The fixed axes that Euler angles turn about, in order. Axis 0 is x.
typedef struct {
  int axes[3];
} PwEulerOrder;

typedef struct {
  PwTransformType type;
  // The offset, the factors, the axis, the mirror's normal, or the Euler angles
  // in degrees about x, y and z.
  PwVec3 vector;
  float degrees;
  PwMat4 matrix; // for a shear, only its six factors
  PwQuaternion quaternion;
  PwEulerOrder order;
  PwVec3 to; // the angles that an interpolation leads to...
  float t;   // ...and how far it goes, from 0 to 1
} PwTransform;

#endif
