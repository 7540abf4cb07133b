#include "pipeline/light_views.h"

// Of a perspective view's half-angle: beyond this its middle gets too few texels.
static const float WIDEST_TANGENT = 1.8F;

static PwVec3 camera_up(const Frame *frame) {
  return pw_transform_direction(&frame->layout.eye_from_world, frame->scene->camera.up);
}

static PwMat4 looking(PwVec3 from, PwVec3 forward, PwVec3 up) {
  return pw_multiply(pw_look_at(pw_grey(0), forward, up, NULL), pw_translation(pw_negate(from)));
}

// The box round the visible polygons in the light's view. Its z is depth, and under perspective
// its x and y are divided by that.
static PwBox extent_in_view(const PwGeometry *seen, const PwMat4 *view, bool perspective) {
  PwBox box = pw_box_empty();
  for (const PwFace *face = seen->faces; face < seen->faces + seen->face_count; face++)
    for (int i = 0; face->corner_count > 2 && i < face->corner_count; i++) {
      PwVec3 p = pw_transform_point(view, pw_face_position_eye(seen, face, i));
      float w = perspective ? -p.z : 1;
      box = pw_box_with(box, (PwVec3){p.x / w, p.y / w, -p.z});
    }
  return box;
}

// A square round the box, with room at its edges for the filter.
static PwMat4 projection_round(const Frame *frame, PwBox box, bool perspective) {
  PwShadowMapSettings settings = frame->options.shading.map;
  PwVec3 centre = pw_box_centre(box);
  PwVec3 size = pw_box_size(box);
  float far = pw_max(1.05F * box.high.z, 1e-20F);
  float least = 1e-5F * (perspective ? 1 : far);
  float half = pw_max(pw_max(size.x, size.y), least) / 2 *
               (1 + (float)(settings.filter + 1) / (float)settings.size);
  float near = perspective ? 1e-4F * far : 0;
  float scale = perspective ? near : 1;
  PwViewVolume volume = {scale * (centre.x - half),
                         scale * (centre.x + half),
                         scale * (centre.y - half),
                         scale * (centre.y + half),
                         near,
                         far};
  return perspective ? pw_frustum(volume, NULL) : pw_orthographic(volume, NULL);
}

static void add_view(const Frame *frame, LightViews *views, PwMat4 view, PwBox box,
                     bool perspective) {
  views->maps[views->count++] =
      (PwShadowMap){.side = "",
                    .size = frame->options.shading.map.size,
                    .light_from_eye = view,
                    .clip_from_light = projection_round(frame, box, perspective)};
}

// The camera stands behind every caster.
static void add_parallel_view(const Frame *frame, LightViews *views, PwVec3 direction) {
  PwBox all = box_of_polygons(&frame->eye);
  PwVec3 from =
      pw_along(pw_box_centre(all), pw_normalize(direction), -0.55F * pw_length(pw_box_size(all)));
  PwMat4 view = looking(from, direction, camera_up(frame));
  add_view(frame, views, view, extent_in_view(&frame->clipped, &view, false), false);
}

static void add_cube(const Frame *frame, LightViews *views, PwVec3 from, float reach) {
  static const char *const sides[CUBE_SIDES] = {"+x", "-x", "+y", "-y", "+z", "-z"};
  for (int i = 0; i < CUBE_SIDES; i++) {
    PwVec3 forward = pw_scale(pw_column(&frame->layout.eye_from_world, i / 2), i % 2 ? -1 : 1);
    // Each side must be square to the others, or there would be gaps between them.
    PwVec3 up = pw_column(&frame->layout.eye_from_world, i / 2 == 1 ? 2 : 1);
    add_view(frame, views, looking(from, forward, up), (PwBox){{-1, -1, 0}, {1, 1, reach}}, true);
    views->maps[i].side = sides[i];
  }
}

static void add_perspective_views(const Frame *frame, LightViews *views, const PwLight *light,
                                  PwBox seen) {
  PwVec3 forward = pw_sub(pw_box_centre(seen), light->position);
  float reach = pw_length(forward) + pw_length(pw_box_size(seen)) / 2;
  PwMat4 view = looking(light->position, pw_is_zero(forward) ? (PwVec3){0, 0, -1} : forward,
                        camera_up(frame));
  PwBox box = extent_in_view(&frame->clipped, &view, true);
  float half = box.low.z > 0 ? pw_max(pw_box_size(box).x, pw_box_size(box).y) / 2 : INFINITY;

  // Light that is blended from the corners spills out of a spot's cone.
  bool confined = pw_is_spot(light) && frame->options.shading.interpolation == PW_INTERPOLATE_PHONG;
  float cone = confined ? fabsf((float)tan(pw_radians(light->spot.degrees))) : INFINITY;
  if (pw_min(cone, half) > WIDEST_TANGENT)
    add_cube(frame, views, light->position, reach);
  else if (cone < half)
    add_view(frame, views, looking(light->position, light->direction, camera_up(frame)),
             (PwBox){{-cone, -cone, 0}, {cone, cone, reach}}, true);
  else
    add_view(frame, views, view, box, true);
}

LightViews light_views(const Frame *frame, int light) {
  const PwLight *source = &frame->rig.lights_eye[light];
  LightViews views = {.count = 0};
  PwBox seen = box_of_polygons(&frame->clipped);
  if (pw_box_is_empty(seen))
    return views;
  if (source->type == PW_LIGHT_DIRECTIONAL)
    add_parallel_view(frame, &views, source->direction);
  else
    add_perspective_views(frame, &views, source, seen);
  for (int i = 0; i < views.count; i++) {
    views.maps[i].light = light;
    pw_aim_shadow_map(&views.maps[i], NULL);
  }
  return views;
}

const PwShadowMap *light_view_of(const LightViews *views, PwVec3 position_eye) {
  const PwShadowMap *best = views->maps;
  for (const PwShadowMap *map = best + 1; map < views->maps + views->count; map++)
    if (pw_transform_point(&map->light_from_eye, position_eye).z <
        pw_transform_point(&best->light_from_eye, position_eye).z)
      best = map;
  return best;
}
