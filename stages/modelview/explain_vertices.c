// Words and marks for the steps about one vertex or face.
#include "common/explanation.h"
#include "common/geometry.h"
#include "modelview/steps.h"

static void explain_eye_position(const PwStep *step, PwExplanation *out) {
  PwVec3 eye = pw_get_vec3(step, "position_eye");
  pw_title(out, "Move corner {corner} to eye space");
  pw_say(out,
         "The vertex at {position_object} in its object is at {position_eye} "
         "from the camera: %s %s it.",
         pw_number_text(fabsf(eye.z)).text, eye.z <= 0 ? "ahead of" : "behind");
  pw_formula(out, "object = {position_object}");
  pw_formula(out, "world  = {position_world}");
  pw_formula(out, "eye    = {position_eye}")->role = PW_ROLE_CURRENT;
  pw_matrix_formula(out, "eye = modelview × object",
                    pw_get_matrix(step, "modelview"), 4);

  // The way from the eye to the vertex, one coordinate at a time.
  const PwVec4 path[4] = {
      {0, 0, 0, 1}, {0, 0, eye.z, 1}, {eye.x, 0, eye.z, 1}, pw_point(eye)};
  static const int axis_of_leg[3] = {2, 0, 1};
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  for (int leg = 0; leg < 3; leg++) {
    int axis = axis_of_leg[leg];
    float along = pw_component(eye, axis);
    PwText length =
        pw_number_text(fabsf(along) < 1e-6F * pw_length(eye) ? 0 : along);
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST + axis, path[leg],
                    path[leg + 1],
                    pw_text("%c = %s", "xyz"[axis], length.text).text);
  }
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, path[3], NULL);
  pw_mark_at(pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE), PW_MARK_POINT,
             PW_ROLE_OUTPUT, path[3], NULL);
}

static void explain_eye_normal(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 turned =...";
  pw_title(out, "Turn the normal at {corner}");
  pw_say(out, "The normal {normal_object} goes through the normal matrix and "
              "is made unit length again: {normal_eye}.");
  pw_formula(out, "matrix × normal = {turned}");
  pw_formula(out, "unit length     = {normal_eye}")->role = PW_ROLE_CURRENT;
  pw_matrix_formula(out, "normal matrix", pw_get_matrix(step, "normal_matrix"),
                    3);

  PwVec4 position = pw_get_point(step, "position_eye");
  PwVec3 normal = pw_get_vec3(step, "normal_eye");
  PwMat4 modelview = pw_get_matrix(step, "modelview");
  PwVec3 naive = pw_normalize(
      pw_transform_direction(&modelview, pw_get_vec3(step, "normal_object")));
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  if (!pw_is_zero(naive) && pw_dot(naive, normal) < 0.9995F) {
    pw_formula(out, "modelview would give %s", pw_vec3_text(naive).text)->role =
        PW_ROLE_REJECTED;
    pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_REJECTED, position,
                    pw_point(naive), "by modelview");
  }
  pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_CURRENT, position,
                  pw_point(normal), "normal");
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE), PW_MARK_DIRECTION,
                  PW_ROLE_OUTPUT, position, pw_point(normal), NULL);
}

static void explain_eye_face(const PwStep *step, PwExplanation *out) {
  out->statements = ".first_corner =|.primitive =";
  const PwValue *positions = pw_get(step, "positions_eye");
  pw_title(out, "Primitive {primitive} is in eye space");
  pw_say(out,
         "This %s of “{object}” now has every corner measured from the "
         "camera, ready for projection.",
         pw_face_noun(positions->rows));
  pw_corner_formulas(out, positions);
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_CURRENT, positions);
  pw_mark_corners(pen, PW_ROLE_CURRENT, positions);
}

const PwStepKind pw_step_eye_position = {
    .name = "vertex", .explain = explain_eye_position, .leaves_marks = true};
const PwStepKind pw_step_eye_normal = {.name = "normal",
                                       .explain = explain_eye_normal,
                                       .leaves_marks = true,
                                       .is_detail = true};
const PwStepKind pw_step_eye_face = {.name = "face",
                                     .explain = explain_eye_face};
