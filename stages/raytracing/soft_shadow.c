// Soft shadows. A round light looks like a disc from wherever it is seen. Each
// sample puts all of the light at one point of that disc, so the share of the
// shadow rays that get through tends to the share of the light that is in view.
#include "raytracing/sample_steps.h"
#include "raytracing/sampling.h"

PwLight pw_sample_light(const PwLight *light, PwVec3 position, PwVec2 square,
                        PwListener *listener) {
  PwLight point = *light;
  bool directional = light->type == PW_LIGHT_DIRECTIONAL;
  PwVec3 axis = pw_normalize(directional ? light->direction
                                         : pw_sub(position, light->position));
  PwVec3 offset = pw_point_on_disc(square, axis, light->radius);
  if (directional)
    point.direction = pw_add(axis, offset);
  else
    point.position = pw_add(light->position, offset);
  PW_STEP(listener, pw_step_light_sample, PW_VAR(directional), PW_VAR(position),
          PW_NAMED("centre", light->position), PW_VAR(axis),
          PW_NAMED("radius", light->radius), PW_VAR(offset));
  return point;
}

bool pw_has_round_light(const PwScene *scene) {
  for (int i = 0; i < scene->light_count; i++)
    if (scene->lights[i].radius > 0)
      return true;
  return false;
}
