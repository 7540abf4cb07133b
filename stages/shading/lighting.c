// Adds up the light at one point: ambient, and then each light in turn.
#include "shading/shading.h"
#include "shading/steps.h"

PwBeam pw_beam_to(const PwLightRig *rig, int light, PwVec3 position) {
  const PwLight *source = &rig->lights_eye[light];
  if (source->type == PW_LIGHT_DIRECTIONAL)
    return (PwBeam){light, pw_normalize(pw_negate(source->direction)),
                    INFINITY};
  PwVec3 offset = pw_sub(source->position, position);
  return (PwBeam){light, pw_normalize(offset), pw_length(offset)};
}

// How much of the light's colour gets as far as the point.
static float strength_of(const PwLight *source, PwBeam beam,
                         PwVisibility *visibility, PwListener *listener) {
  float strength = 1;
  if (pw_is_spot(source))
    strength *=
        pw_spot_light(source->spot, source->direction, beam.to_light, listener);
  if (strength > 0 && pw_fades(source))
    strength *= pw_falloff(source->falloff, beam.distance, listener);
  if (strength > 0 && visibility)
    strength *= visibility->share(visibility, beam, listener);
  return strength;
}

typedef struct {
  PwVec3 color;
  float lobe;
} Highlight;

static Highlight highlight_of(const PwShadingKit *kit,
                              const PwMaterial *material, PwSurfacePoint point,
                              PwVec3 to_light, PwListener *listener) {
  if (kit->lobe && !pw_is_zero(material->specular))
    return (Highlight){material->specular,
                       kit->lobe(point.normal, to_light, point.to_eye,
                                 material->shininess, listener)};
  PwFacets facets = kit->microfacets ? pw_facets_of(material) : (PwFacets){0};
  if (pw_is_zero(facets.f0))
    return (Highlight){material->specular, 0};
  PwFacetTerms terms =
      pw_cook_torrance(point.normal, to_light, point.to_eye, facets, listener);
  return (Highlight){terms.f, terms.amount};
}

void pw_add_light(const PwLightRig *rig, int light, const PwMaterial *material,
                  PwSurfacePoint point, PwVisibility *visibility,
                  PwLighting *sum, PwListener *listener) {
  const PwLight *source = &rig->lights_eye[light];
  if (rig->kit->at_infinity)
    point.to_eye = pw_direction_to_eye(rig, (PwVec3){0, 0, -1});
  PwBeam beam = pw_beam_to(rig, light, point.position);
  PW_STEP(listener, pw_step_light, PW_VAR(light),
          PW_NAMED("directional", (bool)(source->type == PW_LIGHT_DIRECTIONAL)),
          PW_NAMED("position_eye", point.position),
          PW_NAMED("light_position", source->position),
          PW_NAMED("to_light", beam.to_light), PW_NAMED("normal", point.normal),
          PW_NAMED("to_eye", point.to_eye));

  float cosine = rig->kit->diffuse(point.normal, beam.to_light, listener);
  float strength =
      cosine == 0 ? 0 : strength_of(source, beam, visibility, listener);
  if (strength == 0)
    return;

  Highlight shine =
      highlight_of(rig->kit, material, point, beam.to_light, listener);
  PwVec3 arriving = pw_scale(source->color, strength);
  PwVec3 diffuse = pw_scale(pw_mul(arriving, material->diffuse), cosine);
  PwVec3 specular = pw_scale(pw_mul(arriving, shine.color), shine.lobe);
  PW_STEP(listener, pw_step_add_light, PW_VAR(light), PW_VAR(strength),
          PW_NAMED("light_color", arriving),
          PW_NAMED("material_diffuse", material->diffuse),
          PW_NAMED("material_specular", shine.color), PW_VAR(cosine),
          PW_NAMED("lobe", shine.lobe), PW_VAR(diffuse), PW_VAR(specular));
  sum->diffuse = pw_add(sum->diffuse, diffuse);
  sum->specular = pw_add(sum->specular, specular);
}

PwLighting pw_sum_lights(const PwLightRig *rig, const PwMaterial *material,
                         PwSurfacePoint point, PwVisibility *visibility,
                         PwListener *listener) {
  bool unlit = pw_is_zero(point.normal);
  PwLighting sum = {.diffuse = material->diffuse};
  if (!unlit) {
    PwVec3 tint = rig->kit->at_infinity ? material->diffuse : material->ambient;
    sum = (PwLighting){.ambient = pw_mul(rig->scene->ambient, tint)};
    for (int light = 0; light < rig->scene->light_count; light++)
      pw_add_light(rig, light, material, point, visibility, &sum, listener);
  }
  PW_STEP(listener, pw_step_light_total, PW_VAR(unlit),
          PW_NAMED("ambient", sum.ambient), PW_NAMED("diffuse", sum.diffuse),
          PW_NAMED("specular", sum.specular));
  return sum;
}

typedef struct {
  PwVisibility visibility;
  PwShadowTest *test;
} AllOrNothing;

static float unless_blocked(PwVisibility *self, PwBeam beam,
                            PwListener *listener) {
  PwShadowTest *test = ((AllOrNothing *)self)->test;
  return test->blocked(test, beam.to_light, beam.distance, listener) ? 0 : 1;
}

PwLighting pw_light_point(const PwLightRig *rig, const PwMaterial *material,
                          PwSurfacePoint point, PwShadowTest *shadows,
                          PwListener *listener) {
  AllOrNothing rays = {{unless_blocked}, shadows};
  return pw_sum_lights(rig, material, point, shadows ? &rays.visibility : NULL,
                       listener);
}
