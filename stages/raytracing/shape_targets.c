// Makes exact shapes and combinations of them ready for rays.
#include "common/array.h"
#include "raytracing/shapes.h"

// The box around an object that reaches so far from its own origin, and a
// little more for rounding.
static PwBox box_of_reach(const PwMat4 *eye_from_object, PwVec3 reach) {
  PwVec3 centre = pw_column(eye_from_object, 3);
  reach =
      pw_add(reach, pw_grey(1e-5F * (pw_length(reach) + pw_length(centre))));
  return (PwBox){pw_sub(centre, reach), pw_add(centre, reach)};
}

// An ellipsoid reaches along each axis as far as that row of its matrix is
// long.
PwBox pw_ellipsoid_box(const PwMat4 *eye_from_object) {
  PwMat4 rows = pw_transpose(*eye_from_object);
  return box_of_reach(eye_from_object,
                      (PwVec3){pw_length(pw_column(&rows, 0)),
                               pw_length(pw_column(&rows, 1)),
                               pw_length(pw_column(&rows, 2))});
}

// A level disc or square of the object's own space.
static PwBox slice_box(const PwMat4 *eye_from_object, float y, float radius,
                       bool round) {
  float reach[3];
  PwMat4 slice = *eye_from_object;
  for (int i = 0; i < 3; i++) {
    float *row = slice.m[i];
    reach[i] = radius *
               (round ? hypotf(row[0], row[2]) : fabsf(row[0]) + fabsf(row[2]));
    row[3] += y * row[1];
  }
  return box_of_reach(&slice, (PwVec3){reach[0], reach[1], reach[2]});
}

static PwBox instance_box(const PwExactShape *exact) {
  const PwMat4 *matrix = &exact->eye_from_object;
  PwFormType type = exact->form.type;
  if (type == PW_FORM_SPHERE)
    return pw_ellipsoid_box(matrix);
  bool round = type == PW_FORM_CYLINDER || type == PW_FORM_CONE;
  float top = type == PW_FORM_CONE ? exact->form.top : 1;
  PwBox box = pw_box_union(slice_box(matrix, -1, 1, round),
                           slice_box(matrix, 1, top, round));
  PwVec3 slack = pw_grey(pw_margin_within(box));
  return (PwBox){pw_sub(box.low, slack), pw_add(box.high, slack)};
}

// If there is none, the result is flat, which keeps it a box.
static PwBox overlap_of(PwBox a, PwBox b) {
  PwVec3 low = {fmaxf(a.low.x, b.low.x), fmaxf(a.low.y, b.low.y),
                fmaxf(a.low.z, b.low.z)};
  PwVec3 high = {fminf(a.high.x, b.high.x), fminf(a.high.y, b.high.y),
                 fminf(a.high.z, b.high.z)};
  return pw_box_with((PwBox){high, high}, low);
}

static void gather_parts(PwRayShape *shapes, uint32_t node, uint32_t count) {
  PwRayShape *whole = &shapes[node];
  const PwForm *form = &whole->exact.form;
  while (whole->end < count &&
         shapes[whole->end].exact.form.depth > form->depth) {
    const PwRayShape *part = &shapes[whole->end];
    if (whole->end == node + 1)
      whole->box = part->box;
    else if (form->type == PW_FORM_UNION)
      whole->box = pw_box_union(whole->box, part->box);
    else if (form->type == PW_FORM_INTERSECTION)
      whole->box = overlap_of(whole->box, part->box);
    whole->margin = fmaxf(whole->margin, part->margin);
    whole->end = part->end;
  }
}

PwFaceRange pw_faces_of_shape(const PwGeometry *geometry,
                              const PwExactShape *shape) {
  if (shape->primitive_count == 0)
    return (PwFaceRange){0, 0};
  int32_t last = shape->primitive + (shape->primitive_count - 1);
  return (PwFaceRange){pw_faces_of_primitive(geometry, shape->primitive).first,
                       pw_faces_of_primitive(geometry, last).end};
}

// The volume that the triangles enclose is negative if they run clockwise.
static void measure_mesh(PwRayShape *shape) {
  const PwTargets *mesh = shape->mesh;
  double volume = 0;
  for (uint32_t i = 0; i < mesh->triangle_count; i++) {
    const PwVec3 *p = mesh->triangles[i].positions;
    volume += pw_dot(pw_sub(p[0], mesh->triangles[0].positions[0]),
                     pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0])));
    PwBox box = pw_target_box(mesh, i);
    shape->box = i == 0 ? box : pw_box_union(shape->box, box);
  }
  shape->clockwise = volume < 0;
}

static bool create_mesh(PwRayShape *shape, const PwGeometry *geometry,
                        PwCuttingRoom room) {
  PwFaceRange faces = pw_faces_of_shape(geometry, &shape->exact);
  size_t most = 0;
  for (uint32_t face = faces.first; face < faces.end; face++)
    most += (size_t)pw_max_int(geometry->faces[face].corner_count - 2, 0);
  PwTargets *mesh = shape->mesh = PW_ARRAY(PwTargets, 1);
  if (!mesh)
    return false;
  *mesh = (PwTargets){.geometry = geometry,
                      .triangles = PW_ARRAY(PwRayTriangle, most)};
  if (!mesh->triangles)
    return false;
  for (uint32_t face = faces.first; face < faces.end; face++)
    mesh->triangle_count += pw_cut_face(geometry, face, room,
                                        mesh->triangles + mesh->triangle_count);
  measure_mesh(shape);
  return pw_bvh_build(mesh, NULL);
}

bool pw_shapes_create(PwTargets *targets, PwCuttingRoom room) {
  const PwGeometry *geometry = targets->geometry;
  uint32_t count = geometry->shape_count;
  PwRayShape *shapes = targets->shapes = PW_ARRAY(PwRayShape, count);
  targets->wholes = PW_ARRAY(uint32_t, count);
  if (!shapes || !targets->wholes)
    return false;
  targets->shape_count = count;
  // Backwards, so that parts are ready before what they are part of.
  for (uint32_t i = count; i-- > 0;) {
    PwRayShape *shape = &shapes[i];
    const PwExactShape *exact = &geometry->shapes[i];
    PwVec3 centre = pw_column(&exact->eye_from_object, 3);
    *shape =
        (PwRayShape){.exact = *exact, .end = i + 1, .box = {centre, centre}};
    if (pw_is_combination(exact->form.type)) {
      gather_parts(shapes, i, count);
    } else if (exact->form.type != PW_FORM_MESH) {
      shape->flattened =
          !pw_invert(exact->eye_from_object, &shape->object_from_eye);
      shape->box = instance_box(exact);
    } else if (!create_mesh(shape, geometry, room)) {
      return false;
    }
    shape->margin = fmaxf(shape->margin, pw_margin_within(shape->box));
  }
  for (uint32_t i = 0; i < count; i = shapes[i].end)
    if (!shapes[i].flattened)
      targets->wholes[targets->whole_count++] = i;
  return true;
}

void pw_shapes_destroy(PwTargets *targets) {
  for (uint32_t i = 0; i < targets->shape_count; i++) {
    if (targets->shapes[i].mesh)
      pw_targets_destroy(targets->shapes[i].mesh);
    free(targets->shapes[i].mesh);
  }
  free(targets->shapes);
  free(targets->wholes);
}
