// Percentage-closer filtering, after Reeves, Salesin and Cook. The average of
// some depths is the depth of nothing in the scene. So compare with each texel
// first and average the answers, which softens the shadow's stepped edge.
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

static float depth_at(const PwShadowMap *map, int x, int y) {
  PwPixel texel = {pw_min_int(pw_max_int(x, 0), map->size - 1),
                   pw_min_int(pw_max_int(y, 0), map->size - 1)};
  return map->depths[pw_pixel_index((PwSize){map->size, map->size}, texel)];
}

float pw_percentage_closer(const PwShadowMap *map, PwVec2 place, float depth,
                           PwBias bias, int width, PwListener *listener) {
  int left = (int)floorf(place.x - (float)(width - 1) / 2);
  int top = (int)floorf(place.y - (float)(width - 1) / 2);
  float gaps[PW_MOST_FILTER_TEXELS * PW_MOST_FILTER_TEXELS];
  int count = width * width;
  int passed = 0;
  for (int i = 0; i < count; i++) {
    PwPixel texel = {left + i % width, top + i / width};
    float rise = bias.rise.x * ((float)texel.x + 0.5F - place.x) +
                 bias.rise.y * ((float)texel.y + 0.5F - place.y);
    float biased = depth - bias.constant - pw_max(rise, 0);
    gaps[i] = pw_min(depth_at(map, texel.x, texel.y) - biased, PW_EMPTY_TEXEL);
    passed += gaps[i] >= 0;
  }
  float share = (float)passed / (float)count;
  PW_STEP(listener, pw_step_map_compare, PW_VAR(place), PW_VAR(left),
          PW_VAR(top), PW_VAR(width), PW_VAR(depth),
          pw_list_value("gaps", (const char *)gaps, sizeof *gaps, count, 1),
          PW_VAR(passed), PW_VAR(share), PW_NAMED("lit", (bool)(passed > 0)));
  return share;
}
