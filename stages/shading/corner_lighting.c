// The first half of Gouraud and flat shading: light a face at its corners, or
// once at its centre. The pixels then only blend the results.
#include "common/face_step.h"
#include "shading/shading.h"
#include "shading/steps.h"

// The face's centre, with the normal of its plane. `side` is -1 for the back.
typedef struct {
  PwSurfacePoint point;
  float side;
} Centre;

static Centre centre_of(const PwLightRig *rig, const PwGeometry *geometry,
                        const PwFace *face) {
  PwVec3 position = pw_face_centre(geometry, face);
  PwVec3 to_eye = pw_direction_to_eye(rig, position);
  PwVec3 normal = pw_normalize(pw_face_area_normal(geometry, face));
  float side = pw_dot(normal, to_eye) < 0 ? -1 : 1;
  return (Centre){{position, pw_scale(normal, side), to_eye}, side};
}

static PwSurfacePoint corner_of(const PwLightRig *rig, PwVertex vertex,
                                Centre centre) {
  PwVec3 normal = pw_is_zero(vertex.normal_eye)
                      ? centre.point.normal
                      : pw_scale(pw_normalize(vertex.normal_eye), centre.side);
  return (PwSurfacePoint){vertex.position_eye, normal,
                          pw_direction_to_eye(rig, vertex.position_eye)};
}

static bool is_lit_once(const PwLightRig *rig, const PwFace *face) {
  return rig->kit->interpolation == PW_INTERPOLATE_FLAT &&
         face->corner_count > 2;
}

void pw_light_corners(const PwLightRig *rig, const PwGeometry *geometry,
                      const PwFace *face, PwLighting *corner_light,
                      PwListener *listener) {
  const PwMaterial *material = &rig->scene->materials[face->material];
  Centre centre = centre_of(rig, geometry, face);

  if (is_lit_once(rig, face)) {
    PwSurfacePoint point = centre.point;
    PW_FACE_STEP(listener, pw_step_light_face, geometry, face,
                 PW_NAMED("position_eye", point.position),
                 PW_NAMED("normal", point.normal));
    PwLighting light = pw_light_point(rig, material, point, NULL, listener);
    for (int corner = 0; corner < face->corner_count; corner++)
      corner_light[corner] = light;
    return;
  }

  for (int corner = 0; corner < face->corner_count; corner++) {
    PwSurfacePoint point =
        corner_of(rig, pw_face_vertex(geometry, face, corner), centre);
    PW_FACE_STEP(listener, pw_step_light_corner, geometry, face, PW_VAR(corner),
                 PW_NAMED("position_eye", point.position),
                 PW_NAMED("normal", point.normal));
    corner_light[corner] = pw_light_point(rig, material, point, NULL, listener);
  }
}

PwSurfacePoint pw_corner_point(const PwLightRig *rig,
                               const PwGeometry *geometry, const PwFace *face,
                               int corner) {
  Centre centre = centre_of(rig, geometry, face);
  return is_lit_once(rig, face)
             ? centre.point
             : corner_of(rig, pw_face_vertex(geometry, face, corner), centre);
}
