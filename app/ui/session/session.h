// Everything that the window is about, apart from how it looks: the scene with its edits, the
// frame made from it, the place in each stage, and what is selected.
#ifndef APP_UI_SESSION_SESSION_H
#define APP_UI_SESSION_SESSION_H

#include "check/stand_in.h"
#include "pipeline/history.h"
#include "pipeline/stepper.h"
#include "ui/session/worker.h"

// A step described by what it is about, so that it can be found again in an edited scene.
typedef struct {
  bool ends_stage, ends_piece;
  bool finishing; // it is among texturing's last pieces, which blend and dither
  size_t piece;
  int64_t face;
  bool has_pixel;
  PwVec2 position; // of the pixel's centre, as fractions of the image
  uint64_t offset; // from the first step of the piece, or in rasterization of the pixel
} Bookmark;

typedef enum {
  MOVE_STRIDE,
  MOVE_TO_STEP, // counted from the end if negative
  MOVE_TO_PIXEL,
  MOVE_TO_PRIMITIVE,
  MOVE_TO_SELECTION, // the pixel if the stage has it, else the primitive, else nowhere
} MoveKind;

typedef struct {
  MoveKind kind;
  Stride stride;
  int64_t amount;
} Move;

enum { MOST_WAITING_MOVES = 64 };

typedef struct {
  Bookmark bookmark;
  unsigned selection_seen;
  Move waiting[MOST_WAITING_MOVES]; // until the stage's steps have been counted
  int waiting_count;
} StagePlace;

typedef struct {
  bool has_pixel;
  PwPixel pixel;
  int32_t primitive; // or PW_NO_PRIMITIVE
  unsigned serial;
} Selection;

typedef enum { LOAD_EDIT, LOAD_RELOAD, LOAD_OPEN } LoadPurpose;

// The scene's text is what is edited, undone and saved.
typedef struct {
  SceneSource source;
  char *saved_text;
  TextList undo, redo;
  unsigned gesture; // edits with the same one, if not 0, are undone together
  Overrides overrides;
  const Setting *standing; // what a lesson changes, by path, whenever the file is read
  size_t standing_count;

  LoadPurpose purpose;             // of the request under way
  SourceFiles watched;             // the scene file first
  bool unsettled, scene_unsettled; // any of them, or that one, was changing at the last look
  bool file_changed;               // the scene file has, but reading it would lose edits
} SceneEdits;

typedef struct {
  Worker worker;
  SceneEdits edits;
  unsigned serial; // of the last request
  Result *result;  // NULL until the first is ready
  const Frame *frame;
  unsigned opened; // counts the files opened
  Comparand comparand;
  Comparand set_aside; // by a move, which it would have hidden

  Breakage *breakage;            // the mistake being made on purpose, or NULL
  LIST_OF(Breakage *) breakages; // all so far, since an old frame may still use one

  Stage stage;
  StagePlace places[MOST_STAGES];
  Stepper stepper;
  bool stepping; // the stepper is made and shows a step
  Stride stride;
  Selection selection;

  struct {
    bool on;
    int speed; // in play_speeds
    double last_tick, owed;
  } play;
  struct {
    bool on, routine_too;
    uint64_t from;
  } search;

  Problem error;  // why the file as saved cannot be used; empty if it can
  Problem notice; // passing news
  double notice_time;
} Session;

// Takes over the cache's contents. `overrides` must outlive the session.
void session_start(Session *session, const SceneSource *source, Overrides overrides,
                   AssetCache *cache, void (*wake)(void));
void session_destroy(Session *session);

// Takes up the worker's news, and goes on playing or searching.
void session_update(Session *session, double now);
// Waits until all work is done, for screenshots and tests.
void session_settle(Session *session);
// Whether the frame on show is of the text as it now stands.
bool session_is_current(const Session *session);
// Asks the worker for a frame of the scene as it now stands.
void session_submit(Session *session);
void session_compare(Session *session, Comparand comparand);
// Puts a known mistake into the pipeline, or with NULL takes it out.
void session_break(Session *session, const char *mistake_id);
void session_notify(Session *session, const char *format, ...) PW_PRINTF(2);

// --- Moving about ---

// NULL while the stage's steps are being counted, or if it has none.
static inline const ShownStep *session_step(const Session *session) {
  return session->stepping ? &session->stepper.shown : NULL;
}

// The seven stages, and Garcia's renderer while it is chosen or on show.
static inline Stage session_stage_count(const Session *session) {
  return session->stage == STAGE_VIRTUAL ||
                 (session->frame && frame_stage_count(session->frame) > STAGE_COUNT)
             ? MOST_STAGES
             : STAGE_COUNT;
}

void session_choose_stage(Session *session, Stage stage);
void session_move(Session *session, Move move);
// Unlike a move, it leaves a comparison on show.
void session_go_to(Session *session, uint64_t step);
void session_select_pixel(Session *session, PwPixel pixel);
void session_select_primitive(Session *session, int32_t primitive);
void session_clear_selection(Session *session);
void session_find_rejection(Session *session, bool routine_too);

enum { PLAY_SPEED_COUNT = 8 };
// Strides a second.
extern const int play_speeds[PLAY_SPEED_COUNT];
void session_play(Session *session, bool on);

// For session_update: makes the stepper when it can, and advances whatever is running.
void session_resume_stepping(Session *session);
void session_stop_stepping(Session *session);
void session_advance(Session *session, double now);

Bookmark bookmark_of(Stepper *stepper);
uint64_t bookmark_find(Stepper *stepper, Bookmark bookmark);

// --- Editing ---

typedef struct {
  const char *path, *value; // as for yaml_set
} Change;

// `gesture` is 0, or the same for every edit of one drag.
void session_edit(Session *session, const Change *changes, size_t count, unsigned gesture);
void session_set_option(Session *session, int option, const char *value);
void session_undo(Session *session);
void session_redo(Session *session);
// Back to the file as saved. It can be undone.
void session_reset(Session *session);
bool session_is_edited(const Session *session);

// --- Files ---

void session_reload(Session *session);
bool session_save(Session *session, const char *path, Problem *problem);
// Call a few times a second. It reloads what has been saved, but leaves edits.file_changed set if
// that would lose edits. True if anything happened.
bool session_watch_files(Session *session);
// The source with the command line's --size and --set written into it.
void session_take_source(Session *session, SceneSource source, LoadPurpose purpose);
void session_watch_again(Session *session);

#endif
