// The switches that choose algorithms. Each value is a row that plugs a function into a stage's
// kit.
#ifndef APP_PIPELINE_OPTIONS_H
#define APP_PIPELINE_OPTIONS_H

#include "base/problem.h"
#include "clipping/clipping.h"
#include "modelview/modelview.h"
#include "pipeline/stage.h"
#include "projection/projection.h"
#include "rasterization/rasterization.h"
#include "raytracing/raytracing.h"
#include "shading/shading.h"
#include "texturing/texturing.h"

typedef enum { RENDERER_RASTER, RENDERER_RAYTRACE } Renderer;

enum { MOST_OPTIONS = 64 };

typedef struct {
  Renderer renderer;
  PwModelviewKit modelview;
  PwProjectionKit projection;
  PwClippingKit clipping;
  PwRasterizationKit rasterization;
  PwShadingKit shading;
  PwTexturingKit texturing;
  PwRaytracingKit raytracing;
  // Normally NULL, which leaves encoding until a picture is made. If set, each pixel's colour goes
  // through it and back, so that its faults show in the picture.
  uint8_t (*encode)(float linear, PwEncoding encoding);
  double values[MOST_OPTIONS]; // by option: the position of its choice, or its number
} Options;

typedef struct {
  const char *key;
  const char *about;
  Stage stage;                // STAGE_COUNT if it belongs to none
  const char *const *choices; // ends with NULL, the default first; NULL for a number
  struct {
    double initial, least, most;
    bool whole;
    const char *const *presets; // a few for the window to offer
  } number;
  void (*apply)(Options *options, double value); // NULL while there is one choice
} Option;

extern const Option option_table[];
extern const int option_count;

Options options_default(void);

// `place` is where the user wrote it.
bool options_set(Options *options, const char *key, const char *value, Place place,
                 Problem *problem);

PwText options_get(const Options *options, int option);

#endif
