// Words and marks for mixing a pixel's fragments into one colour.
#include "rasterization/antialias_steps.h"
#include "rasterization/explain.h"

static PwVec3 color_of(const PwValue *layers, int row) {
  return pw_xyz(pw_row_point(layers, row));
}

static PwVec2 place_of(const PwValue *layers, int row) {
  return (PwVec2){(float)pw_value_entry(layers, row, PW_LAYER_X),
                  (float)pw_value_entry(layers, row, PW_LAYER_Y)};
}

// Under the samples: a bar in which each has its weight, and then their mix.
static void mark_mix(const PwStep *step, PwExplanation *out, bool tent) {
  enum { MOST_WRITTEN = 5 };
  const PwValue *layers = pw_get(step, "layers");
  float low = tent ? -0.5F : 0;
  float size = 1 - 2 * low;
  float top = low + 1.08F * size;
  float x = low;
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(low - 0.04F, top + 0.34F * size),
                  pw_xy(low + size + 0.04F, low - 0.04F),
                  tent ? "The samples in reach, sized by weight"
                       : "The pixel's fragments, and their mix");
  pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE,
                                pw_xy(low, low), pw_xy(low + size, low + size),
                                NULL),
                pw_grey(0.75F));
  pw_mark_between(pen, PW_MARK_BOX, PW_ROLE_CURRENT, pw_xy(0, 0), pw_xy(1, 1),
                  NULL);
  for (int i = 0; i < layers->rows; i++) {
    float weight = (float)pw_value_entry(layers, i, PW_LAYER_SHARE);
    weight *= tent ? pw_bartlett_weight(place_of(layers, i)) /
                         pw_get_number(step, "total")
                   : 1;
    if (weight == 0)
      continue;
    PwMark *dot = pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_INPUT,
                             pw_point2(place_of(layers, i)), NULL);
    pw_mark_color(dot, color_of(layers, i));
    dot->weight = pw_clamp(13 * sqrtf(weight), 0.5F, 5);
    pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE,
                                  pw_xy(x, top),
                                  pw_xy(x + weight * size, top + 0.14F * size),
                                  pw_text("%.2f", weight).text),
                  color_of(layers, i));
    x += weight * size;
    if (layers->rows <= MOST_WRITTEN) {
      PwFormulaLine *line = pw_formula(
          out, "%c %s × %s", out->line_count > 0 ? '+' : ' ',
          pw_number_text(weight).text, pw_color_text(color_of(layers, i)).text);
      line->has_color = true;
      line->color = color_of(layers, i);
    }
  }
  if (layers->rows > MOST_WRITTEN)
    pw_formula(out, "  Σ weight × colour");
  if (pw_get_number(step, "rest") > 1e-4F) {
    pw_color_formula(out, "background", "+ {rest} × background");
    pw_mark_color(
        pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE, pw_xy(x, top),
                        pw_xy(low + size, top + 0.14F * size), "background"),
        pw_get_vec3(step, "background"));
  }
  pw_color_formula(out, "color", "= {color}");
  pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_CURRENT,
                                pw_xy(low, top + 0.17F * size),
                                pw_xy(low + size, top + 0.31F * size),
                                "the pixel's colour"),
                pw_get_vec3(step, "color"));
}

static void explain_box_filter(const PwStep *step, PwExplanation *out) {
  out->statements =
      "color = pw_along(color, layers|color = pw_along(color, background";
  pw_title(out, "Mix the {layers} fragment%s of {pixel}",
           pw_plural(pw_get(step, "layers")->rows));
  pw_say(
      out,
      "Each colour counts by its share of the pixel, wherever in it that is.");
  mark_mix(step, out, false);
}

static void explain_bartlett_filter(const PwStep *step, PwExplanation *out) {
  out->statements = "float weight =|color = pw_along(color, layers";
  pw_title(out, "Weigh the samples around {pixel}");
  pw_say(out, "Each counts for less the farther it is from this pixel's "
              "centre, down to nothing at the neighbours' centres.");
  mark_mix(step, out, true);
}

const PwStepKind pw_step_box_filter = {
    .name = "box-filter", .explain = explain_box_filter, .has_figure = true};
const PwStepKind pw_step_bartlett_filter = {.name = "bartlett-filter",
                                            .explain = explain_bartlett_filter,
                                            .has_figure = true};
