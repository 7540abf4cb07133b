// What shading's explanations share.
#ifndef PW_SHADING_EXPLAIN_H
#define PW_SHADING_EXPLAIN_H

#include "common/explanation.h"

// Marks the step's named direction as an arrow from the point being lit.
void pw_mark_surface_vector(PwExplanation *out, const char *name, PwRole role,
                            PwLife life, const char *label);

// Writes the step's three terms and their sum, and returns the sum.
PwVec3 pw_light_formulas(PwExplanation *out);

#endif
