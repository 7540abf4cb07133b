// A mesh with very many faces is stood in for by a sample of them, each made larger.
#include "ui/views/solid.h"

enum { FACE_BUDGET = 40000, LEAST_THINNED = 512 };

static uint32_t thinning_of(const Frame *frame, uint32_t face) {
  uint32_t every = frame->eye.face_count / FACE_BUDGET + 1;
  const PwMesh *mesh = frame->scene->nodes[frame_node_of_face(frame, face)].mesh;
  bool few_nodes = frame->scene->node_count < FACE_BUDGET / LEAST_THINNED;
  return few_nodes && mesh->face_count < LEAST_THINNED ? 1 : every;
}

// Uneven steps, since even ones would line up with the mesh's own rows.
static uint32_t next_face(const Frame *frame, uint32_t face) {
  uint32_t hash = (face + 1) * 2654435761U;
  hash = (hash ^ hash >> 15) * 2246822519U;
  return face + 1 + (hash >> 8) % (2 * thinning_of(frame, face) - 1);
}

static void copy_face(PwGeometry *to, const Frame *frame, uint32_t index) {
  PwFace face = frame->eye.faces[index];
  PwVec3 centre = pw_face_centre(&frame->eye, &face);
  uint32_t every = thinning_of(frame, index);
  float growth = every > 1 ? 1.9F * sqrtf((float)every) : 1;
  for (int i = 0; i < face.corner_count; i++) {
    PwVertex vertex = pw_face_vertex(&frame->eye, &face, i);
    uint32_t slot = to->corner_count + (uint32_t)i;
    to->position_eye[slot] = pw_mix3(centre, vertex.position_eye, growth);
    to->normal_eye[slot] = vertex.normal_eye;
    to->uv[slot] = vertex.uv;
    to->color[slot] = vertex.color;
    to->corners[slot] = slot;
  }
  face.first_corner = to->corner_count;
  to->corner_count += face.corner_count;
  to->faces[to->face_count++] = face;
}

void scenery_rebuild(Scenery *scenery, const Frame *frame) {
  pw_geometry_destroy(&scenery->geometry);
  *scenery = (Scenery){frame, scenery->serial + 1, pw_geometry_borrow(&frame->eye),
                       frame->eye.face_count > 2 * FACE_BUDGET};
  if (!scenery->thinned)
    return;
  PwGeometryCounts counts = {0};
  for (uint32_t face = 0; face < frame->eye.face_count; face = next_face(frame, face)) {
    counts.faces++;
    counts.vertices = counts.corners += frame->eye.faces[face].corner_count;
  }
  require_memory(pw_geometry_create(&scenery->geometry, counts));
  scenery->geometry.face_count = scenery->geometry.corner_count = 0;
  for (uint32_t face = 0; face < frame->eye.face_count; face = next_face(frame, face))
    copy_face(&scenery->geometry, frame, face);
}

void scenery_destroy(Scenery *scenery) {
  pw_geometry_destroy(&scenery->geometry);
}
