// Rasterization's options, with anti-aliasing and transparency.
#include "pipeline/blend.h"
#include "pipeline/options/group.h"

// Each keeps its place, its light and its colour until the frame is finished.
enum { MOST_SUPERSAMPLES = 20 * 1000 * 1000, FLOAT_DEPTH = 32 };

static bool has_faces_of(const PwScene *scene, int least_corners, int most_corners) {
  for (int node = 0; node < scene->node_count; node++) {
    const PwMesh *mesh = scene->nodes[node].mesh;

    if (!mesh || scene->nodes[node].shape != PW_SHAPE_NONE ||
        (node > 0 && mesh == scene->nodes[node - 1].mesh))
      continue;
    for (uint32_t face = 0; face < mesh->face_count; face++)
      if (pw_mesh_corner_count(mesh, face) >= least_corners &&
          pw_mesh_corner_count(mesh, face) <= most_corners)
        return true;
  }
  return false;
}

static bool draws_lines(const Options *options, const PwScene *scene) {
  return !options->method.antialias &&
         (options->method.style != STYLE_SOLID || has_faces_of(scene, 2, 2));
}

static bool fills(const Options *options, const PwScene *scene) {
  (void)scene;
  return !options->method.antialias && options->method.style != STYLE_WIREFRAME;
}

static bool has_depth_buffer(const Options *options, const PwScene *scene) {
  (void)scene;
  return !options->method.antialias && options->method.visibility == VISIBILITY_ZBUFFER;
}

static bool is_solid(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->method.style == STYLE_SOLID;
}

static bool takes_samples(const Options *options, const PwScene *scene) {
  (void)scene;
  return method_takes_samples(&options->method);
}

static bool supersamples(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->method.antialias == pw_supersample;
}

static bool has_layers(const Options *options, const PwScene *scene) {
  return !options->method.antialias && scene_has_transparency(scene);
}

static void set_style(Options *options, double value) {
  options->method.style = (RasterStyle)value;
}

static void set_line(Options *options, double value) {
  options->rasterization.draw_line = value == 1 ? pw_dda : pw_bresenham;
  options->rasterization.draw_smooth_line = value == 2 ? pw_wu : NULL;
}

static void set_fill(Options *options, double value) {
  options->rasterization.fills_polygons = value == 1;
  options->rasterization.fill_triangle = value == 1 ? pw_scan_triangle : pw_fill_by_edges;
}

static void set_visibility(Options *options, double value) {
  options->method.visibility = (Visibility)value;
}

static void set_depth_bits(Options *options, double value) {
  options->rasterization.depth_bits = options->projection.depth_bits =
      value == FLOAT_DEPTH ? 0 : (int)value;
}

static void set_antialias(Options *options, double value) {
  static PwAntialias *const methods[] = {NULL,
                                         pw_supersample,
                                         pw_multisample,
                                         pw_a_buffer,
                                         pw_share_by_area,
                                         pw_share_by_mask,
                                         pw_share_by_hybrid};
  options->method.antialias = methods[(int)value];
}

static void set_samples(Options *options, double value) {
  options->method.samples = (int)value;
}

static void set_pattern(Options *options, double value) {
  options->method.pattern = (PwSampling)value;
}

static void set_filter(Options *options, double value) {
  options->method.bartlett = value == 1;
}

static void set_transparency(Options *options, double value) {
  options->method.unsorted = value == 1;
}

#define STYLE "rasterization.style"
#define LINE "rasterization.line"
#define FILL "rasterization.fill"
#define VISIBILITY "rasterization.visibility"
#define DEPTH_BITS "rasterization.depth_bits"
#define ANTIALIAS "rasterization.antialias"
#define SAMPLES "rasterization.samples"
#define PATTERN "rasterization.pattern"
#define FILTER "rasterization.filter"
#define TRANSPARENCY "shading.transparency"

static const Option table[] = {
    {VISIBILITY, "How the nearest surface is found", STAGE_RASTERIZATION,
     CHOICES("zbuffer", "painter", "newell", "bsp", "warnock", "scanline"), .apply = set_visibility,
     .matters = is_solid},
    {ANTIALIAS, "How edges are smoothed", STAGE_RASTERIZATION,
     CHOICES("none", "supersample", "multisample", "a-buffer", "area", "mask", "hybrid"),
     .apply = set_antialias, .matters = is_solid},
    {SAMPLES, "How many samples a pixel has, for supersample and multisample", STAGE_RASTERIZATION,
     .number = {16, 1, PW_MOST_SAMPLES, true, CHOICES("1", "4", "9", "16", "64")},
     .apply = set_samples, .matters = takes_samples},
    {PATTERN, "Where those samples are", STAGE_RASTERIZATION,
     CHOICES("regular", "jittered", "poisson"), .apply = set_pattern, .matters = takes_samples},
    {FILTER, "How supersampling weighs them", STAGE_RASTERIZATION, CHOICES("box", "bartlett"),
     .apply = set_filter, .matters = supersamples},
    {FILL, "How polygons are filled", STAGE_RASTERIZATION, CHOICES("edge", "scanline"),
     .apply = set_fill, .matters = fills},
    {STYLE, "Whether polygons are filled or only outlined", STAGE_RASTERIZATION,
     CHOICES("solid", "wireframe", "hidden-line"), .apply = set_style, .matters = has_depth_buffer},
    {LINE, "How lines are drawn", STAGE_RASTERIZATION, CHOICES("bresenham", "dda", "wu"),
     .apply = set_line, .matters = draws_lines},
    {DEPTH_BITS, "The depth buffer's whole numbers have this many bits; 32 means floats",
     STAGE_RASTERIZATION,
     .number = {FLOAT_DEPTH, 1, FLOAT_DEPTH, true,
                CHOICES("4", "6", "8", "10", "12", "16", "24", "32")},
     .apply = set_depth_bits, .matters = has_depth_buffer},
    {TRANSPARENCY, "The order in which transparent surfaces are blended", STAGE_TEXTURING,
     CHOICES("sorted", "unsorted"), .apply = set_transparency, .matters = has_layers},
};

static Conflict conflict_with_antialiasing(const Options *options, const PwScene *scene) {
  const PwRasterizationKit *kit = &options->rasterization;
  const RasterMethod *method = &options->method;
  PwAntialias *antialias = method->antialias;
  bool takes_order = antialias == pw_share_by_area || antialias == pw_share_by_mask ||
                     antialias == pw_share_by_hybrid;
  bool gives_order =
      method->visibility >= VISIBILITY_PAINTER && method->visibility <= VISIBILITY_BSP;
  int side = (int)lround(sqrt(method->samples));
  if (method->style != STYLE_SOLID)
    return (Conflict){ANTIALIAS, STYLE,
                      "It shares out areas, and outlines have none. For smooth ones, set " LINE
                      "=wu."};
  if (method->visibility != VISIBILITY_ZBUFFER && !(takes_order && gives_order))
    return (Conflict){ANTIALIAS, VISIBILITY,
                      takes_order ? "It takes polygons from front to back, and that method puts "
                                    "them in no order. Use zbuffer, painter, newell or bsp."
                                  : "It compares depths inside each pixel itself. Use zbuffer, or "
                                    "the area, mask or hybrid method."};
  if (gives_order && has_faces_of(scene, 1, 2))
    return (Conflict){
        ANTIALIAS, VISIBILITY,
        "The scene has lines or points, which have no plane to be sorted by. Use zbuffer."};
  if (kit->fills_polygons)
    return (Conflict){ANTIALIAS, FILL,
                      "It works inside one pixel at a time, and fills no spans. Use edge."};
  if (kit->draw_smooth_line || kit->draw_line != pw_bresenham)
    return (Conflict){
        ANTIALIAS, LINE,
        "It takes each line as a thin rectangle. Leave one of the two at its default."};
  if (kit->depth_bits > 0)
    return (Conflict){ANTIALIAS, DEPTH_BITS,
                      "It keeps no buffer of depths. Leave one of the two at its default."};
  if (scene_has_transparency(scene) && (antialias == pw_a_buffer || antialias == pw_share_by_mask))
    return (Conflict){ANTIALIAS, NULL,
                      "A material has an opacity below 1, and a bit of a mask is either covered or "
                      "not. Use supersample, multisample, area or hybrid."};
  if (scene_has_transparency(scene) && method->unsorted)
    return (Conflict){ANTIALIAS, TRANSPARENCY,
                      "It always goes from front to back. Leave one of the two at its default."};
  if (method->bartlett && antialias != pw_supersample)
    return (Conflict){FILTER, ANTIALIAS,
                      "It weighs samples that each have a colour of their own. Use supersample, or "
                      "the box filter."};
  if (method_takes_samples(method) && method->pattern != PW_SAMPLE_POISSON &&
      side * side != method->samples)
    return (Conflict){
        SAMPLES, PATTERN,
        "A grid needs a square number. Use 4, 9, 16 and so on, or the poisson pattern."};
  if (antialias == pw_supersample &&
      pw_pixel_count(scene->size) * (size_t)method->samples > MOST_SUPERSAMPLES)
    return (Conflict){SAMPLES, ANTIALIAS,
                      "The image would have more than 20 million samples. Use fewer, a smaller "
                      "image, or multisample."};
  return (Conflict){0};
}

static Conflict conflict(const Options *options, const PwScene *scene) {
  const RasterMethod *method = &options->method;
  if (method->antialias)
    return conflict_with_antialiasing(options, scene);
  if (method->visibility != VISIBILITY_ZBUFFER && method->style != STYLE_SOLID)
    return (Conflict){VISIBILITY, STYLE,
                      "It sorts filled polygons, and outlines are hidden by the depth buffer. Use "
                      "zbuffer, or solid."};
  if (method->visibility != VISIBILITY_ZBUFFER && options->rasterization.depth_bits > 0)
    return (Conflict){VISIBILITY, DEPTH_BITS,
                      "It has no depth buffer. Leave one of the two at its default."};
  return (Conflict){0};
}

static PwVec3 coverage_at(const Frame *frame, PwPixel pixel) {
  return pw_grey(blend_coverage(frame, pw_pixel_index(frame->scene->size, pixel)));
}

static const ExtraBuffer buffers[] = {
    {"coverage", "Share", "How much of each pixel is covered", STAGE_RASTERIZATION, 1, PAINT_GREY,
     "anti-aliasing, " LINE "=wu or a material with an opacity", options_blend, coverage_at},
};

const OptionGroup rasterization_options = {
    table, COUNT_OF(table), buffers, COUNT_OF(buffers), conflict, scene_has_transparency};

bool scene_has_transparency(const PwScene *scene) {
  for (int node = 0; node < scene->node_count; node++)
    if (scene->nodes[node].mesh && scene->materials[scene->nodes[node].material].transparency > 0)
      return true;
  return false;
}

bool options_blend(const Options *options, const PwScene *scene) {
  return options->method.antialias || scene_has_transparency(scene) ||
         (options->rasterization.draw_smooth_line && draws_lines(options, scene));
}
