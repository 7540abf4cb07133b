// Eye rays for off-centre and oblique cameras. Projection shears the scene to
// make such a camera an ordinary one. So take the ordinary camera's ray, and
// shear it back.
#include "raytracing/camera_ray.h"

#include "raytracing/camera_steps.h"

static PwMat4 shear_back(const PwCamera *camera, PwSize image) {
  float aspect = pw_window_aspect(camera, pw_aspect(image));
  float height = pw_window_height(camera, 1);
  PwVec2 centre = {camera->shift.x * height * aspect, camera->shift.y * height};
  PwVec2 slope = pw_oblique_slope(camera->oblique);
  float distance = pw_camera_distance(camera);

  PwMat4 back = pw_scaling((PwVec3){aspect / pw_aspect(image), 1, 1});
  if (camera->projection == PW_PERSPECTIVE) {
    back.m[0][2] = -centre.x;
    back.m[1][2] = -centre.y;
  } else {
    back.m[0][2] = slope.x;
    back.m[1][2] = slope.y;
    back.m[0][3] = centre.x + slope.x * distance;
    back.m[1][3] = centre.y + slope.y * distance;
  }
  return back;
}

PwRay pw_camera_ray(const PwRaytracingKit *kit, const PwCamera *camera,
                    PwSize image, PwVec2 point, PwListener *listener) {
  if (!pw_camera_is_sheared(camera))
    return kit->eye_ray(camera, image, point, listener);

  PwRay plain = kit->eye_ray(camera, image, point, NULL);
  PwMat4 back = shear_back(camera, image);
  PwVec3 aim = pw_transform_direction(&back, plain.direction);
  float stretch = pw_length(aim);
  PwRay ray = {pw_transform_point(&back, plain.origin), pw_normalize(aim),
               plain.t_min * stretch, plain.t_max * stretch};
  PW_STEP(listener, pw_step_sheared_ray, PW_VAR(point),
          PW_NAMED("oblique", pw_camera_is_oblique(camera)),
          PW_NAMED("plain_origin", plain.origin),
          PW_NAMED("plain_direction", plain.direction), PW_VAR(back),
          PW_NAMED("origin", ray.origin), PW_NAMED("direction", ray.direction),
          PW_NAMED("t_min", ray.t_min), PW_NAMED("t_max", ray.t_max));
  return ray;
}
