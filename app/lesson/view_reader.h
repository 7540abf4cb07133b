// For the files that read a lesson: the YAML of its header and of its blocks.
#ifndef APP_LESSON_VIEW_READER_H
#define APP_LESSON_VIEW_READER_H

#include "lesson/lesson.h"
#include "load/document.h"

#define VIEW_KEYS                                                                                  \
  "scene", "options", "change", "break", "stage", "step", "select", "compare", "difference",       \
      "buffer", "panel", "volume", "zoom", "orbit"

// Takes over the text, which then lasts as long as the lesson.
const char *lesson_keep(Lesson *lesson, char *text);
// The same for a node's text; NULL if it is not given.
const char *lesson_text(Lesson *lesson, Document *doc, const DocNode *node, const char *what);

View default_view(void);
// Changes whatever the mapping has keys for.
void read_view(Lesson *lesson, Document *doc, const DocNode *mapping, View *view);
// Returns how many there are.
int read_conditions(Lesson *lesson, Document *doc, const DocNode *node, const char *what,
                    Condition conditions[MOST_CONDITIONS]);

#endif
