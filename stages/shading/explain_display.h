// What the display's explanations share.
#ifndef PW_SHADING_EXPLAIN_DISPLAY_H
#define PW_SHADING_EXPLAIN_DISPLAY_H

#include "common/explanation.h"

// Marks the step's pixel, and adds the figure of its two wedges.
void pw_mark_pixel_and_wedges(PwExplanation *out);

// The graph of level against signal, with a point for each channel of the
// step's value `signal_name`.
void pw_mark_staircase(PwExplanation *out, const char *signal_name);

#endif
