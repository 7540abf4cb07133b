// From clip space to the screen: divide by w, then stretch the cube from -1 to
// 1 over the image and over the depths 0 to 1.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

// The limit is far outside any image, and keeps the edge functions in range.
static int32_t snap(float pixels) {
  const float limit = 1 << 24;
  return (int32_t)lrintf(pw_clamp(pixels * PW_SUBPIXELS, -limit, limit));
}

PwScreenVertex pw_to_screen(PwVec4 position_clip, PwSize image,
                            PwListener *listener) {
  PwVec3 ndc = pw_divide_by_w(position_clip);
  PwScreenVertex vertex = {
      .x = snap((1 + ndc.x) / 2 * (float)image.width),
      .y = snap((1 - ndc.y) / 2 * (float)image.height), // rows run downwards
      .depth = (1 + ndc.z) / 2,
      .inverse_w = 1 / position_clip.w,
  };
  PW_STEP(listener, pw_step_viewport, PW_VAR(position_clip), PW_VAR(ndc),
          PW_NAMED("width", image.width), PW_NAMED("height", image.height),
          PW_NAMED("position_screen", pw_in_pixels(vertex)),
          PW_NAMED("depth", vertex.depth));
  return vertex;
}
