// Modelview's options. They take effect as the scene's meshes are loaded, so the twins follow them.
#include "pipeline/options/group.h"

static void set_normals(Options *options, double value) {
  options->modelview.weighting = (PwNormalWeighting)value;
}

static bool smooths_normals(const Options *options, const PwScene *scene) {
  (void)options;
  for (int i = 0; i < scene->node_count; i++)
    if (scene->nodes[i].mesh && scene->nodes[i].mesh->crease_degrees > 0)
      return true;
  return false;
}

static void set_seams(Options *options, double value) {
  options->modelview.stitches_patches = value == 0;
}

static bool has_patches(const Options *options, const PwScene *scene) {
  (void)options;
  for (int i = 0; i < scene->node_count; i++)
    if (scene->nodes[i].recipe && scene->nodes[i].recipe->source == PW_SOURCE_PATCHES)
      return true;
  return false;
}

static const Option table[] = {
    {"modelview.normals", "How much each face counts in a normal that the mesh lacks",
     STAGE_MODELVIEW, CHOICES("area", "equal", "area-per-edge", "edge-cross", "angle"),
     .apply = set_normals, .matters = smooths_normals, .twins = EVERY_VALUE},
    {"modelview.seams", "Whether Bézier patches agree on how to cut the edges that they share",
     STAGE_MODELVIEW, CHOICES("stitched", "cracked"), .apply = set_seams, .matters = has_patches,
     .twins = EVERY_VALUE},
};

const OptionGroup modelview_options = {.options = table, .option_count = COUNT_OF(table)};
