// The pixels of a polygon, and painting them without a depth test.
#include "rasterization/polygons.h"
#include "rasterization/visibility_steps.h"

static PwSample sample_with(const PwPolygons *set, const PwTriangle *triangle,
                            PwVec3 screen_weights) {
  PwSample sample = triangle->sample;
  sample.depth = pw_depth_of(triangle->corners, screen_weights);
  sample.weights =
      set->kit->weights(screen_weights, pw_inverse_w(triangle->corners), NULL);
  return sample;
}

PwSample pw_polygon_sample(const PwPolygons *set, uint32_t polygon,
                           PwSubpixel point) {
  const PwTriangle *triangle = pw_triangle_of(set, polygon);
  PwVec3 weights = pw_screen_weights(triangle->corners, point);
  if (weights.x < 0 || weights.y < 0 || weights.z < 0) {
    weights = (PwVec3){pw_max(weights.x, 0), pw_max(weights.y, 0),
                       pw_max(weights.z, 0)};
    weights = pw_scale(weights, 1 / (weights.x + weights.y + weights.z));
  }
  return sample_with(set, triangle, weights);
}

// A point exactly on a cut belongs to the piece in front.
static bool within_cuts(const PwPolygons *set, uint32_t polygon,
                        PwVec3 weights) {
  for (const PwPolygon *piece = &set->polygons[polygon];
       piece->parent != PW_NO_POLYGON; piece = &set->polygons[piece->parent])
    if ((pw_dot(piece->cut, weights) >= 0) != piece->in_front)
      return false;
  return true;
}

bool pw_polygon_covers(const PwPolygons *set, uint32_t polygon,
                       PwSubpixel point) {
  return pw_edges_outside(pw_triangle_of(set, polygon)->corners, point) == 0 &&
         (set->polygons[polygon].parent == PW_NO_POLYGON ||
          within_cuts(set, polygon,
                      pw_polygon_sample(set, polygon, point).weights));
}

typedef struct {
  PwCoverageSink sink;
  const PwPolygons *set;
  uint32_t polygon;
  PwFragmentSink *output;
  PwListener *listener;
} Brush;

static void paint_pixel(PwCoverageSink *self, PwCoverage coverage,
                        PwListener *silent) {
  (void)silent;
  const Brush *brush = (const Brush *)self;
  const PwTriangle *triangle = pw_triangle_of(brush->set, brush->polygon);
  PwFragment fragment = {
      coverage.pixel, sample_with(brush->set, triangle, coverage.weights), 1};
  if (within_cuts(brush->set, brush->polygon, fragment.sample.weights)) {
    pw_about_pixel(brush->listener, coverage.pixel);
    brush->output->accept(brush->output, &fragment, brush->listener);
  }
}

void pw_paint_polygon(const PwPolygons *set, uint32_t polygon, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener) {
  const PwTriangle *triangle = pw_triangle_of(set, polygon);
  Brush brush = {{paint_pixel}, set, polygon, sink, listener};
  pw_about_primitive(listener, triangle->sample.primitive);
  set->kit->fill_triangle(
      triangle->corners,
      pw_rect_overlap(scissor, pw_polygon_bounds(set, polygon)), &brush.sink,
      NULL);
  pw_about_no_pixel(listener);
}

bool pw_paint_over(PwSampleBuffer *samples, const PwFragment *fragment,
                   PwListener *listener) {
  size_t index = pw_sample_index(samples, fragment->pixel);
  PwSample before = pw_sample_at(samples, index);
  pw_sample_store(samples, index, fragment->sample);
  PW_STEP(listener, pw_step_paint, PW_NAMED("depth", fragment->sample.depth),
          PW_NAMED("passed", (bool)true), PW_NAMED("covers", before.primitive),
          PW_NAMED("covered_depth", before.depth));
  samples->overdraw[index] = before.overdraw + 1;
  return true;
}
