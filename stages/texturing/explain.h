// What texturing's explanations share.
#ifndef PW_TEXTURING_EXPLAIN_H
#define PW_TEXTURING_EXPLAIN_H

#include "common/explanation.h"

// Marks the texel that the step has read, with its weight.
void pw_mark_texel_read(PwExplanation *out);

// Starts a figure between two corners, and returns the pen to draw it with.
PwPen pw_begin_figure(PwExplanation *out, PwSpace space, int figure, PwVec4 low,
                      PwVec4 high, const char *title);

// Where a point in space goes in a diagram, seen from a little above and to the
// right, with y up.
PwVec4 pw_sketch(PwVec3 point);
void pw_sketch_line(PwPen pen, PwMarkKind kind, PwRole role, PwVec3 from,
                    PwVec3 to, const char *label);
void pw_sketch_box(PwPen pen, PwRole role, PwBox box);

// The step's image of that name, one unit square, with its corner at `corner`.
void pw_mark_image(PwExplanation *out, PwPen pen, const char *name,
                   PwVec2 corner);

// A number with the sign that joins it to a sum: "+ 2" or "- 2".
static inline PwText pw_term_text(float number) {
  return pw_text("%c %s", "+-"[number < 0], pw_number_text(fabsf(number)).text);
}

static inline PwText pw_degrees_text(float radians) {
  return pw_text("%.1f°", radians * 180 / PW_PI);
}

#endif
