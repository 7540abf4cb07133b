// Collects the triangles, polygons and exact shapes that rays can hit.
#include "common/array.h"
#include "raytracing/shapes.h"

#include <assert.h>

// A sphere that is squashed flat has no inverse, and keeps its faces.
static void collect_spheres(PwTargets *targets) {
  const PwGeometry *geometry = targets->geometry;
  for (uint32_t i = 0; i < geometry->sphere_count; i++) {
    PwRaySphere *sphere = &targets->spheres[targets->sphere_count];
    sphere->sphere = geometry->spheres[i];
    targets->sphere_count +=
        pw_invert(sphere->sphere.eye_from_object, &sphere->object_from_eye);
  }
}

static void assign(PwTargets *targets, PwFaceRange faces, uint32_t target) {
  for (uint32_t face = faces.first; face < faces.end; face++)
    targets->by_face[face] = (PwTargetRange){target, target + 1};
}

// Fills in `by_face` for the targets that are not triangles.
static void assign_whole_faces(PwTargets *targets) {
  const PwGeometry *geometry = targets->geometry;
  uint32_t target = targets->triangle_count;
  for (uint32_t i = 0; i < targets->sphere_count; i++)
    assign(
        targets,
        pw_faces_of_primitive(geometry, targets->spheres[i].sphere.primitive),
        target++);
  for (uint32_t i = 0; i < targets->polygon_count; i++) {
    uint32_t face = targets->polygons[i].face;
    assign(targets, (PwFaceRange){face, face + 1}, target++);
  }
  for (uint32_t i = 0; i < targets->whole_count; i++, target++) {
    uint32_t whole = targets->wholes[i];
    for (uint32_t part = whole; part < targets->shapes[whole].end; part++)
      assign(targets, pw_faces_of_shape(geometry, &targets->shapes[part].exact),
             target);
  }
}

static bool collect_faces(PwTargets *targets, PwCuttingRoom room) {
  const PwGeometry *geometry = targets->geometry;
  size_t capacity = 0;
  for (uint32_t face = 0; face < geometry->face_count; face++) {
    if (targets->by_face[face].end > 0) // an exact shape takes its place
      continue;
    uint32_t first = targets->triangle_count;
    PwRayTriangle *triangles = targets->triangles + first;
    uint32_t count = pw_cut_face(geometry, face, room, triangles);
    if (count < 2 || !pw_suits_polygon_test(geometry, triangles)) {
      targets->triangle_count += count;
      targets->by_face[face] = (PwTargetRange){first, first + count};
    } else if (!PW_RESERVE(targets->polygons, capacity,
                           targets->polygon_count + 1) ||
               !pw_polygon_create(&targets->polygons[targets->polygon_count++],
                                  geometry, triangles)) {
      return false;
    }
  }
  return true;
}

static bool collect(PwTargets *targets, PwCuttingRoom room) {
  const PwGeometry *geometry = targets->geometry;
  collect_spheres(targets);
  if (!pw_shapes_create(targets, room))
    return false;
  assign_whole_faces(targets);
  size_t most = 0;
  for (uint32_t i = 0; i < geometry->face_count; i++)
    if (targets->by_face[i].end == 0)
      most += (size_t)pw_max_int(geometry->faces[i].corner_count - 2, 0);
  targets->triangles = PW_ARRAY(PwRayTriangle, most);
  if (!targets->triangles || !collect_faces(targets, room))
    return false;
  assign_whole_faces(targets); // again, now that their numbers are known
  return true;
}

bool pw_targets_create(PwTargets *targets, const PwGeometry *geometry,
                       PwTriangulate *triangulate) {
  *targets =
      (PwTargets){.geometry = geometry,
                  .spheres = PW_ARRAY(PwRaySphere, geometry->sphere_count),
                  .by_face = PW_ARRAY(PwTargetRange, geometry->face_count)};
  size_t corners = (size_t)pw_most_corners(geometry);
  PwCuttingRoom room = {triangulate, PW_ARRAY(PwVec2, corners),
                        PW_ARRAY(uint16_t, corners),
                        PW_ARRAY(PwCorners, corners)};
  bool ok = targets->spheres && targets->by_face && room.outline && room.ring &&
            room.triangles && collect(targets, room);
  if (!ok)
    pw_targets_destroy(targets);
  free(room.outline);
  free(room.ring);
  free(room.triangles);
  return ok;
}

void pw_targets_destroy(PwTargets *targets) {
  for (uint32_t i = 0; i < targets->polygon_count; i++)
    pw_polygon_destroy(&targets->polygons[i]);
  pw_shapes_destroy(targets);
  free(targets->triangles);
  free(targets->spheres);
  free(targets->polygons);
  free(targets->motion);
  free(targets->by_face);
  pw_index_destroy(&targets->index);
  *targets = (PwTargets){0};
}

PwTargetRange pw_targets_of_face(const PwTargets *targets, uint32_t face) {
  return targets->by_face[face];
}

static PwBox box_at_rest(const PwTargets *targets, uint32_t target) {
  PwTarget own = pw_target(targets, target);
  if (own.triangle) {
    const PwVec3 *p = own.triangle->positions;
    return pw_box_with(pw_box_with((PwBox){p[0], p[0]}, p[1]), p[2]);
  }
  if (own.sphere)
    return pw_ellipsoid_box(&own.sphere->sphere.eye_from_object);
  assert(own.polygon || own.shape);
  return own.polygon ? own.polygon->box : own.shape->box;
}

PwBox pw_target_box(const PwTargets *targets, uint32_t target) {
  PwBox box = box_at_rest(targets, target);
  if (!targets->motion)
    return box;
  PwVec3 shift = pw_target_shift(targets, target, 1);
  return pw_box_with(pw_box_with(box, pw_add(box.low, shift)),
                     pw_add(box.high, shift));
}

int32_t pw_target_primitive(const PwTargets *targets, uint32_t target) {
  const PwFace *faces = targets->geometry->faces;
  PwTarget own = pw_target(targets, target);
  if (own.triangle)
    return faces[own.triangle->face].primitive;
  if (own.sphere)
    return own.sphere->sphere.primitive;
  assert(own.polygon || own.shape);
  return own.polygon ? faces[own.polygon->face].primitive
                     : own.shape->exact.primitive;
}
