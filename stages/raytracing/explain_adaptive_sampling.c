// Words for adaptive supersampling, and the magnified pixel that it fills in.
#include "common/explanation.h"
#include "raytracing/sample_steps.h"

static PwPen magnified(PwExplanation *out, PwLife life) {
  return pw_pen(out, PW_SPACE_DIAGRAM, life);
}

static void explain_start(const PwStep *step, PwExplanation *out) {
  (void)step;
  pw_title(out, "Start with the corners of {pixel}");
  pw_say(out, "Four rays go through its corners. More will follow only if "
              "those disagree.");
  pw_formula(out, "the smallest square is 1/{side} of a pixel wide");
  PwPen pen = magnified(out, PW_LIFE_PIECE);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-0.08F, 1.08F),
                  pw_xy(1.08F, -0.08F), "The pixel, magnified");
  pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(1, 1),
                  NULL);
}

static void mark_swatch(PwPen pen, PwRole role, PwVec2 at, PwVec3 color) {
  const float half = 0.045F;
  pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, role,
                                pw_xy(at.x - half, at.y - half),
                                pw_xy(at.x + half, at.y + half), NULL),
                color);
}

static void explain_corner(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Keep sample {samples}");
  pw_say(out, "The corner at {place} of the pixel is {color}. Every square "
              "that meets there will use it.");
  pw_color_formula(out, "color", "corner = {color}");
  PwVec2 place = pw_get_vec2(step, "place");
  PwVec3 color = pw_get_vec3(step, "color");
  mark_swatch(magnified(out, PW_LIFE_PIECE), PW_ROLE_INPUT, place, color);
  mark_swatch(magnified(out, PW_LIFE_STEP), PW_ROLE_CURRENT, place, color);
}

// It stops short of the corners, whose own colours must stay in view.
static void fill_square(PwExplanation *out, PwVec2 from, PwVec2 to) {
  const float gap = 0.055F;
  pw_mark_color(pw_mark_between(magnified(out, PW_LIFE_PIECE), PW_MARK_CELL,
                                PW_ROLE_GUIDE,
                                pw_xy(from.x + gap, from.y + gap),
                                pw_xy(to.x - gap, to.y - gap), NULL),
                pw_get_vec3(out->step, "color"));
}

static void outline_square(PwPen pen, PwRole role, PwVec2 from, PwVec2 to) {
  const PwVec2 path[] = {from, {to.x, from.y}, to, {from.x, to.y}, from};
  pw_mark(pen, PW_MARK_CURVE, role, NULL);
  for (int i = 0; i < 5; i++)
    pw_mark_through(pen, pw_point2(path[i]));
}

static void explain_compare(const PwStep *step, PwExplanation *out) {
  bool splits = pw_get_flag(step, "splits");
  bool differ =
      pw_get_number(step, "contrast") > pw_get_number(step, "tolerance");
  out->statements = "float contrast =...";

  if (splits) {
    pw_title(out, "The corners differ: split the square");
    pw_say(out, "They are {contrast} apart, so each quarter gets a look of its "
                "own.");
  } else if (differ) {
    pw_title(out, "The square is too small to split");
    pw_say(out, "Its corners are still {contrast} apart, but their mean will "
                "have to do.");
  } else {
    pw_title(out, "The corners agree");
    pw_say(out, "No edge shows between them, so their mean stands for the "
                "whole square.");
  }
  pw_formula(out, "contrast {contrast} %s {tolerance}", differ ? ">" : "≤")
      ->role = PW_ROLE_CURRENT;
  PwVec2 from = pw_get_vec2(step, "from");
  PwVec2 to = pw_get_vec2(step, "to");
  if (!splits) {
    pw_color_formula(out, "color", "mean = {color}");
    fill_square(out, from, to);
    pw_mark_between(magnified(out, PW_LIFE_PIECE), PW_MARK_CELL, PW_ROLE_GUIDE,
                    pw_point2(from), pw_point2(to), NULL);
  }
  outline_square(magnified(out, PW_LIFE_STEP), PW_ROLE_CURRENT, from, to);
}

static void explain_color(const PwStep *step, PwExplanation *out) {
  (void)step;
  pw_title(out, "Pixel {pixel} is finished");
  pw_say(out, "It took {samples} samples. Each square counts in proportion to "
              "its area.");
  pw_color_formula(out, "color", "pixel = {color}");
}

const PwStepKind pw_step_adaptive_start = {.name = "adaptive-start",
                                           .explain = explain_start,
                                           .leaves_marks = true,
                                           .has_figure = true};
const PwStepKind pw_step_corner_sample = {
    .name = "corner-sample", .explain = explain_corner, .leaves_marks = true};
const PwStepKind pw_step_compare_corners = {.name = "compare-corners",
                                            .explain = explain_compare,
                                            .leaves_marks = true};
const PwStepKind pw_step_adaptive_color = {.name = "adaptive-color",
                                           .explain = explain_color};
