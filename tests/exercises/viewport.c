// Outwards from the image's centre, in doubles, with halves rounded up.
#include "viewport.h"

PwScreenVertex pw_to_screen(PwVec4 position_clip, PwSize image) {
  const double inverse_w = 1.0 / position_clip.w;
  const double half_width = image.width * (PW_SUBPIXELS / 2.0);
  const double half_height = image.height * (PW_SUBPIXELS / 2.0);
  return (PwScreenVertex){
      (int32_t)floor(half_width + half_width * position_clip.x * inverse_w + 0.5),
      (int32_t)floor(half_height - half_height * position_clip.y * inverse_w + 0.5),
      (float)(0.5 + 0.5 * position_clip.z * inverse_w), (float)inverse_w};
}
