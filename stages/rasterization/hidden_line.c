// Hidden lines in two passes. This is the first: fill every polygon into the
// depth buffer alone. The wireframe that follows then fails the depth test
// wherever a polygon is in front of it.
//
// A line's pixel can be more than a pixel from the true edge, where the polygon
// has another depth. Push the polygon back by that much, or it hides its own
// outline.
#include "rasterization/fragment.h"
#include "rasterization/steps.h"

// The most that depth changes from one pixel to the next.
static float depth_slope(const PwScreenVertex corners[3]) {
  PwVec3 rise = {0, corners[1].depth - corners[0].depth,
                 corners[2].depth - corners[0].depth};
  PwSubpixel right = {corners[0].x + PW_SUBPIXELS, corners[0].y};
  PwSubpixel below = {corners[0].x, corners[0].y + PW_SUBPIXELS};
  return fabsf(pw_dot(rise, pw_screen_weights(corners, right))) +
         fabsf(pw_dot(rise, pw_screen_weights(corners, below)));
}

void pw_fill_behind_outline(PwRasterizer *rasterizer,
                            const PwGeometry *geometry, uint32_t face,
                            PwRect scissor, PwFragmentSink *sink,
                            PwListener *listener) {
  const PwRasterizationKit *kit = rasterizer->kit;
  const PwFace *own = &geometry->faces[face];
  PwFragmentMaker maker = pw_fragment_maker(kit, sink, PW_NO_PRIMITIVE, face);
  if (!pw_place_corners(rasterizer, geometry, own, listener))
    return;
  pw_clip_ears(rasterizer->outline, own->corner_count, rasterizer->ring,
               rasterizer->triangles, listener);
  for (int i = 0; i < own->corner_count - 2; i++) {
    pw_choose_corners(&maker, rasterizer->vertices, rasterizer->triangles[i]);
    float slope =
        pw_twice_area(maker.corners) != 0 ? depth_slope(maker.corners) : 0;
    float least = ldexpf(
        1, kit->depth_bits > 0 ? -pw_min_int(kit->depth_bits - 1, 20) : -20);
    float offset = 1.25F * slope + least;
    for (int corner = 0; corner < 3; corner++)
      maker.corners[corner].depth += offset;
    pw_about_no_pixel(listener);
    PW_STEP(listener, pw_step_depth_offset,
            PW_LIST("triangle", pw_outline_of(maker.corners, 3).points, 3),
            PW_VAR(slope), PW_VAR(least), PW_VAR(offset));
    kit->fill_triangle(maker.corners, scissor, &maker.sink, listener);
  }
}
