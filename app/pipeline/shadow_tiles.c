#include "pipeline/shadow_tiles.h"

ShadowTiles shadow_tiles_create(PwSize image) {
  enum { MOST_ACROSS = 160 };
  int pixels = 1 + (pw_max_int(image.width, image.height) - 1) / MOST_ACROSS;
  PwSize grid = {image.width / pixels + 1, image.height / pixels + 1};
  return (ShadowTiles){.image = image,
                       .grid = grid,
                       .side = pixels * PW_SUBPIXELS,
                       .tiles = NEW_ARRAY(Tile, pw_pixel_count(grid))};
}

void shadow_tiles_destroy(ShadowTiles *tiles) {
  for (size_t i = 0; i < pw_pixel_count(tiles->grid); i++)
    free(tiles->tiles[i].items);
  free(tiles->tiles);
  free(tiles->vertices.items);
  free(tiles->outlines.items);
  free(tiles->polygons.items);
  free(tiles->triangles.items);
}

// Returns twice its area, which is negative if we see its back.
static int64_t gather(const ShadowTiles *tiles, TiledTriangle triangle, PwScreenVertex v[3]) {
  const PwScreenVertex *all =
      &tiles->vertices.items[tiles->polygons.items[triangle.polygon].first_vertex];
  v[0] = all[triangle.corners.a];
  v[1] = all[triangle.corners.b];
  v[2] = all[triangle.corners.c];
  return (int64_t)(v[1].y - v[0].y) * (v[2].x - v[0].x) -
         (int64_t)(v[1].x - v[0].x) * (v[2].y - v[0].y);
}

// The least and greatest x of the triangle between two heights; the wrong way round if none.
static PwVec2 span_between(const PwScreenVertex v[3], int top, int bottom) {
  PwVec2 span = {INFINITY, -INFINITY};
  for (int i = 0; i < 3; i++) {
    PwScreenVertex a = v[i];
    PwScreenVertex b = v[(i + 1) % 3];
    const int ends[2] = {pw_max_int(pw_min_int(a.y, b.y), top),
                         pw_min_int(pw_max_int(a.y, b.y), bottom)};
    for (int end = 0; a.y != b.y && ends[0] <= ends[1] && end < 2; end++) {
      float x = pw_mix((float)a.x, (float)b.x, (double)(ends[end] - a.y) / (b.y - a.y));
      span = (PwVec2){pw_min(x - 1, span.x), pw_max(x + 1, span.y)};
    }
  }
  return span;
}

static void file_triangle(ShadowTiles *tiles, TiledTriangle triangle) {
  PwScreenVertex v[3];
  if (gather(tiles, triangle, v) == 0)
    return;
  int side = tiles->side;
  int first = pw_max_int(pw_min_int(v[0].y, pw_min_int(v[1].y, v[2].y)) / side, 0);
  int last = pw_max_int(v[0].y, pw_max_int(v[1].y, v[2].y)) / side;
  for (int y = first; y <= last && y < tiles->grid.height; y++) {
    PwVec2 span = span_between(v, y * side, (y + 1) * side);
    int left = (int)pw_clamp(span.x / (float)side, 0, (float)tiles->grid.width);
    int right = (int)pw_clamp(span.y / (float)side, -1, (float)tiles->grid.width - 1);
    for (int x = left; x <= right; x++)
      LIST_ADD(tiles->tiles[y * tiles->grid.width + x], (uint32_t)tiles->triangles.count);
  }
  LIST_ADD(tiles->triangles, triangle);
}

bool shadow_tiles_add(ShadowTiles *tiles, PwClipper *clipper, TiledPolygon polygon) {
  if (!clip_both_sides(clipper))
    return false;
  int count = clipper->count;
  polygon.first_vertex = (uint32_t)tiles->vertices.count;
  polygon.vertex_count = (uint32_t)count;
  LIST_ADD(tiles->polygons, polygon);
  for (int i = 0; i < count; i++) {
    PwScreenVertex vertex =
        pw_rasterization_kit.to_screen(clipper->vertices[i].position_clip, tiles->image, NULL);
    vertex.depth = -clipper->vertices[i].position_eye.z;
    LIST_ADD(tiles->vertices, vertex);
    LIST_ADD(tiles->outlines, pw_in_pixels(vertex));
  }
  uint16_t *ring = NEW_ARRAY(uint16_t, (size_t)count);
  PwCorners *triangles = NEW_ARRAY(PwCorners, (size_t)count);
  pw_clip_ears(&tiles->outlines.items[polygon.first_vertex], count, ring, triangles, NULL);
  for (int i = 0; i < count - 2; i++)
    file_triangle(tiles, (TiledTriangle){(uint32_t)tiles->polygons.count - 1, triangles[i]});
  free(ring);
  free(triangles);
  return true;
}

typedef struct {
  PwCoverageSink sink;
  bool covered;
  PwVec3 weights;
} Probe;

static void note_coverage(PwCoverageSink *self, PwCoverage coverage, PwListener *listener) {
  (void)listener;
  *(Probe *)self = (Probe){*self, true, coverage.weights};
}

// The rasterizer samples pixels' centres, so the triangle is slid until the sample is at one.
static bool covers_sample(PwScreenVertex v[3], PwScreenVertex sample, float *depth) {
  for (int i = 0; i < 3; i++) {
    v[i].x += PW_SUBPIXELS / 2 - sample.x;
    v[i].y += PW_SUBPIXELS / 2 - sample.y;
  }
  Probe probe = {.sink = {note_coverage}};
  pw_rasterization_kit.fill_triangle(v, (PwRect){0, 0, 1, 1}, &probe.sink, NULL);
  if (probe.covered)
    *depth =
        pw_dot((PwVec3){v[0].depth, v[1].depth, v[2].depth},
               pw_rasterization_kit.weights(
                   probe.weights, (PwVec3){v[0].inverse_w, v[1].inverse_w, v[2].inverse_w}, NULL));
  return probe.covered;
}

static bool next_cover(PwCovers *self, PwCover *cover) {
  TileSearch *search = (TileSearch *)self;
  const ShadowTiles *tiles = search->tiles;
  while (search->next < search->tile->count) {
    TiledTriangle triangle = tiles->triangles.items[search->tile->items[search->next++]];
    const TiledPolygon *polygon = &tiles->polygons.items[triangle.polygon];
    PwScreenVertex v[3];
    bool faces_eye = gather(tiles, triangle, v) > 0;
    float depth = 0;
    if (polygon->group == search->group && covers_sample(v, search->sample, &depth)) {
      *cover = (PwCover){.outline = &tiles->outlines.items[polygon->first_vertex],
                         .corner_count = (int)polygon->vertex_count,
                         .caster = polygon->caster,
                         .part = polygon->part,
                         .layers = polygon->layers,
                         .faces_eye = faces_eye,
                         .depth = depth};
      return true;
    }
  }
  return false;
}

TileSearch shadow_tiles_search(const ShadowTiles *tiles, PwVec4 position_clip, int group) {
  PwScreenVertex sample = pw_rasterization_kit.to_screen(position_clip, tiles->image, NULL);
  sample.x = pw_min_int(pw_max_int(sample.x, 1), tiles->image.width * PW_SUBPIXELS - 1);
  sample.y = pw_min_int(pw_max_int(sample.y, 1), tiles->image.height * PW_SUBPIXELS - 1);
  size_t tile =
      pw_pixel_index(tiles->grid, (PwPixel){sample.x / tiles->side, sample.y / tiles->side});
  return (TileSearch){{next_cover}, tiles, group, sample, &tiles->tiles[tile], 0};
}
