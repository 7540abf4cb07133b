// The scan-line fill says which pixels are covered. This gives each the weights
// of the triangle that it lies in, so that it is shaded as with the other fill.
#include "rasterization/edge_table.h"
#include "rasterization/fragment.h"

typedef struct {
  PwPixelSink sink;
  const PwScreenVertex *corners;
  PwCoverageSink *output;
} InTriangle;

static void weigh_in_triangle(PwPixelSink *self, PwPixel pixel,
                              PwListener *listener) {
  const InTriangle *in = (const InTriangle *)self;
  PwVec3 weights = pw_screen_weights(in->corners, pw_centre_subpixel(pixel));
  in->output->emit(in->output, (PwCoverage){pixel, weights}, listener);
}

void pw_scan_triangle(const PwScreenVertex triangle[3], PwRect scissor,
                      PwCoverageSink *sink, PwListener *listener) {
  PwScanEdge edges[3];
  pw_fill_by_scanlines(triangle, 3, edges, scissor,
                       &(InTriangle){{weigh_in_triangle}, triangle, sink}.sink,
                       listener);
}

typedef struct {
  PwPixelSink sink;
  const PwRasterizer *rasterizer;
  PwFragmentMaker *maker;
  int count, last; // triangles, and the one that held the last pixel
} InPolygon;

static void weigh_in_polygon(PwPixelSink *self, PwPixel pixel,
                             PwListener *listener) {
  InPolygon *in = (InPolygon *)self;
  PwFragmentMaker *maker = in->maker;
  PwSubpixel centre = pw_centre_subpixel(pixel);
  for (int tried = 0; tried < in->count;
       tried++, in->last = (in->last + 1) % in->count) {
    pw_choose_corners(maker, in->rasterizer->vertices,
                      in->rasterizer->triangles[in->last]);
    if (pw_edges_outside(maker->corners, centre) == 0) {
      pw_make_fragment(
          maker, (PwCoverage){pixel, pw_screen_weights(maker->corners, centre)},
          1, listener);
      return;
    }
  }
}

bool pw_scan_polygon(PwRasterizer *rasterizer, int count,
                     PwFragmentMaker *maker, PwRect scissor,
                     PwListener *listener) {
  pw_clip_ears(rasterizer->outline, count, rasterizer->ring,
               rasterizer->triangles, NULL);
  bool front = false;
  bool back = false;
  for (int i = 0; i < count - 2; i++) {
    pw_choose_corners(maker, rasterizer->vertices, rasterizer->triangles[i]);
    front = front || pw_twice_area(maker->corners) > 0;
    back = back || pw_twice_area(maker->corners) < 0;
  }
  if (front && back)
    return false;
  pw_fill_by_scanlines(
      rasterizer->vertices, count, rasterizer->edges, scissor,
      &(InPolygon){{weigh_in_polygon}, rasterizer, maker, count - 2, 0}.sink,
      listener);
  return true;
}
