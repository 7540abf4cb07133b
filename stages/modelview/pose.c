// What the steps of a transform need to know about the object that it moves.
#include "modelview/orientation.h"

PwMat4 pw_pose_matrix(const PwPose *pose) {
  return pw_model_matrix(pw_identity(), pose->earlier, pose->earlier_count);
}

// A large mesh is only sampled.
static PwVec3 farther_vertex(PwVec3 tip, const PwMesh *mesh, PwMat4 matrix) {
  enum { MOST_TRIED = 2000 };
  for (uint32_t i = 0; mesh && i < mesh->vertex_count;
       i += mesh->vertex_count / MOST_TRIED + 1) {
    PwVec3 position = pw_transform_point(&matrix, mesh->positions[i]);
    if (pw_length(position) > pw_length(tip))
      tip = position;
  }
  return tip;
}

PwVec3 pw_pose_tip(const PwPose *pose) {
  enum { MOST_NODES_TRIED = 64 };
  const PwNode *nodes = pose->scene->nodes;
  int depth = nodes[pose->node].depth;
  int end = pw_min_int(pose->scene->node_count, pose->node + MOST_NODES_TRIED);
  PwMatrixStack stack = *pose->stack;
  stack.world_from[depth + 1] = pw_pose_matrix(pose);
  PwVec3 tip = farther_vertex(pw_grey(0), nodes[pose->node].mesh,
                              stack.world_from[depth + 1]);
  for (int i = pose->node + 1; i < end && nodes[i].depth > depth; i++)
    tip = farther_vertex(
        tip, nodes[i].mesh,
        pw_stack_visit(&stack, &pw_modelview_kit, pose->scene, i, NULL));
  return pw_is_zero(tip) || !pw_is_finite(tip) ? (PwVec3){1, 0, 0} : tip;
}
