// What each stage's pieces are, and how to run one again.
#include "pipeline/display.h"
#include "pipeline/lighting.h"
#include "pipeline/virtual/virtual.h"
#include "pipeline/walk.h"

size_t piece_of_node(const Frame *frame, int node) {
  return 1 + (size_t)node + frame->layout.nodes[node].first.faces;
}

int node_of_piece(const Frame *frame, size_t piece) {
  int low = -1;
  for (int high = frame->scene->node_count; high - low > 1;) {
    int middle = low + (high - low) / 2;
    *(piece_of_node(frame, middle) <= piece ? &low : &high) = middle;
  }
  return low;
}

size_t piece_of_face(const Frame *frame, Stage stage, uint32_t face) {
  if (stage == STAGE_MODELVIEW)
    return 2 + (size_t)frame_node_of_face(frame, face) + face;
  return stage == STAGE_PROJECTION ? (size_t)face + 1 : face;
}

int64_t piece_face(const Frame *frame, Stage stage, size_t piece) {
  switch (stage) {
  case STAGE_MODELVIEW: {
    int node = node_of_piece(frame, piece);
    return node < 0 || piece == piece_of_node(frame, node) ? NO_FACE : (int64_t)piece - 2 - node;
  }
  case STAGE_PROJECTION:
    return (int64_t)piece - 1;
  case STAGE_CLIPPING:
    return (int64_t)piece;
  case STAGE_RASTERIZATION: {
    int64_t face = raster_piece(frame, piece).face;
    return face == NO_FACE ? NO_FACE : (int64_t)frame->clipped.faces[face].source;
  }
  case STAGE_RAYTRACING:
  case STAGE_VIRTUAL:
    return NO_FACE;
  default: {
    size_t index = 0;
    if (!pixel_of_surface_piece(frame, stage, piece, &index))
      return shadows_piece_face(frame, piece);
    return frame->samples.primitive[index] == PW_NO_PRIMITIVE
               ? NO_FACE
               : (int64_t)frame->clipped.faces[frame->samples.face[index]].source;
  }
  }
}

bool piece_of_pixel(const Frame *frame, Stage stage, PwPixel pixel, size_t *piece) {
  *piece = pw_pixel_index(frame->scene->size, pixel);
  *piece += stage == STAGE_VIRTUAL ? virtual_first_pixel_piece(frame) : 0;
  if (stage_is_renderer(stage))
    return true;
  if (frame->samples.primitive[*piece] == PW_NO_PRIMITIVE)
    return false;
  *piece = first_surface_piece(frame, stage) + frame->visible.rank[*piece];
  return true;
}

PwSubject piece_subject(const Frame *frame, Stage stage, size_t piece) {
  PwSize size = frame->scene->size;
  if (stage == STAGE_VIRTUAL)
    return virtual_piece_subject(frame, piece);
  if (stage == STAGE_RAYTRACING)
    return (PwSubject){.primitive = frame->traced.primitive[piece],
                       .has_pixel = true,
                       .pixel = pw_pixel_at(size, piece)};
  size_t index = 0;
  if ((stage == STAGE_SHADING || stage == STAGE_TEXTURING) &&
      pixel_of_surface_piece(frame, stage, piece, &index))
    return (PwSubject){.primitive = frame->samples.primitive[index],
                       .has_pixel = true,
                       .pixel = pw_pixel_at(size, index)};
  int64_t face = piece_face(frame, stage, piece);
  return (PwSubject){.primitive =
                         face == NO_FACE ? PW_NO_PRIMITIVE : frame->eye.faces[face].primitive};
}

static void replay_rasterization(Replayer *replayer, size_t piece, PwListener *listener) {
  raster_replay_piece(&replayer->raster, piece, listener);
}

static void replay_raytracing(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  PwPixel pixel = pw_pixel_at(frame->scene->size, piece);
  frame_trace_pixel(frame, pixel, listener);
  if (frame->traced.display)
    display_replay(frame->traced.display, pixel, listener);
}

static void replay_virtual(Replayer *replayer, size_t piece, PwListener *listener) {
  virtual_replay(replayer->frame, piece, listener);
}

void replayer_create(Replayer *replayer, const Frame *frame, Stage stage, PwRect region) {
  *replayer = (Replayer){.frame = frame, .stage = stage};
  if (stage == STAGE_CLIPPING)
    require_memory(pw_clipper_create(&replayer->clipper, frame->most_input_corners));
  if (stage == STAGE_RASTERIZATION)
    raster_replay_create(&replayer->raster, frame, region);
}

void replayer_destroy(Replayer *replayer) {
  pw_clipper_destroy(&replayer->clipper);
  raster_replay_destroy(&replayer->raster);
  replayer->frame = NULL;
}

void replayer_run(Replayer *replayer, size_t piece, PwListener *listener) {
  static void (*const replay[MOST_STAGES])(Replayer *, size_t, PwListener *) = {
      replay_modelview, replay_projection, replay_clipping,   replay_rasterization,
      replay_shading,   replay_texturing,  replay_raytracing, replay_virtual};
  frame_enter(replayer->frame);
  listener->subject = piece_subject(replayer->frame, replayer->stage, piece);
  replay[replayer->stage](replayer, piece, listener);
}
