#include "pipeline/fast/bins.h"

enum { FACES_A_BATCH = 1024 };

typedef struct {
  uint16_t first, last;
} BandRange;

typedef struct {
  const Frame *frame;
  PwRect image;
  PwRasterizer scratch;
  Binned *items;
  BandRange *ranges;
  uint32_t count;
  uint32_t *starts;
} Sorter;

// Most triangles of a large mesh fall between the samples, and go no further than this.
static inline void add(Sorter *sorter, Binned item, PwRect reach) {
  reach = pw_rect_overlap(reach, sorter->image);
  if (pw_rect_is_empty(reach))
    return;
  BandRange range = {(uint16_t)((unsigned)reach.top / BAND_ROWS),
                     (uint16_t)((unsigned)(reach.bottom - 1) / BAND_ROWS)};
  sorter->items[sorter->count] = item;
  sorter->ranges[sorter->count++] = range;
  for (int band = range.first; band <= range.last; band++)
    sorter->starts[band + 2]++;
}

static bool is_convex_quad(const PwScreenVertex v[4]) {
  int turns = 0;
  for (int i = 0; i < 4; i++) {
    PwScreenVertex a = v[i];
    PwScreenVertex b = v[(i + 1) % 4];
    PwScreenVertex c = v[(i + 2) % 4];
    int64_t turn = (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
    turns += (turn > 0) - (turn < 0);
  }
  return abs(turns) == 4;
}

static void triangulate(PwRasterizer *scratch, int count) {
  scratch->triangles[0] = (PwCorners){0, 1, 2};
  scratch->triangles[1] = (PwCorners){0, 2, 3};
  if (count == 3 || (count == 4 && is_convex_quad(scratch->vertices)))
    return;
  for (int i = 0; i < count; i++)
    scratch->outline[i] = pw_in_pixels(scratch->vertices[i]);
  pw_clip_ears(scratch->outline, count, scratch->ring, scratch->triangles, NULL);
}

static void add_any_face(Sorter *sorter, uint32_t face, const uint32_t *numbers, int count) {
  const Frame *frame = sorter->frame;
  PwScreenVertex *v = sorter->scratch.vertices;
  PwRect bounds = {INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN};
  bool ahead_of_eye = true;
  for (int i = 0; i < count; i++) {
    v[i] = screen_vertex(frame, numbers[i]);
    ahead_of_eye = ahead_of_eye && v[i].inverse_w >= 0;
    bounds = (PwRect){pw_min_int(bounds.left, v[i].x >> 8), pw_min_int(bounds.top, v[i].y >> 8),
                      pw_max_int(bounds.right, (v[i].x >> 8) + 1),
                      pw_max_int(bounds.bottom, (v[i].y >> 8) + 1)};
  }
  if (frame->face_bounds)
    frame->face_bounds[face] = pw_rect_overlap(bounds, sorter->image);
  if (!ahead_of_eye)
    return;
  if (count < 3) {
    add(sorter,
        (Binned){face,
                 {numbers[0], numbers[count - 1], numbers[count - 1]},
                 {0, count == 2, count == 2}},
        bounds);
    return;
  }
  triangulate(&sorter->scratch, count);
  for (int i = 0; i < count - 2; i++) {
    PwCorners c = sorter->scratch.triangles[i];
    add(sorter, (Binned){face, {numbers[c.a], numbers[c.b], numbers[c.c]}, c},
        samples_between(v[c.a], v[c.b], v[c.c]));
  }
}

static inline void add_face(Sorter *sorter, uint32_t face) {
  const Frame *frame = sorter->frame;
  const uint32_t *numbers = &frame->clipped.corners[frame->clipped.faces[face].first_corner];
  int count = frame->clipped.faces[face].corner_count;
  if (count != 3 || frame->face_bounds) {
    add_any_face(sorter, face, numbers, count);
    return;
  }
  PwScreenVertex a = screen_vertex(frame, numbers[0]);
  PwScreenVertex b = screen_vertex(frame, numbers[1]);
  PwScreenVertex c = screen_vertex(frame, numbers[2]);
  if (a.inverse_w >= 0 && b.inverse_w >= 0 && c.inverse_w >= 0)
    add(sorter, (Binned){face, {numbers[0], numbers[1], numbers[2]}, {0, 1, 2}},
        samples_between(a, b, c));
}

typedef struct {
  Task task;
  const Frame *frame;
} BinTask;

// A counting sort. The counts are kept two places on, so that placing leaves the starts right.
static void bin_batch(const Task *task, size_t first, size_t end) {
  const Frame *frame = ((const BinTask *)task)->frame;
  const PwFace *last = &frame->clipped.faces[end - 1];
  size_t corners =
      last->first_corner + last->corner_count - frame->clipped.faces[first].first_corner;
  int bands = band_count(frame->scene->size);
  Sorter sorter = {.frame = frame,
                   .image = pw_whole_image(frame->scene->size),
                   .items = UNSET_ARRAY(Binned, corners),
                   .ranges = UNSET_ARRAY(BandRange, corners),
                   .starts = NEW_ARRAY(uint32_t, (size_t)bands + 2)};
  require_memory(pw_rasterizer_create(&sorter.scratch, &frame->options.rasterization,
                                      frame->scene->size, frame->most_corners));
  for (size_t face = first; face < end; face++)
    add_face(&sorter, (uint32_t)face);
  for (int band = 2; band < bands + 2; band++)
    sorter.starts[band] += sorter.starts[band - 1];
  BinBatch batch = {UNSET_ARRAY(Binned, sorter.count),
                    UNSET_ARRAY(uint32_t, sorter.starts[bands + 1]), sorter.starts};
  for (uint32_t i = 0; i < sorter.count; i++) {
    batch.items[i] = sorter.items[i];
    for (int band = sorter.ranges[i].first; band <= sorter.ranges[i].last; band++)
      batch.order[batch.starts[band + 1]++] = i;
  }
  frame->bins->batches[first / FACES_A_BATCH] = batch;
  pw_rasterizer_destroy(&sorter.scratch);
  free(sorter.items);
  free(sorter.ranges);
}

bool bin_faces(Frame *frame) {
  size_t faces = frame->clipped.face_count;
  free(frame->face_bounds);
  frame->face_bounds = frame->picture_only ? NULL : UNSET_ARRAY(PwRect, faces);
  bins_destroy(frame->bins);
  frame->bins = NEW(Bins);
  frame->bins->count = (faces + FACES_A_BATCH - 1) / FACES_A_BATCH;
  frame->bins->batches = NEW_ARRAY(BinBatch, frame->bins->count);
  return parallel_for(frame->crew, faces, FACES_A_BATCH, &(BinTask){{bin_batch}, frame}.task);
}

void bins_destroy(Bins *bins) {
  if (!bins)
    return;
  for (size_t i = 0; i < bins->count; i++) {
    free(bins->batches[i].items);
    free(bins->batches[i].order);
    free(bins->batches[i].starts);
  }
  free(bins->batches);
  free(bins);
}
