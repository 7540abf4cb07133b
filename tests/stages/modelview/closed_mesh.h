// Whether a mesh has cracks.
#ifndef TESTS_STAGES_MODELVIEW_CLOSED_MESH_H
#define TESTS_STAGES_MODELVIEW_CLOSED_MESH_H

#include "common/weld.h"
#include "stages/fixtures.h"

static inline int compare_edges(const void *a, const void *b) {
  uint64_t first = *(const uint64_t *)a;
  uint64_t second = *(const uint64_t *)b;
  return (first > second) - (first < second);
}

// How many edges have no other that runs back between exactly the same two positions.
static inline int open_edges(const PwMesh *mesh) {
  uint32_t *place = pw_first_equal_vertices(mesh, PW_WELD_POSITIONS);
  uint64_t *edges = NEW_ARRAY(uint64_t, pw_mesh_layout(mesh).corners);
  size_t count = 0;
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    const uint32_t *corners = pw_mesh_face(mesh, face);
    for (int i = 0, n = pw_mesh_corner_count(mesh, face); i < n; i++)
      edges[count++] = (uint64_t)place[corners[i]] << 32 | place[corners[(i + 1) % n]];
  }
  qsort(edges, count, sizeof *edges, compare_edges);
  int open = 0;
  for (size_t i = 0; i < count; i++)
    open += !bsearch(&(uint64_t){edges[i] << 32 | edges[i] >> 32}, edges, count, sizeof *edges,
                     compare_edges);
  free(edges);
  free(place);
  return open;
}

// Of a closed mesh of triangles whose fronts face out.
static inline double enclosed_volume(const PwMesh *mesh) {
  double volume = 0;
  for (uint32_t face = 0; face < mesh->face_count; face++)
    volume +=
        pw_dot(mesh->positions[pw_mesh_face(mesh, face)[0]], pw_mesh_area_normal(mesh, face)) / 6;
  return volume;
}

#endif
