#include "pipeline/maps.h"

bool maps_prepare(Frame *frame) {
  return !frame->crew->cancelled;
}

void maps_destroy(Maps *maps) {
  free(maps);
}

PwVec3 bend_sample_normal(const Frame *frame, const PwSample *sample, PwVec3 normal,
                          PwListener *listener) {
  (void)frame;
  (void)sample;
  (void)listener;
  return normal;
}

PwVec3 bend_hit_normal(const Frame *frame, const PwHit *hit, PwListener *listener) {
  (void)frame;
  (void)listener;
  return hit->point.normal;
}

PwTextured texture_sample(const Frame *frame, const PwSample *sample, PwShaded shaded,
                          PwListener *listener) {
  PwScene scene = *frame->scene;
  scene.size = frame_sample_grid(frame);
  return pw_texture_sample(&frame->options.texturing, &scene, &frame->clipped, sample, shaded.light,
                           listener);
}

PwTextured texture_hit(const Frame *frame, const PwHit *hit, PwShaded shaded,
                       PwListener *listener) {
  return pw_texture_point(&frame->options.texturing, &frame->scene->materials[hit->material],
                          &hit->footprint, hit->vertex_color, shaded.light, listener);
}
