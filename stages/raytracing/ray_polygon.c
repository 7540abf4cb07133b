// The ray-polygon test, for flat faces of any outline. Find where the ray meets
// the plane. Drop the axis that the plane faces most, which leaves a question
// in two dimensions. Then go right from the point and count the edges on the
// way: each leads in or out, so an odd number means that the point is inside.
#include "raytracing/shape_steps.h"
#include "raytracing/shapes.h"

// An edge has its lower end but not its upper, so a corner counts just once.
bool pw_edge_is_to_the_right(PwVec2 point, PwVec2 from, PwVec2 to) {
  if ((from.y > point.y) == (to.y > point.y))
    return false;
  double share = ((double)point.y - from.y) / ((double)to.y - from.y);
  return from.x + share * ((double)to.x - from.x) > point.x;
}

bool pw_hit_polygon(const PwRay *ray, const PwRayPolygon *polygon, float *t,
                    PwListener *listener) {
  int count = polygon->corner_count;
  float gap = pw_dot(polygon->normal, pw_sub(polygon->corners[0], ray->origin));
  float speed = pw_dot(polygon->normal, ray->direction);
  *t = speed != 0 ? gap / speed : 0;
  bool reached = speed != 0 && *t >= ray->t_min && *t <= ray->t_max;
  PW_STEP(listener, pw_step_plane_test,
          PW_LIST("corners", polygon->corners, count), PW_VAR(gap),
          PW_VAR(speed), PW_NAMED("t", *t), PW_NAMED("t_min", ray->t_min),
          PW_NAMED("t_max", ray->t_max),
          PW_NAMED("position", pw_along(ray->origin, ray->direction, *t)),
          PW_VAR(reached));
  if (!reached)
    return false;

  PwVec3 position = pw_along(ray->origin, ray->direction, *t);
  PwVec2 point = pw_without_axis(position, polygon->axis);
  const PwVec2 *outline = polygon->outline;
  int crossings = 0;
  for (int from = count - 1, to = 0; to < count; from = to++)
    crossings += pw_edge_is_to_the_right(point, outline[from], outline[to]);
  bool hit = crossings % 2 == 1;
  PW_STEP(listener, pw_step_inside_test,
          PW_LIST("corners", polygon->corners, count),
          PW_LIST("outline", outline, count), PW_NAMED("axis", polygon->axis),
          PW_VAR(position), PW_VAR(point), PW_VAR(crossings), PW_VAR(hit));
  return hit;
}
