// Depth of field. A lens gathers at one pixel all the rays that pass through
// one point of the plane in focus. So find where the pinhole's ray meets that
// plane, and aim there from some other point of the lens. Things on the plane
// are hit at the same spot by every sample; the rest are blurred.
#include "raytracing/camera_ray.h"
#include "raytracing/sample_steps.h"

PwRay pw_thin_lens(const PwCamera *camera, PwRay pinhole, PwVec2 square,
                   PwListener *listener) {
  float to_focus = camera->focus / -pinhole.direction.z;
  PwVec3 sharp = pw_along(pinhole.origin, pinhole.direction, to_focus);
  PwVec2 disc = pw_square_to_disc(square);
  PwVec3 origin = pw_along(pinhole.origin, (PwVec3){disc.x, disc.y, 0},
                           camera->aperture / 2);
  PwVec3 direction = pw_normalize(pw_sub(sharp, origin));
  PW_STEP(listener, pw_step_thin_lens, PW_NAMED("centre", pinhole.origin),
          PW_NAMED("aperture", camera->aperture),
          PW_NAMED("focus", camera->focus), PW_VAR(sharp), PW_VAR(origin),
          PW_VAR(direction));

  // Near and far stay the same planes.
  float stretch = pinhole.direction.z / direction.z;
  return (PwRay){origin, direction, pinhole.t_min * stretch,
                 pinhole.t_max * stretch};
}
