// What is drawn of a scene with too many faces to draw at every step.
#include "ui/views/solid.h"

enum { FACE_BUDGET = 40000, LEAST_SIMPLIFIED = 200, MOST_NEIGHBOURS = 6000 };

// A face, and the grid that its corners are snapped to; 0 for none.
typedef struct {
  uint32_t face;
  float grid;
} Chosen;

typedef LIST_OF(Chosen) ChosenFaces;

static PwVec3 snapped(PwVec3 p, float grid) {
  return grid > 0 ? (PwVec3){rintf(p.x / grid) * grid, rintf(p.y / grid) * grid,
                             rintf(p.z / grid) * grid}
                  : p;
}

static void build(Scenery *scenery, const Frame *frame, ChosenFaces chosen) {
  PwGeometry *to = &scenery->geometry;
  PwGeometryCounts counts = {.faces = (uint32_t)chosen.count};
  for (size_t i = 0; i < chosen.count; i++)
    counts.vertices = counts.corners += frame->eye.faces[chosen.items[i].face].corner_count;
  require_memory(pw_geometry_create(to, counts));
  uint32_t slot = 0;
  for (size_t i = 0; i < chosen.count; i++) {
    const PwFace *face = &frame->eye.faces[chosen.items[i].face];
    to->faces[i] = *face;
    to->faces[i].first_corner = slot;
    for (int k = 0; k < face->corner_count; k++, slot++) {
      PwVertex vertex = pw_face_vertex(&frame->eye, face, k);
      to->position_eye[slot] = snapped(vertex.position_eye, chosen.items[i].grid);
      to->normal_eye[slot] = vertex.normal_eye;
      to->uv[slot] = vertex.uv;
      to->color[slot] = vertex.color;
      to->corners[slot] = slot;
    }
  }
  free(chosen.items);
}

static bool collapses(const PwGeometry *eye, const PwFace *face, float grid) {
  PwVec3 first = snapped(eye->position_eye[eye->corners[face->first_corner]], grid);
  PwVec3 previous = first;
  int distinct = 1;
  for (uint32_t k = 1; k < face->corner_count; k++) {
    PwVec3 p = snapped(eye->position_eye[eye->corners[face->first_corner + k]], grid);
    distinct += !pw_is_zero(pw_sub(p, first)) && !pw_is_zero(pw_sub(p, previous));
    previous = p;
  }
  return distinct < pw_min_int(face->corner_count, 3);
}

// Vertex clustering: snap the corners to a grid, and drop the faces that shrink to nothing.
static void simplify_node(const Frame *frame, int node, ChosenFaces *chosen) {
  PwGeometryCounts first = frame->layout.nodes[node].first;
  PwGeometryCounts end = frame->layout.nodes[node + 1].first;
  PwBox box = pw_box_empty();
  for (uint32_t vertex = first.vertices; vertex < end.vertices; vertex++)
    box = pw_box_with(box, frame->eye.position_eye[vertex]);
  float share = (float)(end.faces - first.faces) * FACE_BUDGET / (float)frame->eye.face_count;
  float grid = end.faces - first.faces < LEAST_SIMPLIFIED
                   ? 0
                   : pw_length(pw_box_size(box)) / (0.7F * sqrtf(share) + 4);
  for (uint32_t face = first.faces; face < end.faces; face++)
    if (grid == 0 || !collapses(&frame->eye, &frame->eye.faces[face], grid))
      LIST_ADD(*chosen, (Chosen){face, grid});
}

// What clustering cannot reduce, such as a point cloud, is sampled.
static void keep_within(ChosenFaces *chosen, size_t most) {
  if (chosen->count <= most)
    return;
  for (size_t i = 0; i < most; i++)
    chosen->items[i] = chosen->items[i * chosen->count / most];
  chosen->count = most;
}

static void restart(Scenery *scenery, const Frame *frame) {
  pw_geometry_destroy(&scenery->geometry);
  *scenery = (Scenery){
      .frame = frame, .serial = scenery->serial + 1, .geometry = pw_geometry_borrow(&frame->eye)};
}

void scenery_rebuild(Scenery *scenery, const Frame *frame) {
  restart(scenery, frame);
  scenery->simplified = frame->eye.face_count > 2 * FACE_BUDGET;
  if (!scenery->simplified)
    return;
  ChosenFaces chosen = {0};
  for (int node = 0; node < frame->scene->node_count; node++)
    simplify_node(frame, node, &chosen);
  keep_within(&chosen, 3 * FACE_BUDGET);
  build(scenery, frame, chosen);
}

void scenery_around(Scenery *scenery, const Frame *frame, uint32_t face) {
  const PwGeometry *eye = &frame->eye;
  PwVec3 centre = pw_face_centre(eye, &eye->faces[face]);
  float reach = 0;
  for (int k = 0; k < eye->faces[face].corner_count; k++)
    reach = pw_max(reach,
                   5 * pw_length(pw_sub(pw_face_position_eye(eye, &eye->faces[face], k), centre)));
  ChosenFaces chosen = {0};
  for (uint32_t other = 0; other < eye->face_count; other++) {
    PwVec3 offset = pw_sub(eye->position_eye[eye->corners[eye->faces[other].first_corner]], centre);
    if (other == face || (pw_dot(offset, offset) < reach * reach && chosen.count < MOST_NEIGHBOURS))
      LIST_ADD(chosen, (Chosen){other, 0});
  }
  restart(scenery, frame);
  build(scenery, frame, chosen);
}

void scenery_destroy(Scenery *scenery) {
  pw_geometry_destroy(&scenery->geometry);
}
