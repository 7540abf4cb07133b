// Words and marks for the steps that build matrices.
#include "modelview/explain.h"
#include "modelview/steps.h"

static void explain_camera_axes(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 back =|PwVec3 right =|PwVec3 above =";
  pw_title(out, "Find the camera's axes");
  pw_say(out, "The camera at {eye} looks at {target}; two cross products turn "
              "that and a rough up into three axes at right angles.");
  pw_formula(out, "back = unit(eye - target) = {back}")->role = PW_ROLE_THIRD;
  pw_formula(out, "right = unit(up × back) = {right}")->role = PW_ROLE_FIRST;
  pw_formula(out, "above = back × right = {above}")->role = PW_ROLE_SECOND;

  PwPen pen = pw_pen(out, PW_SPACE_WORLD, PW_LIFE_STEP);
  PwVec4 eye = pw_get_point(step, "eye");
  PwVec4 target = pw_get_point(step, "target");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, eye, target, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, target, "target");
  static const char *const axes[3] = {"right", "above", "back"};
  for (int i = 0; i < 3; i++)
    pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_FIRST + i, eye,
                    pw_get_point(step, axes[i]), axes[i]);
}

static void explain_view_matrix(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Build the view matrix");
  pw_say(out, "With the camera's axes as its rows, this matrix measures every "
              "point from the eye: x to the right, y up and -z ahead.");
  pw_matrix_formula(out, "view", pw_get_matrix(step, "view"), 4);
  pw_mark(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_AXES,
          PW_ROLE_CURRENT, "eye space")
      ->matrix = pw_identity();
}

void pw_mark_stack(const PwStep *step, PwExplanation *out) {
  const PwValue *stack = pw_get(step, "stack");
  PwPen pen = pw_pen(out, PW_SPACE_LIST, PW_LIFE_STEP);
  pw_mark(pen, PW_MARK_ITEM, PW_ROLE_GUIDE, "Matrix stack");
  for (int i = 0; i < stack->rows; i++)
    pw_mark(pen, PW_MARK_ITEM,
            i + 1 == stack->rows ? PW_ROLE_CURRENT : PW_ROLE_INPUT,
            stack->as.words[i]);
}

static void mark_object(const PwStep *step, PwExplanation *out, PwRole role,
                        PwMat4 world_from_object, const char *label) {
  PwPen pen = pw_pen(out, PW_SPACE_WORLD, PW_LIFE_STEP);
  PwMark *object = pw_mark(pen, PW_MARK_OBJECT, role, label);
  object->id = pw_get_int(step, "node");
  object->matrix = world_from_object;
  if (role == PW_ROLE_CURRENT)
    pw_mark(pen, PW_MARK_AXES, role, NULL)->matrix = world_from_object;
}

static void explain_push(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Push {name}");
  pw_say(out, "The top of the stack is copied, so {name} starts at its "
              "parent's origin and will go wherever its parent goes.");
  pw_matrix_formula(out, "parent", pw_get_matrix(step, "parent"), 4);
  mark_object(step, out, PW_ROLE_CURRENT, pw_get_matrix(step, "parent"), NULL);
  pw_mark_stack(step, out);
}

static void describe_shear(const PwStep *step, PwExplanation *out) {
  PwMat4 matrix = pw_get_matrix(step, "matrix");
  pw_title(out, "Shear {name}");
  pw_say(out,
         "The layers of {name} slide over each other like a pack of cards, "
         "each in proportion to its distance from the origin.");
  for (int moved = 0; moved < 3; moved++)
    for (int by = 0; by < 3; by++)
      if (by != moved && matrix.m[moved][by] != 0)
        pw_formula(out, "%c gains %s × %c", "xyz"[moved],
                   pw_number_text(matrix.m[moved][by]).text, "xyz"[by]);
}

static void describe_transform(const PwStep *step, PwExplanation *out) {
  switch ((PwTransformType)pw_get_int(step, "type")) {
  case PW_TRANSLATE:
    pw_title(out, "Translate {name}");
    pw_say(out, "Every point of {name} moves by {vector}, which is the "
                "matrix's last column.");
    break;
  case PW_SCALE:
    pw_title(out, "Scale {name}");
    pw_say(out, "Every point of {name} has its coordinates multiplied by "
                "{vector}, so only the origin stays put");
    pw_say(out, pw_determinant3(pw_get_matrix(step, "matrix")) < 0
                    ? "; this mirrors it, which turns front faces into backs."
                    : ".");
    break;
  case PW_ROTATE:
    pw_title(out, "Rotate {name}");
    pw_say(out, "Every point of {name} turns {degrees}° about the axis "
                "{vector} through the origin.");
    break;
  case PW_SHEAR:
    describe_shear(step, out);
    break;
  case PW_REFLECT:
    pw_title(out, "Reflect {name}");
    pw_say(out,
           "The determinant is -1, so left and right change places. Each "
           "face's corners are taken in reverse, to keep its front outside.");
    break;
  case PW_EULER:
  case PW_MIX_ANGLES:
    pw_title(out, "Rotate {name}");
    pw_say(out, "The three turns make one matrix, whose columns say where the "
                "axes of {name} go.");
    break;
  case PW_QUATERNION:
  case PW_SLERP:
    pw_title(out, "Rotate {name}");
    pw_say(out, "The quaternion's matrix joins the transforms of {name} like "
                "any other.");
    break;
  default:
    pw_title(out, "Transform {name}");
    pw_say(out, "The matrix's columns say where the x, y and z axes and the "
                "origin of {name} go.");
  }
}

static void explain_transform(const PwStep *step, PwExplanation *out) {
  describe_transform(step, out);
  pw_matrix_formula(out, "this transform", pw_get_matrix(step, "matrix"), 4);
  pw_matrix_formula(out, "local = this transform × local",
                    pw_get_matrix(step, "local"), 4);
  PwMat4 parent = pw_get_matrix(step, "parent");
  mark_object(step, out, PW_ROLE_INPUT,
              pw_multiply(parent, pw_get_matrix(step, "before")), "before");
  mark_object(step, out, PW_ROLE_CURRENT,
              pw_multiply(parent, pw_get_matrix(step, "local")), "after");
  pw_mark_stack(step, out);
}

static void explain_compose(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Place {name} in the world");
  pw_say(out, "The parent's matrix times the local one becomes the top of the "
              "stack, and any children of {name} start from it.");
  pw_matrix_formula(out, "model = parent × local", pw_get_matrix(step, "model"),
                    4);
  mark_object(step, out, PW_ROLE_CURRENT, pw_get_matrix(step, "model"), NULL);
  pw_mark_stack(step, out);
}

static void explain_modelview_matrix(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Combine model and view");
  pw_say(out, "One matrix now takes {name} straight from its own space to the "
              "eye's, so each vertex costs one multiplication.");
  pw_matrix_formula(out, "modelview = view × model",
                    pw_get_matrix(step, "modelview"), 4);
  mark_object(step, out, PW_ROLE_CURRENT, pw_get_matrix(step, "model"), NULL);
  pw_mark(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_AXES, PW_ROLE_OUTPUT,
          "eye space")
      ->matrix = pw_identity();
  pw_mark_stack(step, out);
}

// Draws a slanted patch of the object with its normal done both ways.
static void explain_normal_matrix(const PwStep *step, PwExplanation *out) {
  PwMat4 modelview = pw_get_matrix(step, "modelview");
  PwMat4 normal_matrix = pw_get_matrix(step, "normal_matrix");
  pw_title(out, "Give normals their own matrix");
  pw_say(out, pw_get_flag(step, "invertible")
                  ? "Uneven scaling would tilt normals off the surface; the "
                    "inverse transpose keeps them at right angles to it."
                  : "The object is squashed flat and has no inverse, so the "
                    "cofactors stand in for the inverse transpose.");
  pw_matrix_formula(out, "transpose(inverse(modelview))", normal_matrix, 3);

  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  const PwVec3 corners[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_INPUT, "a test patch");
  for (int i = 0; i < 3; i++)
    pw_mark_through(pen, pw_transform(&modelview, pw_point(corners[i])));
  PwVec4 centre = pw_transform(&modelview, pw_point(pw_grey(1.0F / 3)));
  PwVec3 right =
      pw_normalize(pw_transform_direction(&normal_matrix, pw_grey(1)));
  PwVec3 naive = pw_normalize(pw_transform_direction(&modelview, pw_grey(1)));
  pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_ACCEPTED, centre,
                  pw_point(right), "normal");
  if (pw_dot(right, naive) < 0.9995F)
    pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_REJECTED, centre,
                    pw_point(naive), "by modelview");
}

const PwStepKind pw_step_camera_axes = {
    .name = "camera-axes", .explain = explain_camera_axes, .is_detail = true};
const PwStepKind pw_step_view_matrix = {
    .name = "view-matrix", .explain = explain_view_matrix, .is_detail = true};
const PwStepKind pw_step_push = {
    .name = "push", .explain = explain_push, .is_detail = true};
const PwStepKind pw_step_transform = {.name = "transform",
                                      .explain = explain_transform};
const PwStepKind pw_step_compose = {
    .name = "compose", .explain = explain_compose, .is_detail = true};
const PwStepKind pw_step_modelview_matrix = {.name = "modelview-matrix",
                                             .explain =
                                                 explain_modelview_matrix,
                                             .is_detail = true};
const PwStepKind pw_step_normal_matrix = {.name = "normal-matrix",
                                          .explain = explain_normal_matrix,
                                          .is_detail = true};
