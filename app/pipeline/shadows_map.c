// Shadow maps: projection, clipping and rasterization, run again from each light.
#include "pipeline/light_views.h"

// A piece's part is one of its light's maps. Its face is NO_FACE for aiming that map.
typedef struct {
  Shadows shadows;
  LIST_OF(LightViews) lights;
} ShadowMaps;

// Draws faces into a band of one map. Without `depths` it only compares them with the finished one.
typedef struct {
  PwFragmentSink sink;
  const PwShadowMap *map;
  float *depths;
  const PwVertex *corners;
  int covered, nearest;
} DepthSink;

typedef struct {
  PwMapDrawer drawer;
  const PwGeometry *eye;
  PwRect band;
  float *depths;
  PwClipper clipper;
  PwRasterizer rasterizer;
  uint32_t *numbers; // 0, 1, 2, ...
} Drawer;

// The map holds distances, which unlike depths after the divide are as fine far off as near.
static bool keep_depth(PwFragmentSink *self, const PwFragment *fragment, PwListener *listener) {
  DepthSink *sink = (DepthSink *)self;
  const PwShadowMap *map = sink->map;
  PwCorners which = fragment->sample.corners;
  PwVec3 position =
      pw_blend(sink->corners[which.a].position_eye, sink->corners[which.b].position_eye,
               sink->corners[which.c].position_eye, fragment->sample.weights);
  float depth = -pw_row_times(map->light_from_eye.m[2], pw_point(position));
  size_t index = pw_pixel_index((PwSize){map->size, map->size}, fragment->pixel);
  sink->covered++;
  sink->nearest += depth == map->depths[index];
  bool passed = pw_rasterization_kit.depth_test(depth, map->depths[index], listener);
  if (passed && sink->depths)
    sink->depths[index] = depth;
  return passed;
}

// The face as the map sees it, as a geometry of its own. That has no face if nothing is left.
static PwGeometry clip_to_map(Drawer *drawer, const PwShadowMap *map, const PwFace *face,
                              PwFace *clipped) {
  PwClipper *clipper = &drawer->clipper;
  clipper->count = face->corner_count;
  for (int i = 0; i < face->corner_count; i++) {
    PwVec3 position = pw_face_position_eye(drawer->eye, face, i);
    clipper->vertices[i] =
        (PwVertex){.position_clip = pw_project_vertex(&map->clip_from_eye, position, NULL),
                   .position_eye = position};
  }
  bool survives = face->corner_count > 2 && clip_both_sides(clipper);
  *clipped = (PwFace){.corner_count = (uint16_t)clipper->count};
  return (PwGeometry){.cut_vertices = clipper->vertices,
                      .face_count = survives,
                      .faces = clipped,
                      .corners = drawer->numbers};
}

static PwMapFootprint draw(PwMapDrawer *self, const PwShadowMap *map, const PwFace *face) {
  Drawer *drawer = (Drawer *)self;
  PwFace clipped;
  PwGeometry geometry = clip_to_map(drawer, map, face, &clipped);
  DepthSink sink = {{keep_depth}, map, drawer->depths, geometry.cut_vertices, 0, 0};
  if (geometry.face_count > 0)
    pw_rasterize_face(&drawer->rasterizer, &geometry, 0, drawer->band, &sink.sink, NULL);
  return (PwMapFootprint){drawer->rasterizer.outline, clipped.corner_count, sink.covered,
                          sink.nearest};
}

static Drawer drawer_create(const Frame *frame, int size, int corners) {
  int room = 12 * corners; // as the clipper allows
  Drawer drawer = {.drawer = {draw},
                   .eye = &frame->eye,
                   .band = {0, 0, size, size},
                   .numbers = NEW_ARRAY(uint32_t, (size_t)room)};
  for (int i = 0; i < room; i++)
    drawer.numbers[i] = (uint32_t)i;
  require_memory(
      pw_clipper_create(&drawer.clipper, corners) &&
      pw_rasterizer_create(&drawer.rasterizer, &pw_rasterization_kit, (PwSize){size, size}, room));
  return drawer;
}

static void drawer_destroy(Drawer *drawer) {
  pw_clipper_destroy(&drawer->clipper);
  pw_rasterizer_destroy(&drawer->rasterizer);
  free(drawer->numbers);
}

typedef struct {
  Task task;
  const Frame *frame;
  const PwShadowMap *map;
  int most_corners;
  PwRect *bounds; // by face
} MapTask;

static void bound_faces(const Task *self, size_t first, size_t end) {
  const MapTask *task = (const MapTask *)self;
  Drawer drawer = drawer_create(task->frame, task->map->size, task->most_corners);
  for (size_t i = first; i < end; i++) {
    PwFace clipped;
    PwGeometry geometry = clip_to_map(&drawer, task->map, &drawer.eye->faces[i], &clipped);
    if (geometry.face_count > 0)
      task->bounds[i] =
          pw_face_bounds(&pw_rasterization_kit, drawer.rasterizer.image, &geometry, 0);
  }
  drawer_destroy(&drawer);
}

static void draw_rows(const Task *self, size_t first, size_t end) {
  const MapTask *task = (const MapTask *)self;
  const PwShadowMap *map = task->map;
  Drawer drawer = drawer_create(task->frame, map->size, task->most_corners);
  drawer.band = (PwRect){0, (int)first, map->size, (int)end};
  drawer.depths = map->depths;
  for (size_t i = first * (size_t)map->size; i < end * (size_t)map->size; i++)
    map->depths[i] = INFINITY;
  for (uint32_t i = 0; i < drawer.eye->face_count; i++)
    if (!pw_rect_is_empty(pw_rect_overlap(task->bounds[i], drawer.band)) &&
        !task->frame->crew->cancelled)
      pw_draw_in_shadow_map(map, drawer.eye, &drawer.eye->faces[i], &drawer.drawer, NULL);
  drawer_destroy(&drawer);
}

static void draw_map(const Frame *frame, Shadows *shadows, PwShadowMap *map, int part) {
  enum { FACES_AT_A_TIME = 4096, ROWS_AT_A_TIME = 32 };
  uint32_t count = frame->eye.face_count;
  map->depths = UNSET_ARRAY(float, pw_pixel_count((PwSize){map->size, map->size}));
  PwRect *bounds = NEW_ARRAY(PwRect, count);
  int most = pw_most_corners(&frame->eye);
  if (parallel_for(frame->crew, count, FACES_AT_A_TIME,
                   &(MapTask){{bound_faces}, frame, map, most, bounds}.task) &&
      parallel_for(frame->crew, (size_t)map->size, ROWS_AT_A_TIME,
                   &(MapTask){{draw_rows}, frame, map, most, bounds}.task))
    require_memory(pw_picture_shadow_map(map));
  LIST_ADD(shadows->pieces, (ShadowPiece){.light = map->light, .part = part, .face = NO_FACE});
  for (uint32_t i = 0; i < count; i++)
    if (!pw_rect_is_empty(bounds[i]))
      LIST_ADD(shadows->pieces, (ShadowPiece){.light = map->light, .part = part, .face = i});
  free(bounds);
}

static void replay(const Frame *frame, size_t number, PwListener *listener) {
  ShadowPiece piece = frame->shadows->pieces.items[number];
  PwShadowMap map =
      ((const ShadowMaps *)frame->shadows)->lights.items[piece.light].maps[piece.part];
  if (piece.face == NO_FACE) {
    pw_aim_shadow_map(&map, listener);
    return;
  }
  const PwFace *face = &frame->eye.faces[piece.face];
  Drawer drawer = drawer_create(frame, map.size, face->corner_count);
  if (!listener->hear) // the step is only being counted, so its texels need not be
    drawer.band = (PwRect){0};
  pw_draw_in_shadow_map(&map, &frame->eye, face, &drawer.drawer, listener);
  drawer_destroy(&drawer);
}

static float share(const Frame *frame, Site site, PwBeam beam, PwListener *listener) {
  const LightViews *views = &((const ShadowMaps *)frame->shadows)->lights.items[beam.light];
  PwShadowMapSettings settings = frame->options.shading.map;
  PwVec3 position = lifted(site, beam, settings.bias > 0 ? site.slack : 0);
  return pw_shadow_map_test(light_view_of(views, position), settings, position, site.normal,
                            listener);
}

static void release(Shadows *self) {
  ShadowMaps *all = (ShadowMaps *)self;
  for (size_t light = 0; light < all->lights.count; light++)
    for (int i = 0; i < all->lights.items[light].count; i++) {
      free(all->lights.items[light].maps[i].depths);
      free(all->lights.items[light].maps[i].picture.texels);
    }
  free(all->lights.items);
}

Shadows *shadow_maps_create(const Frame *frame) {
  ShadowMaps *all = NEW(ShadowMaps);
  all->shadows = (Shadows){.share = share, .replay = replay, .release = release};
  for (int light = 0; light < frame->scene->light_count && !frame->crew->cancelled; light++) {
    LightViews views = light_views(frame, light);
    for (int i = 0; i < views.count; i++)
      draw_map(frame, &all->shadows, &views.maps[i], i);
    LIST_ADD(all->lights, views);
  }
  return &all->shadows;
}
