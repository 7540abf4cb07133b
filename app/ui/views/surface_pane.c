// The directions at the point being lit, over a small disc of its surface.
#include "ui/views/views.h"

// The first arrow is the normal and the second, if it has a name, leads to the light.
static PwMat4 upright_from_eye(const PwMarks *marks, bool *found) {
  PwVec3 arrows[2] = {{0, 1, 0}, {0, 0, 0}};
  int count = 0;
  for (size_t i = 0; i < marks->count && count < 2; i++) {
    const PwMark *mark = &marks->items[i];
    if (mark->space == PW_SPACE_SURFACE && mark->kind == PW_MARK_ARROW && mark->label[0] &&
        mark->point_count > 1)
      arrows[count++] = pw_xyz(marks->points[mark->first_point + 1]);
  }
  *found = count > 0 && !pw_is_zero(arrows[0]);
  PwVec3 front = pw_cross(arrows[0], arrows[1]);
  front = pw_length(front) > 1e-3F ? front : pw_perpendicular(arrows[0]);
  return pw_look_at(pw_grey(0), pw_negate(front), arrows[0], NULL);
}

static void paint_disc(Views *views, Painter *painter) {
  enum { POINTS = 48 };
  const Theme *theme = views->gui->theme;
  PwVec2 rim[POINTS];
  for (int i = 0; i < POINTS; i++) {
    double angle = 2 * PW_PI * i / POINTS;
    project_point(&painter->projector, PW_SPACE_OBJECT,
                  (PwVec4){(float)cos(angle), 0, (float)sin(angle), 1}, &rim[i]);
  }
  canvas_polygon(&views->gui->canvas, rim, POINTS, color_faded(theme->waiting, 0.6F));
  for (int i = 0; i < POINTS; i++)
    canvas_line(&views->gui->canvas, rim[i], rim[(i + 1) % POINTS], 1.2F, theme->faint);
  painter_label(painter, "the surface", rim[POINTS / 4], (PwVec2){0, 1}, theme->muted);
}

// A thread from each arrow's tip down to the disc shows where it points in depth.
static void paint_plumb_lines(Views *views, Painter *painter, const PwMarks *marks,
                              const PwMat4 *upright) {
  for (size_t i = 0; i < marks->count; i++) {
    const PwMark *mark = &marks->items[i];
    if (mark->space != PW_SPACE_SURFACE || mark->kind != PW_MARK_ARROW || mark->point_count < 2 ||
        !mark->label[0])
      continue;
    PwVec4 tip = pw_transform(upright, marks->points[mark->first_point + 1]);
    PwVec4 foot = {tip.x, 0, tip.z, 1};
    Color color = color_faded(views->gui->theme->roles[mark->role], 0.35F);
    paint_thin_line(painter, PW_SPACE_OBJECT, tip, foot, color);
    paint_thin_line(painter, PW_SPACE_OBJECT, foot, pw_point(pw_grey(0)), color);
  }
}

void draw_surface_pane(Views *views, Area area) {
  const ShownStep *step = session_step(views->session);
  area = pane_begin(
      views, area,
      "At this point: N normal, L to light, V to eye|N normal, L to light, V to eye|At this point");
  bool found = false;
  PwMat4 upright = step ? upright_from_eye(&step->marks, &found) : pw_identity();
  if (!found) {
    pane_message(views, area, "There is no normal here to light.");
    return;
  }
  Orbit *orbit = &views->surface_orbit;
  Touch touch = gui_touch(views->gui, widget_id("surface", 0), area);
  orbit->yaw += touch.motion.x / 2;
  orbit->pitch = pw_clamp(orbit->pitch + touch.motion.y / 2, -18, 70);
  float radius = pw_min(area.width * 0.41F, area.height * 0.53F);

  // Object space here is the disc's own, with the normal up.
  Painter painter = painter_create(views->gui, area);
  painter.size *= 1.2F;
  projector_set_flat(&painter.projector, PW_SPACE_OBJECT,
                     point_moved(area_centre(area), 0, 0.3F * radius), (PwVec2){radius, -radius});
  PwMat4 turn = pw_multiply(pw_rotation((PwVec3){1, 0, 0}, 18 + orbit->pitch),
                            pw_rotation((PwVec3){0, 1, 0}, orbit->yaw));
  projector_set(&painter.projector, PW_SPACE_OBJECT,
                pw_multiply(painter.projector.from[PW_SPACE_OBJECT], turn));
  projector_set(&painter.projector, PW_SPACE_SURFACE,
                pw_multiply(painter.projector.from[PW_SPACE_OBJECT], upright));
  paint_disc(views, &painter);
  paint_plumb_lines(views, &painter, &step->marks, &upright);
  paint_marks(&painter, &step->marks);
  painter_finish(&painter);
}
