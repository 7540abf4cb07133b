// A shadow map as a small picture: dark near the light, and pale far from it.
#include "common/array.h"
#include "shading/shadows.h"

bool pw_picture_shadow_map(PwShadowMap *map) {
  enum { LONGEST_SIDE = 256 };
  float nearest = INFINITY;
  float farthest = -INFINITY;
  for (int i = 0; i < map->size * map->size; i++)
    if (isfinite(map->depths[i])) {
      nearest = pw_min(map->depths[i], nearest);
      farthest = pw_max(map->depths[i], farthest);
    }
  // Too short a span would make a picture of rounding errors.
  float span = pw_max(farthest - nearest, farthest / 20);
  int side = pw_min_int(map->size, LONGEST_SIDE);
  map->picture = (PwImage){side, side, PW_ARRAY(PwVec3, (size_t)(side * side))};
  for (int i = 0; map->picture.texels && i < side * side; i++) {
    int x = (2 * (i % side) + 1) * map->size / (2 * side);
    int y = (2 * (i / side) + 1) * map->size / (2 * side);
    float depth = map->depths[y * map->size + x];
    float grey = 0.1F + 0.8F * pw_clamp((depth - nearest) / span, 0, 1);
    map->picture.texels[i] =
        isfinite(depth) ? pw_grey(grey * grey) : (PwVec3){0.8F, 0.88F, 1};
  }
  return map->picture.texels != NULL;
}
