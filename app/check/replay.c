#include "check/replay.h"

#include "check/stand_in.h"
#include "pipeline/buffers.h"

// Rows, each kept once, and a hash table that finds them.
typedef struct {
  Rows rows;
  size_t *slots; // a row's position plus one, or 0
  size_t slot_count;
} RowSet;

static size_t *slot_of(const RowSet *set, Row row) {
  uint64_t hash = 0xCBF29CE484222325U;
  for (size_t i = 0; i < row.count * sizeof(double); i++)
    hash = (hash ^ ((const unsigned char *)row.values)[i]) * 0x100000001B3U;
  for (size_t at = (size_t)(hash >> 20) % set->slot_count;; at = (at + 1) % set->slot_count) {
    Row other = set->slots[at] ? rows_at(&set->rows, set->slots[at] - 1) : row;
    if (!set->slots[at] || rows_identical(other, row))
      return &set->slots[at];
  }
}

// The row's position; it is added if it is new.
static size_t row_set_place(RowSet *set, Row row) {
  if (2 * rows_count(&set->rows) >= set->slot_count) {
    free(set->slots);
    set->slot_count = 4 * set->slot_count + 1021;
    set->slots = NEW_ARRAY(size_t, set->slot_count);
    for (size_t i = 0; i < rows_count(&set->rows); i++)
      *slot_of(set, rows_at(&set->rows, i)) = i + 1;
  }
  size_t *slot = slot_of(set, row);
  if (!*slot) {
    rows_add(&set->rows, row);
    *slot = rows_count(&set->rows);
  }
  return *slot - 1;
}

static void row_set_destroy(RowSet *set) {
  rows_destroy(&set->rows);
  free(set->slots);
  *set = (RowSet){0};
}

typedef struct {
  StandIn stand_in;
  CallFunction *guess;
  RowSet asked, this_round;
  Rows answered; // for the first of those asked
} Memo;

static void respond_from_memory(StandIn *self, Row input, Rows *output) {
  Memo *memo = (Memo *)self;
  row_set_place(&memo->this_round, input);
  size_t place = row_set_place(&memo->asked, input);
  if (place < rows_count(&memo->answered))
    rows_add(output, rows_at(&memo->answered, place));
  else if (memo->guess)
    call_natively(memo->guess, REQUEST_CALL, input, output);
  else
    rows_add(output, (Row){NULL, 0});
}

static bool render(Memo *memo, const SceneSource *source, AssetCache *cache, Picture *picture,
                   Problem *problem) {
  Crew crew = {.threads = 1}; // so that the calls come in one order
  row_set_destroy(&memo->this_round);
  Frame *frame = frame_create(source, (Overrides){.substitute = &memo->stand_in.substitute}, cache,
                              &crew, problem);
  if (!frame)
    return false;
  // A missing texture would quietly change the calls.
  bool whole = frame->loaded->warnings.count == 0 ||
               FAIL(problem, NOWHERE, "%s", frame->loaded->warnings.items[0]);
  frame_run(frame, frame_final_stage(frame));
  BufferView view = buffer_view(frame, BUFFER_COLOR, frame->options.renderer);
  free(picture->rgb);
  *picture = buffer_picture(&view);
  frame_destroy(frame);
  return whole;
}

static bool answer_the_rest(Memo *memo, const Answer *answer, Problem *problem) {
  Rows batch = {0};
  for (size_t i = rows_count(&memo->answered); i < rows_count(&memo->asked.rows); i++)
    rows_add(&batch, rows_at(&memo->asked.rows, i));
  bool ok = answer_run(answer, REQUEST_CALL, &batch, &memo->answered, problem);
  rows_destroy(&batch);
  return ok;
}

bool replay_scene(Replay *replay, const Exercise *exercise, const Answer *answer,
                  CallFunction *guess, Problem *problem) {
  enum { MOST_ROUNDS = 200, MOST_CALLS = 400000 };
  Memo memo = {.guess = answer->call ? answer->call : guess};
  SceneSource source = {0};
  AssetCache cache = {0};
  *replay = (Replay){0};
  bool ok = (stand_in_start(&memo.stand_in, exercise) ||
             FAIL(problem, IN_FILE(exercise->folder),
                  "the pipeline never calls %s. Take 'scene' out of exercise.yaml.",
                  exercise->function)) &&
            scene_source_read(exercise->scene, &source, problem);
  memo.stand_in.respond = respond_from_memory;
  for (int round = 1; ok; round++) {
    ok = render(&memo, &source, &cache, &replay->picture, problem);
    if (!ok || answer->call || rows_count(&memo.answered) == rows_count(&memo.asked.rows))
      break;
    ok = ((round < MOST_ROUNDS && rows_count(&memo.asked.rows) < MOST_CALLS) ||
          FAIL(problem, NOWHERE, "with these answers the scene takes too many calls to draw.")) &&
         answer_the_rest(&memo, answer, problem);
  }
  replay->calls = memo.this_round.rows;
  free(memo.this_round.slots);
  row_set_destroy(&memo.asked);
  rows_destroy(&memo.answered);
  cache_destroy(&cache);
  scene_source_destroy(&source);
  if (!ok)
    replay_destroy(replay);
  return ok;
}

void replay_destroy(Replay *replay) {
  rows_destroy(&replay->calls);
  free(replay->picture.rgb);
  *replay = (Replay){0};
}
