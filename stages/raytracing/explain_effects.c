// Words and marks for the lens, round lights, gloss and motion.
#include "common/explanation.h"
#include "raytracing/sample_steps.h"
#include "raytracing/sampling.h"

static void mark_ring(PwPen pen, PwRole role, PwVec3 centre, PwVec3 axis,
                      float radius) {
  enum { POINTS = 32 };
  pw_mark(pen, PW_MARK_CURVE, role, NULL);
  for (int i = 0; i <= POINTS; i++) {
    PwVec2 rim = {1, (float)i / POINTS};
    pw_mark_through(
        pen, pw_point(pw_add(centre, pw_point_on_disc(rim, axis, radius))));
  }
}

static void explain_thin_lens(const PwStep *step, PwExplanation *out) {
  out->statements = "float to_focus =...";
  out->begins_section = true;
  pw_title(out, "Start the ray elsewhere on the lens");
  pw_say(out, "It still passes through the same point of the plane in focus, "
              "{focus} ahead. Only things at that distance stay sharp.");
  pw_formula(out, "in focus: {sharp}")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "on a lens {aperture} wide: {origin}");
  pw_formula(out, "direction = {direction}")->role = PW_ROLE_SECOND;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_SECTION);
  PwVec4 sharp = pw_get_point(step, "sharp");
  mark_ring(pen, PW_ROLE_INPUT, pw_get_vec3(step, "centre"), (PwVec3){0, 0, 1},
            pw_get_number(step, "aperture") / 2);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE,
                  pw_get_point(step, "centre"), sharp, NULL);
  pw_mark_between(pen, PW_MARK_RAY, PW_ROLE_SECOND,
                  pw_get_point(step, "origin"), pw_get_point(step, "direction"),
                  NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, sharp, "in focus");
}

static void explain_light_sample(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 offset =...";
  pw_title(out, "Pick a point of the light");
  pw_say(out, "For this sample the whole light shines from there. At the edge "
              "of a shadow, some such points are hidden and some are not.");
  pw_formula(out, "from its centre: {offset}")->role = PW_ROLE_FIRST;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  PwVec3 axis = pw_get_vec3(step, "axis");
  PwVec3 centre = pw_get_vec3(step, "centre");
  PwVec3 offset = pw_get_vec3(step, "offset");
  if (pw_get_flag(step, "directional")) {
    pw_mark_between(pen, PW_MARK_RAY, PW_ROLE_FIRST,
                    pw_get_point(step, "position"),
                    pw_point(pw_negate(pw_add(axis, offset))), NULL);
    return;
  }
  PwVec4 point = pw_point(pw_add(centre, offset));
  mark_ring(pen, PW_ROLE_FIRST, centre, axis, pw_get_number(step, "radius"));
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE,
                  pw_get_point(step, "position"), point, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_FIRST, point, NULL);
}

static void explain_gloss(const PwStep *step, PwExplanation *out) {
  PwVec3 perfect = pw_get_vec3(step, "perfect");
  float cosine = pw_dot(perfect, pw_get_vec3(step, "direction"));
  out->statements = "float radius =...";
  pw_title(out, "Knock the ray aside");
  pw_say(out,
         "The surface scatters rays by up to {degrees}°. This one goes %.1f° "
         "from where a perfectly smooth surface would send it.",
         acosf(pw_clamp(cosine, -1, 1)) * 180 / PW_PI);
  pw_formula(out, "perfect = {perfect}")->role = PW_ROLE_INPUT;
  pw_formula(out, "direction = {direction}")->role = PW_ROLE_OUTPUT;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  PwVec4 position = pw_get_point(step, "position");
  pw_mark_between(pen, PW_MARK_RAY, PW_ROLE_INPUT, position, pw_point(perfect),
                  "perfect");
  pw_mark_between(pen, PW_MARK_RAY, PW_ROLE_OUTPUT, position,
                  pw_get_point(step, "direction"), NULL);
}

static void explain_moved_hit(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Primitive {target} has moved");
  pw_say(out, "It is drawn where it starts, but this sample's time is {time}. "
              "The ray meets it where it is by then.");
  pw_formula(out, "time × motion = {shift}")->role = PW_ROLE_OUTPUT;
  PwVec3 position = pw_get_vec3(step, "position");
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE), PW_MARK_CURVE,
                  PW_ROLE_OUTPUT,
                  pw_point(pw_sub(position, pw_get_vec3(step, "shift"))),
                  pw_point(position), "moved");
}

const PwStepKind pw_step_moved_hit = {
    .name = "moved-hit", .explain = explain_moved_hit, .leaves_marks = true};
const PwStepKind pw_step_thin_lens = {
    .name = "thin-lens", .explain = explain_thin_lens, .leaves_marks = true};
const PwStepKind pw_step_light_sample = {.name = "light-sample",
                                         .explain = explain_light_sample};
const PwStepKind pw_step_gloss = {.name = "gloss", .explain = explain_gloss};
