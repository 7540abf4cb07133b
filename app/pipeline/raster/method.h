// The choices that decide which passes rasterization is made of.
#ifndef APP_PIPELINE_RASTER_METHOD_H
#define APP_PIPELINE_RASTER_METHOD_H

#include "rasterization/antialias.h"

typedef enum { STYLE_SOLID, STYLE_WIREFRAME, STYLE_HIDDEN_LINE } RasterStyle;

typedef enum {
  VISIBILITY_ZBUFFER,
  VISIBILITY_PAINTER,
  VISIBILITY_NEWELL,
  VISIBILITY_BSP,
  VISIBILITY_WARNOCK,
  VISIBILITY_SCANLINE,
} Visibility;

typedef struct {
  RasterStyle style;
  Visibility visibility;
  PwAntialias *antialias; // or NULL
  PwSampling pattern;
  int samples;
  bool bartlett; // in place of the box filter
  bool unsorted; // transparent layers are blended in the order of drawing
} RasterMethod;

static inline bool method_takes_samples(const RasterMethod *method) {
  return method->antialias == pw_supersample || method->antialias == pw_multisample;
}

static inline bool method_filters_widely(const RasterMethod *method) {
  return method->antialias == pw_supersample && method->bartlett;
}

#endif
