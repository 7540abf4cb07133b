#include "pipeline/lighting.h"

#include "pipeline/maps.h"

bool shadows_prepare(Frame *frame) {
  return !frame->crew->cancelled;
}

void shadows_destroy(Shadows *shadows) {
  free(shadows);
}

size_t shadows_piece_count(const Frame *frame) {
  (void)frame;
  return 0;
}

int64_t shadows_piece_face(const Frame *frame, size_t piece) {
  (void)frame;
  (void)piece;
  return NO_FACE;
}

void shadows_replay(const Frame *frame, size_t piece, PwListener *listener) {
  (void)frame;
  (void)piece;
  (void)listener;
}

typedef struct {
  PwNormalMap map;
  const Frame *frame;
  const PwSample *sample;
} SampleNormalMap;

static PwVec3 bend(PwNormalMap *self, PwVec3 normal, PwListener *listener) {
  const SampleNormalMap *map = (const SampleNormalMap *)self;
  return bend_sample_normal(map->frame, map->sample, normal, listener);
}

PwShaded light_sample(const Frame *frame, PwPixel pixel, const PwSample *sample,
                      PwListener *listener) {
  (void)pixel;
  SampleNormalMap map = {{bend}, frame, sample};
  return pw_shade_sample(&frame->rig, &frame->clipped, sample,
                         (PwSampleEffects){.normal_map = &map.map}, listener);
}

PwShaded light_hit(const Frame *frame, const PwHit *hit, PwShadowTest *shadows,
                   PwListener *listener) {
  PwSurfacePoint point = hit->point;
  point.normal = bend_hit_normal(frame, hit, listener);
  return (PwShaded){point.normal,
                    pw_light_point(&frame->rig, &frame->scene->materials[hit->material], point,
                                   shadows, listener)};
}

PwVec3 fog_color(const Frame *frame, PwVec3 position_eye, PwVec3 color, PwListener *listener) {
  (void)frame;
  (void)position_eye;
  (void)listener;
  return color;
}
