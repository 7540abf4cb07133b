// Clipping to what can be seen through a polygon: a mirror from behind it, or a
// surface from a light. Everything here is in eye space.
#ifndef PW_CLIPPING_WINDOW_H
#define PW_CLIPPING_WINDOW_H

#include "common/geometry.h"
#include "common/step.h"

enum { PW_MOST_WINDOW_PLANES = 13 };

// The space on the positive side of every plane. The first is its front.
typedef struct {
  PwVec4 planes[PW_MOST_WINDOW_PLANES];
  int count;
} PwWindow;

// The camera's own view volume.
PwWindow pw_view_window(const PwMat4 *clip_from_eye);

// The pyramid from `apex` through a convex polygon: the part beyond the
// polygon, or else the part before it. An apex with w = 0 is a direction, and
// gives a prism. It is a hair too wide, so that nothing is lost at its sides,
// and leaves out what lies in the polygon's own plane.
PwWindow pw_window(PwVec4 apex, const PwVec3 *outline, int count, PwVec4 plane,
                   bool beyond, PwListener *listener);

typedef enum { PW_BOX_OUTSIDE, PW_BOX_STRADDLES, PW_BOX_INSIDE } PwBoxPlace;

// The least distance of any point of the box from a plane.
float pw_least_distance(PwVec4 plane, PwBox box);
PwBoxPlace pw_box_in_window(const PwWindow *window, PwBox box, const char *name,
                            PwListener *listener);

// Cuts a convex polygon in place, and returns how many corners are left. It
// needs room for one more for each plane, up to PW_MOST_WINDOW_CORNERS.
enum { PW_MOST_WINDOW_CORNERS = 24 };
int pw_clip_to_window(const PwWindow *window, PwVertex *polygon, int count,
                      PwListener *listener);

#endif
