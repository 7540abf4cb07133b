// Shading's options.
#include "pipeline/options/group.h"

static void set_interpolation(Options *options, double value) {
  options->shading.interpolation = (PwInterpolation)value;
}

static void set_model(Options *options, double value) {
  static PwLobe *const lobes[] = {pw_phong_lobe, NULL, pw_blinn_lobe};
  options->shading.lobe = lobes[(int)value];
}

static const Option table[] = {
    {"shading.interpolation", "Where the light is worked out", STAGE_SHADING,
     CHOICES("phong", "gouraud", "flat"), .apply = set_interpolation, .twins = 2},
    {"shading.model", "The shape of the highlight", STAGE_SHADING,
     CHOICES("phong", "lambert", "blinn"), .apply = set_model, .twins = 2},
    {"shading.shadows", "Shadows in the raster renderer", STAGE_SHADING,
     .choices = CHOICES("none")},
};

const OptionGroup shading_options = {.options = table, .option_count = COUNT_OF(table)};
