#include "call.h"
#include "facing.h"

void pw_call(PwCall *call) {
  int count = pw_take_int(call);
  size_t bytes = (size_t)count * sizeof(PwVertex);
  PwVertex *polygon = call->room(call, bytes);
  pw_take_floats(call, polygon, bytes);
  double facing = pw_facing(polygon, count);
  pw_give(call, isnan(facing) ? facing : (facing > 0) - (facing < 0));
}

// The first three to six corners of this outline, starting from any, on a plane that is well clear
// of the eye. Five or six make it concave. The near plane is at w = 1 and the far one at w = 5.
void pw_invent(PwCall *call) {
  static const PwVec2 outline[] = {{-1, -1}, {2, -1}, {2, 1}, {1, 1}, {0, 0}, {-1, 2}};
  PwVec3 centre;
  PwVec3 across;
  PwVec3 along;
  do {
    centre = pw_add(pw_random_vec3(call, -2, 2), (PwVec3){0, 0, 1.5F});
    across = pw_random_vec3(call, -1.5F, 1.5F);
    along = pw_random_vec3(call, -1.5F, 1.5F);
  } while (fabsf(pw_dot(centre, pw_cross(across, along))) < 0.2F);
  int count = pw_random_int(call, 3, 6);
  int first = pw_random_int(call, 0, count - 1);
  pw_give(call, count);
  for (int i = 0; i < count; i++) {
    PwVec2 corner = outline[(first + i) % count];
    PwVec3 place = pw_along(pw_along(centre, across, corner.x), along, corner.y);
    PwVertex vertex = {.position_clip = {place.x, place.y, 1.5F * place.z - 2.5F, place.z}};
    PW_GIVE(call, vertex);
  }
}
