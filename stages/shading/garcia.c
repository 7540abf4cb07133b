// A shadow polygon lies on its receiver, so it goes wherever that is seen, in
// every mirror. Its samples are lit with its own light left out.
#include "shading/garcia.h"

#include "shading/garcia_steps.h"

bool pw_shadow_covers(PwShadowPolygon shadow, int axis, PwVec3 point) {
  bool left = false;
  bool right = false;
  for (int i = 0; i < shadow.count && !(left && right); i++) {
    PwVec3 from = pw_sub(shadow.points[i], point);
    PwVec3 to = pw_sub(shadow.points[(i + 1) % shadow.count], point);
    float turn = pw_component(pw_cross(from, to), axis);
    left = left || turn > 0;
    right = right || turn < 0;
  }
  return left != right;
}

float pw_share_outside_shadows(PwShadowFinder *shadows, const float *weights,
                               int count, PwListener *listener) {
  PwShadowPolygon last = {0};
  float all = 0;
  float lit = 0;
  for (int i = 0; i < count; i++) {
    PwShadowPolygon shadow =
        weights[i] > 0 ? shadows->find(shadows, i) : (PwShadowPolygon){0};
    all += weights[i];
    lit += shadow.count > 0 ? 0 : weights[i];
    last = shadow.count > 0 ? shadow : last;
  }
  float share = all > 0 ? lit / all : 1;
  PW_STEP(listener, pw_step_shadow_polygons, PW_VAR(share),
          PW_NAMED("lit", (bool)(share > 0)), PW_NAMED("caster", last.caster),
          PW_LIST("shadow", last.points, last.count));
  return share;
}

// A shell is seen through more of its thickness near its silhouette.
float pw_garcia_transparency(float head_on, float cosine, float power,
                             PwListener *listener) {
  float transparency = head_on * powf(pw_min(fabsf(cosine), 1), power);
  PW_STEP(listener, pw_step_garcia_transparency, PW_VAR(head_on),
          PW_VAR(cosine), PW_VAR(power), PW_VAR(transparency));
  return transparency;
}
