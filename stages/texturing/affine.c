// Affine texturing blends uv evenly across the screen, as early games did. But
// perspective squeezes the far part of a triangle, so the texture slides, and
// kinks where two triangles meet.
//
// The rasterizer's weights were corrected by dividing each by its corner's w.
// Multiplying by w again gives back the weights on the screen.
#include "texturing/steps.h"
#include "texturing/texturing.h"

PwFootprint pw_affine_footprint(const PwVertex corners[3], PwVec3 weights,
                                PwSize image, PwListener *listener) {
  PwVec3 w = {corners[0].position_clip.w, corners[1].position_clip.w,
              corners[2].position_clip.w};
  if (!(w.x > 0 && w.y > 0 && w.z > 0)) // not clipped, so not on any screen
    return pw_sample_footprint(corners, weights, image, listener);

  // With every w made 1, the usual footprint knows nothing of depth.
  PwVertex flat[3] = {corners[0], corners[1], corners[2]};
  for (int i = 0; i < 3; i++)
    flat[i].position_clip = pw_point(pw_divide_by_w(corners[i].position_clip));
  PwVec3 screen_weights = pw_scale(pw_mul(weights, w), 1 / pw_dot(weights, w));
  PW_STEP(listener, pw_step_affine, PW_VAR(weights), PW_VAR(w),
          PW_VAR(screen_weights), PW_FIELDS("uvs", corners, uv, 3),
          PW_FIELDS("positions_clip", corners, position_clip, 3));
  return pw_sample_footprint(flat, screen_weights, image, listener);
}
