// Finds the steps that a view describes, and puts their values into a page's words.
#ifndef APP_LESSON_STOPS_H
#define APP_LESSON_STOPS_H

#include "lesson/lesson.h"
#include "lesson/reading.h"
#include "pipeline/frame.h"

// A view, and a frame of its scene in which its stage has been indexed.
typedef struct {
  const Lesson *lesson;
  const View *view;
  const Frame *frame;
  uint64_t steps[MOST_STOPS];
  int count;
} Stops;

// False unless it finds as many as the view asks for. A view that asks for no step in particular
// may have none, if its stage has none.
bool stops_find(Stops *stops, const Lesson *lesson, const View *view, const Frame *frame,
                Problem *problem);

// Fills in *filled whatever it returns, with "?" for each value that is missing.
bool stops_fill(const Stops *stops, int stop, const Prose *prose, Prose *filled, Problem *problem);

typedef struct {
  Reading value;
  int choice;  // the right one, or -1
  PwText text; // the value, or that choice's label
} Solution;

// `stops` are those of the question's view.
bool question_solve(const Question *question, const Stops *stops, Solution *solution,
                    Problem *problem);

#endif
