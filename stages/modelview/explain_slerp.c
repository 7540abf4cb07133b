// Words and marks for the two ways from one orientation to another. Whichever
// ran, both trails are drawn.
#include "modelview/explain.h"
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

enum { LINES = 40, LINES_PER_DOT = 4 };

typedef struct {
  PwRole role;
  const char *name;
  PwVec3 points[LINES + 1]; // where the object's tip goes
  float speeds[LINES];      // in degrees for each unit of t
  float degrees;            // turned in all
} Trail;

static PwMat4 matrix_at(const PwStep *step, PwTransformType type, float t) {
  PwTransform turn = {.type = type,
                      .vector = pw_get_vec3(step, "from"),
                      .to = pw_get_vec3(step, "to"),
                      .order = pw_get_order(step),
                      .t = t};
  return pw_interpolate_turn(&pw_modelview_kit, &turn, NULL, NULL);
}

// The entries of two rotations that are θ apart differ by √8 sin θ/2 in all.
static float degrees_between(PwMat4 a, PwMat4 b) {
  double squares = 0;
  for (int i = 0; i < 9; i++)
    squares += pow((double)a.m[i / 3][i % 3] - b.m[i / 3][i % 3], 2);
  return (float)(2 * asin(fmin(sqrt(squares / 8), 1)) * 180 / PW_PI);
}

static Trail trail_of(const PwStep *step, PwTransformType type) {
  Trail trail = {.role = type == PW_SLERP ? PW_ROLE_THIRD : PW_ROLE_FIRST,
                 .name = type == PW_SLERP ? "slerp" : "Euler"};
  PwMat4 previous = pw_identity();
  for (int i = 0; i <= LINES; i++) {
    PwMat4 matrix = matrix_at(step, type, (float)i / LINES);
    trail.points[i] = pw_transform_point(&matrix, pw_get_vec3(step, "tip"));
    if (i > 0) {
      trail.speeds[i - 1] = degrees_between(previous, matrix) * LINES;
      trail.degrees += trail.speeds[i - 1] / LINES;
    }
    previous = matrix;
  }
  return trail;
}

static void sketch_trails(PwSketch sketch, const Trail trails[2], PwVec3 now) {
  for (const Trail *trail = trails; trail < trails + 2; trail++) {
    pw_sketch_path(sketch, PW_MARK_CURVE, trail->role, trail->points, LINES + 1,
                   trail->name);
    for (int i = LINES_PER_DOT;
         i < LINES && sketch.pen.space == PW_SPACE_DIAGRAM; i += LINES_PER_DOT)
      pw_sketch_point(sketch, PW_MARK_DOT, trail->role, trail->points[i], NULL);
  }
  pw_sketch_segment(sketch, PW_MARK_CURVE, PW_ROLE_INPUT, pw_grey(0), now,
                    NULL);
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_INPUT, trails->points[0],
                  "from");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_INPUT, trails->points[LINES],
                  "to");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_CURRENT, now, NULL);
}

static void plot_speeds(PwExplanation *out, const Trail trails[2], float t) {
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  float fastest = 1;
  for (const Trail *trail = trails; trail < trails + 2; trail++) {
    pw_mark(pen, PW_MARK_CURVE, trail->role, trail->name);
    for (int i = 0; i < LINES; i++) {
      pw_mark_through(pen, pw_xy(((float)i + 0.5F) / LINES, trail->speeds[i]));
      fastest = pw_max(fastest, trail->speeds[i]);
    }
  }
  float top = 50 * ceilf(fastest / 42);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(t, 0), pw_xy(t, top),
                  NULL);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(1, top),
                  "t|Degrees turned per unit of t|Speed");
}

static void compare_trails(const PwStep *step, PwExplanation *out,
                           PwTransformType type) {
  const Trail trails[2] = {trail_of(step, PW_SLERP),
                           trail_of(step, PW_MIX_ANGLES)};
  float t = pw_get_number(step, "t");
  PwMat4 matrix = matrix_at(step, type, t);
  PwVec3 now = pw_transform_point(&matrix, pw_get_vec3(step, "tip"));
  float reach = pw_length(now);
  for (int i = 0; i < 2; i++)
    pw_formula(out, "%s turns %.0f° in all", trails[i].name, trails[i].degrees)
        ->role = trails[i].role;
  sketch_trails(pw_mark_pose(step, out, matrix), trails, now);
  PwSketch ball = pw_sketch_ball(out, "The two trails of its tip",
                                 1.12F * reach, pw_grey(0));
  pw_mark_circle(ball.pen, PW_ROLE_GUIDE, (PwVec2){0, 0}, reach);
  pw_sketch_arc(ball, PW_ROLE_GUIDE, (PwVec3){reach, 0, 0}, (PwVec3){0, 1, 0},
                360, NULL);
  sketch_trails(ball, trails, now);
  plot_speeds(out, trails, t);
}

static void explain_slerp(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Slerp to t = {t}");
  pw_say(out, "Along the great circle between the quaternions p and q, {name} "
              "turns about one axis at a steady speed, by the shortest way.");
  if (pw_get_vec2(step, "weights").y < 0)
    pw_say(out, " Here that way leads to -q, which is the same orientation.");
  pw_formula(out, "p = {p}");
  pw_formula(out, "q = {q}");
  pw_formula(out, "Ω = acos |p·q| = {omega}°");
  pw_formula(out, "a = sin (1 - t)Ω / sin Ω = {weights.0}");
  pw_formula(out, "b = %ssin tΩ / sin Ω = {weights.1}",
             pw_get_vec2(step, "weights").y < 0 ? "-" : "");
  pw_formula(out, "a p + b q = {result}")->role = PW_ROLE_CURRENT;
  compare_trails(step, out, PW_SLERP);
}

static void explain_mix_angles(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Mix Euler angles to t = {t}");
  pw_say(out, "Each angle changes steadily on its own. Together they take "
              "{name} to the same end as slerp does, but seldom by the "
              "shortest way or at a steady speed.");
  pw_formula(out, "from = {from}");
  pw_formula(out, "to = {to}");
  pw_formula(out, "(1 - t) from + t to = {angles}")->role = PW_ROLE_CURRENT;
  compare_trails(step, out, PW_MIX_ANGLES);
}

const PwStepKind pw_step_slerp = {
    .name = "slerp", .explain = explain_slerp, .has_figure = true};
const PwStepKind pw_step_mix_angles = {
    .name = "mix-angles", .explain = explain_mix_angles, .has_figure = true};
