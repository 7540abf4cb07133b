// The twin of hit.c for cubes. Other shapes and polygons are described lane by lane.
#include "pipeline/fast/lanes/block.h"

// What the lanes have hit, in the fields that PwHit has.
typedef struct {
  int32_t primitive, material;
  Vec3s position, normal, plane_normal, vertex_color;
  Footprints footprint;
  float margin;
} LaneHits;

INLINE Footprints choose_footprints(Mask lanes, const Footprints *a, const Footprints *b) {
  return (Footprints){choose(lanes, a->u, b->u),
                      choose(lanes, a->v, b->v),
                      choose(lanes, a->u_per_x, b->u_per_x),
                      choose(lanes, a->v_per_x, b->v_per_x),
                      choose(lanes, a->u_per_y, b->u_per_y),
                      choose(lanes, a->v_per_y, b->v_per_y)};
}

INLINE void put_hits(const Description *to, Mask lanes, const LaneHits *from) {
  Surfaces *s = &to->block->surfaces;
  const PwMaterial *material = &to->hits->frame->scene->materials[from->material];
  s->lanes |= lanes;
  s->unusual =
      choose_ints(lanes, (Ints){0} - (material->reflect > 0 || material->transmit > 0), s->unusual);
  s->material = choose_ints(lanes, (Ints){0} + from->material, s->material);
  s->position = choose3(lanes, from->position, s->position);
  s->normal = choose3(lanes, from->normal, s->normal);
  s->vertex_color = choose3(lanes, from->vertex_color, s->vertex_color);
  s->footprint = choose_footprints(lanes, &from->footprint, &s->footprint);
  to->block->primitive = choose_ints(lanes, (Ints){0} + from->primitive, to->block->primitive);
  to->hits->plane_normal = choose3(lanes, from->plane_normal, to->hits->plane_normal);
  to->hits->margin = choose(lanes, all_of(from->margin), to->hits->margin);
}

// Over one side of a cube, the normal stays the same, and u and v change steadily.
static void describe_side(const Description *to, Mask lanes, const PwRayShape *cube,
                          uint32_t side) {
  const Packet *eye = to->eye;
  PwFlatSide flat = pw_flat_side(side);
  PwMat4 turn = pw_transpose(cube->object_from_eye);
  Vec3s normal = all_of3(pw_normalize(pw_transform_direction(&turn, flat.normal)));
  PwVec4 u =
      pw_transform(&turn, (PwVec4){flat.right.x / 2, flat.right.y / 2, flat.right.z / 2, 0.5F});
  PwVec4 v = pw_transform(&turn, (PwVec4){flat.up.x / 2, flat.up.y / 2, flat.up.z / 2, 0.5F});
  Vec3s u_slope = all_of3(pw_xyz(u));
  Vec3s v_slope = all_of3(pw_xyz(v));
  Vec3s position = add(eye->origin, scale(eye->direction, eye->t_max));
  Vec3s across = offset_in_plane(position, normal, to->neighbours[0]);
  Vec3s down = offset_in_plane(position, normal, to->neighbours[1]);
  normal = negate_where(dot(normal, eye->direction) > 0, normal);
  put_hits(
      to, lanes,
      &(LaneHits){cube->exact.primitive,
                  cube->exact.material,
                  position,
                  normal,
                  normal,
                  all_of3(pw_grey(1)),
                  {dot(u_slope, position) + u.w, dot(v_slope, position) + v.w, dot(u_slope, across),
                   dot(v_slope, across), dot(u_slope, down), dot(v_slope, down)},
                  cube->margin});
}

static void describe_lane(const Description *to, int lane, const PwRayShape *shape) {
  const Packet *eye = to->eye;
  const PwTargets *targets = &to->hits->frame->targets;
  PwSearch search = {
      .targets = targets,
      .ray = {lane_of(eye->origin, lane), lane_of(eye->direction, lane), 0, eye->t_max[lane]},
      .target = (uint32_t)eye->target[lane],
      .at = {shape ? (uint32_t)(shape - targets->shapes) : 0, (uint32_t)eye->side[lane]}};
  PwRay neighbours[2];
  for (int i = 0; i < 2; i++)
    neighbours[i] = (PwRay){lane_of(to->neighbours[i].origin, lane),
                            lane_of(to->neighbours[i].direction, lane), 0, 0};
  PwHit hit = pw_describe_hit(&search, neighbours);
  PwFootprint f = hit.footprint;
  const Ints numbers = LANE_NUMBERS;
  put_hits(to, numbers == lane,
           &(LaneHits){hit.primitive,
                       hit.material,
                       all_of3(hit.point.position),
                       all_of3(hit.point.normal),
                       all_of3(hit.plane_normal),
                       all_of3(hit.vertex_color),
                       {all_of(f.uv.x), all_of(f.uv.y), all_of(f.per_x.x), all_of(f.per_x.y),
                        all_of(f.per_y.x), all_of(f.per_y.y)},
                       hit.margin});
}

void TWIN(describe_exact_hits)(const Description *to, Mask lanes) {
  const Packet *eye = to->eye;
  while (any(lanes)) {
    int first = first_lane(lanes);
    Mask alike = lanes & (eye->target == eye->target[first]) & (eye->side == eye->side[first]);
    PwTarget target = pw_target(&to->hits->frame->targets, (uint32_t)eye->target[first]);
    lanes &= ~alike;
    if (is_plain_cube(target.shape)) {
      describe_side(to, alike, target.shape, (uint32_t)eye->side[first]);
    } else if (target.polygon ||
               (target.shape && !pw_is_combination(target.shape->exact.form.type))) {
      FOR_LANES(lane, alike) {
        describe_lane(to, lane, target.shape);
      }
    }
  }
}
