// What modelview's explanations share.
#ifndef PW_MODELVIEW_EXPLAIN_H
#define PW_MODELVIEW_EXPLAIN_H

#include "common/explanation.h"
#include "common/transform.h"

// Draws in three dimensions, in the scene or as a flat diagram.
typedef struct {
  PwPen pen;
  PwMat4 placement; // takes the points given to the pen's space
} PwSketch;

// A diagram with room for the points, seen from `viewer`, a direction. If that
// is zero, they are seen from the side that shows them best.
PwSketch pw_sketch_diagram(PwExplanation *out, const char *title,
                           const PwVec3 *points, int count, PwVec3 viewer);
// The same for a ball about the origin.
PwSketch pw_sketch_ball(PwExplanation *out, const char *title, float radius,
                        PwVec3 viewer);
// In the space of the face's object.
PwSketch pw_sketch_object(PwExplanation *out);

void pw_sketch_point(PwSketch sketch, PwMarkKind kind, PwRole role,
                     PwVec3 point, const char *label);
void pw_sketch_segment(PwSketch sketch, PwMarkKind kind, PwRole role,
                       PwVec3 from, PwVec3 to, const char *label);
void pw_sketch_direction(PwSketch sketch, PwRole role, PwVec3 at,
                         PwVec3 direction, const char *label);
void pw_sketch_path(PwSketch sketch, PwMarkKind kind, PwRole role,
                    const PwVec3 *points, int count, const char *label);
// The way that `start` goes as it turns about an axis through the origin.
void pw_sketch_arc(PwSketch sketch, PwRole role, PwVec3 start, PwVec3 axis,
                   float degrees, const char *label);

// Copies some rows of a list of points.
void pw_get_rows(const PwValue *list, int first, int count, PwVec3 *points);

// --- For steps about a node ---

void pw_mark_stack(const PwStep *step, PwExplanation *out);

// For a step that reports a pose: marks the stack, and the object as `change`
// leaves it. The sketch is in the space where the transform acts.
PwSketch pw_mark_pose(const PwStep *step, PwExplanation *out, PwMat4 change);
PwEulerOrder pw_get_order(const PwStep *step);

#endif
