// Words and marks for taking a ray into an object's space, and for polygons.
#include "common/explanation.h"
#include "raytracing/shape_steps.h"
#include "raytracing/shapes.h"

#include <string.h>

// The plain shape and the ray, from the front or from above.
static void draw_view(const PwStep *step, PwPen pen, bool above) {
  const char *shape = pw_get(step, "shape")->as.text;
  bool cone = strcmp(shape, "cone") == 0;
  bool round = strcmp(shape, "sphere") == 0 ||
               (above && (cone || strcmp(shape, "cylinder") == 0));
  float top = cone ? pw_get_number(step, "top") : 1;
  float up = above ? -2 : 2;
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-2, -up),
                  pw_xy(2, up),
                  above ? "From above: x and z" : "From the front: x and y");
  if (round) {
    pw_mark_circle(pen, PW_ROLE_INPUT, (PwVec2){0, 0}, 1);
  } else {
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, pw_xy(-1, -1),
                    pw_xy(1, -1), NULL);
    pw_mark_through(pen, pw_xy(top, 1));
    pw_mark_through(pen, pw_xy(-top, 1));
    pw_mark_through(pen, pw_xy(-1, -1));
  }

  // The stretch of the ray that is nearest to the shape.
  PwVec3 origin = pw_get_vec3(step, "origin");
  PwVec3 way = pw_normalize(pw_get_vec3(step, "direction"));
  float closest = fmaxf(-pw_dot(origin, way), 0);
  PwVec3 from = pw_along(origin, way, fmaxf(closest - 1.7F, 0));
  PwVec3 to = pw_along(origin, way, closest + 1.7F);
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_OUTPUT,
                  pw_xy(from.x, above ? from.z : from.y),
                  pw_xy(to.x, above ? to.z : to.y), NULL);
}

static void explain_object_ray(const PwStep *step, PwExplanation *out) {
  PwMat4 object_from_eye = pw_get_matrix(step, "object_from_eye");
  pw_title(out, "Take the ray into the {shape}'s own space");
  pw_say(out, "However the {shape} was placed, there it is plain and within −1 "
              "to 1. The direction is not made unit length again, so t means "
              "the same in both spaces.");
  pw_formula(out, "origin = {origin}")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "direction = {direction}")->role = PW_ROLE_OUTPUT;
  pw_matrix_formula(out, "object from eye", object_from_eye, 4);
  out->statements = "PwVec3 origin =...";

  PwMat4 eye_from_object = pw_identity();
  if (pw_invert(object_from_eye, &eye_from_object))
    pw_mark(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_AXES,
            PW_ROLE_CURRENT, NULL)
        ->matrix = eye_from_object;
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  for (pen.figure = 0; pen.figure < 2; pen.figure++)
    draw_view(step, pen, pen.figure == 1);
}

static void mark_polygon(const PwStep *step, PwExplanation *out, PwRole role,
                         bool with_point) {
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  const PwValue *corners = pw_get(step, "corners");
  pw_mark(pen, PW_MARK_CURVE, role, NULL);
  for (int i = 0; i <= corners->rows; i++)
    pw_mark_through(pen, pw_row_point(corners, i < corners->rows ? i : 0));
  if (with_point)
    pw_mark_at(pen, PW_MARK_POINT, role, pw_get_point(step, "position"), NULL);
}

static void explain_plane_test(const PwStep *step, PwExplanation *out) {
  bool reached = pw_get_flag(step, "reached");
  pw_title(out, "The ray %s a polygon's plane", reached ? "meets" : "misses");
  pw_formula(out, "gap = normal · (corner − origin) = {gap}");
  pw_formula(out, "speed = normal · direction = {speed}");
  mark_polygon(step, out, pw_verdict(reached), reached);
  out->statements = "float gap =...";
  if (pw_get_number(step, "speed") == 0) {
    pw_say(out, "It runs parallel to the plane.");
    return;
  }
  pw_say(out,
         reached
             ? "It gets there at t = {t}. That point may still be "
               "outside the polygon."
             : "Its line gets there at t = {t}, which is out of its reach.");
  pw_formula(out, "t = gap / speed = {t}, wanted from {t_min} to {t_max}")
      ->role = pw_verdict(reached);
}

static PwVec2 corner_of(const PwValue *outline, int corner) {
  PwVec4 point = pw_row_point(outline, corner < outline->rows ? corner : 0);
  return (PwVec2){point.x, point.y};
}

static void draw_crossings(const PwStep *step, PwPen pen, PwRole verdict) {
  const PwValue *outline = pw_get(step, "outline");
  PwVec2 point = pw_get_vec2(step, "point");
  PwBox box = pw_box_with(pw_box_empty(), (PwVec3){point.x, point.y, 0});
  for (int i = 0; i < outline->rows; i++)
    box = pw_box_with(box, pw_xyz(pw_row_point(outline, i)));
  float room = 0.08F * pw_length(pw_box_size(box));
  pw_mark_between(
      pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
      pw_xy(box.low.x - room, box.low.y - room),
      pw_xy(box.high.x + room, box.high.y + room),
      pw_text("The polygon without its %c", "xyz"[pw_get_int(step, "axis")])
          .text);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, NULL);
  for (int i = 0; i <= outline->rows; i++)
    pw_mark_through(pen, pw_point2(corner_of(outline, i)));
  for (int i = 0; i < outline->rows; i++) {
    PwVec2 from = corner_of(outline, i);
    PwVec2 to = corner_of(outline, i + 1);
    if (pw_edge_is_to_the_right(point, from, to))
      pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST, pw_point2(from),
                      pw_point2(to), NULL);
  }
  pw_mark_between(pen, PW_MARK_ARROW, verdict, pw_point2(point),
                  pw_xy(box.high.x + room, point.y), NULL);
  pw_mark_at(pen, PW_MARK_POINT, verdict, pw_point2(point), NULL);
}

static void explain_inside_test(const PwStep *step, PwExplanation *out) {
  bool hit = pw_get_flag(step, "hit");
  pw_title(out, "The point is %s the polygon", hit ? "inside" : "outside");
  pw_say(out,
         "Going right from it crosses {crossings} edge%s. Each leads in or "
         "out, and the far end is outside, so an %s number means %s.",
         pw_plural(pw_get_int(step, "crossings")), hit ? "odd" : "even",
         hit ? "a hit" : "a miss");
  pw_formula(out, "point = {point}");
  pw_formula(out, "edges crossed = {crossings}")->role = PW_ROLE_FIRST;
  out->statements = "int crossings =...";
  mark_polygon(step, out, pw_verdict(hit), true);
  draw_crossings(step, pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP),
                 pw_verdict(hit));
}

const PwStepKind pw_step_object_ray = {.name = "object-ray",
                                       .explain = explain_object_ray,
                                       .is_detail = true,
                                       .has_figure = true};
const PwStepKind pw_step_plane_test = {.name = "plane-test",
                                       .explain = explain_plane_test,
                                       .is_detail = true,
                                       .success = "reached"};
const PwStepKind pw_step_inside_test = {.name = "inside-test",
                                        .explain = explain_inside_test,
                                        .is_detail = true,
                                        .has_figure = true,
                                        .success = "hit"};
