// What shading's explanations share.
#ifndef PW_SHADING_EXPLAIN_H
#define PW_SHADING_EXPLAIN_H

#include "common/explanation.h"

// Marks the step's named direction as an arrow from the point being lit.
void pw_mark_surface_vector(PwExplanation *out, const char *name, PwRole role,
                            PwLife life, const char *label);

// Writes the step's three terms and their sum, and returns the sum.
PwVec3 pw_light_formulas(PwExplanation *out);

// The direction at `angle` above the surface, in the plane of N and L.
PwVec3 pw_sweep(PwVec3 normal, PwVec3 to_light, double angle);

// Starts a graph or a diagram, given its lower left and upper right.
PwPen pw_figure_pen(PwExplanation *out, PwSpace space, const char *label,
                    PwVec2 low, PwVec2 high);

// Draws a function of the step's values, from the origin as far as `corner`.
typedef float PwGraph(const PwStep *step, float x);
void pw_mark_graph(PwPen pen, PwRole role, const PwStep *step, PwGraph *graph,
                   PwVec2 corner);
// Marks the step's own place on a graph.
void pw_mark_reading(PwPen pen, float x, float y);

// A round number for the end of an axis, above 0.
float pw_round_up(float value);
float pw_degrees_of(float cosine);

#endif
