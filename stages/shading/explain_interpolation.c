// Words and marks for where the light is worked out, and how it reaches pixels.
#include "common/geometry.h"
#include "shading/explain.h"
#include "shading/steps.h"

static void weighted_formulas(const PwStep *step, PwExplanation *out,
                              const char *list) {
  for (int i = 0; i < 3; i++)
    pw_formula(out, "%c {weights.%d} × %s", i ? '+' : ' ', i,
               pw_vec3_text(pw_xyz(pw_row_point(pw_get(step, list), i))).text);
}

static void explain_pixel_normal(const PwStep *step, PwExplanation *out) {
  out->statements = pw_get_flag(step, "back_facing")
                        ? "PwVec3 blended =..."
                        : "PwVec3 blended =|PwVec3 normal =";
  PwText length = pw_number_text(pw_length(pw_get_vec3(step, "blended")));
  pw_title(out, "Find the normal at {pixel}");
  if (pw_is_zero(pw_get_vec3(step, "normal")))
    pw_say(out, "Its corners have no normals, so there is none here either.");
  else
    pw_say(out,
           "The corners' normals are blended and made unit length%s: "
           "N = {normal}.",
           pw_get_flag(step, "back_facing")
               ? ", then reversed because we see the back"
               : "");
  weighted_formulas(step, out, "normals");
  pw_formula(out, "= {blended}, of length %s", length.text);
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  pw_mark_surface_vector(out, "normal", PW_ROLE_SECOND, PW_LIFE_SECTION, "N");
  for (int i = 0; i < 3 && !pw_is_zero(pw_get_vec3(step, "normal")); i++)
    pw_mark_between(pw_pen(out, PW_SPACE_SURFACE, PW_LIFE_STEP), PW_MARK_ARROW,
                    PW_ROLE_INPUT, pw_point(pw_grey(0)),
                    pw_row_point(pw_get(step, "normals"), i), NULL);
}

static void show_lit_point(const PwStep *step, PwExplanation *out,
                           const char *label) {
  pw_formula(out, "point = {position_eye}");
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE);
  pw_mark_outline(pen, PW_ROLE_GUIDE, pw_get(step, "positions_eye"));
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT,
             pw_get_point(step, "position_eye"), label);
  pw_mark_surface_vector(out, "normal", PW_ROLE_SECOND, PW_LIFE_SECTION, "N");
}

static void explain_light_corner(const PwStep *step, PwExplanation *out) {
  PwText name = pw_corner_name(pw_get_int(step, "corner"));
  pw_title(out, "Light corner %s", name.text);
  pw_say(out, "Gouraud shading works out the light only at the corners of "
              "primitive {primitive}, each with its own normal.");
  show_lit_point(step, out, name.text);
}

static void explain_light_face(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Light the face once");
  pw_say(out,
         "Flat shading works out the light only at the centre of this %s, "
         "with the normal of its plane.",
         pw_face_noun(pw_get(step, "positions_eye")->rows));
  show_lit_point(step, out, "centre");
}

// The pixel's place in its triangle, and the diffuse light at each.
static void mark_blend(const PwStep *step, PwExplanation *out) {
  static const PwVec3 corners[3] = {
      {-0.85F, -0.7F, 0}, {0.85F, -0.7F, 0}, {0, 0.8F, 0}};
  PwVec3 weights = pw_get_vec3(step, "weights");
  PwVec4 pixel =
      pw_point(pw_blend(corners[0], corners[1], corners[2], weights));
  PwPen pen = pw_pen(out, PW_SPACE_SURFACE, PW_LIFE_SECTION);
  for (int i = 0; i < 3; i++) {
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, pw_point(corners[i]),
                    pw_point(corners[(i + 1) % 3]), NULL);
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_point(corners[i]),
                    pixel, NULL);
    PwMark *corner = pw_mark_at(
        pen, PW_MARK_POINT, PW_ROLE_INPUT, pw_point(corners[i]),
        pw_text("× %s", pw_number_text(pw_component(weights, i)).text).text);
    corner->has_color = true;
    corner->color = pw_xyz(pw_row_point(pw_get(step, "corner_diffuse"), i));
  }
  PwMark *blend =
      pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pixel, "this pixel");
  blend->has_color = true;
  blend->color = pw_get_vec3(step, "diffuse");
}

static void explain_blend_light(const PwStep *step, PwExplanation *out) {
  if (pw_get_flag(step, "flat")) {
    pw_title(out, "Pixel {pixel} takes its face's light");
    pw_say(out, "Every pixel of the face gets the same light.");
  } else {
    pw_title(out, "Blend the light at {pixel}");
    pw_say(out, "The pixel mixes the corners' light by its weights, so it can "
                "never be brighter than they are.");
    weighted_formulas(step, out, "corner_diffuse");
  }
  pw_light_formulas(out);
  out->begins_section = true;
  mark_blend(step, out);
  pw_mark_outline(pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP), PW_ROLE_GUIDE,
                  pw_get(step, "positions_clip"));
}

const PwStepKind pw_step_pixel_normal = {
    .name = "normal", .explain = explain_pixel_normal, .leaves_marks = true};
const PwStepKind pw_step_light_corner = {.name = "light-corner",
                                         .explain = explain_light_corner,
                                         .leaves_marks = true};
const PwStepKind pw_step_light_face = {
    .name = "light-face", .explain = explain_light_face, .leaves_marks = true};
const PwStepKind pw_step_blend_light = {.name = "blend-light",
                                        .explain = explain_blend_light,
                                        .leaves_marks = true};
