// The view matrix: slide the eye to the origin, then turn the camera's own axes
// onto x, y and z.
#include "modelview/modelview.h"
#include "modelview/steps.h"

PwMat4 pw_look_at(PwVec3 eye, PwVec3 target, PwVec3 up, PwListener *listener) {
  // The camera looks down -z, so its z axis points back from the target.
  PwVec3 back = pw_normalize(pw_sub(eye, target));
  PwVec3 right = pw_cross(pw_normalize(up), back);
  if (pw_length(right) < 1e-6F) // looking along `up`: any right will do
    right = pw_perpendicular(back);
  right = pw_normalize(right);
  PwVec3 above = pw_cross(back, right);
  PW_STEP(listener, pw_step_camera_axes, PW_VAR(eye), PW_VAR(target),
          PW_VAR(up), PW_VAR(right), PW_VAR(above), PW_VAR(back));

  // Each row measures a point along one axis, starting from the eye.
  PwMat4 view = {{
      {right.x, right.y, right.z, -pw_dot(right, eye)},
      {above.x, above.y, above.z, -pw_dot(above, eye)},
      {back.x, back.y, back.z, -pw_dot(back, eye)},
      {0, 0, 0, 1},
  }};
  PW_STEP(listener, pw_step_view_matrix, PW_VAR(view));
  return view;
}
