#include "ui/views/observer.h"

static const float DISTANCE = 4.5F;

// How far from the eye to draw the view volume: to the far plane, unless that is out of proportion.
static float useful_depth(const Frame *frame) {
  const PwCamera *camera = &frame->scene->camera;
  float farthest = camera->near;
  for (int corner = 0; corner < 8 && !pw_box_is_empty(frame->loaded->bounds); corner++)
    farthest = fmaxf(farthest, -pw_transform_point(&frame->layout.eye_from_world,
                                                   pw_box_corner(frame->loaded->bounds, corner))
                                    .z);
  return camera->far <= 2.5F * farthest || farthest <= camera->near ? camera->far : 1.3F * farthest;
}

PwVec3 volume_corner(const Frame *frame, int corner, float far) {
  float distance = corner & 4 ? far : frame->scene->camera.near;
  float w = frame->scene->camera.projection == PW_PERSPECTIVE ? distance : 1;
  PwVec4 axis = pw_transform(&frame->clip_from_eye, (PwVec4){0, 0, -distance, 1});
  return (PwVec3){((corner & 1 ? w : -w) - axis.x) / frame->clip_from_eye.m[0][0],
                  ((corner & 2 ? w : -w) - axis.y) / frame->clip_from_eye.m[1][1], -distance};
}

static void add_landmark(Framing *framing, PwVec3 point) {
  if (framing->landmark_count < MOST_LANDMARKS && pw_is_finite(point))
    framing->landmarks[framing->landmark_count++] = point;
}

// Moves the landmarks into display space, which `turn` points the right way.
static void enclose(Framing *framing, PwMat4 turn) {
  PwBox box = pw_box_empty();
  for (int i = 0; i < framing->landmark_count; i++)
    box = pw_box_with(box, framing->landmarks[i]);
  framing->radius = fmaxf(pw_length(pw_box_size(box)) / 2, 1e-20F);
  framing->display_from_base =
      pw_multiply(pw_multiply(turn, pw_scaling(pw_grey(1 / framing->radius))),
                  pw_translation(pw_negate(pw_box_centre(box))));
  for (int i = 0; i < framing->landmark_count; i++)
    framing->landmarks[i] = pw_transform_point(&framing->display_from_base, framing->landmarks[i]);
}

// The outermost vertices in 26 directions, which hug a model better than its box does. What is
// much farther off than the camera's target, such as the rim of a vast floor, is drawn in.
static void add_objects(Framing *framing, const Frame *frame, const PwMat4 *base_from_eye,
                        float limit, float drawn_to) {
  const PwGeometry *eye = &frame->eye;
  uint32_t stride = eye->vertex_count / 2000 + 1;
  for (int i = 0; i < 27 && eye->vertex_count > 0; i++) {
    const int steps[3] = {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1};
    PwVec3 direction = {(float)steps[0], (float)steps[1], (float)steps[2]};
    PwVec3 best = eye->position_eye[0];
    for (uint32_t vertex = 0; vertex < eye->vertex_count; vertex += vertex < 64 ? 1 : stride)
      best = pw_dot(eye->position_eye[vertex], direction) > pw_dot(best, direction)
                 ? eye->position_eye[vertex]
                 : best;
    float distance = pw_length(best);
    add_landmark(framing,
                 pw_transform_point(base_from_eye,
                                    pw_scale(best, distance > limit ? drawn_to / distance : 1)));
  }
}

// The camera's up is up, and the camera is towards +z.
static PwMat4 upright(const Frame *frame) {
  PwMat4 world_from_eye = pw_identity();
  pw_invert(frame->layout.eye_from_world, &world_from_eye);
  PwVec3 up = pw_normalize(frame->scene->camera.up);
  PwVec3 back = pw_cross(pw_column(&world_from_eye, 0), up);
  return pw_look_at(pw_grey(0), pw_negate(back), up, NULL);
}

Framing frame_the_box(const Frame *frame, PwBox box) {
  Framing framing = {.around_frustum = false};

  for (int corner = 0; corner < 8; corner++)
    add_landmark(&framing, pw_box_corner(box, corner));
  enclose(&framing, upright(frame));
  return framing;
}

Framing frame_the_world(const Frame *frame) {
  return frame_the_world_with(frame, pw_box_empty());
}

Framing frame_the_world_with(const Frame *frame, PwBox more) {
  const PwScene *scene = frame->scene;
  PwMat4 world_from_eye = pw_identity();
  pw_invert(frame->layout.eye_from_world, &world_from_eye);
  float reach = pw_length(pw_sub(scene->camera.eye, scene->camera.target));
  Framing framing = {.around_frustum = false};
  add_landmark(&framing, scene->camera.eye);
  add_landmark(&framing, scene->camera.target);
  for (int corner = 0; corner < 8 && !pw_box_is_empty(more); corner++)
    add_landmark(&framing, pw_box_corner(more, corner));
  add_objects(&framing, frame, &world_from_eye, 5 * reach, 1.5F * reach);
  for (int corner = 0; corner < 4 && scene->camera.projection != PW_PERSPECTIVE; corner++)
    if (scene->camera.near > 0 && scene->camera.near < reach)
      add_landmark(&framing, pw_transform_point(&world_from_eye, volume_corner(frame, corner, 0)));
  for (int i = 0; i < scene->light_count; i++)
    if (scene->lights[i].type == PW_LIGHT_POINT &&
        pw_length(pw_sub(scene->lights[i].position, scene->camera.target)) < 2 * reach)
      add_landmark(&framing, scene->lights[i].position);

  enclose(&framing, upright(frame));
  return framing;
}

Framing frame_the_frustum(const Frame *frame) {
  Framing framing = {.around_frustum = true};
  PwMat4 identity = pw_identity();
  float far = useful_depth(frame);
  add_landmark(&framing, pw_grey(0));
  for (int corner = 0; corner < 8; corner++)
    add_landmark(&framing, volume_corner(frame, corner, far));
  float limit = 1.2F * pw_length(volume_corner(frame, 7, far));
  add_objects(&framing, frame, &identity, limit, limit);
  enclose(&framing, identity);
  return framing;
}

static const float CUBE_SIZE = 0.5F;

// Mixing two projective matrices gives another, so straight edges stay straight all the way.
static PwMat4 display_from_eye(const Frame *frame, Viewpoint viewpoint) {
  PwMat4 still = viewpoint.framing->display_from_base;
  if (!viewpoint.framing->around_frustum) {
    PwMat4 world_from_eye = pw_identity();
    pw_invert(frame->layout.eye_from_world, &world_from_eye);
    return pw_multiply(still, world_from_eye);
  }
  PwMat4 cube =
      pw_multiply(pw_scaling((PwVec3){CUBE_SIZE, CUBE_SIZE, -CUBE_SIZE}), frame->clip_from_eye);
  float middle = (frame->scene->camera.near + useful_depth(frame)) / 2;
  float w = pw_transform(&frame->clip_from_eye, (PwVec4){0, 0, -middle, 1}).w;
  for (int i = 0; i < 16; i++)
    still.m[i / 4][i % 4] =
        pw_mix(still.m[i / 4][i % 4], cube.m[i / 4][i % 4] / w, viewpoint.morph);
  return still;
}

static PwVec3 standpoint(Orbit orbit) {
  float yaw = 1.0F + orbit.yaw;
  float pitch = 0.36F + orbit.pitch;
  return (PwVec3){sinf(yaw) * cosf(pitch), sinf(pitch), cosf(yaw) * cosf(pitch)};
}

static PwMat4 camera_at(Orbit orbit, PwVec3 target, float radius, float aspect) {
  PwVec3 eye = pw_along(target, standpoint(orbit), DISTANCE * radius);
  return pw_multiply(pw_perspective(30, aspect, 0.1F * radius, 100 * fmaxf(radius, 0.1F), NULL),
                     pw_look_at(eye, target, (PwVec3){0, 1, 0}, NULL));
}

// The shift (x, y) and then the scale (z) with which some points fill the pane.
static PwVec3 fit_of(const PwVec3 *points, int count, float aspect) {
  PwMat4 camera = camera_at((Orbit){0}, pw_grey(0), 1, aspect);
  PwBox box = pw_box_empty();
  for (int i = 0; i < count; i++)
    box = pw_box_with(box, pw_divide_by_w(pw_transform(&camera, pw_point(points[i]))));
  PwVec3 size = pw_box_size(box);
  return (PwVec3){-pw_box_centre(box).x, -pw_box_centre(box).y,
                  1.66F / fmaxf(fmaxf(size.x, size.y), 0.3F)};
}

static PwMat4 whole_view(Viewpoint viewpoint) {
  PwVec3 cube[8];
  for (int corner = 0; corner < 8; corner++)
    cube[corner] =
        pw_box_corner((PwBox){pw_grey(-1.15F * CUBE_SIZE), pw_grey(1.15F * CUBE_SIZE)}, corner);
  PwVec3 fit = pw_mix3(
      fit_of(viewpoint.framing->landmarks, viewpoint.framing->landmark_count, viewpoint.aspect),
      fit_of(cube, 8, viewpoint.aspect), viewpoint.morph);
  Orbit orbit = viewpoint.orbit;
  float scale = fit.z * expf(orbit.zoom);
  PwMat4 lens = {{{scale, 0, 0, scale * fit.x + orbit.pan.x / viewpoint.aspect},
                  {0, scale, 0, scale * fit.y + orbit.pan.y},
                  {0, 0, 1, 0},
                  {0, 0, 0, 1}}};
  return pw_multiply(lens, camera_at(orbit, pw_grey(0), 1, viewpoint.aspect));
}

// The near plane is just before the focus, so that little can hide it.
static PwMat4 close_view(Viewpoint viewpoint, const PwMat4 *display) {
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < viewpoint.focus_count; i++)
    box = pw_box_with(box, pw_divide_by_w(pw_transform(display, pw_point(viewpoint.focus[i]))));
  PwVec3 target = pw_is_finite(pw_box_centre(box)) ? pw_box_centre(box) : pw_grey(0);
  float radius = pw_clamp(pw_length(pw_box_size(box)) / 2, 1e-4F, 2);
  PwMat4 view = pw_multiply(
      pw_perspective(30, viewpoint.aspect, (DISTANCE - 2.5F) * radius, DISTANCE * radius + 4, NULL),
      pw_look_at(pw_along(target, standpoint(viewpoint.orbit), DISTANCE * radius), target,
                 (PwVec3){0, 1, 0}, NULL));
  float reach = 0.3F;
  PwMat4 from_eye = pw_multiply(view, *display);
  for (size_t i = 0; i < viewpoint.focus_count; i++) {
    PwVec3 ndc = pw_divide_by_w(pw_transform(&from_eye, pw_point(viewpoint.focus[i])));
    reach = fmaxf(reach, fmaxf(fabsf(ndc.x), fabsf(ndc.y)));
  }
  // A single face needs room round it for its labels and normals.
  float scale = (viewpoint.focus_count > 4 ? 0.9F : 0.5F) / fminf(reach, 4);
  return pw_multiply(pw_scaling((PwVec3){scale, scale, 1}), view);
}

Observer observe(const Frame *frame, Viewpoint viewpoint) {
  PwMat4 display = display_from_eye(frame, viewpoint);
  PwMat4 view =
      viewpoint.focus_count == 0 ? whole_view(viewpoint) : close_view(viewpoint, &display);
  viewpoint.morph = 0;
  PwMat4 turn_back = pw_transpose(display_from_eye(frame, viewpoint));
  PwVec3 to_light = pw_add(standpoint(viewpoint.orbit), (PwVec3){0, 0.7F, 0});
  return (Observer){pw_multiply(view, display),
                    pw_normalize(pw_transform_direction(&turn_back, to_light))};
}
