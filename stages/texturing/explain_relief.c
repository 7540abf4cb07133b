// Words and marks for bump maps and normal maps.
#include "texturing/explain.h"
#include "texturing/steps.h"
#include "texturing/texturing.h"

static float wrapped(float coordinate, int size, int wrap) {
  return ((float)pw_wrap(pw_texel_floor(coordinate * (float)size), size, wrap) +
          0.5F) /
         (float)size;
}

static void show_map(const PwStep *step, PwExplanation *out,
                     const char *title) {
  PwImage image = pw_get(step, "map")->as.image;
  PwVec2 uv = pw_get_vec2(step, "uv");
  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(0, 0),
                              pw_xy(1, 1), title);
  pw_mark_image(out, pen, "map", (PwVec2){0, 0});
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_xy(wrapped(uv.x, image.width, pw_get_int(step, "wrap_u")),
                   wrapped(uv.y, image.height, pw_get_int(step, "wrap_v"))),
             NULL);
}

// The heights on either side of the point, which is drawn at `middle`.
static void plot_slope(const PwStep *step, PwPen pen, PwRole role, float middle,
                       const char *before, const char *after) {
  PwVec4 from = pw_xy(middle - 1, pw_get_number(step, before));
  PwVec4 to = pw_xy(middle + 1, pw_get_number(step, after));
  pw_mark_between(pen, PW_MARK_CURVE, role, from, to, NULL);
  pw_mark_at(pen, PW_MARK_DOT, role, from, before);
  pw_mark_at(pen, PW_MARK_DOT, role, to, after);
}

static void explain_bump_slopes(const PwStep *step, PwExplanation *out) {
  out->statements = "float left =...";
  pw_title(out, "Measure the bump map's slopes");
  pw_say(out,
         "The map gives a height B at each uv. Reading it a little to either "
         "side of {uv} shows how steeply it rises along u and along v.");
  pw_formula(out, "left {left}, right {right}");
  pw_formula(out, "Bu = rise / (2 × {du}) = {slopes.0}")->role = PW_ROLE_FIRST;
  pw_formula(out, "below {below}, above {above}");
  pw_formula(out, "Bv = rise / (2 × {dv}) = {slopes.1}")->role = PW_ROLE_THIRD;
  show_map(step, out,
           pw_text("The bump map: white is %s high",
                   pw_number_text(pw_get_number(step, "height")).text)
               .text);

  float height = pw_get_number(step, "height");
  PwPen pen =
      pw_begin_figure(out, PW_SPACE_PLOT, 1, pw_xy(-4, pw_min(height, 0)),
                      pw_xy(4, height == 0 ? 1 : pw_max(height, 0)),
                      "along u, and along v|The four heights");
  plot_slope(step, pen, PW_ROLE_FIRST, -2, "left", "right");
  plot_slope(step, pen, PW_ROLE_THIRD, 2, "below", "above");
}

// In the surface's own frame, with u to the right, v away and the normal up.
static PwVec3 upright(const PwStep *step, const char *name) {
  PwVec3 normal = pw_get_vec3(step, "normal");
  PwVec3 right = pw_normalize(pw_get_vec3(step, "along_u"));
  PwVec3 v = pw_normalize(pw_get_vec3(step, name));
  return (PwVec3){pw_dot(v, right), pw_dot(v, normal),
                  pw_dot(v, pw_cross(right, normal))};
}

static void mark_disc(PwPen pen, PwRole role, PwVec3 normal, float radius) {
  enum { POINTS = 32 };
  PwVec3 first = pw_perpendicular(normal);
  pw_mark(pen, PW_MARK_POLYGON, role, NULL);
  for (int i = 0; i < POINTS; i++) {
    float angle = (float)(2 * PW_PI * i / POINTS);
    pw_mark_through(pen, pw_sketch(pw_along(
                             pw_scale(first, radius * cosf(angle)),
                             pw_cross(normal, first), radius * sinf(angle))));
  }
}

static PwText tilt_text(const PwStep *step) {
  PwVec3 normal = pw_get_vec3(step, "normal");
  PwVec3 bent = pw_get_vec3(step, "bent");
  return pw_degrees_text(
      atan2f(pw_length(pw_cross(normal, bent)), pw_dot(normal, bent)));
}

static void show_tilt(const PwStep *step, PwExplanation *out,
                      const char *u_name, const char *v_name) {
  pw_formula(out, "%s = {along_u}", u_name)->role = PW_ROLE_FIRST;
  pw_formula(out, "%s = {along_v}", v_name)->role = PW_ROLE_THIRD;
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(-1.1F, -0.6F),
                              pw_xy(1.2F, 1.2F),
                              "The surface, and the tilt it is lit with");
  PwVec3 origin = pw_grey(0);
  mark_disc(pen, PW_ROLE_GUIDE, upright(step, "normal"), 1);
  mark_disc(pen, PW_ROLE_CURRENT, upright(step, "bent"), 0.45F);
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_FIRST, origin,
                 upright(step, "along_u"), u_name);
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_THIRD, origin,
                 upright(step, "along_v"), v_name);
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_SECOND, origin,
                 upright(step, "normal"), "N");
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, origin,
                 upright(step, "bent"), "N′");
}

static void explain_bump(const PwStep *step, PwExplanation *out) {
  out->statements = "float area =...";
  pw_title(out, "Tilt the normal");
  pw_say(
      out,
      "A surface with those slopes would have its normal leaning %s downhill. "
      "The point stays where it is, but is lit with that normal, N′.",
      tilt_text(step).text);
  show_tilt(step, out, "Pu", "Pv");
  pw_formula(out, "D = (Bu N×Pv − Bv N×Pu) / |Pu×Pv|");
  pw_formula(out, "  = {tilt}");
  pw_formula(out, "N′ = unit(N + D)");
  pw_formula(out, "   = {bent}")->role = PW_ROLE_CURRENT;
}

static void explain_normal_texel(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 texel =...";
  pw_title(out, "Read the normal map");
  pw_say(out, "The texel at {uv} is a direction, not a colour. Red is its part "
              "along u, green along v, and blue straight out of the surface.");
  pw_color_formula(out, "texel", "texel = {texel}");
  pw_formula(out, "2 × texel − 1%s",
             pw_get_number(step, "strength") == 1 ? "" : ", tilt × {strength}");
  pw_formula(out, "= {local}")->role = PW_ROLE_CURRENT;
  show_map(step, out, "The normal map");
}

static void explain_normal_map(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 tangent =...";
  pw_title(out, "Turn it to fit the surface");
  pw_say(out,
         "The tangent T runs along u, and B along v. With N they carry the "
         "stored direction on to the surface, where it leans %s. The point is "
         "lit with it.",
         tilt_text(step).text);
  show_tilt(step, out, "T", "B");
  pw_formula(out, "stored = {local}");
  pw_formula(out, "N′ = unit(x T + y B + z N)");
  pw_formula(out, "   = {bent}")->role = PW_ROLE_CURRENT;
}

const PwStepKind pw_step_bump_slopes = {
    .name = "bump-slopes", .explain = explain_bump_slopes, .has_figure = true};
const PwStepKind pw_step_bump = {
    .name = "bump", .explain = explain_bump, .has_figure = true};
const PwStepKind pw_step_normal_texel = {.name = "normal-texel",
                                         .explain = explain_normal_texel,
                                         .has_figure = true};
const PwStepKind pw_step_normal_map = {
    .name = "normal-map", .explain = explain_normal_map, .has_figure = true};
