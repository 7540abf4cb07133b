#include "pipeline/maps.h"

#include "pipeline/map_tables.h"
#include "pipeline/spot.h"
#include "texturing/environment.h"
#include "texturing/relief.h"
#include "texturing/solid.h"

static PwPatch patch_in(const PwMat4 *matrix, PwPatch patch) {
  return (PwPatch){pw_transform_point(matrix, patch.centre),
                   pw_transform_direction(matrix, patch.per_x),
                   pw_transform_direction(matrix, patch.per_y)};
}

// `patch` is at the spot, in eye space.
static PwFootprint project(const Frame *frame, const PwMapping *mapping, const Spot *spot,
                           PwPatch patch, PwListener *listener) {
  const ObjectSpaces *object = maps_object_of(frame, spot->primitive);
  PwVec3 normal = pw_transform_direction(&object->normal_matrix, spot_normal(spot).centre);
  return pw_map_patch(mapping, patch_in(&object->proxy_from_eye, patch), normal, listener);
}

static PwFootprint footprint_of(const Frame *frame, const PwMaterial *material, const Spot *spot,
                                PwListener *listener) {
  const PwMapping *mapping = &material->maps.mapping;
  if (mapping->type != PW_MAPPING_UV)
    return project(frame, mapping, spot, spot_position(spot), listener);
  if (spot->hit) {
    const PwFootprint *own = &spot->hit->footprint;
    return (PwFootprint){pw_repeat_uv(mapping, own->uv), pw_repeat_uv(mapping, own->per_x),
                         pw_repeat_uv(mapping, own->per_y)};
  }
  PwVertex corners[3] = {spot->corners[0], spot->corners[1], spot->corners[2]};
  for (int i = 0; i < 3; i++)
    corners[i].uv = pw_repeat_uv(mapping, corners[i].uv);
  bool affine = frame->options.texturing.affine && material_reads_mesh_uv(material);
  return (affine ? pw_affine_footprint : pw_sample_footprint)(corners, spot->weights,
                                                              frame_sample_grid(frame), listener);
}

bool material_reads_mesh_uv(const PwMaterial *material) {
  return material->maps.mapping.type == PW_MAPPING_UV &&
         (material->texture || material->maps.relief.texture);
}

static bool find_tangents(const Frame *frame, const PwMapping *mapping, const Spot *spot,
                          PwVec3 normal, PwTangents *tangents) {
  PwVec3 steps[2];
  PwVec2 uv_steps[2];
  if (mapping->type == PW_MAPPING_UV) {
    const PwVertex *v = spot->corners;
    for (int i = 0; i < 2; i++) {
      steps[i] = pw_sub(v[i + 1].position_eye, v[0].position_eye);
      uv_steps[i] =
          pw_repeat_uv(mapping, (PwVec2){v[i + 1].uv.x - v[0].uv.x, v[i + 1].uv.y - v[0].uv.y});
    }
  } else {
    steps[0] = pw_perpendicular(normal);
    steps[1] = pw_cross(normal, steps[0]);
    PwFootprint change = project(frame, mapping, spot,
                                 (PwPatch){spot_position(spot).centre, steps[0], steps[1]}, NULL);
    uv_steps[0] = change.per_x;
    uv_steps[1] = change.per_y;
  }
  return pw_find_tangents(normal, steps, uv_steps, tangents);
}

// The front is tilted, so a bump there is a dent from behind.
static PwVec3 bend(const Frame *frame, const PwMaterial *material, const Spot *spot, PwVec3 normal,
                   PwListener *listener) {
  const PwRelief *relief = &material->maps.relief;
  float side = spot->from_behind ? -1 : 1;
  PwTangents tangents;
  if (!find_tangents(frame, &material->maps.mapping, spot, pw_scale(normal, side), &tangents))
    return normal;
  PwSampler sampler = {&frame->options.texturing, relief->texture, material->wrap};
  PwFootprint footprint = footprint_of(frame, material, spot, NULL);
  PwVec3 bent = (relief->type == PW_RELIEF_BUMP ? pw_bump_map : pw_normal_map)(
      &sampler, &footprint, tangents, relief->amount, listener);
  return pw_is_finite(bent) && !pw_is_zero(bent) ? pw_scale(bent, side) : normal;
}

PwVec3 bend_sample_normal(const Frame *frame, const PwSample *sample, PwVec3 normal,
                          PwListener *listener) {
  const PwMaterial *material = &maps_materials(frame)[frame->clipped.faces[sample->face].material];
  if (!material->maps.relief.texture)
    return normal;
  Spot spot = spot_of_sample(frame, sample);
  return bend(frame, material, &spot, normal, listener);
}

PwVec3 bend_hit_normal(const Frame *frame, const PwHit *hit, PwListener *listener) {
  const PwMaterial *material = &maps_materials(frame)[hit->material];
  if (!material->maps.relief.texture)
    return hit->point.normal;
  Spot spot = spot_of_hit(frame, hit);
  return bend(frame, material, &spot, hit->point.normal, listener);
}

// `normal` is the one that was lit. It is taken to turn from pixel to pixel as the smooth one does.
static PwMirrorPoint mirror_point(const Frame *frame, const Spot *spot, PwVec3 normal) {
  PwPatch position = spot_position(spot);
  PwPatch smooth = spot_normal(spot);
  bool flat = !spot->hit && frame->options.shading.interpolation == PW_INTERPOLATE_FLAT;
  float side = spot->from_behind ? -1 : 1;
  float turning = flat ? 0 : side;
  PwVec3 here = pw_direction_to_eye(&frame->rig, position.centre);
  PwVec3 right = pw_direction_to_eye(&frame->rig, pw_add(position.centre, position.per_x));
  PwVec3 down = pw_direction_to_eye(&frame->rig, pw_add(position.centre, position.per_y));
  return (PwMirrorPoint){{normal, pw_scale(smooth.per_x, turning), pw_scale(smooth.per_y, turning)},
                         {spot->to_eye, pw_sub(right, here), pw_sub(down, here)},
                         maps_world_from_eye(frame)};
}

static PwTextured texture_spot(const Frame *frame, const PwMaterial *material, const Spot *spot,
                               PwShaded shaded, PwListener *listener) {
  const PwTexturingKit *kit = &frame->options.texturing;
  const PwMaps *maps = &material->maps;
  const PwVertex *v = spot->corners;
  PwVec3 vertex_color = spot->hit ? spot->hit->vertex_color
                                  : pw_blend(v[0].color, v[1].color, v[2].color, spot->weights);
  PwFootprint footprint = footprint_of(frame, material, spot, material->texture ? listener : NULL);
  PwTextured result = {.uv = footprint.uv};
  if (maps->solid.type == PW_SOLID_NONE) {
    result = pw_texture_point(kit, material, &footprint, vertex_color, shaded.light, listener);
  } else {
    const ObjectSpaces *object = maps_object_of(frame, spot->primitive);
    result.texel = pw_solid_texel(
        &maps->solid, patch_in(&object->object_from_eye, spot_position(spot)), listener);
    result.color = pw_color_point(kit, &result.texel, vertex_color, shaded.light, listener);
  }
  if (maps->environment.type != PW_ENVIRONMENT_NONE && !pw_is_zero(shaded.normal_eye)) {
    PwMirrorPoint point = mirror_point(frame, spot, pw_normalize(shaded.normal_eye));
    result.color = pw_add_environment(kit, &maps->environment, &point, result.color, listener);
  }
  return result;
}

PwTextured texture_sample(const Frame *frame, const PwSample *sample, PwShaded shaded,
                          PwListener *listener) {
  const PwMaterial *materials = maps_materials(frame);
  const PwMaterial *material = &materials[frame->clipped.faces[sample->face].material];
  if (!material->maps.any)
    return pw_texture_sample(&frame->options.texturing, materials, frame_sample_grid(frame),
                             &frame->clipped, sample, shaded.light, listener);
  Spot spot = spot_of_sample(frame, sample);
  return texture_spot(frame, material, &spot, shaded, listener);
}

PwTextured texture_hit(const Frame *frame, const PwHit *hit, PwShaded shaded,
                       PwListener *listener) {
  const PwMaterial *material = &maps_materials(frame)[hit->material];
  if (!material->maps.any)
    return pw_texture_point(&frame->options.texturing, material, &hit->footprint, hit->vertex_color,
                            shaded.light, listener);
  Spot spot = spot_of_hit(frame, hit);
  return texture_spot(frame, material, &spot, shaded, listener);
}
