// Decides which faces of an object cast its shadow volume, and how long it is.
#include "shading/shadows.h"

static float distance_to_box(PwBox box, PwVec3 p) {
  PwVec3 nearest = {pw_clamp(p.x, box.low.x, box.high.x),
                    pw_clamp(p.y, box.low.y, box.high.y),
                    pw_clamp(p.z, box.low.z, box.high.z)};
  return pw_length(pw_sub(p, nearest));
}

// No point of the face is nearer than its box is, or than its plane.
static float distance_to_face(const PwGeometry *geometry, const PwFace *face,
                              PwVec3 p) {
  PwBox box = pw_box_empty();
  for (int i = 0; i < face->corner_count; i++)
    box = pw_box_with(box, pw_face_position_eye(geometry, face, i));
  PwVec3 normal = pw_normalize(pw_face_area_normal(geometry, face));
  return pw_max(
      fabsf(pw_dot(normal, pw_sub(p, pw_face_centre(geometry, face)))),
      distance_to_box(box, p));
}

static float distance_to_caster(const PwCaster *caster, PwVec3 p) {
  float nearest = distance_to_box(caster->box, p);
  if (nearest > 0)
    return nearest;
  nearest = INFINITY;
  for (uint32_t i = caster->faces.first; i < caster->faces.end; i++)
    nearest = pw_min(
        distance_to_face(caster->geometry, &caster->geometry->faces[i], p),
        nearest);
  return nearest;
}

PwVolume pw_shadow_volume(const PwCaster *caster, PwVec4 light, PwBox scene) {
  PwVolume volume = {.caster = caster, .light = light};
  float across = pw_length(pw_box_size(scene));
  // From outside a closed object, a ray that hits any face hits a lit one.
  bool outside =
      light.w == 0 || distance_to_box(caster->box, pw_xyz(light)) > 0;
  volume.lit_faces_only = caster->closed && outside;
  // Even the caster's nearest point must be pushed out of the scene.
  volume.big =
      light.w == 0
          ? 1.1F * across
          : pw_min(1.1F * across / distance_to_caster(caster, pw_xyz(light)),
                   1e4F);
  return volume;
}

int pw_casting_side(const PwVolume *volume, uint32_t face) {
  const PwGeometry *geometry = volume->caster->geometry;
  const PwFace *own = &geometry->faces[face];
  float facing =
      pw_dot(pw_normalize(pw_face_area_normal(geometry, own)),
             pw_towards(volume->light, pw_face_centre(geometry, own)));
  if (facing < 0 && !volume->lit_faces_only)
    return -1;
  return facing > 0;
}
