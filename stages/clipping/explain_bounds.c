// Words and marks for the tests of whole objects.
#include "clipping/bounds.h"
#include "clipping/explain.h"
#include "clipping/steps.h"

static PwRole role_of(PwBoundsVerdict verdict) {
  return verdict == PW_BOUNDS_CROSSING
             ? PW_ROLE_CURRENT
             : pw_verdict(verdict == PW_BOUNDS_INSIDE);
}

static void say_verdict(PwExplanation *out, const char *volume,
                        PwBoundsVerdict verdict, PwOutcode planes) {
  if (verdict == PW_BOUNDS_INSIDE) {
    pw_title(out, "“{name}” is accepted whole");
    pw_say(out,
           "Its %s is inside all six planes, so none of its faces needs "
           "outcodes. They may still be culled.",
           volume);
  } else if (verdict == PW_BOUNDS_OUTSIDE) {
    pw_title(out, "“{name}” is rejected whole");
    pw_say(out,
           "Its %s is outside the %s, so its faces are dropped without a test.",
           volume, pw_outcode_planes(planes).text);
  } else {
    pw_title(out, "“{name}” must be clipped face by face");
    pw_say(out,
           "Its %s crosses the %s, which settles nothing: the object itself "
           "may or may not.",
           volume, pw_outcode_planes(planes).text);
  }
}

// Returns the role to draw the volume in.
static PwRole explain_planes(const PwStep *step, PwExplanation *out,
                             const char *volume) {
  PwClearance planes[PW_PLANE_COUNT];
  for (PwPlane i = 0; i < PW_PLANE_COUNT; i++) {
    PwVec4 row = pw_row_point(pw_get(step, "planes"), i);
    planes[i] = (PwClearance){row.x, row.y, row.z};
  }
  PwBoundsVerdict verdict = pw_bounds_verdict(planes);
  PwOutcode deciding = 0;
  PwPen table = pw_pen(out, PW_SPACE_TABLE, PW_LIFE_STEP);
  pw_mark(table, PW_MARK_TITLE, PW_ROLE_GUIDE,
          pw_text("The %s against each plane", volume).text);
  pw_mark(table, PW_MARK_ROW, PW_ROLE_GUIDE, "plane|distance|reach|it is");
  for (PwPlane i = 0; i < PW_PLANE_COUNT; i++) {
    PwBoundsVerdict own = pw_plane_verdict(planes[i]);
    pw_mark(table, PW_MARK_ROW, role_of(own),
            pw_text("%s|%s|%s|%s", pw_plane_name(i),
                    pw_number_text(planes[i].distance).text,
                    pw_number_text(planes[i].reach).text, pw_verdict_name(own))
                .text);
    if (own == verdict && own != PW_BOUNDS_INSIDE) {
      deciding |= 1U << i;
      pw_mark_clip_plane(out, i, PW_ROLE_SECOND);
    }
  }
  say_verdict(out, volume, verdict, deciding);
  pw_formula(out, "distance = how far inside the centre is");
  pw_formula(out, "inside  if distance >  reach");
  pw_formula(out, "outside if distance < -reach");
  pw_formula(out, "so the %s is %s", volume, pw_verdict_name(verdict))->role =
      role_of(verdict);
  return role_of(verdict);
}

static void explain_bounding_sphere(const PwStep *step, PwExplanation *out) {
  enum { POINTS = 40 };
  out->statements = "float distance =...";
  pw_formula(out, "centre = {centre}");
  pw_formula(out, "reach = radius = {radius}");
  PwRole role = explain_planes(step, out, "sphere");

  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  PwVec3 centre = pw_get_vec3(step, "centre");
  PwMat4 axes = pw_scaling(pw_grey(pw_get_number(step, "radius")));
  for (int axis = 0; axis < 3; axis++) {
    pw_mark(pen, PW_MARK_CURVE, role, NULL);
    for (int i = 0; i <= POINTS; i++) {
      float angle = (float)(2 * PW_PI * i / POINTS);
      PwVec3 p = pw_along(centre, pw_column(&axes, axis), cosf(angle));
      p = pw_along(p, pw_column(&axes, (axis + 1) % 3), sinf(angle));
      pw_mark_through(pen, pw_point(p));
    }
  }
}

static void explain_bounding_box(const PwStep *step, PwExplanation *out) {
  out->statements = "float distance =...";
  pw_formula(out, "centre = {centre}");
  pw_formula(out, "reach = |N| · {half}");
  PwRole role = explain_planes(step, out, "box");
  PwVec3 centre = pw_get_vec3(step, "centre");
  PwVec3 half = pw_get_vec3(step, "half");
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_BOX, role,
                  pw_point(pw_sub(centre, half)),
                  pw_point(pw_add(centre, half)), NULL);
}

const PwStepKind pw_step_bounding_sphere = {.name = "bounding-sphere",
                                            .explain = explain_bounding_sphere,
                                            .has_figure = true,
                                            .success = "survives"};
const PwStepKind pw_step_bounding_box = {.name = "bounding-box",
                                         .explain = explain_bounding_box,
                                         .has_figure = true,
                                         .success = "survives"};
