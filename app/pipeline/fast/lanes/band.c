#include "pipeline/fast/lanes/band.h"

static void gather_binned(Band *band, int number, uint32_t end_face) {
  const Bins *bins = band->frame->bins;
  size_t count = 0;
  for (size_t i = 0; i < bins->count; i++)
    count += bins->batches[i].starts[number + 1] - bins->batches[i].starts[number];
  band->drawn = UNSET_ARRAY(const Binned *, count);
  for (size_t i = 0; i < bins->count; i++) {
    const BinBatch batch = bins->batches[i];
    for (uint32_t k = batch.starts[number]; k < batch.starts[number + 1]; k++)
      if (end_face == UINT32_MAX || batch.items[batch.order[k]].face < end_face)
        band->drawn[band->drawn_count++] = &batch.items[batch.order[k]];
  }
}

// A large mesh's vertices are far apart in memory, so they are asked for before they are needed.
INLINE void fetch_ahead(const Band *band, int32_t index) {
  enum { AHEAD = 8 };
  const PwGeometry *geometry = &band->frame->clipped;
  if (index + 2 * AHEAD >= band->drawn_count)
    return;
  __builtin_prefetch(band->drawn[index + 2 * AHEAD]);
  const Binned *item = band->drawn[index + AHEAD];
  __builtin_prefetch(&geometry->faces[item->face]);
  for (int i = 0; i < 3; i += 2) {
    uint32_t number = item->vertices[i] < geometry->vertex_count ? item->vertices[i] : 0;
    __builtin_prefetch(&band->frame->screen[number]);
    __builtin_prefetch(&geometry->position_clip[number]);
    __builtin_prefetch(&geometry->position_eye[number]);
    __builtin_prefetch(&geometry->normal_eye[number]);
    __builtin_prefetch(&geometry->uv[number]);
    __builtin_prefetch(&geometry->color[number]);
  }
}

static uint64_t draw_band(const Frame *frame, int number, const BandOutput *output) {

  PwSize size = frame->scene->size;
  Band band = {.frame = frame,
               .area = {0, number * BAND_ROWS, size.width,
                        pw_min_int((number + 1) * BAND_ROWS, size.height)},
               .stride = ((size_t)size.width + 31) / 16 * 16,
               .left = size.width};
  size_t count = band.stride * BAND_ROWS;
  gather_binned(&band, number, output->end_face);
  band.depth = UNSET_ARRAY(float, 4 * count);
  band.nearest = UNSET_ARRAY(int32_t, count);
  band.overdraw = output->samples->overdraw ? NEW_ARRAY(int32_t, count) : NULL;
  for (size_t i = 0; i < 3; i++)
    band.weights[i] = band.depth + (i + 1) * count;
  for (size_t i = 0; band.drawn_count > 0 && i < count; i += LANES) {
    store(band.depth + i, all_of(1), LANES);
    store_ints(band.nearest + i, (Ints){0} + NOTHING_DRAWN, LANES);
  }
  for (int32_t i = 0; i < band.drawn_count && !(output->colors && frame->crew->cancelled); i++) {
    fetch_ahead(&band, i);
    TWIN(draw_binned)(&band, i);
  }
  TWIN(resolve_band)(&band, output);
  free(band.drawn);
  free(band.depth);
  free(band.nearest);
  free(band.overdraw);
  return band.fragments;
}

const Kernels TWIN(kernels) = {draw_band, TWIN(trace_strip)};
