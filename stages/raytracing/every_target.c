// The search that simply tries every target.
#include "raytracing/raytracing.h"

void pw_search_all(PwSearch *search, PwListener *listener) {
  uint32_t count = pw_target_count(search->targets);
  for (uint32_t i = 0; i < count && !pw_search_is_over(search); i++)
    pw_try_target(search, i, listener);
}
