// Words and marks for making a shadow map and looking a point up in it.
#include "shading/explain.h"
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

static PwPen mark_map(const PwStep *step, PwExplanation *out) {
  float size = pw_get_number(step, "size");
  const char *side = pw_get(step, "side")->as.text;
  PwText title =
      pw_text("Light %d's finished map%s%s: dark is near",
              pw_get_int(step, "light"), *side ? ", side " : "", side);
  PwPen pen = pw_figure_pen(out, PW_SPACE_DIAGRAM, title.text,
                            (PwVec2){0, size}, (PwVec2){size, 0});
  pw_mark_between(pen, PW_MARK_IMAGE, PW_ROLE_GUIDE, pw_xy(0, 0),
                  pw_xy(size, size), NULL)
      ->image = pw_get(step, "map")->as.image;
  return pen;
}

static void explain_aim_map(const PwStep *step, PwExplanation *out) {
  PwMat4 projection = pw_get_matrix(step, "projection");
  pw_title(out, "Put a camera at light {light}");
  pw_say(out, "What a light cannot see is in shadow, so the scene is first "
              "drawn from there, into {size} × {size} depths. ");
  if (*pw_get(step, "side")->as.text)
    pw_say(out, "This light is in the midst of things and needs six maps, like "
                "the sides of a cube. This one looks along {side}.");
  else if (projection.m[3][3] != 0)
    pw_say(out, "Its rays are parallel, so the view is orthographic.");
  else
    pw_say(out, "The view is narrowed to what matters to the picture.");
  pw_matrix_formula(out, "the light's view, from eye space",
                    pw_get_matrix(step, "view"), 4);
  pw_matrix_formula(out, "its projection", projection, 4);
  mark_map(step, out);
}

static void explain_map_face(const PwStep *step, PwExplanation *out) {
  const PwValue *corners = pw_get(step, "positions_eye");
  int covered = pw_get_int(step, "covered");
  pw_title(out, "Draw a %s into the shadow map", pw_face_noun(corners->rows));
  pw_say(out, "This face of primitive {primitive} is projected, clipped and "
              "filled from the light's side. ");
  if (covered == 0)
    pw_say(out, "It slips between the texels' centres.");
  else if (pw_get_int(step, "nearest") == 0)
    pw_say(out, "Something nearer hides it, so it is in shadow.");
  else
    pw_say(out, "It ends up nearest in {nearest} of its {covered} texel%s.",
           pw_plural(covered));
  pw_formula(out, "texels covered = {covered}")->role = PW_ROLE_FIRST;
  pw_formula(out, "texels held    = {nearest}");
  pw_mark_outline(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_ROLE_FIRST,
                  corners);
  pw_mark_outline(mark_map(step, out), PW_ROLE_FIRST, pw_get(step, "outline"));
}

static void explain_map_lookup(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec2 place =|float depth =|PwBias bias =";
  pw_title(out, "Find the point in the shadow map");
  pw_say(out, "The light sees this point at {place} in its map, at a depth of "
              "{depth}. ");
  pw_mark_at(mark_map(step, out), PW_MARK_POINT, PW_ROLE_FIRST,
             pw_point2(pw_get_vec2(step, "place")), "this point");
  if (!pw_get_flag(step, "faces_light")) {
    out->statements = "PwVec2 place =|bool faces_light =";
    pw_say(out, "But the side of the polygon that we see is turned away from "
                "the light, so it is in its own shadow.");
    return;
  }
  if (pw_get_number(step, "bias") > 0)
    pw_say(out,
           "A bias is taken off that, and more for texels where the surface is "
           "nearer the light, so that it does not shadow itself.");
  else
    pw_say(out, "With no bias, the surface's own texel may be a little nearer "
                "and shadow it: acne.");
  pw_formula(out, "a texel is {texel} wide here");
  pw_formula(out, "bias = the setting × half a texel");
  pw_formula(out, "     = {setting} × {texel} / 2 = {bias}")->role =
      PW_ROLE_CURRENT;
  pw_formula(out,
             "the surface's slope adds {rise} for each texel across and down");
}

static void mark_texels(const PwStep *step, PwExplanation *out) {
  int width = pw_get_int(step, "width");
  PwVec2 corner = {pw_get_number(step, "left"), pw_get_number(step, "top")};
  float margin = width == 1 ? 0.5F : 0.05F;
  PwPen pen = pw_figure_pen(
      out, PW_SPACE_DIAGRAM, "Texel's depth - (point's depth - bias)",
      (PwVec2){corner.x - margin, corner.y + (float)width + margin},
      (PwVec2){corner.x + (float)width + margin, corner.y - margin});
  for (int row = 0; row < width; row++)
    for (int column = 0; column < width; column++) {
      double gap =
          pw_value_entry(pw_get(step, "gaps"), row * width + column, 0);
      PwVec2 at = {corner.x + (float)column, corner.y + (float)row};
      PwText label =
          pw_text("%s%s", gap > 0 ? "+" : "", pw_number_text(gap).text);
      pw_mark_color(
          pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE, pw_point2(at),
                          pw_xy(at.x + 1, at.y + 1),
                          gap < PW_EMPTY_TEXEL ? label.text : "empty"),
          gap >= 0 ? (PwVec3){1, 0.9F, 0.55F} : (PwVec3){0.04F, 0.05F, 0.1F});
    }
  pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_FIRST,
             pw_point2(pw_get_vec2(step, "place")), NULL);
}

static void explain_map_compare(const PwStep *step, PwExplanation *out) {
  out->statements = "int passed =...";
  int count = pw_get(step, "gaps")->rows;
  int passed = pw_get_int(step, "passed");
  if (passed == 0 || passed == count)
    pw_title(out, passed ? "The light sees this point" : "In shadow");
  else
    pw_title(out, "On the shadow's edge");
  if (count == 1)
    pw_say(out, "The point's texel holds %s.",
           passed ? "nothing nearer to the light, so it is lit"
                  : "something nearer to the light");
  else
    pw_say(out,
           "Of the %d texels round the point, {passed} hold nothing nearer to "
           "the light. The answers are averaged, never the depths.",
           count);
  pw_formula(out, "the point's depth = {depth}");
  pw_formula(out, "share of the light = {passed} / %d = {share}", count)->role =
      passed ? PW_ROLE_CURRENT : PW_ROLE_REJECTED;
  mark_texels(step, out);
}

const PwStepKind pw_step_aim_map = {
    .name = "aim-map", .explain = explain_aim_map, .has_figure = true};
const PwStepKind pw_step_map_face = {
    .name = "map-face", .explain = explain_map_face, .has_figure = true};
const PwStepKind pw_step_map_lookup = {.name = "map-lookup",
                                       .explain = explain_map_lookup,
                                       .has_figure = true,
                                       .success = "faces_light"};
const PwStepKind pw_step_map_compare = {.name = "map-compare",
                                        .explain = explain_map_compare,
                                        .has_figure = true,
                                        .success = "lit"};
