// The moments of one page that a web page can show. The first one taken has a whole picture, and
// the others only what differs from it.
#ifndef APP_EXPORT_SHOTS_H
#define APP_EXPORT_SHOTS_H

#include "ui/ui.h"

typedef enum { SHOT_STOP, SHOT_NEARBY, SHOT_ANSWER } ShotKind;

typedef struct {
  ShotKind kind;
  bool is_base, compares;
  Stage stage;
  uint64_t step;
  Bytes picture;      // the attributes of an <img>
  Bytes words, panel; // HTML; only a lesson's stops have words
} Shot;

// Zeroed, it has none.
typedef struct {
  LIST_OF(Shot) list;
  Color *base;
} Shots;

// Adds what is on show.
void shots_take(Shots *shots, Ui *ui, ShotKind kind, bool notes);
// Adds steps around the one on show, nearest first, until they have taken about `room` bytes.
void shots_take_nearby(Shots *shots, Ui *ui, size_t room);
// Puts them in the order of their steps, with the answer last.
void shots_arrange(Shots *shots);
void shots_destroy(Shots *shots);

#endif
