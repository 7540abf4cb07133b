// De Casteljau's algorithm. Go a fraction t along each side of the control
// polygon, which gives a polygon with one point fewer, and repeat. The last
// point is on the Bézier curve, and the last side is its tangent there.
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

PwCurvePoint pw_de_casteljau(const PwVec3 *controls, int degree, float t,
                             PwListener *listener) {
  // Every level, one after another.
  PwVec3 points[(PW_MAX_DEGREE + 1) * (PW_MAX_DEGREE + 2) / 2];
  int count = 0;
  const PwVec3 *above = controls;
  PwVec3 tangent = pw_grey(0);
  for (int level = 1; level <= degree; level++) {
    PwVec3 *row = &points[count];
    for (int i = 0; i <= degree - level; i++)
      points[count++] = pw_mix3(above[i], above[i + 1], t);
    PW_STEP(listener, pw_step_curve_level, PW_VAR(level), PW_VAR(degree),
            PW_VAR(t), PW_LIST("controls", controls, degree + 1),
            PW_LIST("points", points, count));
    tangent = pw_sub(above[1], above[0]);
    above = row;
  }
  return (PwCurvePoint){above[0], pw_scale(tangent, (float)degree)};
}

bool pw_curve_create(PwGenerated *out, const PwSpline *curve) {
  uint32_t lines = (uint32_t)(curve->spans * curve->steps);
  if (!pw_generated_create(out, (PwMeshLayout){lines + (uint32_t)curve->spans,
                                               lines, 2 * lines, .uvs = true}))
    return false;
  for (int span = 0; span < curve->spans; span++)
    for (int i = 0; i <= curve->steps; i++) {
      float t = (float)i / (float)curve->steps;
      PwCurvePoint point =
          pw_de_casteljau(pw_span(curve, span), curve->degree, t, NULL);
      uint32_t end = pw_generated_add(
          out, (PwSite){span, t, 0}, (PwMeshPoint){.position = point.position},
          (PwVec2){((float)span + t) / (float)curve->spans, 0});
      if (i > 0)
        pw_mesh_add_face(&out->mesh, (const uint32_t[]){end - 1, end}, 2);
    }
  return true;
}
