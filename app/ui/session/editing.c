// Edits to the scene's text, and undoing them.
#include "load/scene_edit.h"
#include "ui/session/session.h"

#include <string.h>

enum { MOST_UNDOS = 200 };

// Takes over `text`, and keeps the old one in `history` unless that is NULL.
static void replace_text(Session *session, char *text, TextList *history) {
  SceneEdits *edits = &session->edits;
  if (history && history->count == MOST_UNDOS) {
    free(history->items[0]);
    memmove(history->items, history->items + 1, --history->count * sizeof *history->items);
  }
  if (history)
    LIST_ADD(*history, edits->source.text);
  else
    free(edits->source.text);
  edits->source.text = text;
  session->notice.text[0] = '\0'; // whatever it said is out of date
  session_submit(session);
}

static void commit(Session *session, char *text, unsigned gesture) {
  SceneEdits *edits = &session->edits;
  if (!text || strcmp(text, edits->source.text) == 0 || edits->purpose != LOAD_EDIT) {
    free(text);
    return;
  }
  text_list_destroy(&edits->redo);
  replace_text(session, text, gesture != 0 && gesture == edits->gesture ? NULL : &edits->undo);
  edits->gesture = gesture;
}

void session_edit(Session *session, const Change *changes, size_t count, unsigned gesture) {
  char *text = text_copy(session->edits.source.text);
  for (size_t i = 0; text && i < count; i++) {
    char *changed = yaml_set(text, changes[i].path, changes[i].value);
    free(text);
    text = changed;
  }
  if (!text)
    session_notify(session, "That cannot be changed here. Edit the scene file instead.");
  commit(session, text, gesture);
}

void session_set_option(Session *session, int option, const char *value) {
  session_edit(session, &(Change){pw_text("pipeline/%s", option_at(option)->key).text, value}, 1,
               0);
}

static void take_back(Session *session, TextList *from, TextList *to) {
  session->edits.gesture = 0;
  if (from->count > 0 && session->edits.purpose == LOAD_EDIT)
    replace_text(session, from->items[--from->count], to);
}

void session_undo(Session *session) {
  take_back(session, &session->edits.undo, &session->edits.redo);
}

void session_redo(Session *session) {
  take_back(session, &session->edits.redo, &session->edits.undo);
}

void session_reset(Session *session) {
  if (session->edits.saved_text)
    commit(session, text_copy(session->edits.saved_text), 0);
}

bool session_is_edited(const Session *session) {
  const SceneEdits *edits = &session->edits;
  if (!session->result || !edits->saved_text)
    return false;
  // While a file is being read, the scene on show is still the old one.
  const SceneSource *source =
      edits->purpose == LOAD_EDIT ? &edits->source : &session->result->source;
  return strcmp(source->text, edits->saved_text) != 0;
}
