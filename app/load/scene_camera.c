// A scene's camera, and what stands in when it gives none.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

// A ball around the objects.
typedef struct {
  PwVec3 centre;
  float radius;
} Ball;

static Ball ball_around(PwBox bounds) {
  if (pw_box_is_empty(bounds))
    return (Ball){pw_grey(0), 1};
  PwVec3 centre = pw_box_centre(bounds);
  float radius = pw_length(pw_box_size(bounds)) / 2;
  // Large enough to divide by, and that a step of this size still changes a float out there.
  float least = fmaxf(1e-5F * pw_length(centre), (float)(1 / LARGEST_COORDINATE));
  return (Ball){centre, fmaxf(radius > 0 ? radius : 1, least)};
}

// How far the window's centre is from the z axis, one unit ahead, if the view angle sizes it.
static PwVec2 window_lean(const PwCamera *camera, float aspect) {
  float height = 2 * tanf((float)pw_radians(camera->fov_degrees) / 2);
  return (PwVec2){camera->shift.x * height * aspect, camera->shift.y * height};
}

// From (1, 1, 2), just far enough back that every corner of the objects' box is in view. An
// off-centre camera then steps aside, target and all, to get the objects into its window.
static void frame_objects(PwCamera *camera, PwBox bounds, float aspect, bool keeps_target) {
  Ball ball = ball_around(bounds);
  PwVec3 back = pw_normalize((PwVec3){1, 1, 2});
  PwMat4 turn = pw_look_at(back, pw_grey(0), camera->up, NULL);
  bool perspective = camera->projection == PW_PERSPECTIVE;
  float slope = 0.94F * tanf((float)pw_radians(camera->fov_degrees) / 2);
  if (keeps_target) // which the window's nearest side must then leave room around
    slope *= fmaxf(1 - 2 * fmaxf(fabsf(camera->shift.x), fabsf(camera->shift.y)), 0.2F);
  PwVec2 lean = keeps_target ? (PwVec2){0, 0} : window_lean(camera, aspect);
  PwVec2 slide = pw_oblique_slope(camera->oblique);
  slide = perspective ? lean : (PwVec2){-slide.x, -slide.y};

  // However wide the view, the eye stays well outside the objects.
  float distance = 1.6F * ball.radius + pw_length(pw_sub(ball.centre, camera->target));
  for (int corner = 0; corner < 8 && !pw_box_is_empty(bounds); corner++) {
    PwVec3 p = pw_transform_direction(&turn, pw_sub(pw_box_corner(bounds, corner), camera->target));
    float reach = fmaxf(fabsf(p.y + slide.y * p.z), fabsf(p.x + slide.x * p.z) / aspect);
    distance = fmaxf(distance, fmaxf(p.z, 0) + reach / slope);
  }
  PwVec3 aside = {lean.x * distance, lean.y * distance, 0};
  if (!perspective && camera->height > 0 && !keeps_target)
    aside = pw_scale((PwVec3){camera->shift.x * aspect, camera->shift.y, 0}, camera->height);
  turn = pw_transpose(turn);
  camera->target = pw_sub(camera->target, pw_transform_direction(&turn, aside));
  camera->eye = pw_along(camera->target, back, distance);
}

static void read_viewpoint(Document *doc, const DocNode *node, PwBox bounds, float aspect,
                           PwCamera *camera) {
  const DocNode *eye = doc_get(doc, node, "eye");
  const DocNode *target = doc_get(doc, node, "target");
  camera->target = doc_vec3(doc, target, "target", eye ? pw_grey(0) : ball_around(bounds).centre);
  camera->up = doc_vec3(FIELD(doc, node, "up"), (PwVec3){0, 1, 0});
  if (eye)
    camera->eye = doc_vec3(doc, eye, "eye", (PwVec3){1, 1, 2});
  else
    frame_objects(camera, bounds, pw_window_aspect(camera, aspect), target != NULL);
  if (pw_is_zero(pw_sub(camera->eye, camera->target)))
    doc_fail(doc, eye ? eye : node,
             "the camera's eye and target are the same point. Move one of them.");
  if (pw_is_zero(camera->up))
    doc_fail(doc, doc_get(doc, node, "up"), "up has no direction. Try [0, 1, 0].");
}

// Missing planes go just outside the objects.
static void read_depth_range(Document *doc, const DocNode *node, Ball ball, PwCamera *camera) {
  const DocNode *near = doc_get(doc, node, "near");
  const DocNode *far = doc_get(doc, node, "far");
  float ahead =
      pw_dot(pw_sub(ball.centre, camera->eye), pw_normalize(pw_sub(camera->target, camera->eye)));
  camera->far = doc_number(doc, far, "far", fmaxf(ahead, 0) + 1.1F * ball.radius);
  float fitted = ahead - 1.1F * ball.radius;
  float close = fabsf(camera->far) / 1000;
  camera->near =
      doc_number(doc, near, "near", fitted > close && fitted < camera->far ? fitted : close);
  if (!far && camera->far <= camera->near)
    camera->far = 2 * camera->near;
  if (near && camera->projection == PW_PERSPECTIVE && camera->near <= 0)
    doc_fail(doc, near, "near is %g, but it is a distance ahead of the eye. Make it more than 0.",
             camera->near);
  if (camera->near >= camera->far)
    doc_fail(doc, near ? near : far,
             "near (%g) is not less than far (%g). Lower near or raise far.", camera->near,
             camera->far);
}

static const float LARGEST_SHIFT = 1000;
static const Range VIEW_ANGLES = {0.001, 179.9};
static const Range LENGTHS = {1 / LARGEST_COORDINATE, LARGEST_COORDINATE};

static bool shift_is_usable(PwVec2 shift) {
  return fabsf(shift.x) <= LARGEST_SHIFT && fabsf(shift.y) <= LARGEST_SHIFT;
}

// `window` gives the sides as glFrustum and glOrtho take them, in place of three other keys.
static void read_window(Document *doc, const DocNode *node, PwCamera *camera) {
  const char *const *names = KEYS("left", "right", "bottom", "top");
  const DocNode *window = doc_mapping(FIELD(doc, node, "window"), names);
  if (!window)
    return;
  for (const char *const *key = KEYS("fov", "height", "shift"); *key; key++)
    if (doc_get(doc, node, *key))
      doc_fail(doc, doc_get(doc, node, *key), "window already settles %s. Remove one of them.",
               *key);
  double sides[4];
  for (int i = 0; i < 4; i++) {
    if (!doc_get(doc, window, names[i]))
      doc_fail(doc, window, "window has no %s. Give left, right, bottom and top.", names[i]);
    sides[i] = doc_number(FIELD(doc, window, names[i]), 0);
  }
  double width = sides[1] - sides[0];
  double height = sides[3] - sides[2];
  if (width < LENGTHS.least || height < LENGTHS.least)
    doc_fail(doc, window, "window is empty. Make left less than right, and bottom less than top.");
  bool perspective = camera->projection == PW_PERSPECTIVE;
  if (perspective && !doc_get(doc, node, "near"))
    doc_fail(doc, window, "window lies on the near plane, but there is no near. Give one.");
  if (doc->failed)
    return;

  camera->height = (float)height;
  camera->aspect = (float)(width / height);
  camera->shift = (PwVec2){(float)((sides[0] + sides[1]) / 2 / width),
                           (float)((sides[2] + sides[3]) / 2 / height)};
  float near = doc_number(FIELD(doc, node, "near"), 0);
  if (perspective && near > 0)
    camera->fov_degrees = (float)(2 * atan(height / 2 / near) / pw_radians(1));
  if (!shift_is_usable(camera->shift) || camera->aspect < 1e-6F || camera->aspect > 1e6F ||
      camera->fov_degrees < VIEW_ANGLES.least || camera->fov_degrees > VIEW_ANGLES.most)
    doc_fail(doc, window,
             "window is too narrow, too wide or too far from the axis to draw through. Make it "
             "more like the picture.");
}

// A height of 0 is one that was not given.
static void read_lens(Document *doc, const DocNode *node, PwCamera *camera) {
  static const float depth_scales[] = {0, 0, 1, 0.5F};
  int projection = doc_choice(FIELD(doc, node, "projection"),
                              KEYS("perspective", "orthographic", "cavalier", "cabinet"), 0);
  float degrees = doc_number_in(FIELD(doc, node, "angle"), (Range){-360, 360}, 45);
  camera->projection = projection == 0 ? PW_PERSPECTIVE : PW_ORTHOGRAPHIC;
  if (depth_scales[projection] != 0)
    camera->oblique = (PwOblique){depth_scales[projection], degrees};
  camera->fov_degrees = doc_number_in(FIELD(doc, node, "fov"), VIEW_ANGLES, 40);
  camera->height = doc_number_in(FIELD(doc, node, "height"), LENGTHS, 0);
  camera->shift = doc_vec2(FIELD(doc, node, "shift"));
  if (!shift_is_usable(camera->shift))
    doc_fail(doc, doc_get(doc, node, "shift"),
             "shift counts in picture widths and heights. Keep it between -%g and %g.",
             LARGEST_SHIFT, LARGEST_SHIFT);
  read_window(doc, node, camera);
}

void read_camera(SceneReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  PwScene *scene = &reader->loaded->scene;
  PwCamera *camera = &scene->camera;
  node = doc_mapping(doc, node, "camera",
                     KEYS("eye", "target", "up", "fov", "near", "far", "projection", "height",
                          "angle", "shift", "window", "aperture", "focus"));
  read_lens(doc, node, camera);
  read_viewpoint(doc, node, reader->loaded->bounds, pw_aspect(scene->size), camera);
  read_depth_range(doc, node, ball_around(reader->loaded->bounds), camera);

  camera->aperture = doc_number_in(FIELD(doc, node, "aperture"), (Range){0, LARGEST_COORDINATE}, 0);
  camera->focus = doc_number_in(FIELD(doc, node, "focus"), LENGTHS, pw_camera_distance(camera));

  // By default the target looks as large in one projection as in the other.
  PwVec3 sight = pw_sub(camera->target, camera->eye);
  if (camera->height == 0)
    camera->height = 2 * pw_length(sight) * tanf((float)pw_radians(camera->fov_degrees) / 2);
  const DocNode *up = doc_get(doc, node, "up");
  if (up && pw_length(pw_cross(pw_normalize(camera->up), pw_normalize(sight))) < 1e-6F)
    text_list_add(&reader->loaded->warnings,
                  text_format("%s:%d: up is along the line of sight, so another direction is used.",
                              doc->path, doc_place(doc, up).line));
}
