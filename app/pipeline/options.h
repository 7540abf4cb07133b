// The switches that choose algorithms. Each value plugs a function into a stage's kit. The tables
// are in options/, a file for each stage.
#ifndef APP_PIPELINE_OPTIONS_H
#define APP_PIPELINE_OPTIONS_H

#include "base/problem.h"
#include "clipping/clipping.h"
#include "modelview/modelview.h"
#include "pipeline/raster/method.h"
#include "pipeline/stage.h"
#include "projection/projection.h"
#include "rasterization/rasterization.h"
#include "raytracing/raytracing.h"
#include "shading/display.h"
#include "shading/shading.h"
#include "texturing/texturing.h"

typedef enum { RENDERER_RASTER, RENDERER_RAYTRACE, RENDERER_VIRTUAL } Renderer;

// The stage whose colours are its picture, and the other way round.
static inline Stage renderer_stage(Renderer renderer) {
  return STAGE_TEXTURING + (int)renderer;
}

static inline Renderer stage_renderer(Stage stage) {
  return stage_is_renderer(stage) ? (Renderer)(stage - STAGE_TEXTURING) : RENDERER_RASTER;
}

enum { MOST_OPTIONS = 64 };

typedef struct {
  Renderer renderer;
  PwModelviewKit modelview;
  PwProjectionKit projection;
  PwClippingKit clipping;
  PwRasterizationKit rasterization;
  RasterMethod method;
  PwShadingKit shading;
  PwTexturingKit texturing;
  PwDisplayKit display;
  PwRaytracingKit raytracing;
  bool rasterizes_first_hits;
  struct {
    bool plain_sort;
    float edge_power;
  } virtual_image;
  // Normally NULL, which leaves encoding until a picture is made. If set, each pixel's colour goes
  // through it and back, so that its faults show in the picture.
  uint8_t (*encode)(float linear, PwEncoding encoding);
  double values[MOST_OPTIONS]; // by option: the position of its choice, or its number
} Options;

typedef struct {
  const char *key;
  const char *about;
  Stage stage;                // NO_STAGE if it belongs to none
  const char *const *choices; // ends with NULL, the default first; NULL for a number
  struct {
    double initial, least, most;
    bool whole;
    const char *const *presets; // a few for the window to offer
  } number;
  void (*apply)(Options *options, double value); // NULL while there is one choice
  // Whether it can change anything as the scene and the other options stand; NULL for always. The
  // window's toolbar offers only those that can.
  bool (*matters)(const Options *options, const PwScene *scene);
  // How many choices after the default the fast twins follow too. Any other value that matters
  // leaves the frame to the readable code.
  int twins;
  const char *zero_name; // what the window calls 0, if that is not meant as a number
} Option;

enum { EVERY_VALUE = 1 << 30 }; // for Option.twins

#define CHOICES(...) ((const char *const[]){__VA_ARGS__, NULL})

// Why some options cannot be used together, or with this scene. Zeroed, there is no reason.
typedef struct {
  const char *key, *other_key; // to blame; the second may be NULL
  const char *why;             // whole sentences, the last saying what to do
} Conflict;

int option_count(void);
const Option *option_at(int option);
// The option's position, or -1.
int option_find(const char *key);

Options options_default(void);
// `place` is where the user wrote it.
bool options_set(Options *options, const char *key, const char *value, Place place,
                 Problem *problem);
PwText options_get(const Options *options, int option);
bool option_matters(const Options *options, int option, const PwScene *scene);

Conflict options_conflict(const Options *options, const PwScene *scene);
// Whether the fast twins would make the same picture of the scene as the readable code.
bool options_have_twins(const Options *options, const PwScene *scene);

bool scene_has_transparency(const PwScene *scene);
// Whether a pixel of the raster renderer can show more than one surface.
bool options_blend(const Options *options, const PwScene *scene);

#endif
