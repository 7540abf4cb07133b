// The ray through a point of the image: the projection, run backwards.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

PwRay pw_eye_ray(const PwCamera *camera, PwSize image, PwVec2 point,
                 PwListener *listener) {
  // From -1 to 1 across the image, with y up.
  PwVec2 ndc = {2 * point.x / (float)image.width - 1,
                1 - 2 * point.y / (float)image.height};
  PwRay ray;
  if (camera->projection == PW_ORTHOGRAPHIC) {
    float top = camera->height / 2;
    PwVec3 origin = {ndc.x * top * pw_aspect(image), ndc.y * top, 0};
    ray = (PwRay){origin, {0, 0, -1}, camera->near, camera->far};
  } else {
    // Aim at a copy of the image one unit ahead. Near and far are measured
    // along -z, so a slanting ray reaches them later.
    float top = (float)tan(pw_radians(camera->fov_degrees) / 2);
    PwVec3 aim = {ndc.x * top * pw_aspect(image), ndc.y * top, -1};
    float slant = pw_length(aim);
    ray = (PwRay){pw_grey(0), pw_normalize(aim), camera->near * slant,
                  camera->far * slant};
  }
  PW_STEP(listener, pw_step_eye_ray, PW_VAR(point), PW_VAR(ndc),
          PW_NAMED("perspective", (bool)(camera->projection == PW_PERSPECTIVE)),
          PW_NAMED("origin", ray.origin), PW_NAMED("direction", ray.direction),
          PW_NAMED("t_min", ray.t_min), PW_NAMED("t_max", ray.t_max));
  return ray;
}
