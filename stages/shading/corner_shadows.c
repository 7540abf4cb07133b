// Shadows for Gouraud and flat shading. A shadow's edge can cross the middle of
// a face, so it must be tested at the pixel, where the lights have already been
// added together. Each light's part of that sum is found again from the
// corners, and the sum keeps only the parts that reach the pixel.
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

// A point as a blend of three of its face's corners.
typedef struct {
  int corners[3];
  PwVec3 weights;
} Blend;

static float least_of(PwVec3 v) {
  return pw_min(v.x, pw_min(v.y, v.z));
}

// Finds the triangle of the face's fan that holds the point.
static Blend blend_at(const PwGeometry *geometry, const PwFace *face,
                      PwVec3 point) {
  Blend best = {{0, 1, 2}, pw_grey(1.0F / 3)};
  float deepest = -INFINITY;
  PwVec3 normal = pw_normalize(pw_face_area_normal(geometry, face));
  PwVec3 a = pw_sub(pw_face_position_eye(geometry, face, 0), point);
  for (int i = 1; i + 1 < face->corner_count; i++) {
    PwVec3 b = pw_sub(pw_face_position_eye(geometry, face, i), point);
    PwVec3 c = pw_sub(pw_face_position_eye(geometry, face, i + 1), point);
    PwVec3 areas = {pw_dot(pw_cross(b, c), normal),
                    pw_dot(pw_cross(c, a), normal),
                    pw_dot(pw_cross(a, b), normal)};
    PwVec3 weights = pw_scale(areas, 1 / (areas.x + areas.y + areas.z));
    if (pw_is_finite(weights) && least_of(weights) > deepest) {
      deepest = least_of(weights);
      best = (Blend){{0, i, i + 1}, weights};
    }
  }
  return best;
}

static void add_share(PwLighting *sum, PwLighting part, float share) {
  sum->diffuse = pw_along(sum->diffuse, part.diffuse, share);
  sum->specular = pw_along(sum->specular, part.specular, share);
}

static PwLighting part_from(const PwLightRig *rig, int light,
                            const PwGeometry *geometry, const PwFace *face,
                            Blend blend) {
  PwLighting part = {0};
  for (int i = 0; i < 3; i++) {
    PwLighting corner = {0};
    pw_add_light(rig, light, &rig->scene->materials[face->material],
                 pw_corner_point(rig, geometry, face, blend.corners[i]), NULL,
                 &corner, NULL);
    add_share(&part, corner, pw_max(pw_component(blend.weights, i), 0));
  }
  return part;
}

static PwVec3 ratio(PwVec3 part, PwVec3 whole, float otherwise) {
  return (PwVec3){whole.x > 0 ? part.x / whole.x : otherwise,
                  whole.y > 0 ? part.y / whole.y : otherwise,
                  whole.z > 0 ? part.z / whole.z : otherwise};
}

PwLighting pw_shadow_blended_light(const PwLightRig *rig,
                                   const PwGeometry *geometry,
                                   const PwFace *face, PwVec3 position,
                                   PwLighting light, PwVisibility *visibility,
                                   PwListener *listener) {
  Blend blend = blend_at(geometry, face, position);
  PwLighting all = {0};
  PwLighting reaching = {0};
  float least = 1;
  for (int i = 0; i < rig->scene->light_count; i++) {
    PwLighting part = part_from(rig, i, geometry, face, blend);
    PW_STEP(listener, pw_step_light_part, PW_NAMED("light", i),
            PW_NAMED("diffuse", part.diffuse),
            PW_NAMED("specular", part.specular));
    float share =
        visibility->share(visibility, pw_beam_to(rig, i, position), listener);
    add_share(&all, part, 1);
    add_share(&reaching, part, share);
    least = pw_min(share, least);
  }
  PwVec3 kept = ratio(reaching.diffuse, all.diffuse, least);
  light.diffuse = pw_mul(light.diffuse, kept);
  light.specular =
      pw_mul(light.specular, ratio(reaching.specular, all.specular, least));
  PW_STEP(listener, pw_step_shadow_blend, PW_VAR(least), PW_VAR(kept),

          PW_NAMED("ambient", light.ambient),
          PW_NAMED("diffuse", light.diffuse),
          PW_NAMED("specular", light.specular));
  return light;
}
