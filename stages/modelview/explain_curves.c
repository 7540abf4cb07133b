// Words and marks for Bézier curves and surfaces of revolution.
#include "modelview/explain.h"
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"
#include "modelview/modelview.h"

enum { LINES = 32 };

static void sketch_curve(PwSketch sketch, PwRole role, const PwVec3 *controls,
                         int degree) {
  PwVec3 points[LINES + 1];
  for (int i = 0; i <= LINES; i++)
    points[i] =
        pw_de_casteljau(controls, degree, (float)i / LINES, NULL).position;
  pw_sketch_path(sketch, PW_MARK_CURVE, role, points, LINES + 1, NULL);
}

static PwRole role_of_level(int level, int degree) {
  return level == degree ? PW_ROLE_CURRENT : PW_ROLE_FIRST + (level - 1) % 3;
}

static void sketch_levels(const PwStep *step, PwSketch sketch,
                          const PwVec3 *controls) {
  int degree = pw_get_int(step, "degree");
  pw_sketch_path(sketch, PW_MARK_CURVE, PW_ROLE_INPUT, controls, degree + 1,
                 NULL);
  for (int i = 0; i <= degree; i++)
    pw_sketch_point(sketch, PW_MARK_DOT, PW_ROLE_INPUT, controls[i],
                    pw_text("P%d", i).text);
  for (int level = 1, first = 0; level <= pw_get_int(step, "level"); level++) {
    PwVec3 row[PW_MAX_DEGREE];
    int count = degree + 1 - level;
    PwRole role = role_of_level(level, degree);
    pw_get_rows(pw_get(step, "points"), first, count, row);
    pw_sketch_path(sketch, PW_MARK_CURVE, role, row, count, NULL);
    for (int i = 0; i < count; i++)
      pw_sketch_point(sketch, count == 1 ? PW_MARK_POINT : PW_MARK_DOT, role,
                      row[i], NULL);
    first += count;
  }
}

static void explain_curve_level(const PwStep *step, PwExplanation *out) {
  const PwValue *points = pw_get(step, "points");
  int degree = pw_get_int(step, "degree");
  int level = pw_get_int(step, "level");
  int count = degree + 1 - level;
  out->statements = "points[count++] =";
  pw_title(out, "De Casteljau, level {level} of {degree}");
  if (count > 1)
    pw_say(out,
           "Going t = {t} of the way along each of the %d sides gives %d new "
           "points, which is one fewer than before.",
           count, count);
  else
    pw_say(out, "One side is left, and it touches the curve. The point t = {t} "
                "of the way along it is on the curve.");
  pw_formula(out, "new = (1 - t) × one end + t × the other");
  for (int i = points->rows - count; i < points->rows; i++)
    pw_formula(out, "%s", pw_vec3_text(pw_xyz(pw_row_point(points, i))).text)
        ->role = role_of_level(level, degree);

  PwVec3 controls[PW_MAX_DEGREE + 1];
  pw_get_rows(pw_get(step, "controls"), 0, degree + 1, controls);
  PwSketch diagram =
      pw_sketch_diagram(out, "The control polygon and its levels|Levels",
                        controls, degree + 1, pw_grey(0));
  sketch_curve(diagram, PW_ROLE_GUIDE, controls, degree);
  sketch_levels(step, diagram, controls);
  sketch_levels(step, pw_sketch_object(out), controls);
}

// The box round everything that the profile sweeps.
static PwBox swept_box(const PwValue *controls) {
  PwBox box = pw_box_empty();
  for (int i = 0; i < controls->rows; i++) {
    PwVec4 p = pw_row_point(controls, i);
    box = pw_box_union(box, (PwBox){{-p.x, p.y, -p.x}, {p.x, p.y, p.x}});
  }
  return box;
}

// A span at every eighth of a turn, to suggest the surface.
static void sketch_meridians(PwSketch sketch, const PwVec3 *span, int degree) {
  for (int i = 1; i < 8; i++) {
    sketch.placement =
        pw_multiply(sketch.placement, pw_rotation((PwVec3){0, 1, 0}, 45));
    sketch_curve(sketch, PW_ROLE_GUIDE, span, degree);
  }
}

static void sketch_sweep(const PwStep *step, PwSketch sketch, PwBox box) {
  const PwValue *controls = pw_get(step, "controls");
  const PwVec3 up = {0, 1, 0};
  int degree = pw_get_int(step, "degree");
  PwVec3 start = pw_get_vec3(step, "on_profile");
  PwVec3 position = pw_get_vec3(step, "position");
  const PwVec3 spokes[3] = {start, {0, start.y, 0}, position};
  pw_sketch_segment(sketch, PW_MARK_CURVE, PW_ROLE_GUIDE,
                    pw_scale(up, box.low.y), pw_scale(up, box.high.y), NULL);
  for (int first = 0; first + degree < controls->rows; first += degree) {
    PwVec3 span[PW_MAX_DEGREE + 1];
    pw_get_rows(controls, first, degree + 1, span);
    if (sketch.pen.space == PW_SPACE_DIAGRAM)
      sketch_meridians(sketch, span, degree);
    sketch_curve(sketch, PW_ROLE_THIRD, span, degree);
  }
  pw_sketch_arc(sketch, PW_ROLE_INPUT, start, up, 360, NULL);
  pw_sketch_path(sketch, PW_MARK_CURVE, PW_ROLE_GUIDE, spokes, 3, NULL);
  pw_sketch_arc(sketch, PW_ROLE_CURRENT, start, up,
                pw_get_number(step, "degrees"), "θ");
  pw_sketch_direction(sketch, PW_ROLE_OUTPUT, position,
                      pw_get_vec3(step, "normal"), "normal");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_THIRD, start, "(r, y)");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_CURRENT, position, NULL);
}

static void explain_revolve(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 position =...";
  pw_title(out, "Revolve the profile to {corner}");
  pw_say(out, "The profile's point at radius {on_profile.0} and height "
              "{on_profile.1} swings θ = {degrees}° round the y axis, and its "
              "normal swings with it.");
  pw_formula(out, "(r, y) = ({on_profile.0}, {on_profile.1})")->role =
      PW_ROLE_THIRD;
  pw_formula(out, "(r cos θ, y, -r sin θ) = {position}")->role =
      PW_ROLE_CURRENT;
  pw_formula(out, "profile's normal = ({outwards.0}, {outwards.1})");
  pw_formula(out, "normal = {normal}")->role = PW_ROLE_OUTPUT;

  PwBox box = swept_box(pw_get(step, "controls"));
  PwVec3 corners[8];
  for (int i = 0; i < 8; i++)
    corners[i] = pw_box_corner(box, i);
  sketch_sweep(step, pw_sketch_object(out), box);
  sketch_sweep(step,
               pw_sketch_diagram(out, "The profile and its axis", corners, 8,
                                 (PwVec3){0, 0.35F, 1}),
               box);
}

const PwStepKind pw_step_curve_level = {.name = "curve-level",
                                        .explain = explain_curve_level,
                                        .is_detail = true,
                                        .has_figure = true};
const PwStepKind pw_step_revolve = {.name = "revolve",
                                    .explain = explain_revolve,
                                    .is_detail = true,
                                    .has_figure = true};
