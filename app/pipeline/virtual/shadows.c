// Shadow polygons: for each facet that is in some image, and each light, whatever is in the
// pyramid between them, flattened onto the facet. They serve every image that it is in.
#include "shading/shadows.h"

#include "pipeline/virtual/tree.h"

static bool is_outside(PwVec4 light, PwBox box) {
  return light.w == 0 ||
         !pw_is_zero(pw_sub(pw_box_size(pw_box_with(box, pw_xyz(light))), pw_box_size(box)));
}

typedef struct {
  FacetVisitor visitor;
  const Frame *frame;
  const Facet *own;
  PwShadowPlane plane;
  Receiver *receiver; // NULL when it is only being stepped through
} Projector;

// From outside, a closed object's lit faces cast all of its shadow, and a convex one none on
// itself.
static bool may_cast(FacetVisitor *self, const Facet *facet) {
  const Projector *projector = (const Projector *)self;
  const Body *body = &projector->frame->virtual_tree->facets.bodies[facet->node];
  if (facet == projector->own)
    return false;
  if (body->outward == 0 || !is_outside(projector->plane.light, body->box))
    return true;
  return !(body->convex && facet->node == projector->own->node) &&
         facet_faces(facet, projector->plane.light) * (float)body->outward > 0;
}

static void flatten(FacetVisitor *self, uint32_t facet, PwVertex *vertices, int count,
                    PwListener *listener) {
  const Projector *projector = (const Projector *)self;
  const Frame *frame = projector->frame;
  Receiver *receiver = projector->receiver;
  PwVec3 caster[PW_MOST_WINDOW_CORNERS] = {0};
  PwVec4 shadow[PW_MOST_WINDOW_CORNERS];
  for (int i = 0; i < count; i++)
    caster[i] = vertices[i].position_eye;
  pw_flatten(&projector->plane, caster, count, shadow, listener);
  for (int i = 0; i < count; i++) // the pyramid's hair of slack can reach just past the light
    if (!(shadow[i].w > 0) || !pw_is_finite(pw_divide_by_w(shadow[i])))
      return;
  for (int i = 0; receiver && i < count; i++)
    LIST_ADD(receiver->points, pw_divide_by_w(shadow[i]));
  if (receiver)
    LIST_ADD(receiver->polygons,
             (PwShadowPolygon){
                 NULL, count,
                 frame->eye.faces[frame->virtual_tree->facets.facets.items[facet].face].primitive});
}

static void project_casters(const Frame *frame, uint32_t facet, int light, Receiver *receiver,
                            PwListener *listener) {
  const Facet *own = &frame->virtual_tree->facets.facets.items[facet];
  PwVertex vertices[MOST_FACET_CORNERS];
  PwVec3 outline[MOST_FACET_CORNERS];
  int count = facet_vertices(frame, own, vertices);
  for (int i = 0; i < count; i++)
    outline[i] = vertices[i].position_eye;
  PwVec4 place = pw_light_place(&frame->rig.lights_eye[light]);
  PwWindow window = pw_window(place, outline, count, own->plane, false, listener);
  Projector projector = {
      {may_cast, flatten},
      frame,
      own,
      pw_shadow_plane(vertices[0].position_eye, pw_xyz(own->plane), place, listener),
      receiver};
  facets_in_window(frame, &window, &projector.visitor, listener);
}

void replay_receiver(const Frame *frame, const Receiver *receiver, PwListener *listener) {
  project_casters(frame, receiver->facet, receiver->light, NULL, listener);
}

static int axis_of(const Frame *frame, const Receiver *receiver) {
  return pw_longest_axis(pw_xyz(frame->virtual_tree->facets.facets.items[receiver->facet].plane));
}

static PwPixel cell_of(const Receiver *receiver, int axis, PwVec3 point) {
  int cell[2];
  for (int i = 0; i < 2; i++) {
    int along = (axis + 1 + i) % 3;
    float fraction = pw_component(pw_sub(point, receiver->box.low), along) /
                     pw_component(pw_box_size(receiver->box), along);
    cell[i] = (int)pw_clamp(fraction * (float)receiver->cells, 0, (float)receiver->cells - 1);
  }
  return (PwPixel){cell[0], cell[1]};
}

// Counts each polygon into its cells. Once there is room it is stored too, from each cell's end.
static void visit_cells(Receiver *receiver, int axis) {
  for (uint32_t index = 0; index < receiver->polygons.count; index++) {
    PwShadowPolygon polygon = receiver->polygons.items[index];
    PwRect cells = {0};
    for (int i = 0; i < polygon.count; i++)
      cells = pw_rect_union(cells, pw_rect_of_pixel(cell_of(receiver, axis, polygon.points[i])));
    for (int y = cells.top; y < cells.bottom; y++)
      for (int x = cells.left; x < cells.right; x++)
        if (receiver->listed)
          receiver->listed[--receiver->first[y * receiver->cells + x]] = index;
        else
          receiver->first[y * receiver->cells + x]++;
  }
}

static void index_shadows(Receiver *receiver, int axis) {
  enum { MANY = 8, MOST_CELLS = 128 };
  const PwVec3 *points = receiver->points.items;
  receiver->box = pw_box_empty();
  for (size_t i = 0; i < receiver->points.count; i++)
    receiver->box = pw_box_with(receiver->box, points[i]);
  for (size_t i = 0; i < receiver->polygons.count; points += receiver->polygons.items[i++].count)
    receiver->polygons.items[i].points = points;
  if (receiver->polygons.count <= MANY)
    return;
  receiver->cells = pw_min_int(2 * (int)sqrt((double)receiver->polygons.count), MOST_CELLS);
  size_t cells = (size_t)receiver->cells * (size_t)receiver->cells;
  receiver->first = NEW_ARRAY(uint32_t, cells + 1);
  visit_cells(receiver, axis);
  for (size_t i = 1; i <= cells; i++)
    receiver->first[i] += receiver->first[i - 1];
  receiver->listed = NEW_ARRAY(uint32_t, receiver->first[cells]);
  visit_cells(receiver, axis);
}

typedef struct {
  Task task;
  const Frame *frame;
} CastTask;

static void cast_on_receivers(const Task *self, size_t first, size_t end) {
  const Frame *frame = ((const CastTask *)self)->frame;
  for (Receiver *receiver = &frame->virtual_tree->receivers.items[first]; first < end;
       first++, receiver++) {
    project_casters(frame, receiver->facet, receiver->light, receiver, NULL);
    index_shadows(receiver, axis_of(frame, receiver));
  }
}

bool cast_shadows(Frame *frame) {
  VirtualTree *tree = frame->virtual_tree;
  size_t facets = tree->facets.facets.count;
  tree->first_receiver = NEW_ARRAY(uint32_t, facets);
  for (size_t i = 0; i < facets; i++)
    tree->first_receiver[i] = UINT32_MAX;
  for (size_t face = 0; face < tree->faces.count; face++) {
    uint32_t facet = tree->facet_of_face.items[face];
    if (tree->first_receiver[facet] != UINT32_MAX)
      continue;
    tree->first_receiver[facet] = (uint32_t)tree->receivers.count;
    for (int light = 0; light < frame->scene->light_count; light++)
      LIST_ADD(tree->receivers, (Receiver){.facet = facet, .light = light});
  }
  if (!parallel_for(frame->crew, tree->receivers.count, 16,
                    &(CastTask){{cast_on_receivers}, frame}.task))
    return false;
  for (uint32_t i = 0; i < tree->receivers.count; i++) {
    tree->counts.shadow_polygons += tree->receivers.items[i].polygons.count;
    if (tree->receivers.items[i].polygons.count > 0)
      LIST_ADD(tree->shadowed, i);
  }
  return true;
}

PwShadowPolygon shadow_at(const Frame *frame, uint32_t face, int light, PwVec3 point) {
  const VirtualTree *tree = frame->virtual_tree;
  const PwFace *own = &tree->faces.items[face];
  const Receiver *receiver =
      &tree->receivers
           .items[tree->first_receiver[tree->facet_of_face.items[face]] + (uint32_t)light];
  const Body *body = &tree->facets.bodies[tree->facets.facets.items[receiver->facet].node];
  // A convex object was spared its own shadows, and its inside is all one.
  if (body->convex && own->back_facing == (body->outward > 0) &&
      is_outside(pw_light_place(&frame->rig.lights_eye[light]), body->box))
    return (PwShadowPolygon){&tree->vertices.items[own->first_corner].position_eye, 1,
                             own->primitive};

  int axis = axis_of(frame, receiver);
  PwPixel cell = receiver->cells > 0 ? cell_of(receiver, axis, point) : (PwPixel){0, 0};
  const uint32_t *range = receiver->cells > 0
                              ? &receiver->first[cell.y * receiver->cells + cell.x]
                              : (const uint32_t[]){0, (uint32_t)receiver->polygons.count};
  for (uint32_t i = range[0]; i < range[1]; i++) {
    PwShadowPolygon shadow =
        receiver->polygons.items[receiver->cells > 0 ? receiver->listed[i] : i];
    if (pw_shadow_covers(shadow, axis, point))
      return shadow;
  }
  return (PwShadowPolygon){0};
}
