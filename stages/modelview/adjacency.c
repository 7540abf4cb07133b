// Lists the polygons around each position of a mesh. Going by position, not by
// vertex number, keeps a seam in the uvs from showing in the normals.
#include "common/array.h"
#include "common/weld.h"
#include "modelview/modelview.h"

// A counting sort. It first makes starts[p] the end of p's range, then fills
// each range backwards, which leaves starts[p] at its beginning.
static void sort_faces_by_place(PwAdjacency *adjacency, const PwMesh *mesh) {
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    adjacency->face_normals[face] = pw_mesh_area_normal(mesh, face);
    if (!pw_is_zero(adjacency->face_normals[face]))
      for (int i = 0; i < pw_mesh_corner_count(mesh, face); i++)
        adjacency->starts[adjacency->place[pw_mesh_face(mesh, face)[i]]]++;
  }
  for (uint32_t place = 1; place <= mesh->vertex_count; place++)
    adjacency->starts[place] += adjacency->starts[place - 1];
  for (uint32_t face = mesh->face_count; face-- > 0;)
    if (!pw_is_zero(adjacency->face_normals[face]))
      for (int i = 0; i < pw_mesh_corner_count(mesh, face); i++) {
        uint32_t place = adjacency->place[pw_mesh_face(mesh, face)[i]];
        adjacency->faces[--adjacency->starts[place]] = face;
      }
}

bool pw_adjacency_create(PwAdjacency *adjacency, const PwMesh *mesh) {
  *adjacency = (PwAdjacency){
      .place = pw_first_equal_vertices(mesh, PW_WELD_POSITIONS),
      .starts = PW_ARRAY(uint32_t, (size_t)mesh->vertex_count + 1),
      .faces = PW_ARRAY(uint32_t, pw_mesh_layout(mesh).corners),
      .face_normals = PW_ARRAY(PwVec3, mesh->face_count),
  };
  if (!adjacency->place || !adjacency->starts || !adjacency->faces ||
      !adjacency->face_normals) {
    pw_adjacency_destroy(adjacency);
    return false;
  }
  sort_faces_by_place(adjacency, mesh);
  return true;
}

void pw_adjacency_destroy(PwAdjacency *adjacency) {
  free(adjacency->place);
  free(adjacency->starts);
  free(adjacency->faces);
  free(adjacency->face_normals);
  *adjacency = (PwAdjacency){0};
}
