// Words and marks for the rays of a pixel and the tree that they make.
#include "common/explanation.h"
#include "raytracing/steps.h"

#include <string.h>

// Each type of ray keeps one colour, in the scene and in the tree.
static PwRole role_of(const PwStep *step) {
  const char *type = pw_get(step, "type")->as.text;
  if (strcmp(type, "eye") == 0)
    return PW_ROLE_SECOND;
  bool turns_back =
      strcmp(type, "reflected") == 0 || strcmp(type, "diffuse") == 0;
  return turns_back ? PW_ROLE_OUTPUT : PW_ROLE_THIRD;
}

static PwMark *mark_node(PwExplanation *out, PwRole role, const char *type,
                         const char *outcome) {
  const PwStep *step = out->step;
  int id = pw_step_find(step, "ray") ? pw_get_int(step, "ray") : 1;
  PwText weight = pw_step_find(step, "weighed") && pw_get_flag(step, "weighed")
                      ? pw_text("×%.2g ", pw_get_number(step, "weight"))
                      : (PwText){""};
  PwMark *node =
      pw_mark(pw_pen(out, PW_SPACE_TREE, PW_LIFE_PIECE), PW_MARK_NODE, role,
              pw_text("%d %s|%s%s", id, type, weight.text, outcome).text);
  node->id = id;
  node->parent = id > 1 ? pw_get_int(step, "parent") : 0;
  return node;
}

static PwMark *mark_outcome(PwExplanation *out, const char *outcome) {
  return mark_node(out, role_of(out->step), pw_get(out->step, "type")->as.text,
                   outcome);
}

static void mark_endless_ray(PwExplanation *out, PwRole role, PwLife life) {
  out->begins_section = true;
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, life), PW_MARK_RAY, role,
                  pw_get_point(out->step, "origin"),
                  pw_get_point(out->step, "direction"),
                  life == PW_LIFE_PIECE && role != PW_ROLE_FIRST
                      ? pw_value_text(pw_get(out->step, "ray")).text
                      : NULL);
}

static void mark_ray_to(PwExplanation *out, PwRole role, PwLife life, float t) {
  if (!isfinite(t)) {
    mark_endless_ray(out, role, life);
    return;
  }
  PwVec3 origin = pw_get_vec3(out->step, "origin");
  PwVec3 end = pw_along(origin, pw_get_vec3(out->step, "direction"), t);
  out->begins_section = true;
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, life), PW_MARK_ARROW, role,
                  pw_point(origin), pw_point(end), NULL);
}

static void explain_eye_ray(const PwStep *step, PwExplanation *out) {
  out->statements = pw_get_flag(step, "perspective")
                        ? "PwVec3 aim =|(PwRay){pw_grey"
                        : "PwVec3 origin =|(PwRay){origin";
  pw_title(out, "Send a ray through {pixel}");
  PwVec2 point = pw_get_vec2(step, "point");
  bool central =
      point.x - floorf(point.x) == 0.5F && point.y - floorf(point.y) == 0.5F;
  pw_say(out, "It leaves the eye through %s, in the direction {direction}.",
         central ? "the pixel's centre" : "the point {point}");
  pw_formula(out, "%s {point} is {ndc} of the view",
             central ? "centre" : "point");
  pw_formula(out, "in eye space, from {origin}");
  pw_formula(out, "direction = {direction}")->role = PW_ROLE_SECOND;
  pw_formula(out, "t runs from {t_min} to {t_max}");
  mark_ray_to(out, PW_ROLE_SECOND, PW_LIFE_SECTION,
              pw_get_number(step, "t_max"));
  mark_node(out, PW_ROLE_SECOND, "eye", "…");
}

static void explain_bounce_ray(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 direction = direction_of...";
  pw_title(out, "Send {type} ray {ray}");
  pw_say(out, "It goes on from where ray {parent} hit, and whatever it sees "
              "makes up {weight} of the pixel.");
  if (strcmp(pw_get(step, "type")->as.text, "reflected") == 0)
    pw_formula(out, "mirror direction = D - 2 (D·N) N");
  pw_formula(out, "direction = {direction}")->role = role_of(step);
  pw_formula(out, "depth = {depth}");
  float before = pw_get_number(step, "parent_weight");
  if (before > 0)
    pw_formula(out, "weight = {parent_weight} × %s = {weight}",
               pw_number_text(pw_get_number(step, "weight") / before).text);
  mark_endless_ray(out, role_of(step), PW_LIFE_SECTION);
  mark_outcome(out, "…");
}

static void explain_ray_stopped(const PwStep *step, PwExplanation *out) {
  bool too_deep = pw_get_flag(step, "too_deep");
  pw_title(out, "The {type} ray is not sent");
  pw_say(out, too_deep ? "It would be at depth {depth}, past the limit, so it "
                         "counts as black."
                       : "It would make up only {weight} of the pixel, less "
                         "than {min_weight}, so it counts as black.");
  pw_formula(out, "depth = {depth}, weight = {weight}")->role =
      PW_ROLE_REJECTED;
  mark_node(out, PW_ROLE_REJECTED, pw_get(step, "type")->as.text,
            too_deep ? "too deep" : "too faint");
}

static void explain_hit(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Ray {ray} hits primitive {target}");
  pw_say(out,
         "After {tests} test%s, the nearest thing along the {type} ray is "
         "at t = {t}.",
         pw_plural(pw_get_int(step, "tests")));
  pw_formula(out, "in eye space, at {position}");
  pw_formula(out, "normal = {normal}");
  out->begins_section = true;
  PwVec4 position = pw_get_point(step, "position");
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE), PW_MARK_ARROW,
                  role_of(step), pw_get_point(step, "origin"), position,
                  pw_value_text(pw_get(step, "ray")).text);
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_DIRECTION,
                  PW_ROLE_INPUT, position, pw_get_point(step, "normal"), "N");
  mark_outcome(out, pw_text("hit #%d", pw_get_int(step, "target")).text);
}

static void color_node(PwMark *node, const PwStep *step) {
  node->has_color = true;
  node->color = pw_get_vec3(step, "color");
}

static void explain_miss(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Ray {ray} hits nothing");
  pw_say(out, "The {type} ray leaves the scene, so it sees the background.");
  pw_color_formula(out, "color", "background = {color}");
  mark_endless_ray(out, role_of(step), PW_LIFE_PIECE);
  color_node(mark_outcome(out, "misses"), step);
}

static void explain_shadow_ray(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Send shadow ray {ray}");
  pw_say(out,
         "It heads for the light, and any hit at all on the way means shadow.");
  pw_formula(out, "direction = {direction}")->role = PW_ROLE_FIRST;
  pw_formula(out, "t runs from 0 to {distance}");
  mark_ray_to(out, PW_ROLE_FIRST, PW_LIFE_SECTION,
              pw_get_number(step, "distance"));
  mark_node(out, PW_ROLE_FIRST, "shadow", "…");
}

static void explain_shadow(const PwStep *step, PwExplanation *out) {
  bool lit = pw_get_flag(step, "lit");
  PwRole role = lit ? PW_ROLE_FIRST : PW_ROLE_REJECTED;
  pw_title(out, lit ? "Shadow ray {ray} reaches the light"
                    : "Shadow ray {ray} is blocked");
  pw_say(
      out,
      lit ? "Nothing is in the way, so this light counts."
          : "Primitive {blocker} is in the way, so this light adds nothing.");
  pw_formula(out, lit ? "clear up to t = {t}" : "blocked at t = {t}")->role =
      role;
  mark_ray_to(out, role, PW_LIFE_PIECE, pw_get_number(step, "t"));
  mark_node(out, role, "shadow", lit ? "lit" : "blocked");
}

static void explain_refraction(const PwStep *step, PwExplanation *out) {
  double angle_in = acos(fmin(pw_get_number(step, "cos_in"), 1)) * 180 / PW_PI;
  double sin_out = sqrt(fmax(pw_get_number(step, "sin_out_squared"), 0));
  bool passes = pw_get_flag(step, "passes");
  pw_title(out, passes ? "The ray bends" : "Total internal reflection");
  if (passes)
    pw_say(out,
           "By Snell's law it arrives %.1f° from the normal and goes on at "
           "%.1f°.",
           angle_in, asin(sin_out) * 180 / PW_PI);
  else
    pw_say(out,
           "At %.1f° from the normal it is too slanting to get out, so the "
           "reflected ray takes its share.",
           angle_in);
  pw_formula(out, "ratio of the indices = {ratio}");
  pw_formula(out, "sin(out) = {ratio} × sin(%.1f°) = %s", angle_in,
             pw_number_text(sin_out).text)
      ->role = pw_verdict(passes);
}

static void explain_ray_color(const PwStep *step, PwExplanation *out) {
  bool opaque = pw_is_zero(pw_get_vec3(step, "behind"));
  bool alone = opaque && pw_is_zero(pw_get_vec3(step, "reflected")) &&
               pw_is_zero(pw_get_vec3(step, "refracted"));
  pw_title(out,
           pw_get_int(step, "parent") == 0 && pw_get_flag(step, "only_sample")
               ? "Pixel {pixel} is finished"
               : "Ray {ray} brings back its colour");
  pw_say(out,
         alone ? "The {type} ray sees just the surface's own colour, {color}."
               : "The {type} ray sees the surface's own colour plus a share "
                 "of what its children saw: {color}.");
  if (!alone) {
    pw_color_formula(out, "local", "  {local} own");
    pw_color_formula(out, "reflected", "+ {reflected:c} reflected");
    pw_color_formula(out, "refracted", "+ {refracted:c} refracted");
  }
  if (!opaque)
    pw_color_formula(out, "behind", "+ {behind:c} straight on");
  pw_color_formula(out, "color", "= {color}");
  color_node(
      mark_outcome(out, pw_text("hit #%d", pw_get_int(step, "target")).text),
      step);
}

const PwStepKind pw_step_eye_ray = {
    .name = "eye-ray", .explain = explain_eye_ray, .leaves_marks = true};
const PwStepKind pw_step_bounce_ray = {
    .name = "bounce-ray", .explain = explain_bounce_ray, .leaves_marks = true};
const PwStepKind pw_step_ray_stopped = {.name = "ray-stopped",
                                        .explain = explain_ray_stopped,
                                        .leaves_marks = true,
                                        .success = "traced"};
const PwStepKind pw_step_hit = {
    .name = "hit", .explain = explain_hit, .leaves_marks = true};
const PwStepKind pw_step_miss = {
    .name = "miss", .explain = explain_miss, .leaves_marks = true};
const PwStepKind pw_step_shadow_ray = {.name = "shadow-ray",
                                       .explain = explain_shadow_ray,
                                       .leaves_marks = true,
                                       .is_detail = true};
const PwStepKind pw_step_shadow = {.name = "shadow",
                                   .explain = explain_shadow,
                                   .leaves_marks = true,
                                   .success = "lit"};
const PwStepKind pw_step_refraction = {
    .name = "refraction", .explain = explain_refraction, .success = "passes"};
const PwStepKind pw_step_ray_color = {
    .name = "ray-color", .explain = explain_ray_color, .leaves_marks = true};
