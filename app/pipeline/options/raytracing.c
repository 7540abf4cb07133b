// Ray tracing's options.

#include "pipeline/options/group.h"

static void set_method(Options *options, double value) {
  options->raytracing.method = (PwRayMethod)value;
}

static void set_depth(Options *options, double value) {
  options->raytracing.max_depth = (int)value;
}

static void set_min_weight(Options *options, double value) {
  options->raytracing.min_weight = (float)value;
}

static void set_fresnel(Options *options, double value) {
  options->raytracing.fresnel = value != 0;
}

static void set_antialias(Options *options, double value) {
  options->raytracing.adaptive = value != 0;
}

static void set_samples(Options *options, double value) {
  options->raytracing.samples = (int)value;
}

static void set_seed(Options *options, double value) {
  options->raytracing.seed = (uint32_t)value;
}

static bool has_glass(const Options *options, const PwScene *scene) {
  (void)options;
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].transmit > 0)
      return true;
  return false;
}

static bool is_whitted(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->raytracing.method == PW_METHOD_WHITTED;
}

static bool is_random(const Options *options, const PwScene *scene) {
  return !is_whitted(options, scene);
}

static bool is_path(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->raytracing.method == PW_METHOD_PATH;
}

static bool is_adaptive(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->raytracing.adaptive;
}

static bool rays_bounce(const Options *options, const PwScene *scene) {
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].reflect > 0)
      return true;
  return has_glass(options, scene) || scene_has_transparency(scene) || is_path(options, scene);
}

static const Option table[] = {
    {"raytracing.method", "Which rays are traced", STAGE_RAYTRACING,
     CHOICES("whitted", "distributed", "path"), .apply = set_method},
    {"raytracing.samples", "How many samples each pixel takes", STAGE_RAYTRACING,
     .number = {16, 1, 1 << (MOST_PREVIEWS - 1), true,
                CHOICES("1", "4", "16", "64", "256", "1024")},
     .apply = set_samples, .matters = is_random},
    {"raytracing.depth", "The deepest ray; the eye ray is 1", STAGE_RAYTRACING,
     .number = {5, 1, 64, true, CHOICES("1", "2", "3", "4", "5", "8", "12")}, .apply = set_depth,
     .twins = EVERY_VALUE},
    {"raytracing.min_weight", "Rays that count for less are not traced", STAGE_RAYTRACING,
     .number = {0, 0, 1, false, CHOICES("0", "0.01", "0.05", "0.2")}, .apply = set_min_weight,
     .twins = EVERY_VALUE},
    {"raytracing.fresnel", "Whether glass reflects more at a slant", STAGE_RAYTRACING,
     CHOICES("off", "on"), .apply = set_fresnel, .matters = has_glass},
    {"raytracing.antialias", "Whether edges get more rays", STAGE_RAYTRACING,
     CHOICES("none", "adaptive"), .apply = set_antialias, .matters = is_whitted},
    {"raytracing.seed", "Which random numbers are used", STAGE_RAYTRACING,
     .number = {0, 0, INT32_MAX, true, CHOICES("0", "1", "2", "3")}, .apply = set_seed,
     .matters = is_random},
};

static size_t index_of(const Frame *frame, PwPixel pixel) {
  return pw_pixel_index(frame->scene->size, pixel);
}

static PwVec3 depth_reached(const Frame *frame, PwPixel pixel) {
  return pw_grey((float)frame->traced.efforts[index_of(frame, pixel)].bounces + 1);
}

static PwVec3 samples_taken(const Frame *frame, PwPixel pixel) {
  return pw_grey(frame->traced.efforts[index_of(frame, pixel)].corners);
}

#define BOUNCE_VALUE(n)                                                                            \
  static PwVec3 bounce_##n(const Frame *frame, PwPixel pixel) {                                    \
    return frame->traced.estimates[index_of(frame, pixel)].bounces[n];                             \
  }
BOUNCE_VALUE(0)
BOUNCE_VALUE(1)
BOUNCE_VALUE(2)
BOUNCE_VALUE(3)
BOUNCE_VALUE(4)
BOUNCE_VALUE(5)

#define BOUNCE_BUFFER(n, title, about)                                                             \
  {                                                                                                \
    "bounce" #n, title, about, STAGE_RAYTRACING, 3, PAINT_LIGHT, "raytracing.method=path",         \
        is_path, bounce_##n                                                                        \
  }

static const ExtraBuffer buffers[] = {
    {"ray-depth", "Depth reached", "The depth of each pixel's deepest ray", STAGE_RAYTRACING, 1,
     PAINT_RAMP, "a material with reflect, transmit or opacity, or raytracing.method=path",
     rays_bounce, depth_reached},
    {"ray-samples", "Samples taken", "Eye rays for each pixel", STAGE_RAYTRACING, 1, PAINT_RAMP,
     "raytracing.antialias=adaptive", is_adaptive, samples_taken},
    BOUNCE_BUFFER(0, "Bounce 0", "Lamps and background, seen directly"),
    BOUNCE_BUFFER(1, "Bounce 1", "Direct light: it has bounced once"),
    BOUNCE_BUFFER(2, "Bounce 2", "Light that has bounced twice"),
    BOUNCE_BUFFER(3, "Bounce 3", "Light that has bounced three times"),
    BOUNCE_BUFFER(4, "Bounce 4", "Light that has bounced four times"),
    BOUNCE_BUFFER(5, "Bounce 5 and up", "Light that has bounced five times or more"),
};

// The most rays that one eye ray could lead to. Each level has up to `ways` times as many as the
// last. Their weights add up to at most `growth` times the last's, and none is below min_weight.
static double largest_tree(const PwRaytracingKit *kit, const PwScene *scene) {
  int ways = 0;
  double growth = 0;
  for (int i = 0; i < scene->material_count; i++) {
    const PwMaterial *material = &scene->materials[i];
    double bounced = material->reflect + material->transmit;
    ways =
        pw_max_int(ways, (bounced > 0) + (material->transmit > 0) + (material->transparency > 0));
    growth = fmax(growth, (1 - material->transparency) * bounced + material->transparency);
  }
  double rays = 0;
  for (int level = 0; level < kit->max_depth; level++)
    rays += fmin(pow(ways, level),
                 kit->min_weight > 0 ? pow(growth, level) / kit->min_weight : INFINITY);
  return rays;
}

static Conflict conflict(const Options *options, const PwScene *scene) {
  enum { MOST_RAYS_IN_A_TREE = 1 << 16 };
  if (!is_path(options, scene) && largest_tree(&options->raytracing, scene) > MOST_RAYS_IN_A_TREE)
    return (Conflict){
        "raytracing.depth", "raytracing.min_weight",
        "A ray splits at each hit on glass, so one pixel could need more than 65,536 "
        "of them. Lower the depth, or raise min_weight, as to 0.001, and keep reflect "
        "and transmit to a sum of 1."};
  if (is_random(options, scene) && is_adaptive(options, scene))
    return (Conflict){"raytracing.antialias", "raytracing.method",
                      "That method already spreads its samples over each pixel. Use "
                      "raytracing.antialias=none, or raytracing.method=whitted."};
  if (is_random(options, scene) && options->shading.at_infinity && pw_has_round_light(scene))
    return (Conflict){"shading.model", "raytracing.method",
                      "Its lights are points at infinity, so they cast no soft shadows. Take out "
                      "their radius or spread, or choose phong."};
  return (Conflict){0};
}

static bool outdoes_twins(const PwScene *scene) {
  for (int i = 0; i < scene->material_count; i++)
    if (!pw_is_zero(scene->materials[i].emission))
      return true;
  return scene_has_transparency(scene);
}

const OptionGroup raytracing_options = {.options = table,
                                        .option_count = COUNT_OF(table),
                                        .buffers = buffers,
                                        .buffer_count = COUNT_OF(buffers),
                                        .conflict = conflict,
                                        .outdoes_twins = outdoes_twins};
