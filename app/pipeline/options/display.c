// The options for what happens to finished colours.
#include "pipeline/options/group.h"

const OptionGroup display_options = {0};
