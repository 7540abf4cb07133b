// Texturing's options.
#include "pipeline/map_tables.h"
#include "pipeline/maps.h"
#include "pipeline/options/group.h"

static void set_filter(Options *options, double value) {
  static PwFilter *const filters[] = {pw_trilinear, pw_nearest, pw_bilinear, pw_summed_area,
                                      pw_ewa};
  options->texturing.filter = filters[(int)value];
}

static void set_interpolation(Options *options, double value) {
  options->texturing.affine = value > 0;
}

static bool blends_uv(const Options *options, const PwScene *scene) {
  for (int i = 0; options->renderer == RENDERER_RASTER && i < scene->material_count; i++)
    if (material_reads_mesh_uv(&scene->materials[i]))
      return true;
  return false;
}

static bool has_images(const Options *options, const PwScene *scene) {
  (void)options;
  for (int i = 0; i < scene->material_count; i++) {
    const PwMaterial *material = &scene->materials[i];
    if (material->texture || material->maps.relief.texture ||
        material->maps.environment.type != PW_ENVIRONMENT_NONE)
      return true;
  }
  return false;
}

static bool has_relief(const PwScene *scene) {
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].maps.relief.texture)
      return true;
  return false;
}

static Conflict conflict(const Options *options, const PwScene *scene) {
  bool raster = options->renderer == RENDERER_RASTER;
  if (options->texturing.affine && !raster)
    return (Conflict){"texturing.interpolation", "renderer",
                      "A ray finds uv on the surface itself, so nothing is blended across the "
                      "screen. Use texturing.interpolation=correct, or renderer=raster."};
  if (raster && options->shading.interpolation != PW_INTERPOLATE_PHONG && has_relief(scene))
    return (Conflict){
        "shading.interpolation", NULL,
        "A bump or normal map tilts the normal at each pixel, and only Phong shading lights each "
        "pixel. Use shading.interpolation=phong, or take the map out of the material."};
  return (Conflict){0};
}

static const Option table[] = {
    {"texturing.filter", "How texels become a pixel", STAGE_TEXTURING,
     CHOICES("trilinear", "nearest", "bilinear", "summed-area", "ewa"), .apply = set_filter,
     .matters = has_images, .twins = 2},
    {"texturing.interpolation", "Whether uv allows for perspective", STAGE_TEXTURING,
     CHOICES("correct", "affine"), .apply = set_interpolation, .matters = blends_uv},
};

const OptionGroup texturing_options = {.options = table,
                                       .option_count = COUNT_OF(table),
                                       .conflict = conflict,
                                       .outdoes_twins = scene_has_maps};
