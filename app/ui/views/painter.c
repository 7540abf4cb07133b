#include "ui/views/painter.h"

Painter painter_create(Gui *gui, Area area) {
  return (Painter){
      .gui = gui, .projector = {.area = area}, .size = pw_min(gui->reading, 1.6F), .ray_length = 1};
}

static float stroke_width(const Painter *painter, PwRole role) {
  static const float widths[PW_ROLE_COUNT] = {
      [PW_ROLE_GUIDE] = 1, [PW_ROLE_INPUT] = 1.5F, [PW_ROLE_CURRENT] = 2.6F};
  return painter->size * (widths[role] > 0 ? widths[role] : 2.3F);
}

static Color color_of(const Painter *painter, PwRole role) {
  return painter->gui->theme->roles[role];
}

// A pale edge lets a stroke show on a picture of any colour.
static Color halo(const Painter *painter) {
  return color_faded(painter->gui->theme->pane, 0.8F);
}

static void stroke_halo(Painter *painter, const PwVec2 ends[2], PwRole role) {
  if (role != PW_ROLE_GUIDE)
    canvas_line(&painter->gui->canvas, ends[0], ends[1], stroke_width(painter, role) + 2,
                halo(painter));
}

static void stroke(Painter *painter, const PwVec2 ends[2], PwRole role) {
  (role == PW_ROLE_REJECTED ? canvas_dashes : canvas_line)(&painter->gui->canvas, ends[0], ends[1],
                                                           stroke_width(painter, role),
                                                           color_of(painter, role));
}

static void stroke_faintly(Painter *painter, const PwVec2 ends[2], PwRole role) {
  canvas_line(&painter->gui->canvas, ends[0], ends[1], stroke_width(painter, role),
              color_faded(color_of(painter, role), 0.55F));
}

void paint_thin_line(Painter *painter, PwSpace space, PwVec4 from, PwVec4 to, Color color) {
  PwVec2 ends[2];
  if (project_segment(&painter->projector, space, from, to, ends))
    canvas_line(&painter->gui->canvas, ends[0], ends[1], 1.1F, color);
}

// Edge `edge` of twelve starts at a corner that is low along the edge's axis.
static void box_edge(PwBox box, int edge, PwVec4 ends[2]) {
  static const int starts[3][4] = {{0, 2, 4, 6}, {0, 1, 4, 5}, {0, 1, 2, 3}};
  int start = starts[edge / 4][edge % 4];
  ends[0] = pw_point(pw_box_corner(box, start));
  ends[1] = pw_point(pw_box_corner(box, start | 1 << (edge / 4)));
}

void paint_thin_box(Painter *painter, PwSpace space, PwBox box, Color color) {
  for (int edge = 0; edge < 12; edge++) {
    PwVec4 ends[2];
    box_edge(box, edge, ends);
    paint_thin_line(painter, space, ends[0], ends[1], color);
  }
}

static PwVec2 heading(PwVec2 from, PwVec2 to) {
  float length = pw_max(point_distance(from, to), 1e-6F);
  return (PwVec2){(to.x - from.x) / length, (to.y - from.y) / length};
}

static void paint_arrow(Painter *painter, PwVec2 from, PwVec2 to, PwRole role) {
  PwVec2 d = heading(from, to);
  float head = pw_min(4.6F * stroke_width(painter, role), 0.7F * point_distance(from, to));
  PwVec2 neck = point_moved(to, -d.x * head, -d.y * head);
  const PwVec2 shaft[2] = {from, neck};
  const PwVec2 tip[3] = {to, point_moved(neck, -d.y * head * 0.45F, d.x * head * 0.45F),
                         point_moved(neck, d.y * head * 0.45F, -d.x * head * 0.45F)};
  for (int i = 0; i < 3; i++)
    canvas_line(&painter->gui->canvas, tip[i], tip[(i + 1) % 3], 2, halo(painter));
  stroke_halo(painter, shaft, role);
  stroke(painter, shaft, role);
  canvas_polygon(&painter->gui->canvas, tip, 3, color_of(painter, role));
}

static void draw_arrow(Painter *painter, const PwMark *mark, PwVec4 from, PwVec4 to) {
  PwVec2 ends[2];
  if (!project_segment(&painter->projector, mark->space, from, to, ends))
    return;
  paint_arrow(painter, ends[0], ends[1], mark->role);
  // A long arrow is named along its length, so that several that meet can be told apart.
  bool at_tip = mark->kind == PW_MARK_DIRECTION || mark->space != PW_SPACE_EYE;
  PwVec2 d = heading(ends[0], ends[1]);
  painter_label(painter, mark->label,
                at_tip ? ends[1]
                       : pw_mix2(ends[0], ends[1], 0.3 + 0.1 * (widget_id(mark->label, 0) % 4)),
                at_tip ? d : (PwVec2){d.y, -d.x}, color_of(painter, mark->role));
}

static void draw_direction(Painter *painter, const PwMark *mark, PwVec4 from, PwVec3 direction) {
  float length = 62 * painter->size / projected_unit(&painter->projector, mark->space, from);
  if (mark->kind == PW_MARK_RAY)
    length = painter->ray_length;
  draw_arrow(painter, mark, from,
             pw_point(pw_along(pw_xyz(from), pw_normalize(direction), length)));
}

static void draw_axes(Painter *painter, const PwMark *mark) {
  PwVec4 origin = pw_point(pw_column(&mark->matrix, 3));
  PwVec2 at;
  if (project_point(&painter->projector, mark->space, origin, &at))
    painter_label(painter, mark->label, at, (PwVec2){-0.7F, 0.7F}, color_of(painter, mark->role));
  for (int axis = 0; axis < 3; axis++) {
    PwMark arrow = {.kind = PW_MARK_DIRECTION,
                    .space = mark->space,
                    .role = PW_ROLE_FIRST + axis,
                    .label = {"xyz"[axis]}};
    draw_direction(painter, &arrow, origin, pw_column(&mark->matrix, axis));
  }
}

static void draw_point(Painter *painter, const PwMark *mark, PwVec4 point, PwVec2 crowd) {
  Canvas *canvas = &painter->gui->canvas;
  Color color = color_of(painter, mark->role);
  float radius = 5 * painter->size;
  PwVec2 at;
  if (!project_point(&painter->projector, mark->space, point, &at))
    return;
  canvas_disc(canvas, at, radius + 1.5F, halo(painter));
  if (mark->role == PW_ROLE_REJECTED)
    draw_icon(canvas, ICON_CROSS, at, radius, color);
  else
    canvas_disc(canvas, at, radius, color);
  if (mark->has_color) {
    radius *= 2.4F;
    canvas_disc(canvas, at, radius + 2, color);
    canvas_disc(canvas, at, radius, color_of_light(mark->color, painter->encoding));
  } else if (mark->role == PW_ROLE_INPUT)
    canvas_disc(canvas, at, radius * 0.55F, painter->gui->theme->pane);
  painter_reserve(painter, area_around(at, 2 * radius, 2 * radius));
  painter_label(painter, mark->label, at, heading(crowd, at), color);
}

// Its weight, if it has one, scales it. A guide is hollow.
static void draw_dot(Painter *painter, const PwMark *mark, PwVec4 point) {
  Canvas *canvas = &painter->gui->canvas;
  float radius = 3.2F * painter->size * (mark->weight > 0 ? mark->weight : 1);
  PwVec2 at;
  if (!project_point(&painter->projector, mark->space, point, &at))
    return;
  canvas_disc(canvas, at, radius + 1, color_of(painter, mark->role));
  if (mark->has_color || mark->role == PW_ROLE_GUIDE)
    canvas_disc(canvas, at, radius - 0.2F,
                mark->has_color ? color_of_light(mark->color, painter->encoding)
                                : painter->gui->theme->pane);
  painter_label(painter, mark->label, at, (PwVec2){0.7F, -0.7F}, color_of(painter, mark->role));
}

static void draw_path(Painter *painter, const PwMark *mark, const PwVec4 *points, bool closed) {
  size_t segments = mark->point_count - !closed;
  PwRole role = mark->role;
  // All the halos first, or each would nick the stroke before it.
  for (size_t pass = 0; pass < 2; pass++)
    for (size_t i = 0; i < segments; i++) {
      PwVec2 ends[2];
      if (!project_segment(&painter->projector, mark->space, points[i],
                           points[(i + 1) % mark->point_count], ends))
        continue;
      (pass == 0 ? stroke_halo : stroke)(painter, ends, role);
      PwVec2 d = heading(ends[0], ends[1]);
      if (pass == 1 && i == segments / 2)
        painter_label(painter, mark->label, pw_mix2(ends[0], ends[1], 0.5), (PwVec2){d.y, -d.x},
                      color_of(painter, role));
    }
}

static void draw_polygon(Painter *painter, const PwMark *mark, const PwVec4 *points) {
  Color fill =
      color_faded(color_of(painter, mark->role), mark->role == PW_ROLE_ACCEPTED ? 0.28F : 0.13F);
  if (mark->role == PW_ROLE_CURRENT)
    fill = color_faded(0xFFFFD23F, mark->space == PW_SPACE_TEXTURE ? 0.2F : 0.45F);
  if (mark->has_color) // its weight, if it has one, is how opaque it is
    fill = color_faded(color_of_light(mark->color, painter->encoding),
                       mark->weight > 0 ? mark->weight : 1);
  PwVec2 *outline = NULL;
  size_t count =
      project_polygon(&painter->projector, mark->space, points, mark->point_count, &outline);
  // Over a buffer, a tint would be taken for a value.
  if (mark->has_color || (mark->role != PW_ROLE_GUIDE &&
                          (mark->space != PW_SPACE_SCREEN || mark->role != PW_ROLE_CURRENT)))
    canvas_polygon(&painter->gui->canvas, outline, count, fill);
  free(outline);
  draw_path(painter, mark, points, true);
}

static void draw_box(Painter *painter, const PwMark *mark, const PwVec4 *points) {
  PwBox box = {pw_xyz(points[0]), pw_xyz(points[1])};
  for (int edge = 0; edge < 12; edge++) {
    PwVec4 ends[2];
    PwVec2 line[2];
    box_edge(box, edge, ends);
    if (project_segment(&painter->projector, mark->space, ends[0], ends[1], line))
      (mark->role == PW_ROLE_GUIDE ? stroke_faintly : stroke)(painter, line, mark->role);
  }
}

void paint_cell(Painter *painter, Area cell, PwRole role) {
  Canvas *canvas = &painter->gui->canvas;
  cell = area_around(area_centre(cell), pw_max(cell.width, 9), pw_max(cell.height, 9));
  float width = role == PW_ROLE_OUTPUT || cell.width < 14 ? 2 : 3;
  canvas_frame(canvas, area_inset(cell, -2.5F, -2.5F), width + 2, halo(painter));
  canvas_frame(canvas, area_inset(cell, -1.5F, -1.5F), width, color_of(painter, role));
  if (role != PW_ROLE_ACCEPTED && role != PW_ROLE_REJECTED)
    return;
  PwVec2 corner = {area_right(cell), cell.y};
  canvas_disc(canvas, corner, 7.5F, color_of(painter, role));
  draw_icon(canvas, role == PW_ROLE_ACCEPTED ? ICON_TICK : ICON_CROSS, corner, 3.6F,
            painter->gui->theme->pane);
}

static void draw_pixel(Painter *painter, const PwMark *mark, PwVec4 point) {
  PwVec2 centre;
  point = pw_pixel_centre((PwPixel){(int)floorf(point.x), (int)floorf(point.y)});
  float side = projected_unit(&painter->projector, mark->space, point);
  if (project_point(&painter->projector, mark->space, point, &centre))
    paint_cell(painter, area_around(centre, side, side), mark->role);
}

static void draw(Painter *painter, const PwMark *mark, const PwVec4 *points, PwVec2 crowd) {
  size_t count = mark->point_count;
  if (!painter->projector.shows[mark->space] || mark->figure != painter->figure)
    return;
  if (mark->kind == PW_MARK_AXES)
    draw_axes(painter, mark);
  else if (mark->kind == PW_MARK_POINT && count > 0)
    draw_point(painter, mark, points[0], crowd);
  else if (mark->kind == PW_MARK_PIXEL && count > 0)
    draw_pixel(painter, mark, points[0]);
  else if (mark->kind == PW_MARK_DOT && count > 0)
    draw_dot(painter, mark, points[0]);
  else if (count < 2)
    return;
  else if (mark->kind == PW_MARK_CELL || mark->kind == PW_MARK_TEXT || mark->kind == PW_MARK_IMAGE)
    paint_flat_mark(painter, mark, points);
  else if (mark->kind == PW_MARK_ARROW)
    draw_arrow(painter, mark, points[0], points[1]);
  else if (mark->kind == PW_MARK_DIRECTION || mark->kind == PW_MARK_RAY)
    draw_direction(painter, mark, points[0], pw_xyz(points[1]));
  else if (mark->kind == PW_MARK_CURVE)
    draw_path(painter, mark, points, false);
  else if (mark->kind == PW_MARK_POLYGON || mark->kind == PW_MARK_PLANE)
    draw_polygon(painter, mark, points);
  else if (mark->kind == PW_MARK_BOX)
    draw_box(painter, mark, points);
}

void paint_mark(Painter *painter, const PwMark *mark, const PwVec4 *points) {
  draw(painter, mark, points, area_centre(painter->projector.area));
}

// Labels point away from the middle of the marked points, as a figure's corner letters do.
static PwVec2 middle_of_points(const Painter *painter, const PwMarks *marks) {
  PwVec2 middle = {0, 0};
  int count = 0;
  for (size_t i = 0; i < marks->count; i++) {
    const PwMark *mark = &marks->items[i];
    PwVec2 at;
    if (mark->kind == PW_MARK_POINT && mark->point_count > 0 &&
        painter->projector.shows[mark->space] &&
        project_point(&painter->projector, mark->space, marks->points[mark->first_point], &at))
      middle = pw_mix2(middle, at, 1.0 / ++count);
  }
  return count > 1 ? middle : point_moved(middle, -1, 1);
}

void paint_marks(Painter *painter, const PwMarks *marks) {
  PwVec2 crowd = middle_of_points(painter, marks);
  // Points go on top of everything else.
  for (int pass = 0; pass < 2; pass++)
    for (size_t i = 0; i < marks->count; i++) {
      const PwMark *mark = &marks->items[i];
      if ((mark->kind == PW_MARK_POINT || mark->kind == PW_MARK_PIXEL ||
           mark->kind == PW_MARK_DOT) == pass)
        draw(painter, mark, mark->point_count > 0 ? &marks->points[mark->first_point] : NULL,
             crowd);
    }
}
