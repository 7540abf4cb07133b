// Barr's deformations are transforms that change from place to place. Close to
// any one point each acts as a matrix, its Jacobian, and a normal goes through
// the inverse transpose of that as it would for any other matrix.
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

PwProgress pw_progress(const PwDeformation *deformation, PwVec3 position) {
  float length = deformation->to - deformation->from;
  float share =
      (pw_dot(position, deformation->along) - deformation->from) / length;
  return (PwProgress){pw_clamp(share, 0, 1),
                      share >= 0 && share <= 1 ? 1 / length : 0};
}

static PwMeshPoint stretch(PwVec3 factors, PwMeshPoint in,
                           PwListener *listener) {
  PwVec3 inverse = {1 / factors.x, 1 / factors.y, 1 / factors.z};
  PwMeshPoint out = {pw_mul(in.position, factors),
                     pw_normalize(pw_mul(in.normal, inverse))};
  PW_STEP(listener, pw_step_stretch, PW_VAR(factors),
          PW_NAMED("position_before", in.position),
          PW_NAMED("position", out.position), PW_NAMED("normal", out.normal));
  return out;
}

PwMeshPoint pw_deform(const PwDeformation *deformation, PwMeshPoint in,
                      PwListener *listener) {
  switch (deformation->type) {
  case PW_TAPER:
    return pw_taper(deformation, in, listener);
  case PW_TWIST:
    return pw_twist(deformation, in, listener);
  case PW_BEND:
    return pw_bend(deformation, in, listener);
  default:
    return stretch(deformation->factors, in, listener);
  }
}

void pw_deform_mesh(const PwDeformation *deformation, PwMesh *mesh) {
  for (uint32_t i = 0; i < mesh->vertex_count; i++) {
    PwMeshPoint point = pw_deform(deformation, pw_mesh_point(mesh, i), NULL);
    mesh->positions[i] = point.position;
    if (mesh->normals)
      mesh->normals[i] = point.normal;
  }
}
