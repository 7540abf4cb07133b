// Finds the planes that planar shadows fall on.
#include "shading/shadows.h"

bool pw_mesh_is_flat(const PwMesh *mesh) {
  uint32_t face = 0;
  while (face < mesh->face_count && pw_is_zero(pw_mesh_area_normal(mesh, face)))
    face++;
  if (face == mesh->face_count)
    return false;
  PwVec3 normal = pw_normalize(pw_mesh_area_normal(mesh, face));
  PwVec3 origin = mesh->positions[pw_mesh_face(mesh, face)[0]];
  for (uint32_t i = 0; i < mesh->face_starts[mesh->face_count]; i++) {
    PwVec3 offset = pw_sub(mesh->positions[mesh->corners[i]], origin);
    if (fabsf(pw_dot(offset, normal)) > 1e-4F * pw_length(offset))
      return false;
  }
  return true;
}

uint32_t pw_receivers_of_node(const PwScene *scene, int node) {
  const PwMesh *mesh = scene->nodes[node].mesh;
  if (!mesh || (scene->receives && !scene->receives[node]))
    return 0;
  if (pw_mesh_is_flat(mesh))
    return 1;
  return scene->receives ? mesh->face_count : 0;
}
