// Words and marks for blending a pixel's layers.
#include "common/blend.h"
#include "common/explanation.h"
#include "shading/transparency_steps.h"

static void mark_layers(const PwStep *step, PwExplanation *out, int current) {
  const PwValue *layers = pw_get(step, "layers");
  PwPen pen = pw_pen(out, PW_SPACE_TABLE, PW_LIFE_STEP);
  pw_mark(pen, PW_MARK_TITLE, PW_ROLE_GUIDE,
          "The pixel's layers, in the order of blending");
  pw_mark(pen, PW_MARK_ROW, PW_ROLE_GUIDE, "primitive|depth|opacity");
  for (int i = 0; i < layers->rows; i++) {
    PwText row =
        pw_text("%.0f|%.4f|%.2f", pw_value_entry(layers, i, PW_LAYER_PRIMITIVE),
                pw_value_entry(layers, i, PW_LAYER_DEPTH),
                pw_value_entry(layers, i, PW_LAYER_SHARE));
    pw_mark_color(pw_mark(pen, PW_MARK_ROW,
                          i == current ? PW_ROLE_CURRENT : PW_ROLE_INPUT,
                          row.text),
                  pw_xyz(pw_row_point(layers, i)));
  }
}

static void explain_sort_layers(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Sort the {layers} layer%s of {pixel}",
           pw_plural(pw_get(step, "layers")->rows));
  pw_say(out, pw_get_int(step, "moves") > 0
                  ? "They were not drawn from far to near, so they are put in "
                    "that order before blending."
                  : "They were drawn from far to near, which is the order that "
                    "blending needs.");
  pw_formula(out, "swaps needed: {moves}");
  mark_layers(step, out, -1);
}

// Two overlapping squares, with the blend where they meet.
static void mark_overlap(const PwStep *step, PwExplanation *out) {
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(5, 4),
                  "This layer over what is behind");
  pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE, pw_xy(0, 1),
                                pw_xy(3.5F, 3.5F), NULL),
                pw_get_vec3(step, "behind"));
  pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE,
                                pw_xy(1.5F, 0.5F), pw_xy(5, 2.8F), NULL),
                pw_get_vec3(step, "own"));
  pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_CURRENT,
                                pw_xy(1.5F, 1), pw_xy(3.5F, 2.8F), "blend"),
                pw_get_vec3(step, "color"));
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(0, 3.5F),
                  pw_xy(1.5F, 4), "behind");
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(3, 0), pw_xy(5, 0.5F),
                  "this layer");
}

static void explain_over(const PwStep *step, PwExplanation *out) {
  const PwValue *layers = pw_get(step, "layers");
  int layer = pw_get_int(step, "layer");
  float opacity = pw_get_number(step, "opacity");
  bool out_of_order = false;
  for (int i = 0; i < layer; i++)
    out_of_order =
        out_of_order || pw_value_entry(layers, i, PW_LAYER_DEPTH) <
                            pw_value_entry(layers, layer, PW_LAYER_DEPTH);
  pw_title(out, "Blend primitive {primitive} into {pixel}");
  pw_say(out, opacity < 1 ? "It makes up {opacity} of the colour, and the rest "
                            "comes from behind."
                          : "It is opaque, so nothing behind it shows.");
  if (out_of_order)
    pw_say(out, " A nearer layer has been blended already, so this one wrongly "
                "looks to be in front.");
  pw_color_formula(out, "own", "  {opacity} × {own}");
  pw_color_formula(
      out, "behind",
      pw_text("+ %s × {behind}", pw_number_text(1 - opacity).text).text);
  pw_color_formula(out, "color", "= {color}");
  mark_layers(step, out, layer);
  mark_overlap(step, out);
}

const PwStepKind pw_step_sort_layers = {.name = "sort-layers",
                                        .explain = explain_sort_layers,
                                        .is_detail = true,
                                        .has_figure = true};
const PwStepKind pw_step_over = {
    .name = "over", .explain = explain_over, .has_figure = true};
