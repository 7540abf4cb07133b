// In doubles, with everything measured in pixels from the middle of the image.
#include "eye-ray.h"

PwRay pw_eye_ray(const PwCamera *camera, PwSize image, PwVec2 point) {
  const double right = point.x - image.width / 2.0;
  const double up = image.height / 2.0 - point.y;
  PwRay ray = {.direction = {0, 0, -1}};
  if (camera->projection == PW_PERSPECTIVE) {
    const double focal_length = image.height / 2.0 / tan(camera->fov_degrees * PW_PI / 360);
    ray.direction = pw_normalize((PwVec3){(float)right, (float)up, (float)-focal_length});
  } else {
    const double pixel_size = (double)camera->height / image.height;
    ray.origin = (PwVec3){(float)(right * pixel_size), (float)(up * pixel_size), 0};
  }
  ray.t_min = -camera->near / ray.direction.z;
  ray.t_max = -camera->far / ray.direction.z;
  return ray;
}
