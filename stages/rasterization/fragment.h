// Turns the pixels that a point, line or triangle covers into fragments.
#ifndef PW_RASTERIZATION_FRAGMENT_H
#define PW_RASTERIZATION_FRAGMENT_H

#include "rasterization/rasterization.h"

typedef struct {
  PwCoverageSink sink;
  const PwRasterizationKit *kit;
  PwFragmentSink *output;
  PwScreenVertex corners[3];
  PwSample sample;
  int covered, kept; // pixels so far
} PwFragmentMaker;

PwFragmentMaker pw_fragment_maker(const PwRasterizationKit *kit,
                                  PwFragmentSink *output, int32_t primitive,
                                  uint32_t face);
// Names the three of the face's vertices that the weights will refer to.
void pw_choose_corners(PwFragmentMaker *maker, const PwScreenVertex *vertices,
                       PwCorners corners);
// Hands one pixel on. `cover` is how much of it is covered.
void pw_make_fragment(PwFragmentMaker *maker, PwCoverage coverage, float cover,
                      PwListener *listener);
// From one of the face's vertices to another, by the kit's algorithm.
void pw_draw_edge(PwFragmentMaker *maker, const PwScreenVertex *vertices,
                  int from, int to, PwRect scissor, PwListener *listener);

// Fills in the rasterizer's vertices and outline. False if a corner is not
// ahead of the eye, as clipping promises but a dump may not.
bool pw_place_corners(PwRasterizer *rasterizer, const PwGeometry *geometry,
                      const PwFace *face, PwListener *listener);

// Fills the polygon that is in the rasterizer by scan lines. False, having done
// nothing, if its outline crosses itself.
bool pw_scan_polygon(PwRasterizer *rasterizer, int count,
                     PwFragmentMaker *maker, PwRect scissor,
                     PwListener *listener);

#endif
