#include "common/form.h"

#include <stddef.h>

const char *const pw_form_names[PW_FORM_COUNT + 1] = {
    "none", "sphere", "cube",         "cylinder",   "cone", "quadric",
    "mesh", "union",  "intersection", "difference", NULL};

PwFlatSide pw_flat_side(uint32_t side) {
  static const PwFlatSide sides[PW_CURVED_SIDE] = {
      {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}},  {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}},
      {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}},  {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}},
      {{0, 0, -1}, {-1, 0, 0}, {0, 1, 0}}, {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}},
  };
  return sides[side];
}

double pw_quadric_value(const PwQuadric *quadric, PwVec3 point) {
  double x = point.x;
  double y = point.y;
  double z = point.z;
  PwVec3 s = quadric->squares;
  PwVec3 p = quadric->products;
  PwVec3 l = quadric->linear;
  return x * (s.x * x + p.z * y + l.x) + y * (s.y * y + p.x * z + l.y) +
         z * (s.z * z + p.y * x + l.z) + quadric->constant;
}

static PwVec3 quadric_gradient(const PwQuadric *quadric, PwVec3 at) {
  PwVec3 p = quadric->products;
  PwVec3 mixed = {p.z * at.y + p.y * at.z, p.z * at.x + p.x * at.z,
                  p.y * at.x + p.x * at.y};
  return pw_add(pw_along(mixed, pw_mul(quadric->squares, at), 2),
                quadric->linear);
}

PwVec3 pw_form_normal(const PwForm *form, uint32_t side, PwVec3 point) {
  PwVec3 normal = point;
  if (side != PW_CURVED_SIDE)
    normal = pw_flat_side(side).normal;
  else if (form->type == PW_FORM_CYLINDER)
    normal.y = 0;
  else if (form->type == PW_FORM_CONE)
    normal.y = hypotf(point.x, point.z) * (1 - form->top) / 2;
  else if (form->type == PW_FORM_QUADRIC)
    normal = quadric_gradient(&form->quadric, point);
  return pw_is_zero(normal) ? (PwVec3){0, 1, 0} : normal;
}

PwVec2 pw_form_uv(const PwForm *form, uint32_t side, PwVec3 point) {
  if (side != PW_CURVED_SIDE) {
    PwFlatSide flat = pw_flat_side(side);
    return (PwVec2){(1 + pw_dot(point, flat.right)) / 2,
                    (1 + pw_dot(point, flat.up)) / 2};
  }
  float u = 0.5F + atan2f(point.x, point.z) / (float)(2 * PW_PI);
  if (form->type != PW_FORM_SPHERE)
    return (PwVec2){u, (1 + point.y) / 2};
  return (PwVec2){u, 0.5F + atan2f(point.y, hypotf(point.x, point.z)) /
                                (float)PW_PI};
}
