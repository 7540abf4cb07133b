// Finds the mirror direction, looks it up, and adds what is there.
#include "texturing/environment.h"

#include "texturing/steps.h"

static PwVec3 mirrored(PwVec3 normal, PwVec3 to_eye) {
  return pw_sub(pw_scale(normal, 2 * pw_dot(normal, to_eye)), to_eye);
}

// On a curved mirror R swings quickly, and one pixel sees much of the map.
static PwVec3 swing(PwVec3 from, PwVec3 normal, PwVec3 to_eye) {
  return pw_sub(mirrored(pw_normalize(normal), pw_normalize(to_eye)), from);
}

static PwPatch mirror_direction(PwPatch n, PwPatch v, PwListener *listener) {
  PwVec3 r = mirrored(n.centre, v.centre);
  PW_STEP(listener, pw_step_mirror_direction, PW_NAMED("normal", n.centre),
          PW_NAMED("to_eye", v.centre), PW_NAMED("direction", r));
  return (PwPatch){
      r, swing(r, pw_add(n.centre, n.per_x), pw_add(v.centre, v.per_x)),
      swing(r, pw_add(n.centre, n.per_y), pw_add(v.centre, v.per_y))};
}

static PwPatch turned(const PwMat4 *matrix, PwPatch r) {
  return (PwPatch){pw_transform_direction(matrix, r.centre),
                   pw_transform_direction(matrix, r.per_x),
                   pw_transform_direction(matrix, r.per_y)};
}

PwVec3 pw_add_environment(const PwTexturingKit *kit,
                          const PwEnvironment *environment,
                          const PwMirrorPoint *point, PwVec3 color,
                          PwListener *listener) {
  PwPatch r = mirror_direction(point->normal, point->to_eye, listener);
  PwVec3 seen = environment->type == PW_ENVIRONMENT_SPHERE
                    ? pw_sphere_map(kit, environment->faces[0], r, listener)
                    : pw_cube_map(kit, environment->faces,
                                  turned(&point->world_from_eye, r), listener);
  PwVec3 sum = pw_add(color, pw_mul(environment->color, seen));
  PW_STEP(listener, pw_step_environment, PW_NAMED("own", color), PW_VAR(seen),
          PW_NAMED("share", environment->color), PW_NAMED("color", sum));
  return sum;
}
