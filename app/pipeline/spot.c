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

// Makes that triangle's normals and uvs change at the rates that the sphere's do.
static void follow_sphere(const PwRaySphere *sphere, PwVertex corners[3]) {
  const PwMat4 *object_from_eye = &sphere->object_from_eye;
  PwMat4 normal_matrix = pw_transpose(*object_from_eye);
  PwVec3 point = pw_transform_point(object_from_eye, corners[0].position_eye);
  float length = pw_length(pw_transform_direction(&normal_matrix, point));
  for (int i = 1; i < 3; i++) {
    PwVec3 step = pw_transform_direction(object_from_eye,
                                         pw_sub(corners[i].position_eye, corners[0].position_eye));
    PwVec2 change = pw_spherical_mapping((PwPatch){point, step, step}, 1, NULL).per_x;
    corners[i].uv = (PwVec2){corners[0].uv.x + change.x, corners[0].uv.y + change.y};
    corners[i].normal_eye =
        pw_along(corners[0].normal_eye, pw_transform_direction(&normal_matrix, step), 1 / length);
  }
}

// How the corners' weights change over a step in their plane.
static PwVec3 weight_change(const PwVertex corners[3], PwVec3 step) {
  PwVec3 ab = pw_sub(corners[1].position_eye, corners[0].position_eye);
  PwVec3 ac = pw_sub(corners[2].position_eye, corners[0].position_eye);
  float area = pw_length(pw_cross(ab, ac));
  if (area == 0)
    return pw_grey(0);
  PwVec3 normal = pw_normalize(pw_cross(ab, ac));
  float b = pw_dot(pw_cross(step, ac), normal) / area;
  float c = pw_dot(pw_cross(ab, step), normal) / area;
  return (PwVec3){-b - c, b, c};
}

Spot spot_of_hit(const Frame *frame, const PwHit *hit) {
  Spot spot = {.primitive = hit->primitive,
               .weights = {1, 0, 0},
               .to_eye = hit->point.to_eye,
               .from_behind = hit->from_behind,
               .hit = hit};
  const PwTargets *targets = &frame->targets;
  if (hit->target < targets->triangle_count) {
    const PwRayTriangle *triangle = &targets->triangles[hit->target];
    pw_face_triangle(targets->geometry, &targets->geometry->faces[triangle->face],
                     triangle->corners, spot.corners);
    spot.weights = hit->weights;
  } else {
    touch_plane(hit, spot.corners);
    follow_sphere(&targets->spheres[hit->target - targets->triangle_count], spot.corners);
  }
  for (int i = 0; i < 3; i++)
    spot.corners[i].position_clip =
        pw_project_vertex(&frame->clip_from_eye, spot.corners[i].position_eye, NULL);
  spot.rates = (PwWeightRates){weight_change(spot.corners, hit->offsets[0]),
                               weight_change(spot.corners, hit->offsets[1])};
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
