#include "ui/views/space_focus.h"

PwFaceRange faces_under(const Frame *frame, int node) {
  int end = node + 1;
  while (end < frame->scene->node_count &&
         frame->scene->nodes[end].depth > frame->scene->nodes[node].depth)
    end++;
  return (PwFaceRange){frame->layout.nodes[node].first.faces, frame->layout.nodes[end].first.faces};
}

PwMat4 movement_to(const Frame *frame, int node, PwMat4 pose) {
  PwMat4 object_from_eye;
  if (!pw_invert(frame->layout.nodes[node].eye_from_object, &object_from_eye))
    return pw_identity();
  return pw_multiply(pw_multiply(frame->layout.eye_from_world, pose), object_from_eye);
}

const PwMark *find_object(const ShownStep *step, PwRole role) {
  for (size_t i = 0; step && i < step->marks.count; i++)
    if (step->marks.items[i].kind == PW_MARK_OBJECT && step->marks.items[i].role == role)
      return &step->marks.items[i];
  return NULL;
}

bool follow_object(Views *views) {
  const PwMark *mark = find_object(session_step(views->session), PW_ROLE_CURRENT);
  if (!mark) {
    views->object.node = -1;
    return false;
  }
  bool changed = false;
  for (int i = 0; i < 16; i++)
    changed = changed || views->object.to.m[i / 4][i % 4] != mark->matrix.m[i / 4][i % 4];
  if (changed) {
    views->object.from = views->object.now;
    views->object.start = views->gui->now;
  }
  if (views->object.node != mark->id || views_hurried(views))
    views->object.start = -INFINITY;
  views->object.node = mark->id;
  views->object.to = mark->matrix;
  float t = gui_ease(views->gui, views->object.start);
  views->object.now = t < 1 ? matrix_between(views->object.from, mark->matrix, t) : mark->matrix;
  return t < 1;
}

SolidLook look_of(const Views *views, Stage stage) {
  const Session *session = views->session;
  const Frame *frame = session->frame;
  const ShownStep *step = stage == session->stage ? session_step(session) : NULL;
  SolidLook look = {.finished = UINT32_MAX,
                    .clipping = stage == STAGE_CLIPPING,
                    .pale = stage_has_pixels(stage),
                    .selected = pw_faces_of_primitive(&frame->eye, session->selection.primitive)};
  int node = step && stage == STAGE_MODELVIEW ? node_of_piece(frame, step->piece) : -1;
  if (step && !stage_has_pixels(stage) && views_current_face(views) != NO_FACE) {
    uint32_t face = (uint32_t)views_current_face(views);
    look.finished = face + step->ends_piece;
    look.lit = (PwFaceRange){face, face + 1};
  } else if (node >= 0) {
    look.lit = faces_under(frame, node);
    look.finished = look.lit.first;
  }
  return look;
}

Points focus_of(const Views *views) {
  const Frame *frame = views->session->frame;
  const PwGeometry *geometry = &frame->eye;
  int64_t face = views_current_face(views);
  PwFaceRange faces = look_of(views, views->session->stage).lit;
  if (face != NO_FACE)
    faces = (PwFaceRange){(uint32_t)face, (uint32_t)face + 1};
  else if (faces.first == faces.end)
    faces = (PwFaceRange){0, geometry->face_count};
  PwMat4 movement = views->object.node >= 0
                        ? movement_to(frame, views->object.node, views->object.to)
                        : pw_identity();
  Points points = {0};
  for (uint32_t i = faces.first; i < faces.end; i += (faces.end - faces.first) / 1000 + 1)
    for (int k = 0; k < geometry->faces[i].corner_count; k++)
      LIST_ADD(points, pw_transform_point(&movement,
                                          pw_face_position_eye(geometry, &geometry->faces[i], k)));
  return points;
}

bool frame_the_object(const Views *views, Framing *framing) {
  const Frame *frame = views->session->frame;
  const ShownStep *step = session_step(views->session);
  PwMat4 world_from_eye;
  if (views->session->stage != STAGE_MODELVIEW || !step || figures_height(views, 1) == 0 ||
      views_current_face(views) != NO_FACE ||
      !pw_invert(frame->layout.eye_from_world, &world_from_eye))
    return false;
  Points focus = focus_of(views);
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < focus.count; i++)
    box = pw_box_with(box, pw_transform_point(&world_from_eye, focus.items[i]));
  free(focus.items);
  for (size_t i = 0; i < step->marks.count; i++) {
    const PwMark *mark = &step->marks.items[i];
    bool placed = mark->kind != PW_MARK_DIRECTION && mark->kind != PW_MARK_RAY;
    for (size_t k = 0; placed && mark->space == PW_SPACE_WORLD && k < mark->point_count; k++)
      box = pw_box_with(box, pw_xyz(step->marks.points[mark->first_point + k]));
  }
  if (pw_box_is_empty(box) || !(pw_length(pw_box_size(box)) > 1e-3F * views->world.radius))
    return false;
  PwVec3 margin = pw_grey(0.08F * pw_length(pw_box_size(box)));
  *framing = frame_the_box(frame, (PwBox){pw_sub(box.low, margin), pw_add(box.high, margin)});
  return true;
}

bool frame_the_lit_scene(const Views *views, Framing *framing) {
  const Frame *frame = views->session->frame;
  PwBox box = frame->loaded->bounds;
  if (views->session->stage != STAGE_SHADING || pw_box_is_empty(box))
    return false;
  for (int light = 0; light < frame->scene->light_count; light++)
    box = pw_box_with(box, light_marker(views, light));
  *framing = frame_the_box(frame, box);
  return framing->radius < 1.2F * views->world.radius;
}
