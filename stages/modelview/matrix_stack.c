// A hierarchy by matrix stack. Each entry takes one node's space to the world:
// its parent's entry times its own transforms.
#include "modelview/orientation.h"
#include "modelview/steps.h"

// With column vectors, whatever is done later is multiplied on the left.
PwMat4 pw_model_matrix(PwMat4 parent, const PwMat4 *transforms, int count) {
  PwMat4 local = pw_identity();
  for (int i = 0; i < count; i++)
    local = pw_multiply(transforms[i], local);
  return pw_multiply(parent, local);
}

void pw_stack_start(PwMatrixStack *stack) {
  stack->world_from[0] = pw_identity();
  stack->names[0] = "world";
  stack->size = 1;
}

static PwMat4 matrix_of(const PwTransform *transform, const PwModelviewKit *kit,
                        const PwPose *pose, PwListener *listener) {
  switch (transform->type) {
  case PW_TRANSLATE:
    return pw_translation(transform->vector);
  case PW_SCALE:
    return pw_scaling(transform->vector);
  case PW_ROTATE:
    return pw_axis_angle(kit, transform->vector, transform->degrees, pose,
                         listener);
  case PW_SHEAR:
    return pw_shear(transform->matrix);
  case PW_REFLECT:
    return pw_reflection(transform->vector, pose, listener);
  case PW_EULER:
    return pw_euler(kit, transform->vector, transform->order, pose, listener);
  case PW_QUATERNION:
    return pw_quaternion_matrix(transform->quaternion, pose, listener);
  case PW_SLERP:
  case PW_MIX_ANGLES:
    return pw_interpolate_turn(kit, transform, pose, listener);
  default:
    return transform->matrix;
  }
}

PwMat4 pw_stack_visit(PwMatrixStack *stack, const PwModelviewKit *kit,
                      const PwScene *scene, int node, PwListener *listener) {
  const PwNode *own = &scene->nodes[node];
  // Pop the nodes that are finished, then push a copy of the parent.
  stack->size = own->depth + 1;
  PwMat4 parent = stack->world_from[stack->size - 1];
  int top = stack->size++;
  stack->names[top] = own->name;
  stack->world_from[top] = parent;
  PW_STEP(listener, pw_step_push, PW_VAR(node), PW_NAMED("name", own->name),
          PW_VAR(parent), pw_words_value("stack", stack->names, stack->size));

  PwMat4 matrices[PW_MAX_TRANSFORMS];
  matrices[0] = pw_identity(); // so that a node with none still has one
  int count = own->transform_count;
  for (int i = 0; i < count; i++) {
    const PwTransform *transform = &own->transforms[i];
    const PwPose pose = {scene, node, stack, matrices, i};
    matrices[i] = matrix_of(transform, kit, &pose, listener);
    PW_STEP(
        listener, pw_step_transform, PW_VAR(node), PW_NAMED("name", own->name),
        PW_NAMED("type", transform->type),
        PW_NAMED("vector", transform->vector),
        PW_NAMED("degrees", transform->degrees),
        PW_NAMED("matrix", matrices[i]),
        PW_NAMED("before", kit->model_matrix(pw_identity(), matrices, i)),
        PW_NAMED("local", kit->model_matrix(pw_identity(), matrices, i + 1)),
        PW_VAR(parent), pw_words_value("stack", stack->names, stack->size));
  }

  stack->world_from[top] = kit->model_matrix(parent, matrices, count);
  PW_STEP(listener, pw_step_compose, PW_VAR(node), PW_NAMED("name", own->name),
          PW_NAMED("local", kit->model_matrix(pw_identity(), matrices, count)),
          PW_NAMED("model", stack->world_from[top]),
          pw_words_value("stack", stack->names, stack->size));
  return stack->world_from[top];
}
