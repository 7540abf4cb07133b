// The twin of eye_ray.c, hit.c and shadow_ray.c, for a block of pixels two rows high. A pixel that
// shows a sphere, CSG, a mirror or glass is left to the readable code.
#include "pipeline/fast/lanes/band.h"
#include "pipeline/fast/lanes/block.h"

enum { ROWS = 2, COLUMNS = LANES / ROWS };

typedef struct {
  bool orthographic;
  float top, aspect, near, far, width, height;
} Lens;

INLINE Sights sights_through(const Lens *lens, Floats x, Floats y) {
  Vec3s point = {(2 * x / lens->width - 1) * lens->top * lens->aspect,
                 (1 - 2 * y / lens->height) * lens->top, all_of(lens->orthographic ? 0 : -1)};
  return lens->orthographic ? (Sights){point, all_of3((PwVec3){0, 0, -1})}
                            : (Sights){all_of3(pw_grey(0)), point};
}

// The hit triangles' corners. The uv rides in the fourth place of the first two.
typedef struct {
  Vec3s positions[3], normals[3], colors[3];
  Floats u[3], v[3];
  Ints primitive;
} Corners;

static void load_corners(const Frame *frame, const Packet *eye, Surfaces *surfaces, Corners *out) {
  const PwGeometry *geometry = &frame->eye;
  Quad quads[3][3][LANES];
  Ints targets = choose_ints(surfaces->lanes, eye->target,
                             (Ints){0} + eye->target[first_lane(surfaces->lanes)]);
  // In passes, so that the lanes wait for memory together and not in turn.
  const PwFace *faces[LANES];
  uint32_t numbers[LANES][3];
  for (int lane = 0; lane < LANES; lane++) {
    faces[lane] = &geometry->faces[frame->targets.triangles[targets[lane]].face];
    __builtin_prefetch(faces[lane]);
  }
  for (int lane = 0; lane < LANES; lane++) {
    PwCorners corners = frame->targets.triangles[targets[lane]].corners;
    const uint32_t *own = &geometry->corners[faces[lane]->first_corner];
    numbers[lane][0] = own[corners.a];
    numbers[lane][1] = own[corners.b];
    numbers[lane][2] = own[corners.c];
  }
  for (int lane = 0; lane < LANES; lane++) {
    __builtin_prefetch(&geometry->uv[numbers[lane][0]]);
    __builtin_prefetch(&geometry->normal_eye[numbers[lane][0]]);
    __builtin_prefetch(&geometry->color[numbers[lane][0]]);
  }
  for (int lane = 0; lane < LANES; lane++) {
    const PwMaterial *material = &frame->scene->materials[faces[lane]->material];
    out->primitive[lane] = faces[lane]->primitive;
    surfaces->material[lane] = faces[lane]->material;
    surfaces->unusual[lane] = -(material->reflect > 0 || material->transmit > 0);
    for (int i = 0; i < 3; i++) {
      uint32_t number = numbers[lane][i];
      quads[i][0][lane] =
          quad_of(frame->targets.triangles[targets[lane]].positions[i], geometry->uv[number].x);
      quads[i][1][lane] = quad_of(geometry->normal_eye[number], geometry->uv[number].y);
      quads[i][2][lane] = quad_of(geometry->color[number], 0);
    }
  }
  for (int i = 0; i < 3; i++) {
    Vec4s position = from_quads(quads[i][0]);
    Vec4s normal = from_quads(quads[i][1]);
    out->positions[i] = position.xyz;
    out->u[i] = position.w;
    out->normals[i] = normal.xyz;
    out->v[i] = normal.w;
    out->colors[i] = from_quads(quads[i][2]).xyz;
  }
}

static Mask is_blocked(ShadowTests *self, Mask lanes, const Vec3s *to_light, Floats distance) {
  Hits *hits = (Hits *)self;
  Floats offset = choose(dot(*to_light, hits->plane_normal) < 0, -hits->margin, hits->margin);
  Packet packet;
  packet_start(&packet, add(hits->surfaces->position, scale(hits->plane_normal, offset)), *to_light,
               all_of(0), distance - 2 * hits->margin);
  packet.any_will_do = true;
  TWIN(search_packet)(hits->frame, &packet, lanes);
  hits->rays -= lanes;
  hits->tests += packet.tests;
  return packet.found;
}

INLINE void describe(const Corners *c, const Packet *eye, const Sights neighbours[2], Surfaces *s,
                     Hits *hits) {
  Vec3s ab = sub(c->positions[1], c->positions[0]);
  Vec3s ac = sub(c->positions[2], c->positions[0]);
  Vec3s plane = cross(ab, ac);
  Floats area = length_of(plane);
  plane = divide(plane, area);
  Vec3s normal = blend(c->normals, eye->weights);
  Floats length = length_of(normal);
  s->unusual |= ~((area > 1e-30F) & (length > 0));
  s->position = blend(c->positions, eye->weights);
  s->vertex_color = blend(c->colors, eye->weights);
  s->to_eye = negate(eye->direction);
  Mask from_behind = dot(plane, s->to_eye) < 0;
  s->normal = negate_where(from_behind, divide(normal, length));
  hits->plane_normal = negate_where(from_behind, plane);
  hits->margin = PW_RAY_MARGIN * most(length_of(c->positions[0]),
                                      most(length_of(c->positions[1]), length_of(c->positions[2])));

  // The directions in the plane along which B's weight and C's grow, and from them u's and v's.
  Vec3s towards_b = scale(cross(ac, plane), 1 / area);
  Vec3s towards_c = scale(cross(plane, ab), 1 / area);
  Vec3s u_slope = add(scale(towards_b, c->u[1] - c->u[0]), scale(towards_c, c->u[2] - c->u[0]));
  Vec3s v_slope = add(scale(towards_b, c->v[1] - c->v[0]), scale(towards_c, c->v[2] - c->v[0]));
  Vec3s across = offset_in_plane(s->position, plane, neighbours[0]);
  Vec3s down = offset_in_plane(s->position, plane, neighbours[1]);
  s->footprint = (Footprints){dot((Vec3s){c->u[0], c->u[1], c->u[2]}, eye->weights),
                              dot((Vec3s){c->v[0], c->v[1], c->v[2]}, eye->weights),
                              dot(u_slope, across),
                              dot(v_slope, across),
                              dot(u_slope, down),
                              dot(v_slope, down)};
}

INLINE Floats row_times(const float row[4], Vec3s point) {
  return row_dot(row, point) + row[3];
}

static void store_block(const Frame *frame, const Block *block, PwRect pixels) {
  const TracedImage *image = &frame->traced;
  for (int y = pixels.top; y < pixels.bottom; y++) {
    LaneRun run = {pw_pixel_index(frame->scene->size, (PwPixel){pixels.left, y}),
                   (y - pixels.top) * COLUMNS, pixels.right - pixels.left};
    if (any(block->surfaces.lanes))
      TWIN(store_colors)
    (frame, &block->surfaces, &block->colors, &image->light, &image->colors, run);
    else TWIN(store_background)(frame, &image->light, &image->colors, run.index, (size_t)run.count);
    for (int i = 0; i < COLUMNS && i < run.count; i++) {
      image->primitive[run.index + (size_t)i] = block->primitive[run.first + i];
      image->depth[run.index + (size_t)i] = block->depth[run.first + i];
      if (image->rays) {
        image->rays[run.index + (size_t)i] = block->rays[run.first + i];
        image->tests[run.index + (size_t)i] = block->tests[run.first + i];
      }
    }
  }
}

static void shade_block(const Frame *frame, const Packet *eye, const Sights neighbours[2],
                        Block *block) {
  Surfaces *surfaces = &block->surfaces;
  Hits hits = {.shadows = {is_blocked}, .frame = frame, .surfaces = surfaces};
  Mask others = eye->found & ~surfaces->lanes;
  if (any(surfaces->lanes)) {
    Corners corners;
    load_corners(frame, eye, surfaces, &corners);
    describe(&corners, eye, neighbours, surfaces, &hits);
    block->primitive = corners.primitive;
  } else {
    *surfaces = (Surfaces){.to_eye = negate(eye->direction)};
  }
  TWIN(describe_exact_hits)(&(Description){eye, neighbours, block, &hits}, others);
  surfaces->lanes &= ~surfaces->unusual;
  block->primitive |= ~surfaces->lanes;
  if (!any(surfaces->lanes))
    return;
  TWIN(color_surfaces)(frame, surfaces, &hits.shadows, &block->colors);
  Floats depth = (1 + row_times(frame->clip_from_eye.m[2], surfaces->position) /
                          row_times(frame->clip_from_eye.m[3], surfaces->position)) /
                 2;
  block->depth = choose(surfaces->lanes, clamp(depth, all_of(0), all_of(1)), block->depth);

  block->rays += hits.rays;
  block->tests += hits.tests;
}

static void trace_block(Frame *frame, const Lens *lens, PwRect pixels, PwRayCounts *counts) {
  const Ints lane = LANE_NUMBERS;
  Ints column = pixels.left + lane % COLUMNS;
  Ints row = pixels.top + lane / COLUMNS;
  Mask lanes = (column < pixels.right) & (row < pixels.bottom);
  Floats x = to_floats(column) + 0.5F;
  Floats y = to_floats(row) + 0.5F;
  Sights sights = sights_through(lens, x, y);
  Floats slant = length_of(sights.direction);
  Packet eye;
  packet_start(&eye, sights.origin, divide(sights.direction, slant), lens->near * slant,
               lens->far * slant);
  TWIN(search_packet)(frame, &eye, lanes);

  Block block;
  block.surfaces.lanes = eye.found & (eye.target < (int32_t)frame->targets.triangle_count);
  block.surfaces.unusual = (Mask){0};
  block.primitive = (Ints){0} + PW_NO_PRIMITIVE;
  block.depth = all_of(1);
  block.rays = (Ints){0} + 1;
  block.tests = eye.tests;
  if (any(eye.found))
    shade_block(frame, &eye,
                (const Sights[]){sights_through(lens, x + 1, y), sights_through(lens, x, y + 1)},
                &block);
  store_block(frame, &block, pixels);

  Mask finished = block.surfaces.lanes & ~block.surfaces.unusual;
  counts->eye += (uint64_t)count_lanes(finished | (lanes & ~eye.found));
  counts->eye_hit += (uint64_t)count_lanes(finished);
  FOR_LANES(i, finished)
  counts->shadow += (uint64_t)block.rays[i] - 1;
  FOR_LANES(i, eye.found & ~finished)
  add_ray_counts(counts, frame_store_traced(frame, (PwPixel){column[i], row[i]}));
}

PwRayCounts TWIN(trace_strip)(Frame *frame, int top) {
  const PwCamera *camera = &frame->scene->camera;
  PwSize size = frame->scene->size;
  bool orthographic = camera->projection == PW_ORTHOGRAPHIC;
  Lens lens = {orthographic,
               orthographic ? camera->height / 2 : (float)tan(pw_radians(camera->fov_degrees) / 2),
               pw_aspect(size),
               camera->near,
               camera->far,
               (float)size.width,
               (float)size.height};
  PwRayCounts counts = {0};
  for (int x = 0; x < size.width && !frame->crew->cancelled; x += COLUMNS)
    for (int y = top; y < top + STRIP_ROWS && y < size.height; y += ROWS)
      trace_block(
          frame, &lens,
          (PwRect){x, y, pw_min_int(x + COLUMNS, size.width), pw_min_int(y + ROWS, size.height)},
          &counts);
  return counts;
}
