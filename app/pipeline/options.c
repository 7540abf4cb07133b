#include "pipeline/options.h"

#include "base/text.h"

#define CHOICES(...) ((const char *const[]){__VA_ARGS__, NULL})

static void set_renderer(Options *options, double value) {
  options->renderer = (Renderer)value;
}

static void set_cull(Options *options, double value) {
  options->clipping.cull = (PwCull)value;
}

static void set_interpolation(Options *options, double value) {
  options->shading.interpolation = (PwInterpolation)value;
}

static void set_shading_model(Options *options, double value) {
  static PwLobe *const lobes[] = {pw_phong_lobe, NULL, pw_blinn_lobe};
  options->shading.lobe = lobes[(int)value];
}

static void set_filter(Options *options, double value) {
  static PwFilter *const filters[] = {pw_trilinear, pw_nearest, pw_bilinear};
  options->texturing.filter = filters[(int)value];
}

static void set_accelerator(Options *options, double value) {
  static const PwAccelerator accelerators[] = {{pw_bvh_build, pw_search_bvh},
                                               {NULL, pw_search_all}};
  options->raytracing.accelerator = accelerators[(int)value];
}

static void set_ray_depth(Options *options, double value) {
  options->raytracing.max_depth = (int)value;
}

static void set_min_weight(Options *options, double value) {
  options->raytracing.min_weight = (float)value;
}

const Option option_table[] = {
    {"renderer", "Which method makes the final picture", STAGE_COUNT, CHOICES("raster", "raytrace"),
     .apply = set_renderer},
    {"clipping.cull", "Which side of a polygon is dropped", STAGE_CLIPPING,
     CHOICES("back", "front", "none"), .apply = set_cull},
    {"clipping.line", "How lines are clipped", STAGE_CLIPPING,
     .choices = CHOICES("cohen-sutherland")},
    {"rasterization.line", "How lines are drawn", STAGE_RASTERIZATION,
     .choices = CHOICES("bresenham")},
    {"rasterization.fill", "How triangles are filled", STAGE_RASTERIZATION,
     .choices = CHOICES("edge")},
    {"rasterization.visibility", "How the nearest surface is found", STAGE_RASTERIZATION,
     .choices = CHOICES("zbuffer")},
    {"rasterization.antialias", "How edges are smoothed", STAGE_RASTERIZATION,
     .choices = CHOICES("none")},
    {"shading.interpolation", "Where the light is worked out", STAGE_SHADING,
     CHOICES("phong", "gouraud", "flat"), .apply = set_interpolation},
    {"shading.model", "The shape of the highlight", STAGE_SHADING,
     CHOICES("phong", "lambert", "blinn"), .apply = set_shading_model},
    {"shading.shadows", "Shadows in the raster renderer", STAGE_SHADING,
     .choices = CHOICES("none")},
    {"texturing.filter", "How texels become a pixel", STAGE_TEXTURING,
     CHOICES("trilinear", "nearest", "bilinear"), .apply = set_filter},
    {"raytracing.accelerator", "How a ray finds its nearest hit", STAGE_RAYTRACING,
     CHOICES("bvh", "none"), .apply = set_accelerator},
    {"raytracing.method", "Which rays are traced", STAGE_RAYTRACING, .choices = CHOICES("whitted")},
    {"raytracing.depth", "The deepest ray; the eye ray is 1", STAGE_RAYTRACING,
     .number = {5, 1, 64, true, CHOICES("1", "2", "3", "4", "5", "8", "12")},
     .apply = set_ray_depth},
    {"raytracing.min_weight", "Rays that count for less are not traced", STAGE_RAYTRACING,
     .number = {0, 0, 1, false, CHOICES("0", "0.01", "0.05", "0.2")}, .apply = set_min_weight},
};

const int option_count = (int)COUNT_OF(option_table);
_Static_assert(COUNT_OF(option_table) <= MOST_OPTIONS, "raise MOST_OPTIONS");

static void choose(Options *options, int option, double value) {
  options->values[option] = value;
  if (option_table[option].apply)
    option_table[option].apply(options, value);
}

Options options_default(void) {
  Options options = {.modelview = pw_modelview_kit,
                     .projection = pw_projection_kit,
                     .clipping = pw_clipping_kit,
                     .rasterization = pw_rasterization_kit,
                     .shading = pw_shading_kit,
                     .texturing = pw_texturing_kit,
                     .raytracing = pw_raytracing_kit};
  for (int i = 0; i < option_count; i++)
    choose(&options, i, option_table[i].number.initial);
  return options;
}

bool options_set(Options *options, const char *key, const char *value, Place place,
                 Problem *problem) {
  const char *keys[MOST_OPTIONS + 1] = {NULL};
  for (int i = 0; i < option_count; i++)
    keys[i] = option_table[i].key;
  int index = find_choice(key, keys);
  if (index < 0)
    return FAIL(problem, place, "unknown option '%s'. %s", key, advise_choice(key, keys).text);

  const Option *option = &option_table[index];
  double number = 0;
  if (option->choices) {
    number = find_choice(value, option->choices);
    if (number < 0)
      return FAIL(problem, place, "%s cannot be '%s'. %s", key, value,
                  advise_choice(value, option->choices).text);
  } else if (!text_to_number(value, &number) || number < option->number.least ||
             number > option->number.most || (option->number.whole && number != floor(number))) {
    return FAIL(problem, place, "%s cannot be '%s'. Give a %snumber from %g to %g.", key, value,
                option->number.whole ? "whole " : "", option->number.least, option->number.most);
  }
  choose(options, index, number);
  return true;
}

PwText options_get(const Options *options, int option) {
  const char *const *choices = option_table[option].choices;
  double value = options->values[option];
  return choices ? pw_text("%s", choices[(int)value]) : pw_text("%g", value);
}
