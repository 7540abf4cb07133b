// Lists the glowing triangles, and picks points on them.
#include "raytracing/lamps.h"

#include "common/array.h"

static PwVec3 area_normal(const PwVec3 p[3]) {
  return pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0]));
}

static int32_t material_of(const PwTargets *targets, uint32_t triangle) {
  return targets->geometry->faces[targets->triangles[triangle].face].material;
}

static float glowing_area(const PwTargets *targets, const PwScene *scene,
                          uint32_t triangle) {
  if (pw_is_zero(scene->materials[material_of(targets, triangle)].emission))
    return 0;
  return pw_length(area_normal(targets->triangles[triangle].positions)) / 2;
}

bool pw_lamps_create(PwLamps *lamps, const PwTargets *targets,
                     const PwScene *scene) {
  size_t count = 0;
  for (uint32_t i = 0; i < targets->triangle_count; i++)
    count += glowing_area(targets, scene, i) > 0;
  *lamps = (PwLamps){PW_ARRAY(PwLamp, count), 0};
  double total = 0;
  for (uint32_t i = 0; lamps->items && i < targets->triangle_count; i++) {
    float area = glowing_area(targets, scene, i);
    total += area;
    if (area > 0)
      lamps->items[lamps->count++] = (PwLamp){i, total};
  }
  return lamps->items != NULL;
}

void pw_lamps_destroy(PwLamps *lamps) {
  free(lamps->items);
  *lamps = (PwLamps){0};
}

static int compare_targets(const void *key, const void *item) {
  uint32_t target = *(const uint32_t *)key;
  const PwLamp *lamp = item;
  return (target > lamp->target) - (target < lamp->target);
}

bool pw_is_lamp(const PwLamps *lamps, uint32_t target) {
  return lamps->count > 0 && bsearch(&target, lamps->items, lamps->count,
                                     sizeof *lamps->items, compare_targets);
}

static uint32_t lamp_holding(const PwLamps *lamps, double area) {
  uint32_t low = 0;
  for (uint32_t high = lamps->count - 1; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    if (lamps->items[middle].area_so_far > area)
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}

// The square's x picks the triangle, and what is left of it the distance from
// the first corner. The area within that distance grows as its square.
PwLampPoint pw_lamp_point(const PwLamps *lamps, const PwTargets *targets,
                          PwVec2 square, float time) {
  double area = (double)square.x * pw_lamps_area(lamps);
  uint32_t index = lamp_holding(lamps, area);
  PwLamp lamp = lamps->items[index];
  double before = index > 0 ? lamps->items[index - 1].area_so_far : 0;
  float out = sqrtf(
      pw_clamp((float)((area - before) / (lamp.area_so_far - before)), 0, 1));

  const PwVec3 *p = targets->triangles[lamp.target].positions;
  PwVec3 shift = targets->motion ? pw_target_shift(targets, lamp.target, time)
                                 : pw_grey(0);
  PwLampPoint point = {.normal = pw_normalize(area_normal(p)),
                       .material = material_of(targets, lamp.target)};
  for (int i = 0; i < 3; i++)
    point.corners[i] = pw_add(p[i], shift);
  point.position =
      pw_blend(point.corners[0], point.corners[1], point.corners[2],
               (PwVec3){1 - out, out * (1 - square.y), out * square.y});
  return point;
}
