// Polygons on the screen, filed under the tiles that they touch, so that those which cover any one
// sample can be found without drawing them all.
#ifndef APP_PIPELINE_SHADOW_TILES_H
#define APP_PIPELINE_SHADOW_TILES_H

#include "pipeline/shadows.h"

typedef struct {
  int group; // a search finds the polygons of one group
  int32_t caster;
  const char *part;
  int layers;
  uint32_t first_vertex, vertex_count; // these two are filled in when it is added
} TiledPolygon;

typedef struct {
  uint32_t polygon;
  PwCorners corners;
} TiledTriangle;

typedef LIST_OF(uint32_t) Tile;

typedef struct {
  PwSize image, grid;
  int side;                         // of a tile, in subpixels
  LIST_OF(PwScreenVertex) vertices; // with the distance ahead of the eye as their depth
  LIST_OF(PwVec2) outlines;
  LIST_OF(TiledPolygon) polygons;
  LIST_OF(TiledTriangle) triangles;
  Tile *tiles;
} ShadowTiles;

ShadowTiles shadow_tiles_create(PwSize image);
void shadow_tiles_destroy(ShadowTiles *tiles);

// Clips the polygon that is in the clipper, and files what is left. False if nothing is.
bool shadow_tiles_add(ShadowTiles *tiles, PwClipper *clipper, TiledPolygon polygon);

typedef struct {
  PwCovers covers;
  const ShadowTiles *tiles;
  int group;
  PwScreenVertex sample;
  const Tile *tile;
  size_t next;
} TileSearch;

TileSearch shadow_tiles_search(const ShadowTiles *tiles, PwVec4 position_clip, int group);

#endif
