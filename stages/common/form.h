// The true form of a shape, which rays hit in place of its faces. Each lies
// within the cube from -1 to 1 of its own space, and round ones turn about y.
#ifndef PW_COMMON_FORM_H
#define PW_COMMON_FORM_H

#include "common/vector.h"

#include <stdint.h>

typedef enum {
  PW_FORM_NONE,
  PW_FORM_SPHERE,
  PW_FORM_CUBE,
  PW_FORM_CYLINDER,
  PW_FORM_CONE,
  PW_FORM_QUADRIC,
  // The rest are for constructive solid geometry (CSG).
  PW_FORM_MESH, // whatever a part's faces enclose
  PW_FORM_UNION,
  PW_FORM_INTERSECTION,
  PW_FORM_DIFFERENCE, // the first part, less all the others
  PW_FORM_COUNT,
} PwFormType;

// By type, and then NULL.
extern const char *const pw_form_names[PW_FORM_COUNT + 1];

// The points where this is not positive:
//
//   squares · (x², y², z²) + products · (yz, xz, xy) + linear · (x, y, z)
//     + constant
typedef struct {
  PwVec3 squares, products, linear;
  float constant;
} PwQuadric;

typedef struct {
  PwFormType type;
  int depth;       // how many combinations it is a part of
  bool open;       // only its curved side is there
  bool inside_out; // its front faces inwards
  float top;       // a cone's radius at y = 1, from 0 to 1
  PwQuadric quadric;
} PwForm;

static inline bool pw_is_combination(PwFormType type) {
  return type >= PW_FORM_UNION;
}

// Sides 0 to 5 are flat, and lie at x = -1, x = 1, y = -1 and so on.
enum { PW_CURVED_SIDE = 6 };

// A flat side's normal, and the directions in which its u and v grow.
typedef struct {
  PwVec3 normal, right, up;
} PwFlatSide;

PwFlatSide pw_flat_side(uint32_t side);

double pw_quadric_value(const PwQuadric *quadric, PwVec3 point);

// These hold near the side as well as on it. The normal points out of the
// shape, and is of any length; where there is none, as at an apex, it is +y.
PwVec3 pw_form_normal(const PwForm *form, uint32_t side, PwVec3 point);
PwVec2 pw_form_uv(const PwForm *form, uint32_t side, PwVec3 point);

#endif
