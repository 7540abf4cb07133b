// Words and marks for the depth buffer's precision.
#include "common/explanation.h"
#include "projection/projection.h"
#include "projection/steps.h"

static void mark_gap_curve(PwPen pen, const PwCamera *camera, int bits,
                           PwRole role) {
  enum { POINTS = 48 };
  pw_mark(pen, PW_MARK_CURVE, role, NULL);
  for (int i = 0; i <= POINTS; i++) {
    float distance = pw_mix(camera->near, camera->far, (double)i / POINTS);
    pw_mark_through(pen, pw_xy(distance, (float)pw_depth_gap(camera, bits,
                                                             distance, NULL)));
  }
}

// Sixteen equal steps of depth, each where it begins in the scene.
static void mark_depth_ruler(PwExplanation *out, const PwCamera *camera) {
  enum { SLICES = 16 };
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pen.figure = 1;
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(camera->near, 0),
                  pw_xy(camera->far, 1),
                  "distance|Where each sixteenth of the depths begins");
  for (int i = 0; i <= SLICES; i++) {
    float depth = (float)i / SLICES;
    float distance = camera->projection == PW_PERSPECTIVE
                         ? 1 / pw_mix(1 / camera->near, 1 / camera->far, depth)
                         : pw_mix(camera->near, camera->far, depth);
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, pw_xy(distance, 0),
                    pw_xy(distance, depth), NULL);
    pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_OUTPUT, pw_xy(distance, depth), NULL);
  }
}

static void mark_gaps(const PwStep *step, PwExplanation *out, PwCamera camera) {
  int bits = pw_get_int(step, "bits");
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  float worst = (float)pw_depth_gap(&camera, bits, camera.far, NULL);
  bool perspective = camera.projection == PW_PERSPECTIVE;
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(camera.near, 0),
                  pw_xy(camera.far, perspective ? worst : 2 * worst),
                  "distance|The smallest gap that depth can tell");
  mark_gap_curve(pen, &camera, bits, PW_ROLE_OUTPUT);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_xy(pw_get_number(step, "distance"), pw_get_number(step, "gap")),
             pw_value_text(pw_get(step, "gap")).text);
  mark_depth_ruler(out, &camera);

  camera.near *= 2;
  if (perspective && camera.near < camera.far) {
    mark_gap_curve(pen, &camera, bits, PW_ROLE_SECOND);
    pw_formula(out, "lower curve: with near at %s",
               pw_number_text(camera.near).text)
        ->role = PW_ROLE_SECOND;
  }
}

static void explain_depth_gap(const PwStep *step, PwExplanation *out) {
  bool perspective = pw_get_flag(step, "perspective");
  out->statements = "double step =...";
  pw_title(out, "Depth precision {distance} ahead");
  if (pw_get_int(step, "bits") == 0) {
    pw_say(out, "With depths kept as 32-bit floats");
    pw_formula(out, "step = 2^-24 at most = {step}");
  } else {
    pw_say(out, "With {bits} bits of depth");
    pw_formula(out, "step = 1 / (2^{bits} - 1) = {step}");
  }
  pw_say(out, ", surfaces here that are less than {gap} apart may get the same "
              "depth. ");
  pw_say(out, perspective
                  ? "The gap grows with the square of the distance, and "
                    "moving the near plane out shrinks it."
                  : "Without perspective it is the same everywhere.");
  pw_formula(out, perspective ? "rate = near × far / ((far - near) × "
                                "distance²) = {rate}"
                              : "rate = 1 / (far - near) = {rate}");
  pw_formula(out, "gap = step / rate = {gap}")->role = PW_ROLE_CURRENT;
  mark_gaps(
      step, out,
      (PwCamera){.projection = perspective ? PW_PERSPECTIVE : PW_ORTHOGRAPHIC,
                 .near = pw_get_number(step, "near"),
                 .far = pw_get_number(step, "far")});
  pw_mark_at(
      pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_POINT, PW_ROLE_CURRENT,
      (PwVec4){0, 0, -pw_get_number(step, "distance"), 1},
      pw_text("%s ahead", pw_value_text(pw_get(step, "distance")).text).text);
}

const PwStepKind pw_step_depth_gap = {.name = "depth-precision",
                                      .explain = explain_depth_gap,
                                      .is_detail = true,
                                      .has_figure = true};
