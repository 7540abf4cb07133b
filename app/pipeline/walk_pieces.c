// What each stage's pieces are, and how to run one again.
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
  case STAGE_RASTERIZATION:
    return frame->clipped.faces[piece].source;
  case STAGE_RAYTRACING:
    return NO_FACE;
  default:
    return frame->clipped.faces[frame->samples.face[frame->visible.pixels[piece]]].source;
  }
}

bool piece_of_pixel(const Frame *frame, Stage stage, PwPixel pixel, size_t *piece) {
  *piece = pw_pixel_index(frame->scene->size, pixel);
  if (stage == STAGE_RAYTRACING)
    return true;
  if (frame->samples.primitive[*piece] == PW_NO_PRIMITIVE)
    return false;
  *piece = frame->visible.rank[*piece];
  return true;
}

PwSubject piece_subject(const Frame *frame, Stage stage, size_t piece) {
  PwSize size = frame->scene->size;
  if (stage == STAGE_RAYTRACING)
    return (PwSubject){.primitive = frame->traced.primitive[piece],
                       .has_pixel = true,
                       .pixel = pw_pixel_at(size, piece)};
  if (stage == STAGE_SHADING || stage == STAGE_TEXTURING) {
    uint32_t index = frame->visible.pixels[piece];
    return (PwSubject){.primitive = frame->samples.primitive[index],
                       .has_pixel = true,
                       .pixel = pw_pixel_at(size, index)};
  }
  int64_t face = piece_face(frame, stage, piece);
  return (PwSubject){.primitive =
                         face == NO_FACE ? PW_NO_PRIMITIVE : frame->eye.faces[face].primitive};
}

static void replay_node(const Frame *frame, int node, PwListener *listener) {
  const PwScene *scene = frame->scene;
  // The stack as the node found it: its ancestors.
  PwMatrixStack stack;
  pw_stack_start(&stack);
  for (int up = scene->nodes[node].parent; up != PW_NO_PARENT; up = scene->nodes[up].parent) {
    stack.world_from[scene->nodes[up].depth + 1] = frame->layout.nodes[up].world_from_object;
    stack.names[scene->nodes[up].depth + 1] = scene->nodes[up].name;
  }
  pw_place_node(&stack, &frame->options.modelview, scene, node, frame->layout.eye_from_world,
                listener);
}

static void replay_face_to_eye(const Frame *frame, int node, uint32_t face, PwListener *listener) {
  const PwPlacement *placement = &frame->layout.nodes[node];
  const PwMesh *mesh = frame->scene->nodes[node].mesh;
  for (int corner = 0; corner < pw_mesh_corner_count(mesh, face); corner++) {
    uint32_t vertex = pw_mesh_face(mesh, face)[corner];
    pw_about_corner(listener, corner);
    PwVec3 position = pw_position_to_eye(placement, mesh->positions[vertex], listener);
    if (!mesh->normals || pw_is_zero(mesh->normals[vertex]))
      continue;
    if (mesh->normals_derived)
      pw_corner_normal(mesh, &frame->adjacency[node], face, vertex, listener);
    pw_normal_to_eye(placement, position, mesh->normals[vertex], listener);
  }
  pw_assemble_face(&frame->scene->nodes[node], placement, face, &frame->eye, listener);
}

static void replay_modelview(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  const PwCamera *camera = &frame->scene->camera;
  int node = node_of_piece(frame, piece);
  if (node < 0)
    frame->options.modelview.look_at(camera->eye, camera->target, camera->up, listener);
  else if (piece == piece_of_node(frame, node))
    replay_node(frame, node, listener);
  else
    replay_face_to_eye(frame, node, (uint32_t)(piece - piece_of_node(frame, node) - 1), listener);
}

static void replay_projection(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  if (piece == 0)
    pw_camera_projection(&frame->options.projection, &frame->scene->camera,
                         pw_aspect(frame->scene->size), listener);
  else
    pw_project_face(&frame->clip_from_eye, &frame->clip, &frame->clip.faces[piece - 1], listener);
}

static void replay_clipping(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  pw_clip_face(&frame->options.clipping, &replayer->clipper, &frame->lit, &frame->lit.faces[piece],
               listener);
}

static void replay_rasterization(Replayer *replayer, size_t piece, PwListener *listener) {
  raster_replay_face(&replayer->raster, (uint32_t)piece, listener);
}

// With Gouraud or flat shading, a face's first pixel is preceded by the lighting of its corners.
static void replay_shading(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  const uint32_t *pixels = frame->visible.pixels;
  PwSample sample = pw_sample_at(&frame->samples, pixels[piece]);
  if (frame->options.shading.interpolation != PW_INTERPOLATE_PHONG &&
      (piece == 0 || frame->samples.face[pixels[piece - 1]] != sample.face)) {
    const PwFace *whole = &frame->clip.faces[frame->clipped.faces[sample.face].source];
    PwLighting *light = NEW_ARRAY(PwLighting, whole->corner_count);
    pw_about_no_pixel(listener);
    pw_light_corners(&frame->rig, &frame->clip, whole, light, listener);
    pw_about_pixel(listener, pw_pixel_at(frame->scene->size, pixels[piece]));
    free(light);
  }
  pw_shade_sample(&frame->rig, &frame->clipped, &sample, listener);
}

static void replay_texturing(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  uint32_t index = frame->visible.pixels[piece];
  PwSample sample = pw_sample_at(&frame->samples, index);
  pw_texture_sample(&frame->options.texturing, frame->scene, &frame->clipped, &sample,
                    pw_shaded_at(&frame->light, index).light, listener);
}

static void replay_raytracing(Replayer *replayer, size_t piece, PwListener *listener) {
  frame_trace_pixel(replayer->frame, pw_pixel_at(replayer->frame->scene->size, piece), listener);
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
  static void (*const replay[STAGE_COUNT])(Replayer *, size_t, PwListener *) = {
      replay_modelview, replay_projection, replay_clipping,  replay_rasterization,
      replay_shading,   replay_texturing,  replay_raytracing};
  frame_enter(replayer->frame);
  listener->subject = piece_subject(replayer->frame, replayer->stage, piece);
  replay[replayer->stage](replayer, piece, listener);
}
