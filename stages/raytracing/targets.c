// Collects the triangles and spheres that rays can hit.
#include "common/array.h"
#include "raytracing/raytracing.h"

// Room to triangulate any one face.
typedef struct {
  PwTriangulate *triangulate;
  PwVec2 *outline;
  uint16_t *ring;
  PwCorners *triangles;
} Scratch;

// The polygon is flattened by dropping the axis that it faces most.
static void add_polygon(PwTargets *targets, uint32_t index, Scratch scratch) {
  const PwGeometry *geometry = targets->geometry;
  const PwFace *face = &geometry->faces[index];
  int axis = pw_longest_axis(pw_face_area_normal(geometry, face));
  for (int i = 0; i < face->corner_count; i++) {
    PwVec3 p = pw_face_position_eye(geometry, face, i);
    scratch.outline[i] = (PwVec2){pw_component(p, (axis + 1) % 3),
                                  pw_component(p, (axis + 2) % 3)};
  }
  scratch.triangulate(scratch.outline, face->corner_count, scratch.ring,
                      scratch.triangles, NULL);
  for (int i = 0; i < face->corner_count - 2; i++) {
    PwCorners corners = scratch.triangles[i];
    targets->triangles[targets->triangle_count++] =
        (PwRayTriangle){{pw_face_position_eye(geometry, face, corners.a),
                         pw_face_position_eye(geometry, face, corners.b),
                         pw_face_position_eye(geometry, face, corners.c)},
                        index,
                        corners};
  }
}

static void collect(PwTargets *targets, Scratch scratch) {
  const PwGeometry *geometry = targets->geometry;
  // A sphere that is squashed flat has no inverse, and keeps its faces.
  for (uint32_t i = 0; i < geometry->sphere_count; i++) {
    PwRaySphere *sphere = &targets->spheres[targets->sphere_count];
    sphere->sphere = geometry->spheres[i];
    targets->sphere_count +=
        pw_invert(sphere->sphere.eye_from_object, &sphere->object_from_eye);
  }
  // Faces and spheres are both in the order of their primitives.
  const PwRaySphere *next = targets->spheres;
  const PwRaySphere *end = next + targets->sphere_count;
  for (uint32_t i = 0; i < geometry->face_count; i++) {
    const PwFace *face = &geometry->faces[i];
    while (next < end && next->sphere.primitive < face->primitive)
      next++;
    bool exact = next < end && next->sphere.primitive == face->primitive;
    uint32_t first = targets->triangle_count;
    if (!exact && face->corner_count >= 3)
      add_polygon(targets, i, scratch);
    targets->by_face[i] = (PwTargetRange){first, targets->triangle_count};
  }
  for (uint32_t i = 0; i < targets->sphere_count; i++) {
    uint32_t target = targets->triangle_count + i;
    PwFaceRange faces =
        pw_faces_of_primitive(geometry, targets->spheres[i].sphere.primitive);
    for (uint32_t face = faces.first; face < faces.end; face++)
      targets->by_face[face] = (PwTargetRange){target, target + 1};
  }
}

bool pw_targets_create(PwTargets *targets, const PwGeometry *geometry,
                       PwTriangulate *triangulate) {
  size_t most_triangles = 0;
  for (uint32_t i = 0; i < geometry->face_count; i++)
    most_triangles +=
        (size_t)pw_max_int(geometry->faces[i].corner_count - 2, 0);
  *targets =
      (PwTargets){.geometry = geometry,
                  .triangles = PW_ARRAY(PwRayTriangle, most_triangles),
                  .spheres = PW_ARRAY(PwRaySphere, geometry->sphere_count),
                  .by_face = PW_ARRAY(PwTargetRange, geometry->face_count)};
  size_t room = (size_t)pw_most_corners(geometry);
  Scratch scratch = {triangulate, PW_ARRAY(PwVec2, room),
                     PW_ARRAY(uint16_t, room), PW_ARRAY(PwCorners, room)};
  bool ok = targets->triangles && targets->spheres && targets->by_face &&
            scratch.outline && scratch.ring && scratch.triangles;
  if (ok)
    collect(targets, scratch);
  else
    pw_targets_destroy(targets);
  free(scratch.outline);
  free(scratch.ring);
  free(scratch.triangles);
  return ok;
}

void pw_targets_destroy(PwTargets *targets) {
  free(targets->triangles);
  free(targets->spheres);
  free(targets->motion);
  free(targets->by_face);
  pw_index_destroy(&targets->index);
  *targets = (PwTargets){0};
}

PwTargetRange pw_targets_of_face(const PwTargets *targets, uint32_t face) {
  return targets->by_face[face];
}

static PwBox box_at_rest(const PwTargets *targets, uint32_t target) {
  if (target < targets->triangle_count) {
    const PwVec3 *p = targets->triangles[target].positions;
    return pw_box_with(pw_box_with((PwBox){p[0], p[0]}, p[1]), p[2]);
  }
  // An ellipsoid reaches along each axis as far as that row of its matrix is
  // long.
  const PwMat4 *matrix = &targets->spheres[target - targets->triangle_count]
                              .sphere.eye_from_object;
  PwMat4 rows = pw_transpose(*matrix);
  PwVec3 reach = {pw_length(pw_column(&rows, 0)),
                  pw_length(pw_column(&rows, 1)),
                  pw_length(pw_column(&rows, 2))};
  PwVec3 centre = pw_column(matrix, 3);
  reach =
      pw_add(reach, pw_grey(1e-5F * (pw_length(reach) + pw_length(centre))));
  return (PwBox){pw_sub(centre, reach), pw_add(centre, reach)};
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
  if (target < targets->triangle_count)
    return targets->geometry->faces[targets->triangles[target].face].primitive;
  return targets->spheres[target - targets->triangle_count].sphere.primitive;
}
