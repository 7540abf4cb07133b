// Words and marks for deforming one vertex.
#include "modelview/explain.h"
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

// A square bar that reaches out as far as the vertex, as its four long edges.
enum { SLICES = 24, CAGE_POINTS = 4 * (SLICES + 1) };

typedef struct {
  PwVec3 before[CAGE_POINTS], after[CAGE_POINTS];
} Cage;

static char axis_name(const PwStep *step, const char *name) {
  return "xyz"[pw_longest_axis(pw_get_vec3(step, name))];
}

static Cage cage_for(const PwDeformation *deformation, PwVec3 vertex) {
  PwVec3 axis = deformation->along;
  float height = pw_dot(vertex, axis);
  float low = pw_min(height, deformation->from);
  float high = pw_max(height, deformation->to);
  PwVec3 across = pw_along(vertex, axis, -height);
  float half = pw_max(fabsf(pw_component(across, pw_longest_axis(across))),
                      (high - low) / 20);
  PwVec3 a = pw_scale(pw_perpendicular(axis), half);
  PwVec3 b = pw_cross(axis, a);
  const PwVec3 corners[4] = {pw_add(a, b), pw_sub(a, b),
                             pw_negate(pw_add(a, b)), pw_sub(b, a)};
  Cage cage;
  for (int i = 0; i < CAGE_POINTS; i++) {
    PwMeshPoint point = {
        .position =
            pw_along(corners[i / (SLICES + 1)], axis,
                     pw_mix(low, high, i % (SLICES + 1) / (double)SLICES))};
    cage.before[i] = point.position;
    cage.after[i] = pw_deform(deformation, point, NULL).position;
  }
  return cage;
}

static void sketch_bar(PwSketch sketch, PwRole role, const PwVec3 *points,
                       int slices_per_ring) {
  for (int edge = 0; edge < 4; edge++) {
    const PwVec3 *own = &points[edge * (SLICES + 1)];
    const PwVec3 *next = &points[(edge + 1) % 4 * (SLICES + 1)];
    pw_sketch_path(sketch, PW_MARK_CURVE, role, own, SLICES + 1, NULL);
    for (int i = 0; i <= SLICES; i += slices_per_ring)
      pw_sketch_segment(sketch, PW_MARK_CURVE, role, own[i], next[i], NULL);
  }
}

static void sketch_move(const PwStep *step, PwSketch sketch) {
  PwVec3 before = pw_get_vec3(step, "position_before");
  PwVec3 after = pw_get_vec3(step, "position");
  pw_sketch_segment(sketch, PW_MARK_ARROW, PW_ROLE_CURRENT, before, after,
                    NULL);
  pw_sketch_direction(sketch, PW_ROLE_OUTPUT, after,
                      pw_get_vec3(step, "normal"), "normal");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_INPUT, before, "before");
  pw_sketch_point(sketch, PW_MARK_POINT, PW_ROLE_CURRENT, after, "after");
}

static void show_move(const PwStep *step, PwExplanation *out) {
  pw_formula(out, "before = {position_before}")->role = PW_ROLE_INPUT;
  pw_formula(out, "after  = {position}")->role = PW_ROLE_CURRENT;
  if (!pw_is_zero(pw_get_vec3(step, "normal")))
    pw_formula(out, "normal = {normal}")->role = PW_ROLE_OUTPUT;
  sketch_move(step, pw_sketch_object(out));
}

static void show_deformation(const PwStep *step, PwExplanation *out,
                             PwDeformationType type) {
  PwDeformation deformation = {
      .type = type,
      .along = pw_get_vec3(step, "along"),
      .towards = type == PW_BEND ? pw_get_vec3(step, "towards") : pw_grey(0),
      .from = pw_get_number(step, "from"),
      .to = pw_get_number(step, "to"),
      .amount = pw_get_number(step, "amount")};
  Cage cage = cage_for(&deformation, pw_get_vec3(step, "position_before"));
  PwVec3 both[2 * CAGE_POINTS];
  for (int i = 0; i < CAGE_POINTS; i++) {
    both[i] = cage.before[i];
    both[CAGE_POINTS + i] = cage.after[i];
  }
  PwSketch diagram = pw_sketch_diagram(out, "What it does to a square bar",
                                       both, 2 * CAGE_POINTS, pw_grey(0));
  sketch_bar(diagram, PW_ROLE_GUIDE, cage.before, SLICES);
  sketch_bar(diagram, PW_ROLE_THIRD, cage.after, SLICES / 4);
  sketch_move(step, diagram);
  show_move(step, out);
}

static void say_share(const PwStep *step, PwExplanation *out) {
  pw_say(out, "The vertex is s = {share} of the way from %c = {from} to {to}, ",
         axis_name(step, "along"));
}

static void explain_taper(const PwStep *step, PwExplanation *out) {
  out->statements = "float r =|float lean =|PwMeshPoint out =";
  pw_title(out, "Taper corner {corner}");
  say_share(step, out);
  pw_say(out, "so its distance from the axis is multiplied by {r}. The normal "
              "leans to suit the sloping sides.");
  pw_formula(out, "r = (1 - s) + s × {amount} = {r}");
  show_deformation(step, out, PW_TAPER);
}

static void explain_twist(const PwStep *step, PwExplanation *out) {
  out->statements = "PwMat4 turn =...";
  pw_title(out, "Twist corner {corner}");
  say_share(step, out);
  pw_say(out,
         "so it turns {degrees}° about the axis. The normal turns too, and "
         "tilts where the slices slide past each other.");
  pw_formula(out, "θ = s × {amount}° = {degrees}°");
  show_deformation(step, out, PW_TWIST);
}

static void explain_bend(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 spine =|PwMeshPoint out =";
  pw_title(out, "Bend corner {corner}");
  say_share(step, out);
  pw_say(out, "so its slice rides {degrees}° round a circle towards %c.",
         axis_name(step, "towards"));
  if (pw_get_number(step, "fibre") < 0)
    pw_say(out, " It lies past the circle's centre, where the surface folds.");
  pw_formula(out, "θ = s × {amount}° = {degrees}°");
  pw_formula(out, "slice's centre = {spine}");
  pw_formula(out, "lengths here × (1 - k d) = {fibre}");
  show_deformation(step, out, PW_BEND);
}

static void explain_stretch(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Scale corner {corner}");
  pw_say(out, "The vertex's coordinates are multiplied by {factors} and its "
              "normal's are divided by them, the same all over the object.");
  show_move(step, out);
}

const PwStepKind pw_step_taper = {.name = "taper",
                                  .explain = explain_taper,
                                  .is_detail = true,
                                  .has_figure = true};
const PwStepKind pw_step_twist = {.name = "twist",
                                  .explain = explain_twist,
                                  .is_detail = true,
                                  .has_figure = true};
const PwStepKind pw_step_bend = {.name = "bend",
                                 .explain = explain_bend,
                                 .is_detail = true,
                                 .has_figure = true};
const PwStepKind pw_step_stretch = {
    .name = "stretch", .explain = explain_stretch, .is_detail = true};
