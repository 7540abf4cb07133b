// Williams's shadow map. Draw the scene's depths as the light sees them. A
// point is lit unless the light saw something nearer in its direction.
//
// A texel has one depth, but a slanting surface has many within it, so half of
// the surface would shadow itself: acne. The bias moves the point towards the
// light by a little more than the surface rises on the way to the texel's
// centre. Too much, and shadows come loose from what casts them.
#include "common/face_step.h"
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

void pw_aim_shadow_map(PwShadowMap *map, PwListener *listener) {
  map->clip_from_eye = pw_multiply(map->clip_from_light, map->light_from_eye);
  PW_STEP(listener, pw_step_aim_map, PW_NAMED("light", map->light),
          PW_NAMED("side", map->side), PW_NAMED("size", map->size),
          PW_NAMED("view", map->light_from_eye),
          PW_NAMED("projection", map->clip_from_light),
          pw_image_value("map", map->picture));
}

void pw_draw_in_shadow_map(const PwShadowMap *map, const PwGeometry *geometry,
                           const PwFace *face, PwMapDrawer *drawer,
                           PwListener *listener) {
  PwMapFootprint drawn = drawer->draw(drawer, map, face);
  PW_FACE_STEP(listener, pw_step_map_face, geometry, face,
               PW_NAMED("light", map->light), PW_NAMED("side", map->side),
               PW_NAMED("size", map->size), pw_image_value("map", map->picture),
               PW_LIST("outline", drawn.outline, drawn.corner_count),
               PW_NAMED("covered", drawn.covered),
               PW_NAMED("nearest", drawn.nearest));
}

// The light's ray through a point, long enough to go one unit deeper.
static PwVec3 ray_through(const PwShadowMap *map, PwVec3 seen) {
  bool perspective = map->clip_from_light.m[3][3] == 0;
  return perspective ? pw_scale(seen, -1 / seen.z) : (PwVec3){0, 0, -1};
}

float pw_shadow_map_test(const PwShadowMap *map, PwShadowMapSettings settings,
                         PwVec3 position, PwVec3 normal, PwListener *listener) {
  PwVec3 seen = pw_transform_point(&map->light_from_eye, position);
  PwVec4 clip = pw_transform(&map->clip_from_light, pw_point(seen));
  if (!(clip.w > 0 && fabsf(clip.x) <= clip.w && fabsf(clip.y) <= clip.w))
    return 1;
  float half = (float)map->size / 2;
  PwVec2 place = {half * (1 + clip.x / clip.w), half * (1 - clip.y / clip.w)};
  float depth = -seen.z;

  float texel = clip.w / (map->clip_from_light.m[0][0] * half); // its width
  PwVec3 n = pw_transform_direction(&map->light_from_eye, normal);
  PwVec3 ray = ray_through(map, seen);
  bool faces_light = pw_dot(n, ray) <= 0;
  float steepness =
      pw_min(settings.bias, 1) * texel / pw_min(pw_dot(n, ray), -0.005F);
  PwBias bias = {settings.bias * texel / 2,
                 {steepness * n.x, -steepness * n.y}};
  PW_STEP(listener, pw_step_map_lookup, PW_NAMED("light", map->light),
          PW_NAMED("side", map->side), PW_NAMED("size", map->size),
          pw_image_value("map", map->picture), PW_VAR(place), PW_VAR(depth),
          PW_VAR(faces_light), PW_VAR(texel),
          PW_NAMED("setting", settings.bias), PW_NAMED("bias", bias.constant),
          PW_NAMED("rise", bias.rise));
  if (!faces_light) // its own shadow, which the bias would only let light into
    return 0;
  return pw_percentage_closer(map, place, depth, bias, settings.filter,
                              listener);
}
