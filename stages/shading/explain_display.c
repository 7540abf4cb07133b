// Words and marks for the display's curves.
#include "shading/explain_display.h"

#include "shading/display.h"
#include "shading/display_steps.h"

typedef PwVec3 Curve(const PwDisplay *display, PwVec3 in, PwListener *listener);

static void mark_wedge(PwPen pen, PwImage image, float bottom,
                       const char *caption) {
  pw_mark_between(pen, PW_MARK_IMAGE, PW_ROLE_GUIDE, pw_xy(0, bottom + 12),
                  pw_xy(68, bottom), NULL)
      ->image = image;
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(0, bottom + 12),
                  pw_xy(68, bottom + 17), caption);
}

void pw_mark_pixel_and_wedges(PwExplanation *out) {
  const PwStep *step = out->step;
  pw_mark_at(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_PIXEL,
             PW_ROLE_CURRENT, pw_pixel_centre(step->subject.pixel), NULL);
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pen.figure = 1;
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(68, 35),
                  "A wedge of 17 even steps of light");
  mark_wedge(pen, pw_get(step, "wedge")->as.image, 18, "before");
  mark_wedge(pen, pw_get(step, "shown_wedge")->as.image, 0, "as displayed");
}

static void mark_channels(PwPen pen, PwVec3 in, PwVec3 result) {
  static const char *const names[3] = {"R", "G", "B"};
  bool grey = in.x == in.y && in.y == in.z;
  for (int i = 0; i < (grey ? 1 : 3); i++)
    pw_mark_at(
        pen, PW_MARK_POINT, PW_ROLE_CURRENT,
        pw_xy(pw_clamp(pw_component(in, i), 0, 1), pw_component(result, i)),
        grey ? NULL : names[i]);
}

// The graph of a curve, over the straight line that would change nothing.
static PwPen mark_curve(PwExplanation *out, Curve *curve, PwDisplayKit kit,
                        const char *label) {
  enum { POINTS = 48 };
  const PwDisplay display = {.kit = kit};
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(1, 1),
                  label);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(1, 1),
                  NULL);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, NULL);
  for (int i = 0; i <= POINTS; i++) {
    // A gamma curve is steepest at black, so the points crowd there.
    float in = (float)(i * i) / (POINTS * POINTS);
    pw_mark_through(pen, pw_xy(in, curve(&display, pw_grey(in), NULL).x));
  }
  return pen;
}

void pw_mark_staircase(PwExplanation *out, const char *signal_name) {
  int top = pw_get_int(out->step, "top");
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0),
                  pw_xy(1, (float)top), "signal|The nearest level");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, NULL);
  for (int level = 0; level <= top; level++)
    for (int side = -1; side <= 1; side += 2) {
      float edge = (float)(2 * level + side) / (float)(2 * top);
      pw_mark_through(pen, pw_xy(pw_clamp(edge, 0, 1), (float)level));
    }
  mark_channels(pen, pw_get_vec3(out->step, signal_name),
                pw_get_vec3(out->step, "level"));
}

static void explain_compensation(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Compensate {pixel} as Phong did");
  pw_say(out, "Equal steps of shade become equal ratios of light, over a range "
              "of {range} to 1, so a shade of ½ gets a tenth of the light.");
  pw_color_formula(out, "shade", "shade = {shade:c}");
  pw_color_formula(out, "light", "light = {range}^(shade - 1) = {light:c}");
  mark_channels(mark_curve(out, pw_compensate, (PwDisplayKit){0},
                           "shade|The light for each shade"),
                pw_get_vec3(step, "shade"), pw_get_vec3(step, "light"));
  pw_mark_pixel_and_wedges(out);
}

static void explain_gamma(const PwStep *step, PwExplanation *out) {
  float gamma = pw_get_number(step, "gamma");
  if (gamma == 1) {
    pw_title(out, "Send {pixel} uncorrected");
    pw_say(out,
           "The light itself becomes the signal. That is right for dots of "
           "black and white, whose light the eye averages. A steady grey comes "
           "out too dark on a screen, whose gamma is about 2.2.");
  } else {
    pw_title(out, "Correct {pixel} for a gamma of {gamma}");
    pw_say(out, "A screen that raises its signal to the power {gamma} will "
                "turn this signal back into the light that was wanted.");
  }
  pw_color_formula(out, "light", "light = {light:c}");
  pw_formula(out, "signal = light^(1 / {gamma}) = {signal:c}")->role =
      PW_ROLE_CURRENT;
  mark_channels(mark_curve(out, pw_gamma_correct,
                           (PwDisplayKit){.gamma = gamma},
                           "light|The signal for each light"),
                pw_get_vec3(step, "light"), pw_get_vec3(step, "signal"));
  pw_mark_pixel_and_wedges(out);
}

static void explain_quantize(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Round {pixel} to a level");
  pw_say(out,
         "The display has %d levels for each channel. The signal takes the "
         "nearest, and the difference is lost.",
         pw_get_int(step, "top") + 1);
  pw_formula(out, "signal = {signal:c}");
  pw_formula(out, "× {top} = {scaled:c}");
  pw_formula(out, "level = {level}")->role = PW_ROLE_CURRENT;
  pw_mark_staircase(out, "signal");
  pw_mark_pixel_and_wedges(out);
}

const PwStepKind pw_step_compensation = {.name = "compensation",
                                         .explain = explain_compensation,
                                         .has_figure = true};
const PwStepKind pw_step_gamma = {
    .name = "gamma", .explain = explain_gamma, .has_figure = true};
const PwStepKind pw_step_quantize = {
    .name = "quantize", .explain = explain_quantize, .has_figure = true};
