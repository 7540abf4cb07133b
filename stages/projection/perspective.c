// Perspective. By similar triangles a point (x, y, z) appears on the near plane
// at near · (x, y) / -z. A matrix cannot divide, so it copies -z into w and
// leaves the divide for later.
#include "projection/projection.h"
#include "projection/steps.h"

PwViewVolume pw_view_volume(float fov_degrees, float aspect, float near,
                            float far, PwListener *listener) {
  float top = near * (float)tan(pw_radians(fov_degrees) / 2);
  float right = top * aspect;
  PwViewVolume volume = {-right, right, -top, top, near, far};
  PW_STEP(listener, pw_step_view_volume, PW_NAMED("perspective", (bool)true),
          PW_VAR(fov_degrees), PW_VAR(aspect), PW_VAR(right), PW_VAR(top),
          PW_VAR(near), PW_VAR(far));
  return volume;
}

PwMat4 pw_perspective(float fov_degrees, float aspect, float near, float far,
                      PwListener *listener) {
  return pw_frustum(pw_view_volume(fov_degrees, aspect, near, far, listener),
                    listener);
}

PwMat4 pw_frustum(PwViewVolume volume, PwListener *listener) {
  float near = volume.near;
  float far = volume.far;
  float width = volume.right - volume.left;
  float height = volume.top - volume.bottom;

  // Depth after the divide is (a z + b) / -z. These two make it -1 on the near
  // plane and +1 on the far one.
  float a = -(far + near) / (far - near);
  float b = -2 * near * (far / (far - near));

  PwMat4 projection = {{
      {2 * near / width, 0, (volume.right + volume.left) / width, 0},
      {0, 2 * near / height, (volume.top + volume.bottom) / height, 0},
      {0, 0, a, b},
      {0, 0, -1, 0},
  }};
  PW_STEP(listener, pw_step_projection_matrix, PW_VAR(projection));
  return projection;
}
