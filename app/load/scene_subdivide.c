// An object's `subdivide:` key.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelling.h"
#include "rasterization/rasterization.h"

// The polygon is flattened by dropping the axis that it faces most.
static void add_triangles(PwMesh *out, const PwMesh *mesh, uint32_t face) {
  const uint32_t *corners = pw_mesh_face(mesh, face);
  int count = pw_mesh_corner_count(mesh, face);
  int axis = pw_longest_axis(pw_mesh_area_normal(mesh, face));
  PwVec2 outline[PW_MAX_FACE_CORNERS];
  uint16_t ring[PW_MAX_FACE_CORNERS];
  PwCorners triangles[PW_MAX_FACE_CORNERS];
  for (int i = 0; i < count; i++)
    outline[i] = (PwVec2){pw_component(mesh->positions[corners[i]], (axis + 1) % 3),
                          pw_component(mesh->positions[corners[i]], (axis + 2) % 3)};
  pw_clip_ears(outline, count, ring, triangles, NULL);
  for (const PwCorners *cut = triangles; cut < triangles + count - 2; cut++)
    pw_mesh_add_face(out, (const uint32_t[]){corners[cut->a], corners[cut->b], corners[cut->c]}, 3);
}

static PwMesh triangulated(const PwMesh *mesh) {
  PwMeshLayout room = pw_mesh_layout(mesh);
  room.faces = room.corners;
  room.corners *= 3;
  PwMesh out;
  require_memory(pw_mesh_create(&out, room));
  out.face_count = 0;
  out.crease_degrees = mesh->crease_degrees;
  for (uint32_t i = 0; i < mesh->vertex_count; i++)
    pw_mesh_copy_vertex(&out, i, mesh, i);
  for (uint32_t face = 0; face < mesh->face_count; face++)
    if (pw_mesh_corner_count(mesh, face) > 3)
      add_triangles(&out, mesh, face);
    else
      pw_mesh_add_face(&out, pw_mesh_face(mesh, face), (uint32_t)pw_mesh_corner_count(mesh, face));
  return out;
}

void subdivide_node(SceneReader *reader, const DocNode *source, PwNode *node, float longest) {
  PwMesh coarse = triangulated(node->mesh);
  uint32_t faces = pw_subdivided_size(&coarse, longest, MOST_GENERATED_FACES);
  if (faces > MOST_GENERATED_FACES) {
    doc_fail(reader->doc, source, "this would make more than %d faces. Subdivide it less.",
             MOST_GENERATED_FACES);
  } else {
    PwMesh *fine = asset_add_mesh(reader->own);
    require_memory(pw_subdivide(fine, &coarse, longest, faces));
    replace_mesh(reader, source, node, fine);
    node->shape = PW_SHAPE_FREEFORM;
  }
  pw_mesh_destroy(&coarse);
}
