// From "this target, at this distance" to everything about the surface there.
#include "raytracing/shapes.h"

// Where a neighbouring pixel's ray meets the plane of the hit, from the hit.
static PwVec3 offset_in_plane(const PwHit *hit, const PwRay *ray) {
  PwVec3 to_hit = pw_sub(hit->point.position, ray->origin);
  float t = pw_dot(to_hit, hit->plane_normal) /
            pw_dot(ray->direction, hit->plane_normal);
  return isfinite(t) ? pw_sub(pw_scale(ray->direction, t), to_hit) : pw_grey(0);
}

static void measure_pixel(PwHit *hit, const PwRay neighbours[2]) {
  hit->offsets[0] = offset_in_plane(hit, &neighbours[0]);
  hit->offsets[1] = offset_in_plane(hit, &neighbours[1]);
}

PwVec3 pw_weight_change(const PwVec3 *corners, PwVec3 step) {
  PwVec3 ab = pw_sub(corners[1], corners[0]);
  PwVec3 ac = pw_sub(corners[2], corners[0]);
  float area = pw_length(pw_cross(ab, ac));
  if (area == 0)
    return pw_grey(0);
  PwVec3 normal = pw_normalize(pw_cross(ab, ac));
  float b = pw_dot(pw_cross(step, ac), normal) / area;
  float c = pw_dot(pw_cross(ab, step), normal) / area;
  return (PwVec3){-b - c, b, c};
}

static PwVec3 weights_at(const PwRayTriangle *triangle, PwVec3 position) {
  const PwVec3 *p = triangle->positions;
  return pw_add((PwVec3){1, 0, 0}, pw_weight_change(p, pw_sub(position, p[0])));
}

static PwHit triangle_hit(const PwGeometry *geometry,
                          const PwRayTriangle *triangle, PwVec3 w,
                          const PwRay *neighbours) {
  const PwFace *face = &geometry->faces[triangle->face];
  const PwVec3 *p = triangle->positions;
  PwVertex v[3];
  pw_face_triangle(geometry, face, triangle->corners, v);

  PwVec3 plane = pw_normalize(pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0])));
  PwVec3 normal =
      pw_blend(v[0].normal_eye, v[1].normal_eye, v[2].normal_eye, w);
  PwHit hit = {
      .primitive = face->primitive,
      .material = face->material,
      .point = {.position = pw_blend(p[0], p[1], p[2], w),
                .normal = pw_is_zero(normal) ? plane : pw_normalize(normal)},
      .plane_normal = plane,
      .margin = PW_RAY_MARGIN *
                fmaxf(pw_length(p[0]), fmaxf(pw_length(p[1]), pw_length(p[2]))),
      .footprint = {.uv = pw_blend2(v[0].uv, v[1].uv, v[2].uv, w)},
      .vertex_color = pw_blend(v[0].color, v[1].color, v[2].color, w),
      .triangle = triangle,
      .weights = w,
  };
  if (neighbours) {
    measure_pixel(&hit, neighbours);
    hit.footprint.per_x = pw_blend2(v[0].uv, v[1].uv, v[2].uv,
                                    pw_weight_change(p, hit.offsets[0]));
    hit.footprint.per_y = pw_blend2(v[0].uv, v[1].uv, v[2].uv,
                                    pw_weight_change(p, hit.offsets[1]));
  }
  return hit;
}

// The triangle that a point is deepest within. One with no area is never that.
static const PwRayTriangle *triangle_under(const PwRayPolygon *polygon,
                                           PwVec3 position) {
  const PwRayTriangle *best = polygon->triangles;
  float deepest = -INFINITY;
  for (int i = 0; i < polygon->corner_count - 2 && deepest < 0; i++) {
    const PwVec3 *p = polygon->triangles[i].positions;
    PwVec3 a = pw_sub(p[0], position);
    PwVec3 b = pw_sub(p[1], position);
    PwVec3 c = pw_sub(p[2], position);
    PwVec3 w = {pw_dot(pw_cross(b, c), polygon->normal),
                pw_dot(pw_cross(c, a), polygon->normal),
                pw_dot(pw_cross(a, b), polygon->normal)};
    float area = w.x + w.y + w.z;
    float depth = area > 0 ? pw_min(w.x, pw_min(w.y, w.z)) / area : -INFINITY;
    if (depth > deepest) {
      best = &polygon->triangles[i];
      deepest = depth;
    }
  }
  return best;
}

// Normals, colours and uvs come from the triangles that the rasterizer draws.
static PwHit polygon_hit(const PwGeometry *geometry,
                         const PwRayPolygon *polygon, PwVec3 position,
                         const PwRay *neighbours) {
  const PwRayTriangle *triangle = triangle_under(polygon, position);
  PwHit hit = triangle_hit(geometry, triangle, weights_at(triangle, position),
                           neighbours);
  float height = pw_dot(pw_sub(position, polygon->corners[0]), polygon->normal);
  hit.point.position = pw_along(position, polygon->normal, -height);
  hit.plane_normal = polygon->normal;
  hit.margin = pw_margin_within(polygon->box);
  return hit;
}

// Normals go back to eye space by the inverse transpose.
PwVec3 pw_instance_normal(const PwInstancePoint *at, PwVec3 point) {
  PwMat4 normal_matrix = pw_transpose(*at->object_from_eye);
  return pw_normalize(pw_transform_direction(
      &normal_matrix, pw_form_normal(at->form, at->side, point)));
}

PwVec2 pw_instance_uv_change(const PwInstancePoint *at, PwVec2 uv,
                             PwVec3 point) {
  PwVec2 there = pw_form_uv(at->form, at->side, point);
  float du = there.x - uv.x;
  return (PwVec2){at->side == PW_CURVED_SIDE ? du - roundf(du) : du, // the seam
                  there.y - uv.y};
}

static PwHit instance_hit(PwInstancePoint at, PwVec3 position,
                          const PwRay *neighbours) {
  PwVec3 normal = pw_instance_normal(&at, at.point);
  normal = at.form->inside_out ? pw_negate(normal) : normal;
  PwHit hit = {
      .point = {.position = position, .normal = normal},
      .plane_normal = normal,
      .footprint = {.uv = pw_form_uv(at.form, at.side, at.point)},
      .vertex_color = pw_grey(1),
      .instance = at,
  };
  if (neighbours) {
    measure_pixel(&hit, neighbours);
    for (int i = 0; i < 2; i++)
      *(i == 0 ? &hit.footprint.per_x : &hit.footprint.per_y) =
          pw_instance_uv_change(
              &at, hit.footprint.uv,
              pw_transform_point(at.object_from_eye,
                                 pw_add(position, hit.offsets[i])));
  }
  return hit;
}

static PwHit sphere_hit(const PwRaySphere *sphere, PwVec3 position,
                        const PwRay *neighbours) {
  static const PwForm form = {.type = PW_FORM_SPHERE};
  const PwMat4 *eye_from_object = &sphere->sphere.eye_from_object;
  // Normalising puts a point that rounding moved back on the surface.
  PwVec3 point =
      pw_normalize(pw_transform_point(&sphere->object_from_eye, position));
  PwHit hit = instance_hit(
      (PwInstancePoint){&form, &sphere->object_from_eye, PW_CURVED_SIDE, point},
      pw_transform_point(eye_from_object, point), neighbours);
  hit.primitive = sphere->sphere.primitive;
  hit.material = sphere->sphere.material;
  hit.margin = pw_margin_within(pw_ellipsoid_box(eye_from_object));
  return hit;
}

static PwHit shape_hit(const PwSearch *search, PwVec3 position,
                       const PwRay *neighbours) {
  const PwRayShape *part = &search->targets->shapes[search->at.part];
  if (part->mesh) {
    const PwRayTriangle *triangle = &part->mesh->triangles[search->at.side];
    return triangle_hit(search->targets->geometry, triangle,
                        weights_at(triangle, position), neighbours);
  }
  PwHit hit = instance_hit(
      (PwInstancePoint){&part->exact.form, &part->object_from_eye,
                        search->at.side,
                        pw_transform_point(&part->object_from_eye, position)},
      position, neighbours);
  hit.primitive = part->exact.primitive;
  hit.material = part->exact.material;
  // The point was found along the ray, so it has the origin's rounding too.
  hit.margin =
      fmaxf(part->margin, PW_RAY_MARGIN * pw_length(search->ray.origin));
  return hit;
}

PwHit pw_describe_hit(const PwSearch *search, const PwRay neighbours[2]) {
  const PwGeometry *geometry = search->targets->geometry;
  const PwRay *ray = &search->ray;
  PwTarget own = pw_target(search->targets, search->target);
  PwVec3 position = pw_along(ray->origin, ray->direction, ray->t_max);
  PwHit hit;
  if (own.triangle)
    hit = triangle_hit(geometry, own.triangle, search->weights, neighbours);
  else if (own.sphere)
    hit = sphere_hit(own.sphere, position, neighbours);
  else if (own.polygon)
    hit = polygon_hit(geometry, own.polygon, position, neighbours);
  else
    hit = shape_hit(search, position, neighbours);

  hit.target = search->target;
  hit.point.to_eye = pw_negate(ray->direction);
  hit.from_behind = pw_dot(hit.plane_normal, hit.point.to_eye) < 0;
  if (hit.from_behind) {
    hit.plane_normal = pw_negate(hit.plane_normal);
    hit.point.normal = pw_negate(hit.point.normal);
  }
  // The inside of a part that was cut away is the outside of what is left.
  if (own.shape && pw_is_combination(own.shape->exact.form.type))
    hit.from_behind = search->leaving;
  return hit;
}

PwRay pw_ray_from_hit(const PwHit *hit, PwVec3 direction) {
  float side = pw_dot(direction, hit->plane_normal) < 0 ? -1 : 1;
  PwVec3 origin =
      pw_along(hit->point.position, hit->plane_normal, side * hit->margin);
  return (PwRay){origin, direction, 0, INFINITY};
}
