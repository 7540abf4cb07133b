#include "cli/job.h"
const Command window_command = {.operands = "[FILE]", .flags = (const Flag[]){{0}}};
