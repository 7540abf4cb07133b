// A flat view of the scene in a plane that holds the light.
#include "shading/explain_side_view.h"

#include "shading/shadows.h"

PwVec4 pw_side_point(const PwSideView *view, PwVec3 point) {
  PwVec3 offset = pw_sub(point, view->origin);
  return pw_xy(pw_dot(offset, view->right), pw_dot(offset, view->up));
}

PwSideView pw_side_view(PwExplanation *out, PwVec3 origin, PwVec3 up,
                        PwVec3 rightwards) {
  up = pw_is_zero(up) ? (PwVec3){0, 1, 0} : pw_normalize(up);
  PwVec3 right = pw_along(rightwards, up, -pw_dot(rightwards, up));
  bool usable = pw_length(right) > 1e-4F * pw_length(rightwards);
  return (PwSideView){pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), origin,
                      usable ? pw_normalize(right) : pw_perpendicular(up), up,
                      (PwBox){pw_grey(0), pw_grey(0)}};
}

PwVec4 pw_side_show(PwSideView *view, PwVec3 point) {
  PwVec4 flat = pw_side_point(view, point);
  view->shown = pw_box_with(view->shown, pw_xyz(flat));
  return flat;
}

PwVec3 pw_ray_start(PwVec4 light, PwVec3 point, float length) {
  return light.w == 0 ? pw_along(point, pw_xyz(light), length) : pw_xyz(light);
}

void pw_side_light(PwSideView *view, PwVec4 light, PwVec3 point, float length) {
  pw_mark_at(view->pen, PW_MARK_POINT, PW_ROLE_FIRST,
             pw_side_show(view, pw_ray_start(light, point, length)),
             light.w == 0 ? "from the light" : "light");
}

PwBox pw_side_finish(const PwSideView *view, const char *title) {
  float span = pw_length(pw_box_size(view->shown));
  PwVec3 margin = pw_grey(span > 0 ? 0.12F * span : 1);
  PwBox box = {pw_sub(view->shown.low, margin),
               pw_add(view->shown.high, margin)};
  pw_mark_between(view->pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_point(box.low),
                  pw_point(box.high), title);
  return box;
}
