// What a view from outside shows besides the objects: the ground, the camera and the lights.
#include "ui/views/views.h"

// A grid through the origin, across the axis nearest to the camera's up.
void paint_ground(Views *views, Painter *painter) {
  enum { LINES = 8 };
  const PwCamera *camera = &views->session->frame->scene->camera;
  float spacing = powf(10, ceilf(log10f(views->world.radius / (LINES + 2))));
  spacing /= spacing * LINES > 4 * views->world.radius ? 5 : 1;
  PwMat4 axes = pw_scaling(pw_grey(spacing));
  int up = pw_longest_axis(camera->up);
  for (int side = 1; side <= 2; side++) {
    PwVec3 along = pw_column(&axes, (up + side) % 3);
    PwVec3 across = pw_column(&axes, (up + 3 - side) % 3);
    for (int i = -LINES; i <= LINES; i++) {
      PwVec3 middle = pw_scale(across, (float)i);
      paint_thin_line(painter, PW_SPACE_WORLD, pw_point(pw_along(middle, along, -LINES)),
                      pw_point(pw_along(middle, along, LINES)),
                      color_faded(views->gui->theme->faint, i == 0 ? 0.9F : 0.3F));
    }
  }
}

PwVec3 light_marker(const Views *views, int light) {
  const PwScene *scene = views->session->frame->scene;
  const PwLight *source = &scene->lights[light];
  if (source->type == PW_LIGHT_POINT)
    return source->position;
  return pw_along(scene->camera.target, pw_normalize(source->direction),
                  -0.62F * views->world.radius);
}

static void paint_cone(Painter *painter, const PwLight *spot, float length, Color color) {
  enum { POINTS = 24 };
  PwVec3 axis = pw_normalize(spot->direction);
  PwVec3 right = pw_perpendicular(axis);
  double angle = pw_radians(spot->spot.degrees);
  PwVec4 rim[POINTS];
  for (int i = 0; i < POINTS; i++) {
    double turn = 2 * PW_PI * i / POINTS;
    PwVec3 ray = pw_blend(axis, right, pw_cross(axis, right),
                          (PwVec3){(float)cos(angle), (float)(sin(angle) * cos(turn)),
                                   (float)(sin(angle) * sin(turn))});
    rim[i] = pw_point(pw_along(spot->position, ray, length));
  }
  for (int i = 0; i < POINTS; i++) {
    paint_thin_line(painter, PW_SPACE_WORLD, rim[i], rim[(i + 1) % POINTS], color);
    if (i % 4 == 0)
      paint_thin_line(painter, PW_SPACE_WORLD, pw_point(spot->position), rim[i], color);
  }
}

static void paint_light(Views *views, Painter *painter, int light) {
  const PwScene *scene = views->session->frame->scene;
  Canvas *canvas = &views->gui->canvas;
  Color color = 0xFFE69F00;
  PwVec3 marker = light_marker(views, light);
  PwVec2 at;
  if (!project_point(&painter->projector, PW_SPACE_WORLD, pw_point(marker), &at))
    return;
  if (pw_is_spot(&scene->lights[light]))
    paint_cone(painter, &scene->lights[light], 0.25F * views->world.radius, color);
  if (scene->lights[light].type == PW_LIGHT_DIRECTIONAL)
    paint_thin_line(painter, PW_SPACE_WORLD, pw_point(marker),
                    pw_point(pw_mix3(marker, scene->camera.target, 0.35)), color);
  for (int i = 0; i < 8; i++) {
    PwVec2 d = {cosf((float)(i * PW_PI / 4)), sinf((float)(i * PW_PI / 4))};
    canvas_line(canvas, point_moved(at, 10 * d.x, 10 * d.y), point_moved(at, 14 * d.x, 14 * d.y), 2,
                color);
  }
  canvas_disc(canvas, at, 7.5F, color);
  painter_reserve(painter, area_around(at, 26, 26));
  if (light < 8)
    painter_label(painter, pw_text("light %d", light).text, at, (PwVec2){0, -1},
                  views->gui->theme->muted);
}

void paint_cube(Views *views, Painter *painter) {
  const Theme *theme = views->gui->theme;
  paint_thin_box(painter, PW_SPACE_CLIP, (PwBox){pw_grey(-1), pw_grey(1)}, theme->muted);
  paint_thin_box(painter, PW_SPACE_CLIP, (PwBox){pw_grey(-1), {1, 1, -1}}, theme->accent);
  PwVec2 at;
  if (project_point(&painter->projector, PW_SPACE_CLIP, (PwVec4){-1, 1, -1, 1}, &at))
    painter_label(painter, "near", at, (PwVec2){-1, -0.4F}, theme->accent);
  if (project_point(&painter->projector, PW_SPACE_CLIP, (PwVec4){1, -1, 1, 1}, &at))
    painter_label(painter, "far", at, (PwVec2){1, 0.4F}, theme->muted);
}

void paint_fixtures(Views *views, Painter *painter, bool whole_volume) {
  const Frame *frame = views->session->frame;
  const Theme *theme = views->gui->theme;
  bool perspective = frame->scene->camera.projection == PW_PERSPECTIVE;
  PwVec4 eye = pw_point(pw_grey(0));
  for (int corner = 0; corner < 8; corner++) {
    PwVec4 point = pw_point(volume_corner(frame, corner, frame->scene->camera.far));
    // A parallel camera's sides are shown by a stub, going into the scene.
    PwVec4 stub = {point.x, point.y, point.z - 0.12F * views->world.radius, 1};
    if (corner < 4 && (perspective || !whole_volume))
      paint_thin_line(painter, PW_SPACE_EYE, perspective ? eye : stub, point,
                      whole_volume ? theme->faint : theme->muted);
    for (int bit = 1; bit < 8; bit *= 2) {
      bool near = (corner | bit) < 4;
      if (!(corner & bit) && (near || whole_volume))
        paint_thin_line(painter, PW_SPACE_EYE, point,
                        pw_point(volume_corner(frame, corner | bit, frame->scene->camera.far)),
                        near ? theme->accent : theme->muted);
    }
  }
  if (!perspective)
    paint_thin_line(painter, PW_SPACE_EYE, eye,
                    pw_point(pw_mix3(volume_corner(frame, 0, 0), volume_corner(frame, 3, 0), 0.5)),
                    theme->muted);
  PwVec2 at;
  if (project_point(&painter->projector, PW_SPACE_EYE, eye, &at)) {
    canvas_disc(&views->gui->canvas, at, 5, theme->ink);
    painter_reserve(painter, area_around(at, 12, 12));
    painter_label(painter, "eye", at, (PwVec2){-0.7F, -0.7F}, theme->muted);
  }
  for (int light = 0; !whole_volume && light < frame->scene->light_count; light++)
    paint_light(views, painter, light);
}
