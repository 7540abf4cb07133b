#include "call.h"
#include "clip-polygon.h"

static bool same_place(const PwVertex *first, const PwVertex *second) {
  PwVec4 a = first->position_clip;
  PwVec4 b = second->position_clip;
  return pw_length(pw_sub(pw_xyz(a), pw_xyz(b))) + fabsf(a.w - b.w) <=
         2e-6F * (1 + pw_length(pw_xyz(a)) + fabsf(a.w));
}

// Repeated corners are left open, and so are remains that are too few to be a polygon.
static int without_repeats(PwVertex *polygon, int count) {
  int kept = 0;
  for (int i = 0; i < count; i++)
    if (kept == 0 || !same_place(&polygon[kept - 1], &polygon[i]))
      polygon[kept++] = polygon[i];
  while (kept > 1 && same_place(&polygon[0], &polygon[kept - 1]))
    kept--;
  return kept < 3 ? 0 : kept;
}

void pw_call(PwCall *call) {
  int count = pw_take_int(call);
  PwVertex *in = call->room(call, (size_t)count * sizeof *in);
  pw_take_floats(call, in, (size_t)count * sizeof *in);
  PwPlane plane = (PwPlane)pw_take_int(call);
  int capacity = count + count / 2;
  PwVertex *out = call->room(call, (size_t)capacity * sizeof *out);
  int written = pw_sutherland_hodgman(in, count, plane, out);
  if (written < 0 || written > capacity) {
    pw_give(call, written);
    return;
  }
  written = without_repeats(out, written);
  pw_give(call, written);
  pw_give_floats(call, out, (size_t)written * sizeof *out);
}

// Below level 2, rounding is undone, so that a corner is exactly on a plane or clearly off it.
static void give_coordinate(PwCall *call, float value) {
  pw_give(call, call->level < 2 ? roundf(value * 10) / 10 : value);
}

// The first three to six corners of this outline, starting from any, on a random plane. Five or six
// make it concave.
void pw_invent(PwCall *call) {
  static const PwVec2 outline[] = {{-2, -1}, {1, -1}, {2, 1}, {1, 2}, {0, 0}, {-1, 2}};
  PwVec3 across;
  PwVec3 along;
  do {
    across = pw_random_vec3(call, -2, 2);
    along = pw_random_vec3(call, -2, 2);
  } while (pw_length(pw_cross(across, along)) < 1);
  PwVec3 centre = pw_random_vec3(call, -2, 2);
  PwVec3 w_terms = pw_random_vec3(call, -1, 1);
  int count = pw_random_int(call, 3, 6);
  int first = pw_random_int(call, 0, count - 1);
  pw_give(call, count);
  for (int i = 0; i < count; i++) {
    PwVec2 corner = outline[(first + i) % count];
    PwVec3 place = pw_along(pw_along(centre, across, corner.x), along, corner.y);
    for (int axis = 0; axis < 3; axis++)
      give_coordinate(call, pw_component(place, axis));
    give_coordinate(call, 1 + pw_dot(w_terms, (PwVec3){corner.x, corner.y, 1}));
    for (size_t at = sizeof(PwVec4); at < sizeof(PwVertex); at += sizeof(float))
      pw_give(call, pw_random(call, 0, 1));
  }
  pw_give(call, pw_random_int(call, PW_PLANE_NEAR, PW_PLANE_TOP));
}
