// Words and graphs for D, G and F, and the lobe that they make together.
#include "shading/explain.h"
#include "shading/model_steps.h"
#include "shading/shading.h"

static float cosine_of(float degrees) {
  return (float)cos(pw_radians(degrees));
}

static PwText small_number(const PwStep *step, const char *name) {
  float value = pw_get_number(step, name);
  return value > 0 && value < 1e-3F ? pw_text("%.1e", value)
                                    : pw_number_text(value);
}

static PwVec4 leaning(float degrees) {
  return pw_xy((float)sin(pw_radians(degrees)), cosine_of(degrees));
}

// The facet that faces along H, from the side. `apart` is the angle from H to L
// and to V, or 0.
static void mark_facet(PwExplanation *out, const char *title, float tilt,
                       float apart) {
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pen.figure = 1;
  PwVec4 origin = pw_xy(0, 0);
  PwVec4 h = leaning(tilt);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-1.5F, -0.3F),
                  pw_xy(1.5F, 1.35F), title);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT,
                  pw_xy(-0.35F * h.y, 0.35F * h.x),
                  pw_xy(0.35F * h.y, -0.35F * h.x), NULL);
  if (apart > 0) {
    pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_FIRST, origin, leaning(-apart),
                    "L");
    pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_THIRD, origin, leaning(apart),
                    "V");
  } else {
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(-1.3F, 0),
                    pw_xy(1.3F, 0), NULL);
    pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_SECOND, origin, leaning(0),
                    "N");
  }
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_OUTPUT, origin, h, "H");
}

static float distribution_graph(const PwStep *step, float degrees) {
  return pw_facet_distribution(cosine_of(degrees),
                               pw_get_number(step, "roughness"), NULL);
}

static void explain_distribution(const PwStep *step, PwExplanation *out) {
  out->statements = "double cos2 =...";
  float angle = pw_degrees_of(pw_get_number(step, "n_h"));
  pw_title(out, "D: how many facets face along H");
  pw_say(out,
         "To mirror the light into the eye a facet must tilt by %.0f°. "
         "The rougher the surface, the more of them tilt far.",
         angle);
  mark_facet(out, "A facet that faces along H", angle, 0);
  pw_formula(out, "H is halfway between L and V")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "cos a = N·H = {n_h}");
  pw_formula(out, "roughness m = {roughness}");
  pw_formula(out, "D = exp(-tan²a / m²) / (4 m² cos⁴a)");
  pw_formula(out, "  = %s", small_number(step, "d").text)->role =
      PW_ROLE_CURRENT;
  float peak = pw_get_number(step, "d");
  for (int degrees = 0; degrees < 90; degrees += 5)
    peak = pw_max(distribution_graph(step, (float)degrees), peak);
  PwVec2 corner = {90, pw_round_up(peak)};
  PwPen pen = pw_figure_pen(out, PW_SPACE_PLOT,
                            "tilt a, in degrees|D, the facets' distribution",
                            (PwVec2){0, 0}, corner);
  pw_mark_graph(pen, PW_ROLE_OUTPUT, step, distribution_graph, corner);
  pw_mark_reading(pen, angle, pw_get_number(step, "d"));
}

// For the same facets, as the lower of eye and light sinks to the horizon.
static float masking_graph(const PwStep *step, float degrees) {
  return pw_facet_geometry(pw_get_number(step, "n_h"), cosine_of(degrees), 1,
                           pw_get_number(step, "v_h"), NULL);
}

static void explain_masking(const PwStep *step, PwExplanation *out) {
  out->statements = "float seen =...";
  float n_v = pw_get_number(step, "n_v");
  float n_l = pw_get_number(step, "n_l");
  pw_title(out, "G: how many of those are in the clear");
  if (pw_get_number(step, "g") >= 1)
    pw_say(out, "Eye and light are both high enough that no facet hides "
                "another.");
  else
    pw_say(out,
           "The %s is so low that neighbouring facets %s, leaving {g} in the "
           "clear.",
           n_v < n_l ? "eye" : "light",
           n_v < n_l ? "hide some from it" : "cast shadows");
  mark_facet(out, "A facet that faces along H",
             pw_degrees_of(pw_get_number(step, "n_h")), 0);
  pw_formula(out, "seen = 2 (N·H)(N·V) / (V·H) = {seen}");
  pw_formula(out, "lit  = 2 (N·H)(N·L) / (V·H) = {lit}");
  pw_formula(out, "G = min(1, seen, lit) = {g}")->role = PW_ROLE_CURRENT;
  PwVec2 corner = {90, 1};
  PwPen pen = pw_figure_pen(out, PW_SPACE_PLOT,
                            n_v < n_l ? "N to V, in degrees|G, for this H"
                                      : "N to L, in degrees|G, for this H",
                            (PwVec2){0, 0}, corner);
  pw_mark_graph(pen, PW_ROLE_OUTPUT, step, masking_graph, corner);
  pw_mark_reading(pen, pw_degrees_of(pw_min(n_v, n_l)),
                  pw_get_number(step, "g"));
}

static void mark_fresnel_channel(PwPen pen, PwVec3 f0, int channel,
                                 const char *label) {
  static const PwRole roles[3] = {PW_ROLE_FIRST, PW_ROLE_THIRD, PW_ROLE_SECOND};
  pw_mark(pen, PW_MARK_CURVE, label ? roles[channel] : PW_ROLE_OUTPUT, label);
  for (int degrees = 0; degrees <= 90; degrees++) {
    PwVec3 f = pw_fresnel(cosine_of((float)degrees), f0, NULL);
    pw_mark_through(pen, pw_xy((float)degrees, pw_component(f, channel)));
  }
}

static void explain_fresnel(const PwStep *step, PwExplanation *out) {
  static const char *const channels[3] = {"red", "green", "blue"};
  PwVec3 f0 = pw_get_vec3(step, "f0");
  float angle = pw_degrees_of(pw_get_number(step, "v_h"));
  pw_title(out, "F: how well each facet reflects");
  pw_say(out,
         "The light meets these facets %.0f° from head on. Towards 90° every "
         "colour is reflected fully, so grazing highlights turn white.",
         angle);
  mark_facet(out, "The facet mirrors L into V", 0, pw_max(angle, 0.01F));
  pw_formula(out, "V·H = {v_h}");
  pw_color_formula(out, "f0", "head on, F0 = {f0}");
  pw_color_formula(out, "f", "here,    F  = {f}");
  PwPen pen = pw_figure_pen(out, PW_SPACE_PLOT,
                            "V to H, in degrees|F, by Fresnel's law",
                            (PwVec2){0, 0}, (PwVec2){90, 1});
  bool grey = f0.x == f0.y && f0.y == f0.z;
  for (int i = 0; i < (grey ? 1 : 3); i++) {
    mark_fresnel_channel(pen, f0, i, grey ? NULL : channels[i]);
    pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
               pw_xy(angle, pw_component(pw_get_vec3(step, "f"), i)), NULL);
  }
}

// The highlight for every eye direction in the plane of N and L, to scale with
// its own peak.
static void mark_lobe(const PwStep *step, PwExplanation *out) {
  enum { POINTS = 180 };
  PwVec3 normal = pw_get_vec3(step, "normal");
  PwVec3 to_light = pw_get_vec3(step, "to_light");
  PwFacets facets = {pw_get_number(step, "roughness"), pw_get_vec3(step, "f0")};
  PwVec3 outline[POINTS];
  float peak = 1e-20F;
  for (int i = 0; i < POINTS; i++) {
    PwVec3 to_eye = pw_sweep(normal, to_light, PW_PI * (i + 0.5) / POINTS);
    PwFacetTerms terms =
        pw_cook_torrance(normal, to_light, to_eye, facets, NULL);
    outline[i] = pw_scale(to_eye, terms.amount * pw_intensity(terms.f));
    peak = pw_max(pw_length(outline[i]), peak);
  }
  PwPen pen = pw_pen(out, PW_SPACE_SURFACE, PW_LIFE_SECTION);
  pw_mark_at(pen, PW_MARK_POLYGON, PW_ROLE_OUTPUT, pw_point(pw_grey(0)), NULL);
  for (int i = 0; i < POINTS; i++)
    pw_mark_through(pen, pw_point(pw_scale(outline[i], 1 / peak)));
}

static void explain_cook_torrance(const PwStep *step, PwExplanation *out) {
  out->statements = "float d =...";
  pw_title(out, "Specular: D, G and F together");
  pw_say(out, "A slanting view takes in more facets, hence the division by "
              "N·V. The lobe, drawn with its peak at 1, leans past the mirror "
              "direction when the light is low.");
  pw_formula(out, "H = unit(L + V) = {halfway}")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "D G / (N·V) = %s × {g} / {n_v} = %s",
             small_number(step, "d").text, small_number(step, "amount").text)
      ->role = PW_ROLE_CURRENT;
  pw_color_formula(out, "f", "its colour is F = {f}");
  mark_lobe(step, out);
  pw_mark_surface_vector(out, "halfway", PW_ROLE_OUTPUT, PW_LIFE_SECTION, "H");
}

const PwStepKind pw_step_distribution = {.name = "distribution",
                                         .explain = explain_distribution,
                                         .has_figure = true};
const PwStepKind pw_step_masking = {
    .name = "masking", .explain = explain_masking, .has_figure = true};
const PwStepKind pw_step_fresnel = {
    .name = "fresnel", .explain = explain_fresnel, .has_figure = true};
const PwStepKind pw_step_cook_torrance = {.name = "cook-torrance",
                                          .explain = explain_cook_torrance,
                                          .leaves_marks = true};
