// Words and marks for environment maps.
#include "texturing/environment.h"
#include "texturing/explain.h"
#include "texturing/steps.h"

static void explain_mirror_direction(const PwStep *step, PwExplanation *out) {
  float cosine = pw_clamp(
      pw_dot(pw_get_vec3(step, "normal"), pw_get_vec3(step, "to_eye")), -1, 1);
  float sine = sqrtf(1 - cosine * cosine);
  pw_title(out, "Find the mirror direction");
  pw_say(out,
         "The eye is %s from the normal, so it sees what lies along R, as far "
         "on the other side. No ray is traced: R is looked up in a picture.",
         pw_degrees_text(acosf(cosine)).text);
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  pw_formula(out, "V = {to_eye}")->role = PW_ROLE_THIRD;
  pw_formula(out, "R = 2 (N·V) N − V");
  pw_formula(out, "  = {direction}")->role = PW_ROLE_CURRENT;

  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(-1.25F, -0.35F),
                              pw_xy(1.25F, 1.25F), "In the plane of N and V");
  PwVec4 origin = pw_xy(0, 0);
  pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_INPUT, pw_xy(-1, -0.2F),
                  pw_xy(1, 0), "the surface");
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_SECOND, origin, pw_xy(0, 1), "N");
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_THIRD, origin,
                  pw_xy(-sine, cosine), "V");
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, origin,
                  pw_xy(sine, cosine), "R");
}

static void explain_sphere_map(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec2 uv = pw_sphere_map_uv(r)|PwVec3 seen =";
  pw_title(out, "Look R up in the sphere map");
  pw_say(out, "The map is a photograph of a mirror ball, which reflects along "
              "R at {uv}. It was taken from the camera, so these surroundings "
              "turn when the camera does.");
  pw_formula(out, "R = {direction}");
  pw_formula(out, "n = unit(R + (0, 0, 1))");
  pw_formula(out, "uv = (1 + n.xy) / 2");
  pw_formula(out, "   = {uv}")->role = PW_ROLE_CURRENT;
  pw_color_formula(out, "seen", "seen = {seen}");
  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(0, 0),
                              pw_xy(1, 1), "The sphere map");
  pw_mark_image(out, pen, "map", (PwVec2){0, 0});
  pw_mark_circle(pen, PW_ROLE_INPUT, (PwVec2){0.5F, 0.5F}, 0.5F);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_get_point(step, "uv"),
             "R");
}

static void mark_unfolded_cube(const PwStep *step, PwExplanation *out) {
  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(0, 0),
                              pw_xy(4, 3), "The cube unfolded, from inside");
  for (int face = 0; face < PW_CUBE_FACES; face++) {
    PwVec2 corner = {(float)pw_cube_cross[face].x,
                     (float)pw_cube_cross[face].y};
    pw_mark_image(out, pen, pw_text("face_%d", face).text, corner);
    pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE,
                                  pw_xy(corner.x, corner.y + 0.76F),
                                  pw_xy(corner.x + 0.32F, corner.y + 1),
                                  pw_cube_map_sides[face].name),
                  pw_grey(1));
  }
  PwPixel place = pw_cube_cross[pw_get_int(step, "face")];
  PwVec2 uv = pw_get_vec2(step, "uv");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_CURRENT, NULL);
  for (int i = 0; i <= 4; i++)
    pw_mark_through(pen, pw_xy((float)(place.x + (i == 1 || i == 2)),
                               (float)(place.y + (i == 2 || i == 3))));
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_xy((float)place.x + uv.x, (float)place.y + uv.y), "R");
}

static void explain_cube_map(const PwStep *step, PwExplanation *out) {
  const PwCubeSide *side = &pw_cube_map_sides[pw_get_int(step, "face")];
  PwVec3 r = pw_get_vec3(step, "direction");
  PwText largest = pw_number_text(pw_dot(r, side->out));
  out->statements = "int face =...";
  pw_title(out, "Look R up on the %s face", side->name);
  pw_say(out,
         "In world space R points most along %s, so it leaves the cube through "
         "that face, at {uv}.",
         side->name);
  pw_formula(out, "R = {direction}");
  pw_formula(out, "u = (1 %s / %s) / 2 = {uv.0}",
             pw_term_text(pw_dot(r, side->right)).text, largest.text)
      ->role = PW_ROLE_CURRENT;
  pw_formula(out, "v = (1 %s / %s) / 2 = {uv.1}",
             pw_term_text(pw_dot(r, side->up)).text, largest.text)
      ->role = PW_ROLE_CURRENT;
  pw_color_formula(out, "seen", "seen = {seen}");
  mark_unfolded_cube(step, out);
}

static void explain_environment(const PwStep *step, PwExplanation *out) {
  static const char *const names[] = {"seen", "share", "own", "color"};
  static const char *const labels[] = {"seen along R", "× mirrored",
                                       "+ its own", "= colour"};
  pw_title(out, "Add the reflection");
  pw_say(out, "What the surface mirrors goes on top of its own colour, which "
              "gives {color}.");
  pw_color_formula(out, "seen", "  {seen} seen");
  pw_color_formula(out, "share", "× {share} mirrored");
  pw_color_formula(out, "own", "+ {own:c} own");
  pw_color_formula(out, "color", "= {color}");
  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(0, -5),
                              pw_xy(4, 1), "The colours");
  for (int i = 0; i < 4; i++) {
    float top = 0.4F - 1.25F * (float)i;
    pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE,
                                  pw_xy(0, top - 1), pw_xy(4, top), labels[i]),
                  pw_get_vec3(step, names[i]));
  }
}

const PwStepKind pw_step_mirror_direction = {.name = "mirror-direction",
                                             .explain =
                                                 explain_mirror_direction,
                                             .has_figure = true};
const PwStepKind pw_step_sphere_map = {
    .name = "sphere-map", .explain = explain_sphere_map, .has_figure = true};
const PwStepKind pw_step_cube_map = {
    .name = "cube-map", .explain = explain_cube_map, .has_figure = true};
const PwStepKind pw_step_environment = {
    .name = "environment", .explain = explain_environment, .has_figure = true};
