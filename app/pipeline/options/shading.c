// Shading's options.
#include "pipeline/lighting.h"
#include "pipeline/options/group.h"
#include "shading/shadows.h"

typedef enum {
  MODEL_PHONG,
  MODEL_LAMBERT,
  MODEL_BLINN,
  MODEL_PHONG_1973,
  MODEL_COOK_TORRANCE
} Model;

static void set_interpolation(Options *options, double value) {
  options->shading.interpolation = (PwInterpolation)value;
}

static void set_model(Options *options, double value) {
  static PwLobe *const lobes[] = {pw_phong_lobe, NULL, pw_blinn_lobe, pw_phong_1973_lobe, NULL};
  options->shading.lobe = lobes[(int)value];
  options->shading.at_infinity = (Model)value == MODEL_PHONG_1973;
  options->shading.microfacets = (Model)value == MODEL_COOK_TORRANCE;
}

static void set_shadows(Options *options, double value) {
  options->shading.shadows = (PwShadowMethod)value;
}

static void set_map_size(Options *options, double value) {
  options->shading.map.size = (int)value;
}

static void set_map_bias(Options *options, double value) {
  options->shading.map.bias = (float)value;
}

static void set_map_filter(Options *options, double value) {
  options->shading.map.filter = (int)value;
}

static void set_mach_bands(Options *options, double value) {
  options->shading.mach_bands = value != 0;
}

static bool has_shadows(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->shading.shadows != PW_SHADOWS_NONE;
}

static bool has_maps(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->shading.shadows == PW_SHADOWS_MAP;
}

static bool has_volumes(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->shading.shadows == PW_SHADOWS_VOLUME;
}

static bool has_facets_at_pixels(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->shading.microfacets && options->shading.interpolation == PW_INTERPOLATE_PHONG;
}

static bool has_mach_bands(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->shading.mach_bands;
}

// The graphs are offered where the bands are strong.
static bool may_show_bands(const Options *options, const PwScene *scene) {
  return has_mach_bands(options, scene) || options->shading.interpolation != PW_INTERPOLATE_PHONG;
}

static const Option table[] = {
    {"shading.interpolation", "Where the light is worked out", STAGE_SHADING,
     CHOICES("phong", "gouraud", "flat"), .apply = set_interpolation, .twins = 2},
    {"shading.model", "The shape of the highlight", STAGE_SHADING,
     CHOICES("phong", "lambert", "blinn", "phong-1973", "cook-torrance"), .apply = set_model,
     .twins = 2},
    {"shading.shadows", "Shadows in the raster renderer", STAGE_SHADING,
     CHOICES("none", "planar", "map", "volume"), .apply = set_shadows},
    {"shading.map_size", "Texels along a shadow map's side", STAGE_SHADING,
     .number = {512, 4, 4096, true, CHOICES("32", "64", "128", "256", "512", "1024", "2048")},
     .apply = set_map_size, .matters = has_maps},
    {"shading.map_bias", "Too little gives acne, and too much lets light leak", STAGE_SHADING,
     .number = {2, 0, 1000, false, CHOICES("0", "0.5", "1", "2", "10", "50")},
     .apply = set_map_bias, .matters = has_maps},
    {"shading.map_filter", "Texels a side that are compared and averaged", STAGE_SHADING,
     .number = {3, 1, PW_MOST_FILTER_TEXELS, true, CHOICES("1", "2", "3", "5", "9")},
     .apply = set_map_filter, .matters = has_maps},
    {"shading.mach_bands", "Graphs of each pixel's scan line, and its differences", STAGE_SHADING,
     CHOICES("off", "on"), .apply = set_mach_bands, .matters = may_show_bands},
};

static PwVec3 shadow_value(const Frame *frame, PwPixel pixel) {
  return pw_grey(pixel_light_share(frame, pixel));
}

static PwVec3 count_value(const Frame *frame, PwPixel pixel) {
  return pw_grey((float)pixel_volume_count(frame, pixel));
}

static PwVec3 distribution_value(const Frame *frame, PwPixel pixel) {
  return pw_grey(pixel_facet_terms(frame, pixel).d);
}

static PwVec3 masking_value(const Frame *frame, PwPixel pixel) {
  return pw_grey(pixel_facet_terms(frame, pixel).g);
}

static PwVec3 fresnel_value(const Frame *frame, PwPixel pixel) {
  return pixel_facet_terms(frame, pixel).f;
}

static PwVec3 bend_value(const Frame *frame, PwPixel pixel) {
  return pw_grey(pixel_second_difference(frame, pixel));
}

static const char FACETS[] = "shading.model=cook-torrance and shading.interpolation=phong";

static const ExtraBuffer buffers[] = {
    {"shadow", "Shadow", "The share of the lights that passes the shadow test", STAGE_SHADING, 1,
     PAINT_GREY, "shading.shadows=planar, map or volume", has_shadows, shadow_value},
    {"volumes", "Volume count", "How many shadow volumes hold the point", STAGE_SHADING, 1,
     PAINT_RAMP, "shading.shadows=volume", has_volumes, count_value},
    {"distribution", "D: distribution", "Facets that mirror light 0 into the eye", STAGE_SHADING, 1,
     PAINT_RAMP, FACETS, has_facets_at_pixels, distribution_value},
    {"masking", "G: masking", "The share of facets in the clear, for light 0", STAGE_SHADING, 1,
     PAINT_GREY, FACETS, has_facets_at_pixels, masking_value},
    {"fresnel", "F: Fresnel", "How well the facets reflect light 0", STAGE_SHADING, 3, PAINT_LIGHT,
     FACETS, has_facets_at_pixels, fresnel_value},
    {"mach", "Mach bands", "The second difference of intensity along each row", STAGE_SHADING, 1,
     PAINT_GREY, "shading.mach_bands=on", has_mach_bands, bend_value},
};

static bool has_shaped_light(const PwScene *scene) {
  for (int i = 0; i < scene->light_count; i++)
    if (pw_is_spot(&scene->lights[i]) || pw_fades(&scene->lights[i]))
      return true;
  return false;
}

static bool outdoes_twins(const PwScene *scene) {
  return has_shaped_light(scene) || scene->fog.type != PW_FOG_NONE;
}

static const char *fault_of_receivers(const PwScene *scene) {
  size_t count = 0;
  for (int node = 0; node < scene->node_count && count <= PW_MOST_RECEIVERS; node++)
    count += pw_receivers_of_node(scene, node);
  if (count == 0)
    return "Planar shadows need a flat object to fall on. Add a plane, name an object under "
           "'receivers:', or choose map or volume.";
  return count > PW_MOST_RECEIVERS
             ? "The scene would be flattened onto more than 64 planes. Name a few objects under "
               "'receivers:', or choose map or volume."
             : NULL;
}

static Conflict conflict(const Options *options, const PwScene *scene) {
  enum { MOST_CASTING_LIGHTS = 32, MOST_TEXELS = 1 << 25 };
  const PwShadingKit *kit = &options->shading;
  if (kit->at_infinity && has_shaped_light(scene))
    return (Conflict){
        "shading.model", NULL,
        "Its lights are at infinity, where they can have no cone or falloff. Use plain "
        "lights, or choose phong."};
  if (kit->shadows != PW_SHADOWS_NONE && scene->light_count > MOST_CASTING_LIGHTS)
    return (Conflict){
        "shading.shadows", NULL,
        "Each light needs passes of its own. Use at most 32 lights, or choose none and "
        "let the ray tracer cast the shadows."};
  if (has_maps(options, scene) && scene->light_count * kit->map.size * kit->map.size > MOST_TEXELS)
    return (Conflict){"shading.map_size", NULL,
                      "So many lights' maps would take too much memory. Choose a smaller size."};
  if (kit->shadows == PW_SHADOWS_PLANAR && options->renderer == RENDERER_RASTER)
    return (Conflict){"shading.shadows", NULL, fault_of_receivers(scene)};
  return (Conflict){0};
}

const OptionGroup shading_options = {.options = table,
                                     .option_count = COUNT_OF(table),
                                     .buffers = buffers,
                                     .buffer_count = COUNT_OF(buffers),
                                     .conflict = conflict,
                                     .outdoes_twins = outdoes_twins};
