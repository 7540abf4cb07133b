// From object space to eye space: first a node's matrices, then its vertices.
#include "modelview/modelview.h"
#include "modelview/steps.h"

PwPlacement pw_place_node(PwMatrixStack *stack, const PwModelviewKit *kit,
                          const PwScene *scene, int node, PwMat4 eye_from_world,
                          PwListener *listener) {
  PwMat4 model = pw_stack_visit(stack, kit, scene, node, listener);
  if (!scene->nodes[node].mesh) // a group has no vertices to move
    listener = NULL;

  // The model matrix acts first, so it stands on the right.
  PwMat4 modelview = pw_multiply(eye_from_world, model);
  PW_STEP(listener, pw_step_modelview_matrix, PW_VAR(node),
          PW_NAMED("name", scene->nodes[node].name), PW_VAR(model),
          PW_VAR(modelview),
          pw_words_value("stack", stack->names, stack->size));
  return (PwPlacement){.world_from_object = model,
                       .eye_from_object = modelview,
                       .normal_matrix =
                           kit->normal_matrix(modelview, listener)};
}

PwVec3 pw_position_to_eye(const PwPlacement *placement, PwVec3 position_object,
                          PwListener *listener) {
  const PwMat4 *modelview = &placement->eye_from_object;
  PwVec3 position_eye = pw_transform_point(modelview, position_object);
  PW_STEP(listener, pw_step_eye_position, PW_VAR(position_object),
          PW_NAMED("position_world",
                   pw_transform_point(&placement->world_from_object,
                                      position_object)),
          PW_VAR(position_eye), PW_NAMED("modelview", *modelview));
  return position_eye;
}

PwVec3 pw_normal_to_eye(const PwPlacement *placement, PwVec3 position_eye,
                        PwVec3 normal_object, PwListener *listener) {
  const PwMat4 *matrix = &placement->normal_matrix;
  PwVec3 turned = pw_transform_direction(matrix, normal_object);
  PwVec3 normal_eye = pw_normalize(turned);
  PW_STEP(listener, pw_step_eye_normal, PW_VAR(position_eye),
          PW_VAR(normal_object), PW_VAR(turned), PW_VAR(normal_eye),
          PW_NAMED("normal_matrix", *matrix),
          PW_NAMED("modelview", placement->eye_from_object));
  return normal_eye;
}
