// assimp passes over lines that it does not expect, such as an indented vertex or one that starts
// with ".5", and then draws the wrong faces without a word. It gives no line numbers either. So a
// model is checked here first, and assimp is given it in the plainest spelling.
#ifndef APP_LOAD_MODEL_TEXT_H
#define APP_LOAD_MODEL_TEXT_H

#include "base/files.h"
#include "base/memory.h"

// Goes through a text word by word, and collects the plain one. The first fault is kept.
typedef struct {
  const char *next; // in the text being read
  Place place;      // line 0 until the first line is started
  Problem *problem;
  bool failed;
  bool hash_comments; // whether # starts one
  int comma_line;     // of the first decimal comma, or 0
  LIST_OF(char) plain;
} Rewriter;

// Each takes a whole file, and leaves its plain form in the rewriter.
typedef void Rewrite(Rewriter *rewriter, Bytes file);
void rewrite_obj(Rewriter *rewriter, Bytes file);
void rewrite_mtl(Rewriter *rewriter, Bytes file);
void rewrite_off_as_obj(Rewriter *rewriter, Bytes file);
void rewrite_ply(Rewriter *rewriter, Bytes file);
void rewrite_stl(Rewriter *rewriter, Bytes file);
void rewrite_gltf(Rewriter *rewriter, Bytes file);
void rewrite_glb(Rewriter *rewriter, Bytes file);

// The one for a file's extension, or NULL.
Rewrite *rewrite_for(const char *path);

// --- For the functions above ---

// assimp refuses a very short OBJ or MTL file, so each starts with this.
#define OBJ_PADDING "# This comment makes the file long enough.\n"

typedef struct {
  const char *text; // not ended by a zero byte
  int length;       // 0 when the line has no more
} Word;

void rewriter_fail(Rewriter *rewriter, const char *format, ...) PW_PRINTF(2);

// The file as UTF-8 for the caller to free, with the rewriter at its start. Empty on failure.
char *rewriter_decode(Rewriter *rewriter, Bytes file);
void rewriter_start(Rewriter *rewriter, const char *text);

// Moves to the next line that has a word. False at the end, and after a fault.
bool next_line(Rewriter *rewriter);
Word next_word(Rewriter *rewriter);
// A name. It may be like "Material #25", so here a comment's # has to stand alone.
Word rest_of_line(Rewriter *rewriter);
int words_left(const Rewriter *rewriter);
bool word_is(Word word, const char *text); // in any case

// Fails if the model has too many faces, before assimp takes the memory for them.
void check_face_count(Rewriter *rewriter, long long faces);

// The next word, as a whole number from 0 to `most`. `what` names it in a message.
long long next_count(Rewriter *rewriter, const char *what, long long most);

void emit(Rewriter *rewriter, const char *text);
void emit_bytes(Rewriter *rewriter, const char *bytes, size_t size);
// A line of the two, unless the name is empty.
void emit_named(Rewriter *rewriter, const char *keyword, Word name);
void emit_integer(Rewriter *rewriter, long long integer);
// Copies the next `count` words, each after a space. They must be finite numbers.
void copy_numbers(Rewriter *rewriter, int count);
// The same for a normal, where exporters write NaN for a face without area. That becomes 0.
void copy_normal(Rewriter *rewriter, int count);

#endif
