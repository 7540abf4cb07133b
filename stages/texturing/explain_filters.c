// Words and marks for the summed-area and EWA filters.
#include "texturing/explain.h"
#include "texturing/steps.h"

// From the table's texels to uv.
static PwVec4 table_point(const PwStep *step, float x, float y) {
  return pw_xy(
      (x - pw_get_number(step, "moved_x")) / pw_get_number(step, "width"),
      (y - pw_get_number(step, "moved_y")) / pw_get_number(step, "height"));
}

static void mark_rectangle(PwPen pen, PwMarkKind kind, PwRole role, PwVec4 low,
                           PwVec4 high) {
  pw_mark_between(pen, kind, role, low, pw_xy(high.x, low.y), NULL);
  pw_mark_through(pen, high);
  pw_mark_through(pen, pw_xy(low.x, high.y));
}

static void explain_summed_box(const PwStep *step, PwExplanation *out) {
  out->statements = "float width =...";
  pw_title(out, "Put a box round the footprint");
  pw_say(out,
         "The table can sum only an upright box, so the smallest one that "
         "holds the footprint is used, and never less than a texel each way.");
  pw_formula(out, "x from {left} to {right}");
  pw_formula(out, "y from {bottom} to {top}");
  pw_formula(out, "area = {area} texels")->role = PW_ROLE_OUTPUT;
  mark_rectangle(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_PIECE), PW_MARK_POLYGON,
                 PW_ROLE_OUTPUT,
                 table_point(step, pw_get_number(step, "left"),
                             pw_get_number(step, "bottom")),
                 table_point(step, pw_get_number(step, "right"),
                             pw_get_number(step, "top")));
}

static void explain_summed_tap(const PwStep *step, PwExplanation *out) {
  static const char *const corners[4] = {"top right", "top left",
                                         "bottom right", "bottom left"};
  static const char *const reasons[4] = {
      "That takes in the box, and too much besides",
      "Taking it away removes what lies to the left of the box",
      "Taking it away removes what lies below the box",
      "That part has been taken away twice, so it is put back once"};
  int corner = pw_get_int(step, "corner");
  bool adds = corner == 0 || corner == 3;
  PwRole role = adds ? PW_ROLE_SECOND : PW_ROLE_FIRST;
  out->statements = "PwColorSum tap =...";
  pw_title(out, "%s the table at the %s", adds ? "Add" : "Subtract",
           corners[corner]);
  pw_say(out,
         "The table holds the sum of every texel below this corner and to its "
         "left. %s.",
         reasons[corner]);
  if (pw_get_number(step, "x") < 0 || pw_get_number(step, "y") < 0)
    pw_say(out, " This corner is before the table's start, so its sum runs "
                "backwards from there.");
  pw_formula(out, "%s T({x}, {y})", adds ? "+" : "−")->role = role;
  pw_formula(out, "T = {tap}");
  pw_formula(out, "so far {sum}")->role = PW_ROLE_CURRENT;

  PwVec4 at =
      table_point(step, pw_get_number(step, "x"), pw_get_number(step, "y"));
  mark_rectangle(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP), PW_MARK_PLANE,
                 role, table_point(step, 0, 0), at);
  pw_mark_at(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_PIECE), PW_MARK_POINT, role,
             at, adds ? "+T" : "−T");
}

static void explain_summed_mean(const PwStep *step, PwExplanation *out) {
  (void)step;
  pw_title(out, "Divide by the box's area");
  pw_say(out, "Four taps have summed {area} texels, and would have done for "
              "any number. Their mean is {color:c}.");
  pw_formula(out, "  {sum:c}");
  pw_formula(out, "÷ {area}");
  pw_color_formula(out, "color", "= {color:c}");
}

static void mark_level(const PwStep *step, PwExplanation *out) {
  pw_mark(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP), PW_MARK_TEXEL,
          PW_ROLE_CURRENT, NULL)
      ->id = pw_get_int(step, "level");
}

// The rim is a circle, sheared and stretched.
static void mark_ellipse(const PwStep *step, PwExplanation *out) {
  enum { POINTS = 64 };
  float across = sqrtf(pw_get_number(step, "c"));
  float shear = -pw_get_number(step, "b") / (2 * across);
  float up = sqrtf(pw_get_number(step, "f")) / across;
  PwVec2 uv = pw_get_vec2(step, "uv");
  PwPen pen = pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_PIECE);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_THIRD, NULL);
  for (int i = 0; i <= POINTS; i++) {
    float angle = (float)(2 * PW_PI * i / POINTS);
    pw_mark_through(
        pen, pw_xy(uv.x + across * cosf(angle) / pw_get_number(step, "width"),
                   uv.y + (shear * cosf(angle) + up * sinf(angle)) /
                              pw_get_number(step, "height")));
  }
}

static void explain_ellipse(const PwStep *step, PwExplanation *out) {
  int count = pw_get_int(step, "count");
  out->statements = "int level = choose_level...";
  pw_title(out, "Fit an ellipse to the footprint");
  pw_say(out,
         "A circle of one pixel's radius lands on this ellipse, widened by a "
         "texel. %s, where it holds {count} texel centre%s.",
         pw_get_int(step, "level") > 0
             ? "To limit the work it is read from level {level}"
             : "It is small enough to read from level 0",
         pw_plural(count));
  pw_formula(out, "Q = A u² + B u v + C v²");
  pw_formula(out, "A = vx² + vy² + 1 = {a}");
  pw_formula(out, "B = −2(ux vx + uy vy) = {b}");
  pw_formula(out, "C = ux² + uy² + 1 = {c}");
  pw_formula(out, "F = A C − B²/4 = {f}");
  pw_formula(out, "inside where Q < F")->role = PW_ROLE_THIRD;
  mark_ellipse(step, out);
  mark_level(step, out);
}

static void explain_ewa_texel(const PwStep *step, PwExplanation *out) {
  out->statements = "float weight =...";
  pw_title(out, "Weigh a texel of level {level}");
  pw_say(out,
         "It is %.0f%% of the way from the centre to the rim, so it makes up "
         "{weight} of the result.",
         100 * sqrtf(pw_get_number(step, "q_over_f")));
  pw_formula(out, "r² = Q / F = {q_over_f}");
  pw_formula(out, "exp(−2r²) − exp(−2) = {bell}");
  pw_formula(out, "all the texels' = {total}");
  pw_formula(out, "weight = {weight}")->role = PW_ROLE_CURRENT;
  pw_color_formula(out, "texel", "texel = {texel}");
  pw_mark_texel_read(out);
}

static void explain_ewa_mean(const PwStep *step, PwExplanation *out) {
  out->statements = "color = pw_along(";
  pw_title(out, "Add up {count} weighted texel%s",
           pw_plural(pw_get_int(step, "count")));
  pw_say(out, "The weights come to 1, so the sum is the mean over the ellipse: "
              "{color}.");
  pw_color_formula(out, "color", "Σ weight × texel = {color}");
  mark_level(step, out);
}

const PwStepKind pw_step_summed_box = {
    .name = "summed-box", .explain = explain_summed_box, .leaves_marks = true};
const PwStepKind pw_step_summed_tap = {
    .name = "summed-tap", .explain = explain_summed_tap, .leaves_marks = true};
const PwStepKind pw_step_summed_mean = {.name = "summed-mean",
                                        .explain = explain_summed_mean};
const PwStepKind pw_step_ellipse = {
    .name = "ellipse", .explain = explain_ellipse, .leaves_marks = true};
const PwStepKind pw_step_ewa_texel = {.name = "ewa-texel",
                                      .explain = explain_ewa_texel,
                                      .leaves_marks = true,
                                      .is_detail = true};
const PwStepKind pw_step_ewa_mean = {.name = "ewa-mean",
                                     .explain = explain_ewa_mean};
