// The kinds of step that the display reports.
#ifndef PW_SHADING_DISPLAY_STEPS_H
#define PW_SHADING_DISPLAY_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_compensation, pw_step_gamma, pw_step_quantize,
    pw_step_ordered_dither, pw_step_error_received, pw_step_error_spread;

#define PW_WEDGES(display)                                                     \
  pw_image_value("wedge", (display)->wedge),                                   \
      pw_image_value("shown_wedge", (display)->shown_wedge)

#endif
