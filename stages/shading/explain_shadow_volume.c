// Words and marks for building shadow volumes and counting them at a pixel.
#include "shading/explain_side_view.h"
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

static PwVec3 square_to(PwVec3 v, PwVec3 axis) {
  return pw_normalize(pw_along(v, axis, -pw_dot(v, axis)));
}

// The edge is a point, its faces are spokes, and the light comes from above.
static void mark_edge_end_on(const PwStep *step, PwExplanation *out) {
  PwVec3 from = pw_get_vec3(step, "from");
  PwVec3 along = pw_normalize(pw_sub(pw_get_vec3(step, "to"), from));
  PwVec3 up = square_to(pw_towards(pw_get_point(step, "light"), from), along);
  PwSideView view = pw_side_view(out, pw_grey(0), up, pw_cross(up, along));
  PwPen pen = pw_figure_pen(out, PW_SPACE_DIAGRAM, "Looking along the edge",
                            (PwVec2){-1.2F, -1.2F}, (PwVec2){1.2F, 1.2F});
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_FIRST, pw_xy(0, 1.1F),
                  pw_xy(0, 0.08F), NULL);
  pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_FIRST, pw_xy(0, 1.1F), "light");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, pw_xy(0, 0),
                  pw_xy(0, -1.1F), "shadow's side");
  for (int i = 0; i < pw_min_int(pw_get_int(step, "faces"), 2); i++) {
    PwVec3 centre = pw_get_vec3(step, i ? "last_centre" : "first_centre");
    PwVec4 tip = pw_side_point(&view, square_to(pw_sub(centre, from), along));
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_SECOND, pw_xy(0, 0), tip, NULL);
    pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_SECOND, tip, "face");
  }
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_xy(0, 0), "edge");
}

static void explain_silhouette(const PwStep *step, PwExplanation *out) {
  out->statements = "int sides =...";
  pw_title(out, "An edge on the light's silhouette");
  if (pw_get_int(step, "faces") == 1)
    pw_say(out, "The surface ends at this edge, so its shadow ends here too.");
  else
    pw_say(out, "The surface turns away from the light at this edge: light "
                "passes on one side of it, and is stopped on the other.");
  pw_formula(out, "from {from}")->role = PW_ROLE_CURRENT;
  pw_formula(out, "to   {to}")->role = PW_ROLE_CURRENT;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE);
  const PwValue *found = pw_get(step, "found");
  if (found->rows > 0)
    pw_formula(out, "silhouette edges found so far")->role = PW_ROLE_FIRST;
  for (int i = 0; i + 1 < found->rows; i += 2)
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST, pw_row_point(found, i),
                    pw_row_point(found, i + 1), NULL);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_CURRENT,
                  pw_get_point(step, "from"), pw_get_point(step, "to"), NULL);
  mark_edge_end_on(step, out);
}

static void mark_flat_polygon(PwSideView *view, PwRole role,
                              const PwValue *corners, const char *label) {
  pw_mark(view->pen, PW_MARK_POLYGON, role, label);
  for (int i = 0; i < corners->rows; i++)
    pw_mark_through(view->pen,
                    pw_side_show(view, pw_xyz(pw_row_point(corners, i))));
}

// The light is at the top, and a ray runs from it to each far corner.
static PwSideView view_of_rays(const PwStep *step, PwExplanation *out,
                               const PwValue *near, const PwValue *far) {
  PwVec4 light = pw_get_point(step, "light");
  PwVec3 first = pw_xyz(pw_row_point(near, 0));
  PwSideView view = pw_side_view(out, first, pw_towards(light, first),
                                 pw_sub(pw_xyz(pw_row_point(near, 1)), first));
  float length = 1.3F * pw_get_number(step, "big");
  for (int i = near == far ? 2 : 0; i < far->rows; i++) {
    PwVec3 end = pw_xyz(pw_row_point(far, i));
    pw_mark_between(view.pen, PW_MARK_CURVE, PW_ROLE_GUIDE,
                    pw_side_show(&view, pw_ray_start(light, end, length)),
                    pw_side_show(&view, end), NULL);
  }
  pw_side_light(&view, light, first, 0.3F * pw_get_number(step, "big"));
  return view;
}

static void explain_extrude(const PwStep *step, PwExplanation *out) {
  out->statements = "quad[0] =...";
  const PwValue *quad = pw_get(step, "quad");
  pw_title(out, "Extrude the edge");
  pw_say(out, "Its ends are pushed away from the light until they leave the "
              "scene. The quad that they sweep is one side of the volume.");
  pw_formula(out, pw_get_point(step, "light").w == 0
                      ? "V' = V - {big} L"
                      : "V' = V + {big} (V - light)")
      ->role = PW_ROLE_OUTPUT;
  pw_corner_formulas(out, quad);
  pw_mark_outline(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_ROLE_OUTPUT,
                  quad);
  PwSideView view = view_of_rays(step, out, quad, quad);
  mark_flat_polygon(&view, PW_ROLE_OUTPUT, quad, NULL);
  for (int i = 0; i < 4; i++)
    pw_mark_at(view.pen, PW_MARK_POINT,
               i < 2 ? PW_ROLE_CURRENT : PW_ROLE_OUTPUT,
               pw_side_point(&view, pw_xyz(pw_row_point(quad, i))),
               pw_corner_name(i).text);
  pw_side_finish(&view, "In the plane of the edge and the light");
}

static void explain_cap(const PwStep *step, PwExplanation *out) {
  out->statements = "bool front =...";
  const PwValue *near = pw_get(step, "near");
  const PwValue *far = pw_get(step, "far");
  pw_title(out, "Cap the volume");
  pw_say(out,
         "This face of primitive {primitive} stops the light with its %s, so "
         "it is part of the volume's lid. A copy, pushed as far as the sides "
         "and turned over, closes the other end.",
         pw_get_flag(step, "front") ? "front" : "back");
  pw_formula(out, "near cap: the face itself")->role = PW_ROLE_SECOND;
  pw_formula(out, "far cap: its copy")->role = PW_ROLE_OUTPUT;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_OUTPUT, far);
  pw_mark_outline(pen, PW_ROLE_SECOND, near);
  PwSideView view = view_of_rays(step, out, near, far);
  mark_flat_polygon(&view, PW_ROLE_SECOND, near, "near cap");
  mark_flat_polygon(&view, PW_ROLE_OUTPUT, far, "far cap");
  pw_side_finish(&view, "Seen across the light");
}

// How many of the crossings, and the point, come before one in depth.
static float rank_of(const PwValue *crossings, int which, float depth) {
  double own = which < 0 ? depth : pw_value_entry(crossings, which, 0);
  int rank = which >= 0 && own > depth;
  for (int i = 0; i < crossings->rows; i++) {
    double other = pw_value_entry(crossings, i, 0);
    rank += other < own || (other == own && (which < 0 || i < which));
  }
  return (float)rank + 1;
}

// Depths are in order but not to scale: the far caps are very far.
static void mark_line_of_sight(const PwStep *step, PwExplanation *out,
                               bool last_is_current) {
  const PwValue *crossings = pw_get(step, "crossings");
  float depth = pw_get_number(step, "depth");
  float end = (float)pw_max_int(crossings->rows + 2, 5);
  float high = end / 7;
  PwPen pen = pw_figure_pen(
      out, PW_SPACE_DIAGRAM, "Along the line of sight, not to scale",
      (PwVec2){-0.5F, -2 * high}, (PwVec2){end, 2 * high});
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(end, 0),
                  NULL);
  for (int i = 0; i < crossings->rows; i++) {
    float x = rank_of(crossings, i, depth);
    int change = (int)pw_value_entry(crossings, i, 1);
    bool behind = pw_value_entry(crossings, i, 0) > depth;
    PwRole role = change > 0 ? PW_ROLE_SECOND : PW_ROLE_FIRST;
    role = behind ? role : PW_ROLE_GUIDE;
    bool current = last_is_current && i == crossings->rows - 1;
    pw_mark_between(pen, PW_MARK_CURVE, current ? PW_ROLE_OUTPUT : role,
                    pw_xy(x, -high), pw_xy(x, high), NULL);
    pw_mark_between(pen, PW_MARK_TEXT, role, pw_xy(x - 0.5F, high),
                    pw_xy(x + 0.5F, 1.7F * high),
                    behind ? pw_text("%+d", change).text : "0");
    pw_mark_between(pen, PW_MARK_TEXT, role, pw_xy(x - 0.5F, -high),
                    pw_xy(x + 0.5F, -1.7F * high), change > 0 ? "out" : "in");
  }
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, pw_xy(0, 0), "eye");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_xy(rank_of(crossings, -1, depth), 0), "point");
}

static void explain_volume_crossing(const PwStep *step, PwExplanation *out) {
  out->statements = "int change =|bool behind =|count += behind";
  int change = pw_get_int(step, "change");
  bool behind = pw_get_flag(step, "behind");
  pw_title(out, "The line of sight %s a volume",
           change > 0 ? "leaves" : "enters");
  pw_say(out, "A {part} of primitive {caster}'s volume covers the pixel, %s. ",
         change > 0 ? "facing away" : "facing the eye");
  if (behind)
    pw_say(out, "It is behind the point, so it counts %+d.", change);
  else
    pw_say(out, "It is in front of the point, so it does not count.");
  pw_formula(out, "its depth {crossing} %s the point's {depth}",
             behind ? ">" : "≤")
      ->role = PW_ROLE_OUTPUT;
  pw_formula(out, "count so far = {count}");
  pw_mark_outline(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_ROLE_OUTPUT,
                  pw_get(step, "outline"));
  mark_line_of_sight(step, out, true);
}

static void explain_volume_count(const PwStep *step, PwExplanation *out) {
  out->statements = "int count = 0|count += behind";
  int count = pw_get_int(step, "count");
  bool lit = pw_get_flag(step, "lit");
  if (lit) {
    pw_title(out, "Outside every shadow volume");
    pw_say(out, "Beyond the point, the line of sight leaves no more volumes "
                "than it enters. So the point is lit.");
  } else {
    pw_title(out, "Inside {count} shadow volume%s", pw_plural(count));
    pw_say(out,
           "Beyond the point, the line of sight leaves {count} more than it "
           "enters, so this light is left out.%s",
           count % 2 ? "" : " A test for an odd count would call it lit.");
  }
  pw_formula(out, "count = leaves - enters = {count}")->role =
      lit ? PW_ROLE_CURRENT : PW_ROLE_REJECTED;
  mark_line_of_sight(step, out, false);
}

const PwStepKind pw_step_silhouette = {.name = "silhouette",
                                       .explain = explain_silhouette,
                                       .leaves_marks = true,
                                       .has_figure = true};
const PwStepKind pw_step_extrude = {
    .name = "extrude", .explain = explain_extrude, .has_figure = true};
const PwStepKind pw_step_cap = {
    .name = "cap", .explain = explain_cap, .has_figure = true};
const PwStepKind pw_step_volume_crossing = {.name = "volume-crossing",
                                            .explain = explain_volume_crossing,
                                            .is_detail = true,
                                            .has_figure = true};
const PwStepKind pw_step_volume_count = {.name = "volume-count",
                                         .explain = explain_volume_count,
                                         .has_figure = true,
                                         .success = "lit"};
