// When a pixel's rays bounce, the view closes in on where they do.
#include "ui/views/views.h"

// Every ray but the first starts at a hit. The pixel's last step has them all, so the view holds
// still while its steps go by.
static void find_hits(Views *views, size_t piece) {
  const Frame *frame = views->session->frame;
  Stepper stepper;
  stepper_create(&stepper, frame, STAGE_RAYTRACING);
  stepper_show(&stepper, frame->steps[STAGE_RAYTRACING].first_step[piece + 1] - 1);
  const PwMarks *marks = &stepper.shown.marks;
  views->rays.hits.count = 0;
  bool first = true;
  for (size_t i = 0; i < marks->count; i++) {
    const PwMark *mark = &marks->items[i];
    if (mark->space != PW_SPACE_EYE || (mark->kind != PW_MARK_ARROW && mark->kind != PW_MARK_RAY) ||
        mark->point_count == 0)
      continue;
    if (!first)
      LIST_ADD(views->rays.hits, pw_xyz(marks->points[mark->first_point]));
    first = false;
  }
  stepper_destroy(&stepper);
  views->rays.piece = (int64_t)piece;
}

static Orbit orbit_around_hits(const Views *views, Viewpoint viewpoint) {
  viewpoint.orbit = (Orbit){.yaw = viewpoint.orbit.yaw, .pitch = viewpoint.orbit.pitch};
  PwMat4 clip_from_eye = observe(views->session->frame, viewpoint).clip_from_eye;
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < views->rays.hits.count; i++) {
    PwVec4 clip = pw_transform(&clip_from_eye, pw_point(views->rays.hits.items[i]));
    if (clip.w > 0)
      box = pw_box_with(box, pw_divide_by_w(clip));
  }
  float span = pw_max(pw_box_size(box).x, pw_box_size(box).y);
  if (!(span > 0.02F && span < 1.1F))
    return viewpoint.orbit;
  float scale = pw_min(1.1F / span, 3);
  viewpoint.orbit.zoom = logf(scale);
  viewpoint.orbit.pan =
      (PwVec2){-scale * pw_box_centre(box).x * viewpoint.aspect, -scale * pw_box_centre(box).y};
  return viewpoint.orbit;
}

static bool has_hit(const PwMarks *marks) {
  for (size_t i = 0; i < marks->count; i++)
    if (marks->items[i].space == PW_SPACE_EYE && marks->items[i].life == PW_LIFE_PIECE)
      return true;
  return false;
}

bool follow_rays(Views *views, Viewpoint viewpoint) {
  const ShownStep *step = session_step(views->session);
  Orbit *orbit = &views->rays.orbit;
  if (views->rays.manual || views->drag.id != 0)
    return false;
  Orbit wanted = {0};
  // Until the first hit, the eye is of more interest.
  if (step && has_hit(&step->marks) && !views_racing(views)) {
    if (views->rays.piece != (int64_t)step->piece)
      find_hits(views, step->piece);
    wanted = orbit_around_hits(views, viewpoint);
  }
  bool moving =
      gui_tween(views->gui, &views->rays.tween,
                (const float[TWEEN_SIZE]){wanted.pan.x, wanted.pan.y, wanted.zoom}, false);
  orbit->pan = (PwVec2){views->rays.tween.now[0], views->rays.tween.now[1]};
  orbit->zoom = views->rays.tween.now[2];
  return moving;
}

const Framing *frame_the_marks(Views *views) {
  const Frame *frame = views->session->frame;
  const ShownStep *step = session_step(views->session);
  Stage stage = views->session->stage;
  if (!step || views_racing(views))
    return &views->world;
  if (views->marked.piece == (int64_t)step->piece)
    return &views->marked.framing;
  Stepper stepper;
  stepper_create(&stepper, frame, stage);
  stepper_show(&stepper, frame->steps[stage].first_step[step->piece + 1] - 1);
  const PwMarks *marks = &stepper.shown.marks;
  PwBox box = pw_box_empty();
  PwMat4 world_from_eye = pw_identity();
  pw_invert(frame->layout.eye_from_world, &world_from_eye);
  for (const PwMark *mark = marks->items; mark < marks->items + marks->count; mark++)
    for (size_t i = 0;
         mark->space == PW_SPACE_EYE && mark->kind == PW_MARK_POLYGON && i < mark->point_count; i++)
      box = pw_box_with(box,
                        pw_transform_point(&world_from_eye,
                                           pw_divide_by_w(marks->points[mark->first_point + i])));
  stepper_destroy(&stepper);
  views->marked.piece = (int64_t)step->piece;
  views->marked.framing = frame_the_world_with(frame, box);
  return &views->marked.framing;
}
