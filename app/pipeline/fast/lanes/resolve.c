// From the nearest triangle at each sample to its surface: the twin of perspective_weights.c,
// interpolation.c and footprint.c.
#include "pipeline/fast/lanes/band.h"
#include "pipeline/fast/lanes/surface.h"

// A corner's attributes, four to a quad. The slopes are uv's change across the screen, over w; like
// the rest, they vary evenly over the surface.
typedef enum { POSITION_AND_U, NORMAL_AND_V, COLOR_AND_W, SLOPES, QUADS } Attributes;

typedef struct {
  Quad corners[3][QUADS];
  int32_t index; // in the band's `drawn`
  int32_t primitive, material;
  bool back_facing, loose;
} Prepared;

// Neighbouring triangles have neighbouring numbers, so a small table keeps those of a few rows.
enum { PREPARED_KEPT = 1024 };

INLINE Quad load_corner(const PwGeometry *geometry, uint32_t number, Quad corner[QUADS]) {
  if (number >= geometry->vertex_count) {
    const PwVertex *vertex = &geometry->cut_vertices[number - geometry->vertex_count];
    corner[POSITION_AND_U] = quad_of(vertex->position_eye, vertex->uv.x);
    corner[NORMAL_AND_V] = quad_of(vertex->normal_eye, vertex->uv.y);
    corner[COLOR_AND_W] = quad_of(vertex->color, vertex->position_clip.w);
    return (Quad){vertex->position_clip.x, vertex->position_clip.y, vertex->position_clip.w, 0};
  }
  PwVec4 clip = geometry->position_clip[number];
  corner[POSITION_AND_U] = quad_of(geometry->position_eye[number], geometry->uv[number].x);
  corner[NORMAL_AND_V] = quad_of(geometry->normal_eye[number], geometry->uv[number].y);
  corner[COLOR_AND_W] = quad_of(geometry->color[number], clip.w);
  return (Quad){clip.x, clip.y, clip.w, 0};
}

// footprint.c's rates are (AC × P) and (P × AB) over the volume, for the point P = (x, y, w). So
// u's rate is (Δu_B AC - Δu_C AB) × P over the volume, and likewise v's.
INLINE void find_slopes(Quad corners[3][QUADS], const Quad clip[3], PwSize image) {
  Quad ab = clip[1] - clip[0];
  Quad ac = clip[2] - clip[0];
  float volume = pw_dot(pw_cross(quad_xyz(ab), quad_xyz(ac)), quad_xyz(clip[0]));
  Quad u = (corners[1][POSITION_AND_U][3] - corners[0][POSITION_AND_U][3]) * ac -
           (corners[2][POSITION_AND_U][3] - corners[0][POSITION_AND_U][3]) * ab;
  Quad v = (corners[1][NORMAL_AND_V][3] - corners[0][NORMAL_AND_V][3]) * ac -
           (corners[2][NORMAL_AND_V][3] - corners[0][NORMAL_AND_V][3]) * ab;
  Quad pixel = {(float)image.width, (float)image.width, (float)image.height, (float)image.height};
  Quad factor = volume != 0 ? 2 / (pixel * volume) : (Quad){0};
  Quad with_w = (Quad){u[1], v[1], u[0], v[0]} * factor;
  Quad with_xy = (Quad){u[2], v[2], u[2], v[2]} * factor;
  for (int i = 0; i < 3; i++)
    corners[i][SLOPES] =
        with_w * clip[i][2] - with_xy * (Quad){clip[i][1], clip[i][1], clip[i][0], clip[i][0]};
}

static void prepare(const Band *band, int32_t index, Prepared *prepared) {
  const PwGeometry *geometry = &band->frame->clipped;
  const Binned *item = band->drawn[index];
  const PwFace *face = &geometry->faces[item->face];
  Quad clip[3];
  for (int i = 0; i < 3; i++)
    clip[i] = load_corner(geometry, item->vertices[i], prepared->corners[i]);
  find_slopes(prepared->corners, clip, band->frame->scene->size);
  prepared->index = index;
  prepared->primitive = face->primitive;
  prepared->material = face->material;
  prepared->back_facing = face->back_facing;
  prepared->loose = !is_triangle(item);
}

INLINE const Prepared *find_prepared(const Band *band, Prepared *table, int32_t index) {
  Prepared *prepared = &table[(uint32_t)index % PREPARED_KEPT];
  if (prepared->index != index)
    prepare(band, index, prepared);
  return prepared;
}

typedef struct {
  Vec4s attributes[QUADS];
  Ints primitive, material;
  Mask back_facing, loose;
} Blended;

INLINE Floats blend_one(const Prepared *p, Attributes quad, int part, Vec3s weights) {
  return p->corners[0][quad][part] * weights.x + p->corners[1][quad][part] * weights.y +
         p->corners[2][quad][part] * weights.z;
}

INLINE void blend_one_triangle(const Prepared *p, Vec3s weights, Blended *out) {
  for (Attributes q = 0; q < QUADS; q++)
    out->attributes[q] = (Vec4s){
        {blend_one(p, q, 0, weights), blend_one(p, q, 1, weights), blend_one(p, q, 2, weights)},
        blend_one(p, q, 3, weights)};
  out->primitive = (Ints){0} + p->primitive;
  out->material = (Ints){0} + p->material;
  out->back_facing = (Ints){0} - (int32_t)p->back_facing;
  out->loose = (Ints){0} - (int32_t)p->loose;
}

// Each lane blends its own triangle's quads, and then they are turned into vectors.
INLINE void blend_each_lane(const Band *band, Prepared *table, Ints nearest, Vec3s weights,
                            Blended *out) {
  Quad quads[QUADS + 1][LANES];
#pragma GCC unroll 1
  for (int i = 0; i < LANES; i++) {
    const Prepared *p = find_prepared(band, table, nearest[i]);
    for (Attributes q = 0; q < QUADS; q++)
      quads[q][i] = p->corners[0][q] * weights.x[i] + p->corners[1][q] * weights.y[i] +
                    p->corners[2][q] * weights.z[i];
    quads[QUADS][i] = (Quad)(QuadInts){p->primitive, p->material, -p->back_facing, -p->loose};
  }
  for (Attributes q = 0; q < QUADS; q++)
    out->attributes[q] = from_quads(quads[q]);
  Vec4s rest = from_quads(quads[QUADS]);
  out->primitive = (Ints)rest.xyz.x;
  out->material = (Ints)rest.xyz.y;
  out->back_facing = (Ints)rest.xyz.z;
  out->loose = (Ints)rest.w;
}

static PwSample sample_of(const Band *band, size_t at) {
  PwSample sample = {.primitive = PW_NO_PRIMITIVE,
                     .depth = band->depth[at],
                     .overdraw = band->overdraw ? band->overdraw[at] : 0};
  if (band->nearest[at] == NOTHING_DRAWN)
    return sample;
  const Binned *item = band->drawn[band->nearest[at]];
  PwVec3 weights = {band->weights[0][at], band->weights[1][at], band->weights[2][at]};
  sample.primitive = band->frame->clipped.faces[item->face].primitive;
  sample.face = item->face;
  sample.corners = item->corners;
  sample.weights =
      is_triangle(item) ? pw_scale(weights, 1 / (weights.x + weights.y + weights.z)) : weights;
  return sample;
}

static void color_readably(const Band *band, size_t at, const BandOutput *output, size_t index) {
  const Frame *frame = band->frame;
  PwSample sample = sample_of(band, at);
  PwShaded shaded =
      pw_shade_sample(&frame->rig, &frame->clipped, &sample, (PwSampleEffects){0}, NULL);
  PwTextured textured =
      pw_texture_sample(&frame->options.texturing, frame->scene->materials, frame->scene->size,
                        &frame->clipped, &sample, shaded.light, NULL);
  store_terms(output->light, output->colors, index, shaded, textured);
}

INLINE void describe(const Frame *frame, const Blended *blended, Surfaces *s) {
  const Vec4s *a = blended->attributes;
  Floats w = a[COLOR_AND_W].w;
  s->unusual = blended->loose | -(frame->options.shading.interpolation != PW_INTERPOLATE_PHONG);
  s->material = blended->material;
  s->position = a[POSITION_AND_U].xyz;
  s->normal = negate_where(blended->back_facing, roughly_unit(a[NORMAL_AND_V].xyz, &s->unusual));
  s->to_eye = frame->scene->camera.projection == PW_ORTHOGRAPHIC
                  ? all_of3((PwVec3){0, 0, 1})
                  : roughly_unit(negate(s->position), &s->unusual);
  s->vertex_color = a[COLOR_AND_W].xyz;
  s->footprint = (Footprints){a[POSITION_AND_U].w, a[NORMAL_AND_V].w,   a[SLOPES].xyz.x * w,
                              a[SLOPES].xyz.y * w, a[SLOPES].xyz.z * w, a[SLOPES].w * w};
}

// A vector of pixels with something drawn in it.
typedef struct {
  size_t at; // in the band
  LaneRun run;
  Surfaces surfaces;
} Visible;

// Lanes with nothing drawn borrow another's triangle.
static void find_surfaces(const Band *band, Prepared *table, const PwSampleBuffer *samples,
                          Visible *visible) {
  Blended blended;
  size_t at = visible->at;
  Ints nearest = load_ints(band->nearest + at);
  Mask lanes = visible->surfaces.lanes = nearest != NOTHING_DRAWN;
  int32_t first = nearest[first_lane(lanes)];
  Vec3s over_w = choose3(lanes,
                         (Vec3s){load(band->weights[0] + at), load(band->weights[1] + at),
                                 load(band->weights[2] + at)},
                         all_of3(pw_grey(1)));
  Vec3s weights = scale(over_w, 1 / (over_w.x + over_w.y + over_w.z));
  if (any(lanes & (nearest != first)))
    blend_each_lane(band, table, choose_ints(lanes, nearest, (Ints){0} + first), weights, &blended);
  else
    blend_one_triangle(find_prepared(band, table, first), weights, &blended);
  describe(band->frame, &blended, &visible->surfaces);
  store_ints(samples->primitive + visible->run.index, blended.primitive | ~lanes,
             visible->run.count);
  store(samples->depth + visible->run.index, load(band->depth + at), visible->run.count);
}

static void color_visible(const Band *band, const BandOutput *output, Visible *visible) {
  Colors colors;
  TWIN(color_surfaces)(band->frame, &visible->surfaces, NULL, &colors);
  TWIN(store_colors)
  (band->frame, &visible->surfaces, &colors, output->light, output->colors, visible->run);
  FOR_LANES(lane, visible->surfaces.lanes & visible->surfaces.unusual)
  color_readably(band, visible->at + lane, output, visible->run.index + lane);
}

static void store_empty(const Band *band, const BandOutput *output, size_t index, size_t count) {
  const PwSampleBuffer *samples = output->samples;
  float *depth = samples->depth + index;
  for (size_t i = 0; i < count; i++)
    depth[i] = 1;
  memset(samples->primitive + index, 0xFF, count * sizeof *samples->primitive);
  if (samples->face) {
    memset(samples->face + index, 0, count * sizeof *samples->face);
    memset(samples->corners + index, 0, count * sizeof *samples->corners);
    memset(samples->weights + index, 0, count * sizeof *samples->weights);
  }
  if (output->colors)
    TWIN(store_background)(band->frame, output->light, output->colors, index, count);
}

static void store_samples(const Band *band, size_t at, const PwSampleBuffer *samples, LaneRun run) {
  for (size_t i = 0; i < (size_t)run.count; i++) {
    PwSample sample = sample_of(band, at + i);
    samples->primitive[run.index + i] = sample.primitive;
    samples->depth[run.index + i] = sample.depth;
    samples->face[run.index + i] = sample.face;
    samples->corners[run.index + i] = sample.corners;
    samples->weights[run.index + i] = sample.weights;
  }
}

enum { BLOCK_COLUMNS = 16 };

// A block writes to too many rows for the processor to foresee them.
INLINE void fetch_outputs(const Band *band, const BandOutput *output, size_t index) {
  if (!output->colors || index + LANES > pw_pixel_count(band->frame->scene->size))
    return;
  __builtin_prefetch(&output->samples->primitive[index], 1);
  __builtin_prefetch(&output->samples->depth[index], 1);
  __builtin_prefetch(&output->colors->color[index], 1);
  __builtin_prefetch(&output->colors->color[index + LANES / 2], 1);
}

// A block's pixels share triangles and texels. Each pass goes over all its vectors, so that the
// processor can start on one while it waits for another's divisions.
static void resolve_block(const Band *band, Prepared *table, const BandOutput *output, int left) {
  Visible visible[BLOCK_COLUMNS / LANES * BAND_ROWS];
  int count = 0;
  for (int y = band->area.top; y < band->area.bottom; y++)
    for (int x = left; x < left + BLOCK_COLUMNS && x < band->area.right; x += LANES) {
      Visible *next = &visible[count];
      next->at = (size_t)(y - band->area.top) * band->stride + (size_t)x;
      next->run = (LaneRun){pw_pixel_index(band->frame->scene->size, (PwPixel){x, y}), 0,
                            pw_min_int(band->area.right - x, LANES)};
      fetch_outputs(band, output, next->run.index + (size_t)2 * BLOCK_COLUMNS);
      if (any(load_ints(band->nearest + next->at) != NOTHING_DRAWN))
        count++;
      else
        store_empty(band, output, next->run.index, (size_t)next->run.count);
    }
  for (int i = 0; output->colors && i < count; i++)
    find_surfaces(band, table, output->samples, &visible[i]);
  for (int i = 0; output->colors && i < count; i++)
    color_visible(band, output, &visible[i]);
  for (int i = 0; output->samples->face && i < count; i++)
    store_samples(band, visible[i].at, output->samples, visible[i].run);
}

void TWIN(resolve_band)(const Band *band, const BandOutput *output) {
  int width = band->area.right;
  int left = band->left < band->right ? band->left / BLOCK_COLUMNS * BLOCK_COLUMNS : 0;
  int right = pw_min_int((band->right + BLOCK_COLUMNS - 1) / BLOCK_COLUMNS * BLOCK_COLUMNS, width);
  Prepared *table = UNSET_ARRAY(Prepared, PREPARED_KEPT);
  for (int32_t i = 0; i < PREPARED_KEPT && i < band->drawn_count; i++)
    table[i].index = NOTHING_DRAWN;
  for (int x = left; x < right; x += BLOCK_COLUMNS)
    resolve_block(band, table, output, x);
  for (int y = band->area.top; y < band->area.bottom; y++) {
    size_t start = (size_t)y * (size_t)width;
    store_empty(band, output, start, (size_t)left);
    store_empty(band, output, start + (size_t)right, (size_t)(width - right));
    if (band->overdraw)
      memcpy(output->samples->overdraw + start,
             band->overdraw + (size_t)(y - band->area.top) * band->stride,
             (size_t)width * sizeof *band->overdraw);
  }
  free(table);
}
