// Chooses the passes, and finds pieces among them.
#include "pipeline/raster/plan.h"

#include <assert.h>

void raster_tools_create(RasterTools *tools, const Frame *frame) {
  *tools =
      (RasterTools){.frame = frame,
                    .pixel = {.set = &frame->plan->polygons,
                              .geometry = &frame->clipped,
                              .materials = frame->scene->materials,
                              .pattern = &frame->pattern,
                              .in_order = frame->options.method.visibility != VISIBILITY_ZBUFFER}};
  require_memory(pw_rasterizer_create(&tools->rasterizer, &frame->options.rasterization,
                                      frame->scene->size, frame->most_corners));
}

void raster_tools_destroy(RasterTools *tools) {
  pw_rasterizer_destroy(&tools->rasterizer);
  pw_pixel_work_destroy(&tools->pixel);
}

RasterPass *plan_add(Frame *frame, RasterPass pass) {
  RasterPlan *plan = frame->plan;
  assert(plan->pass_count < MOST_PASSES);
  plan->passes[plan->pass_count] = pass;
  return &plan->passes[plan->pass_count++];
}

bool plan_goes_on(const Frame *frame, double done, double total) {
  require_memory(!frame->plan->polygons.out_of_memory);
  atomic_store_explicit(&frame->crew->permille, (int)(1000 * done / fmax(total, 1)),
                        memory_order_relaxed);
  return !frame->crew->cancelled;
}

static bool plan_polygons(Frame *frame, FaceKinds kinds) {
  PwPolygons *set = &frame->plan->polygons;
  *set = (PwPolygons){.kit = &frame->options.rasterization, .image = frame->scene->size};
  RasterTools tools;
  raster_tools_create(&tools, frame);
  uint32_t count = frame->clipped.face_count;
  for (uint32_t face = 0; face < count && plan_goes_on(frame, face, count); face++)
    if (face_kind(frame, face) & kinds)
      pw_polygons_add_face(set, &tools.rasterizer, &frame->clipped, face);
  raster_tools_destroy(&tools);
  return plan_goes_on(frame, 1, 1);
}

static bool plan_surfaces(Frame *frame) {
  static bool (*const methods[])(Frame *) = {[VISIBILITY_PAINTER] = plan_painter,
                                             [VISIBILITY_NEWELL] = plan_newell,
                                             [VISIBILITY_BSP] = plan_bsp,
                                             [VISIBILITY_WARNOCK] = plan_warnock,
                                             [VISIBILITY_SCANLINE] = plan_scan_lines};
  const RasterMethod *method = &frame->options.method;
  bool depth_buffer = method->visibility == VISIBILITY_ZBUFFER;
  if ((method->antialias || !depth_buffer) &&
      !plan_polygons(frame, method->antialias ? ALL_FACES : OPAQUE_POLYGONS))
    return false;
  if (!depth_buffer && !methods[method->visibility](frame))
    return false;
  if (method->antialias) {
    plan_antialiasing(frame);
    return true;
  }
  // Lines have no plane to be sorted by, so they come after the polygons and test their depths.
  plan_painting(frame);
  plan_faces(frame, depth_buffer ? OPAQUE_POLYGONS | HARD_LINES : HARD_LINES, pw_rasterize_face);
  if (frame->blends)
    plan_veils(frame, VEILS, pw_rasterize_face);
  return true;
}

bool raster_is_plain(const Frame *frame) {
  const RasterMethod *method = &frame->options.method;
  return method->style == STYLE_SOLID && method->visibility == VISIBILITY_ZBUFFER && !frame->blends;
}

bool raster_plan_create(Frame *frame) {
  raster_plan_destroy(frame->plan);
  frame->plan = NEW(RasterPlan);
  RasterStyle style = frame->options.method.style;
  if (raster_is_plain(frame)) {
    plan_faces(frame, ALL_FACES, pw_rasterize_face);
    return true;
  }
  size_t count = pw_pixel_count(frame->scene->size);
  frame->plan->writer = UNSET_ARRAY(uint32_t, count);
  if (style == STYLE_SOLID)
    return plan_surfaces(frame);
  if (style == STYLE_HIDDEN_LINE)
    plan_hiding_depths(frame);
  (frame->blends ? plan_veils : plan_faces)(frame, ALL_FACES, pw_outline_face);
  return true;
}

void raster_plan_destroy(RasterPlan *plan) {
  if (!plan)
    return;
  for (int i = 0; i < plan->pass_count; i++)
    free(plan->passes[i].items);
  for (size_t i = 0; i < plan->newell.count; i++)
    free(plan->newell.items[i].list.entries);
  free(plan->newell.items);
  free(plan->order.items);
  free(plan->writer);
  free(plan->opaque_depth);
  pw_bins_destroy(&plan->bins);
  pw_warnock_destroy(&plan->warnock);
  pw_bsp_destroy(&plan->bsp);
  pw_polygons_destroy(&plan->polygons);
  free(plan);
}

size_t raster_piece_count(const Frame *frame) {
  size_t count = 0;
  for (int i = 0; i < frame->plan->pass_count; i++)
    count += frame->plan->passes[i].count;
  return count;
}

const RasterPass *raster_pass_of(const Frame *frame, size_t *piece) {
  const RasterPass *pass = frame->plan->passes;
  for (; *piece >= pass->count; pass++)
    *piece -= pass->count;
  return pass;
}

RasterPiece raster_piece(const Frame *frame, size_t piece) {
  const RasterPass *pass = raster_pass_of(frame, &piece);
  return pass->describe(frame, pass, piece);
}

bool raster_piece_of_pixel(const Frame *frame, PwPixel pixel, size_t *piece) {
  size_t index = pw_pixel_index(frame->scene->size, pixel);
  if (frame->samples.primitive[index] == PW_NO_PRIMITIVE)
    return false;
  *piece = (frame->plan->writer ? frame->plan->writer : frame->samples.face)[index];
  return true;
}
