#include "pipeline/display.h"

#include <string.h>

struct Display {
  PwVec3 *input;
};

bool display_is_on(const Options *options) {
  return options->display.levels > 0;
}

Display *display_create(const Frame *frame, PwVec3 *colors) {
  size_t count = pw_pixel_count(frame->scene->size);
  Display *display = NEW(Display);
  display->input = memcpy(UNSET_ARRAY(PwVec3, count), colors, count * sizeof *colors);
  return display;
}

void display_destroy(Display *display) {
  if (display)
    free(display->input);
  free(display);
}

const PwVec3 *display_input(const Display *display) {
  return display->input;
}

void display_replay(const Display *display, PwPixel pixel, PwListener *listener) {
  (void)display;
  pw_about_pixel(listener, pixel);
}
