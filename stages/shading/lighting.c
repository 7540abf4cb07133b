// Adds up the light at one point: ambient, and then each light in turn.
#include "shading/shading.h"
#include "shading/steps.h"

static void add_light(const PwLightRig *rig, int light,
                      const PwMaterial *material, PwSurfacePoint point,
                      PwShadowTest *shadows, PwLighting *sum,
                      PwListener *listener) {
  const PwLight *source = &rig->lights_eye[light];
  bool directional = source->type == PW_LIGHT_DIRECTIONAL;
  PwVec3 offset = directional ? pw_negate(source->direction)
                              : pw_sub(source->position, point.position);
  float distance = directional ? INFINITY : pw_length(offset);
  PwVec3 to_light = pw_normalize(offset);
  PW_STEP(listener, pw_step_light, PW_VAR(light), PW_VAR(directional),
          PW_NAMED("position_eye", point.position),
          PW_NAMED("light_position", source->position), PW_VAR(to_light),
          PW_NAMED("normal", point.normal), PW_NAMED("to_eye", point.to_eye));

  float cosine = rig->kit->diffuse(point.normal, to_light, listener);
  if (cosine == 0)
    return;
  if (shadows && shadows->blocked(shadows, to_light, distance, listener))
    return;

  float lobe = 0;
  if (rig->kit->lobe && !pw_is_zero(material->specular))
    lobe = rig->kit->lobe(point.normal, to_light, point.to_eye,
                          material->shininess, listener);
  PwVec3 diffuse = pw_scale(pw_mul(source->color, material->diffuse), cosine);
  PwVec3 specular = pw_scale(pw_mul(source->color, material->specular), lobe);
  PW_STEP(listener, pw_step_add_light, PW_VAR(light),
          PW_NAMED("light_color", source->color),
          PW_NAMED("material_diffuse", material->diffuse),
          PW_NAMED("material_specular", material->specular), PW_VAR(cosine),
          PW_VAR(lobe), PW_VAR(diffuse), PW_VAR(specular));
  sum->diffuse = pw_add(sum->diffuse, diffuse);
  sum->specular = pw_add(sum->specular, specular);
}

PwLighting pw_light_point(const PwLightRig *rig, const PwMaterial *material,
                          PwSurfacePoint point, PwShadowTest *shadows,
                          PwListener *listener) {
  bool unlit = pw_is_zero(point.normal);
  PwLighting sum = {.diffuse = material->diffuse};
  if (!unlit) {
    sum =
        (PwLighting){.ambient = pw_mul(rig->scene->ambient, material->ambient)};
    for (int light = 0; light < rig->scene->light_count; light++)
      add_light(rig, light, material, point, shadows, &sum, listener);
  }
  PW_STEP(listener, pw_step_light_total, PW_VAR(unlit),
          PW_NAMED("ambient", sum.ambient), PW_NAMED("diffuse", sum.diffuse),
          PW_NAMED("specular", sum.specular));
  return sum;
}
