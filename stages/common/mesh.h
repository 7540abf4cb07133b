// A mesh in its own (object) space: shared vertices, and faces that index them.
// A face with one corner is a point, with two a line, with more a polygon whose
// front is the side from which its corners run counter-clockwise.
#ifndef PW_COMMON_MESH_H
#define PW_COMMON_MESH_H

#include "common/vector.h"

#include <stdint.h>

// Clipping can make a concave face about twelve times longer, and its corners
// must still be countable in 16 bits.
enum { PW_MAX_FACE_CORNERS = 4096 };

// How much each face counts in the normal at one of its corners.
typedef enum {
  PW_WEIGHT_AREA,
  PW_WEIGHT_EQUAL,
  PW_WEIGHT_AREA_PER_EDGE,
  PW_WEIGHT_EDGE_CROSS,
  PW_WEIGHT_ANGLE,
} PwNormalWeighting;

typedef struct {
  uint32_t vertex_count;
  PwVec3 *positions;
  PwVec3 *normals; // this and the next two are NULL when the mesh has none
  PwVec2 *uvs;
  PwVec3 *colors;

  uint32_t face_count;
  // Face f is corners[face_starts[f] .. face_starts[f + 1]).
  uint32_t *face_starts;
  uint32_t *corners; // vertex numbers

  // Set when the normals were worked out from the faces. See modelview.h.
  bool normals_derived;
  float crease_degrees;
  PwNormalWeighting weighting;
  bool reversed; // its corners run clockwise, ready to be mirrored
} PwMesh;

typedef struct {
  uint32_t vertices, faces, corners;
  bool normals, uvs, colors;
} PwMeshLayout;

// Allocates zeroed arrays. Returns false when memory runs out.
bool pw_mesh_create(PwMesh *mesh, PwMeshLayout layout);
bool pw_mesh_copy(PwMesh *copy, const PwMesh *mesh);
void pw_mesh_destroy(PwMesh *mesh);
PwMeshLayout pw_mesh_layout(const PwMesh *mesh);

// Copies the attributes that both meshes have.
void pw_mesh_copy_vertex(PwMesh *to, uint32_t to_vertex, const PwMesh *from,
                         uint32_t from_vertex);

// The arrays must have room for it.
void pw_mesh_add_face(PwMesh *mesh, const uint32_t *corners, uint32_t count);
// Makes every face run the other way round. Normals stay as they are.
void pw_mesh_reverse(PwMesh *mesh);
// The face's own normal, twice as long as its area. Zero for lines and points.
PwVec3 pw_mesh_area_normal(const PwMesh *mesh, uint32_t face);

static inline int pw_mesh_corner_count(const PwMesh *mesh, uint32_t face) {
  return (int)(mesh->face_starts[face + 1] - mesh->face_starts[face]);
}

static inline const uint32_t *pw_mesh_face(const PwMesh *mesh, uint32_t face) {
  return &mesh->corners[mesh->face_starts[face]];
}

#endif
