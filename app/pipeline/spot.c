#include "pipeline/spot.h"

Spot spot_of_sample(const Frame *frame, const PwSample *sample) {
  const PwFace *face = &frame->clipped.faces[sample->face];
  Spot spot = {
      .primitive = face->primitive, .weights = sample->weights, .from_behind = face->back_facing};
  pw_face_triangle(&frame->clipped, face, sample->corners, spot.corners);
  spot.rates = pw_weight_rates(spot.corners, spot.weights, frame_sample_grid(frame));
  spot.to_eye = pw_direction_to_eye(&frame->rig, spot_position(&spot).centre);
  return spot;
}

// A triangle that touches the surface at its first corner, with nothing changing across it.
static void touch_plane(const PwHit *hit, PwVertex corners[3]) {
  PwVec3 first = pw_perpendicular(hit->plane_normal);
  const PwVec3 steps[3] = {pw_grey(0), first, pw_cross(hit->plane_normal, first)};
  for (int i = 0; i < 3; i++)
    corners[i] =
        (PwVertex){.position_eye = pw_along(hit->point.position, steps[i], 1e4F * hit->margin),
                   .normal_eye = pw_scale(hit->point.normal, hit->from_behind ? -1 : 1),
                   .uv = hit->footprint.uv};
}

// Makes that triangle's normals and uvs change at the rates that an exact shape's do. They are
// measured over a short step to either side.
static void follow_shape(const PwHit *hit, PwVertex corners[3]) {
  const float reach = 2e-3F;
  const PwInstancePoint *at = &hit->instance;
  float side = pw_dot(pw_instance_normal(at, at->point), corners[0].normal_eye) < 0 ? -1 : 1;
  for (int i = 1; i < 3; i++) {
    PwVec3 step = pw_transform_direction(at->object_from_eye,
                                         pw_sub(corners[i].position_eye, corners[0].position_eye));
    PwVec3 before = pw_along(at->point, pw_normalize(step), -reach);
    PwVec3 after = pw_along(at->point, pw_normalize(step), reach);
    float times = pw_length(step) / (2 * reach);
    PwVec2 change = pw_instance_uv_change(at, pw_form_uv(at->form, at->side, before), after);
    PwVec3 turn = pw_sub(pw_instance_normal(at, after), pw_instance_normal(at, before));
    corners[i].uv =
        (PwVec2){corners[0].uv.x + times * change.x, corners[0].uv.y + times * change.y};
    corners[i].normal_eye = pw_along(corners[0].normal_eye, turn, side * times);
  }
}

// A mesh that CSG cuts away has its front on the inside.
static void take_triangle(const Frame *frame, const PwHit *hit, PwVertex v[3]) {
  const PwGeometry *geometry = frame->targets.geometry;
  pw_face_triangle(geometry, &geometry->faces[hit->triangle->face], hit->triangle->corners, v);
  PwVec3 normal = pw_blend(v[0].normal_eye, v[1].normal_eye, v[2].normal_eye, hit->weights);
  if ((pw_dot(normal, hit->point.normal) < 0) != hit->from_behind)
    for (int i = 0; i < 3; i++)
      v[i].normal_eye = pw_negate(v[i].normal_eye);
}

Spot spot_of_hit(const Frame *frame, const PwHit *hit) {
  Spot spot = {.primitive = hit->primitive,
               .weights = hit->triangle ? hit->weights : (PwVec3){1, 0, 0},
               .to_eye = hit->point.to_eye,
               .from_behind = hit->from_behind,
               .hit = hit};
  if (hit->triangle) {
    take_triangle(frame, hit, spot.corners);
  } else {
    touch_plane(hit, spot.corners);
    follow_shape(hit, spot.corners);
  }
  PwVec3 positions[3];
  for (int i = 0; i < 3; i++) {
    positions[i] = spot.corners[i].position_eye;
    spot.corners[i].position_clip = pw_project_vertex(&frame->clip_from_eye, positions[i], NULL);
  }
  spot.rates = (PwWeightRates){pw_weight_change(positions, hit->offsets[0]),
                               pw_weight_change(positions, hit->offsets[1])};
  return spot;
}

// Changes are measured along the edges, which keeps small faces accurate.
static PwPatch blend_patch(const Spot *spot, PwVec3 a, PwVec3 b, PwVec3 c) {
  return (PwPatch){pw_blend(a, b, c, spot->weights),
                   pw_blend(pw_grey(0), pw_sub(b, a), pw_sub(c, a), spot->rates.per_x),
                   pw_blend(pw_grey(0), pw_sub(b, a), pw_sub(c, a), spot->rates.per_y)};
}

PwPatch spot_position(const Spot *spot) {
  const PwVertex *v = spot->corners;
  return blend_patch(spot, v[0].position_eye, v[1].position_eye, v[2].position_eye);
}

PwPatch spot_normal(const Spot *spot) {
  const PwVertex *v = spot->corners;
  PwPatch normal = blend_patch(spot, v[0].normal_eye, v[1].normal_eye, v[2].normal_eye);
  if (pw_is_zero(normal.centre))
    normal.centre = pw_cross(pw_sub(v[1].position_eye, v[0].position_eye),
                             pw_sub(v[2].position_eye, v[0].position_eye));
  normal.centre = pw_normalize(normal.centre);
  return normal;
}
