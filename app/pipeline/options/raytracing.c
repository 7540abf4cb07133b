// Ray tracing's options.
#include "pipeline/options/group.h"

static void set_depth(Options *options, double value) {
  options->raytracing.max_depth = (int)value;
}

static void set_min_weight(Options *options, double value) {
  options->raytracing.min_weight = (float)value;
}

static const Option table[] = {
    {"raytracing.method", "Which rays are traced", STAGE_RAYTRACING, .choices = CHOICES("whitted")},
    {"raytracing.depth", "The deepest ray; the eye ray is 1", STAGE_RAYTRACING,
     .number = {5, 1, 64, true, CHOICES("1", "2", "3", "4", "5", "8", "12")}, .apply = set_depth,
     .twins = EVERY_VALUE},
    {"raytracing.min_weight", "Rays that count for less are not traced", STAGE_RAYTRACING,
     .number = {0, 0, 1, false, CHOICES("0", "0.01", "0.05", "0.2")}, .apply = set_min_weight,
     .twins = EVERY_VALUE},
};

const OptionGroup raytracing_options = {.options = table, .option_count = COUNT_OF(table)};
