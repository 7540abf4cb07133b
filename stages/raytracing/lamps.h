// The glowing triangles that a path's shadow rays aim at.
#ifndef PW_RAYTRACING_LAMPS_H
#define PW_RAYTRACING_LAMPS_H

#include "raytracing/targets.h"

typedef struct {
  uint32_t target;
  double area_so_far; // of this lamp and all before it
} PwLamp;

// Zeroed, there are none.
typedef struct {
  PwLamp *items;
  uint32_t count;
} PwLamps;

// False when memory runs out.
bool pw_lamps_create(PwLamps *lamps, const PwTargets *targets,
                     const PwScene *scene);
void pw_lamps_destroy(PwLamps *lamps);

bool pw_is_lamp(const PwLamps *lamps, uint32_t target);

static inline float pw_lamps_area(const PwLamps *lamps) {
  return (float)lamps->items[lamps->count - 1].area_so_far;
}

typedef struct {
  PwVec3 position, normal;
  PwVec3 corners[3];
  int32_t material;
} PwLampPoint;

// Spreads the unit square evenly over all the lamps. There must be some.
PwLampPoint pw_lamp_point(const PwLamps *lamps, const PwTargets *targets,
                          PwVec2 square, float time);

#endif
