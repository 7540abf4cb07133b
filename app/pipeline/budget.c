// The sizes here are in bytes, rounded up from the peak memory of whole runs.
#include "pipeline/budget.h"

static const double GIGABYTE = 1e9;
static const double MOST_MEMORY = 4e9;

typedef enum { PART_IMAGE, PART_GEOMETRY, PART_TEXTURES, PART_COUNT } Part;

static double pixel_size(const Options *options, const PwScene *scene, Overrides overrides) {
  enum { PICTURE = 32, ONE_RENDERER = 130, EVERY_STAGE = 280, FRAGMENT = 150, LAYERS = 3 };
  if (overrides.picture_only && overrides.fast && !overrides.substitute &&
      options_have_twins(options, scene))
    return PICTURE;
  double size = overrides.picture_only ? ONE_RENDERER : EVERY_STAGE;
  if (options_blend(options, scene))
    size +=
        FRAGMENT * (options->method.antialias == pw_supersample ? options->method.samples : LAYERS);
  if (options->raytracing.method != PW_METHOD_WHITTED) {
    // A preview is kept each time that the samples double, and a buffer for each bounce.
    double images = 1 + ceil(log2(options->raytracing.samples)) + PW_BOUNCE_IMAGES;
    size += (double)sizeof(PwEstimate) + images * (double)sizeof(PwVec3);
  }
  return size;
}

static double geometry_size(const Options *options, const PwScene *scene, Overrides overrides) {
  enum { VERTEX = 110, FACE = 50, CORNER = 12, LIT_CORNER = 120, RAY_TARGET = 190 };
  bool lights_corners = options->shading.interpolation != PW_INTERPOLATE_PHONG;
  bool traces = !overrides.picture_only || options->renderer != RENDERER_RASTER;
  double size = 0;
  for (int node = 0; node < scene->node_count; node++) {
    if (!scene->nodes[node].mesh)
      continue;
    PwMeshLayout mesh = pw_mesh_layout(scene->nodes[node].mesh);
    size += (double)VERTEX * mesh.vertices + (double)FACE * mesh.faces +
            (double)(CORNER + lights_corners * LIT_CORNER) * mesh.corners;
    if (traces && scene->nodes[node].shape != PW_SHAPE_SPHERE)
      size += RAY_TARGET * fmax(mesh.corners - 2.0 * mesh.faces, 0);
  }
  return size;
}

static double add_parts(const Options *options, const LoadedScene *loaded, Overrides overrides,
                        double parts[PART_COUNT]) {
  enum { TEXEL_WITH_ITS_MIPS = 16 };
  const PwScene *scene = &loaded->scene;
  bool sums = options->texturing.filter == pw_summed_area;
  parts[PART_IMAGE] = (double)pw_pixel_count(scene->size) * pixel_size(options, scene, overrides);
  parts[PART_GEOMETRY] = geometry_size(options, scene, overrides);
  parts[PART_TEXTURES] =
      (double)loaded->texels * (double)(TEXEL_WITH_ITS_MIPS + sums * sizeof(PwColorSum));
  return parts[PART_IMAGE] + parts[PART_GEOMETRY] + parts[PART_TEXTURES];
}

double budget_estimate(const Options *options, const LoadedScene *loaded, Overrides overrides) {
  double parts[PART_COUNT];
  return add_parts(options, loaded, overrides, parts);
}

bool budget_check(const Options *options, const LoadedScene *loaded, Overrides overrides,
                  Problem *problem) {
  static const char *const advice[PART_COUNT] = {
      [PART_IMAGE] = "the image's buffers. Choose a smaller image, or fewer samples.",
      [PART_GEOMETRY] = "the objects. Use fewer or simpler ones.",
      [PART_TEXTURES] = "the textures. Use smaller ones."};
  double parts[PART_COUNT];
  double total = add_parts(options, loaded, overrides, parts);
  Part largest = PART_IMAGE;
  for (Part part = 0; part < PART_COUNT; part++)
    largest = parts[part] > parts[largest] ? part : largest;
  return total <= MOST_MEMORY ||
         FAIL(problem, IN_FILE(loaded->path),
              "at %dx%d with these options it would need about %.1f GB of memory, and the limit is "
              "%.0f GB. Most is for %s",
              loaded->scene.size.width, loaded->scene.size.height, total / GIGABYTE,
              MOST_MEMORY / GIGABYTE, advice[largest]);
}
