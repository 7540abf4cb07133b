// Clipping's options.
#include "pipeline/options/group.h"

static void set_cull(Options *options, double value) {
  options->clipping.cull = (PwCull)value;
}

static void set_line(Options *options, double value) {
  static PwLineClipper *const clippers[] = {pw_cohen_sutherland, pw_liang_barsky, pw_cyrus_beck};
  options->clipping.clip_line = clippers[(int)value];
}

static void set_bounds(Options *options, double value) {
  static PwBoundsTest *const tests[] = {NULL, pw_test_bounding_sphere, pw_test_bounding_box};
  options->clipping.test_bounds = tests[(int)value];
}

// The twins hand every face that must be cut to the kit, so they follow any line clipper.
static const Option table[] = {
    {"clipping.cull", "Which side of a polygon is dropped", STAGE_CLIPPING,
     CHOICES("back", "front", "none"), .apply = set_cull, .twins = 2},
    {"clipping.line", "How lines are clipped", STAGE_CLIPPING,
     CHOICES("cohen-sutherland", "liang-barsky", "cyrus-beck"), .apply = set_line, .twins = 2},
    {"clipping.bounds", "The volume that accepts or rejects a whole object", STAGE_CLIPPING,
     CHOICES("none", "sphere", "box"), .apply = set_bounds},
};

const OptionGroup clipping_options = {.options = table, .option_count = COUNT_OF(table)};
