// The normal at a corner is the sum of the normals of the faces that meet
// there, made unit length. Each is as long as its face is large, so large faces
// count for more. Faces across a sharp crease are left out.
#include "modelview/modelview.h"
#include "modelview/steps.h"

// Where more faces than this meet, as at the tip of a spike, none is smoothed.
enum { MOST_NEIGHBOURS = 256 };

PwVec3 pw_corner_normal(const PwMesh *mesh, const PwAdjacency *adjacency,
                        uint32_t face, uint32_t vertex, PwListener *listener) {
  uint32_t first = adjacency->starts[adjacency->place[vertex]];
  uint32_t end = adjacency->starts[adjacency->place[vertex] + 1];
  PwVec3 own = pw_normalize(adjacency->face_normals[face]);
  float least_cosine = cosf((float)pw_radians(mesh->crease_degrees)) - 1e-6F;

  PwVec3 neighbours[MOST_NEIGHBOURS];
  int count = 0;
  if (mesh->crease_degrees > 0 && end - first <= MOST_NEIGHBOURS &&
      !pw_is_zero(own))
    for (uint32_t i = first; i < end; i++) {
      PwVec3 other = adjacency->face_normals[adjacency->faces[i]];
      if (pw_dot(own, other) >= least_cosine * pw_length(other))
        neighbours[count++] = other;
    }

  PwVec3 sum = pw_grey(0);
  for (int i = 0; i < count; i++)
    sum = pw_add(sum, neighbours[i]);
  PwVec3 normal = pw_is_zero(sum) ? own : pw_normalize(sum);
  PW_STEP(listener, pw_step_vertex_normal,
          PW_NAMED("position_object", mesh->positions[vertex]),
          PW_LIST("face_normals", neighbours, count), PW_VAR(sum),
          PW_VAR(normal));
  return normal;
}
