// Texturing's options.
#include "pipeline/options/group.h"

static void set_filter(Options *options, double value) {
  static PwFilter *const filters[] = {pw_trilinear, pw_nearest, pw_bilinear};
  options->texturing.filter = filters[(int)value];
}

static const Option table[] = {
    {"texturing.filter", "How texels become a pixel", STAGE_TEXTURING,
     CHOICES("trilinear", "nearest", "bilinear"), .apply = set_filter, .twins = 2},
};

const OptionGroup texturing_options = {.options = table, .option_count = COUNT_OF(table)};
