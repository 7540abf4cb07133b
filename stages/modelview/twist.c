// A twist turns each slice about the axis by an angle θ of its own. The slices
// slide past each other at θ', the rate at which θ changes, and that tilts the
// normal along the axis a before it turns with its slice:
//
//   p' = R(θ) p        n' = R(θ) (n - θ' ((a × p)·n) a)
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"
#include "modelview/modelview.h"

PwMeshPoint pw_twist(const PwDeformation *twist, PwMeshPoint in,
                     PwListener *listener) {
  PwVec3 axis = twist->along;
  PwProgress progress = pw_progress(twist, in.position);
  float degrees = twist->amount * progress.share;
  float rate = (float)pw_radians(twist->amount) * progress.rate;

  PwMat4 turn = pw_rotation(axis, degrees);
  float tilt = rate * pw_dot(pw_cross(axis, in.position), in.normal);
  PwVec3 tilted = pw_normalize(pw_along(in.normal, axis, -tilt));
  PwMeshPoint out = {pw_transform_point(&turn, in.position),
                     pw_transform_direction(&turn, tilted)};
  PW_STEP(listener, pw_step_twist, PW_NAMED("share", progress.share),
          PW_VAR(degrees), PW_DEFORMED(twist, in, out));
  return out;
}
