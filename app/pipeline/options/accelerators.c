// The options for how a ray finds its hit.
#include "pipeline/options/group.h"

static void set_accelerator(Options *options, double value) {
  static const PwAccelerator accelerators[] = {{pw_bvh_build, pw_search_bvh},
                                               {NULL, pw_search_all}};
  options->raytracing.accelerator = accelerators[(int)value];
}

// ray_targets.c gives the twins only the BVH.
static const Option table[] = {
    {"raytracing.accelerator", "How a ray finds its nearest hit", STAGE_RAYTRACING,
     CHOICES("bvh", "none"), .apply = set_accelerator, .twins = EVERY_VALUE},
};

const OptionGroup accelerator_options = {.options = table, .option_count = COUNT_OF(table)};
