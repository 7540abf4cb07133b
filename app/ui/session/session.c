// The session's life, and its dealings with the worker.
#include "ui/session/session.h"

#include <string.h>

void session_start(Session *session, const SceneSource *source, Overrides overrides,
                   AssetCache *cache, void (*wake)(void)) {
  *session = (Session){.edits = {.overrides = overrides},
                       .selection = {.primitive = PW_NO_PRIMITIVE},
                       .play = {.speed = 2}};
  worker_start(&session->worker, cache, wake);
  session_take_source(session, scene_source_copy(source), LOAD_RELOAD);
}

void session_destroy(Session *session) {
  worker_stop(&session->worker);
  session_stop_stepping(session);
  result_destroy(session->result);
  SceneEdits *edits = &session->edits;
  scene_source_destroy(&edits->source);
  free(edits->saved_text);
  text_list_destroy(&edits->undo);
  text_list_destroy(&edits->redo);
  source_files_destroy(&edits->watched);
  for (size_t i = 0; i < session->breakages.count; i++)
    breakage_destroy(session->breakages.items[i]);
  free(session->breakages.items);
}

void session_notify(Session *session, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  problem_write_list(&session->notice, NOWHERE, format, arguments);
  va_end(arguments);
  session->notice_time = clock_milliseconds();
}

void session_submit(Session *session) {
  Breakage *breakage = session->breakage;
  if (breakage)
    breakage->called = false;
  worker_submit(&session->worker, &session->edits.source, session->comparand,
                breakage ? &breakage->stand_in.substitute : NULL, ++session->serial);
}

void session_break(Session *session, const char *mistake_id) {
  Problem problem;
  session->breakage = mistake_id ? breakage_create(mistake_id, &problem) : NULL;
  if (session->breakage)
    LIST_ADD(session->breakages, session->breakage);
  else if (mistake_id)
    session_notify(session, "%s", problem.text);
  session_submit(session);
}

void session_compare(Session *session, Comparand comparand) {
  session->comparand = comparand;
  session->set_aside.on = false;
  session_submit(session);
}

bool session_is_current(const Session *session) {
  return session->result && session->edits.purpose == LOAD_EDIT &&
         strcmp(session->result->source.text, session->edits.source.text) == 0;
}

// The selected pixel stays at the same spot of the picture, whatever is there now.
static void carry_selection(Session *session, PwSize before) {
  const Frame *frame = session->frame;
  Selection *selection = &session->selection;
  PwSize size = frame->scene->size;
  if (selection->primitive >= frame_primitive_count(frame))
    selection->primitive = PW_NO_PRIMITIVE;
  if (!selection->has_pixel)
    return;
  selection->pixel.x =
      pw_min_int((int)((selection->pixel.x + 0.5) * size.width / before.width), size.width - 1);
  selection->pixel.y =
      pw_min_int((int)((selection->pixel.y + 0.5) * size.height / before.height), size.height - 1);
  selection->primitive = frame->samples.primitive[pw_pixel_index(size, selection->pixel)];
}

static void accept_file(Session *session) {
  SceneEdits *edits = &session->edits;
  if (edits->purpose == LOAD_OPEN) {
    session->opened++;
    session->play.on = false;
    session_clear_selection(session);
    memset(session->places, 0, sizeof session->places);
    text_list_destroy(&edits->undo);
    text_list_destroy(&edits->redo);
  }
  free(edits->saved_text);
  edits->saved_text = text_copy(edits->source.text);
  edits->purpose = LOAD_EDIT;
  session->error.text[0] = '\0';
}

static void adopt(Session *session, Result *result) {
  PwSize before = (session->frame ? session->frame : result->frame)->scene->size;
  // An edit repeats no warning, but may bring a new one.
  const TextList *warnings = &result->frame->loaded->warnings;
  size_t known = session->frame && session->edits.purpose == LOAD_EDIT
                     ? session->frame->loaded->warnings.count
                     : 0;
  if (warnings->count > known)
    session_notify(session, "%s", warnings->items[known]);
  session_stop_stepping(session);
  result_destroy(session->result);
  session->result = result;
  session->frame = result->frame;
  carry_selection(session, before);
  if (result->serial == session->serial && session->edits.purpose != LOAD_EDIT)
    accept_file(session);
  if (session->edits.purpose == LOAD_EDIT)
    session_watch_again(session);
}

// An edit's fault is in no line of the file as saved.
static const char *without_place(const Session *session, const Problem *problem) {
  size_t length = strlen(session->edits.source.path);
  const char *cause = strncmp(problem->text, session->edits.source.path, length) == 0
                          ? strstr(problem->text + length, ": ")
                          : NULL;
  return cause ? cause + 2 : problem->text;
}

// The last good scene stays, and its text comes back.
static void refuse(Session *session, const Problem *problem) {
  SceneEdits *edits = &session->edits;
  bool same_text = session->result &&
                   strcmp(session->result->source.text, edits->source.text) == 0 &&
                   strcmp(session->result->source.path, edits->source.path) == 0;
  if (edits->purpose == LOAD_RELOAD || same_text || !session->result)
    session->error = *problem;
  else
    session_notify(session, "%s",
                   edits->purpose == LOAD_EDIT ? without_place(session, problem) : problem->text);
  edits->purpose = LOAD_EDIT;
  if (!session->result || same_text)
    return;
  scene_source_destroy(&edits->source);
  edits->source = scene_source_copy(&session->result->source);
  TextList *undo = &edits->undo;
  if (undo->count > 0 && strcmp(undo->items[undo->count - 1], edits->source.text) == 0) {
    free(undo->items[--undo->count]);
    edits->gesture = 0;
  }
  session_submit(session); // in case an earlier request is still to arrive
}

void session_update(Session *session, double now) {
  Result *result = worker_take(&session->worker);
  if (result)
    adopt(session, result);
  Problem problem;
  unsigned serial = 0;
  if (worker_take_failure(&session->worker, &serial, &problem) && serial == session->serial)
    refuse(session, &problem);
  session_resume_stepping(session);
  session_advance(session, now);
}

void session_settle(Session *session) {
  unsigned serial = 0;
  do {
    serial = session->serial;
    worker_wait(&session->worker);
    session_update(session, session->play.last_tick);
  } while (serial != session->serial || session->search.on);
}
