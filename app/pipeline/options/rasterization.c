// Rasterization's options.
#include "pipeline/options/group.h"

static const Option table[] = {
    {"rasterization.line", "How lines are drawn", STAGE_RASTERIZATION,
     .choices = CHOICES("bresenham")},
    {"rasterization.fill", "How triangles are filled", STAGE_RASTERIZATION,
     .choices = CHOICES("edge")},
    {"rasterization.visibility", "How the nearest surface is found", STAGE_RASTERIZATION,
     .choices = CHOICES("zbuffer")},
    {"rasterization.antialias", "How edges are smoothed", STAGE_RASTERIZATION,
     .choices = CHOICES("none")},
};

const OptionGroup rasterization_options = {.options = table, .option_count = COUNT_OF(table)};
