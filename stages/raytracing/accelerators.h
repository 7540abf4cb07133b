// Ways to find what a ray hits without trying every target. All find the same.
//
// Each counts one test for every box, cell, node or target that a ray meets.
#ifndef PW_RAYTRACING_ACCELERATORS_H
#define PW_RAYTRACING_ACCELERATORS_H

#include "raytracing/ray.h"

typedef struct PwTargets PwTargets;
typedef struct PwSearch PwSearch;

enum { PW_BVH_BINS = 16, PW_BVH_LARGEST_LEAF = 4, PW_BVH_DEEPEST_SAH = 48 };

// A leaf holds `count` targets from order[first]. Otherwise `count` is 0 and
// the children are nodes `first` and `first + 1`, lower one first along `axis`.
typedef struct {
  PwBox box;
  uint32_t first;
  uint16_t count, axis;
} PwBvhNode;

typedef struct {
  PwBvhNode *nodes; // node 0 is the root
  uint32_t node_count;
  uint32_t *order;
} PwBvh;

// List i is order[first[i]] up to, but not including, order[first[i + 1]].
typedef struct {
  uint32_t *first, *order;
} PwTargetLists;

typedef struct {
  int count;
  PwBox *boxes;
  PwTargetLists lists;
} PwObjectBoxes;

typedef struct {
  int cells[3];        // along x, y and z
  PwTargetLists lists; // by cell, x running fastest
} PwUniformGrid;

// How a cell is divided: not at all, in two by a plane, or into octants.
typedef struct {
  uint8_t parts, axis; // `parts` is 0, 2 or 8
  float plane;
} PwCellCut;

// A leaf holds `count` targets from order[first]. Otherwise the parts are the
// nodes from `first` on.
typedef struct {
  PwCellCut cut;
  uint32_t first, count;
} PwCellNode;

// An octree or a k-d tree.
typedef struct {
  PwCellNode *nodes; // node 0 is the root
  uint32_t *order;
  size_t node_count, order_count;
} PwCellTree;

// Whatever the chosen accelerator has built. The rest is zero.
typedef struct {
  PwBvh bvh;
  PwBox bounds; // of any of the next three
  PwObjectBoxes objects;
  PwUniformGrid grid;
  PwCellTree tree;
} PwIndex;

void pw_index_destroy(PwIndex *index);

// What a build may ask of its caller. Only pw_boxes_build must be given one.
typedef struct PwBuildHost PwBuildHost;
struct PwBuildHost {
  int object_count;
  int (*object_of)(PwBuildHost *self, int32_t primitive);
  // Hears how much is done, from 0 to 1, and says whether to go on.
  bool (*goes_on)(PwBuildHost *self, double done);
};

// A build asks once in about this many targets.
enum { PW_TARGETS_BETWEEN_ASKING = 4096 };

static inline bool pw_build_goes_on(PwBuildHost *host, double done) {
  return !host || host->goes_on(host, done);
}

// False when memory runs out or the host stops it.
typedef bool PwIndexBuild(PwTargets *targets, PwBuildHost *host);
typedef void PwIndexSearch(PwSearch *search, PwListener *listener);

typedef struct {
  PwIndexBuild *build; // NULL if the search needs nothing built
  PwIndexSearch *search;
} PwAccelerator;

PwIndexBuild pw_bvh_build, pw_boxes_build, pw_grid_build, pw_octree_build,
    pw_kd_tree_build;
PwIndexSearch pw_search_all, pw_search_bvh, pw_search_boxes, pw_search_grid,
    pw_search_octree, pw_search_kd_tree;

// What the rasterizer saw at a pixel: a primitive, made of targets first..end.
typedef struct {
  int32_t primitive;
  uint32_t first, end;
} PwSighting;

#endif
