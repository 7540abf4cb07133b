#include "pipeline/display.h"

#include <string.h>

enum {
  PATCHES = 17, // as many as ordered dither has patterns
  WEDGE_WIDTH = PATCHES * PW_DITHER_SIZE,
  WEDGE_HEIGHT = 3 * PW_DITHER_SIZE,
  WEDGE_PIXELS = WEDGE_WIDTH * WEDGE_HEIGHT,
};

struct Display {
  PwDisplay stage;
  PwEncoding encoding;
  float light_of_level[PW_MOST_LEVELS];
  PwVec3 *input;
  PwVec3 *errors; // that each pixel received, if they are diffused; see error_index
  PwVec3 wedge[WEDGE_PIXELS], shown_wedge[WEDGE_PIXELS];
};

bool display_is_on(const Options *options) {
  const PwDisplayKit *kit = &options->display;
  return kit->compensates || kit->gamma > 0 || kit->levels < PW_MOST_LEVELS ||
         kit->dither != PW_DITHER_NONE;
}

// The errors have a column to spare at each side, and a row below.
static size_t error_index(PwSize size, PwPixel pixel) {
  return pw_pixel_index((PwSize){size.width + 2, size.height + 1}, (PwPixel){pixel.x + 1, pixel.y});
}

static PwVec3 *errors_create(const Display *display, PwSize size) {
  if (display->stage.kit.dither != PW_DITHER_FLOYD_STEINBERG)
    return NULL;
  return NEW_ARRAY(PwVec3, pw_pixel_count((PwSize){size.width + 2, size.height + 1}));
}

static PwVec3 signal_of(const Display *display, PwVec3 light, PwListener *listener) {
  const PwDisplay *stage = &display->stage;
  if (stage->kit.compensates)
    light = pw_compensate(stage, light, listener);
  if (stage->kit.gamma > 0)
    return pw_gamma_correct(stage, light, listener);
  light = pw_clamp_channels(light);
  if (display->encoding == PW_ENCODING_LINEAR)
    return light;
  return (PwVec3){pw_srgb_encode(light.x), pw_srgb_encode(light.y), pw_srgb_encode(light.z)};
}

static PwVec3 level_of(const Display *display, PwVec3 light, PwPixel pixel, PwErrorRows errors,
                       PwListener *listener) {
  const PwDisplay *stage = &display->stage;
  PwVec3 signal = signal_of(display, light, listener);
  if (errors.here)
    return pw_floyd_steinberg(stage, signal, errors, listener);
  return stage->kit.dither == PW_DITHER_NONE ? pw_quantize(stage, signal, listener)
                                             : pw_ordered_dither(stage, signal, pixel, listener);
}

static void show_row(const Display *display, PwSize size, int y, PwVec3 *colors, PwVec3 *errors) {
  const float *light = display->light_of_level;
  for (PwPixel pixel = {0, y}; pixel.x < size.width; pixel.x++) {
    PwErrorRows rows = {NULL, NULL};
    if (errors)
      rows = (PwErrorRows){&errors[error_index(size, pixel)],
                           &errors[error_index(size, (PwPixel){pixel.x, y + 1})]};
    PwVec3 *color = &colors[pw_pixel_index(size, pixel)];
    PwVec3 level = level_of(display, *color, pixel, rows, NULL);
    *color = (PwVec3){light[(int)level.x], light[(int)level.y], light[(int)level.z]};
  }
}

// A level's light is whatever the scene's encoding will turn into exactly that level's byte.
static void tabulate_levels(Display *display) {
  int top = display->stage.kit.levels - 1;
  for (int level = 0; level <= top; level++) {
    float stored = (float)round(255.0 * level / top) / 255;
    display->light_of_level[level] =
        display->encoding == PW_ENCODING_SRGB ? pw_srgb_decode(stored) : stored;
  }
}

static void make_wedges(Display *display) {
  const PwSize size = {WEDGE_WIDTH, WEDGE_HEIGHT};
  for (int i = 0; i < WEDGE_PIXELS; i++) {
    int patch = i % WEDGE_WIDTH / PW_DITHER_SIZE;
    display->wedge[i] = display->shown_wedge[i] = pw_grey((float)patch / (PATCHES - 1));
  }
  PwVec3 *errors = errors_create(display, size);
  for (int y = 0; y < WEDGE_HEIGHT; y++)
    show_row(display, size, y, display->shown_wedge, errors);
  free(errors);
  display->stage.wedge = (PwImage){WEDGE_WIDTH, WEDGE_HEIGHT, display->wedge};
  display->stage.shown_wedge = (PwImage){WEDGE_WIDTH, WEDGE_HEIGHT, display->shown_wedge};
}

// Error diffusion takes the pixels in order, so this is one thread's work.
Display *display_create(const Frame *frame, PwVec3 *colors) {
  PwSize size = frame->scene->size;
  size_t count = pw_pixel_count(size);
  Display *display = NEW(Display);
  display->stage = (PwDisplay){.kit = frame->options.display, .size = size};
  display->encoding = frame->scene->encoding;
  display->input = memcpy(UNSET_ARRAY(PwVec3, count), colors, count * sizeof *colors);
  display->errors = errors_create(display, size);
  tabulate_levels(display);
  make_wedges(display);
  for (int y = 0; y < size.height; y++) {
    if (frame->crew->cancelled) {
      display_destroy(display);
      return NULL;
    }
    show_row(display, size, y, colors, display->errors);
    frame->crew->permille = 1000 * (y + 1) / size.height;
  }
  return display;
}

void display_destroy(Display *display) {
  if (!display)
    return;
  free(display->input);
  free(display->errors);
  free(display);
}

const PwVec3 *display_input(const Display *display) {
  return display->input;
}

// The pixel gets the error that it had received, and hands its own on to a scrap of buffer.
void display_replay(const Display *display, PwPixel pixel, PwListener *listener) {
  PwSize size = display->stage.size;
  PwVec3 scrap[2][3] = {{{0, 0, 0}}};
  PwErrorRows rows = {NULL, NULL};
  if (display->errors) {
    scrap[0][1] = display->errors[error_index(size, pixel)];
    rows = (PwErrorRows){&scrap[0][1], &scrap[1][1]};
  }
  pw_about_pixel(listener, pixel);
  level_of(display, display->input[pw_pixel_index(size, pixel)], pixel, rows, listener);
}
