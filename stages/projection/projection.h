// Projection: takes eye space to clip space, where the camera's view volume is
// -w <= x, y, z <= w. Dividing by w would make that a cube with the near plane
// at z = -1, but the divide must wait until after clipping.
//
// In:  geometry in eye space.
// Out: the same geometry with position_clip added. Under perspective w is the
//      distance ahead of the eye, so it is negative for a point behind it.
#ifndef PW_PROJECTION_PROJECTION_H
#define PW_PROJECTION_PROJECTION_H

#include "common/geometry.h"
#include "common/scene.h"
#include "common/step.h"

// A view volume's window on the near plane, and its depth range. `near` and
// `far` are distances ahead of the eye. No pair may be equal, and a perspective
// volume needs near > 0.
typedef struct {
  float left, right, bottom, top, near, far;
} PwViewVolume;

// The matrices of glFrustum and glOrtho.
PwMat4 pw_frustum(PwViewVolume volume, PwListener *listener);
PwMat4 pw_orthographic(PwViewVolume volume, PwListener *listener);

// The matrix of gluPerspective. `fov_degrees` is the whole vertical angle, and
// `aspect` is width / height.
PwMat4 pw_perspective(float fov_degrees, float aspect, float near, float far,
                      PwListener *listener);

// The frustum that it is made from.
PwViewVolume pw_view_volume(float fov_degrees, float aspect, float near,
                            float far, PwListener *listener);

// These two move eye space so that an ordinary projection can follow. The first
// puts the window's centre on the z axis; `aspect` is the window's. The second
// leaves the plane `distance` ahead where it is.
PwMat4 pw_centre_window(const PwCamera *camera, float aspect,
                        PwListener *listener);
PwMat4 pw_oblique_shear(PwOblique oblique, float distance,
                        PwListener *listener);

// Where lines of one direction meet. The picture runs from -1 to 1, with y up.
typedef struct {
  PwVec4 clip; // the direction, projected
  bool exists;
  PwVec2 point;
} PwVanishing;

PwVanishing pw_vanishing_point(const PwMat4 *clip_from_eye, PwVec3 direction);

// A box with its edges along the axes of the world or of an object.
typedef struct {
  const char *name;
  PwBox box;
  PwMat4 eye_from_box;
} PwAxisBox;

// Returns how many of the three axes have one. `aspect` is the image's.
int pw_vanishing_points(const PwMat4 *clip_from_eye, float aspect,
                        const PwAxisBox *subject, PwListener *listener);

// The stretch of distance that one stored depth stands for, `distance` ahead.
// With 0 bits the buffer holds 32-bit floats.
double pw_depth_gap(const PwCamera *camera, int bits, double distance,
                    PwListener *listener);
// Reports it at the near plane, the target and the far plane.
void pw_survey_depth_gaps(const PwCamera *camera, int bits,
                          PwListener *listener);

typedef enum {
  PW_VANISHING_NONE,
  PW_VANISHING_WORLD,
  PW_VANISHING_OBJECTS
} PwVanishingAxes;

// The functions that the stage calls, so that any one can be replaced.
typedef struct {
  PwMat4 (*perspective)(float fov_degrees, float aspect, float near, float far,
                        PwListener *listener);
  PwMat4 (*orthographic)(PwViewVolume volume, PwListener *listener);
  int depth_bits; // of the depth buffer; 0 for 32-bit floats
  // These two add steps, and change nothing.
  bool shows_precision;
  PwVanishingAxes vanishing;
} PwProjectionKit;

extern const PwProjectionKit pw_projection_kit;

// For any camera. `aspect` is the image's.
PwMat4 pw_camera_projection(const PwProjectionKit *kit, const PwCamera *camera,
                            float aspect, PwListener *listener);

// Returns false when memory runs out.
bool pw_project(const PwGeometry *in, const PwMat4 *clip_from_eye,
                PwGeometry *out);

// Goes through one face of the output again, to report its steps.
void pw_project_face(const PwMat4 *clip_from_eye, const PwGeometry *geometry,
                     const PwFace *face, PwListener *listener);

PwVec4 pw_project_vertex(const PwMat4 *clip_from_eye, PwVec3 position_eye,
                         PwListener *listener);

#endif
