// Running one of modelview's pieces again.
#include "modelview/modelling.h"
#include "pipeline/walk.h"

static void replay_node(const Frame *frame, int node, PwListener *listener) {
  const PwScene *scene = frame->scene;
  // The stack as the node found it: its ancestors.
  PwMatrixStack stack;
  pw_stack_start(&stack);
  for (int up = scene->nodes[node].parent; up != PW_NO_PARENT; up = scene->nodes[up].parent) {
    stack.world_from[scene->nodes[up].depth + 1] = frame->layout.nodes[up].world_from_object;
    stack.names[scene->nodes[up].depth + 1] = scene->nodes[up].name;
  }
  pw_place_node(&stack, &frame->options.modelview, scene, node, frame->layout.eye_from_world,
                listener);
}

static int patch_of_face(const PwNode *node, uint32_t face) {
  return node->recipe->sites[pw_mesh_face(node->mesh, face)[0]].part;
}

// A patch's first face begins with the choice of how to cut the patch.
static void replay_patch_grid(const Frame *frame, const PwNode *node, uint32_t face,
                              PwListener *listener) {
  const PwBezierPatches *patches = &node->recipe->patches;
  int patch = patch_of_face(node, face);
  if (face == 0 || patch_of_face(node, face - 1) != patch)
    pw_patch_grid(&patches->items[patch], patches->tolerance,
                  frame->options.modelview.stitches_patches, listener);
}

static void replay_face_to_eye(const Frame *frame, int node, uint32_t face, PwListener *listener) {
  const PwPlacement *placement = &frame->layout.nodes[node];
  const PwMesh *mesh = frame->scene->nodes[node].mesh;
  const PwRecipe *recipe = frame->scene->nodes[node].recipe;
  if (recipe && recipe->source == PW_SOURCE_PATCHES)
    replay_patch_grid(frame, &frame->scene->nodes[node], face, listener);
  for (int corner = 0; corner < pw_mesh_corner_count(mesh, face); corner++) {
    uint32_t vertex = pw_mesh_face(mesh, face)[corner];
    pw_about_corner(listener, corner);
    PwMeshPoint point =
        recipe ? pw_remake_vertex(recipe, vertex, listener) : pw_mesh_point(mesh, vertex);
    PwVec3 position = pw_position_to_eye(placement, point.position, listener);
    if (pw_is_zero(point.normal))
      continue;
    if (mesh->normals_derived)
      pw_corner_normal(mesh, &frame->adjacency[node], face, vertex, listener);
    pw_normal_to_eye(placement, position, point.normal, listener);
  }
  pw_assemble_face(&frame->scene->nodes[node], placement, face, &frame->eye, listener);
}

void replay_modelview(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  const PwCamera *camera = &frame->scene->camera;
  int node = node_of_piece(frame, piece);
  if (node < 0)
    frame->options.modelview.look_at(camera->eye, camera->target, camera->up, listener);
  else if (piece == piece_of_node(frame, node))
    replay_node(frame, node, listener);
  else
    replay_face_to_eye(frame, node, (uint32_t)(piece - piece_of_node(frame, node) - 1), listener);
}
