// Words and marks for a mirror, and for a turn about one axis.
#include "modelview/explain.h"
#include "modelview/modelview.h"
#include "modelview/orientation_steps.h"

static void sketch_mirror(PwSketch sketch, PwVec3 n, PwVec3 p, PwVec3 image) {
  float reach = pw_length(p);
  PwVec3 a = pw_scale(pw_perpendicular(n), reach);
  PwVec3 b = pw_cross(n, a);
  const PwVec3 glass[4] = {pw_add(a, b), pw_sub(a, b), pw_negate(pw_add(a, b)),
                           pw_sub(b, a)};
  pw_sketch_path(sketch, PW_MARK_PLANE, PW_ROLE_THIRD, glass, 4, NULL);
  pw_sketch_direction(sketch, PW_ROLE_THIRD, pw_grey(0), n, NULL);
  pw_sketch_segment(sketch, PW_MARK_ARROW, PW_ROLE_CURRENT, p, image, NULL);
  pw_sketch_point(sketch, PW_MARK_DOT, PW_ROLE_THIRD, pw_mix3(p, image, 0.5),
                  NULL);
  pw_mark_at(sketch.pen, PW_MARK_POINT, PW_ROLE_INPUT,
             pw_transform(&sketch.placement, pw_point(p)), "p");
  pw_mark_at(sketch.pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_transform(&sketch.placement, pw_point(image)), "p'");
}

static void explain_mirror(const PwStep *step, PwExplanation *out) {
  PwMat4 matrix = pw_get_matrix(step, "matrix");
  PwVec3 n = pw_get_vec3(step, "n");
  PwVec3 p = pw_get_vec3(step, "tip");
  PwVec3 image = pw_transform_point(&matrix, p);
  out->statements = "matrix.m[row][column] -=...";
  pw_title(out, "Set up the mirror");
  pw_say(out, "Each point p of {name} will cross the mirror along its normal "
              "n, and end as far behind it as it began in front.");
  pw_formula(out, "n = {n}")->role = PW_ROLE_THIRD;
  pw_formula(out, "p = {tip}")->role = PW_ROLE_INPUT;
  pw_formula(out, "n·p = %s", pw_number_text(pw_dot(n, p)).text);
  pw_formula(out, "p' = p - 2 (n·p) n = %s", pw_vec3_text(image).text)->role =
      PW_ROLE_CURRENT;
  pw_matrix_formula(out, "I - 2 n transpose(n)", matrix, 3);
  sketch_mirror(pw_mark_pose(step, out, pw_identity()), n, p, image);
}

// A point as far out as the object's tip, and on its side of the unit axis,
// with a clear part both along the axis and across it.
static PwVec3 moving_point(const PwStep *step, PwVec3 n) {
  PwVec3 tip = pw_get_vec3(step, "tip");
  float reach = pw_length(tip);
  PwVec3 across = pw_along(tip, n, -pw_dot(n, tip));
  across = pw_length(across) > 0.01F * reach ? pw_normalize(across)
                                             : pw_perpendicular(n);
  return pw_along(pw_scale(across, 0.8F * reach), n, 0.6F * reach);
}

// Seen from beside the turn and somewhat above it, so that no part hides
// another.
static PwSketch turn_diagram(PwExplanation *out, const char *title, PwVec3 n,
                             PwVec3 v) {
  PwVec3 across = pw_normalize(pw_along(v, n, -pw_dot(n, v)));
  PwVec3 viewer =
      pw_blend(across, pw_cross(n, across), n, (PwVec3){0.8F, -0.6F, 0.65F});
  enum { ROUND = 12 };
  PwVec3 extent[ROUND + 2] = {[ROUND] = pw_scale(n, -0.2F * pw_length(v)),
                              pw_scale(n, 1.3F * pw_length(v))};
  for (int i = 0; i < ROUND; i++) {
    PwMat4 turn = pw_rotation(n, 360 * (float)i / ROUND);
    extent[i] = pw_transform_point(&turn, v);
  }
  return pw_sketch_diagram(out, title, extent, ROUND + 2, viewer);
}

static void sketch_axis(PwSketch sketch, PwVec3 n, PwVec3 v) {
  PwVec3 end = pw_scale(n, 1.3F * pw_length(v));
  pw_sketch_segment(sketch, PW_MARK_ARROW, PW_ROLE_INPUT, pw_scale(end, -0.15F),
                    end, "n");
  pw_sketch_arc(sketch, PW_ROLE_GUIDE, v, n, 360, NULL);
}

// The three terms of Rodrigues' formula, which add up to the turned point.
typedef struct {
  PwVec3 n, v, along, across, beside;
  float degrees;
} Terms;

static void sketch_terms(PwSketch sketch, Terms terms) {
  PwVec3 elbow = pw_add(terms.along, terms.across);
  PwVec3 turned = pw_add(elbow, terms.beside);
  sketch_axis(sketch, terms.n, terms.v);
  pw_sketch_segment(sketch, PW_MARK_CURVE, PW_ROLE_GUIDE, terms.along, terms.v,
                    NULL);
  pw_sketch_segment(sketch, PW_MARK_CURVE, PW_ROLE_INPUT, pw_grey(0), terms.v,
                    NULL);
  pw_sketch_arc(sketch, PW_ROLE_CURRENT, terms.v, terms.n, terms.degrees, "θ");
  pw_sketch_segment(sketch, PW_MARK_ARROW, PW_ROLE_FIRST, pw_grey(0),
                    terms.along, "a");
  pw_sketch_segment(sketch, PW_MARK_ARROW, PW_ROLE_SECOND, terms.along, elbow,
                    "b");
  pw_sketch_segment(sketch, PW_MARK_ARROW, PW_ROLE_THIRD, elbow, turned, "c");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_INPUT, terms.v, "v");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_CURRENT, turned, "v'");
}

static void explain_rodrigues(const PwStep *step, PwExplanation *out) {
  PwMat4 matrix = pw_get_matrix(step, "matrix");
  Terms terms = {.n = pw_normalize(pw_get_vec3(step, "axis")),
                 .degrees = pw_get_number(step, "degrees")};
  double theta = pw_radians(terms.degrees);
  terms.v = moving_point(step, terms.n);
  terms.along = pw_scale(terms.n, pw_dot(terms.n, terms.v));
  terms.across = pw_scale(pw_sub(terms.v, terms.along), (float)cos(theta));
  terms.beside = pw_scale(pw_cross(terms.n, terms.v), (float)sin(theta));
  pw_title(out, "Rodrigues' formula");
  pw_say(out, "To turn a point v by θ = {degrees}° about the axis n, keep its "
              "part a along the axis, and swing the rest round a circle.");
  pw_formula(out, "n = %s", pw_vec3_text(terms.n).text);
  pw_formula(out, "v = %s", pw_vec3_text(terms.v).text)->role = PW_ROLE_INPUT;
  pw_formula(out, "a = (n·v) n = %s", pw_vec3_text(terms.along).text)->role =
      PW_ROLE_FIRST;
  pw_formula(out, "b = (v - a) cos θ = %s", pw_vec3_text(terms.across).text)
      ->role = PW_ROLE_SECOND;
  pw_formula(out, "c = (n × v) sin θ = %s", pw_vec3_text(terms.beside).text)
      ->role = PW_ROLE_THIRD;
  pw_formula(out, "v' = a + b + c = %s",
             pw_vec3_text(pw_transform_point(&matrix, terms.v)).text)
      ->role = PW_ROLE_CURRENT;
  sketch_terms(pw_mark_pose(step, out, pw_identity()), terms);

  sketch_terms(turn_diagram(out, "The turn, in three parts", terms.n, terms.v),
               terms);
}

static void sketch_turn(PwSketch sketch, PwVec3 n, PwVec3 p, float degrees,
                        PwVec3 turned) {
  const PwVec3 spokes[3] = {p, pw_scale(n, pw_dot(n, p)), turned};
  sketch_axis(sketch, n, p);
  pw_sketch_path(sketch, PW_MARK_CURVE, PW_ROLE_INPUT, spokes, 3, NULL);
  pw_sketch_arc(sketch, PW_ROLE_CURRENT, p, n, degrees, "θ");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_INPUT, p, "p");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_CURRENT, turned, "q p q*");
}

static void explain_quaternion(const PwStep *step, PwExplanation *out) {
  PwMat4 matrix = pw_get_matrix(step, "matrix");
  PwVec3 v = pw_get_vec3(step, "v");
  float degrees =
      2 * atan2f(pw_length(v), pw_get_number(step, "w")) * (float)(180 / PW_PI);
  PwVec3 n = pw_is_zero(v) ? (PwVec3){0, 1, 0} : pw_normalize(v);
  PwVec3 p = moving_point(step, n);
  PwVec3 turned = pw_transform_point(&matrix, p);
  pw_title(out, "From quaternion to matrix");
  pw_say(out,
         "A unit quaternion holds an axis n and half of an angle θ. This one "
         "turns {name} by %s° about %s.",
         pw_number_text(degrees).text, pw_vec3_text(n).text);
  pw_formula(out, "w = cos θ/2 = {w}");
  pw_formula(out, "(x, y, z) = n sin θ/2 = {v}");
  pw_matrix_formula(out, "what q p q* does to a point p", matrix, 3);
  sketch_turn(pw_mark_pose(step, out, matrix), n, p, degrees, turned);
  sketch_turn(turn_diagram(out, "One turn about one axis", n, p), n, p, degrees,
              turned);
}

const PwStepKind pw_step_mirror = {
    .name = "mirror", .explain = explain_mirror, .is_detail = true};
const PwStepKind pw_step_rodrigues = {.name = "rodrigues",
                                      .explain = explain_rodrigues,
                                      .is_detail = true,
                                      .has_figure = true};
const PwStepKind pw_step_quaternion = {.name = "quaternion",
                                       .explain = explain_quaternion,
                                       .is_detail = true,
                                       .has_figure = true};
