// Words and marks for the light at one point.
#include "shading/explain.h"
#include "shading/shading.h"
#include "shading/steps.h"

void pw_mark_surface_vector(PwExplanation *out, const char *name, PwRole role,
                            PwLife life, const char *label) {
  if (pw_is_zero(pw_get_vec3(out->step, name)))
    return;
  pw_mark_between(pw_pen(out, PW_SPACE_SURFACE, life), PW_MARK_ARROW, role,
                  pw_point(pw_grey(0)), pw_get_point(out->step, name), label);
}

PwVec3 pw_light_formulas(PwExplanation *out) {
  pw_color_formula(out, "ambient", "ambient  = {ambient}");
  pw_color_formula(out, "diffuse", "diffuse  = {diffuse}");
  pw_color_formula(out, "specular", "specular = {specular:c}");
  PwVec3 sum = pw_add(pw_get_vec3(out->step, "ambient"),
                      pw_add(pw_get_vec3(out->step, "diffuse"),
                             pw_get_vec3(out->step, "specular")));
  PwFormulaLine *line =
      pw_formula(out, "together = %s", pw_vec3_text(sum).text);
  line->has_color = true;
  line->color = sum;
  return sum;
}

static const char *share_text(const PwStep *step) {
  return pw_get_number(step, "amount") < 5e-4F ? "next to none" : "{amount}";
}

static PwText angle_text(const PwStep *step) {
  return pw_text("%.0f°", pw_degrees_of(pw_get_number(step, "cosine")));
}

// The arc between two of the step's directions, labelled with their angle.
static void mark_angle(PwExplanation *out, const char *from, const char *to) {
  enum { POINTS = 16 };
  PwVec3 a = pw_get_vec3(out->step, from);
  PwVec3 b = pw_get_vec3(out->step, to);
  PwPen pen = pw_pen(out, PW_SPACE_SURFACE, PW_LIFE_STEP);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_CURRENT, angle_text(out->step).text);
  for (int i = 0; i <= POINTS; i++) {
    PwVec3 between = pw_normalize(pw_mix3(a, b, (double)i / POINTS));
    pw_mark_through(pen, pw_point(pw_scale(between, 0.55F)));
  }
}

static void explain_light(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Look towards light {light}");
  if (pw_get_flag(step, "directional")) {
    pw_say(out,
           "This light is infinitely far away, so the direction L to it is "
           "{to_light} everywhere.");
  } else {
    pw_say(out, "From this point the direction L to the light is {to_light}.");
    pw_formula(out, "light = {light_position}");
    pw_formula(out, "point = {position_eye}");
  }
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  pw_formula(out, "L = {to_light}")->role = PW_ROLE_FIRST;
  pw_formula(out, "V = {to_eye}")->role = PW_ROLE_THIRD;
  out->begins_section = true;
  pw_mark_surface_vector(out, "normal", PW_ROLE_SECOND, PW_LIFE_SECTION, "N");
  pw_mark_surface_vector(out, "to_light", PW_ROLE_FIRST, PW_LIFE_SECTION, "L");
  pw_mark_surface_vector(out, "to_eye", PW_ROLE_THIRD, PW_LIFE_SECTION, "V");
}

static void explain_lambert(const PwStep *step, PwExplanation *out) {
  out->statements = "float cosine =...";
  bool lit = pw_get_flag(step, "lit");
  pw_title(out, lit ? "Diffuse: how squarely the light falls"
                    : "The light is behind the surface");
  pw_say(out,
         "The light is %s from the normal, so the surface catches %s of it.",
         angle_text(step).text, lit ? "{amount}" : "none");
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  pw_formula(out, "L = {to_light}")->role = PW_ROLE_FIRST;
  pw_formula(out, "max(N·L, 0) = max({cosine}, 0) = {amount}")->role =
      lit ? PW_ROLE_CURRENT : PW_ROLE_REJECTED;
  mark_angle(out, "normal", "to_light");
}

PwVec3 pw_sweep(PwVec3 normal, PwVec3 to_light, double angle) {
  PwVec3 across = pw_along(to_light, normal, -pw_dot(normal, to_light));
  across = pw_length(across) > 1e-4F ? pw_normalize(across)
                                     : pw_perpendicular(normal);
  return pw_along(pw_scale(across, (float)cos(angle)), normal,
                  (float)sin(angle));
}

// The highlight for every eye direction in the plane of N and L, found by
// asking the lobe's own function.
static void mark_lobe(const PwStep *step, PwExplanation *out, PwLobe *lobe) {
  enum { POINTS = 180 };
  PwVec3 normal = pw_get_vec3(step, "normal");
  PwVec3 to_light = pw_get_vec3(step, "to_light");

  PwPen pen = pw_pen(out, PW_SPACE_SURFACE, PW_LIFE_SECTION);
  pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_OUTPUT, NULL);
  pw_mark_through(pen, pw_point(pw_grey(0)));
  for (int i = 0; i <= POINTS; i++) {
    PwVec3 to_eye = pw_sweep(normal, to_light, PW_PI * i / POINTS);
    float amount =
        lobe(normal, to_light, to_eye, pw_get_number(step, "shininess"), NULL);
    pw_mark_through(pen, pw_point(pw_scale(to_eye, amount)));
  }
}

static void explain_phong(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 mirror =...";
  pw_title(out, "Specular: how near the mirror direction");
  pw_say(out,
         "The eye is %s from the light's mirror direction R, so it sees "
         "%s of the highlight.",
         angle_text(step).text, share_text(step));
  pw_formula(out, "R = 2 (N·L) N - L = {mirror}")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "V = {to_eye}")->role = PW_ROLE_THIRD;
  pw_formula(out, "R·V = {cosine}");
  pw_formula(out, "max(R·V, 0)^{shininess} = {amount}")->role = PW_ROLE_CURRENT;
  mark_lobe(step, out, pw_phong_lobe);
  pw_mark_surface_vector(out, "mirror", PW_ROLE_OUTPUT, PW_LIFE_SECTION, "R");
  mark_angle(out, "mirror", "to_eye");
}

static void explain_blinn(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 halfway =...";
  pw_title(out, "Specular: how near the halfway vector");
  pw_say(out,
         "The normal is %s from H, halfway between light and eye, so the "
         "eye sees %s of the highlight.",
         angle_text(step).text, share_text(step));
  pw_formula(out, "H = unit(L + V) = {halfway}")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "N = {normal}")->role = PW_ROLE_SECOND;
  pw_formula(out, "N·H = {cosine}");
  pw_formula(out, "max(N·H, 0)^{shininess} = {amount}")->role = PW_ROLE_CURRENT;
  mark_lobe(step, out, pw_blinn_lobe);
  pw_mark_surface_vector(out, "halfway", PW_ROLE_OUTPUT, PW_LIFE_SECTION, "H");
  mark_angle(out, "normal", "halfway");
}

static void explain_add_light(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 arriving =...";
  pw_title(out, "Add light {light}");
  pw_say(out, "Filtered by the material, it adds {diffuse} of diffuse light");
  pw_color_formula(out, "light_color",
                   pw_get_number(step, "strength") == 1
                       ? "light = {light_color}"
                       : "light = its colour × {strength} = {light_color}");
  pw_color_formula(out, "diffuse",
                   "light × {material_diffuse} × {cosine} = {diffuse}");
  if (pw_length(pw_get_vec3(step, "specular")) < 1e-4F) {
    pw_say(out, " and no highlight.");
  } else {
    pw_say(out, " and {specular:c} of highlight.");
    pw_color_formula(out, "specular",
                     "light × {material_specular} × {lobe} = {specular:c}");
  }
}

static void explain_light_total(const PwStep *step, PwExplanation *out) {
  out->statements = pw_get_flag(step, "unlit")
                        ? "PwLighting sum ="
                        : "(PwLighting){.ambient|pw_add_light(rig";
  PwVec3 sum = pw_light_formulas(out);
  if (pw_get_flag(step, "unlit")) {
    pw_title(out, "No normal, so no lighting");
    pw_say(out, "A line or point without a normal just takes its material's "
                "colour, {diffuse}.");
  } else {
    pw_title(out, "Total the light");
    pw_say(out,
           "With the ambient term, which stands in for bounced light, %s "
           "leaves this point for the eye.",
           pw_vec3_text(sum).text);
  }
}

const PwStepKind pw_step_light = {.name = "light",
                                  .explain = explain_light,
                                  .leaves_marks = true,
                                  .is_detail = true};
const PwStepKind pw_step_lambert = {
    .name = "lambert", .explain = explain_lambert, .success = "lit"};
const PwStepKind pw_step_phong = {
    .name = "phong", .explain = explain_phong, .leaves_marks = true};
const PwStepKind pw_step_blinn = {
    .name = "blinn", .explain = explain_blinn, .leaves_marks = true};
const PwStepKind pw_step_add_light = {.name = "add-light",
                                      .explain = explain_add_light};
const PwStepKind pw_step_light_total = {.name = "light-total",
                                        .explain = explain_light_total};
