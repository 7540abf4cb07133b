// Words and marks for the tests that come before any cutting, and the outcome.
#include "clipping/explain.h"
#include "clipping/steps.h"

PwText pw_outcode_digits(PwOutcode code) {
  PwText digits = {""};
  for (int plane = 0; plane < PW_PLANE_COUNT; plane++)
    digits.text[PW_PLANE_COUNT - 1 - plane] = code & (1U << plane) ? '1' : '0';
  return digits;
}

PwText pw_outcode_planes(PwOutcode code) {
  PwText names = {""};
  int count = 0;
  for (PwPlane plane = 0; plane < PW_PLANE_COUNT; plane++)
    if (code & (1U << plane)) {
      const char *joint = code >> (plane + 1) ? ", " : " and ";
      names = pw_text("%s%s%s", names.text, count++ ? joint : "",
                      pw_plane_name(plane));
    }
  return pw_text("%s plane%s", names.text, pw_plural(count));
}

void pw_mark_clip_plane(PwExplanation *out, PwPlane plane, PwRole role) {
  static const PwVec2 square[4] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  float side = plane % 2 == 0 ? -1 : 1;
  pw_mark(pen, PW_MARK_PLANE, role,
          pw_text("%s plane", pw_plane_name(plane)).text);
  for (int i = 0; i < 4; i++) {
    // Drawn larger than the volume's side, since it cuts outside that too.
    PwVec2 s = {square[i].x * 1.3F, square[i].y * 1.3F};
    const PwVec4 corner[3] = {{s.x, s.y, side, 1},
                              {side, s.x, square[i].y, 1},
                              {s.x, side, square[i].y, 1}};
    pw_mark_through(pen, corner[plane / 2]);
  }
}

static void mark_planes(PwExplanation *out, PwOutcode code, PwRole role) {
  for (PwPlane plane = 0; plane < PW_PLANE_COUNT; plane++)
    if (code & (1U << plane))
      pw_mark_clip_plane(out, plane, role);
}

static void mark_face_normal(PwExplanation *out, const PwValue *positions_eye,
                             PwRole role) {
  PwVec3 first = pw_xyz(pw_row_point(positions_eye, 0));
  PwVec3 centre = pw_grey(0);
  PwVec3 normal = pw_grey(0);
  for (int i = 0; i < positions_eye->rows; i++) {
    PwVec3 p = pw_xyz(pw_row_point(positions_eye, i));
    PwVec3 q =
        pw_xyz(pw_row_point(positions_eye, (i + 1) % positions_eye->rows));
    normal = pw_add(normal, pw_cross(pw_sub(p, first), pw_sub(q, first)));
    centre = pw_along(centre, p, 1.0F / (float)positions_eye->rows);
  }
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_DIRECTION,
                  role, pw_point(centre), pw_point(normal), "front");
}

static void explain_cull(const PwStep *step, PwExplanation *out) {
  out->statements = "double facing =";
  float facing = pw_get_number(step, "facing");
  bool survives = pw_get_flag(step, "survives");
  const char *outcome = survives ? "it is kept" : "it is culled";
  if (facing == 0) {
    pw_title(out, "Primitive {primitive} is edge on");
    pw_say(out, "From the eye it has no area at all, and %s.", outcome);
  } else {
    pw_title(out, "Primitive {primitive} faces %s",
             facing > 0 ? "the eye" : "away");
    pw_say(out, "From the eye its corners run %s, so this is its %s, and %s.",
           facing > 0 ? "counter-clockwise" : "clockwise",
           facing > 0 ? "front" : "back", outcome);
  }
  pw_formula(out, "det(x, y, w of the corners) = {facing}")->role =
      pw_verdict(survives);
  pw_formula(out, "above 0: front; below 0: back");
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_outline(pen, pw_verdict(survives), pw_get(step, "positions_clip"));
  pw_mark_corners(pen, pw_verdict(survives), pw_get(step, "positions_clip"));
  mark_face_normal(out, pw_get(step, "positions_eye"), pw_verdict(survives));
}

static void explain_outcode(const PwStep *step, PwExplanation *out) {
  out->statements = "= p.z < -p.w...";
  static const char *const tests[PW_PLANE_COUNT] = {
      "z ≥ -w", "z ≤  w", "x ≥ -w", "x ≤  w", "y ≥ -w", "y ≤  w"};
  PwOutcode code = (PwOutcode)pw_get_int(step, "code");
  PwVec4 p = pw_get_point(step, "position_clip");
  pw_title(out, "Corner {corner} has outcode %s", pw_outcode_digits(code).text);
  if (code == 0)
    pw_say(out, "The vertex {position_clip} is inside all six planes.");
  else
    pw_say(out, "The vertex {position_clip} is outside the %s.",
           pw_outcode_planes(code).text);
  for (int plane = PW_PLANE_COUNT - 1; plane >= 0; plane--) {
    bool outside = code & (1U << plane);
    pw_formula(out, "%d %-6s %s  %s", outside, pw_plane_name(plane),
               tests[plane], outside ? "fails" : "holds")
        ->role = pw_verdict(!outside);
  }
  mark_planes(out, code, PW_ROLE_REJECTED);
  pw_mark_at(pw_pen(out, PW_SPACE_CLIP, PW_LIFE_SECTION), PW_MARK_POINT,
             pw_verdict(code == 0), p, pw_outcode_digits(code).text);
}

static void explain_trivial_test(const PwStep *step, PwExplanation *out) {
  out->statements = "= code;|all &= code";
  PwOutcode any = (PwOutcode)pw_get_int(step, "any");
  PwOutcode all = (PwOutcode)pw_get_int(step, "all");
  PwRole role = PW_ROLE_CURRENT;
  if (all != 0) {
    pw_title(out, "Trivially rejected");
    pw_say(out, "Every corner is outside the %s, so all of it is.",
           pw_outcode_planes(all).text);
    role = PW_ROLE_REJECTED;
  } else if (any == 0) {
    pw_title(out, "Trivially accepted");
    pw_say(out,
           "Every corner is inside every plane, so nothing needs cutting.");
    role = PW_ROLE_ACCEPTED;
  } else {
    pw_title(out, "It has to be cut");
    pw_say(out, "It has corners on both sides of the %s.",
           pw_outcode_planes(any).text);
  }
  pw_formula(out, "OR  of the outcodes = %s", pw_outcode_digits(any).text);
  pw_formula(out, "AND of the outcodes = %s", pw_outcode_digits(all).text);
  pw_formula(out, "OR is 0: accept. AND is not 0: reject.");
  mark_planes(out, all ? all : any, PW_ROLE_SECOND);
  pw_mark_outline(pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP), role,
                  pw_get(step, "positions_clip"));
}

static void explain_clip_result(const PwStep *step, PwExplanation *out) {
  const PwValue *input = pw_get(step, "positions_clip");
  const PwValue *output = pw_get(step, "output");
  const char *noun = pw_face_noun(input->rows);
  bool cut = pw_get_flag(step, "cut");
  bool by_bounds = pw_get_flag(step, "by_bounds");
  if (pw_get_flag(step, "culled")) {
    pw_title(out, "Primitive {primitive} is culled");
    pw_say(out, "This %s shows the eye the wrong side, so it goes no further.",
           noun);
  } else if (output->rows == 0) {
    pw_title(out, "Primitive {primitive} is clipped away");
    pw_say(
        out,
        by_bounds
            ? "This %s's whole object was rejected, so it is not even tested."
            : "No part of this %s is inside the view volume.",
        noun);
  } else if (cut && output->rows == 2) {
    pw_title(out, "Primitive {primitive} is cut");
    pw_say(out, "The part of this line that is in view goes on, and each new "
                "end got its attributes by the same interpolation.");
  } else if (cut) {
    pw_title(out, "Primitive {primitive} is cut");
    pw_say(out,
           "What is left of this %s has {output} corners, and each new one "
           "got its normal, uv and colour by the same interpolation.",
           noun);
  } else {
    pw_title(out, "Primitive {primitive} is kept whole");
    pw_say(out,
           by_bounds ? "This %s's whole object was accepted, so it goes on "
                       "without outcodes."
                     : "This %s goes on to rasterization unchanged.",
           noun);
  }
  pw_corner_formulas(out, output->rows > 0 ? output : input);
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  if (cut || output->rows == 0)
    pw_mark_outline(pen, PW_ROLE_REJECTED, input);
  pw_mark_outline(pen, PW_ROLE_ACCEPTED, output);
  pw_mark_corners(pen, pw_verdict(output->rows > 0),
                  output->rows > 0 ? output : input);
}

const PwStepKind pw_step_cull = {
    .name = "cull", .explain = explain_cull, .success = "survives"};
const PwStepKind pw_step_outcode = {.name = "outcode",
                                    .explain = explain_outcode,
                                    .leaves_marks = true,
                                    .is_detail = true};
const PwStepKind pw_step_trivial_test = {.name = "trivial-test",
                                         .explain = explain_trivial_test,
                                         .success = "survives"};
const PwStepKind pw_step_clip_result = {.name = "result",
                                        .explain = explain_clip_result};
