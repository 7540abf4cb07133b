// Light from glowing surfaces. Pick a point evenly over their whole area A, and
// send it a shadow ray. If it is in view at distance r, it stands for the share
//
//   form = A · cos θ_here · cos θ_there / (π r²)
//
// of all that the hit sees; the mean of that is the lamps' form factor. It is
// wild when r is small, but then a diffuse ray finds the lamp easily. So both
// count, weighted by how likely each was to take that direction: the shadow ray
// by 1 / (1 + form), and the diffuse ray by the rest.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

static float form_of(const PwLamps *lamps, float cos_here, PwVec3 lamp_normal,
                     PwVec3 offset) {
  float cos_there = fabsf(pw_dot(lamp_normal, pw_normalize(offset)));
  float form = pw_lamps_area(lamps) * pw_max(cos_here, 0) * cos_there /
               ((float)PW_PI * pw_dot(offset, offset));
  return isfinite(form) ? form : 0;
}

// The shadow ray stops just short of the lamp's plane, or the lamp would block
// it.
static PwVec3 just_before(const PwLampPoint *lamp, PwVec3 from) {
  float size = pw_length(from);
  for (int i = 0; i < 3; i++)
    size = pw_max(size, pw_length(lamp->corners[i]));
  float side = pw_dot(pw_sub(from, lamp->position), lamp->normal);
  return pw_along(lamp->position, lamp->normal,
                  copysignf(8 * PW_RAY_MARGIN * size, side));
}

PwVec3 pw_light_from_lamps(PwTracer *tracer, const PwHit *hit, PwVec3 normal,
                           int parent_ray, bool alone, PwListener *listener) {
  PwVec3 position = hit->point.position;
  PwLampPoint lamp = pw_lamp_point(tracer->lamps, tracer->targets,
                                   tracer->place.light, tracer->place.time);
  const PwMaterial *material = &tracer->scene->materials[lamp.material];
  PwVec3 offset = pw_sub(just_before(&lamp, position), position);
  PwVec3 to_lamp = pw_normalize(offset);
  float form =
      form_of(tracer->lamps, pw_dot(normal, to_lamp), lamp.normal, offset);
  float weight = alone ? 1 : 1 / (1 + form);
  PwVec3 light = pw_scale(material->emission,
                          (1 - material->transparency) * form * weight);
  PW_STEP(listener, pw_step_lamp_sample, PW_NAMED("point", lamp.position),
          PW_LIST("corners", lamp.corners, 3),
          PW_NAMED("distance", pw_length(offset)), PW_VAR(form), PW_VAR(weight),
          PW_VAR(light));

  PwShadowRays shadows = pw_shadow_rays(tracer, hit, parent_ray);
  bool lit = form > 0 && !shadows.test.blocked(&shadows.test, to_lamp,
                                               pw_length(offset), listener);
  return lit ? light : pw_grey(0);
}

float pw_share_of_glow(const PwTracer *tracer, const PwHit *hit, PwVec3 from,
                       float cosine) {
  if (!pw_is_lamp(tracer->lamps, hit->target))
    return 1;
  float form = form_of(tracer->lamps, cosine, hit->plane_normal,
                       pw_sub(hit->point.position, from));
  return form / (1 + form);
}
