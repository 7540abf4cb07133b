#include "call.h"
#include "eye-ray.h"

void pw_call(PwCall *call) {
  PwCamera camera = {.projection = (PwProjectionType)pw_take_int(call)};
  camera.fov_degrees = pw_take_float(call);
  camera.height = pw_take_float(call);
  camera.near = pw_take_float(call);
  camera.far = pw_take_float(call);
  const PwSize image = pw_take_size(call);
  PwVec2 point;
  PW_TAKE(call, point);
  const PwRay ray = pw_eye_ray(&camera, image, point);
  PW_GIVE(call, ray);
}

void pw_invent(PwCall *call) {
  const int unit = call->level == 0 ? 1 : 10;
  const int width = pw_random_int(call, 2 * unit, 8 * unit);
  const int height = pw_random_int(call, 2 * unit, 8 * unit);
  pw_give(call, pw_random_int(call, 0, 2) == 0 ? PW_ORTHOGRAPHIC : PW_PERSPECTIVE);
  pw_give(call, 20 * pw_random(call, 1, 6));
  pw_give(call, pw_random(call, 1, 8));
  pw_give(call, pw_random(call, 0.5F, 3));
  pw_give(call, pw_random(call, 5, 20));
  pw_give_pair(call, width, height);
  pw_give(call, pw_random(call, 0, (float)width));
  pw_give(call, pw_random(call, 0, (float)height));
}
