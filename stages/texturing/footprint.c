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

PwWeightRates pw_weight_rates(const PwVertex corners[3], PwVec3 weights,
                              PwSize image) {
  // Measuring the corners from the point itself keeps small faces accurate.
  PwVec3 point =
      pw_blend(xyw(&corners[0]), xyw(&corners[1]), xyw(&corners[2]), weights);
  PwVec3 ab = pw_sub(xyw(&corners[1]), xyw(&corners[0]));
  PwVec3 ac = pw_sub(xyw(&corners[2]), xyw(&corners[0]));
  float volume = pw_dot(pw_cross(ab, ac), point);
  if (volume == 0) // lines and points have no area, and no footprint
    return (PwWeightRates){pw_grey(0), pw_grey(0)};
  PwVec3 b = pw_scale(pw_cross(ac, point), point.z / volume);
  PwVec3 c = pw_scale(pw_cross(point, ab), point.z / volume);
  // A pixel is 2 / width of the screen's -1 to 1, and its y runs down.
  return (PwWeightRates){
      pw_scale((PwVec3){-b.x - c.x, b.x, c.x}, 2 / (float)image.width),
      pw_scale((PwVec3){-b.y - c.y, b.y, c.y}, -2 / (float)image.height)};
}

PwFootprint pw_sample_footprint(const PwVertex corners[3], PwVec3 weights,
                                PwSize image, PwListener *listener) {
  PwVec2 uv = pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv, weights);
  PW_STEP(listener, pw_step_uv, PW_VAR(weights),
          PW_FIELDS("uvs", corners, uv, 3),
          PW_FIELDS("positions_clip", corners, position_clip, 3), PW_VAR(uv));

  PwFootprint footprint = {.uv = uv};
  PwWeightRates rates = pw_weight_rates(corners, weights, image);
  footprint.per_x =
      pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv, rates.per_x);
  footprint.per_y =
      pw_blend2(corners[0].uv, corners[1].uv, corners[2].uv, rates.per_y);
  PW_STEP(listener, pw_step_footprint, PW_VAR(uv),
          PW_NAMED("per_x", footprint.per_x),
          PW_NAMED("per_y", footprint.per_y));
  return footprint;
}
