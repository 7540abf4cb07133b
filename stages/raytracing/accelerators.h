// Ways to find what a ray hits without trying every target. All find the same.
#ifndef PW_RAYTRACING_ACCELERATORS_H
#define PW_RAYTRACING_ACCELERATORS_H

#include "raytracing/ray.h"

typedef struct PwTargets PwTargets;
typedef struct PwSearch PwSearch;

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

// Whatever the chosen accelerator has built. The rest is zero.
typedef struct {
  PwBvh bvh;
} PwIndex;

void pw_index_destroy(PwIndex *index);

typedef struct {
  bool (*build)(PwTargets *targets); // NULL if the search needs nothing built
  void (*search)(PwSearch *search, PwListener *listener);
} PwAccelerator;

void pw_search_all(PwSearch *search, PwListener *listener);
void pw_search_bvh(PwSearch *search, PwListener *listener);

// What the rasterizer saw at a pixel: a primitive, made of targets first..end.
typedef struct {
  int32_t primitive;
  uint32_t first, end;
} PwSighting;

// False when memory runs out.
bool pw_bvh_build(PwTargets *targets);

#endif
