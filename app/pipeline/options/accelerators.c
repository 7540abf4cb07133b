// The options for how a ray finds its hit.
#include "pipeline/options/group.h"

static void set_accelerator(Options *options, double value) {
  static const PwAccelerator accelerators[] = {
      {pw_bvh_build, pw_search_bvh},       {NULL, pw_search_all},
      {pw_boxes_build, pw_search_boxes},   {pw_grid_build, pw_search_grid},
      {pw_octree_build, pw_search_octree}, {pw_kd_tree_build, pw_search_kd_tree}};
  options->raytracing.accelerator = accelerators[(int)value];
}

static void set_first_hit(Options *options, double value) {
  options->rasterizes_first_hits = value == 1;
}

#define FIRST_HIT "raytracing.first_hit"

// ray_targets.c gives the twins only the BVH.
static const Option table[] = {
    {"raytracing.accelerator", "How a ray finds its nearest hit", STAGE_RAYTRACING,
     CHOICES("bvh", "none", "boxes", "grid", "octree", "kd-tree"), .apply = set_accelerator,
     .twins = EVERY_VALUE},
    {FIRST_HIT, "What finds the surface that an eye ray hits", STAGE_RAYTRACING,
     CHOICES("rays", "raster"), .apply = set_first_hit},
};

static bool has_csg(const PwScene *scene) {
  for (int i = 0; i < scene->node_count; i++)
    if (pw_is_combination(scene->nodes[i].form.type))
      return true;
  return false;
}

static Conflict conflict(const Options *options, const PwScene *scene) {
  static const char ONE_RAY[] = "The rasterizer looks only through each pixel's centre, and other "
                                "eye rays would go elsewhere. Use rays.";
  static const Conflict conflicts[] = {
      {FIRST_HIT, "raytracing.method", ONE_RAY},
      {FIRST_HIT, "raytracing.antialias", ONE_RAY},
      {FIRST_HIT, "rasterization.antialias",
       "It needs the one surface at each pixel's centre. Leave one of the two at its default."},
      {FIRST_HIT, "rasterization.style",
       "Outlines do not say which surface is at a pixel. Use solid, or rays."}};
  if (!options->rasterizes_first_hits)
    return (Conflict){0};
  for (size_t i = 0; i < COUNT_OF(conflicts); i++)
    if (options->values[option_find(conflicts[i].other_key)] != 0)
      return conflicts[i];
  if (has_csg(scene))
    return (Conflict){
        FIRST_HIT, NULL,
        "The rasterizer cannot combine solids, so it does not see what rays do. Use rays."};
  if (scene_has_transparency(scene))
    return (Conflict){FIRST_HIT, NULL,
                      "A material has an opacity below 1, so the rasterizer sees several surfaces "
                      "at a pixel. Use rays, or give it a transmit instead."};
  return (Conflict){0};
}

const OptionGroup accelerator_options = {
    .options = table, .option_count = COUNT_OF(table), .conflict = conflict};
