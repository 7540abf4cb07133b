// Words and marks for the steps about one pixel.
#include "rasterization/explain.h"
#include "rasterization/steps.h"

#include <stdlib.h>

void pw_mark_own_pixel(PwExplanation *out, PwRole role) {
  pw_mark_at(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_PIXEL, role,
             pw_pixel_centre(out->step->subject.pixel), NULL);
}

static const char *relation_to_zero(float value) {
  if (value == 0)
    return "";
  return value > 0 ? " > 0" : " < 0";
}

static void explain_coverage(const PwStep *step, PwExplanation *out) {
  static const char *const names[3] = {"BC", "CA", "AB"};
  PwVec3 edges = pw_get_vec3(step, "edges");
  PwVec4 centre = pw_pixel_centre(step->subject.pixel);
  bool inside = pw_get_flag(step, "inside");
  int least = 0;
  for (int i = 0; i < 3; i++) {
    float value = pw_component(edges, i);
    pw_formula(out, "E_%s(%g, %g) = %s%s", names[i], centre.x, centre.y,
               pw_number_text(value).text, relation_to_zero(value))
        ->role = PW_ROLE_FIRST + i;
    const PwValue *triangle = pw_get(step, "triangle");
    pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_CURVE,
                    PW_ROLE_FIRST + i, pw_row_point(triangle, (i + 2) % 3),
                    pw_row_point(triangle, (i + 1) % 3),
                    pw_text("E = %s", pw_number_text(value).text).text);
    least = value < pw_component(edges, least) ? i : least;
  }

  pw_title(out, "Pixel {pixel} is %s", inside ? "inside" : "outside");
  if (pw_component(edges, least) > 0)
    pw_say(out, "All three edge values at its centre are positive.");
  else if (pw_component(edges, least) < 0)
    pw_say(out, "Its centre is on the outer side of edge %s.", names[least]);
  else
    pw_say(out,
           "Its centre is exactly on an edge, and the top-left rule gives "
           "it to %s.",
           inside ? "this triangle" : "the triangle on the other side");
  if (inside) {
    PwVec3 weights = pw_scale(edges, 1 / pw_get_number(step, "total"));
    pw_formula(out, "weights = E / {total} = %s", pw_vec3_text(weights).text);
    // The three small triangles, whose areas are the weights.
    for (int i = 0; i < 3; i++)
      pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_CURVE,
                      PW_ROLE_GUIDE, centre,
                      pw_row_point(pw_get(step, "triangle"), i), NULL);
  }
  pw_mark_own_pixel(out, inside ? PW_ROLE_CURRENT : PW_ROLE_REJECTED);
}

static void explain_line_pixel(const PwStep *step, PwExplanation *out) {
  out->statements = "if (decision > 0)";
  int decision = pw_get_int(step, "decision");
  int rise = pw_get_int(step, "rise");
  int run = pw_get_int(step, "run");
  bool diagonal = decision > 0;
  pw_title(out, "Pixel {pixel} is on the line");
  pw_mark_own_pixel(out, PW_ROLE_CURRENT);
  pw_formula(out, "decision = {decision} %s 0", diagonal ? ">" : "≤");
  if (pw_get_flag(step, "last")) {
    pw_say(out, "It holds the line's end, so it is the last.");
    return;
  }
  pw_say(out, diagonal ? "The decision is positive: the line passes beyond the "
                         "midpoint, so the next step is diagonal."
                       : "The decision is not positive: the line does not pass "
                         "the midpoint, so the next step is straight on.");
  pw_formula(out, "next = decision + 2 rise%s = %d", diagonal ? " - 2 run" : "",
             decision + 2 * abs(rise) - (diagonal ? 2 * run : 0));

  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP);
  PwVec4 centre = pw_pixel_centre(step->subject.pixel);
  bool steep = pw_get_flag(step, "steep");
  for (int half_steps = 0; half_steps <= 2; half_steps++) {
    float across = (float)half_steps * (rise < 0 ? -0.5F : 0.5F);
    PwVec4 point = {centre.x + (steep ? across : 1),
                    centre.y + (steep ? 1 : across), 0, 1};
    if (half_steps == 1)
      pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, point, "midpoint");
    else
      pw_mark_at(pen, PW_MARK_PIXEL, pw_verdict(diagonal == (half_steps == 2)),
                 point, NULL);
  }
}

static void explain_point_pixel(const PwStep *step, PwExplanation *out) {
  (void)step;
  out->statements = "PwPixel pixel =";
  pw_title(out, "Pixel {pixel} holds the point");
  pw_say(out, "A point covers just the pixel that it falls in.");
  pw_formula(out, "floor{position_screen} = {pixel}");
  pw_mark_own_pixel(out, PW_ROLE_CURRENT);
}

static void explain_weights(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 over_w =...";
  PwVec3 change =
      pw_sub(pw_get_vec3(step, "weights"), pw_get_vec3(step, "screen_weights"));
  pw_title(out, "Correct the weights at {pixel}");
  pw_say(out, pw_length(change) > 5e-4F
                  ? "Far corners look squeezed, so each weight is divided by "
                    "its corner's w: on the surface they are {weights}."
                  : "Dividing by each corner's w changes next to nothing here, "
                    "so on the surface too they are {weights}.");
  pw_formula(out, "on screen = {screen_weights}");
  pw_formula(out, "× 1/w       {inverse_w}");
  pw_formula(out, "          = {over_w}");
  pw_formula(out, "÷ sum     = {weights}")->role = PW_ROLE_CURRENT;
  pw_mark_own_pixel(out, PW_ROLE_CURRENT);
}

int pw_digits_to_separate(float a, float b) {
  int digits = 3;
  while (a != b && digits < 9 && fabs((double)a - b) < pow(10, -digits))
    digits++;
  return digits;
}

static void explain_depth_test(const PwStep *step, PwExplanation *out) {
  float depth = pw_get_number(step, "depth");
  float stored = pw_get_number(step, "stored");
  bool passed = pw_get_flag(step, "passed");
  int digits = pw_digits_to_separate(depth, stored);
  pw_title(out, "Primitive {primitive} %s at {pixel}",
           passed ? "is nearest so far" : "is hidden");
  if (passed && stored == 1)
    pw_say(out, "Nothing was here yet, so its depth of %.*f is stored.", digits,
           depth);
  else if (depth == stored)
    pw_say(out,
           "Its depth equals the stored %.*f, and a tie keeps what came "
           "first.",
           digits, stored);
  else
    pw_say(out, "Its depth of %.*f is %s than the stored %.*f, so it %s.",
           digits, depth, passed ? "nearer" : "farther", digits, stored,
           passed ? "takes the pixel" : "is dropped");
  pw_formula(out, "depth < stored");
  pw_formula(out, "%.*f < %.*f is %s", digits, depth, digits, stored,
             passed ? "true" : "false")
      ->role = pw_verdict(passed);
  pw_mark_own_pixel(out, pw_verdict(passed));
}

static void explain_round_depth(const PwStep *step, PwExplanation *out) {
  out->statements = "int64_t level =...";
  int bits = pw_get_int(step, "bits");
  int digits = pw_max_int(bits * 3 / 10 + 2, 4);
  double highest = ldexp(1, bits) - 1;
  pw_title(out, "Round the depth to {bits} bits");
  pw_say(out,
         "The buffer has only %.0f different depths. This one becomes number "
         "{level}, as would any other within %s of that.",
         highest + 1, pw_number_text(0.5 / highest).text);
  pw_formula(out, "%.*f × %.0f = %.2f", digits, pw_get_number(step, "depth"),
             highest, pw_get_number(step, "depth") * highest);
  pw_formula(out, "{level} / %.0f = %.*f", highest, digits,
             pw_get_number(step, "rounded"))
      ->role = PW_ROLE_CURRENT;
  pw_mark_own_pixel(out, PW_ROLE_CURRENT);
}

static void explain_veil(const PwStep *step, PwExplanation *out) {
  float depth = pw_get_number(step, "depth");
  float stored = pw_get_number(step, "stored");
  bool passed = pw_get_flag(step, "passed");
  int digits = pw_digits_to_separate(depth, stored);
  pw_title(out, passed ? "Keep primitive {primitive} to blend at {pixel}"
                       : "Primitive {primitive} is hidden at {pixel}");
  pw_say(out,
         passed
             ? "Nothing opaque is in front of it. It is only {opacity} opaque "
               "itself, so it joins the pixel's list and hides nothing yet."
             : "An opaque surface is in front of it, so it is dropped.");
  pw_formula(out, "depth < nearest opaque");
  pw_formula(out, "%.*f < %.*f is %s", digits, depth, digits, stored,
             passed ? "true" : "false")
      ->role = pw_verdict(passed);
  pw_mark_own_pixel(out, pw_verdict(passed));
}

const PwStepKind pw_step_round_depth = {
    .name = "round-depth", .explain = explain_round_depth, .is_detail = true};
const PwStepKind pw_step_veil = {
    .name = "veil", .explain = explain_veil, .success = "passed"};
const PwStepKind pw_step_coverage = {.name = "coverage",
                                     .explain = explain_coverage,
                                     .is_detail = true,
                                     .success = "inside"};
const PwStepKind pw_step_line_pixel = {.name = "line-pixel",
                                       .explain = explain_line_pixel};
const PwStepKind pw_step_point_pixel = {.name = "point-pixel",
                                        .explain = explain_point_pixel};
const PwStepKind pw_step_weights = {
    .name = "weights", .explain = explain_weights, .is_detail = true};
const PwStepKind pw_step_depth_test = {
    .name = "depth-test", .explain = explain_depth_test, .success = "passed"};
