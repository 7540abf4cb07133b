// Finds the planes that planar shadows fall on.
#include "shading/shadows.h"

static PwVec3 area_normal(const PwMesh *mesh, uint32_t face) {
  const uint32_t *corners = pw_mesh_face(mesh, face);
  PwVec3 first = mesh->positions[corners[0]];
  PwVec3 sum = pw_grey(0);
  for (int i = 1; i + 1 < pw_mesh_corner_count(mesh, face); i++)
    sum = pw_add(sum, pw_cross(pw_sub(mesh->positions[corners[i]], first),
                               pw_sub(mesh->positions[corners[i + 1]], first)));
  return sum;
}

bool pw_mesh_is_flat(const PwMesh *mesh) {
  uint32_t face = 0;
  while (face < mesh->face_count && pw_is_zero(area_normal(mesh, face)))
    face++;
  if (face == mesh->face_count)
    return false;
  PwVec3 normal = pw_normalize(area_normal(mesh, face));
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
