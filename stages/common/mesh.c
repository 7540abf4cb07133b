#include "common/mesh.h"

#include "common/array.h"

#include <string.h>

bool pw_mesh_create(PwMesh *mesh, PwMeshLayout layout) {
  *mesh = (PwMesh){
      .vertex_count = layout.vertices,
      .positions = PW_ARRAY(PwVec3, layout.vertices),
      .normals = layout.normals ? PW_ARRAY(PwVec3, layout.vertices) : NULL,
      .uvs = layout.uvs ? PW_ARRAY(PwVec2, layout.vertices) : NULL,
      .colors = layout.colors ? PW_ARRAY(PwVec3, layout.vertices) : NULL,
      .face_count = layout.faces,
      .face_starts = PW_ARRAY(uint32_t, (size_t)layout.faces + 1),
      .corners = PW_ARRAY(uint32_t, layout.corners),
  };
  if (mesh->positions && mesh->face_starts && mesh->corners &&
      (mesh->normals || !layout.normals) && (mesh->uvs || !layout.uvs) &&
      (mesh->colors || !layout.colors))
    return true;
  pw_mesh_destroy(mesh);
  return false;
}

PwMeshLayout pw_mesh_layout(const PwMesh *mesh) {
  return (PwMeshLayout){.vertices = mesh->vertex_count,
                        .faces = mesh->face_count,
                        .corners = mesh->face_starts[mesh->face_count],
                        .normals = mesh->normals != NULL,
                        .uvs = mesh->uvs != NULL,
                        .colors = mesh->colors != NULL};
}

void pw_mesh_copy_vertex(PwMesh *to, uint32_t to_vertex, const PwMesh *from,
                         uint32_t from_vertex) {
  to->positions[to_vertex] = from->positions[from_vertex];
  if (to->normals && from->normals)
    to->normals[to_vertex] = from->normals[from_vertex];
  if (to->uvs && from->uvs)
    to->uvs[to_vertex] = from->uvs[from_vertex];
  if (to->colors && from->colors)
    to->colors[to_vertex] = from->colors[from_vertex];
}

bool pw_mesh_copy(PwMesh *copy, const PwMesh *mesh) {
  PwMeshLayout layout = pw_mesh_layout(mesh);
  if (!pw_mesh_create(copy, layout))
    return false;
  for (uint32_t vertex = 0; vertex < layout.vertices; vertex++)
    pw_mesh_copy_vertex(copy, vertex, mesh, vertex);
  memcpy(copy->face_starts, mesh->face_starts,
         ((size_t)layout.faces + 1) * sizeof(uint32_t));
  memcpy(copy->corners, mesh->corners, layout.corners * sizeof(uint32_t));
  copy->normals_derived = mesh->normals_derived;
  copy->crease_degrees = mesh->crease_degrees;
  copy->weighting = mesh->weighting;
  copy->reversed = mesh->reversed;
  return true;
}

void pw_mesh_destroy(PwMesh *mesh) {
  free(mesh->positions);
  free(mesh->normals);
  free(mesh->uvs);
  free(mesh->colors);
  free(mesh->face_starts);
  free(mesh->corners);
  *mesh = (PwMesh){0};
}

void pw_mesh_add_face(PwMesh *mesh, const uint32_t *corners, uint32_t count) {
  uint32_t start = mesh->face_starts[mesh->face_count];
  for (uint32_t i = 0; i < count; i++)
    mesh->corners[start + i] = corners[i];
  mesh->face_starts[++mesh->face_count] = start + count;
}

// Each face keeps its first corner.
void pw_mesh_reverse(PwMesh *mesh) {
  for (uint32_t face = 0; face < mesh->face_count; face++)
    for (uint32_t low = mesh->face_starts[face] + 1,
                  end = mesh->face_starts[face + 1];
         low + 1 < end; low++, end--) {
      uint32_t corner = mesh->corners[low];
      mesh->corners[low] = mesh->corners[end - 1];
      mesh->corners[end - 1] = corner;
    }
  mesh->reversed = !mesh->reversed;
}

// The sum of the cross products of a fan of triangles, which holds for concave
// and warped polygons too.
PwVec3 pw_mesh_area_normal(const PwMesh *mesh, uint32_t face) {
  const uint32_t *corners = pw_mesh_face(mesh, face);
  PwVec3 first = mesh->positions[corners[0]];
  PwVec3 sum = pw_grey(0);
  for (int i = 1; i + 1 < pw_mesh_corner_count(mesh, face); i++)
    sum = pw_add(sum, pw_cross(pw_sub(mesh->positions[corners[i]], first),
                               pw_sub(mesh->positions[corners[i + 1]], first)));
  return mesh->reversed ? pw_negate(sum) : sum;
}
