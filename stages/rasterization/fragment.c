// A fragment is a covered pixel with a depth, and with weights that suit the
// surface.
#include "rasterization/fragment.h"

void pw_make_fragment(PwFragmentMaker *maker, PwCoverage coverage, float cover,
                      PwListener *listener) {
  const PwRasterizationKit *kit = maker->kit;
  PwFragment fragment = {coverage.pixel, maker->sample, cover};
  fragment.sample.weights =
      kit->weights(coverage.weights, pw_inverse_w(maker->corners), listener);
  fragment.sample.depth = pw_depth_of(maker->corners, coverage.weights);
  if (kit->depth_bits > 0)
    fragment.sample.depth =
        pw_round_depth(fragment.sample.depth, kit->depth_bits, listener);
  maker->covered++;
  maker->kept += maker->output->accept(maker->output, &fragment, listener);
}

static void take_whole_pixel(PwCoverageSink *self, PwCoverage coverage,
                             PwListener *listener) {
  pw_make_fragment((PwFragmentMaker *)self, coverage, 1, listener);
}

PwFragmentMaker pw_fragment_maker(const PwRasterizationKit *kit,
                                  PwFragmentSink *output, int32_t primitive,
                                  uint32_t face) {
  return (PwFragmentMaker){.sink = {take_whole_pixel},
                           .kit = kit,
                           .output = output,
                           .sample = {.primitive = primitive, .face = face}};
}

void pw_choose_corners(PwFragmentMaker *maker, const PwScreenVertex *vertices,
                       PwCorners corners) {
  maker->sample.corners = corners;
  maker->corners[0] = vertices[corners.a];
  maker->corners[1] = vertices[corners.b];
  maker->corners[2] = vertices[corners.c];
}

typedef struct {
  PwPartialSink sink;
  PwFragmentMaker *maker;
} SmoothLine;

static void take_part_of_pixel(PwPartialSink *self, PwCoverage coverage,
                               float cover, PwListener *listener) {
  pw_make_fragment(((SmoothLine *)self)->maker, coverage, cover, listener);
}

void pw_draw_edge(PwFragmentMaker *maker, const PwScreenVertex *vertices,
                  int from, int to, PwRect scissor, PwListener *listener) {
  const PwRasterizationKit *kit = maker->kit;
  pw_choose_corners(maker, vertices,
                    (PwCorners){(uint16_t)from, (uint16_t)to, (uint16_t)to});
  if (kit->draw_smooth_line)
    kit->draw_smooth_line(maker->corners, scissor,
                          &(SmoothLine){{take_part_of_pixel}, maker}.sink,
                          listener);
  else
    kit->draw_line(maker->corners, scissor, &maker->sink, listener);
  pw_about_no_pixel(listener);
}
