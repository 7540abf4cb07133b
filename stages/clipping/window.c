// A window's pyramid has one plane for each of its edges, through the apex.
// Clipping to it is Sutherland-Hodgman again, with those planes.
#include "clipping/window.h"

#include "clipping/window_steps.h"

#include <string.h>

static float distance_from(PwVec4 plane, PwVec3 point) {
  return pw_dot(pw_xyz(plane), point) + plane.w;
}

static PwVec4 plane_through(PwVec3 point, PwVec3 normal, float moved) {
  return (PwVec4){normal.x, normal.y, normal.z, -pw_dot(normal, point) - moved};
}

// In clip space the six planes are w + z, w - z, w + x and so on. The same sums
// of the matrix's rows are those planes in eye space.
PwWindow pw_view_window(const PwMat4 *clip_from_eye) {
  static const int axes[3] = {2, 0, 1}; // near and far first
  const float *w_row = clip_from_eye->m[3];
  PwWindow window = {.count = 6};
  for (int i = 0; i < 6; i++) {
    const float *row = clip_from_eye->m[axes[i / 2]];
    float sign = i % 2 == 0 ? 1 : -1;
    float width = i < 2 ? 1 : 1.001F; // the sides are a hair too wide
    window.planes[i] = (PwVec4){
        width * w_row[0] + sign * row[0], width * w_row[1] + sign * row[1],
        width * w_row[2] + sign * row[2], width * w_row[3] + sign * row[3]};
  }
  return window;
}

// Rounding is in proportion to the size of the numbers, and so are these.
static const float FRONT_GAP = 1e-5F, SIDE_SLACK = 1e-4F;

PwWindow pw_window(PwVec4 apex, const PwVec3 *outline, int count, PwVec4 plane,
                   bool beyond, PwListener *listener) {
  PwVec3 centre = pw_grey(0);
  float size = 0;
  for (int i = 0; i < count; i++) {
    centre = pw_along(centre, outline[i], 1 / (float)count);
    size = pw_max(size, pw_length(outline[i]));
  }

  // The polygon's own plane, facing the side that is kept.
  bool apex_in_front = pw_dot(pw_xyz(plane), pw_towards(apex, centre)) > 0;
  PwVec3 kept = pw_scale(pw_xyz(plane), apex_in_front == beyond ? -1 : 1);
  PwWindow window = {{plane_through(centre, kept, FRONT_GAP * size)}, 1};

  // A plane through each edge and the apex, facing the centre.
  float slack = SIDE_SLACK * size;
  for (int i = 0; i < count && window.count < PW_MOST_WINDOW_PLANES; i++) {
    PwVec3 edge = pw_sub(outline[(i + 1) % count], outline[i]);
    PwVec3 normal = pw_normalize(pw_cross(edge, pw_towards(apex, outline[i])));
    float side = pw_dot(normal, pw_sub(centre, outline[i]));
    PwVec3 inward = pw_scale(normal, side < 0 ? -1 : 1);
    if (pw_length(edge) > slack && side != 0)
      window.planes[window.count++] = plane_through(outline[i], inward, -slack);
  }
  PW_STEP(listener, pw_step_window, PW_VAR(apex),
          PW_LIST("outline", outline, count), PW_VAR(beyond),
          PW_NAMED("planes", window.count));
  return window;
}

float pw_least_distance(PwVec4 plane, PwBox box) {
  return distance_from(plane,
                       pw_box_corner(box, (plane.x < 0) | (plane.y < 0) << 1 |
                                              (plane.z < 0) << 2));
}

PwBoxPlace pw_box_in_window(const PwWindow *window, PwBox box, const char *name,
                            PwListener *listener) {
  PwBoxPlace place = PW_BOX_INSIDE;
  for (int i = 0; i < window->count && place != PW_BOX_OUTSIDE; i++) {
    if (pw_least_distance(window->planes[i], (PwBox){box.high, box.low}) < 0)
      place = PW_BOX_OUTSIDE;
    else if (pw_least_distance(window->planes[i], box) < 0)
      place = PW_BOX_STRADDLES;
  }
  PW_STEP(listener, pw_step_window_box, PW_VAR(name), PW_NAMED("low", box.low),
          PW_NAMED("high", box.high), PW_NAMED("place", (int)place),
          PW_NAMED("survives", (bool)(place != PW_BOX_OUTSIDE)));
  return place;
}

// Working from the end that is inside makes neighbours agree on a shared edge.
static int clip_to_plane(PwVec4 plane, PwVertex *polygon, int count) {
  double distances[PW_MOST_WINDOW_CORNERS];
  int outside = 0;
  for (int i = 0; i < count; i++) {
    distances[i] = distance_from(plane, polygon[i].position_eye);
    outside += distances[i] < 0;
  }
  if (outside == 0 || outside == count)
    return count - outside;
  PwVertex kept[PW_MOST_WINDOW_CORNERS];
  int written = 0;
  for (int i = 0; i < count; i++) {
    int next = (i + 1) % count;
    int in = distances[i] > 0 ? i : next;
    int out = i + next - in;
    if (distances[i] >= 0 && written < PW_MOST_WINDOW_CORNERS)
      kept[written++] = polygon[i];
    if (distances[i] * distances[next] < 0 && written < PW_MOST_WINDOW_CORNERS)
      kept[written++] =
          pw_vertex_between(&polygon[in], &polygon[out],
                            distances[in] / (distances[in] - distances[out]));
  }
  memcpy(polygon, kept, (size_t)written * sizeof *kept);
  return written;
}

int pw_clip_to_window(const PwWindow *window, PwVertex *polygon, int count,
                      PwListener *listener) {
  PwVec3 whole[PW_MOST_WINDOW_CORNERS];
  for (int i = 0; listener && i < count; i++)
    whole[i] = polygon[i].position_eye;
  int left = count;
  for (int i = 0; i < window->count && left >= 3; i++)
    left = clip_to_plane(window->planes[i], polygon, left);
  left = left >= 3 ? left : 0;
  PW_STEP(listener, pw_step_window_clip, PW_LIST("whole", whole, count),
          PW_FIELDS("left", polygon, position_eye, left),
          PW_NAMED("survives", (bool)(left > 0)));
  return left;
}
