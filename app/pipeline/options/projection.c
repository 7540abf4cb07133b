// Projection's options.
#include "pipeline/options/group.h"

static void set_vanishing(Options *options, double value) {
  options->projection.vanishing = (PwVanishingAxes)value;
}

static void set_precision(Options *options, double value) {
  options->projection.shows_precision = value != 0;
}

static bool outdoes_twins(const PwScene *scene) {
  return pw_camera_is_sheared(&scene->camera);
}

// Both only add steps, so the picture can still come from the twins.
static const Option table[] = {
    {"projection.vanishing", "Whose axes get steps that find their vanishing points",
     STAGE_PROJECTION, CHOICES("none", "world", "objects"), .apply = set_vanishing,
     .twins = EVERY_VALUE},
    {"projection.precision", "Steps that plot how finely the depth buffer tells distance",
     STAGE_PROJECTION, CHOICES("hide", "show"), .apply = set_precision, .twins = EVERY_VALUE},
};

const OptionGroup projection_options = {
    .options = table, .option_count = COUNT_OF(table), .outdoes_twins = outdoes_twins};
