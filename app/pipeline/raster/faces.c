// The passes whose pieces are faces, drawn in the order of the file.
#include "pipeline/blend.h"
#include "pipeline/raster/plan.h"

FaceKinds face_kind(const Frame *frame, uint32_t face) {
  int corners = frame->clipped.faces[face].corner_count;
  if (face_opacity(frame, face) < 1 ||
      (corners == 2 && frame->options.rasterization.draw_smooth_line))
    return VEILS;
  return corners < 3 ? HARD_LINES : OPAQUE_POLYGONS;
}

static RasterPiece describe_face(const Frame *frame, const RasterPass *pass, size_t piece) {
  size_t face = pass_item(pass, piece);
  return (RasterPiece){(int64_t)face, frame->face_bounds[face], false};
}

static void draw_face(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener) {
  pass->draw(&tools->rasterizer, &tools->frame->clipped, (uint32_t)pass_item(pass, piece), scissor,
             sink, listener);
}

static bool keep_nearest(const Frame *frame, PwSampleBuffer *samples, const PwFragment *fragment,
                         PwListener *listener) {
  PwDepthBuffer buffer = pw_depth_buffer(&frame->options.rasterization, samples);
  return buffer.sink.accept(&buffer.sink, fragment, listener);
}

static bool keep_veil(const Frame *frame, PwSampleBuffer *samples, const PwFragment *fragment,
                      PwListener *listener) {
  PwFragment veil = *fragment;
  veil.cover *= face_opacity(frame, fragment->sample.face);
  return pw_keep_veil(
      &frame->options.rasterization, samples, &veil,
      frame->plan->opaque_depth[pw_pixel_index(frame->scene->size, fragment->pixel)], listener);
}

static RasterPass *add_faces(Frame *frame, FaceKinds kinds, PwDrawFace *draw) {
  RasterPass pass = {.count = frame->clipped.face_count,
                     .describe = describe_face,
                     .run = draw_face,
                     .keep = keep_nearest,
                     .draw = draw};
  if (kinds != ALL_FACES) {
    pass.items = NEW_ARRAY(uint32_t, pass.count);
    pass.count = 0;
    for (uint32_t face = 0; face < frame->clipped.face_count; face++)
      if (face_kind(frame, face) & kinds)
        pass.items[pass.count++] = face;
  }
  return plan_add(frame, pass);
}

void plan_faces(Frame *frame, FaceKinds kinds, PwDrawFace *draw) {
  add_faces(frame, kinds, draw);
}

void plan_veils(Frame *frame, FaceKinds kinds, PwDrawFace *draw) {
  RasterPass *pass = add_faces(frame, kinds, draw);
  pass->keep = keep_veil;
  pass->makes_veils = true;
}

void plan_hiding_depths(Frame *frame) {
  add_faces(frame, OPAQUE_POLYGONS, pw_fill_behind_outline);
}
