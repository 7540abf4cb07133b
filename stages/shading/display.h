// The display: what happens to a finished colour on its way to the eye.
//
//   light  ->  signal, from 0 to 1  ->  one of a few levels
//
// Each channel goes on its own. Levels count from 0 and are evenly spaced in
// the signal. Input outside 0 to 1, or NaN, is clamped.
#ifndef PW_SHADING_DISPLAY_H
#define PW_SHADING_DISPLAY_H

#include "common/step.h"

typedef enum {
  PW_DITHER_NONE,
  PW_DITHER_DISPERSED,
  PW_DITHER_CLUSTERED,
  PW_DITHER_FLOYD_STEINBERG,
} PwDither;

enum { PW_MOST_LEVELS = 256, PW_DITHER_SIZE = 4 };

typedef struct {
  bool compensates; // for film, as Phong did
  float gamma;      // to correct for; 0 leaves that to the scene's encoding
  int levels;       // of each channel, from 2 to PW_MOST_LEVELS
  PwDither dither;
} PwDisplayKit;

typedef struct {
  PwDisplayKit kit;
  PwSize size;
  // For the steps to show: even steps of light, and the same once displayed.
  PwImage wedge, shown_wedge;
} PwDisplay;

PwVec3 pw_compensate(const PwDisplay *display, PwVec3 shade,
                     PwListener *listener);
PwVec3 pw_gamma_correct(const PwDisplay *display, PwVec3 light,
                        PwListener *listener);

// The next three return each channel's level, a whole number.
PwVec3 pw_quantize(const PwDisplay *display, PwVec3 signal,
                   PwListener *listener);
PwVec3 pw_ordered_dither(const PwDisplay *display, PwVec3 signal, PwPixel pixel,
                         PwListener *listener);

// The errors handed so far to a pixel and to the one below it. Each must have
// an entry to its left and right, even at the edge of the image.
typedef struct {
  PwVec3 *here, *below;
} PwErrorRows;

// Pixels must come row by row from the top, each row from the left.
PwVec3 pw_floyd_steinberg(const PwDisplay *display, PwVec3 signal,
                          PwErrorRows errors, PwListener *listener);

static inline PwVec3 pw_clamp_channels(PwVec3 color) {
  return (PwVec3){pw_clamp(color.x, 0, 1), pw_clamp(color.y, 0, 1),
                  pw_clamp(color.z, 0, 1)};
}

#endif
