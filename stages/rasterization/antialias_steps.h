// The kinds of step that anti-aliasing reports, and their values.
#ifndef PW_RASTERIZATION_ANTIALIAS_STEPS_H
#define PW_RASTERIZATION_ANTIALIAS_STEPS_H

#include "common/marks.h"
#include "rasterization/antialias.h"

extern const PwStepKind pw_step_pixel_square, pw_step_part, pw_step_share,
    pw_step_pixel_done;
extern const PwStepKind pw_step_pattern, pw_step_supersample,
    pw_step_multisample;
extern const PwStepKind pw_step_edge_mask, pw_step_a_buffer, pw_step_area,
    pw_step_mask, pw_step_hybrid;
extern const PwStepKind pw_step_box_filter, pw_step_bartlett_filter;

// A step about one part names its polygon and has its outline in the pixel.
#define PW_PART_VALUES(work, part)                                             \
  PW_NAMED("polygon", pw_polygon_name((work)->set, (part)->polygon).text),     \
      PW_LIST("outline", (part)->outline.points, (part)->outline.count)

typedef struct {
  PwVec2 places[PW_MOST_SAMPLES];
} PwSamplePlaces;
PwSamplePlaces pw_sample_places(const PwSamplePattern *pattern, PwPixel pixel);

#define PW_PATTERN_VALUES(work)                                                \
  PW_NAMED("pattern", (int)(work)->pattern->kind),                             \
      PW_NAMED("spacing", (work)->pattern->spacing),                           \
      PW_LIST("samples",                                                       \
              pw_sample_places((work)->pattern, (work)->pixel).places,         \
              (work)->pattern->count)

#endif
