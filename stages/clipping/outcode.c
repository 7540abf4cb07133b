// An outcode has one bit for each plane that a point is outside.
#include "clipping/clipping.h"
#include "clipping/steps.h"

PwOutcode pw_outcode(PwVec4 position_clip, PwListener *listener) {
  PwVec4 p = position_clip;
  PwOutcode code = 0;
  code |= p.z < -p.w ? 1U << PW_PLANE_NEAR : 0;
  code |= p.z > p.w ? 1U << PW_PLANE_FAR : 0;
  code |= p.x < -p.w ? 1U << PW_PLANE_LEFT : 0;
  code |= p.x > p.w ? 1U << PW_PLANE_RIGHT : 0;
  code |= p.y < -p.w ? 1U << PW_PLANE_BOTTOM : 0;
  code |= p.y > p.w ? 1U << PW_PLANE_TOP : 0;
  PW_STEP(listener, pw_step_outcode, PW_VAR(position_clip), PW_VAR(code));
  return code;
}
