// The twin of edge_function.c and depth_buffer.c. Edge values are whole numbers, held exactly in
// ints or doubles, and so round to the same floats as in the readable code.
#include "pipeline/fast/lanes/band.h"

typedef struct {
  int64_t value;        // at the first sample
  int64_t per_x, per_y; // from one pixel to the next
  float threshold;      // a sample is covered above it: the top-left rule
} Edge;

INLINE Edge edge_through(PwScreenVertex p, PwScreenVertex q, int64_t sign, PwRect box) {
  int64_t a = sign * (q.y - p.y);
  int64_t b = sign * (p.x - q.x);
  int64_t x = box.left * PW_SUBPIXELS + PW_SUBPIXELS / 2 - p.x;
  int64_t y = box.top * PW_SUBPIXELS + PW_SUBPIXELS / 2 - p.y;
  return (Edge){a * x + b * y, a * PW_SUBPIXELS, b * PW_SUBPIXELS,
                -0.5F * (float)((a > 0) | ((a == 0) & (b > 0)))};
}

typedef struct {
  Edge edges[3];
  PwScreenVertex a, b, c;
  float per_area; // from an edge value to a weight
  int32_t index;
} Triangle;

INLINE void put(float *to, Mask mask, Floats value) {
  store(to, choose(mask, value, load(to)), LANES);
}

INLINE int draw_vector(const Band *band, const Triangle *t, size_t at, Mask lanes, Vec3s values) {
  lanes &= (values.x > t->edges[0].threshold) & (values.y > t->edges[1].threshold) &
           (values.z > t->edges[2].threshold);
  if (!any(lanes))
    return 0;
  Vec3s weights = scale(values, all_of(t->per_area));
  Floats depth = most(all_of(0), t->a.depth + weights.y * (t->b.depth - t->a.depth) +
                                     weights.z * (t->c.depth - t->a.depth));
  Mask nearer = lanes & (depth < load(band->depth + at));
  if (band->overdraw)
    store_ints(band->overdraw + at, load_ints(band->overdraw + at) - lanes, LANES);
  if (any(nearer)) {
    put(band->depth + at, nearer, depth);
    put(band->weights[0] + at, nearer, weights.x * t->a.inverse_w);
    put(band->weights[1] + at, nearer, weights.y * t->b.inverse_w);
    put(band->weights[2] + at, nearer, weights.z * t->c.inverse_w);
    store_ints(band->nearest + at,
               choose_ints(nearer, (Ints){0} + t->index, load_ints(band->nearest + at)), LANES);
  }
  return count_lanes(lanes);
}

// No edge value in the box, or a vector's width beyond it, leaves the range of an int.
INLINE uint64_t fill_small(const Band *band, const Triangle *t, PwRect box) {
  const Ints lane = LANE_NUMBERS;
  uint64_t fragments = 0;
  for (int x = 0; x < box.right - box.left; x += LANES) {
    Ints values[3];
    for (int i = 0; i < 3; i++)
      values[i] = (int32_t)t->edges[i].value + (lane + x) * (int32_t)t->edges[i].per_x;
    Mask lanes = lane < box.right - box.left - x;
    for (int y = box.top; y < box.bottom; y++) {
      fragments += (uint64_t)draw_vector(
          band, t, (size_t)(y - band->area.top) * band->stride + (size_t)(box.left + x), lanes,
          (Vec3s){to_floats(values[0]), to_floats(values[1]), to_floats(values[2])});
      for (int i = 0; i < 3; i++)
        values[i] += (int32_t)t->edges[i].per_y;
    }
  }
  return fragments;
}

// Each row is first narrowed to where its edges cross zero, with a pixel to spare.
INLINE uint64_t fill_large(const Band *band, const Triangle *t, PwRect box) {
  const Ints lane = LANE_NUMBERS;
  const Doubles offsets = widen(to_floats(lane));
  uint64_t fragments = 0;
  for (int y = 0; y < box.bottom - box.top; y++) {
    double starts[3];
    double first = 0;
    double end = box.right - box.left;
    for (int i = 0; i < 3; i++) {
      starts[i] = (double)(t->edges[i].value + y * t->edges[i].per_y);
      double zero = -starts[i] / (double)t->edges[i].per_x;
      first = t->edges[i].per_x > 0 && zero - 1 > first ? zero - 1 : first;
      end = t->edges[i].per_x < 0 && zero + 2 < end ? zero + 2 : end;
    }
    if (first >= end)
      continue;
    size_t row = (size_t)(box.top + y - band->area.top) * band->stride + (size_t)box.left;
    for (int x = (int)first; x < (int)end; x += LANES) {
      Floats values[3];
      for (int i = 0; i < 3; i++) {
        double step = (double)t->edges[i].per_x;
        double value = starts[i] + x * step;
        values[i] = narrow((Doubles){value + offsets.low * step, value + offsets.high * step});
      }
      fragments += (uint64_t)draw_vector(band, t, row + (size_t)x, lane < (int)end - x,
                                         (Vec3s){values[0], values[1], values[2]});
    }
  }
  return fragments;
}

typedef struct {
  PwFragmentSink sink;
  Band *band;
  int32_t index;
} BandSink;

static bool keep_nearest(PwFragmentSink *self, const PwFragment *fragment, PwListener *listener) {
  const BandSink *sink = (const BandSink *)self;
  Band *band = sink->band;
  size_t at =
      (size_t)(fragment->pixel.y - band->area.top) * band->stride + (size_t)fragment->pixel.x;
  band->fragments++;
  if (band->overdraw)
    band->overdraw[at]++;
  if (!pw_depth_test(fragment->sample.depth, band->depth[at], listener))
    return false;
  band->depth[at] = fragment->sample.depth;
  band->nearest[at] = sink->index;
  for (int i = 0; i < 3; i++)
    band->weights[i][at] = pw_component(fragment->sample.weights, i);
  return true;
}

// Lines and points are left to the readable code.
static void draw_loose(Band *band, int32_t index) {
  const Frame *frame = band->frame;
  PwScreenVertex vertices[2];
  PwVec2 outline[2];
  PwRasterizer rasterizer = {.kit = &frame->options.rasterization,
                             .image = frame->scene->size,
                             .vertices = vertices,
                             .outline = outline};
  pw_rasterize_face(&rasterizer, &frame->clipped, band->drawn[index]->face, band->area,
                    &(BandSink){{keep_nearest}, band, index}.sink, NULL);
  band->left = 0;
  band->right = band->area.right;
}

void TWIN(draw_binned)(Band *band, int32_t index) {
  enum { LARGEST_SMALL = 64 }; // pixels a side
  const Binned *item = band->drawn[index];
  if (!is_triangle(item)) {
    draw_loose(band, index);
    return;
  }
  PwScreenVertex a = screen_vertex(band->frame, item->vertices[0]);
  PwScreenVertex b = screen_vertex(band->frame, item->vertices[1]);
  PwScreenVertex c = screen_vertex(band->frame, item->vertices[2]);
  int64_t area = (int64_t)(b.y - a.y) * (c.x - a.x) + (int64_t)(a.x - b.x) * (c.y - a.y);
  if (area == 0)
    return;
  int64_t sign = area < 0 ? -1 : 1;
  PwRect whole = samples_between(a, b, c);
  PwRect box = pw_rect_overlap(whole, band->area);
  // The readable code scales both by the same power of two, which changes no digit.
  const Triangle triangle = {
      {edge_through(b, c, sign, box), edge_through(c, a, sign, box), edge_through(a, b, sign, box)},
      a,
      b,
      c,
      1 / (float)(sign * area),
      index};
  bool small =
      whole.right - whole.left <= LARGEST_SMALL && whole.bottom - whole.top <= LARGEST_SMALL;
  const Band target = *band; // a copy that the stores cannot be changing
  band->fragments +=
      small ? fill_small(&target, &triangle, box) : fill_large(&target, &triangle, box);
  band->left = pw_min_int(band->left, box.left);
  band->right = pw_max_int(band->right, box.right);
}
