// The options of the virtual-image renderer.
#include "pipeline/options/group.h"

static bool is_chosen(const Options *options, const PwScene *scene) {
  (void)scene;
  return options->renderer == RENDERER_VIRTUAL;
}

static bool sees_through(const Options *options, const PwScene *scene) {
  return is_chosen(options, scene) && scene_has_transparency(scene);
}

static void set_sort(Options *options, double value) {
  options->virtual_image.plain_sort = value == 1;
}

static void set_edge_power(Options *options, double value) {
  options->virtual_image.edge_power = (float)value;
}

static const Option table[] = {
    {"virtual-image.sort", "How each image's polygons are put in order", STAGE_VIRTUAL,
     CHOICES("newell", "painter"), .apply = set_sort, .matters = is_chosen},
    {"virtual-image.edge_power",
     "How quickly a transparent surface turns solid towards its outline", STAGE_VIRTUAL,
     .number = {0, 0, 100, false, CHOICES("0", "0.5", "1", "2", "4")}, .apply = set_edge_power,
     .matters = sees_through},
};

static Conflict conflict(const Options *options, const PwScene *scene) {
  if (is_chosen(options, scene) && options->method.antialias &&
      options->method.antialias != pw_share_by_mask)
    return (Conflict){
        "renderer", "rasterization.antialias",
        "Its levels are kept apart by masks. Use mask for 4 × 4 samples, or none for one."};
  return (Conflict){0};
}

static PwVec3 difference_at(const Frame *frame, PwPixel pixel) {
  size_t index = pw_pixel_index(frame->scene->size, pixel);
  Rgb a = rgb_of_light(frame->virtual_image.colors.color[index], frame->scene->encoding);
  Rgb b = rgb_of_light(frame->traced.colors.color[index], frame->scene->encoding);
  return pw_grey((float)pw_max_int(abs(a.r - b.r), pw_max_int(abs(a.g - b.g), abs(a.b - b.b))));
}

static PwVec3 level_at(const Frame *frame, PwPixel pixel) {
  return pw_grey(frame->virtual_levels[pw_pixel_index(frame->scene->size, pixel)]);
}

static const ExtraBuffer buffers[] = {
    {"difference", "Against rays", "Difference from the ray tracer, in 255ths", STAGE_VIRTUAL, 1,
     PAINT_RAMP, "renderer=virtual-image", is_chosen, difference_at},
    {"level", "Level", "The deepest image at each pixel", STAGE_VIRTUAL, 1, PAINT_RAMP,
     "renderer=virtual-image", is_chosen, level_at},
};

const OptionGroup virtual_options = {table, COUNT_OF(table), buffers, COUNT_OF(buffers), conflict,
                                     NULL};
