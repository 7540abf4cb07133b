// Words and marks for the cameras that do not look straight down their axis.
#include "common/explanation.h"
#include "projection/steps.h"

static void mark_window(PwPen pen, PwRole role, PwVec3 centre, PwVec2 size) {
  pw_mark(pen, PW_MARK_POLYGON, role, NULL);
  for (int i = 0; i < 4; i++)
    pw_mark_through(
        pen, (PwVec4){centre.x + (i == 1 || i == 2 ? size.x : -size.x) / 2,
                      centre.y + (i < 2 ? -size.y : size.y) / 2, centre.z, 1});
}

static void mark_both_windows(PwPen pen, PwVec3 centre, PwVec2 size) {
  PwVec3 on_axis = {0, 0, centre.z};
  mark_window(pen, PW_ROLE_INPUT, centre, size);
  mark_window(pen, PW_ROLE_OUTPUT, on_axis, size);
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, pw_point(centre),
                  pw_point(on_axis), NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, pw_point(centre), "centre");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, pw_point(on_axis), "z axis");
}

static void explain_off_centre(const PwStep *step, PwExplanation *out) {
  bool perspective = pw_get_flag(step, "perspective");
  PwVec2 c = pw_get_vec2(step, "centre");
  PwVec2 size = pw_get_vec2(step, "size");
  out->statements = perspective ? "centring.m[0][2]|centring.m[1][2]"
                                : "centring.m[0][3]|centring.m[1][3]";
  pw_title(out, "Bring the window to the axis");
  pw_say(out, "The window's centre is {centre} from the z axis. ");
  pw_say(out, perspective
                  ? "A shear slides it there, and farther slices by more, "
                    "without turning the image plane."
                  : "The whole box is moved until it is on the axis.");
  pw_formula(out, "left = %s, right = %s",
             pw_number_text(c.x - size.x / 2).text,
             pw_number_text(c.x + size.x / 2).text)
      ->role = PW_ROLE_INPUT;
  pw_formula(out, "bottom = %s, top = %s",
             pw_number_text(c.y - size.y / 2).text,
             pw_number_text(c.y + size.y / 2).text)
      ->role = PW_ROLE_INPUT;
  pw_say(out, " The next steps measure this centred window.");
  pw_formula(out, "centred: right = %s, top = %s",
             pw_number_text(size.x / 2).text, pw_number_text(size.y / 2).text)
      ->role = PW_ROLE_OUTPUT;
  pw_matrix_formula(out, "centring", pw_get_matrix(step, "centring"), 4);

  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  PwVec2 reach = {0.6F * size.x, 0.6F * size.y};
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(pw_min(c.x, 0) - reach.x, pw_min(c.y, 0) - reach.y),
                  pw_xy(pw_max(c.x, 0) + reach.x, pw_max(c.y, 0) + reach.y),
                  "The window on the near plane, before and after");
  mark_both_windows(pen, (PwVec3){c.x, c.y, 0}, size);
  if (perspective)
    mark_both_windows(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP),
                      (PwVec3){c.x, c.y, -pw_get_number(step, "near")}, size);
}

// A unit cube as the shear draws it, with its front face's corner at (0, 0).
static void mark_unit_cube(PwExplanation *out, PwVec2 slope,
                           const char *depth) {
  static const PwVec2 square[5] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(pw_min(slope.x, 0) - 0.3F, pw_min(slope.y, 0) - 0.3F),
                  pw_xy(pw_max(slope.x, 0) + 1.5F, pw_max(slope.y, 0) + 1.3F),
                  "A unit cube after the shear");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_INPUT, NULL);
  for (int i = 0; i < 5; i++)
    pw_mark_through(pen, pw_xy(square[i].x + slope.x, square[i].y + slope.y));
  for (int i = 0; i < 4; i++)
    pw_mark_between(pen, i == 1 ? PW_MARK_ARROW : PW_MARK_CURVE,
                    i == 1 ? PW_ROLE_CURRENT : PW_ROLE_INPUT,
                    pw_point2(square[i]),
                    pw_xy(square[i].x + slope.x, square[i].y + slope.y),
                    i == 1 ? depth : NULL);
  mark_window(pen, PW_ROLE_OUTPUT, (PwVec3){0.5F, 0.5F, 0}, (PwVec2){1, 1});
}

static void explain_oblique(const PwStep *step, PwExplanation *out) {
  bool cavalier = pw_get_number(step, "depth_scale") == 1;
  PwVec2 slope = pw_get_vec2(step, "slope");
  float distance = pw_get_number(step, "distance");
  pw_title(out, "Shear for a %s view", cavalier ? "cavalier" : "cabinet");
  pw_say(out,
         "Faces towards the camera keep their shape, and depth is drawn at "
         "{degrees}° and at %s its length.",
         cavalier ? "all of" : "half");
  pw_formula(out, "slope = {depth_scale} × (cos {degrees}°, sin {degrees}°) = "
                  "{slope}")
      ->role = PW_ROLE_CURRENT;
  pw_formula(out, "depth = -z - {distance}");
  pw_matrix_formula(out, "shear", pw_get_matrix(step, "shear"), 4);
  mark_unit_cube(out, slope,
                 pw_text("%s at %s°", cavalier ? "1" : "½",
                         pw_value_text(pw_get(step, "degrees")).text)
                     .text);
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_ARROW,
                  PW_ROLE_CURRENT,
                  (PwVec4){slope.x * distance, slope.y * distance, 0, 1},
                  (PwVec4){0, 0, -distance, 1}, "line of sight");
}

const PwStepKind pw_step_off_centre = {.name = "off-centre",
                                       .explain = explain_off_centre,
                                       .is_detail = true,
                                       .has_figure = true};
const PwStepKind pw_step_oblique = {.name = "oblique",
                                    .explain = explain_oblique,
                                    .is_detail = true,
                                    .has_figure = true};
