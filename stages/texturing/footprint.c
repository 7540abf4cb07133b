// Where a pixel lands in the texture, and how large it is there.
//
// Write each corner as the vector (x, y, w) of its clip position. Corner A's
// weight at the screen point s = (x, y, 1) is (B × C)·s, over the sum of all
// three such terms. The quotient rule then gives uv's change across the screen.
#include "texturing/steps.h"
#include "texturing/texturing.h"

static PwVec3 xyw(const PwVertex *vertex) {
  PwVec4 p = vertex->position_clip;
  return (PwVec3){p.x, p.y, p.w};
}

PwFootprint pw_sample_footprint(const PwVertex corners[3], PwVec3 weights,
                                PwSize image, PwListener *listener) {
  PwVec2 uv = pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv, weights);
  PW_STEP(listener, pw_step_uv, PW_VAR(weights),
          PW_FIELDS("uvs", corners, uv, 3),
          PW_FIELDS("positions_clip", corners, position_clip, 3), PW_VAR(uv));

  // Measuring the corners from the point itself keeps small faces accurate.
  PwVec3 point =
      pw_blend(xyw(&corners[0]), xyw(&corners[1]), xyw(&corners[2]), weights);
  PwVec3 ab = pw_sub(xyw(&corners[1]), xyw(&corners[0]));
  PwVec3 ac = pw_sub(xyw(&corners[2]), xyw(&corners[0]));
  float volume = pw_dot(pw_cross(ab, ac), point);
  PwFootprint footprint = {.uv = uv};
  if (volume != 0) { // lines and points have no area, and no footprint
    PwVec3 b_rate = pw_scale(pw_cross(ac, point), point.z / volume);
    PwVec3 c_rate = pw_scale(pw_cross(point, ab), point.z / volume);
    // A pixel is 2 / width of the screen's -1 to 1, and its y runs down.
    PwVec3 per_x = pw_scale((PwVec3){-b_rate.x - c_rate.x, b_rate.x, c_rate.x},
                            2 / (float)image.width);
    PwVec3 per_y = pw_scale((PwVec3){-b_rate.y - c_rate.y, b_rate.y, c_rate.y},
                            -2 / (float)image.height);
    footprint.per_x =
        pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv, per_x);
    footprint.per_y =
        pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv, per_y);
  }
  PW_STEP(listener, pw_step_footprint, PW_VAR(uv),
          PW_NAMED("per_x", footprint.per_x),
          PW_NAMED("per_y", footprint.per_y));
  return footprint;
}
