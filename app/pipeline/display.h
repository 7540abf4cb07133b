// Runs the display's algorithms over a finished picture, whichever renderer made it. Their steps
// come last in texturing, and at the end of each pixel in ray tracing.
#ifndef APP_PIPELINE_DISPLAY_H
#define APP_PIPELINE_DISPLAY_H

#include "pipeline/frame.h"

// Whether the options ask for anything more than the scene's encoding. If not, none of the rest is
// called.
bool display_is_on(const Options *options);

// Replaces each linear colour with the one that the display shows. NULL if the crew was cancelled.
Display *display_create(const Frame *frame, PwVec3 *colors);
void display_destroy(Display *display);

// The colours as they were before.
const PwVec3 *display_input(const Display *display);
void display_replay(const Display *display, PwPixel pixel, PwListener *listener);

#endif
