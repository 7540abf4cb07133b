// A block of pixels that is being traced.
#ifndef APP_PIPELINE_FAST_LANES_BLOCK_H
#define APP_PIPELINE_FAST_LANES_BLOCK_H

#include "pipeline/fast/lanes/packet.h"
#include "pipeline/fast/lanes/surface.h"

// A ray whose direction is not yet of unit length.
typedef struct {
  Vec3s origin, direction;
} Sights;

// From the hit to where a neighbouring pixel's ray meets its plane.
INLINE Vec3s offset_in_plane(Vec3s position, Vec3s normal, Sights neighbour) {
  Vec3s to_hit = sub(position, neighbour.origin);
  Floats t = dot(to_hit, normal) / dot(neighbour.direction, normal);
  return choose3(absolute(t) < INFINITY, sub(scale(neighbour.direction, t), to_hit),
                 all_of3(pw_grey(0)));
}

typedef struct {
  ShadowTests shadows;
  const Frame *frame;
  const Surfaces *surfaces;
  Vec3s plane_normal;
  Floats margin;
  Ints rays, tests;
} Hits;

typedef struct {
  Surfaces surfaces;
  Colors colors;
  Ints primitive, rays, tests;
  Floats depth;
} Block;

// What describing a hit needs, and where it goes.
typedef struct {
  const Packet *eye;
  const Sights *neighbours;
  Block *block;
  Hits *hits;
} Description;

// Adds the lanes to the block's surfaces, but for those that show a sphere or CSG.
void TWIN(describe_exact_hits)(const Description *to, Mask lanes);

#endif
