// A sphere map is a photograph of a mirror ball, which shows almost everything
// around it. The ball sends the view along R where its normal is half way
// between R and the camera's direction (0, 0, 1), and on a unit ball the
// normal's x and y are also the place in the photograph.
#include "texturing/environment.h"
#include "texturing/steps.h"

PwVec2 pw_sphere_map_uv(PwVec3 direction) {
  PwVec3 normal = pw_normalize(pw_add(direction, (PwVec3){0, 0, 1}));
  if (pw_is_zero(normal)) // straight behind the ball: anywhere on its rim
    normal.x = 1;
  return (PwVec2){(1 + normal.x) / 2, (1 + normal.y) / 2};
}

static PwVec2 change(PwVec2 from, PwVec3 direction) {
  PwVec2 to = pw_sphere_map_uv(direction);
  return (PwVec2){to.x - from.x, to.y - from.y};
}

PwVec3 pw_sphere_map(const PwTexturingKit *kit, const PwTexture *map,
                     PwPatch direction, PwListener *listener) {
  PwVec3 r = direction.centre;
  PwVec2 uv = pw_sphere_map_uv(r);
  PwFootprint footprint = {uv, change(uv, pw_add(r, direction.per_x)),
                           change(uv, pw_add(r, direction.per_y))};
  PwSampler sampler = {kit, map, {PW_WRAP_CLAMP, PW_WRAP_CLAMP}};
  PwVec3 seen = kit->filter(&sampler, &footprint, NULL);
  PW_STEP(listener, pw_step_sphere_map, pw_image_value("map", map->levels[0]),
          PW_NAMED("direction", r), PW_VAR(uv), PW_VAR(seen));
  return seen;
}
