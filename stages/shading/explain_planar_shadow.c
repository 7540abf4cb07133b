// Words and marks for planar shadows.
#include "shading/explain_side_view.h"
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

static void finish_with_ground(const PwSideView *view) {
  PwBox box = pw_side_finish(view, "Seen along the receiver's plane");
  pw_mark_between(view->pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(box.low.x, 0),
                  pw_xy(box.high.x, 0), NULL);
}

static void explain_shadow_matrix(const PwStep *step, PwExplanation *out) {
  out->statements = "PwMat4 matrix;...";
  PwVec4 light = pw_get_point(step, "light");
  PwVec3 point = pw_get_vec3(step, "point");
  PwVec3 up = pw_xyz(pw_get_point(step, "plane"));
  pw_title(out, "Make the shadow matrix");
  pw_say(out, "This matrix slides any point along its ray of light until it "
              "lands in the plane of primitive {primitive}.");
  pw_formula(out, "plane n = {plane}")->role = PW_ROLE_SECOND;
  pw_formula(out, "light L = {light}")->role = PW_ROLE_FIRST;
  pw_matrix_formula(out, "M = (n·L) I - L n^T", pw_get_matrix(step, "matrix"),
                    4);
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_DIRECTION,
                  PW_ROLE_SECOND, pw_point(point), pw_point(up), "n");

  PwVec3 source = pw_ray_start(light, point, 1);
  PwSideView view = pw_side_view(out, point, up, pw_sub(point, source));
  PwVec4 top = pw_side_show(&view, source);
  pw_mark_between(view.pen, PW_MARK_CURVE, PW_ROLE_INPUT, pw_xy(top.x, 0), top,
                  pw_text("n·L = %s", pw_number_text(top.y).text).text);
  pw_mark_between(view.pen, PW_MARK_ARROW, PW_ROLE_SECOND, pw_xy(0, 0),
                  pw_xy(0, top.y / 3), "n");
  pw_side_light(&view, light, point, 1);
  finish_with_ground(&view);
}

// Whether a corner's shadow is real, and near enough to draw.
static bool lands(PwVec4 shadow, PwVec3 corner) {
  return shadow.w > 0 &&
         pw_length(pw_divide_by_w(shadow)) < 100 * (pw_length(corner) + 1e-6F);
}

static void mark_rays_from_side(const PwStep *step, PwExplanation *out) {
  const PwValue *caster = pw_get(step, "caster");
  PwVec4 light = pw_get_point(step, "light");
  PwVec4 plane = pw_get_point(step, "plane");
  PwVec3 first = pw_xyz(pw_row_point(caster, 0));
  float height = pw_dot(pw_xyz(plane), first) + plane.w;
  float length =
      height + pw_length(pw_sub(pw_xyz(pw_row_point(caster, 1)), first));
  PwSideView view =
      pw_side_view(out, pw_along(first, pw_xyz(plane), -height), pw_xyz(plane),
                   pw_negate(pw_towards(light, first)));
  for (int i = 0; i < caster->rows; i++) {
    PwVec3 corner = pw_xyz(pw_row_point(caster, i));
    PwVec4 shadow = pw_row_point(pw_get(step, "shadow"), i);
    bool landed = lands(shadow, corner);
    PwVec4 end = pw_side_show(&view, landed ? pw_divide_by_w(shadow) : corner);
    pw_mark_between(view.pen, PW_MARK_CURVE, PW_ROLE_GUIDE,
                    pw_side_show(&view, pw_ray_start(light, corner, length)),
                    end, NULL);
    if (landed)
      pw_mark_at(view.pen, PW_MARK_DOT, PW_ROLE_OUTPUT, end,
                 i == 0 ? "shadow" : NULL);
  }
  pw_mark(view.pen, PW_MARK_POLYGON, PW_ROLE_SECOND, "caster");
  for (int i = 0; i < caster->rows; i++)
    pw_mark_through(view.pen,
                    pw_side_show(&view, pw_xyz(pw_row_point(caster, i))));
  pw_side_light(&view, light, first, length);
  finish_with_ground(&view);
}

static void explain_flatten(const PwStep *step, PwExplanation *out) {
  enum { MOST_LISTED = 4 };
  out->statements = "for (int i = 0; i < count...";
  const PwValue *caster = pw_get(step, "caster");
  const PwValue *shadow = pw_get(step, "shadow");
  pw_title(out, "Flatten a %s into its shadow", pw_face_noun(caster->rows));
  pw_say(out, "The matrix takes each corner of this face of primitive "
              "{primitive} to the plane. The flat copy is then projected, "
              "clipped and filled like any polygon.");
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_OUTPUT, shadow);
  for (int i = 0; i < caster->rows; i++) {
    PwVec4 corner = pw_row_point(caster, i);
    PwVec4 flat = pw_row_point(shadow, i);
    bool landed = lands(flat, pw_xyz(corner));
    if (landed)
      pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST, corner,
                      pw_point(pw_divide_by_w(flat)), NULL);
    if (i < MOST_LISTED)
      pw_formula(out, "M %s = %s", pw_vec3_text(pw_xyz(corner)).text,
                 landed ? pw_vec3_text(pw_divide_by_w(flat)).text
                        : "out of reach")
          ->role = PW_ROLE_OUTPUT;
  }
  pw_mark_outline(pen, PW_ROLE_SECOND, caster);
  mark_rays_from_side(step, out);
}

static void explain_planar_test(const PwStep *step, PwExplanation *out) {
  if (!pw_get_flag(step, "receives")) {
    pw_title(out, "No planar shadow falls here");
    pw_say(out, "Shadows were flattened only onto the flat receivers, and this "
                "surface is not one. So the light counts, whatever is in its "
                "way.");
  } else if (pw_get_flag(step, "lit")) {
    pw_title(out, "Clear of the flattened shadows");
    pw_say(out, "None of the polygons flattened onto this plane covers the "
                "pixel, so the light counts.");
  } else {
    pw_title(out, "Under a flattened shadow");
    pw_say(out, "A flattened face of primitive {caster} covers the pixel, so "
                "this light is left out.");
    pw_mark_outline(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_ROLE_OUTPUT,
                    pw_get(step, "outline"));
  }
}

const PwStepKind pw_step_shadow_matrix = {.name = "shadow-matrix",
                                          .explain = explain_shadow_matrix,
                                          .has_figure = true};
const PwStepKind pw_step_flatten = {
    .name = "flatten", .explain = explain_flatten, .has_figure = true};
const PwStepKind pw_step_planar_test = {
    .name = "planar-shadow", .explain = explain_planar_test, .success = "lit"};
