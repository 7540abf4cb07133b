// Projection's options.
#include "pipeline/options/group.h"

const OptionGroup projection_options = {0};
