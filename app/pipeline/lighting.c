#include "pipeline/lighting.h"

#include "pipeline/maps.h"
#include "pipeline/shadows.h"

bool shadows_prepare(Frame *frame) {
  static Shadows *(*const create[])(const Frame *) = {[PW_SHADOWS_PLANAR] = planar_shadows_create,
                                                      [PW_SHADOWS_MAP] = shadow_maps_create,
                                                      [PW_SHADOWS_VOLUME] = shadow_volumes_create};
  PwShadowMethod method = frame->options.shading.shadows;
  shadows_destroy(frame->shadows);
  frame->shadows = method == PW_SHADOWS_NONE ? NULL : create[method](frame);
  return !frame->crew->cancelled;
}

void shadows_destroy(Shadows *shadows) {
  if (!shadows)
    return;
  shadows->release(shadows);
  free(shadows->pieces.items);
  free(shadows);
}

size_t shadows_piece_count(const Frame *frame) {
  return frame->shadows ? frame->shadows->pieces.count : 0;
}

int64_t shadows_piece_face(const Frame *frame, size_t piece) {
  return frame->shadows->pieces.items[piece].face;
}

void shadows_replay(const Frame *frame, size_t piece, PwListener *listener) {
  frame->shadows->replay(frame, piece, listener);
}

static PwVec3 position_of(const Frame *frame, const PwSample *sample) {
  const PwGeometry *geometry = &frame->clipped;
  const PwFace *face = &geometry->faces[sample->face];
  return pw_blend(pw_face_position_eye(geometry, face, sample->corners.a),
                  pw_face_position_eye(geometry, face, sample->corners.b),
                  pw_face_position_eye(geometry, face, sample->corners.c), sample->weights);
}

// False if no shadow can fall on the sample, as none falls on lines and points.
static bool find_site(const Frame *frame, const PwSample *sample, Site *site) {
  const PwFace *clipped = &frame->clipped.faces[sample->face];
  if (!frame->shadows || clipped->corner_count < 3)
    return false;
  // Faces that came from a dump do not say what they were cut from.
  bool from_dump = !frame->done[STAGE_CLIPPING];
  const PwGeometry *geometry = from_dump ? &frame->clipped : &frame->eye;
  const PwFace *face = from_dump ? clipped : &frame->eye.faces[clipped->source];
  PwVec3 front = pw_normalize(pw_face_area_normal(geometry, face));
  *site = (Site){geometry, face, position_of(frame, sample),
                 clipped->back_facing ? pw_negate(front) : front, 0};
  for (int i = 0; i < face->corner_count; i++) {
    PwVec3 corner = pw_face_position_eye(geometry, face, i);
    float height = pw_dot(pw_sub(corner, site->position), site->normal);
    site->slack = pw_max(fabsf(height) + 1e-6F * pw_length(corner), site->slack);
  }
  return true;
}

typedef struct {
  PwVisibility visibility;
  const Frame *frame;
  Site site;
} SampleShadows;

static float share(PwVisibility *self, PwBeam beam, PwListener *listener) {
  const SampleShadows *shadows = (const SampleShadows *)self;
  return shadows->frame->shadows->share(shadows->frame, shadows->site, beam, listener);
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

static PwDifferences differences_at(const Frame *frame, PwPixel pixel, PwListener *listener) {
  const PwLightBuffer *light = &frame->light;
  size_t row = pw_pixel_index(frame->scene->size, (PwPixel){0, pixel.y});
  PwScanLine line = {&light->normal_eye[row], &light->ambient[row], &light->diffuse[row],
                     &light->specular[row], frame->scene->size.width};
  return pw_scan_differences(&line, pixel.x, listener);
}

static bool is_main_sample(const Frame *frame, PwPixel pixel, const PwSample *sample) {
  size_t index = pw_pixel_index(frame->scene->size, pixel);
  return frame->samples.face[index] == sample->face && frame->samples.depth[index] == sample->depth;
}

PwShaded light_sample(const Frame *frame, PwPixel pixel, const PwSample *sample,
                      PwListener *listener) {
  const PwShadingKit *kit = &frame->options.shading;
  SampleNormalMap map = {{bend}, frame, sample};
  SampleShadows shadows = {.visibility = {share}, .frame = frame};
  PwVisibility *visibility = find_site(frame, sample, &shadows.site) ? &shadows.visibility : NULL;
  PwShaded shaded = pw_shade_sample(&frame->rig, &frame->clipped, sample,
                                    (PwSampleEffects){visibility, &map.map}, listener);
  if (visibility && kit->interpolation != PW_INTERPOLATE_PHONG)
    shaded.light =
        pw_shadow_blended_light(&frame->rig, shadows.site.geometry, shadows.site.face,
                                shadows.site.position, shaded.light, visibility, listener);
  if (listener && kit->mach_bands && frame->done[STAGE_SHADING] &&
      is_main_sample(frame, pixel, sample))
    differences_at(frame, pixel, listener);
  return shaded;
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
  const PwScene *scene = frame->scene;
  if (scene->fog.type == PW_FOG_NONE)
    return color;
  float distance = scene->camera.projection == PW_PERSPECTIVE ? pw_length(position_eye)
                                                              : pw_max(-position_eye.z, 0);
  return pw_fog(&scene->fog, distance, color, listener);
}

static PwSample main_sample(const Frame *frame, PwPixel pixel) {
  return pw_sample_at(&frame->samples, pw_pixel_index(frame->scene->size, pixel));
}

float pixel_light_share(const Frame *frame, PwPixel pixel) {
  PwSample sample = main_sample(frame, pixel);
  int count = frame->scene->light_count;
  Site site;
  if (sample.primitive == PW_NO_PRIMITIVE || count == 0 || !find_site(frame, &sample, &site))
    return 1;
  float sum = 0;
  for (int i = 0; i < count; i++)
    sum += frame->shadows->share(frame, site, pw_beam_to(&frame->rig, i, site.position), NULL);
  return sum / (float)count;
}

int pixel_volume_count(const Frame *frame, PwPixel pixel) {
  PwSample sample = main_sample(frame, pixel);
  Site site;
  if (sample.primitive == PW_NO_PRIMITIVE || !find_site(frame, &sample, &site))
    return 0;
  int sum = 0;
  for (int i = 0; i < frame->scene->light_count; i++)
    sum += shadow_volumes_count(frame, site, pw_beam_to(&frame->rig, i, site.position), NULL);
  return sum;
}

PwFacetTerms pixel_facet_terms(const Frame *frame, PwPixel pixel) {
  PwSample sample = main_sample(frame, pixel);
  if (sample.primitive == PW_NO_PRIMITIVE || frame->scene->light_count == 0)
    return (PwFacetTerms){0};
  PwFacets facets =
      pw_facets_of(&frame->scene->materials[frame->clipped.faces[sample.face].material]);
  if (pw_is_zero(facets.f0))
    return (PwFacetTerms){0};
  PwVec3 position = position_of(frame, &sample);
  return pw_cook_torrance(frame->light.normal_eye[pw_pixel_index(frame->scene->size, pixel)],
                          pw_beam_to(&frame->rig, 0, position).to_light,
                          pw_direction_to_eye(&frame->rig, position), facets, NULL);
}

float pixel_second_difference(const Frame *frame, PwPixel pixel) {
  return differences_at(frame, pixel, NULL).second;
}
