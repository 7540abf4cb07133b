// The directions at the point being lit, over a small disc of its surface.
#include "ui/views/views.h"

typedef struct {
  PwVec3 directions[4];
  int count;
} Arrows;

static Arrows first_arrows(const PwMarks *marks) {
  Arrows arrows = {.count = 0};
  for (size_t i = 0; i < marks->count && arrows.count < 3; i++) {
    const PwMark *mark = &marks->items[i];
    if (mark->space == PW_SPACE_SURFACE && mark->kind == PW_MARK_ARROW && mark->label[0] &&
        mark->point_count > 1)
      arrows.directions[arrows.count++] = pw_xyz(marks->points[mark->first_point + 1]);
  }
  return arrows;
}

// The first arrow is the normal, which goes up, and the second leads to the light, on the left.
static PwMat4 upright_from_eye(const Arrows *arrows) {
  PwVec3 front = pw_cross(arrows->directions[0], arrows->directions[1]);
  front = pw_length(front) > 1e-3F ? front : pw_perpendicular(arrows->directions[0]);
  return pw_look_at(pw_grey(0), pw_negate(front), arrows->directions[0], NULL);
}

static PwMat4 turned(float yaw, float pitch) {
  return pw_multiply(pw_rotation((PwVec3){1, 0, 0}, pitch), pw_rotation((PwVec3){0, 1, 0}, yaw));
}

// How much the angles between the arrows are misdrawn from one viewpoint.
static float distortion(const Arrows *arrows, PwMat4 view) {
  float sum = 0;
  for (int i = 0; i < arrows->count; i++)
    for (int k = 0; k < i; k++) {
      PwVec3 a = pw_transform_direction(&view, arrows->directions[i]);
      PwVec3 b = pw_transform_direction(&view, arrows->directions[k]);
      float truth = acosf(pw_clamp(pw_dot(a, b), -1, 1));
      sum += 0.5F * (a.z * a.z + b.z * b.z);
      a.z = b.z = 0;
      sum += powf(acosf(pw_clamp(pw_dot(pw_normalize(a), pw_normalize(b)), -1, 1)) - truth, 2) * 4;
    }
  return sum;
}

// As yaw and pitch. The light's mirror image counts from the start, so the view holds still when
// a highlight's arrows are added.
static PwVec2 clearest_view(Arrows arrows, PwMat4 upright) {
  if (arrows.count == 3)
    arrows.directions[arrows.count++] =
        pw_reflect(pw_negate(arrows.directions[1]), arrows.directions[0]);
  PwVec2 best = {0, 18};
  float least = distortion(&arrows, pw_multiply(turned(best.x, best.y), upright)) - 0.1F;
  for (int yaw = -75; yaw <= 75 && arrows.count > 1; yaw += 15)
    for (int pitch = 18; pitch <= 48; pitch += 15) {
      float amount = distortion(&arrows, pw_multiply(turned((float)yaw, (float)pitch), upright));
      best = amount < least ? (PwVec2){(float)yaw, (float)pitch} : best;
      least = pw_min(amount, least);
    }
  return best;
}

static void draw_diagram(Views *views, Area area, const ShownStep *step) {
  bool any = false;
  for (size_t i = 0; step && i < step->marks.count; i++)
    any = any || step->marks.items[i].space == PW_SPACE_SURFACE;
  area =
      pane_begin(views, area,
                 any ? "The pixel among its triangle's corners|In its triangle" : "At this point");
  if (!any) {
    pane_message(views, area, "There is no normal here to light.");
    return;
  }
  Painter painter = painter_create(views->gui, area);
  float radius = 0.4F * pw_min(area.width, area.height);
  projector_set_flat(&painter.projector, PW_SPACE_SURFACE, area_centre(area),
                     (PwVec2){radius, -radius});
  paint_marks(&painter, &step->marks);
  painter_finish(&painter);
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
  int lowest = 0;
  for (int i = 0; i < POINTS; i++)
    lowest = rim[i].y > rim[lowest].y ? i : lowest;
  painter_label(painter, "the surface", rim[lowest], (PwVec2){0, 1}, theme->muted);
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
  Arrows arrows = step ? first_arrows(&step->marks) : (Arrows){.count = 0};
  if (!step || arrows.count == 0) {
    draw_diagram(views, area, step);
    return;
  }
  area = pane_begin(
      views, area,
      "At this point: N normal, L to light, V to eye|N normal, L to light, V to eye|At this point");
  PwMat4 upright = upright_from_eye(&arrows);
  PwVec2 view = clearest_view(arrows, upright);
  Orbit *orbit = &views->surface_orbit;
  Touch touch = gui_touch(views->gui, widget_id("surface", 0), area);
  orbit->yaw += touch.motion.x / 2;
  orbit->pitch = pw_clamp(orbit->pitch + touch.motion.y / 2, -48, 70);
  float radius = pw_min(area.width * 0.41F, area.height * 0.5F);

  // Object space here is the disc's own, with the normal up.
  Painter painter = painter_create(views->gui, area);
  painter.size *= 1.2F;
  projector_set_flat(&painter.projector, PW_SPACE_OBJECT,
                     point_moved(area_centre(area), 0, (0.36F - view.y / 200) * radius),
                     (PwVec2){radius, -radius});
  PwMat4 turn = turned(view.x + orbit->yaw, pw_clamp(view.y + orbit->pitch, 0, 88));
  projector_set(&painter.projector, PW_SPACE_OBJECT,
                pw_multiply(painter.projector.from[PW_SPACE_OBJECT], turn));
  projector_set(&painter.projector, PW_SPACE_SURFACE,
                pw_multiply(painter.projector.from[PW_SPACE_OBJECT], upright));
  paint_disc(views, &painter);
  paint_plumb_lines(views, &painter, &step->marks, &upright);
  paint_marks(&painter, &step->marks);
  painter_finish(&painter);
}
