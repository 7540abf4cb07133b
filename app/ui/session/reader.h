// Going through a lesson: the page and the beat, the guess, and the words with their values in.
// It leads the session; ui/lesson/follow.c makes the rest of the window follow.
#ifndef APP_UI_SESSION_READER_H
#define APP_UI_SESSION_READER_H

#include "lesson/stops.h"
#include "ui/session/session.h"

typedef struct {
  Lesson *lesson; // NULL while there is none
  FileWatch watch;
  bool goes_to_end;   // when it is next read, since a page has been added
  Problem file_fault; // why the file as saved cannot be used, or empty

  size_t page;
  int beat;
  bool has_guess;
  int numbers_wanted; // if the last guess did not have that many; otherwise 0
  PwText guess;       // as typed, a choice's label, or a pixel

  const View *view;      // whose scene the session has been given
  unsigned frame_serial; // of the frame that the words were filled from; 0 for none
  uint64_t step;
  bool at_step;   // the user has not stepped away from it
  size_t piece;   // of its step
  int beat_shown; // or -1
  bool told;      // the page's own words have been filled
  bool answered;  // the solution is on show
  Prose text, notes, ask, because;
  Solution solution;
  Problem fault; // why this page cannot be shown as written, or empty
} Reader;

// Takes over the lesson. With NULL it puts the present one away.
void reader_open(Reader *reader, Session *session, Lesson *lesson, size_t page);
void reader_destroy(Reader *reader);

static inline const LessonPage *reader_page(const Reader *reader) {
  return &reader->lesson->pages.items[reader->page];
}

void reader_turn_to(Reader *reader, size_t page);
// One beat on or back. False at either end of the lesson.
bool reader_advance(Reader *reader, int direction);
// Goes to the answer, with a guess or with NULL.
void reader_answer(Reader *reader, const char *guess);
bool reader_is_asking(const Reader *reader);
bool reader_guessed_right(const Reader *reader);

// Does what can be done now. True if it has just put the session at a new beat.
bool reader_update(Reader *reader, Session *session);
// Whether it is waiting for a frame.
bool reader_is_waiting(const Reader *reader);
// Call a few times a second. True if the file has been saved.
bool reader_watch(Reader *reader, Session *session);

#endif
