// Shading one sample. Phong blends the corners' normals and then lights the
// result; Gouraud blends light that was worked out at the corners.
#include "shading/shading.h"
#include "shading/steps.h"

static PwVec3 face_normal(const PwGeometry *geometry, const PwFace *face) {
  return pw_normalize(pw_face_area_normal(geometry, face));
}

static PwVec3 blend_normals(const PwGeometry *geometry, const PwFace *face,
                            const PwVertex corners[3], PwVec3 weights,
                            PwListener *listener) {
  // A blend of unit vectors is shorter than they are.
  PwVec3 blended = pw_blend(corners[0].normal_eye, corners[1].normal_eye,
                            corners[2].normal_eye, weights);
  PwVec3 normal =
      pw_is_zero(blended) ? face_normal(geometry, face) : pw_normalize(blended);
  if (face->back_facing)
    normal = pw_negate(normal);
  PW_STEP(listener, pw_step_pixel_normal, PW_VAR(weights),
          PW_FIELDS("normals", corners, normal_eye, 3), PW_VAR(blended),
          PW_NAMED("back_facing", face->back_facing), PW_VAR(normal));
  return normal;
}

static PwLighting blend_light(const PwVertex corners[3], PwVec3 weights,
                              PwVec3 normal, bool flat, PwListener *listener) {
  PwLighting a = corners[0].light;
  PwLighting b = corners[1].light;
  PwLighting c = corners[2].light;
  PwLighting light = {pw_blend(a.ambient, b.ambient, c.ambient, weights),
                      pw_blend(a.diffuse, b.diffuse, c.diffuse, weights),
                      pw_blend(a.specular, b.specular, c.specular, weights)};
  PW_STEP(
      listener, pw_step_blend_light, PW_VAR(flat), PW_VAR(weights),
      PW_VAR(normal), PW_FIELDS("corner_diffuse", corners, light.diffuse, 3),
      PW_FIELDS("positions_clip", corners, position_clip, 3),
      PW_NAMED("ambient", light.ambient), PW_NAMED("diffuse", light.diffuse),
      PW_NAMED("specular", light.specular));
  return light;
}

PwShaded pw_shade_sample(const PwLightRig *rig, const PwGeometry *geometry,
                         const PwSample *sample, PwSampleEffects effects,
                         PwListener *listener) {
  const PwFace *face = &geometry->faces[sample->face];
  PwVertex corners[3];
  pw_face_triangle(geometry, face, sample->corners, corners);
  PwVec3 weights = sample->weights;

  if (rig->kit->interpolation == PW_INTERPOLATE_PHONG) {
    PwVec3 position = pw_blend(corners[0].position_eye, corners[1].position_eye,
                               corners[2].position_eye, weights);
    PwVec3 normal = blend_normals(geometry, face, corners, weights, listener);
    if (effects.normal_map)
      normal = effects.normal_map->bend(effects.normal_map, normal, listener);
    PwSurfacePoint point = {position, normal,
                            pw_direction_to_eye(rig, position)};
    const PwMaterial *material = &rig->scene->materials[face->material];
    return (PwShaded){
        normal, pw_sum_lights(rig, material, point, effects.shadows, listener)};
  }

  // The normal plays no part from here on, but its buffer shows it.
  bool flat = rig->kit->interpolation == PW_INTERPOLATE_FLAT;
  PwVec3 normal =
      flat ? pw_scale(face_normal(geometry, face), face->back_facing ? -1 : 1)
           : blend_normals(geometry, face, corners, weights, NULL);
  return (PwShaded){normal,
                    blend_light(corners, weights, normal, flat, listener)};
}
