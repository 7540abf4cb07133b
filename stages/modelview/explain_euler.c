// Words and marks for Euler angles: the gimbals, and their locking.
#include "modelview/explain.h"
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

// The gimbals after `last_turn`. Ring 0 is the innermost, and ring 2 pivots on
// the fixed frame.
typedef struct {
  PwEulerOrder order;
  PwVec3 angles, tip;
  int last_turn;
} Gimbals;

static Gimbals gimbals_of(const PwStep *step, int last_turn) {
  return (Gimbals){pw_get_order(step), pw_get_vec3(step, "angles"),
                   pw_get_vec3(step, "tip"), last_turn};
}

static char axis_name(const Gimbals *gimbals, int ring) {
  return "xyz"[gimbals->order.axes[ring]];
}

static float angle_of(const Gimbals *gimbals, int ring) {
  return pw_component(gimbals->angles, gimbals->order.axes[ring]);
}

static PwVec3 axis_of(const Gimbals *gimbals, int ring) {
  PwMat4 identity = pw_identity();
  return pw_column(&identity, gimbals->order.axes[ring]);
}

// A ring makes its own turn, and is carried by the later ones.
static PwMat4 ring_matrix(const Gimbals *gimbals, int ring) {
  PwMat4 matrix = pw_identity();
  for (int turn = ring; turn <= gimbals->last_turn; turn++)
    matrix = pw_multiply(
        pw_rotation(axis_of(gimbals, turn), angle_of(gimbals, turn)), matrix);
  return matrix;
}

// Each ring passes through its own pivots and those of the ring inside it.
static void sketch_ring(PwSketch sketch, const Gimbals *gimbals, int ring) {
  const float gap = 0.22F;
  float reach = pw_length(gimbals->tip);
  PwRole role = PW_ROLE_FIRST + gimbals->order.axes[ring];
  PwVec3 axis = axis_of(gimbals, ring);
  PwVec3 pivot = pw_scale(axis, reach * (1.05F + gap * (float)ring));
  PwVec3 pin = pw_along(pivot, axis, gap * reach);
  PwVec3 normal = pw_cross(axis, axis_of(gimbals, ring == 0 ? 2 : ring - 1));
  sketch.placement = pw_multiply(sketch.placement, ring_matrix(gimbals, ring));
  pw_sketch_arc(sketch, role, pivot, normal, 360, NULL);
  pw_sketch_segment(sketch, PW_MARK_CURVE, role, pivot, pin, NULL);
  pw_sketch_segment(sketch, PW_MARK_CURVE, role, pw_negate(pivot),
                    pw_negate(pin), NULL);
  pw_sketch_point(sketch, PW_MARK_DOT, role, pw_negate(pin), NULL);
  pw_sketch_point(sketch, PW_MARK_DOT, role, pin,
                  pw_text("%c", axis_name(gimbals, ring)).text);
}

// `role` is that of the last turn's axis.
static void mark_gimbals(const PwStep *step, PwExplanation *out,
                         const Gimbals *gimbals, PwRole role,
                         const char *title) {
  float reach = pw_length(gimbals->tip);
  PwMat4 matrix = pw_get_matrix(step, "matrix");
  PwVec3 end = pw_scale(axis_of(gimbals, gimbals->last_turn), 1.95F * reach);
  const PwSketch sketches[2] = {
      pw_mark_pose(step, out, matrix),
      pw_sketch_ball(out, title, 1.85F * reach, (PwVec3){1, 0.6F, 0.75F})};
  for (int i = 0; i < 2; i++) {
    pw_sketch_segment(sketches[i], PW_MARK_CURVE, role, pw_negate(end), end,
                      NULL);
    for (int ring = 0; ring < 3; ring++)
      sketch_ring(sketches[i], gimbals, ring);
  }
  pw_sketch_segment(sketches[1], PW_MARK_ARROW, PW_ROLE_CURRENT, pw_grey(0),
                    pw_transform_point(&matrix, gimbals->tip), NULL);
}

static void explain_euler_turn(const PwStep *step, PwExplanation *out) {
  static const char *const sentences[3] = {
      "The inner gimbal turns {name} by {degrees}° about the %c axis.",
      "The middle gimbal turns by {degrees}° about the fixed %c axis, and "
      "carries the inner one and its axis with it.",
      "The outer gimbal turns by {degrees}° about the fixed %c axis, and "
      "carries both the others with it."};
  int turn = pw_get_int(step, "turn");
  Gimbals gimbals = gimbals_of(step, turn);
  out->statements = "PwMat4 rotation =...";
  pw_title(out, "Euler angle %d of 3: about %c", turn + 1,
           axis_name(&gimbals, turn));
  pw_say(out, sentences[turn], axis_name(&gimbals, turn));
  PwText product = {""};
  for (int ring = turn; ring >= 0; ring--)
    product = pw_text("%s%sR%c", product.text, ring < turn ? " × " : "",
                      axis_name(&gimbals, ring));
  for (int ring = 0; ring <= turn; ring++)
    pw_formula(out, "R%c turns by %s°", axis_name(&gimbals, ring),
               pw_number_text(angle_of(&gimbals, ring)).text)
        ->role = PW_ROLE_FIRST + gimbals.order.axes[ring];
  pw_matrix_formula(out, product.text, pw_get_matrix(step, "matrix"), 3);
  mark_gimbals(step, out, &gimbals, PW_ROLE_GUIDE, "The gimbals");
}

static void explain_gimbal_lock(const PwStep *step, PwExplanation *out) {
  Gimbals gimbals = gimbals_of(step, 2);
  bool same_way = pw_get_number(step, "alignment") > 0;
  char first = axis_name(&gimbals, 0);
  char last = axis_name(&gimbals, 2);
  float inner = angle_of(&gimbals, 0);
  float outer = angle_of(&gimbals, 2);
  out->statements = "PwVec3 first_axis =...";
  pw_title(out, "Gimbal lock");
  pw_say(out,
         "The turn about %c has laid the inner gimbal's axis on the outer "
         "one's. The %c and %c angles now do the same job, so {name} has only "
         "two ways left to turn.",
         axis_name(&gimbals, 1), first, last);
  pw_formula(out, "inner axis · outer axis = {alignment}")->role =
      PW_ROLE_REJECTED;
  pw_formula(out, "all that counts is %c %c %c = %s°", last,
             same_way ? '+' : '-', first,
             pw_number_text(same_way ? outer + inner : outer - inner).text);
  mark_gimbals(
      step, out, &gimbals, PW_ROLE_REJECTED,
      pw_text("Gimbal lock: %c and %c share an axis", first, last).text);
}

const PwStepKind pw_step_euler_turn = {.name = "euler-turn",
                                       .explain = explain_euler_turn,
                                       .is_detail = true,
                                       .has_figure = true};
const PwStepKind pw_step_gimbal_lock = {
    .name = "gimbal-lock", .explain = explain_gimbal_lock, .has_figure = true};
