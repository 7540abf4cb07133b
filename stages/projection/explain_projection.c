// Words and marks for projection's steps.
#include "common/explanation.h"
#include "projection/projection.h"
#include "projection/steps.h"

static float depth_of(PwVec4 position_clip) {
  return (position_clip.z / position_clip.w + 1) / 2;
}

static float depth_at(const PwMat4 *projection, float distance) {
  return depth_of(
      pw_project_vertex(projection, (PwVec3){0, 0, -distance}, NULL));
}

// The distance at which clip z is `side` (-1 or 1) times w.
static float distance_of_plane(const PwMat4 *projection, float side) {
  const float(*m)[4] = projection->m;
  return (m[2][3] - side * m[3][3]) / (m[2][2] - side * m[3][2]);
}

static void mark_depth_curve(PwExplanation *out, const PwMat4 *projection) {
  enum { POINTS = 64 };
  float near = distance_of_plane(projection, -1);
  float far = distance_of_plane(projection, 1);
  if (!isfinite(far))
    far = near * 1e4F;
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, (PwVec4){near, 0, 0, 1},
                  (PwVec4){far, 1, 0, 1}, "distance|Depth curve");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, NULL);
  for (int i = 0; i <= POINTS; i++) {
    // The curve bends most near its start, so the points crowd there.
    float distance = pw_mix(near, far, pow((double)i / POINTS, 3));
    pw_mark_through(pen,
                    (PwVec4){distance, depth_at(projection, distance), 0, 1});
  }
}

static void mark_on_depth_curve(PwExplanation *out, PwVec4 position_eye,
                                PwVec4 position_clip, const char *label) {
  if (position_clip.w > 0)
    pw_mark_at(pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP), PW_MARK_POINT,
               PW_ROLE_CURRENT,
               (PwVec4){-position_eye.z, depth_of(position_clip), 0, 1}, label);
}

static void explain_view_volume(const PwStep *step, PwExplanation *out) {
  out->statements = pw_get_flag(step, "perspective")
                        ? "float top =|float right ="
                        : "float width =...";
  bool perspective = pw_get_flag(step, "perspective");
  if (perspective) {
    pw_title(out, "The camera sees a frustum");
    pw_say(out, "A field of view of {fov_degrees}° makes a pyramid, cut off at "
                "the near plane {near} ahead and the far plane {far} ahead.");
    pw_formula(out, "top = near × tan(fov / 2) = {near} × tan({fov_degrees}° / "
                    "2) = {top}");
    pw_formula(out, "right = top × aspect = {top} × {aspect} = {right}");
  } else {
    pw_title(out, "The camera sees a box");
    pw_say(out, "All lines of sight are parallel, so the view is a box from "
                "{near} to {far} ahead.");
    pw_formula(out, "top = {top}");
    pw_formula(out, "right = {right}");
  }

  pw_formula(out, "both are from the window's own centre");

  float right = pw_get_number(step, "right");
  float top = pw_get_number(step, "top");
  PwViewVolume volume = {-right,
                         right,
                         -top,
                         top,
                         pw_get_number(step, "near"),
                         pw_get_number(step, "far")};
  PwMat4 projection =
      (perspective ? pw_frustum : pw_orthographic)(volume, NULL);
  mark_depth_curve(out, &projection);

  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  for (int side = -1; side <= 1; side += 2) {
    PwText label =
        pw_text("%s = %s", side < 0 ? "near" : "far",
                pw_value_text(pw_get(step, side < 0 ? "near" : "far")).text);
    pw_mark(pen, PW_MARK_PLANE, side < 0 ? PW_ROLE_SECOND : PW_ROLE_INPUT,
            label.text);
    for (int i = 0; i < 4; i++)
      pw_mark_through(pen, (PwVec4){i == 1 || i == 2 ? 1 : -1, i < 2 ? -1 : 1,
                                    (float)side, 1});
  }
}

static void explain_projection_matrix(const PwStep *step, PwExplanation *out) {
  PwMat4 projection = pw_get_matrix(step, "projection");
  pw_title(out, "The matrix makes it a cube");
  pw_say(out, projection.m[3][2] != 0
                  ? "The matrix copies distance into w, so dividing by w "
                    "shrinks far things until the frustum is a cube."
                  : "The box is only moved and stretched into a cube: w stays "
                    "1, so far things do not shrink.");
  pw_matrix_formula(out, "projection", projection, 4);
  out->after_divide = true;
  mark_depth_curve(out, &projection);
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, (PwVec4){-1, -1, -1, 1},
             "(-1, -1, -1)");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, (PwVec4){1, 1, 1, 1},
             "(1, 1, 1)");
}

static void explain_whole_projection(const PwStep *step, PwExplanation *out) {
  PwMat4 projection = pw_get_matrix(step, "projection");
  pw_title(out, "One matrix does it all");
  pw_say(out, "The scene slides first and is then projected. ");
  if (pw_get_flag(step, "oblique"))
    pw_say(out, "The third column now adds depth to x and y.");
  else
    pw_say(out, "The product is the matrix of %s for this window.",
           projection.m[3][2] != 0 ? "glFrustum" : "glOrtho");
  pw_matrix_formula(out, "slide", pw_get_matrix(step, "slide"), 4);
  pw_matrix_formula(out, "projection = centred × slide", projection, 4);
  out->after_divide = true;
  mark_depth_curve(out, &projection);
}

static void explain_clip_position(const PwStep *step, PwExplanation *out) {
  PwMat4 projection = pw_get_matrix(step, "projection");
  PwVec4 clip = pw_get_point(step, "position_clip");
  pw_title(out, "Project corner {corner}");
  pw_formula(out, "eye  = {position_eye}");
  pw_formula(out, "clip = {position_clip}")->role = PW_ROLE_CURRENT;
  pw_say(out, "The vertex {position_eye} becomes {position_clip}");
  if (clip.w > 0) {
    PwVec3 divided = pw_divide_by_w(clip);
    pw_say(out, ", and dividing by w will put it at (%s, %s) in the picture.",
           pw_number_text(divided.x).text, pw_number_text(divided.y).text);
    pw_formula(out, "÷ w  = %s", pw_vec3_text(divided).text)->role =
        PW_ROLE_OUTPUT;
    pw_formula(out, "depth = (1 + z) / 2 = %s",
               pw_number_text(depth_of(clip)).text);
    out->after_divide = true;
    // Its line of sight, from where that crosses the near plane.
    PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
    PwVec4 on_near = {divided.x, divided.y, -1, 1};
    PwVec4 start = projection.m[3][2] != 0
                       ? pw_transform(&projection, (PwVec4){0, 0, 0, 1})
                       : on_near;
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, start, clip, NULL);
    pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, on_near, "image");
  } else {
    pw_say(out, "; w is not positive because it is not ahead of the eye, so "
                "it must be clipped before any divide.");
  }
  pw_matrix_formula(out, "clip = projection × eye", projection, 4);
  pw_mark_at(pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP), PW_MARK_POINT,
             PW_ROLE_CURRENT, clip,
             pw_text("w = %s", pw_number_text(clip.w).text).text);
  mark_depth_curve(out, &projection);
  mark_on_depth_curve(out, pw_get_point(step, "position_eye"), clip,
                      pw_number_text(depth_of(clip)).text);
}

static void explain_clip_face(const PwStep *step, PwExplanation *out) {
  out->statements = "pw_project_vertex(clip_from_eye, position_eye";
  const PwValue *clip = pw_get(step, "positions_clip");
  PwMat4 projection = pw_get_matrix(step, "projection");
  pw_title(out, "Primitive {primitive} is in clip space");
  pw_say(out,
         "This %s is in view wherever x, y and z all lie between -w and w.",
         pw_face_noun(clip->rows));
  pw_corner_formulas(out, clip);
  out->after_divide = true;
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_CURRENT, clip);
  pw_mark_corners(pen, PW_ROLE_CURRENT, clip);
  mark_depth_curve(out, &projection);
  for (int i = 0; i < clip->rows; i++)
    mark_on_depth_curve(out, pw_row_point(pw_get(step, "positions_eye"), i),
                        pw_row_point(clip, i), pw_corner_name(i).text);
}

const PwStepKind pw_step_view_volume = {
    .name = "view-volume", .explain = explain_view_volume, .is_detail = true};
const PwStepKind pw_step_projection_matrix = {.name = "projection-matrix",
                                              .explain =
                                                  explain_projection_matrix,
                                              .is_detail = true};
const PwStepKind pw_step_whole_projection = {.name = "whole-projection",
                                             .explain =
                                                 explain_whole_projection,
                                             .is_detail = true};
const PwStepKind pw_step_clip_position = {.name = "vertex",
                                          .explain = explain_clip_position};
const PwStepKind pw_step_clip_face = {.name = "face",
                                      .explain = explain_clip_face};
