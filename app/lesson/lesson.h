// A lesson as its file has it: pages, each with words and a view. docs/lessons.md is the format.
#ifndef APP_LESSON_LESSON_H
#define APP_LESSON_LESSON_H

#include "lesson/prose.h"
#include "load/scene_file.h"
#include "pipeline/stage.h"

enum {
  LESSON_FORMAT_VERSION = 1,
  MOST_PAGES = 500,
  MOST_STOPS = 60,
  MOST_CONDITIONS = 8, // and kinds, and choices
  MOST_VIEW_CHANGES = 48,
  MOST_REPEATED_IN_A_BLOCK = 100 * 1000, // the characters that its aliases stand for
};

// Under `where`, a value's name and what it must be. Under `choices`, a label and what the answer
// is if that choice is right. See reading.h.
typedef struct {
  const char *name, *test;
} Condition;

// Steps described by their meaning. Those that a page visits are its stops.
typedef struct {
  int line;
  const char *kinds[MOST_CONDITIONS + 1]; // ends with NULL; none for any kind
  bool one_primitive, one_pixel;
  int32_t primitive;
  PwPixel pixel;
  Condition where[MOST_CONDITIONS];
  int where_count;
  int nth;   // the first stop: from 1, or from -1 for the last
  int count; // of stops
  int every; // from one stop to the next, in matching steps
} StepSought;

typedef enum { PANEL_STEP, PANEL_HISTORY, PANEL_BUFFER, PANEL_NONE, PANEL_UNSAID } ViewPanel;
typedef enum { VOLUME_AUTOMATIC, VOLUME_FRUSTUM, VOLUME_CUBE } ViewVolume;

// All that a page sets in the window. Its strings belong to the lesson.
typedef struct {
  int line;
  const char *scene;                  // a path, or NULL for the default example
  Setting changes[MOST_VIEW_CHANGES]; // each key is a path in the scene, as for yaml_set
  int change_count;
  const char *mistake; // or NULL

  Stage stage;
  StepSought step;
  bool selects_pixel;
  PwPixel pixel;
  int32_t primitive; // or PW_NO_PRIMITIVE
  Setting compare;   // its key is NULL for none
  bool difference;
  const char *buffer; // or NULL
  ViewPanel panel;
  ViewVolume volume;
  PwRect zoom;  // empty to follow the step
  PwVec3 orbit; // degrees round, degrees up, and magnification
} View;

typedef enum { ASK_NOTHING, ASK_VALUE, ASK_CHOICE, ASK_PIXEL } QuestionKind;

typedef struct {
  QuestionKind kind;
  int line;
  Prose ask, because;
  View view;          // shown with the answer; it has one stop
  const char *answer; // the name of a value of that step; NULL if a choice is marked yes
  double within;      // how far off a guess may be; negative for the default
  Condition choices[MOST_CONDITIONS];
  int choice_count;
} Question;

typedef struct {
  int line;
  const char *title;
  Prose text, notes;
  View view;
  Question question;
  const char *exercise; // or NULL
  int exercise_line;
  bool faulty; // so its views may be incomplete
} LessonPage;

typedef struct {
  const char *path, *id;
  const char *title, *summary;
  View defaults; // the header's, with which every page starts
  LIST_OF(LessonPage) pages;
  TextList faults; // each with its file and line
  TextList strings;
} Lesson;

// The path of the lesson that `file` means, for the caller to free: a Markdown file, a folder that
// has a lesson.md, or the id of a shipped lesson. NULL if it means something else.
char *lesson_path(const char *file);

// The lesson as far as it can be understood, with its faults listed.
Lesson *lesson_parse(const char *path, const char *text);
// NULL if it cannot be read, or has a fault.
Lesson *lesson_load(const char *path, Problem *problem);
void lesson_destroy(Lesson *lesson);

// The view's scene with its changes made.
bool view_source(const Lesson *lesson, const View *view, SceneSource *source, Problem *problem);

// A page is gone through in beats: one for each stop, and one for the answer.
static inline int page_beats(const LessonPage *page) {
  return page->view.step.count + (page->question.kind != ASK_NOTHING);
}

#endif
