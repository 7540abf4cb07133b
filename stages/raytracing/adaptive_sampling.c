// Adaptive supersampling. Trace the corners of the pixel. If they nearly agree,
// their mean will do. If not, an edge passes between them, so cut the square
// into four and treat each quarter in the same way. Something small enough to
// slip between the first four corners is missed altogether.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

enum { SIDE = 4 }; // of the pixel, in its smallest squares
static const float TOLERANCE = 0.05F;

// Squares share corners, and none is traced twice.
typedef struct {
  PwTracer *tracer;
  PwPixel pixel;
  bool known[SIDE + 1][SIDE + 1];
  PwVec3 colors[SIDE + 1][SIDE + 1];
} Corners;

static PwVec2 within_pixel(int x, int y) {
  return (PwVec2){(float)x / SIDE, (float)y / SIDE};
}

static PwVec3 corner(Corners *corners, int x, int y, PwListener *listener) {
  if (corners->known[y][x])
    return corners->colors[y][x];
  PwVec2 place = within_pixel(x, y);
  PwVec2 point = {(float)corners->pixel.x + place.x,
                  (float)corners->pixel.y + place.y};
  corners->known[y][x] = true;
  corners->colors[y][x] = pw_trace_sample(corners->tracer, point, listener);
  PW_STEP(listener, pw_step_corner_sample, PW_VAR(place),
          PW_NAMED("samples", corners->tracer->samples),
          PW_NAMED("color", corners->colors[y][x]));
  return corners->colors[y][x];
}

// The widest gap in any channel, as far as a screen could show it.
static float contrast_of(const PwVec3 colors[4]) {
  PwBox range = pw_box_empty();
  for (int i = 0; i < 4; i++)
    range = pw_box_with(range,
                        (PwVec3){pw_min(colors[i].x, 1), pw_min(colors[i].y, 1),
                                 pw_min(colors[i].z, 1)});
  PwVec3 gaps = pw_box_size(range);
  return pw_component(gaps, pw_longest_axis(gaps));
}

static PwVec3 mean_of(const PwVec3 colors[4]) {
  return pw_scale(
      pw_add(pw_add(colors[0], colors[1]), pw_add(colors[2], colors[3])),
      0.25F);
}

static PwVec3 square(Corners *corners, int x, int y, int side,
                     PwListener *listener) {
  PwVec3 colors[4];
  for (int i = 0; i < 4; i++)
    colors[i] = corner(corners, x + i % 2 * side, y + i / 2 * side, listener);
  float contrast = contrast_of(colors);
  bool splits = contrast > TOLERANCE && side > 1;
  PW_STEP(listener, pw_step_compare_corners,
          PW_NAMED("from", within_pixel(x, y)),
          PW_NAMED("to", within_pixel(x + side, y + side)), PW_VAR(contrast),
          PW_NAMED("tolerance", TOLERANCE), PW_VAR(splits),
          PW_NAMED("color", mean_of(colors)));
  int half = side / 2;
  for (int i = 0; splits && i < 4; i++)
    colors[i] =
        square(corners, x + i % 2 * half, y + i / 2 * half, half, listener);
  return mean_of(colors);
}

PwVec3 pw_adaptive_pixel(PwTracer *tracer, PwPixel pixel,
                         PwListener *listener) {
  Corners corners = {.tracer = tracer, .pixel = pixel};
  PW_STEP(listener, pw_step_adaptive_start, PW_NAMED("side", SIDE));
  PwVec3 color = square(&corners, 0, 0, SIDE, listener);
  PW_STEP(listener, pw_step_adaptive_color, PW_VAR(color),
          PW_NAMED("samples", tracer->samples));
  return color;
}
