// The scene as convex polygons in nested boxes, and finding those inside a window.
#include "pipeline/virtual/tree.h"
#include "shading/shadows.h"

static bool is_flat_and_convex(const PwGeometry *geometry, const PwFace *face, PwVec3 normal) {
  int count = face->corner_count;
  for (int i = 0; i < count && count > 3; i++) {
    PwVec3 a = pw_face_position_eye(geometry, face, i);
    PwVec3 b = pw_face_position_eye(geometry, face, (i + 1) % count);
    PwVec3 c = pw_face_position_eye(geometry, face, (i + 2) % count);
    if (pw_dot(pw_cross(pw_sub(b, a), pw_sub(c, b)), normal) <= 0 ||
        fabsf(pw_dot(pw_sub(b, a), normal)) > 2e-6F * (pw_length(a) + pw_length(b)))
      return false;
  }
  return count <= MOST_FACET_CORNERS;
}

static void add_facet(Facets *facets, Facet facet, PwVec3 point, PwVec3 normal) {
  facet.plane = (PwVec4){normal.x, normal.y, normal.z, -pw_dot(normal, point)};
  if (!pw_is_zero(normal))
    LIST_ADD(facets->facets, facet);
}

// A polygon is split as the ray tracer splits it, flattened along the axis that it faces most.
static void add_face(Facets *facets, const PwGeometry *geometry, Facet facet,
                     const PwRasterizer *room) {
  const PwFace *face = &geometry->faces[facet.face];
  PwVec3 normal = pw_normalize(pw_face_area_normal(geometry, face));
  if (is_flat_and_convex(geometry, face, normal)) {
    add_facet(facets, facet, pw_face_position_eye(geometry, face, 0), normal);
    return;
  }
  int axis = pw_longest_axis(normal);
  for (int i = 0; i < face->corner_count; i++) {
    PwVec3 p = pw_face_position_eye(geometry, face, i);
    room->outline[i] = (PwVec2){pw_component(p, (axis + 1) % 3), pw_component(p, (axis + 2) % 3)};
  }
  pw_clip_ears(room->outline, face->corner_count, room->ring, room->triangles, NULL);
  for (int i = 0; i < face->corner_count - 2; i++) {
    PwVertex v[3];
    pw_face_triangle(geometry, face, facet.corners = room->triangles[i], v);
    add_facet(facets, facet, v[0].position_eye,
              pw_normalize(pw_cross(pw_sub(v[1].position_eye, v[0].position_eye),
                                    pw_sub(v[2].position_eye, v[0].position_eye))));
  }
}

int facet_vertices(const Frame *frame, const Facet *facet, PwVertex *vertices) {
  const PwFace *face = &frame->eye.faces[facet->face];
  if (facet->corners.a != facet->corners.b) {
    pw_face_triangle(&frame->eye, face, facet->corners, vertices);
    return 3;
  }
  for (int i = 0; i < face->corner_count; i++)
    vertices[i] = pw_face_vertex(&frame->eye, face, i);
  return face->corner_count;
}

// Halves the range, but between two objects if it has several.
static PwBox add_boxes(Facets *facets, const Frame *frame, uint32_t first, uint32_t end,
                       bool within_object) {
  enum { LARGEST_LEAF = 4 };
  const Facet *all = facets->facets.items;
  bool one_object = all[first].node == all[end - 1].node;
  size_t index = facets->boxes.count;
  LIST_ADD(facets->boxes,
           (FacetBox){.first = first, .end = end, .whole_object = one_object && !within_object});
  PwBox box = pw_box_empty();
  if (one_object && end - first <= LARGEST_LEAF) {
    PwVertex vertices[MOST_FACET_CORNERS];
    for (uint32_t facet = first; facet < end; facet++)
      for (int i = facet_vertices(frame, &all[facet], vertices); i-- > 0;)
        box = pw_box_with(box, vertices[i].position_eye);
  } else {
    uint32_t middle = first + (end - first) / 2;
    int direction = all[middle].node == all[first].node ? 1 : -1;
    while (!one_object && all[middle].node == all[middle - 1].node)
      middle += (uint32_t)direction;
    box = add_boxes(facets, frame, first, middle, one_object);
    box = pw_box_union(box, add_boxes(facets, frame, middle, end, one_object));
  }
  facets->boxes.items[index].box = box;
  facets->boxes.items[index].next = (uint32_t)facets->boxes.count;
  return box;
}

static Body body_of(const Frame *frame, int node, PwFaceRange faces) {
  const PwGeometry *geometry = &frame->eye;
  const PwPlacement *placement = &frame->layout.nodes[node];
  PwCaster caster;
  require_memory(pw_caster_create(&caster, geometry, faces, placement[0].first.vertices,
                                  placement[1].first.vertices));
  double volume = 0;
  for (uint32_t face = faces.first; face < faces.end; face++)
    volume += pw_dot(pw_face_area_normal(geometry, &geometry->faces[face]),
                     pw_sub(pw_face_position_eye(geometry, &geometry->faces[face], 0),
                            pw_box_centre(caster.box)));
  PwShape shape = frame->scene->nodes[node].shape;
  Body body = {caster.box, caster.closed * (volume < 0 ? -1 : 1),
               caster.closed && shape >= PW_SHAPE_CUBE && shape <= PW_SHAPE_CONE};
  pw_caster_destroy(&caster);
  return body;
}

void facets_create(Facets *facets, const Frame *frame) {
  const PwGeometry *geometry = &frame->eye;
  int nodes = frame->scene->node_count;
  *facets = (Facets){.bodies = NEW_ARRAY(Body, (size_t)nodes + 1)};
  PwRasterizer room;
  require_memory(pw_rasterizer_create(&room, &pw_rasterization_kit, frame->scene->size,
                                      pw_most_corners(geometry)));
  // Faces from a dump belong to no node that is known, so they make up one open object.
  for (int node = frame->eye_from_dump ? nodes : 0;
       node < nodes + frame->eye_from_dump && !frame->crew->cancelled; node++) {
    PwFaceRange faces = {0, geometry->face_count};
    if (node < nodes)
      faces = (PwFaceRange){frame->layout.nodes[node].first.faces,
                            frame->layout.nodes[node + 1].first.faces};
    if (node < nodes && faces.first < faces.end)
      facets->bodies[node] = body_of(frame, node, faces);
    for (uint32_t face = faces.first; face < faces.end; face++)
      if (geometry->faces[face].corner_count >= 3)
        add_face(facets, geometry, (Facet){.face = face, .node = node}, &room);
  }
  pw_rasterizer_destroy(&room);
  if (facets->facets.count > 0)
    add_boxes(facets, frame, 0, (uint32_t)facets->facets.count, false);
}

void facets_destroy(Facets *facets) {
  free(facets->facets.items);
  free(facets->boxes.items);
  free(facets->bodies);
}

static void visit_box(const Frame *frame, const FacetBox *box, const PwWindow *window,
                      FacetVisitor *visitor, PwListener *listener) {
  for (uint32_t index = box->first; index < box->end; index++) {
    const Facet *facet = &frame->virtual_tree->facets.facets.items[index];
    if (!visitor->wants(visitor, facet))
      continue;
    PwVertex vertices[PW_MOST_WINDOW_CORNERS];
    int count = facet_vertices(frame, facet, vertices);
    pw_about_primitive(listener, frame->eye.faces[facet->face].primitive);
    count = window ? pw_clip_to_window(window, vertices, count, listener) : count;
    if (count > 0)
      visitor->visit(visitor, index, vertices, count, listener);
  }
}

void facets_in_window(const Frame *frame, const PwWindow *window, FacetVisitor *visitor,
                      PwListener *listener) {
  const Facets *facets = &frame->virtual_tree->facets;
  for (uint32_t index = 0; index < facets->boxes.count;) {
    const FacetBox *box = &facets->boxes.items[index];
    int node = facets->facets.items[box->first].node;
    PwBoxPlace place = pw_box_in_window(
        window, box->box,
        node < frame->scene->node_count ? frame->scene->nodes[node].name : "the dump",
        box->whole_object ? listener : NULL);
    // A group of objects is always opened, so that each one's verdict is a step.
    bool group = node != facets->facets.items[box->end - 1].node;
    bool opened = box->next > index + 1 &&
                  (place == PW_BOX_STRADDLES || (group && (listener || place == PW_BOX_INSIDE)));
    if (!opened && place != PW_BOX_OUTSIDE)
      visit_box(frame, box, place == PW_BOX_INSIDE ? NULL : window, visitor, listener);
    index = opened ? index + 1 : box->next;
  }
}
