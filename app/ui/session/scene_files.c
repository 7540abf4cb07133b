// Opening, saving, and noticing that a file has been saved by someone else.
#include "load/scene_edit.h"
#include "ui/session/session.h"

#include <string.h>

// Text that is not YAML is left alone, for the loader to complain about.
static void set_in_place(char **text, const char *path, const char *value) {
  char *changed = yaml_set(*text, path, value);
  if (changed) {
    free(*text);
    *text = changed;
  }
}

void session_take_source(Session *session, SceneSource source, LoadPurpose purpose) {
  SceneEdits *edits = &session->edits;
  Overrides overrides = edits->overrides;
  if (source.bare_model) // a dark model would vanish on black
    set_in_place(&source.text, "image/background", "[0.1, 0.13, 0.19]");
  for (size_t i = 0; i < edits->standing_count; i++)
    set_in_place(&source.text, edits->standing[i].key, edits->standing[i].value);
  if (overrides.size.width > 0) {
    set_in_place(&source.text, "image/width", pw_text("%d", overrides.size.width).text);
    set_in_place(&source.text, "image/height", pw_text("%d", overrides.size.height).text);
  }
  for (size_t i = 0; i < overrides.setting_count; i++)
    set_in_place(&source.text, pw_text("pipeline/%s", overrides.settings[i].key).text,
                 overrides.settings[i].value);
  if (purpose == LOAD_RELOAD && session_is_edited(session))
    LIST_ADD(edits->undo, text_copy(edits->source.text));
  scene_source_destroy(&edits->source);
  edits->source = source;
  edits->purpose = purpose;
  edits->gesture = 0;
  session_submit(session);
}

void session_reload(Session *session) {
  SceneSource source;
  session->edits.file_changed = false;
  if (scene_source_read(session->edits.source.path, &source, &session->error))
    session_take_source(session, source, LOAD_RELOAD);
}

// Files that were watched already keep their stamps, so that no save is missed.
void session_watch_again(Session *session) {
  SceneEdits *edits = &session->edits;
  const SourceFiles *used = &session->frame->loaded->files;
  if (edits->watched.count == 0 || strcmp(edits->watched.items[0].path, edits->source.path) != 0) {
    source_files_destroy(&edits->watched);
    source_files_add(&edits->watched, edits->source.path, file_stamp(edits->source.path));
  }
  for (size_t i = 0; i < used->count; i++)
    source_files_add(&edits->watched, used->items[i].path, used->items[i].stamp);
}

// A file is read once it has stopped changing, since an editor may write it in several goes.
bool session_watch_files(Session *session) {
  SceneEdits *edits = &session->edits;
  if (edits->purpose != LOAD_EDIT)
    return false;
  bool changing = false;
  for (size_t i = 0; i < edits->watched.count; i++) {
    SourceFile *file = &edits->watched.items[i];
    FileStamp stamp = file_stamp(file->path);
    if (!file_stamps_equal(stamp, file->stamp)) {
      file->stamp = stamp;
      changing = true;
      edits->scene_unsettled = edits->scene_unsettled || (i == 0 && !edits->source.bare_model);
    }
  }
  bool settled = edits->unsettled && !changing;
  edits->unsettled = changing;
  if (!settled)
    return false;
  if (edits->scene_unsettled && session_is_edited(session)) {
    edits->file_changed = true;
  } else if (session_is_edited(session)) {
    session->error.text[0] = '\0';
    session_submit(session); // only a model or texture is new, so the edits can stay
  } else {
    session_reload(session);
  }
  edits->scene_unsettled = false;
  return true;
}

// The text, with the files that it names as seen from the new place.
static char *text_moved_to(const Session *session, const char *path) {
  char *text = text_copy(session->edits.source.text);
  const LoadedScene *loaded = session->frame->loaded;
  char *old_folder = path_from(path, session->edits.source.path);
  for (size_t i = 0; strchr(old_folder, '/') && i < loaded->references.count; i++) {
    char *relative = path_from(path, loaded->references.items[i].file);
    char *quoted = yaml_quote(relative);
    set_in_place(&text, loaded->references.items[i].path, quoted);
    free(quoted);
    free(relative);
  }
  free(old_folder);
  return text;
}

bool session_save(Session *session, const char *path, Problem *problem) {
  SceneEdits *edits = &session->edits;
  if (!path_has_extension(path, "yaml") && !path_has_extension(path, "yml"))
    return FAIL(problem, IN_FILE(path), "a scene is saved as YAML. End the name with .yaml.");
  if (!session->frame || edits->purpose != LOAD_EDIT)
    return FAIL(problem, NOWHERE, "A scene is still loading. Save when it is on show.");
  SceneSource saved = {text_copy(path), text_moved_to(session, path), false};
  if (!file_write(path, saved.text, strlen(saved.text), problem)) {
    scene_source_destroy(&saved);
    return false;
  }
  if (strcmp(saved.text, edits->source.text) != 0) { // the older texts' paths no longer hold
    text_list_destroy(&edits->undo);
    text_list_destroy(&edits->redo);
  }
  scene_source_destroy(&edits->source);
  edits->source = saved;
  edits->standing_count = 0; // they are in the file now
  free(edits->saved_text);
  edits->saved_text = text_copy(saved.text);
  source_files_destroy(&edits->watched);
  edits->file_changed = edits->unsettled = edits->scene_unsettled = false;
  session->error.text[0] = '\0';
  session_watch_again(session);
  session_submit(session);
  return true;
}
