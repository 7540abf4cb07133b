// Modelview's options.
#include "pipeline/options/group.h"

const OptionGroup modelview_options = {0};
