// Fresnel's law for unpolarized light. Every smooth surface is a perfect mirror
// at a grazing angle. F0, what it reflects head on, gives its refractive index.
#include "shading/model_steps.h"
#include "shading/shading.h"

static float reflectance(double c, double f0) {
  double index = (1 + sqrt(f0)) / (1 - sqrt(f0));
  double g = sqrt(index * index - 1 + c * c);
  double a = (g - c) / (g + c);
  double b = (c * (g + c) - 1) / (c * (g - c) + 1);
  return (float)(a * a * (1 + b * b) / 2);
}

PwVec3 pw_fresnel(float v_h, PwVec3 f0, PwListener *listener) {
  float c = pw_clamp(v_h, 1e-6F, 1);
  PwVec3 f = {reflectance(c, f0.x), reflectance(c, f0.y), reflectance(c, f0.z)};
  PW_STEP(listener, pw_step_fresnel, PW_VAR(v_h), PW_VAR(f0), PW_VAR(f));
  return f;
}
