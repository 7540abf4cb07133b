// How far apart two surfaces must be for the depth buffer to tell them apart:
// one step of stored depth, over the rate at which depth grows. In perspective
//
//   depth = far / (far - near) · (1 - near / distance)
//
// so the rate falls with the square of the distance. In a box it is constant.
#include "projection/projection.h"
#include "projection/steps.h"

// Floats between 1/2 and 1, where most depths fall, are 2^-24 apart.
static double depth_step(int bits) {
  return bits == 0 ? ldexp(1, -24) : 1 / (ldexp(1, bits) - 1);
}

double pw_depth_gap(const PwCamera *camera, int bits, double distance,
                    PwListener *listener) {
  bool perspective = camera->projection == PW_PERSPECTIVE;
  double near = camera->near;
  double far = camera->far;
  double step = depth_step(bits);
  double rate = perspective ? near * far / ((far - near) * distance * distance)
                            : 1 / (far - near);
  double gap = step / rate;
  PW_STEP(listener, pw_step_depth_gap, PW_VAR(perspective), PW_VAR(near),
          PW_VAR(far), PW_VAR(bits), PW_VAR(distance), PW_VAR(step),
          PW_VAR(rate), PW_VAR(gap));
  return gap;
}

void pw_survey_depth_gaps(const PwCamera *camera, int bits,
                          PwListener *listener) {
  float target = pw_camera_distance(camera);
  pw_depth_gap(camera, bits, camera->near, listener);
  if (target > camera->near && target < camera->far)
    pw_depth_gap(camera, bits, target, listener);
  pw_depth_gap(camera, bits, camera->far, listener);
}
