// The first half of Gouraud and flat shading: light a face at its corners, or
// once at its centre. The pixels then only blend the results.
#include "common/face_step.h"
#include "shading/shading.h"
#include "shading/steps.h"

void pw_light_corners(const PwLightRig *rig, const PwGeometry *geometry,
                      const PwFace *face, PwLighting *corner_light,
                      PwListener *listener) {
  const PwMaterial *material = &rig->scene->materials[face->material];
  PwVec3 centre = pw_face_centre(geometry, face);
  PwVec3 to_eye = pw_direction_to_eye(rig, centre);
  PwVec3 face_normal = pw_normalize(pw_face_area_normal(geometry, face));
  float side = pw_dot(face_normal, to_eye) < 0 ? -1 : 1; // -1 for the back

  if (rig->kit->interpolation == PW_INTERPOLATE_FLAT &&
      face->corner_count > 2) {
    PwSurfacePoint point = {centre, pw_scale(face_normal, side), to_eye};
    PW_FACE_STEP(listener, pw_step_light_face, geometry, face,
                 PW_NAMED("position_eye", centre),
                 PW_NAMED("normal", point.normal));
    PwLighting light = pw_light_point(rig, material, point, NULL, listener);
    for (int corner = 0; corner < face->corner_count; corner++)
      corner_light[corner] = light;
    return;
  }

  for (int corner = 0; corner < face->corner_count; corner++) {
    PwVertex vertex = pw_face_vertex(geometry, face, corner);
    PwVec3 normal = pw_is_zero(vertex.normal_eye)
                        ? face_normal
                        : pw_normalize(vertex.normal_eye);
    PwSurfacePoint point = {vertex.position_eye, pw_scale(normal, side),
                            pw_direction_to_eye(rig, vertex.position_eye)};
    PW_FACE_STEP(listener, pw_step_light_corner, geometry, face, PW_VAR(corner),
                 PW_NAMED("position_eye", point.position),
                 PW_NAMED("normal", point.normal));
    corner_light[corner] = pw_light_point(rig, material, point, NULL, listener);
  }
}
