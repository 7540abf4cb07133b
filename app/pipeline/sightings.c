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

static PwSighting sighting_of(const Frame *frame, uint32_t face) {
  PwTargetRange targets = pw_targets_of_face(&frame->targets, face);
  return (PwSighting){
      .primitive = frame->eye.faces[face].primitive, .first = targets.first, .end = targets.end};
}

PwSighting *sightings_create(const Frame *frame) {
  Frame *raster = unculled_frame(frame);
  PwSighting *sightings = NULL;
  if (frame_run(raster, STAGE_RASTERIZATION)) {
    size_t count = pw_pixel_count(frame->scene->size);
    sightings = UNSET_ARRAY(PwSighting, count);
    for (size_t i = 0; i < count; i++)
      sightings[i] =
          raster->samples.primitive[i] == PW_NO_PRIMITIVE
              ? (PwSighting){.primitive = PW_NO_PRIMITIVE}
              : sighting_of(frame, raster->clipped.faces[raster->samples.face[i]].source);
  }
  frame_destroy(raster);
  return sightings;
}
