#include "call.h"
#include "look-at.h"

// Rolls the camera until its x axis is `right`. A view that no roll would bring there is kept.
static PwMat4 rolled_to(PwMat4 view, PwVec3 right) {
  PwVec3 seen = pw_transform_direction(&view, right);
  PwMat4 roll = {{{seen.x, seen.y, 0, 0}, {-seen.y, seen.x, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
  return fabsf(hypotf(seen.x, seen.y) - 1) < 1e-4F ? pw_multiply(roll, view) : view;
}

void pw_call(PwCall *call) {
  PwVec3 eye = pw_take_vec3(call);
  PwVec3 target = pw_take_vec3(call);
  PwVec3 up = pw_take_vec3(call);
  PwMat4 view = pw_look_at(eye, target, up);
  PwVec3 sight = pw_sub(eye, target);
  if (pw_is_zero(pw_cross(up, sight))) // the roll is left open
    view = rolled_to(view, pw_perpendicular(sight));
  PW_GIVE(call, view);
}

// The target is kept away from the eye, and `up` away from the line of sight.
void pw_invent(PwCall *call) {
  PwVec3 eye;
  PwVec3 target;
  PwVec3 up;
  do {
    eye = pw_random_vec3(call, -5, 5);
    target = pw_random_vec3(call, -2, 2);
    up = pw_random_int(call, 0, 1) ? (PwVec3){0, 1, 0} : pw_random_vec3(call, -2, 2);
  } while (pw_length(pw_cross(up, pw_sub(eye, target))) < 2);
  pw_give_vec3(call, eye);
  pw_give_vec3(call, target);
  pw_give_vec3(call, up);
}
