// Draws the flat figure of a ray's search.
#include "raytracing/cell_figure.h"
#include "raytracing/cells.h"

enum { X, Y, Z };

PwCellFigure pw_cell_figure(PwExplanation *out) {
  const PwStep *step = out->step;
  PwVec3 d = pw_get_vec3(step, "direction");
  PwCellFigure figure = {
      out, X,
      Z,   pw_get_vec3(step, "origin"),
      d,   {pw_get_vec3(step, "bounds_low"), pw_get_vec3(step, "bounds_high")}};
  if (fabsf(d.y) > pw_min(fabsf(d.x), fabsf(d.z))) {
    figure.across = fabsf(d.x) < fabsf(d.z) ? Z : X;
    figure.up = Y;
  }
  return figure;
}

// The eye looks down -z, which is drawn upward or to the right.
static PwVec4 flatten(const PwCellFigure *figure, PwVec3 point) {
  point.z = -point.z;
  return pw_xy(pw_component(point, figure->across),
               pw_component(point, figure->up));
}

static PwVec4 along_ray(const PwCellFigure *figure, float t) {
  return flatten(figure, pw_along(figure->origin, figure->direction, t));
}

static PwPen pen_of(const PwCellFigure *figure, PwLife life) {
  return pw_pen(figure->out, PW_SPACE_DIAGRAM, life);
}

static const char *viewpoint(const PwCellFigure *figure) {
  if (figure->up == Z)
    return "from above";
  return figure->across == Z ? "from the side" : "from the front";
}

void pw_figure_begin(const PwCellFigure *figure, const char *name) {
  PwVec3 rim = pw_grey(0.04F * pw_length(pw_box_size(figure->bounds)));
  PwBox frame = {pw_sub(figure->bounds.low, rim),
                 pw_add(figure->bounds.high, rim)};
  PwVec4 a = flatten(figure, frame.low);
  PwVec4 b = flatten(figure, frame.high);
  pw_mark_between(pen_of(figure, PW_LIFE_SECTION), PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(pw_min(a.x, b.x), pw_min(a.y, b.y)),
                  pw_xy(pw_max(a.x, b.x), pw_max(a.y, b.y)),
                  pw_text("%s, %s", name, viewpoint(figure)).text);
  pw_figure_outline(figure, PW_LIFE_SECTION, PW_ROLE_GUIDE, figure->bounds,
                    NULL);
  PwRay ray = {figure->origin, figure->direction, 0, INFINITY};
  PwStretch seen = pw_stretch_in_box(&ray, frame);
  if (seen.enter < seen.leave)
    pw_figure_ray(figure, PW_LIFE_SECTION, PW_ROLE_SECOND, (float)seen.enter,
                  (float)seen.leave);
}

PwMark *pw_figure_box(const PwCellFigure *figure, PwLife life, PwRole role,
                      PwBox box, const char *label) {
  return pw_mark_between(pen_of(figure, life), PW_MARK_CELL, role,
                         flatten(figure, box.low), flatten(figure, box.high),
                         label);
}

void pw_figure_outline(const PwCellFigure *figure, PwLife life, PwRole role,
                       PwBox box, const char *label) {
  PwVec4 a = flatten(figure, box.low);
  PwVec4 b = flatten(figure, box.high);
  PwPen pen = pen_of(figure, life);
  pw_mark_between(pen, PW_MARK_CURVE, role, a, pw_xy(b.x, a.y), label);
  pw_mark_through(pen, b);
  pw_mark_through(pen, pw_xy(a.x, b.y));
  pw_mark_through(pen, a);
}

bool pw_figure_wall(const PwCellFigure *figure, PwLife life, PwRole role,
                    PwBox box, int axis, float plane) {
  if (axis != figure->across && axis != figure->up)
    return false;
  PwCellCut cut = {2, (uint8_t)axis, plane};
  pw_mark_between(pen_of(figure, life), PW_MARK_CURVE, role,
                  flatten(figure, pw_cell_part(box, cut, 1).low),
                  flatten(figure, pw_cell_part(box, cut, 0).high), NULL);
  return true;
}

void pw_figure_ray(const PwCellFigure *figure, PwLife life, PwRole role,
                   float t_from, float t_to) {
  pw_mark_between(pen_of(figure, life), PW_MARK_ARROW, role,
                  along_ray(figure, t_from), along_ray(figure, t_to), NULL);
}

void pw_figure_point(const PwCellFigure *figure, PwLife life, PwRole role,
                     float t, const char *label) {
  pw_mark_at(pen_of(figure, life), PW_MARK_POINT, role, along_ray(figure, t),
             label);
}
