// Spherical mapping is the map on a globe: u is the longitude of the point as
// seen from the centre, and v its latitude. The texture pinches at the poles.
//
// As on the cylinder, the footprint comes from derivatives and has no seam.
#include "texturing/mapping.h"
#include "texturing/steps.h"

static const float HALF_TURN = (float)PW_PI;

static PwVec2 change(PwVec3 p, PwVec3 d) {
  float r = pw_max(hypotf(p.x, p.z), 1e-6F); // from the axis
  float dr = (p.x * d.x + p.z * d.z) / r;
  return (PwVec2){(p.z * d.x - p.x * d.z) / (r * r) / (2 * HALF_TURN),
                  (r * d.y - p.y * dr) / (r * r + p.y * p.y) / HALF_TURN};
}

PwFootprint pw_spherical_mapping(PwPatch patch, int axis,
                                 PwListener *listener) {
  patch = pw_stand_upright(patch, axis);
  PwVec3 p = patch.centre;
  float longitude = atan2f(p.x, p.z);
  float latitude = atan2f(p.y, hypotf(p.x, p.z));
  PwVec2 uv = {0.5F + longitude / (2 * HALF_TURN), 0.5F + latitude / HALF_TURN};
  PW_STEP(listener, pw_step_spherical_mapping, PW_NAMED("point", p),
          PW_VAR(axis), PW_VAR(longitude), PW_VAR(latitude), PW_VAR(uv));
  return (PwFootprint){uv, change(p, patch.per_x), change(p, patch.per_y)};
}
