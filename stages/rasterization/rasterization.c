// Takes one face to the screen, and draws it.
#include "rasterization/rasterization.h"

#include "common/array.h"
#include "rasterization/edge_table.h"
#include "rasterization/fragment.h"
#include "rasterization/steps.h"

const PwRasterizationKit pw_rasterization_kit = {
    .to_screen = pw_to_screen,
    .draw_line = pw_bresenham,
    .fill_triangle = pw_fill_by_edges,
    .weights = pw_perspective_weights,
    .depth_test = pw_depth_test,
};

bool pw_rasterizer_create(PwRasterizer *rasterizer,
                          const PwRasterizationKit *kit, PwSize image,
                          int most_corners) {
  size_t room = (size_t)most_corners;
  *rasterizer = (PwRasterizer){kit,
                               image,
                               PW_ARRAY(PwScreenVertex, room),
                               PW_ARRAY(PwVec2, room),
                               PW_ARRAY(uint16_t, room),
                               PW_ARRAY(PwCorners, room),
                               PW_ARRAY(PwScanEdge, room)};
  if (rasterizer->vertices && rasterizer->outline && rasterizer->ring &&
      rasterizer->triangles && rasterizer->edges)
    return true;
  pw_rasterizer_destroy(rasterizer);
  return false;
}

void pw_rasterizer_destroy(PwRasterizer *rasterizer) {
  free(rasterizer->vertices);
  free(rasterizer->outline);
  free(rasterizer->ring);
  free(rasterizer->triangles);
  free(rasterizer->edges);
  *rasterizer = (PwRasterizer){0};
}

PwRect pw_face_bounds(const PwRasterizationKit *kit, PwSize image,
                      const PwGeometry *geometry, uint32_t face) {
  const PwFace *own = &geometry->faces[face];
  PwRect bounds = {0};
  for (int i = 0; i < own->corner_count; i++) {
    PwVec4 position = pw_face_position_clip(geometry, own, i);
    PwPixel pixel = pw_pixel_of(kit->to_screen(position, image, NULL));
    bounds = pw_rect_union(bounds, pw_rect_of_pixel(pixel));
  }
  if (kit->draw_smooth_line) // which spills into the pixels beside it
    bounds = (PwRect){bounds.left - 1, bounds.top - 1, bounds.right + 1,
                      bounds.bottom + 1};
  return pw_rect_overlap(bounds, pw_whole_image(image));
}

PwScreenOutline pw_outline_of(const PwScreenVertex *vertices, int count) {
  PwScreenOutline outline = {.count = pw_min_int(count, PW_MOST_POINTS)};
  for (int i = 0; i < outline.count; i++)
    outline.points[i] = pw_in_pixels(vertices[i]);
  return outline;
}

bool pw_place_corners(PwRasterizer *rasterizer, const PwGeometry *geometry,
                      const PwFace *face, PwListener *listener) {
  bool ahead_of_eye = true;
  for (int i = 0; i < face->corner_count; i++) {
    PwVec4 position = pw_face_position_clip(geometry, face, i);
    ahead_of_eye = ahead_of_eye && position.w > 0;
    pw_about_corner(listener, i);
    rasterizer->vertices[i] =
        rasterizer->kit->to_screen(position, rasterizer->image, listener);
    rasterizer->outline[i] = pw_in_pixels(rasterizer->vertices[i]);
  }
  return ahead_of_eye;
}

static void draw(PwRasterizer *rasterizer, int count, PwFragmentMaker *maker,
                 PwRect scissor, PwListener *listener) {
  const PwRasterizationKit *kit = rasterizer->kit;
  const PwScreenVertex *vertices = rasterizer->vertices;
  if (count == 1) {
    pw_choose_corners(maker, vertices, (PwCorners){0, 0, 0});
    pw_draw_point(vertices[0], scissor, &maker->sink, listener);
  } else if (count == 2) {
    pw_draw_edge(maker, vertices, 0, 1, scissor, listener);
  } else if (!kit->fills_polygons ||
             !pw_scan_polygon(rasterizer, count, maker, scissor, listener)) {
    pw_clip_ears(rasterizer->outline, count, rasterizer->ring,
                 rasterizer->triangles, listener);
    for (int i = 0; i < count - 2; i++) {
      pw_choose_corners(maker, vertices, rasterizer->triangles[i]);
      pw_about_no_pixel(listener);
      kit->fill_triangle(maker->corners, scissor, &maker->sink, listener);
    }
  }
  pw_about_no_pixel(listener);
}

void pw_rasterize_face(PwRasterizer *rasterizer, const PwGeometry *geometry,
                       uint32_t face, PwRect scissor, PwFragmentSink *sink,
                       PwListener *listener) {
  const PwFace *own = &geometry->faces[face];
  PwFragmentMaker maker =
      pw_fragment_maker(rasterizer->kit, sink, own->primitive, face);
  if (pw_place_corners(rasterizer, geometry, own, listener))
    draw(rasterizer, own->corner_count, &maker, scissor, listener);
  PW_STEP(listener, pw_step_face_drawn,
          PW_LIST("outline", rasterizer->outline, own->corner_count),
          PW_NAMED("covered", maker.covered), PW_NAMED("kept", maker.kept));
}
