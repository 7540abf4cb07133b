// Words and marks for virtual images.
#include "common/explanation.h"
#include "modelview/virtual_image.h"
#include "modelview/virtual_steps.h"

static void mark_mirror_from_the_side(PwExplanation *out) {
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-1.5F, -0.8F),
                  pw_xy(1.5F, 0.9F), "The mirror, edge on");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, pw_xy(0, -0.75F),
                  pw_xy(0, 0.85F), NULL);
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_SECOND, pw_xy(0, -0.45F),
                  pw_xy(-0.6F, -0.45F), "N");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(-1, 0.3F),
                  pw_xy(1, 0.3F), NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, pw_xy(-1, 0.3F), "P");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, pw_xy(1, 0.3F), "P'");
}

static void explain_mirror_image(const PwStep *step, PwExplanation *out) {
  mark_mirror_from_the_side(out);
  pw_title(out, "Build the mirror's matrix");
  pw_say(out, "It puts every point as far behind the mirror as it really is in "
              "front. Looking at that copy through the mirror's outline is the "
              "same as looking in the mirror.");
  pw_formula(out, "plane = {plane}");
  pw_matrix_formula(out, "P' = P - 2 (plane·P) N",
                    pw_get_matrix(step, "matrix"), 4);
}

static void mark_paraxial_error(PwExplanation *out, double ratio,
                                double steepest) {
  enum { LAST_ANGLE = 89 };
  float top = (float)(ratio > 1 ? 3 * ratio : 1);
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0),
                  pw_xy(90, top), "degrees|How deep one unit looks, by angle");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, pw_xy(0, (float)ratio),
                  pw_xy(90, (float)ratio), "the matrix");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_SECOND, "Snell's law");
  for (int degrees = 0;
       degrees <= LAST_ANGLE &&
       pw_apparent_depth(ratio, cos(pw_radians(degrees))) < 2 * top;
       degrees++)
    pw_mark_through(
        pen, pw_xy((float)degrees,
                   (float)pw_apparent_depth(ratio, cos(pw_radians(degrees)))));
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_CURRENT,
                  pw_xy((float)steepest, 0), pw_xy((float)steepest, top),
                  "this window");
}

static void explain_paraxial_image(const PwStep *step, PwExplanation *out) {
  double ratio = pw_get_number(step, "ratio");
  double cosine = pw_clamp(pw_get_number(step, "cosine"), 0, 1);
  double degrees = acos(cosine) * 180 / PW_PI;
  double truth = pw_apparent_depth(ratio, cosine);
  pw_title(out, "Build the glass's matrix");
  pw_say(
      out,
      "Seen head on, whatever is beyond looks {ratio} times as deep, and the "
      "matrix takes that for every angle. This window is seen at up to %.0f°, ",
      degrees);
  if (isfinite(truth))
    pw_say(out, "where it is really %s times.", pw_number_text(truth).text);
  else
    pw_say(out, "where a real ray would not get through at all.");
  pw_formula(out, "plane = {plane}");
  pw_matrix_formula(out, "P' = P + (ratio - 1)(plane·P) N",
                    pw_get_matrix(step, "matrix"), 4);
  mark_paraxial_error(out, ratio, degrees);
}

static void explain_parallel_image(const PwStep *step, PwExplanation *out) {
  out->statements = "float alpha =...";
  pw_title(out, "Build the glass's matrix");
  pw_say(out,
         "Every line of sight meets it at %.0f° and bends alike, so one shear "
         "along its plane straightens them all, exactly.",
         acos(fmin(pw_get_number(step, "cos_in"), 1)) * 180 / PW_PI);
  pw_formula(out, "α = 1 / cos(in) - {ratio} / cos(out) = {alpha}");
  pw_matrix_formula(out, "P' = P - α (plane·P)(V - (N·V) N)",
                    pw_get_matrix(step, "matrix"), 4);
}

static void explain_ghost(const PwStep *step, PwExplanation *out) {
  enum { MOST_KEPT = 600 };
  out->statements = "pw_transform_point(virtual_from_real";
  const PwValue *real = pw_get(step, "real");
  const PwValue *seeming = pw_get(step, "virtual");
  pw_title(out, "Move primitive {primitive} into the image");
  pw_say(out,
         "Its corners go through the matrices of all the windows on the way. "
         "From here on it is drawn like any polygon that was really there.");
  pw_corner_formulas(out, seeming);
  PwPen pen = pw_pen(out, PW_SPACE_EYE,
                     pw_get_int(step, "rank") < MOST_KEPT ? PW_LIFE_PIECE
                                                          : PW_LIFE_STEP);
  PwMark *ghost = pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_GUIDE, NULL);
  pw_mark_color(ghost, pw_primitive_color(step->subject.primitive));
  ghost->weight = 0.3F;
  for (int i = 0; i < seeming->rows; i++)
    pw_mark_through(pen, pw_row_point(seeming, i));
  pen.life = PW_LIFE_STEP;
  pw_mark_outline(pen, PW_ROLE_ACCEPTED, real);
  pw_mark_outline(pen, PW_ROLE_OUTPUT, seeming);
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_INPUT, pw_row_point(real, 0),
                  pw_row_point(seeming, 0), NULL);
}

const PwStepKind pw_step_mirror_image = {.name = "mirror-matrix",
                                         .explain = explain_mirror_image,
                                         .has_figure = true};
const PwStepKind pw_step_paraxial_image = {.name = "paraxial-matrix",
                                           .explain = explain_paraxial_image,
                                           .has_figure = true};
const PwStepKind pw_step_parallel_image = {.name = "parallel-matrix",
                                           .explain = explain_parallel_image};
const PwStepKind pw_step_ghost = {.name = "ghost",
                                  .explain = explain_ghost,
                                  .leaves_marks = true,
                                  .is_detail = true};
