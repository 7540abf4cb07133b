// Chooses the camera's matrix and applies it to vertices.
#include "projection/projection.h"

#include "common/array.h"
#include "common/face_step.h"
#include "projection/steps.h"

const PwProjectionKit pw_projection_kit = {
    .perspective = pw_perspective,
    .orthographic = pw_orthographic,
};

static PwMat4 centred_projection(const PwProjectionKit *kit,
                                 const PwCamera *camera, float aspect,
                                 PwListener *listener) {
  if (camera->projection == PW_PERSPECTIVE)
    return kit->perspective(camera->fov_degrees, aspect, camera->near,
                            camera->far, listener);
  float top = camera->height / 2;
  float right = top * aspect;
  PwViewVolume box = {-right, right, -top, top, camera->near, camera->far};
  return kit->orthographic(box, listener);
}

PwMat4 pw_camera_projection(const PwProjectionKit *kit, const PwCamera *camera,
                            float aspect, PwListener *listener) {
  if (!pw_camera_is_sheared(camera))
    return centred_projection(kit, camera, aspect, listener);

  aspect = pw_window_aspect(camera, aspect);
  PwMat4 slide = pw_identity();
  if (pw_camera_is_oblique(camera))
    slide =
        pw_oblique_shear(camera->oblique, pw_camera_distance(camera), listener);
  if (pw_camera_is_off_centre(camera))
    slide = pw_multiply(pw_centre_window(camera, aspect, listener), slide);
  PwMat4 centred = centred_projection(kit, camera, aspect, listener);
  PwMat4 projection = pw_multiply(centred, slide);
  PW_STEP(listener, pw_step_whole_projection, PW_VAR(slide), PW_VAR(centred),
          PW_VAR(projection),
          PW_NAMED("oblique", pw_camera_is_oblique(camera)));
  return projection;
}

PwVec4 pw_project_vertex(const PwMat4 *clip_from_eye, PwVec3 position_eye,
                         PwListener *listener) {
  PwVec4 position_clip = pw_transform(clip_from_eye, pw_point(position_eye));
  PW_STEP(listener, pw_step_clip_position, PW_VAR(position_eye),
          PW_VAR(position_clip), PW_NAMED("projection", *clip_from_eye));
  return position_clip;
}

void pw_project_face(const PwMat4 *clip_from_eye, const PwGeometry *geometry,
                     const PwFace *face, PwListener *listener) {
  for (int corner = 0; corner < face->corner_count; corner++) {
    PwVec3 position_eye = pw_face_position_eye(geometry, face, corner);
    pw_about_corner(listener, corner);
    pw_project_vertex(clip_from_eye, position_eye, listener);
  }
  PW_FACE_STEP(listener, pw_step_clip_face, geometry, face,
               PW_NAMED("projection", *clip_from_eye));
}

bool pw_project(const PwGeometry *in, const PwMat4 *clip_from_eye,
                PwGeometry *out) {
  *out = pw_geometry_borrow(in);
  out->position_clip = PW_ARRAY(PwVec4, in->vertex_count);
  out->owns.position_clip = true;
  if (!out->position_clip)
    return false;
  for (uint32_t i = 0; i < in->vertex_count; i++)
    out->position_clip[i] =
        pw_project_vertex(clip_from_eye, in->position_eye[i], NULL);
  return true;
}
