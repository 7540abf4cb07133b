// The normal at a corner is a weighted sum of the normals of the faces that
// meet there, made unit length. Faces across a sharp crease are left out.
#include "modelview/modelview.h"
#include "modelview/steps.h"

// Where more faces than this meet, as at the tip of a spike, none is smoothed.
enum { MOST_NEIGHBOURS = 256 };

static int smooth_neighbours(const PwMesh *mesh, const PwAdjacency *adjacency,
                             PwVec3 own, uint32_t vertex, uint32_t *faces) {
  uint32_t first = adjacency->starts[adjacency->place[vertex]];
  uint32_t end = adjacency->starts[adjacency->place[vertex] + 1];
  if (mesh->crease_degrees <= 0 || end - first > MOST_NEIGHBOURS ||
      pw_is_zero(own))
    return 0;
  float least_cosine = cosf((float)pw_radians(mesh->crease_degrees)) - 1e-6F;
  int count = 0;
  for (uint32_t i = first; i < end; i++) {
    PwVec3 other = adjacency->face_normals[adjacency->faces[i]];
    // A face with two corners here is listed twice. Only area counts both.
    bool again = mesh->weighting != PW_WEIGHT_AREA && count > 0 &&
                 faces[count - 1] == adjacency->faces[i];
    if (!again && pw_dot(own, other) >= least_cosine * pw_length(other))
      faces[count++] = adjacency->faces[i];
  }
  return count;
}

PwVec3 pw_corner_normal(const PwMesh *mesh, const PwAdjacency *adjacency,
                        uint32_t face, uint32_t vertex, PwListener *listener) {
  PwVec3 position = mesh->positions[vertex];
  PwVec3 own = pw_normalize(adjacency->face_normals[face]);
  uint32_t faces[MOST_NEIGHBOURS];
  int count = smooth_neighbours(mesh, adjacency, own, vertex, faces);

  PwVec3 shares[MOST_NEIGHBOURS];
  PwVec3 sum = pw_grey(0);
  for (int i = 0; i < count; i++) {
    PwVec3 area_normal = adjacency->face_normals[faces[i]];
    shares[i] = pw_weighted_normal(mesh, faces[i], position, area_normal);
    sum = pw_add(sum, shares[i]);
    PW_STEP(
        count > 1 ? listener : NULL, pw_step_add_face,
        PW_NAMED("position_object", position),
        PW_NAMED("weighting", mesh->weighting), PW_VAR(count),
        PW_VAR(area_normal), PW_LIST("shares", shares, i + 1), PW_VAR(sum),
        pw_outline_value(&(PwOutline){.points = {{0, 0, 0}}}, mesh, faces[i]));
  }
  PwVec3 normal = pw_is_zero(sum) ? own : pw_normalize(sum);
  PW_STEP(listener, pw_step_vertex_normal,
          PW_NAMED("position_object", position),
          PW_NAMED("weighting", mesh->weighting),
          PW_LIST("face_normals", shares, count), PW_VAR(sum), PW_VAR(normal));
  return normal;
}
