#include "pipeline/sightings.h"

// The same scene, to be rasterized in the same way but with nothing culled: rays see both sides.
static Frame *unculled_frame(const Frame *frame) {
  Frame *unculled = NEW(Frame);
  unculled->scene = frame->scene;
  unculled->options = frame->options;
  unculled->options.clipping.cull = PW_CULL_NONE;
  unculled->substitute = frame->substitute;
  unculled->crew = frame->crew;
  unculled->blends = frame->blends;
  frame_reset(unculled);
  return unculled;
}

static void extend(PwSighting *sighting, uint32_t target) {
  sighting->first = sighting->end > 0 ? sighting->first : target;
  sighting->end = target + 1;
}

// A face stands for its own triangles, or for the exact shape that it is a part of.
static PwSighting *sightings_by_face(const Frame *frame) {
  const PwTargets *targets = &frame->targets;
  PwSighting *by_face = NEW_ARRAY(PwSighting, frame->eye.face_count);
  for (uint32_t face = 0; face < frame->eye.face_count; face++)
    by_face[face].primitive = frame->eye.faces[face].primitive;
  for (uint32_t i = 0; i < targets->triangle_count; i++)
    extend(&by_face[targets->triangles[i].face], i);
  for (uint32_t i = targets->triangle_count; i < pw_target_count(targets); i++) {
    PwFaceRange faces = pw_faces_of_primitive(&frame->eye, pw_target_primitive(targets, i));
    for (uint32_t face = faces.first; face < faces.end; face++)
      extend(&by_face[face], i);
  }
  return by_face;
}

PwSighting *sightings_create(const Frame *frame) {
  Frame *raster = unculled_frame(frame);
  PwSighting *sightings = NULL;
  if (frame_run(raster, STAGE_RASTERIZATION)) {
    PwSighting *by_face = sightings_by_face(frame);
    size_t count = pw_pixel_count(frame->scene->size);
    sightings = UNSET_ARRAY(PwSighting, count);
    for (size_t i = 0; i < count; i++)
      sightings[i] = raster->samples.primitive[i] == PW_NO_PRIMITIVE
                         ? (PwSighting){.primitive = PW_NO_PRIMITIVE}
                         : by_face[raster->clipped.faces[raster->samples.face[i]].source];
    free(by_face);
  }
  frame_destroy(raster);
  return sightings;
}
