// Reports where the making of the tree has got to.
#include "rasterization/image_steps.h"
#include "rasterization/visibility_steps.h"

enum { MOST_ROWS = 40 };

PwImageRow pw_image_row(const PwImageTree *tree, uint32_t image) {
  const PwVirtualImage *own = &tree->images[image];
  return (PwImageRow){
      (float)image,   (float)own->parent,           (float)own->level,
      own->refracted, (float)own->window_primitive, own->weight};
}

// The images so far, or if those are too many, this one's ancestors.
static int list_images(const PwImageTree *tree, uint32_t image,
                       PwImageRow rows[MOST_ROWS]) {
  bool all = image < MOST_ROWS;
  int count =
      all ? (int)image + 1 : pw_min_int(tree->images[image].level, MOST_ROWS);
  for (int i = count; i-- > 0;
       image = all ? image - 1 : (uint32_t)tree->images[image].parent)
    rows[i] = pw_image_row(tree, image);
  return count;
}

void pw_open_image(const PwImageTree *tree, uint32_t image,
                   const PwScreenOutline *window, PwListener *listener) {
  PwImageRow rows[MOST_ROWS];
  int count = list_images(tree, image, rows);
  PW_STEP(listener, pw_step_open_image, PW_LIST("images", rows, count),
          PW_LIST("window", window->points, window->count));
}

void pw_close_image(const PwImageTree *tree, uint32_t image,
                    PwListener *listener) {
  const PwVirtualImage *own = &tree->images[image];
  PW_STEP(
      listener, pw_step_close_image, PW_VAR(image),
      PW_NAMED("triangles", own->polygons.triangle_count),
      PW_NAMED("count", own->count),
      PW_LISTING_VALUES(pw_list_order(&own->polygons, own->order, own->count),
                        own->count));
}
