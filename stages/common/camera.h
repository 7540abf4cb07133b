// Where the picture is taken from, and what it takes in.
#ifndef PW_COMMON_CAMERA_H
#define PW_COMMON_CAMERA_H

#include "common/vector.h"

typedef enum { PW_PERSPECTIVE, PW_ORTHOGRAPHIC } PwProjectionType;

// An oblique view is an orthographic one of a sheared scene. It draws a unit of
// depth `depth_scale` long, at `degrees` counter-clockwise from the right.
typedef struct {
  float depth_scale; // 1 for cavalier, 0.5 for cabinet, otherwise 0
  float degrees;
} PwOblique;

typedef struct {
  PwVec3 eye, target, up; // in world space
  PwProjectionType projection;
  float fov_degrees; // perspective: the whole vertical angle, before any shift
  float height;      // orthographic: how much fits from bottom to top
  float near, far;   // distances in front of the eye
  PwVec2 shift;      // of the window, in its own widths and heights
  float aspect;      // of the window; 0 for the image's
  PwOblique oblique;
  float aperture; // the lens's diameter; 0 for a pinhole
  float focus;    // the distance ahead at which a lens is sharp
} PwCamera;

static inline bool pw_camera_is_off_centre(const PwCamera *camera) {
  return camera->shift.x != 0 || camera->shift.y != 0 || camera->aspect != 0;
}

static inline bool pw_camera_is_oblique(const PwCamera *camera) {
  return camera->oblique.depth_scale != 0;
}

// Whether the scene must be slid sideways before an ordinary projection fits.
static inline bool pw_camera_is_sheared(const PwCamera *camera) {
  return pw_camera_is_off_centre(camera) || pw_camera_is_oblique(camera);
}

static inline float pw_camera_distance(const PwCamera *camera) {
  return pw_length(pw_sub(camera->target, camera->eye));
}

static inline float pw_window_aspect(const PwCamera *camera,
                                     float image_aspect) {
  return camera->aspect != 0 ? camera->aspect : image_aspect;
}

// How much fits from bottom to top at some distance ahead.
static inline float pw_window_height(const PwCamera *camera, float distance) {
  if (camera->projection == PW_ORTHOGRAPHIC)
    return camera->height;
  return 2 * distance * (float)tan(pw_radians(camera->fov_degrees) / 2);
}

// How far across and up the picture a unit of depth moves a point.
static inline PwVec2 pw_oblique_slope(PwOblique oblique) {
  double angle = pw_radians(oblique.degrees);
  return (PwVec2){(float)(oblique.depth_scale * cos(angle)),
                  (float)(oblique.depth_scale * sin(angle))};
}

// The unit vector from a point back along its line of sight, in eye space.
static inline PwVec3 pw_camera_to_eye(const PwCamera *camera,
                                      PwVec3 position_eye) {
  if (camera->projection == PW_PERSPECTIVE)
    return pw_normalize(pw_negate(position_eye));
  if (!pw_camera_is_oblique(camera))
    return (PwVec3){0, 0, 1};
  PwVec2 slope = pw_oblique_slope(camera->oblique);
  return pw_normalize((PwVec3){slope.x, slope.y, 1});
}

#endif
