// Greene's cube map is six square views from one point. R's largest coordinate
// says which face it goes through, and the other two, divided by that, where.
#include "texturing/environment.h"
#include "texturing/steps.h"

const PwCubeSide pw_cube_map_sides[PW_CUBE_FACES] = {
    {"+x", {1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
    {"−x", {-1, 0, 0}, {0, 0, -1}, {0, 1, 0}},
    {"+y", {0, 1, 0}, {1, 0, 0}, {0, 0, 1}},
    {"−y", {0, -1, 0}, {1, 0, 0}, {0, 0, -1}},
    {"+z", {0, 0, 1}, {-1, 0, 0}, {0, 1, 0}},
    {"−z", {0, 0, -1}, {1, 0, 0}, {0, 1, 0}},
};

const PwPixel pw_cube_cross[PW_CUBE_FACES] = {{2, 1}, {0, 1}, {1, 2},
                                              {1, 0}, {3, 1}, {1, 1}};

// Stretches R to reach the face. Its changes follow by the quotient rule.
static PwPatch reach_face(PwPatch r, PwVec3 out) {
  float stretch = 1 / pw_dot(r.centre, out);
  PwVec3 point = pw_scale(r.centre, stretch);
  return (PwPatch){
      point, pw_scale(pw_along(r.per_x, point, -pw_dot(r.per_x, out)), stretch),
      pw_scale(pw_along(r.per_y, point, -pw_dot(r.per_y, out)), stretch)};
}

PwVec3 pw_cube_map(const PwTexturingKit *kit,
                   const PwTexture *const faces[PW_CUBE_FACES],
                   PwPatch direction, PwListener *listener) {
  int face = pw_side_towards(direction.centre);
  const PwCubeSide *side = &pw_cube_map_sides[face];
  PwFootprint footprint =
      pw_project_on_side(reach_face(direction, side->out), side);
  PwSampler sampler = {kit, faces[face], {PW_WRAP_CLAMP, PW_WRAP_CLAMP}};
  PwVec3 seen = kit->filter(&sampler, &footprint, NULL);
  PW_STEP(listener, pw_step_cube_map, PW_NAMED("direction", direction.centre),
          PW_VAR(face), PW_NAMED("uv", footprint.uv), PW_VAR(seen),
          pw_image_value("face_0", faces[0]->levels[0]),
          pw_image_value("face_1", faces[1]->levels[0]),
          pw_image_value("face_2", faces[2]->levels[0]),
          pw_image_value("face_3", faces[3]->levels[0]),
          pw_image_value("face_4", faces[4]->levels[0]),
          pw_image_value("face_5", faces[5]->levels[0]));
  return seen;
}
