// The parts that texturing's figures are drawn from.
#include "texturing/explain.h"

PwPen pw_begin_figure(PwExplanation *out, PwSpace space, int figure, PwVec4 low,
                      PwVec4 high, const char *title) {
  PwPen pen = {&out->marks, space, PW_LIFE_STEP, figure};
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, low, high, title);
  return pen;
}

PwVec4 pw_sketch(PwVec3 point) {
  const PwVec3 right = {0.883F, 0, -0.469F};
  const PwVec3 up = {-0.161F, 0.940F, -0.302F};
  return pw_xy(pw_dot(point, right), pw_dot(point, up));
}

void pw_sketch_line(PwPen pen, PwMarkKind kind, PwRole role, PwVec3 from,
                    PwVec3 to, const char *label) {
  pw_mark_between(pen, kind, role, pw_sketch(from), pw_sketch(to), label);
}

void pw_sketch_box(PwPen pen, PwRole role, PwBox box) {
  for (int corner = 0; corner < 8; corner++)
    for (int bit = 1; bit < 8; bit *= 2)
      if (!(corner & bit))
        pw_sketch_line(pen, PW_MARK_CURVE, role, pw_box_corner(box, corner),
                       pw_box_corner(box, corner | bit), NULL);
}

void pw_mark_image(PwExplanation *out, PwPen pen, const char *name,
                   PwVec2 corner) {
  pw_mark_between(pen, PW_MARK_IMAGE, PW_ROLE_GUIDE, pw_point2(corner),
                  pw_xy(corner.x + 1, corner.y + 1), NULL)
      ->image = pw_get(out->step, name)->as.image;
}
