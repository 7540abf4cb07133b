// Filling a triangle with edge functions. Each edge has a function that is zero
// on the edge and positive on its inner side. A sample is inside when all three
// are positive, and divided by their sum they are its barycentric weights.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

// E(x, y) = a x + b y + c, in whole subpixels, so nothing is ever rounded.
typedef struct {
  int64_t a, b, c;
} Edge;

static Edge edge_through(PwScreenVertex p, PwScreenVertex q, int64_t sign) {
  int64_t a = sign * (q.y - p.y);
  int64_t b = sign * (p.x - q.x);
  return (Edge){a, b, -(a * p.x + b * p.y)};
}

static int64_t edge_value(Edge edge, int64_t x, int64_t y) {
  return edge.a * x + edge.b * y + edge.c;
}

// The top-left rule. (a, b) points inwards: to the right from a left edge, and
// straight down from a top edge. Of two triangles on an edge, just one has it.
static bool covers(Edge edge, int64_t value) {
  bool top_or_left = edge.a > 0 || (edge.a == 0 && edge.b > 0);
  return value > 0 || (value == 0 && top_or_left);
}

// The pixels whose centres lie between the corners.
static PwRect samples_around(const PwVec2 corners[3]) {
  PwBox box = pw_box_empty();
  for (int i = 0; i < 3; i++)
    box =
        pw_box_with(box, (PwVec3){corners[i].x - 0.5F, corners[i].y - 0.5F, 0});
  return (PwRect){(int)ceilf(box.low.x), (int)ceilf(box.low.y),
                  (int)floorf(box.high.x) + 1, (int)floorf(box.high.y) + 1};
}

// From square subpixels to square pixels.
static PwVec3 in_pixels(int64_t bc, int64_t ca, int64_t ab) {
  return pw_scale((PwVec3){(float)bc, (float)ca, (float)ab},
                  1.0F / (PW_SUBPIXELS * PW_SUBPIXELS));
}

void pw_fill_by_edges(const PwScreenVertex triangle[3], PwRect scissor,
                      PwCoverageSink *sink, PwListener *listener) {
  PwScreenVertex a = triangle[0];
  PwScreenVertex b = triangle[1];
  PwScreenVertex c = triangle[2];
  const PwVec2 corners[3] = {pw_in_pixels(a), pw_in_pixels(b), pw_in_pixels(c)};

  // Twice the area. It is negative when we see the back, so turn the edges.
  int64_t area = edge_value(edge_through(a, b, 1), c.x, c.y);
  int64_t sign = area < 0 ? -1 : 1;
  Edge bc = edge_through(b, c, sign);
  Edge ca = edge_through(c, a, sign);
  Edge ab = edge_through(a, b, sign);
  float total = in_pixels(sign * area, 0, 0).x;
  PwRect box = pw_rect_overlap(samples_around(corners), scissor);
  PW_STEP(listener, pw_step_triangle_setup, PW_LIST("triangle", corners, 3),
          PW_VAR(total), PW_NAMED("left", box.left), PW_NAMED("top", box.top),
          PW_NAMED("right", box.right), PW_NAMED("bottom", box.bottom));
  if (area == 0)
    return;

  for (int y = box.top; y < box.bottom; y++)
    for (int x = box.left; x < box.right; x++) {
      int64_t centre_x = (int64_t)x * PW_SUBPIXELS + PW_SUBPIXELS / 2;
      int64_t centre_y = (int64_t)y * PW_SUBPIXELS + PW_SUBPIXELS / 2;
      int64_t e_bc = edge_value(bc, centre_x, centre_y);
      int64_t e_ca = edge_value(ca, centre_x, centre_y);
      int64_t e_ab = edge_value(ab, centre_x, centre_y);
      bool inside = covers(bc, e_bc) && covers(ca, e_ca) && covers(ab, e_ab);
      pw_about_pixel(listener, (PwPixel){x, y});
      PW_STEP(listener, pw_step_coverage, PW_LIST("triangle", corners, 3),
              PW_NAMED("edges", in_pixels(e_bc, e_ca, e_ab)), PW_VAR(total),
              PW_VAR(inside));
      if (inside) {
        PwVec3 weights = pw_scale(in_pixels(e_bc, e_ca, e_ab), 1 / total);
        sink->emit(sink, (PwCoverage){{x, y}, weights}, listener);
      }
    }
}
