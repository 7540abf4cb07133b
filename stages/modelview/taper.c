// A taper scales each slice across the axis by a factor r of its own. The sides
// then slope by r', the rate at which r changes, and normals lean to match.
// Along y:
//
//   p' = (r x, y, r z)        n' = (nx, r ny - r' (x nx + z nz), nz)
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

PwMeshPoint pw_taper(const PwDeformation *taper, PwMeshPoint in,
                     PwListener *listener) {
  PwVec3 axis = taper->along;
  PwProgress progress = pw_progress(taper, in.position);
  float r = pw_mix(1, taper->amount, progress.share);
  float slope = (taper->amount - 1) * progress.rate;

  PwVec3 centre = pw_scale(axis, pw_dot(in.position, axis));
  PwVec3 across = pw_sub(in.position, centre);
  float lean =
      (r - 1) * pw_dot(in.normal, axis) - slope * pw_dot(across, in.normal);
  PwVec3 normal = pw_normalize(pw_along(in.normal, axis, lean));
  // An end that shrinks to a point has no normal of its own.
  PwMeshPoint out = {pw_along(centre, across, r),
                     pw_is_zero(normal) ? in.normal : normal};
  PW_STEP(listener, pw_step_taper, PW_NAMED("share", progress.share), PW_VAR(r),
          PW_DEFORMED(taper, in, out));
  return out;
}
