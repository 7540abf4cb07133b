// Runs the stage over a whole scene. Each vertex is transformed once, however
// many faces share it.
#include "modelview/modelview.h"

#include "common/array.h"
#include "common/face_step.h"
#include "modelview/steps.h"

const PwModelviewKit pw_modelview_kit = {
    .rotation = pw_rotation,
    .look_at = pw_look_at,
    .normal_matrix = pw_normal_matrix,
    .model_matrix = pw_model_matrix,
    .stitches_patches = true,
};

PwBox pw_scene_bounds(const PwScene *scene) {
  PwMatrixStack stack;
  pw_stack_start(&stack);
  PwBox bounds = pw_box_empty();
  for (int node = 0; node < scene->node_count; node++) {
    PwMat4 model = pw_stack_visit(&stack, &pw_modelview_kit, scene, node, NULL);
    const PwMesh *mesh = scene->nodes[node].mesh;
    for (uint32_t i = 0; mesh && i < mesh->vertex_count; i++)
      bounds =
          pw_box_with(bounds, pw_transform_point(&model, mesh->positions[i]));
  }
  return bounds;
}

static void count_node(const PwNode *node, PwPlacement *totals) {
  totals->first.shapes += node->form.type != PW_FORM_NONE;
  if (!node->mesh)
    return;
  PwMeshLayout size = pw_mesh_layout(node->mesh);
  totals->first.vertices += size.vertices;
  totals->first.faces += size.faces;
  totals->first.corners += size.corners;
  totals->first.spheres +=
      node->shape == PW_SHAPE_SPHERE && node->form.type == PW_FORM_NONE;
  totals->first_primitive +=
      node->shape == PW_SHAPE_NONE ? (int32_t)size.faces : 1;
}

bool pw_layout_create(PwLayout *layout, const PwModelviewKit *kit,
                      const PwScene *scene) {
  const PwCamera *camera = &scene->camera;
  PwMat4 view = kit->look_at(camera->eye, camera->target, camera->up, NULL);
  PwPlacement *nodes = PW_ARRAY(PwPlacement, (size_t)scene->node_count + 1);
  *layout = (PwLayout){view, nodes};
  if (!nodes)
    return false;

  PwMatrixStack stack;
  pw_stack_start(&stack);
  PwPlacement *totals = &nodes[scene->node_count];
  for (int node = 0; node < scene->node_count; node++) {
    nodes[node] = pw_place_node(&stack, kit, scene, node, view, NULL);
    nodes[node].first = totals->first;
    nodes[node].first_primitive = totals->first_primitive;
    count_node(&scene->nodes[node], totals);
  }
  return true;
}

void pw_layout_destroy(PwLayout *layout) {
  free(layout->nodes);
  layout->nodes = NULL;
}

static void transform_vertices(const PwMesh *mesh, const PwPlacement *placement,
                               PwGeometry *out) {
  for (uint32_t i = 0; i < mesh->vertex_count; i++) {
    uint32_t slot = placement->first.vertices + i;
    PwVec3 position = pw_position_to_eye(placement, mesh->positions[i], NULL);
    out->position_eye[slot] = position;
    if (mesh->normals)
      out->normal_eye[slot] =
          pw_normal_to_eye(placement, position, mesh->normals[i], NULL);
    if (mesh->uvs)
      out->uv[slot] = mesh->uvs[i];
    out->color[slot] = mesh->colors ? mesh->colors[i] : pw_grey(1);
  }
}

PwFace pw_assemble_face(const PwNode *node, const PwPlacement *placement,
                        uint32_t face, const PwGeometry *geometry,
                        PwListener *listener) {
  bool own_number = node->shape == PW_SHAPE_NONE;
  PwFace result = {
      .first_corner = placement->first.corners + node->mesh->face_starts[face],
      .corner_count = (uint16_t)pw_mesh_corner_count(node->mesh, face),
      .primitive =
          placement->first_primitive + (own_number ? (int32_t)face : 0),
      .material = node->material,
      .source = placement->first.faces + face,
  };
  PW_FACE_STEP(listener, pw_step_eye_face, geometry, &result,
               PW_NAMED("object", node->name));
  return result;
}

void pw_list_exact_shapes(const PwScene *scene, const PwLayout *layout,
                          PwGeometry *out) {
  for (int i = 0; i < scene->node_count; i++) {
    const PwNode *node = &scene->nodes[i];
    const PwPlacement *own = &layout->nodes[i];
    const PwPlacement *next = own + 1;
    if (next->first.spheres > own->first.spheres)
      out->spheres[own->first.spheres] = (PwSphere){
          own->eye_from_object, own->first_primitive, node->material};
    if (next->first.shapes > own->first.shapes)
      out->shapes[own->first.shapes] = (PwExactShape){
          node->form, own->eye_from_object, own->first_primitive,
          next->first_primitive - own->first_primitive, node->material};
  }
}

bool pw_modelview(const PwScene *scene, const PwLayout *layout,
                  PwGeometry *out) {
  if (!pw_geometry_create(out, layout->nodes[scene->node_count].first))
    return false;
  for (int i = 0; i < scene->node_count; i++) {
    const PwNode *node = &scene->nodes[i];
    const PwPlacement *placement = &layout->nodes[i];
    const PwGeometryCounts first = placement->first;
    const PwMesh *mesh = node->mesh;
    if (!mesh)
      continue;
    transform_vertices(mesh, placement, out);
    for (uint32_t k = 0; k < mesh->face_starts[mesh->face_count]; k++)
      out->corners[first.corners + k] = first.vertices + mesh->corners[k];
    for (uint32_t face = 0; face < mesh->face_count; face++)
      out->faces[first.faces + face] =
          pw_assemble_face(node, placement, face, out, NULL);
  }
  pw_list_exact_shapes(scene, layout, out);
  return true;
}
