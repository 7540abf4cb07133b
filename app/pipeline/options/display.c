// The options for what happens to finished colours.
#include "pipeline/options/group.h"

static void set_gamma(Options *options, double value) {
  options->display.gamma = (float)value;
}

static void set_compensation(Options *options, double value) {
  options->display.compensates = value != 0;
}

static void set_levels(Options *options, double value) {
  options->display.levels = (int)value;
}

static void set_dither(Options *options, double value) {
  options->display.dither = (PwDither)value;
}

// These two are offered once the option that they refine is in use.
static bool compensation_matters(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->display.compensates || options->display.gamma > 0;
}

static bool dither_matters(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->display.dither != PW_DITHER_NONE || options->display.levels < PW_MOST_LEVELS;
}

static const Option table[] = {
    {"display.gamma", "The gamma to correct for: 1 is no correction, 0 the scene's encoding",
     STAGE_TEXTURING, .number = {0, 0, 10, false, CHOICES("0", "1", "1.8", "2.2", "3")},
     .apply = set_gamma, .zero_name = "scene"},
    {"display.compensation", "A curve from shade to light, before gamma", STAGE_TEXTURING,
     CHOICES("none", "phong-1973"), .apply = set_compensation, .matters = compensation_matters},
    {"display.levels", "How many values each channel can show", STAGE_TEXTURING,
     .number = {PW_MOST_LEVELS, 2, PW_MOST_LEVELS, true, CHOICES("2", "3", "4", "8", "16", "256")},
     .apply = set_levels},
    {"display.dither", "How a colour between two levels is shown", STAGE_TEXTURING,
     CHOICES("none", "dispersed", "clustered", "floyd-steinberg"), .apply = set_dither,
     .matters = dither_matters},
};

const OptionGroup display_options = {.options = table, .option_count = COUNT_OF(table)};
