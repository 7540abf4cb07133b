// Running a piece of projection or clipping again.
#include "pipeline/walk.h"

static void replay_camera(const Frame *frame, PwListener *listener) {
  const PwProjectionKit *kit = &frame->options.projection;
  const PwCamera *camera = &frame->scene->camera;
  float aspect = pw_aspect(frame->scene->size);
  pw_camera_projection(kit, camera, aspect, listener);
  if (kit->shows_precision)
    pw_survey_depth_gaps(camera, kit->depth_bits, listener);
  if (kit->vanishing == PW_VANISHING_WORLD) {
    PwAxisBox world = {"the world", frame->loaded->bounds, frame->layout.eye_from_world};
    if (pw_box_is_empty(world.box))
      world.box = (PwBox){pw_grey(-1), pw_grey(1)};
    pw_vanishing_points(&frame->clip_from_eye, aspect, &world, listener);
  }
}

// An object's own steps come before those of its first face.
static void replay_object_axes(const Frame *frame, uint32_t face, PwListener *listener) {
  int number = frame_node_of_face(frame, face);
  const PwPlacement *placement = &frame->layout.nodes[number];
  if (face != placement->first.faces)
    return;
  const PwNode *node = &frame->scene->nodes[number];
  PwText name = pw_text("“%.100s”", node->name);
  PwAxisBox object = {name.text, pw_box_empty(), placement->eye_from_object};
  for (uint32_t i = 0; i < node->mesh->vertex_count; i++)
    object.box = pw_box_with(object.box, node->mesh->positions[i]);
  pw_vanishing_points(&frame->clip_from_eye, pw_aspect(frame->scene->size), &object, listener);
}

void replay_projection(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  if (piece == 0) {
    replay_camera(frame, listener);
    return;
  }
  uint32_t face = (uint32_t)piece - 1;
  if (frame->options.projection.vanishing == PW_VANISHING_OBJECTS)
    replay_object_axes(frame, face, listener);
  pw_project_face(&frame->clip_from_eye, &frame->clip, &frame->clip.faces[face], listener);
}

void replay_clipping(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  const PwClippingKit *kit = &frame->options.clipping;
  if (frame->bounded) {
    const PwBoundedObject *object = &frame->bounded[frame_node_of_face(frame, (uint32_t)piece)];
    replayer->clipper.bounds = piece == object->faces.first
                                   ? kit->test_bounds(object, &frame->clip_from_eye, listener)
                                   : object->verdict;
  }
  pw_clip_face(kit, &replayer->clipper, &frame->lit, &frame->lit.faces[piece], listener);
}
