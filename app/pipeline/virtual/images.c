// Grows the tree of images: move the scene, clip it to the window, sort it, and go on into each
// polygon that is a window itself.
#include "modelview/virtual_image.h"
#include "pipeline/virtual/tree.h"
#include "rasterization/visibility.h"

#include <string.h>

// Curved glass makes an image for every facet at every level. These hold the tree to about 1 GB.
enum { MOST_IMAGES = 150000, MOST_TREE_FACES = 2000000 };

PwVec4 image_viewpoint(const Frame *frame, const PwVirtualImage *image) {
  const PwCamera *camera = &frame->scene->camera;
  PwVec3 back = pw_camera_to_eye(camera, pw_grey(0));
  return pw_transform(&image->real_from_virtual, camera->projection == PW_PERSPECTIVE
                                                     ? pw_point(pw_grey(0))
                                                     : (PwVec4){back.x, back.y, back.z, 0});
}

static const Facet *facet_of(const VirtualTree *tree, uint32_t face) {
  return &tree->facets.facets.items[tree->facet_of_face.items[face]];
}

static int real_outline(const VirtualTree *tree, uint32_t face, PwVec3 *outline) {
  const PwFace *own = &tree->faces.items[face];
  for (int i = 0; i < own->corner_count; i++)
    outline[i] = tree->vertices.items[own->first_corner + (uint32_t)i].position_eye;
  return own->corner_count;
}

static PwScreenOutline screen_outline(const Frame *frame, uint32_t face) {
  const VirtualTree *tree = frame->virtual_tree;
  const PwFace *own = &tree->faces.items[face];
  PwScreenOutline outline = {.count = own->corner_count};
  for (int i = 0; i < outline.count; i++)
    outline.points[i] = pw_in_pixels(
        pw_to_screen(tree->vertices.items[own->first_corner + (uint32_t)i].position_clip,
                     frame->scene->size, NULL));
  return outline;
}

// The matrix of one window. False if nothing gets through it.
static bool window_matrix(const Frame *frame, const PwVirtualImage *parent, uint32_t face,
                          bool refracted, PwMat4 *matrix, PwListener *listener) {
  const VirtualTree *tree = frame->virtual_tree;
  const PwFace *own = &tree->faces.items[face];
  PwVec4 plane = facet_of(tree, face)->plane;
  PwVec4 eye = image_viewpoint(frame, parent);
  float ior = frame->scene->materials[own->material].ior;
  float ratio = own->back_facing ? ior : 1 / ior;
  if (refracted && eye.w == 0)
    return pw_parallel_image(plane, ratio, pw_normalize(pw_negate(pw_xyz(eye))), matrix, listener);
  PwVec3 outline[PW_MOST_WINDOW_CORNERS];
  float steepest = 1;
  for (int i = real_outline(tree, face, outline); i-- > 0;)
    steepest = pw_min(steepest,
                      fabsf(pw_dot(pw_xyz(plane), pw_normalize(pw_sub(pw_xyz(eye), outline[i])))));
  *matrix = refracted ? pw_paraxial_image(plane, ratio, steepest, listener)
                      : pw_mirror_image(plane, listener);
  return true;
}

typedef struct {
  FacetVisitor visitor;
  const Frame *frame;
  VirtualTree *growing; // NULL when an image is only being stepped through
  const PwVirtualImage *image;
  PwWindow window;
  PwVec4 eye;
  uint32_t count;
} Gatherer;

// The far side of a closed object is hidden by its near side, if all of that is there and opaque.
static bool may_be_seen(FacetVisitor *self, const Facet *facet) {
  const Gatherer *gatherer = (const Gatherer *)self;
  const Frame *frame = gatherer->frame;
  const Body *body = &frame->virtual_tree->facets.bodies[facet->node];
  return facet_faces(facet, gatherer->eye) * (float)body->outward >= 0 ||
         pw_least_distance(gatherer->window.planes[0], body->box) <= 0 ||
         frame->scene->materials[frame->eye.faces[facet->face].material].transparency > 0;
}

static void add_to_image(FacetVisitor *self, uint32_t facet, PwVertex *vertices, int count,
                         PwListener *listener) {
  Gatherer *gatherer = (Gatherer *)self;
  const Frame *frame = gatherer->frame;
  VirtualTree *tree = gatherer->growing;
  PwVec3 real[PW_MOST_WINDOW_CORNERS];
  for (int i = 0; i < count; i++)
    real[i] = vertices[i].position_eye;
  if (gatherer->image->level > 1)
    pw_make_virtual(&gatherer->image->virtual_from_real, vertices, count, gatherer->count++,
                    listener);
  if (!tree)
    return;

  const Facet *own = &tree->facets.facets.items[facet];
  PwFace face = frame->eye.faces[own->face];
  face.first_corner = (uint32_t)tree->vertices.count;
  face.corner_count = (uint16_t)count;
  face.back_facing = facet_faces(own, gatherer->eye) < 0;
  for (int i = 0; i < count; i++) {
    vertices[i].position_clip =
        pw_project_vertex(&frame->clip_from_eye, vertices[i].position_eye, NULL);
    vertices[i].position_eye = real[i];
    LIST_ADD(tree->corners, (uint32_t)tree->vertices.count);
    LIST_ADD(tree->vertices, vertices[i]);
  }
  LIST_ADD(tree->faces, face);
  LIST_ADD(tree->facet_of_face, facet);
  LIST_ADD(tree->openings, (PwOpenings){PW_NO_IMAGE, PW_NO_IMAGE});
}

static void gather(const Frame *frame, const PwVirtualImage *image, VirtualTree *growing,
                   PwListener *listener) {
  Gatherer gatherer = {
      {may_be_seen, add_to_image},   frame, growing, image, pw_view_window(&frame->clip_from_eye),
      image_viewpoint(frame, image), 0};
  if (image->level > 1) {
    PwVec3 outline[PW_MOST_WINDOW_CORNERS];
    int count = real_outline(frame->virtual_tree, image->window, outline);
    gatherer.window =
        pw_window(gatherer.eye, outline, count, facet_of(frame->virtual_tree, image->window)->plane,
                  true, listener);
  }
  facets_in_window(frame, &gatherer.window, &gatherer.visitor, listener);
}

// Sorting goes by where the polygons seem to be.
static void make_polygons(const Frame *frame, PwVirtualImage *image, uint32_t first_face,
                          PwRasterizer *rasterizer) {
  VirtualTree *tree = frame->virtual_tree;
  PwGeometry geometry = {.cut_vertices = tree->vertices.items,
                         .faces = tree->faces.items,
                         .corners = tree->corners.items};
  image->polygons = (PwPolygons){.kit = rasterizer->kit, .image = frame->scene->size};
  for (uint32_t face = first_face; face < tree->faces.count; face++) {
    PwVertex *vertices = &tree->vertices.items[tree->faces.items[face].first_corner];
    PwVec3 real[PW_MOST_WINDOW_CORNERS];
    int count = real_outline(tree, face, real);
    pw_make_virtual(&image->virtual_from_real, vertices, count, 0, NULL);
    pw_polygons_add_face(&image->polygons, rasterizer, &geometry, face);
    for (int i = 0; i < count; i++)
      vertices[i].position_eye = real[i];
  }
}

static void sort_polygons(const Frame *frame, PwVirtualImage *image) {
  enum { MANY = 24 };
  PwPolygons *set = &image->polygons;
  LIST_OF(uint32_t) order = {0};
  if (frame->options.virtual_image.plain_sort) {
    order.items = NEW_ARRAY(uint32_t, order.count = set->count);
    require_memory(pw_sort_far_to_near(set, true, order.items));
  } else {
    PwNewell list;
    require_memory(pw_newell_start(&list, set));
    for (uint64_t comparisons = 0;
         list.count > 0 && !frame->crew->cancelled && !set->out_of_memory;) {
      int32_t settled = pw_newell_turn(&list, &comparisons, NULL);
      if (settled != PW_NO_POLYGON)
        LIST_ADD(order, (uint32_t)settled);
    }
    free(list.entries);
  }
  require_memory(!set->out_of_memory);
  pw_polygons_shrink(set);
  image->count = (uint32_t)order.count;
  image->order = NEW_ARRAY(uint32_t, order.count);
  for (size_t i = 0; i < order.count; i++)
    image->order[i] = order.items[order.count - 1 - i];
  free(order.items);
  // About as many cells as polygons, so that an image costs memory in proportion.
  int cell =
      pw_max_int((int)sqrt((double)pw_pixel_count(set->image) / (16.0 * image->count + 1)), 4);
  if (image->count > MANY)
    require_memory(pw_bins_create(&image->bins, set, (PwPolygonList){image->order, image->count},
                                  (PwSize){cell, cell}));
}

// A window that no sample can fall in needs no image.
static bool holds_sample(const Frame *frame, uint32_t face) {
  PwScreenOutline outline = screen_outline(frame, face);
  float side = frame->options.method.antialias ? 4 : 1;
  PwBox box = pw_box_empty();
  for (int i = 0; i < outline.count; i++)
    box = pw_box_with(
        box, (PwVec3){outline.points[i].x * side - 0.5F, outline.points[i].y * side - 0.5F, 0});
  return ceilf(box.low.x) <= box.high.x && ceilf(box.low.y) <= box.high.y;
}

static int32_t grow_image(Frame *frame, PwVirtualImage image, PwRasterizer *rasterizer);

// The limits are the ray tracer's, so that the two pictures can be compared.
static int32_t open_window(Frame *frame, int32_t parent, uint32_t face, bool refracted, float share,
                           PwRasterizer *rasterizer) {
  VirtualTree *tree = frame->virtual_tree;
  const PwVirtualImage *above = &tree->images.items[parent];
  const PwRaytracingKit *limits = &frame->options.raytracing;
  PwVirtualImage image = {.parent = parent,
                          .window = face,
                          .window_primitive = tree->faces.items[face].primitive,
                          .level = above->level + 1,
                          .refracted = refracted,
                          .share = share,
                          .weight = above->weight * share};
  PwMat4 matrix;
  PwMat4 inverse;
  if (share <= 0 || image.level > limits->max_depth || image.weight < limits->min_weight ||
      !holds_sample(frame, face) || !window_matrix(frame, above, face, refracted, &matrix, NULL) ||
      !pw_invert(matrix, &inverse))
    return PW_NO_IMAGE;
  if (tree->images.count >= MOST_IMAGES || tree->faces.count >= MOST_TREE_FACES) {
    tree->counts.cut_short = true;
    return PW_NO_IMAGE;
  }
  image.virtual_from_real = pw_multiply(above->virtual_from_real, matrix);
  image.real_from_virtual = pw_multiply(inverse, above->real_from_virtual);
  return grow_image(frame, image, rasterizer);
}

static int32_t grow_image(Frame *frame, PwVirtualImage image, PwRasterizer *rasterizer) {
  VirtualTree *tree = frame->virtual_tree;
  int32_t index = (int32_t)tree->images.count;
  uint32_t first = (uint32_t)tree->faces.count;
  gather(frame, &image, tree, NULL);
  make_polygons(frame, &image, first, rasterizer);
  sort_polygons(frame, &image);
  tree->counts.polygons += image.count;
  LIST_ADD(tree->images, image);

  uint32_t end = (uint32_t)tree->faces.count;
  for (uint32_t face = first; face < end && !frame->crew->cancelled; face++) {
    const PwMaterial *material = &frame->scene->materials[tree->faces.items[face].material];
    PwMat4 unused;
    bool passes = material->transmit > 0 && window_matrix(frame, &image, face, true, &unused, NULL);
    PwOpenings openings;
    openings.reflected =
        open_window(frame, index, face, false,
                    material->reflect + (passes ? 0 : material->transmit), rasterizer);
    openings.refracted = open_window(frame, index, face, true, material->transmit, rasterizer);
    tree->openings.items[face] = openings;
    if (index == 0)
      frame->crew->permille = (int)(1000 * (uint64_t)face / end);
  }
  return index;
}

bool grow_tree(Frame *frame) {
  VirtualTree *tree = frame->virtual_tree;
  PwRasterizer rasterizer;
  require_memory(pw_rasterizer_create(&rasterizer, &frame->options.rasterization,
                                      frame->scene->size, PW_MOST_WINDOW_CORNERS));
  grow_image(frame,
             (PwVirtualImage){.parent = PW_NO_IMAGE,
                              .window_primitive = PW_NO_PRIMITIVE,
                              .level = 1,
                              .share = 1,
                              .weight = 1,
                              .virtual_from_real = pw_identity(),
                              .real_from_virtual = pw_identity()},
             &rasterizer);
  pw_rasterizer_destroy(&rasterizer);
  tree->counts.images = tree->images.count;
  tree->tree =
      (PwImageTree){tree->images.items, tree->openings.items, (uint32_t)tree->images.count};
  return !frame->crew->cancelled;
}

void replay_image(const Frame *frame, uint32_t index, PwListener *listener) {
  const PwImageTree *tree = &frame->virtual_tree->tree;
  const PwVirtualImage *image = &tree->images[index];
  PwScreenOutline window =
      index > 0 ? screen_outline(frame, image->window) : (PwScreenOutline){.count = 0};
  PwMat4 matrix;
  pw_open_image(tree, index, &window, listener);
  if (index > 0)
    window_matrix(frame, &tree->images[image->parent], image->window, image->refracted, &matrix,
                  listener);
  gather(frame, image, NULL, listener);
  pw_about_primitive(listener, image->window_primitive);
  pw_close_image(tree, index, listener);
}
