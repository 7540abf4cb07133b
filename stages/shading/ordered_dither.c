// Ordered dither. A matrix tiled over the picture gives each pixel its own
// threshold for rounding up, so a signal k/16 of the way to the next level gets
// there in k pixels of every 16. Bayer's matrix keeps those pixels apart; the
// clustered one grows them as one dot, like a printer's halftone.
#include "shading/display.h"
#include "shading/display_steps.h"

static const PwMat4 DISPERSED = {
    {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}}};
static const PwMat4 CLUSTERED = {
    {{12, 5, 6, 13}, {4, 0, 1, 7}, {11, 3, 2, 8}, {15, 10, 9, 14}}};

static PwVec3 round_at(PwVec3 v, float threshold) {
  PwVec3 below = {floorf(v.x), floorf(v.y), floorf(v.z)};
  PwVec3 rest = pw_sub(v, below);
  return pw_add(below, (PwVec3){rest.x > threshold, rest.y > threshold,
                                rest.z > threshold});
}

PwVec3 pw_ordered_dither(const PwDisplay *display, PwVec3 signal, PwPixel pixel,
                         PwListener *listener) {
  bool clustered = display->kit.dither == PW_DITHER_CLUSTERED;
  const PwMat4 *matrix = clustered ? &CLUSTERED : &DISPERSED;
  int top = display->kit.levels - 1;
  PwVec3 scaled = pw_scale(pw_clamp_channels(signal), (float)top);

  // The half keeps every threshold above 0 and below 1, so black stays black
  // and white stays white.
  float rank = matrix->m[pixel.y % PW_DITHER_SIZE][pixel.x % PW_DITHER_SIZE];
  float threshold = (rank + 0.5F) / (PW_DITHER_SIZE * PW_DITHER_SIZE);
  PwVec3 level = round_at(scaled, threshold);
  PW_STEP(listener, pw_step_ordered_dither, PW_VAR(clustered),
          PW_NAMED("matrix", *matrix), PW_VAR(top), PW_VAR(signal),
          PW_VAR(scaled), PW_VAR(rank), PW_VAR(threshold), PW_VAR(level),
          PW_WEDGES(display));
  return level;
}
