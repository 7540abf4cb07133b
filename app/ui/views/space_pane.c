// The scene in three dimensions, seen from outside.
#include "ui/views/space_focus.h"

static bool is_around_frustum(Stage stage) {
  return stage == STAGE_PROJECTION || stage == STAGE_CLIPPING;
}

static Orbit *orbit_of(Views *views, Stage stage) {
  if (stage_is_renderer(stage))
    return &views->rays.orbit;
  return is_around_frustum(stage) ? &views->frustum_orbit : &views->world_orbit;
}

static Viewpoint viewpoint_for(Views *views, Stage stage, Area area) {
  bool frustum = is_around_frustum(stage);
  return (Viewpoint){.framing = frustum ? &views->frustum : &views->world,
                     .orbit = *orbit_of(views, stage),
                     .morph = frustum ? views->morph.now[0] : 0,
                     .aspect = area.width / area.height};
}

static Painter painter_for(Views *views, Area area, PwMat4 from_eye) {
  const Frame *frame = views->session->frame;
  Painter painter = painter_create(views->gui, area);
  PwMat4 eye_from_clip;
  int64_t face = views_current_face(views);
  painter.ray_length = 0.55F * views->world.radius;
  projector_set(&painter.projector, PW_SPACE_EYE, from_eye);
  projector_set(&painter.projector, PW_SPACE_WORLD,
                pw_multiply(from_eye, frame->layout.eye_from_world));
  if (pw_invert(frame->clip_from_eye, &eye_from_clip))
    projector_set(&painter.projector, PW_SPACE_CLIP, pw_multiply(from_eye, eye_from_clip));
  if (face != NO_FACE)
    projector_set(
        &painter.projector, PW_SPACE_OBJECT,
        pw_multiply(
            from_eye,
            frame->layout.nodes[frame_node_of_face(frame, (uint32_t)face)].eye_from_object));
  return painter;
}

static bool follow_morph(Views *views) {
  const ShownStep *step = session_step(views->session);
  bool cube = views->morph_choice == MORPH_AUTOMATIC ? step && step->explanation.after_divide
                                                     : views->morph_choice == MORPH_CUBE;
  return gui_tween(views->gui, &views->morph, (const float[TWEEN_SIZE]){cube}, false);
}

// A close-up must show the true faces, even where the other views simplify.
static const Scenery *close_scenery(Views *views) {
  int64_t face = views_current_face(views);
  if (!views->scenery.simplified || face == NO_FACE)
    return &views->scenery;
  if (face != views->neighbourhood_face)
    scenery_around(&views->neighbourhood, views->session->frame, (uint32_t)face);
  views->neighbourhood_face = face;
  return &views->neighbourhood;
}

static void draw_solid(Views *views, SolidUse use, Area area, Observer observer, bool moving) {
  const Frame *frame = views->session->frame;
  SolidView view = {.clip_from_eye = observer.clip_from_eye, .to_light = observer.to_light};
  if (views->object.node >= 0) {
    view.moved = faces_under(frame, views->object.node);
    // Seen closely, on its way to its place, it might be inside another object.
    view.moved_alone = figures_height(views, 1) > 0;
    view.movement = movement_to(frame, views->object.node, views->object.now);
  }
  solid_render(&views->solids[use], use == SOLID_CLOSE ? close_scenery(views) : &views->scenery,
               view, canvas_pixels_of(&views->gui->canvas, area), moving);
  solid_draw(&views->solids[use], views->gui, area, look_of(views, views->session->stage));
}

// The object as it was before the step, in wire.
static void paint_ghost(Views *views, Painter *painter) {
  enum { MOST_FACES_DRAWN = 1200 };
  const Frame *frame = views->session->frame;
  const PwMark *mark = find_object(session_step(views->session), PW_ROLE_INPUT);
  if (!mark)
    return;
  PwFaceRange faces = faces_under(frame, mark->id);
  PwMat4 movement = movement_to(frame, mark->id, mark->matrix);
  uint32_t count = faces.end - faces.first;
  Color color = color_faded(views->gui->theme->roles[PW_ROLE_OUTPUT], count > 100 ? 0.22F : 0.9F);
  for (uint32_t i = faces.first; i < faces.end; i += count / MOST_FACES_DRAWN + 1) {
    const PwFace *face = &frame->eye.faces[i];
    for (int k = 0; k < face->corner_count; k++)
      paint_thin_line(
          painter, PW_SPACE_EYE,
          pw_transform(&movement, pw_point(pw_face_position_eye(&frame->eye, face, k))),
          pw_transform(&movement, pw_point(pw_face_position_eye(&frame->eye, face,
                                                                (k + 1) % face->corner_count))),
          color);
  }
  PwVec2 at;
  if (count > 0 &&
      project_point(&painter->projector, PW_SPACE_EYE,
                    pw_transform(&movement, pw_point(pw_face_position_eye(
                                                &frame->eye, &frame->eye.faces[faces.end - 1], 0))),
                    &at))
    painter_label(painter, mark->label, at, (PwVec2){0, -1},
                  views->gui->theme->roles[PW_ROLE_OUTPUT]);
}

static void paint_step(Views *views, Painter *painter) {
  const Frame *frame = views->session->frame;
  const ShownStep *step = session_step(views->session);
  int64_t index = views_current_face(views);
  if (index != NO_FACE) { // the face in hand, whatever the step's own marks are about
    const PwFace *face = &frame->eye.faces[index];
    for (int k = 0; k < face->corner_count; k++)
      paint_thin_line(
          painter, PW_SPACE_EYE, pw_point(pw_face_position_eye(&frame->eye, face, k)),
          pw_point(pw_face_position_eye(&frame->eye, face, (k + 1) % face->corner_count)),
          views->gui->theme->ink);
  }
  paint_ghost(views, painter);
  if (step)
    paint_marks(painter, &step->marks);
}

// How large the face in hand looks; infinite if there is none.
static float face_extent(const Views *views, const Projector *projector) {
  const PwGeometry *eye = &views->session->frame->eye;
  int64_t index = views_current_face(views);
  PwBox box = pw_box_empty();
  for (int k = 0; index != NO_FACE && k < eye->faces[index].corner_count; k++) {
    PwVec2 at;
    if (!project_point(projector, PW_SPACE_EYE,
                       pw_point(pw_face_position_eye(eye, &eye->faces[index], k)), &at))
      return INFINITY;
    box = pw_box_with(box, (PwVec3){at.x, at.y, 0});
  }
  return index == NO_FACE ? INFINITY : pw_length(pw_box_size(box));
}

static Touch steer(Views *views, Area area, Orbit *orbit) {
  Gui *gui = views->gui;
  Touch touch = gui_touch(gui, widget_id("space", 0), area);
  float half = area.height / 2;
  if (gui->mouse.panning) {
    orbit->pan = point_moved(orbit->pan, touch.motion.x / half, -touch.motion.y / half);
  } else {
    orbit->yaw -= touch.motion.x / 160;
    orbit->pitch = pw_clamp(orbit->pitch + touch.motion.y / 160, -1.85F, 1.15F);
  }
  float turn = gui_wheel(gui, area);
  if (turn != 0) {
    // What is under the mouse stays there.
    float zoom = pw_clamp(orbit->zoom + 0.18F * turn, -3, 7);
    PwVec2 mouse = {(gui->mouse.position.x - area_centre(area).x) / half,
                    (area_centre(area).y - gui->mouse.position.y) / half};
    orbit->pan = pw_mix2(mouse, orbit->pan, exp((double)zoom - orbit->zoom));
    orbit->zoom = zoom;
    views->last_wheel = gui->now;
  }
  if (orbit == &views->rays.orbit && (turn != 0 || (touch.dragged && gui->mouse.panning)))
    views->rays.manual = true;
  return touch;
}

static void pick_face(Views *views, SolidUse use, Area area, Touch touch) {
  const Frame *frame = views->session->frame;
  uint32_t face = 0;
  if (!touch.hover || touch.dragged ||
      !solid_pick(&views->solids[use], area, views->gui->mouse.position, &face))
    return;
  int32_t primitive = frame->eye.faces[face].primitive;
  views->readout =
      pw_text("Primitive %d, %s", primitive, describe_primitive(frame, primitive).text);
  if (touch.clicked) {
    session_select_primitive(views->session, primitive);
    views->picked = true;
    if (views->gui->mouse.twice)
      session_move(views->session, (Move){.kind = MOVE_TO_PRIMITIVE});
  }
}

void draw_space_pane(Views *views, Area area) {
  Stage stage = views->session->stage;
  const ShownStep *step = session_step(views->session);
  bool frustum = is_around_frustum(stage);
  area = pane_begin(views, area, NULL);
  Touch touch = steer(views, area, orbit_of(views, stage));
  bool moving = follow_object(views);
  moving = (stage == STAGE_RAYTRACING && follow_rays(views, viewpoint_for(views, stage, area))) ||
           moving;
  moving = (frustum && follow_morph(views)) || moving;
  moving = (views->last_wheel > 0 && gui_ease(views->gui, views->last_wheel) < 1) || moving;

  Viewpoint viewpoint = viewpoint_for(views, stage, area);
  if (stage == STAGE_VIRTUAL)
    viewpoint.framing = frame_the_marks(views);
  Framing closer;
  if (frame_the_object(views, &closer) || frame_the_lit_scene(views, &closer))
    viewpoint.framing = &closer;
  Observer observer = observe(views->session->frame, viewpoint);
  Painter painter = painter_for(views, area, observer.clip_from_eye);
  if (!frustum)
    paint_ground(views, &painter);
  draw_solid(views, SOLID_MAIN, area, observer, moving || views_hurried(views));
  pick_face(views, SOLID_MAIN, area, touch);
  if (viewpoint.morph > 0)
    paint_cube(views, &painter);
  else
    paint_fixtures(views, &painter, frustum);
  // Labels and full-size points would bury a small face. The close-up has them.
  bool small = face_extent(views, &painter.projector) < 44;
  float size = painter.size;
  painter.size *= small ? 0.62F : 1;
  painter.unlabelled = small && (stage == STAGE_MODELVIEW || stage == STAGE_CLIPPING);
  paint_step(views, &painter);
  painter.size = size;
  painter.unlabelled = false;
  if (viewpoint.morph == 0 && viewpoint.framing != &closer) // which would shift under a drag
    offer_handles(views, &painter, !frustum);
  if (step)
    paint_lists(&painter, &step->marks);
  if (views->scenery.simplified)
    painter_label(&painter, "Simplified for this view",
                  (PwVec2){area_centre(area).x, area_bottom(area) - 4}, (PwVec2){0, -1},
                  views->gui->theme->muted);
  painter_finish(&painter);
}

void draw_close_up_pane(Views *views, Area area) {
  area = pane_begin(views, area, "Close-up");
  Viewpoint viewpoint = viewpoint_for(views, views->session->stage, area);
  Points focus = focus_of(views);
  viewpoint.focus = focus.items;
  viewpoint.focus_count = focus.count;
  Observer observer = observe(views->session->frame, viewpoint);
  free(focus.items);
  Painter painter = painter_for(views, area, observer.clip_from_eye);
  painter.size = 0.85F;
  draw_solid(views, SOLID_CLOSE, area, observer, views_hurried(views));
  pick_face(views, SOLID_CLOSE, area, gui_touch(views->gui, widget_id("close-up", 0), area));
  paint_step(views, &painter);
  painter_finish(&painter);
}

// The camera's own view with a margin, and with near and far pushed out so that what they cut
// shows.
static Observer eye_view(const Frame *frame, float aspect, float zoom) {
  PwCamera camera = frame->scene->camera;
  float span = camera.far - camera.near;
  camera.near = camera.projection == PW_PERSPECTIVE ? camera.near / 8 : camera.near - 4 * span;
  camera.far += 4 * span;
  float own = pw_aspect(frame->scene->size);
  zoom *= pw_min(aspect / own, 1);
  return (Observer){pw_multiply(pw_scaling((PwVec3){zoom * own / aspect, zoom, 1}),
                                pw_camera_projection(&pw_projection_kit, &camera, own, NULL)),
                    pw_normalize((PwVec3){-0.3F, 0.5F, 1})};
}

static void paint_picture_frame(Views *views, Painter *painter) {
  paint_thin_box(painter, PW_SPACE_CLIP, (PwBox){pw_grey(-1), {1, 1, -1}},
                 views->gui->theme->accent);
}

void draw_image_plane_pane(Views *views, Area area) {
  area = pane_begin(views, area, "The image plane, from the eye|Image plane");
  Observer observer = eye_view(views->session->frame, area.width / area.height, 0.72F);
  Painter painter = painter_for(views, area, observer.clip_from_eye);
  painter.size = 0.7F;
  painter.unlabelled = true;
  draw_solid(views, SOLID_PLANE, area, observer, false);
  pick_face(views, SOLID_PLANE, area, gui_touch(views->gui, widget_id("image plane", 0), area));
  paint_picture_frame(views, &painter);
  paint_step(views, &painter);
}

void draw_geometry_thumbnail(Views *views, Area area, Stage stage) {
  const Frame *frame = views->session->frame;
  Viewpoint viewpoint = viewpoint_for(views, stage, area);
  viewpoint.orbit = (Orbit){.zoom = 0.15F};
  viewpoint.morph = stage == STAGE_PROJECTION;
  Observer observer =
      stage == STAGE_CLIPPING ? eye_view(frame, viewpoint.aspect, 0.8F) : observe(frame, viewpoint);
  Painter painter = painter_for(views, area, observer.clip_from_eye);
  Solid *solid = &views->solids[SOLID_THUMBNAILS + stage];
  SolidLook look = look_of(views, stage);
  look.selected = (PwFaceRange){0, 0};
  // Under a drag the picture that matters is the large one.
  if (!solid->pixels || views->drag.id == 0)
    solid_render(
        solid, &views->scenery,
        (SolidView){.clip_from_eye = observer.clip_from_eye, .to_light = observer.to_light},
        canvas_pixels_of(&views->gui->canvas, area), false);
  solid_draw(solid, views->gui, area, look);
  if (stage == STAGE_PROJECTION)
    paint_thin_box(&painter, PW_SPACE_CLIP, (PwBox){pw_grey(-1), pw_grey(1)},
                   views->gui->theme->muted);
  if (stage == STAGE_CLIPPING)
    paint_picture_frame(views, &painter);
}
