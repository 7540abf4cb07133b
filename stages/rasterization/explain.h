// What rasterization's explanations share.
#ifndef PW_RASTERIZATION_EXPLAIN_H
#define PW_RASTERIZATION_EXPLAIN_H

#include "common/explanation.h"

// Marks the pixel that the step is about.
void pw_mark_own_pixel(PwExplanation *out, PwRole role);

// The part that the step is about, in the magnified pixel.
void pw_mark_part(PwExplanation *out, PwRole role);

// Depths often differ only far down. This many decimals tell two apart.
int pw_digits_to_separate(float a, float b);

// One of the names in a text that has "|" between them.
PwText pw_name_in(const PwValue *names, int index);

// The step's polygon `name`, from PW_POLYGON_VALUES, outlined and labelled.
void pw_mark_polygon(PwExplanation *out, const char *name, PwRole role,
                     PwLife life, const char *label);

// The step's "list", from PW_LISTING_VALUES, as a chart of depth ranges. Up to
// two of its polygons, named by the step's `first` and `second`, stand out.
void pw_mark_depth_ranges(PwExplanation *out, const char *title,
                          const char *first, const char *second);

// The step's "section": one polygon against another's plane, seen edge on.
void pw_mark_section(PwExplanation *out, const char *polygon, const char *plane,
                     const char *upper_side);

#endif
