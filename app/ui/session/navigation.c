// Moving through stages and steps, selecting, and playing.
#include "ui/session/session.h"

const int play_speeds[PLAY_SPEED_COUNT] = {1, 2, 5, 15, 60, 300, 2000, 20000};

// How long one pass may spend on playing or searching, so that keys still answer at once.
static const double SLICE_MS = 12;

static uint64_t last_step(const Session *session) {
  return step_count(session->frame, session->stage) - 1;
}

static void show(Session *session, uint64_t step) {
  stepper_show(&session->stepper, step);
  session->places[session->stage].bookmark = bookmark_of(&session->stepper);
}

static bool find_selection(Session *session, MoveKind kind, uint64_t *step) {
  const Selection *selection = &session->selection;
  if (kind != MOVE_TO_PRIMITIVE && selection->has_pixel &&
      stepper_find_pixel(&session->stepper, selection->pixel, step))
    return true;
  if (kind != MOVE_TO_PIXEL && selection->primitive != PW_NO_PRIMITIVE) {
    if (stepper_find_primitive(&session->stepper, selection->primitive, step))
      return true;
    session_notify(session, "%s has no step for it. %s", stage_titles[session->stage],
                   describe_fate(session->frame, selection->primitive).text);
  } else if (kind == MOVE_TO_PIXEL && selection->has_pixel) {
    session_notify(session, "%s has no step for pixel (%d, %d): nothing covers it.",
                   stage_titles[session->stage], selection->pixel.x, selection->pixel.y);
  } else if (kind != MOVE_TO_SELECTION) {
    session_notify(session, "Click a pixel or a face first, to say where to run to.");
  }
  return false;
}

static void make_move(Session *session, Move move) {
  uint64_t step = session->stepper.shown.number;
  if (move.kind == MOVE_STRIDE) {
    step = stepper_stride(&session->stepper, step, move.stride, (int)move.amount);
  } else if (move.kind == MOVE_TO_STEP) {
    int64_t wanted = move.amount < 0 ? (int64_t)last_step(session) + 1 + move.amount : move.amount;
    step = wanted < 0 ? 0 : (uint64_t)wanted;
  } else if (!find_selection(session, move.kind, &step)) {
    return;
  }
  show(session, step < last_step(session) ? step : last_step(session));
}

void session_stop_stepping(Session *session) {
  if (session->stepping)
    stepper_destroy(&session->stepper);
  session->stepping = session->search.on = false;
}

void session_resume_stepping(Session *session) {
  const Frame *frame = session->frame;
  StagePlace *place = &session->places[session->stage];
  if (!frame || !frame->steps[session->stage].ready)
    return;
  if (!session->stepping && step_count(frame, session->stage) > 0) {
    stepper_create(&session->stepper, frame, session->stage);
    stepper_show(&session->stepper, bookmark_find(&session->stepper, place->bookmark));
    session->stepping = true;
  }
  for (int i = 0; session->stepping && i < place->waiting_count; i++)
    make_move(session, place->waiting[i]);
  place->waiting_count = 0;
}

static void queue_move(Session *session, Move move) {
  StagePlace *place = &session->places[session->stage];
  if (place->waiting_count < MOST_WAITING_MOVES)
    place->waiting[place->waiting_count++] = move;
  session_resume_stepping(session);
}

// A stage is as it was left, unless something new has been selected since.
void session_choose_stage(Session *session, Stage stage) {
  if (stage == session->stage)
    return;
  session->places[session->stage].selection_seen = session->selection.serial;
  session_stop_stepping(session);
  session->stage = stage;
  worker_want(&session->worker, stage);
  if (session->places[stage].selection_seen != session->selection.serial)
    queue_move(session, (Move){.kind = MOVE_TO_SELECTION});
  session_resume_stepping(session);
}

void session_move(Session *session, Move move) {
  session->play.on = session->search.on = false;
  Comparand shown = session->comparand;
  if (shown.on) {
    session_compare(session, (Comparand){.on = false});
    session->set_aside = shown;
  }
  if (move.kind != MOVE_STRIDE || move.stride != STRIDE_STAGE) {
    queue_move(session, move);
    return;
  }
  // A stride of a stage first finishes the one in hand, going forward.
  bool unfinished = session->stepping && session->stepper.shown.number < last_step(session);
  int stage = (int)session->stage + (move.amount > 0 && unfinished ? 0 : (int)move.amount);
  session_choose_stage(
      session, (Stage)pw_min_int(pw_max_int(stage, 0), (int)session_stage_count(session) - 1));
  queue_move(session, (Move){.kind = MOVE_TO_STEP, .amount = stage < 0 ? 0 : -1});
}

void session_go_to(Session *session, uint64_t step) {
  queue_move(session, (Move){.kind = MOVE_TO_STEP, .amount = (int64_t)step});
}

void session_select_pixel(Session *session, PwPixel pixel) {
  const Frame *frame = session->frame;
  int32_t primitive =
      frame ? frame->samples.primitive[pw_pixel_index(frame->scene->size, pixel)] : PW_NO_PRIMITIVE;
  session->selection = (Selection){true, pixel, primitive, session->selection.serial + 1};
}

void session_select_primitive(Session *session, int32_t primitive) {
  session->selection = (Selection){.primitive = primitive, .serial = session->selection.serial + 1};
}

void session_clear_selection(Session *session) {
  session_select_primitive(session, PW_NO_PRIMITIVE);
}

void session_find_rejection(Session *session, bool routine_too) {
  session->play.on = false;
  session->search.on = session->stepping;
  session->search.routine_too = routine_too;
  session->search.from = session->stepper.shown.number + 1;
}

static void go_on_searching(Session *session) {
  if (stepper_find_rejection(&session->stepper, &session->search.from, session->search.routine_too,
                             SLICE_MS)) {
    show(session, session->search.from);
    session->search.on = false;
  } else if (session->search.from > last_step(session)) {
    session_notify(session, "Nothing is rejected in the rest of this stage.");
    session->search.on = false;
  }
}

void session_play(Session *session, bool on) {
  if (on && session->stepping && session->stepper.shown.number == last_step(session) &&
      session->stride != STRIDE_STAGE)
    show(session, 0);
  session->play.on = on;
  session->play.last_tick = clock_milliseconds();
  session->play.owed = 1;
  session->search.on = false;
}

static void play_stage(Session *session) {
  session_move(session, (Move){MOVE_STRIDE, STRIDE_STAGE, 1});
  session->play.on = session->stage + 1 < session_stage_count(session);
  session->play.owed = 0;
}

static void play_steps(Session *session) {
  double deadline = clock_milliseconds() + SLICE_MS;
  uint64_t step = session->stepper.shown.number;
  for (int64_t owed = (int64_t)session->play.owed; owed > 0 && clock_milliseconds() < deadline;
       owed--)
    step = stepper_stride(&session->stepper, step, session->stride, 1);
  session->play.owed = fmod(session->play.owed, 1); // what there was no time for is dropped
  show(session, step);
  session->play.on = step < last_step(session);
}

void session_advance(Session *session, double now) {
  double speed = session->stride == STRIDE_STAGE ? 1 : play_speeds[session->play.speed];
  session->play.owed += fmax(now - session->play.last_tick, 0) / 1000 * speed *
                        (session->play.on && session->stepping);
  session->play.last_tick = now;
  if (!session->stepping) {
    // A stage with no steps has nothing to play.
    session->play.on =
        session->play.on && !(session->frame && session->frame->steps[session->stage].ready);
  } else if (session->search.on) {
    go_on_searching(session);
  } else if (session->play.on && session->play.owed >= 1) {
    (session->stride == STRIDE_STAGE ? play_stage : play_steps)(session);
  }
}
