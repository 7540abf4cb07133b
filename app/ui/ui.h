// The whole interface, drawn on a canvas. It knows nothing of windows, so screenshots and tests
// use it as it is; window.h puts it on the screen.
#ifndef APP_UI_UI_H
#define APP_UI_UI_H

#include "lesson/progress.h"
#include "ui/lesson/covers.h"
#include "ui/session/practice.h"
#include "ui/session/reader.h"
#include "ui/views/views.h"

enum { SMALLEST_WINDOW_WIDTH = 320, SMALLEST_WINDOW_HEIGHT = 200 };

typedef enum { TAB_STEP, TAB_HISTORY, TAB_BUFFER, TAB_EXERCISE, TAB_COUNT } InfoTab;

typedef enum {
  DIALOG_NONE,
  DIALOG_KEYS,
  DIALOG_OPEN,
  DIALOG_SAVE,
  DIALOG_OVERWRITE,
  DIALOG_UNSAVED,
  DIALOG_FILE_CHANGED,
  DIALOG_CAPTURE,
} DialogKind;

// What the user was about to do when asked about their edits.
typedef enum { INTENT_NONE, INTENT_QUIT, INTENT_OPEN } Intent;

typedef struct {
  DialogKind kind;
  Intent intent;
  char opening[1024], saving[1024], capturing[1024];
  Problem problem;
} Dialog;

typedef struct {
  Stage stage;
  uint64_t step;
  char title[sizeof((PwExplanation){0}).title], sentence[sizeof((PwExplanation){0}).sentence];
  int indent;
  bool is_rejection, has_color;
  PwVec3 color;
} HistoryLine;

// The selected pixel's history, and what it was made from.
typedef struct {
  unsigned frame_serial, selection_serial, stages;
  LIST_OF(HistoryLine) lines, fragments;
  unsigned open; // a bit for each stage whose section is; 0 until it is first shown
  Stage current;
  Sentence fate;
} History;

// The course's front page.
typedef struct {
  bool on;
  Course course;
  Covers covers;
  Record record;
  size_t chosen;
  bool follows_choice; // it is to be scrolled into view
  int columns;
  Scroll scroll;
} Home;

typedef struct {
  Session session;
  Gui gui;
  Views views;
  Practice practice;
  Reader reader;
  Home home;
  bool remembers;         // the record is being kept
  size_t remembered_page; // from 1

  Catalogue catalogue; // read when first needed
  bool catalogue_tried;
  const Exercise *breaking; // whose mistakes the open menu lists, or NULL

  float density; // the screen's pixels to one of the system's points
  int zoom;      // steps of text size, from 0
  bool dark, full_screen, quit;
  bool scene_panel, info_panel, lesson_panel, notes;
  InfoTab tab;
  Dialog dialog;
  bool wants_screenshot;
  bool stopped; // the user has stopped the worker

  Scroll scene_scroll, step_scroll, source_scroll, history_scroll, table_scroll, exercise_scroll,
      call_scroll, lesson_scroll;
  float lesson_room; // the height that a page has
  uint64_t source_followed, table_followed;
  History history;
  int table_attribute;

  int edited_node; // whose controls the scene panel shows
} Ui;

// Whether an exercise has the picture's place, and the transport.
static inline bool ui_practising(const Ui *ui) {
  return ui->tab == TAB_EXERCISE && ui->practice.name;
}

typedef struct {
  const SceneSource *source;
  Overrides overrides; // must outlive the interface
  AssetCache *cache;   // its contents are taken over
  Stage stage;
  bool has_step, has_pixel;
  int64_t step;
  PwPixel pixel;
  PwSize window; // zero to choose one
  bool presenting, dark;
  const char *mistake; // to make on purpose, or NULL
  PracticeStart practice;
  Lesson *lesson; // or NULL; it is taken over
  size_t page;
  int beat;
  bool shows_course, remembers;
  bool introduces; // a shipped example, by its first line
} UiStart;

// `wake` is called, from another thread, when there is something new to draw. It may be NULL.
Ui *ui_create(const UiStart *start, void (*wake)(void));
void ui_destroy(Ui *ui);

// One pass: acts on the mouse, and draws everything on ui->gui.canvas.
void ui_pass(Ui *ui, PwSize pixels, double now);
// Passes until all work and all movement have finished.
void ui_settle(Ui *ui, PwSize pixels);
// Milliseconds until another pass is needed even without input, or -1 for never.
int ui_next_pass_in(Ui *ui);
// Looks for saved files. True if a pass is needed.
bool ui_poll(Ui *ui);
bool ui_save_picture(const Ui *ui, const char *path, Problem *problem);

// For a title bar: the file, the stage, the step and the selection.
Sentence ui_title(const Ui *ui);

// These ask first if there are edits to lose.
void ui_request_quit(Ui *ui);
void ui_request_open(Ui *ui, const char *path);

#endif
