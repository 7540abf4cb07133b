// Words and marks for texturing's steps.
#include "texturing/explain.h"
#include "texturing/steps.h"

static void explain_uv(const PwStep *step, PwExplanation *out) {
  const PwValue *uvs = pw_get(step, "uvs");
  pw_title(out, "Find uv at {pixel}");
  pw_say(out,
         "Blending the corners' texture coordinates by the pixel's weights "
         "lands at {uv} in the texture.");
  for (int i = 0; i < 3; i++)
    pw_formula(out, "%c {weights.%d} × (%s, %s)", i ? '+' : ' ', i,
               pw_number_text(pw_value_entry(uvs, i, 0)).text,
               pw_number_text(pw_value_entry(uvs, i, 1)).text);
  pw_formula(out, "= {uv}")->role = PW_ROLE_CURRENT;
  PwPen texture = pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP);
  pw_mark_outline(texture, PW_ROLE_INPUT, uvs);
  pw_mark_corners(texture, PW_ROLE_INPUT, uvs);
  texture.life = PW_LIFE_PIECE;
  pw_mark_at(texture, PW_MARK_POINT, PW_ROLE_CURRENT, pw_get_point(step, "uv"),
             NULL);
  PwPen screen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_outline(screen, PW_ROLE_INPUT, pw_get(step, "positions_clip"));
  pw_mark_corners(screen, PW_ROLE_INPUT, pw_get(step, "positions_clip"));
}

static void explain_footprint(const PwStep *step, PwExplanation *out) {
  out->statements = "footprint.per_x =|footprint.per_y =";
  pw_title(out, "Measure the pixel's footprint");
  pw_say(out, "A pixel is a square on the screen, but in the texture it covers "
              "this parallelogram.");
  pw_formula(out, "one pixel right: uv moves {per_x}")->role = PW_ROLE_FIRST;
  pw_formula(out, "one pixel down:  uv moves {per_y}")->role = PW_ROLE_SECOND;

  PwVec3 uv = pw_get_vec3(step, "uv");
  PwVec3 per_x = pw_get_vec3(step, "per_x");
  PwVec3 per_y = pw_get_vec3(step, "per_y");
  PwPen pen = pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_PIECE);
  pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_CURRENT, NULL);
  for (int i = 0; i < 4; i++) {
    PwVec3 weights = {1, i == 1 || i == 2 ? 0.5F : -0.5F, i < 2 ? -0.5F : 0.5F};
    pw_mark_through(pen, pw_point(pw_blend(uv, per_x, per_y, weights)));
  }
  pen.life = PW_LIFE_STEP;
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_FIRST, pw_point(uv),
                  pw_point(pw_add(uv, per_x)), "right");
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_SECOND, pw_point(uv),
                  pw_point(pw_add(uv, per_y)), "down");
}

static void explain_mip_level(const PwStep *step, PwExplanation *out) {
  out->statements = "float across =...";
  PwText span = pw_number_text(
      fmaxf(pw_get_number(step, "across"), pw_get_number(step, "down")));
  pw_title(out, "Choose the mip level");
  if (pw_get_number(step, "level") > 0)
    pw_say(out,
           "The pixel spans %s texels, which is the size of one texel at "
           "level {level} of the pyramid.",
           span.text);
  else
    pw_say(out,
           "The pixel spans only %s of a texel, so the full-size image, "
           "level 0, is used.",
           span.text);
  pw_formula(out, "texels across = {across}");
  pw_formula(out, "texels down   = {down}");
  pw_formula(out, "level = log2(%s) = {level}", span.text)->role =
      PW_ROLE_CURRENT;
}

void pw_mark_texel_read(PwExplanation *out) {
  const PwStep *step = out->step;
  PwVec4 centre = pw_xy(
      (pw_get_number(step, "asked_x") + 0.5F) / pw_get_number(step, "width"),
      (pw_get_number(step, "asked_y") + 0.5F) / pw_get_number(step, "height"));
  float share = pw_get_number(step, "weight");
  PwText weight = share > 0 && share < 0.03F ? pw_text("%.1f%%", 100 * share)
                                             : pw_text("%.2f", share);
  PwMark *texel =
      pw_mark_at(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_PIECE), PW_MARK_TEXEL,
                 PW_ROLE_OUTPUT, centre, weight.text);
  texel->id = pw_get_int(step, "level");
  texel->weight = pw_get_number(step, "weight");
  pw_mark_at(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP), PW_MARK_TEXEL,
             PW_ROLE_CURRENT, centre, NULL)
      ->id = pw_get_int(step, "level");
}

static void explain_texel(const PwStep *step, PwExplanation *out) {
  int asked_x = pw_get_int(step, "asked_x");
  int asked_y = pw_get_int(step, "asked_y");
  pw_title(out, "Read texel ({x}, {y}) of level {level}");
  pw_say(out, "Its colour is {color}, and it makes up {weight} of the result.");
  if (asked_x != pw_get_int(step, "x") || asked_y != pw_get_int(step, "y"))
    pw_formula(out, "({asked_x}, {asked_y}) wraps to ({x}, {y})");
  pw_formula(out, "level {level} is {width} × {height}");
  pw_color_formula(out, "color", "texel = {color}");
  pw_formula(out, "weight = {weight}")->role = PW_ROLE_CURRENT;

  pw_mark_texel_read(out);
}

static void explain_bilinear(const PwStep *step, PwExplanation *out) {
  out->statements = "color = pw_along(";
  pw_title(out, "Blend four texels of level {level}");
  pw_say(out, "The point is {fraction.0} of the way across and {fraction.1} of "
              "the way up between their centres, which gives {color}.");
  PwVec2 f = pw_get_vec2(step, "fraction");
  for (int j = 1; j >= 0; j--) {
    float row = (j ? f.y : 1 - f.y) * pw_get_number(step, "share");
    pw_formula(out, "%s  %.3f  %.3f", j ? "weights" : "       ",
               (1 - f.x) * row, f.x * row);
  }
  if (pw_get_number(step, "share") < 1)
    pw_formula(out, "this level is {share} of the result");
  pw_color_formula(out, "color", "blend = {color}");
  pw_mark(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP), PW_MARK_TEXEL,
          PW_ROLE_CURRENT, NULL)
      ->id = pw_get_int(step, "level");
}

static void explain_trilinear(const PwStep *step, PwExplanation *out) {
  int fine = pw_get_int(step, "fine");
  pw_title(out, "Blend levels %d and %d", fine, fine + 1);
  pw_say(out,
         "The level wanted is {blend} of the way from one to the other, so "
         "no seam shows where the level changes.");
  pw_color_formula(
      out, "sharp",
      pw_text("  %s × {sharp}",
              pw_number_text(1 - pw_get_number(step, "blend")).text)
          .text);
  pw_color_formula(out, "soft", "+ {blend} × {soft}");
  pw_color_formula(out, "color", "= {color}");
}

static void explain_color(const PwStep *step, PwExplanation *out) {
  bool textured = pw_get_flag(step, "textured");
  bool painted =
      pw_length(pw_sub(pw_get_vec3(step, "vertex_color"), pw_grey(1))) > 1e-4F;
  pw_title(out, "Colour the surface");
  if (textured || painted)
    pw_say(out,
           "The %s tints the ambient and diffuse light, and the highlight "
           "goes on top: {color}.",
           textured ? "texel" : "vertex colour");
  else
    pw_say(out, "There is no texture here, so the colour is just the light: "
                "{color}.");
  pw_color_formula(out, "matte", "  {matte} light");
  if (textured)
    pw_color_formula(out, "texel", "× {texel} texel");
  if (painted)
    pw_color_formula(out, "vertex_color", "× {vertex_color} vertex");
  pw_color_formula(out, "specular", "+ {specular:c} highlight");
  pw_color_formula(out, "color", "= {color}");
}

const PwStepKind pw_step_uv = {
    .name = "uv", .explain = explain_uv, .leaves_marks = true};
const PwStepKind pw_step_footprint = {.name = "footprint",
                                      .explain = explain_footprint,
                                      .leaves_marks = true,
                                      .is_detail = true};
const PwStepKind pw_step_mip_level = {.name = "mip-level",
                                      .explain = explain_mip_level};
const PwStepKind pw_step_texel = {
    .name = "texel", .explain = explain_texel, .leaves_marks = true};
const PwStepKind pw_step_bilinear = {
    .name = "bilinear", .explain = explain_bilinear, .is_detail = true};
const PwStepKind pw_step_trilinear = {
    .name = "trilinear", .explain = explain_trilinear, .is_detail = true};
const PwStepKind pw_step_color = {.name = "color", .explain = explain_color};
