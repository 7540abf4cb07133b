// A lesson's words, as CommonMark leaves them: blocks made of spans. Nothing in them is markup any
// more, so whatever shows them need only escape the text.
#ifndef APP_LESSON_PROSE_H
#define APP_LESSON_PROSE_H

#include "base/text.h"

#include <cmark.h>

typedef struct {
  char *text; // a hard break is "\n"
  char *link; // or NULL
  bool strong, emphasis, code;
  int line; // in the lesson's file
} Span;

// A line of a code block is a block of its own.
typedef enum { BLOCK_PARAGRAPH, BLOCK_HEADING, BLOCK_QUOTE, BLOCK_CODE } BlockKind;

typedef struct {
  BlockKind kind;
  int depth;     // how many lists it is in
  PwText marker; // "•" or "3." if it starts an item; otherwise empty
  LIST_OF(Span) spans;
} Block;

// Zeroed, it is empty.
typedef LIST_OF(Block) Prose;

// Adds a node and all that is in it. Raw HTML becomes text, and an image its description.
void prose_add_node(Prose *prose, cmark_node *root, int lines_before);
// Adds some CommonMark that starts on `line`.
void prose_add_text(Prose *prose, const char *markdown, int line);
void prose_destroy(Prose *prose);

// Put it first in a larger struct to give it data.
typedef struct Filler Filler;
struct Filler {
  PwText (*value)(Filler *self, const char *name, int line);
};

// A copy in which each {{name}} has become its value; with no filler, "…".
Prose prose_filled(const Prose *prose, Filler *filler);

// Without its styles, and with a space between blocks. For the caller to free.
char *prose_plain(const Prose *prose);

#endif
