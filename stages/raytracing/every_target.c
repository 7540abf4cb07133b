// The search that simply tries every target.
#include "raytracing/raytracing.h"

void pw_search_all(PwSearch *search, PwListener *listener) {
  uint32_t count =
      search->targets->triangle_count + search->targets->sphere_count;
  for (uint32_t i = 0; i < count && !pw_search_is_over(search); i++)
    pw_try_target(search, i, listener);
}
