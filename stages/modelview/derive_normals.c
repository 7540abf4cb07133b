// Gives a mesh normals: every corner gets a vertex of its own with its own
// normal, and then the vertices that came out equal are merged again.
#include "common/weld.h"
#include "modelview/modelview.h"

bool pw_derive_normals(PwMesh *mesh, float crease_degrees) {
  PwMeshLayout layout = pw_mesh_layout(mesh);
  layout.vertices = layout.corners;
  layout.normals = true;
  PwMesh split;
  PwAdjacency adjacency;
  if (!pw_adjacency_create(&adjacency, mesh))
    return false;
  if (!pw_mesh_create(&split, layout)) {
    pw_adjacency_destroy(&adjacency);
    return false;
  }

  mesh->crease_degrees = split.crease_degrees = crease_degrees;
  split.normals_derived = true;
  split.weighting = mesh->weighting;
  split.reversed = mesh->reversed;
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    split.face_starts[face + 1] = mesh->face_starts[face + 1];
    for (uint32_t k = mesh->face_starts[face]; k < mesh->face_starts[face + 1];
         k++) {
      pw_mesh_copy_vertex(&split, k, mesh, mesh->corners[k]);
      split.normals[k] =
          pw_corner_normal(mesh, &adjacency, face, mesh->corners[k], NULL);
      split.corners[k] = k;
    }
  }
  pw_adjacency_destroy(&adjacency);
  pw_mesh_destroy(mesh);
  *mesh = split;
  return pw_weld(mesh);
}
