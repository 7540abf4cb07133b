// Takes one face to the screen, and turns the pixels it covers into fragments.
#include "rasterization/rasterization.h"

#include "common/array.h"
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
                               PW_ARRAY(PwCorners, room)};
  if (rasterizer->vertices && rasterizer->outline && rasterizer->ring &&
      rasterizer->triangles)
    return true;
  pw_rasterizer_destroy(rasterizer);
  return false;
}

void pw_rasterizer_destroy(PwRasterizer *rasterizer) {
  free(rasterizer->vertices);
  free(rasterizer->outline);
  free(rasterizer->ring);
  free(rasterizer->triangles);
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
  return pw_rect_overlap(bounds, pw_whole_image(image));
}

// The point, line or triangle being drawn.
typedef struct {
  PwCoverageSink sink;
  const PwRasterizationKit *kit;
  PwFragmentSink *output;
  PwScreenVertex corners[3];
  PwSample sample;
  int covered, kept;
} Piece;

static void make_fragment(PwCoverageSink *self, PwCoverage coverage,
                          PwListener *listener) {
  Piece *piece = (Piece *)self;
  PwScreenVertex a = piece->corners[0];
  PwScreenVertex b = piece->corners[1];
  PwScreenVertex c = piece->corners[2];
  PwFragment fragment = {coverage.pixel, piece->sample};

  // Depth has been divided by w already, so the screen weights suit it.
  float depth = a.depth + coverage.weights.y * (b.depth - a.depth) +
                coverage.weights.z * (c.depth - a.depth);
  fragment.sample.depth = pw_max(0, depth); // it can round past the near plane
  fragment.sample.weights = piece->kit->weights(
      coverage.weights, (PwVec3){a.inverse_w, b.inverse_w, c.inverse_w},
      listener);
  piece->covered++;
  piece->kept += piece->output->accept(piece->output, &fragment, listener);
}

static void choose_corners(Piece *piece, const PwScreenVertex *vertices,
                           PwCorners corners) {
  piece->sample.corners = corners;
  piece->corners[0] = vertices[corners.a];
  piece->corners[1] = vertices[corners.b];
  piece->corners[2] = vertices[corners.c];
}

static void draw(PwRasterizer *rasterizer, int count, Piece *piece,
                 PwRect scissor, PwListener *listener) {
  const PwScreenVertex *vertices = rasterizer->vertices;
  if (count == 1) {
    choose_corners(piece, vertices, (PwCorners){0, 0, 0});
    pw_draw_point(vertices[0], scissor, &piece->sink, listener);
  } else if (count == 2) {
    choose_corners(piece, vertices, (PwCorners){0, 1, 1});
    piece->kit->draw_line(vertices, scissor, &piece->sink, listener);
  } else {
    pw_clip_ears(rasterizer->outline, count, rasterizer->ring,
                 rasterizer->triangles, listener);
    for (int i = 0; i < count - 2; i++) {
      choose_corners(piece, vertices, rasterizer->triangles[i]);
      pw_about_no_pixel(listener);
      piece->kit->fill_triangle(piece->corners, scissor, &piece->sink,
                                listener);
    }
  }
  pw_about_no_pixel(listener);
}

void pw_rasterize_face(PwRasterizer *rasterizer, const PwGeometry *geometry,
                       uint32_t face, PwRect scissor, PwFragmentSink *sink,
                       PwListener *listener) {
  const PwFace *own = &geometry->faces[face];
  Piece piece = {.sink = {make_fragment},
                 .kit = rasterizer->kit,
                 .output = sink,
                 .sample = {.primitive = own->primitive, .face = face}};
  bool ahead_of_eye = true; // as clipping promises, but a dump may not
  for (int i = 0; i < own->corner_count; i++) {
    PwVec4 position = pw_face_position_clip(geometry, own, i);
    ahead_of_eye = ahead_of_eye && position.w > 0;
    pw_about_corner(listener, i);
    rasterizer->vertices[i] =
        piece.kit->to_screen(position, rasterizer->image, listener);
    rasterizer->outline[i] = pw_in_pixels(rasterizer->vertices[i]);
  }
  if (ahead_of_eye)
    draw(rasterizer, own->corner_count, &piece, scissor, listener);
  PW_STEP(listener, pw_step_face_drawn,
          PW_LIST("outline", rasterizer->outline, own->corner_count),
          PW_NAMED("covered", piece.covered), PW_NAMED("kept", piece.kept));
}
