// Clipping on all threads. Most faces are settled by their outcodes and their facing; the few that
// cross a plane go to the readable code. A first pass counts, so that the second can keep the
// order.
#include "pipeline/fast/fast.h"

#include <string.h>

enum { FACES_A_BATCH = 2048 };

typedef enum { DROPPED, KEPT_FRONT, KEPT_BACK, CUT_FRONT, CUT_BACK } Fate;

typedef struct {
  uint32_t faces, corners, cuts;
} Totals;

typedef struct {
  Totals totals; // its own after the first pass, and those before it in the second
  int most_input_corners, most_corners;
  LIST_OF(PwVertex) cut_vertices;
  LIST_OF(uint16_t) cut_counts;
} Batch;

typedef struct {
  Task task;
  Frame *frame;
  uint8_t *fates;
  Batch *batches;
} ClipTask;

// As in facing.c.
static double determinant(PwVec4 a, PwVec4 b, PwVec4 c) {
  return a.x * ((double)b.y * c.w - (double)b.w * c.y) -
         a.y * ((double)b.x * c.w - (double)b.w * c.x) +
         a.w * ((double)b.x * c.y - (double)b.y * c.x);
}

static Fate cut(const Frame *frame, const PwFace *face, Batch *batch) {
  PwClipper clipper;
  require_memory(pw_clipper_create(&clipper, face->corner_count));
  pw_clip_face(&frame->options.clipping, &clipper, &frame->lit, face, NULL);
  for (int i = 0; i < clipper.count; i++)
    LIST_ADD(batch->cut_vertices, clipper.vertices[i]);
  Fate fate = DROPPED;
  if (clipper.count > 0) {
    fate = clipper.back_facing ? CUT_BACK : CUT_FRONT;
    LIST_ADD(batch->cut_counts, (uint16_t)clipper.count);
    batch->most_corners = pw_max_int(batch->most_corners, clipper.count);
  }
  pw_clipper_destroy(&clipper);
  return fate;
}

static void decide_faces(const Task *self, size_t first, size_t end) {
  const ClipTask *task = (const ClipTask *)self;
  const PwGeometry in = task->frame->lit;
  const PwCull cull = task->frame->options.clipping.cull;
  const uint8_t *outcodes = task->frame->outcodes;
  uint8_t *fates = task->fates;
  Batch batch = {0};
  Totals kept = {0};
  int most = 3;
  for (size_t i = first; i < end; i++) {
    const uint32_t *corners = &in.corners[in.faces[i].first_corner];
    int count = in.faces[i].corner_count;
    PwOutcode any = 0;
    PwOutcode all = ~0U;
    double facing = 0;
    for (int k = 0; k < count; k++) {
      any |= outcodes[corners[k]];
      all &= outcodes[corners[k]];
    }
    for (int k = 1; all == 0 && k + 1 < count; k++)
      facing += determinant(in.position_clip[corners[0]], in.position_clip[corners[k]],
                            in.position_clip[corners[k + 1]]);
    bool seen =
        count < 3 || cull == PW_CULL_NONE || (cull == PW_CULL_BACK ? facing > 0 : facing < 0);
    Fate fate = facing < 0 ? KEPT_BACK : KEPT_FRONT;
    if (all != 0 || !seen)
      fate = DROPPED;
    else if (any != 0)
      fate = cut(task->frame, &in.faces[i], &batch);
    else
      kept.corners += (uint32_t)count;
    kept.faces += fate != DROPPED;
    most = pw_max_int(most, count);
    fates[i] = (uint8_t)fate;
  }
  batch.most_input_corners = most;
  batch.totals = (Totals){kept.faces, kept.corners + (uint32_t)batch.cut_vertices.count,
                          (uint32_t)batch.cut_vertices.count};
  task->batches[first / FACES_A_BATCH] = batch;
}

static void collect_faces(const Task *self, size_t first, size_t end) {
  const ClipTask *task = (const ClipTask *)self;
  const PwGeometry in = task->frame->lit;
  const PwGeometry out = task->frame->clipped;
  const Batch *batch = &task->batches[first / FACES_A_BATCH];
  const uint16_t *cut_count = batch->cut_counts.items;
  Totals at = batch->totals;
  if (batch->cut_vertices.count > 0)
    memcpy(&out.cut_vertices[at.cuts], batch->cut_vertices.items,
           batch->cut_vertices.count * sizeof(PwVertex));
  for (size_t i = first; i < end; i++) {
    Fate fate = task->fates[i];
    if (fate == DROPPED)
      continue;
    const PwFace face = in.faces[i];
    bool is_cut = fate >= CUT_FRONT;
    uint16_t count = is_cut ? *cut_count++ : face.corner_count;
    out.faces[at.faces++] =
        (PwFace){at.corners,     count,         fate == KEPT_BACK || fate == CUT_BACK,
                 face.primitive, face.material, face.source};
    for (uint32_t k = 0; k < count; k++, at.corners++, at.cuts += is_cut) {
      out.corners[at.corners] =
          is_cut ? out.vertex_count + at.cuts : in.corners[face.first_corner + k];
      if (in.corner_light)
        out.corner_light[at.corners] =
            is_cut ? out.cut_vertices[at.cuts].light : in.corner_light[face.first_corner + k];
    }
  }
}

static void make_room(Frame *frame, Batch *batches, size_t count) {
  Totals sum = {0};
  frame->most_input_corners = frame->most_corners = 3;
  for (size_t i = 0; i < count; i++) {
    Totals own = batches[i].totals;
    batches[i].totals = sum;
    sum = (Totals){sum.faces + own.faces, sum.corners + own.corners, sum.cuts + own.cuts};
    frame->most_input_corners =
        pw_max_int(frame->most_input_corners, batches[i].most_input_corners);
    frame->most_corners = pw_max_int(pw_max_int(frame->most_corners, batches[i].most_corners),
                                     frame->most_input_corners);
  }
  PwGeometry *out = &frame->clipped;
  pw_geometry_destroy(out);
  *out = pw_geometry_borrow(&frame->lit);
  out->face_count = sum.faces;
  out->corner_count = sum.corners;
  out->cut_count = sum.cuts;
  out->faces = UNSET_ARRAY(PwFace, sum.faces);
  out->corners = UNSET_ARRAY(uint32_t, sum.corners);
  out->cut_vertices = UNSET_ARRAY(PwVertex, sum.cuts);
  out->corner_light = frame->lit.corner_light ? UNSET_ARRAY(PwLighting, sum.corners) : NULL;
  out->owns.faces = out->owns.corner_light = true;
}

bool fast_clip(Frame *frame) {
  size_t faces = frame->lit.face_count;
  size_t batches = (faces + FACES_A_BATCH - 1) / FACES_A_BATCH;
  ClipTask task = {{decide_faces}, frame, UNSET_ARRAY(uint8_t, faces), NEW_ARRAY(Batch, batches)};
  bool finished = parallel_for(frame->crew, faces, FACES_A_BATCH, &task.task);
  if (finished) {
    make_room(frame, task.batches, batches);
    task.task.run = collect_faces;
    finished = parallel_for(frame->crew, faces, FACES_A_BATCH, &task.task);
  }
  for (size_t i = 0; i < batches; i++) {
    free(task.batches[i].cut_vertices.items);
    free(task.batches[i].cut_counts.items);
  }
  free(task.batches);
  free(task.fates);
  return finished;
}
