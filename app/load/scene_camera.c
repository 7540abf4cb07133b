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

// From (1, 1, 2), just far enough back that every corner of the objects' box is in view.
static PwVec3 framing_eye(const PwCamera *camera, PwBox bounds, float aspect) {
  Ball ball = ball_around(bounds);
  PwVec3 back = pw_normalize((PwVec3){1, 1, 2});
  PwMat4 turn = pw_look_at(back, pw_grey(0), camera->up, NULL);
  float slope = 0.94F * tanf((float)pw_radians(camera->fov_degrees) / 2);
  // However wide the view, the eye stays well outside the objects.
  float distance = 1.6F * ball.radius + pw_length(pw_sub(ball.centre, camera->target));
  for (int corner = 0; corner < 8 && !pw_box_is_empty(bounds); corner++) {
    PwVec3 p = pw_transform_direction(&turn, pw_sub(pw_box_corner(bounds, corner), camera->target));
    distance = fmaxf(distance, fmaxf(p.z, 0) + fmaxf(fabsf(p.y), fabsf(p.x) / aspect) / slope);
  }
  return pw_along(camera->target, back, distance);
}

static void read_viewpoint(Document *doc, const DocNode *node, PwBox bounds, float aspect,
                           PwCamera *camera) {
  const DocNode *eye = doc_get(doc, node, "eye");
  camera->target =
      doc_vec3(FIELD(doc, node, "target"), eye ? pw_grey(0) : ball_around(bounds).centre);
  camera->up = doc_vec3(FIELD(doc, node, "up"), (PwVec3){0, 1, 0});
  camera->eye = doc_vec3(doc, eye, "eye", framing_eye(camera, bounds, aspect));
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

void read_camera(SceneReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  PwScene *scene = &reader->loaded->scene;
  PwCamera *camera = &scene->camera;
  Ball ball = ball_around(reader->loaded->bounds);
  node = doc_mapping(doc, node, "camera",
                     KEYS("eye", "target", "up", "fov", "near", "far", "projection", "height"));
  camera->projection = doc_choice(FIELD(doc, node, "projection"),
                                  KEYS("perspective", "orthographic"), PW_PERSPECTIVE);
  camera->fov_degrees = doc_number_in(FIELD(doc, node, "fov"), (Range){0.001, 179.9}, 40);
  read_viewpoint(doc, node, reader->loaded->bounds, pw_aspect(scene->size), camera);
  read_depth_range(doc, node, ball, camera);

  // By default the target looks as large in one projection as in the other.
  PwVec3 sight = pw_sub(camera->target, camera->eye);
  camera->height =
      doc_number_in(FIELD(doc, node, "height"), (Range){1 / LARGEST_COORDINATE, LARGEST_COORDINATE},
                    2 * pw_length(sight) * tanf((float)pw_radians(camera->fov_degrees) / 2));
  const DocNode *up = doc_get(doc, node, "up");
  if (up && pw_length(pw_cross(pw_normalize(camera->up), pw_normalize(sight))) < 1e-6F)
    text_list_add(&reader->loaded->warnings,
                  text_format("%s:%d: up is along the line of sight, so another direction is used.",
                              doc->path, doc_place(doc, up).line));
}
