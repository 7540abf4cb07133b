// Dragging vertices, lights and the camera. Each move is an edit of the scene's text.
#include "load/scene_edit.h"
#include "ui/views/views.h"

// With no more vertices than this in the scene, every one has a handle.
enum { FEW_VERTICES = 32 };

// To a thousandth or so of the scene's size, so that the saved file stays tidy.
static PwVec3 tidy(PwVec3 v, float size) {
  double grain = pow(10, floor(log10((double)pw_clamp(size, 1e-20F, 1e20F))) - 3);
  return (PwVec3){(float)(grain * round(v.x / grain)) + 0.0F,
                  (float)(grain * round(v.y / grain)) + 0.0F,
                  (float)(grain * round(v.z / grain)) + 0.0F};
}

static void begin_drag(Views *views, WidgetId id, const Handle *handle,
                       const Projector *projector) {
  const Frame *frame = views->session->frame;
  text_list_destroy(&views->drag.paths);
  views->drag = (Drag){.id = id,
                       .handle = *handle,
                       .projector = *projector,
                       .object_from_world = pw_identity(),
                       .light_focus = frame->scene->camera.target};
  views->gestures++;
  if (handle->kind == HANDLE_VERTEX)
    pw_invert(frame->layout.nodes[handle->index].world_from_object, &views->drag.object_from_world);
}

// A directional light's handle slides over a ball around the target, on the side where it began.
static PwVec3 on_light_ball(const Drag *drag, PwVec2 at, PwVec3 in_plane) {
  PwVec3 start = drag->handle.position_world;
  PwVec3 level_with_centre = unproject(&drag->projector, PW_SPACE_WORLD, at, drag->light_focus);
  PwRay inwards = {.direction = pw_normalize(pw_sub(level_with_centre, in_plane)),
                   .t_max = INFINITY};
  float radius = pw_length(pw_sub(start, drag->light_focus));
  inwards.origin = pw_along(level_with_centre, inwards.direction, -2 * radius);
  float t = 0;
  bool hit = !pw_is_zero(inwards.direction) &&
             pw_hit_sphere(&inwards, drag->light_focus, radius, &t, NULL);
  return hit ? pw_along(inwards.origin, inwards.direction, t) : level_with_centre;
}

static void move_handle(Views *views, ChangeSet *set, PwVec2 at) {
  Session *session = views->session;
  Drag *drag = &views->drag;
  const Handle *handle = &drag->handle;
  float size = views->world.radius;
  PwVec3 position = unproject(&drag->projector, PW_SPACE_WORLD, at, handle->position_world);
  if (handle->kind == HANDLE_VERTEX) {
    if (drag->paths.count == 0)
      drag->paths = changes_find_vertex(set, session, handle->index, handle->position_object);
    size *= pw_length(pw_column(&drag->object_from_world, 0));
    for (size_t i = 0; i < drag->paths.count; i++)
      changes_add(
          set, drag->paths.items[i], "",
          yaml_vec3(tidy(pw_transform_point(&drag->object_from_world, position), size)).text);
  } else if (handle->kind != HANDLE_LIGHT) {
    changes_pin_lights(set, session);
    changes_add(set, "camera", handle->kind == HANDLE_EYE ? "eye" : "target",
                yaml_vec3(tidy(position, size)).text);
  } else if (handle->index < session->frame->scene->light_count) {
    bool point = session->frame->scene->lights[handle->index].type == PW_LIGHT_POINT;
    changes_pin_lights(set, session);
    changes_add(set, pw_text("lights/%d", handle->index).text, point ? "position" : "direction",
                yaml_vec3(point ? tidy(position, size)
                                : tidy(pw_normalize(pw_sub(drag->light_focus,
                                                           on_light_ball(drag, at, position))),
                                       1))
                    .text);
  }
}

static void continue_drag(Views *views) {
  Gui *gui = views->gui;
  const Drag *drag = &views->drag;
  Touch touch = gui_touch(gui, drag->id, (Area){0});
  if ((touch.motion.x == 0 && touch.motion.y == 0) ||
      (drag->handle.kind == HANDLE_VERTEX &&
       drag->handle.index >= views->session->frame->scene->node_count))
    return;
  PwVec2 at = point_moved(drag->handle.at, gui->mouse.position.x - gui->press_position.x,
                          gui->mouse.position.y - gui->press_position.y);
  ChangeSet set = {0};
  changes_pin_camera(&set, views->session);
  move_handle(views, &set, at);
  changes_apply(&set, views->session, views->gestures);
}

static void offer(Views *views, Painter *painter, Handle handle) {
  static const char *const tips[] = {"Drag to move this vertex.", "Drag to move the camera.",
                                     "Drag to aim the camera.", "Drag to move this light."};
  Gui *gui = views->gui;
  if (!project_point(&painter->projector, PW_SPACE_WORLD, pw_point(handle.position_world),
                     &handle.at))
    return;
  // A frame that lags behind the text could name a vertex that the text no longer has.
  WidgetId id = widget_id("handle", (int)views->handles.count);
  bool can_start = views->drag.id == 0 && session_is_current(views->session) && !gui->mouse.panning;
  Touch touch = can_start ? gui_touch(gui, id, area_around(handle.at, 16, 16)) : (Touch){0};
  // The pane under it has had the press already, but gives way.
  if (touch.pressed)
    begin_drag(views, id, &handle, &painter->projector);
  if (touch.hover)
    views->readout = pw_text("%s", tips[handle.kind]);
  float side = touch.hover ? 20 : 15; // hollow, so that a mark at the same point shows
  canvas_frame(&gui->canvas, area_around(handle.at, side + 2, side + 2), 3,
               color_faded(gui->theme->pane, 0.7F));
  canvas_frame(&gui->canvas, area_around(handle.at, side, side), 1.4F, gui->theme->accent);
  painter_reserve(painter, area_around(handle.at, 13, 13));
  LIST_ADD(views->handles, handle);
}

// Those of a shape, or of a deformed mesh, are not the ones in the scene's text.
static bool has_own_vertices(const PwNode *node) {
  return node->shape == PW_SHAPE_NONE && !node->recipe;
}

static void offer_vertices(Views *views, Painter *painter, PwFaceRange faces) {
  const Frame *frame = views->session->frame;
  for (uint32_t face = faces.first; face < faces.end && face < faces.first + 4 * FEW_VERTICES;
       face++) {
    int node = frame_node_of_face(frame, face);
    const PwPlacement *placement = &frame->layout.nodes[node];
    const PwMesh *mesh = frame->scene->nodes[node].mesh;
    uint32_t own = face - placement->first.faces;
    for (int k = 0; has_own_vertices(&frame->scene->nodes[node]) &&
                    k < pw_min_int(pw_mesh_corner_count(mesh, own), FEW_VERTICES);
         k++) {
      PwVec3 position = mesh->positions[pw_mesh_face(mesh, own)[k]];
      offer(
          views, painter,
          (Handle){.kind = HANDLE_VERTEX,
                   .index = node,
                   .position_object = position,
                   .position_world = pw_transform_point(&placement->world_from_object, position)});
    }
  }
}

void offer_handles(Views *views, Painter *painter, bool fixtures_too) {
  if ((views->in_lesson || views->still) && views->drag.id == 0 &&
      !area_contains(painter->projector.area, views->gui->mouse.position))
    return;
  const Frame *frame = views->session->frame;
  const PwScene *scene = frame->scene;
  int64_t face = views_current_face(views);
  if (views->drag.id != 0)
    continue_drag(views);
  if (frame->eye.vertex_count <= FEW_VERTICES) {
    offer_vertices(views, painter, (PwFaceRange){0, frame->eye.face_count});
  } else {
    offer_vertices(views, painter,
                   pw_faces_of_primitive(&frame->eye, views->session->selection.primitive));
    if (face != NO_FACE && views->session->stage == STAGE_RASTERIZATION)
      offer_vertices(views, painter, (PwFaceRange){(uint32_t)face, (uint32_t)face + 1});
  }
  if (!fixtures_too)
    return;
  offer(views, painter, (Handle){.kind = HANDLE_TARGET, .position_world = scene->camera.target});
  offer(views, painter, (Handle){.kind = HANDLE_EYE, .position_world = scene->camera.eye});
  for (int light = 0; light < scene->light_count; light++)
    offer(views, painter,
          (Handle){
              .kind = HANDLE_LIGHT, .index = light, .position_world = light_marker(views, light)});
}
