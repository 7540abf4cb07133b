// Clipping's options.
#include "pipeline/options/group.h"

static void set_cull(Options *options, double value) {
  options->clipping.cull = (PwCull)value;
}

static const Option table[] = {
    {"clipping.cull", "Which side of a polygon is dropped", STAGE_CLIPPING,
     CHOICES("back", "front", "none"), .apply = set_cull, .twins = 2},
    {"clipping.line", "How lines are clipped", STAGE_CLIPPING,
     .choices = CHOICES("cohen-sutherland")},
};

const OptionGroup clipping_options = {.options = table, .option_count = COUNT_OF(table)};
