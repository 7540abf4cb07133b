#include "pipeline/bounds.h"

// Geometry that came from a dump may have more or fewer faces than the scene.
static uint32_t first_face(const Frame *frame, int node) {
  uint32_t first = frame->layout.nodes[node].first.faces;
  bool within = node < frame->scene->node_count && first < frame->lit.face_count;
  return within ? first : frame->lit.face_count;
}

PwBoundedObject *bound_objects(const Frame *frame) {
  const PwClippingKit *kit = &frame->options.clipping;
  const PwScene *scene = frame->scene;
  if (!kit->test_bounds || scene->node_count == 0)
    return NULL;
  PwBoundedObject *objects = NEW_ARRAY(PwBoundedObject, (size_t)scene->node_count);
  for (int node = 0; node < scene->node_count; node++) {
    PwFaceRange faces = {first_face(frame, node), first_face(frame, node + 1)};
    objects[node] = pw_bound_object(scene->nodes[node].name, &frame->lit, faces);
    if (faces.first < faces.end)
      objects[node].verdict = kit->test_bounds(&objects[node], &frame->clip_from_eye, NULL);
  }
  return objects;
}
