// Checks an OBJ file, and keeps the lines that we draw from.
#include "load/model_text.h"

#include "base/text.h"
#include "common/mesh.h"

#include <assimp/material.h>
#include <ctype.h>
#include <string.h>

// The three lists that a face's corner refers to.
typedef enum { POSITIONS, UVS, NORMALS, LIST_COUNT } List;

typedef struct {
  long long total[LIST_COUNT], so_far[LIST_COUNT];
  bool has_colors, has_faces;
} Outline;

enum { POSITION_AND_COLOR = 6 };

static List list_of(Word keyword) {
  static const char *const keywords[LIST_COUNT] = {"v", "vt", "vn"};
  List list = POSITIONS;
  while (list < LIST_COUNT && !word_is(keyword, keywords[list]))
    list++;
  return list;
}

static bool has_corners(Word keyword) {
  return word_is(keyword, "f") || word_is(keyword, "l") || word_is(keyword, "p");
}

// The line may name several files, and a name may hold spaces. Each ends in .mtl.
static void copy_libraries(Rewriter *rewriter) {
  Word rest = rest_of_line(rewriter);
  for (int length = 4; length < rest.length; length++)
    if (word_is((Word){rest.text + length - 4, 5}, ".mtl ")) {
      emit_named(rewriter, "mtllib ", (Word){rest.text, length});
      rest = (Word){rest.text + length + 1, rest.length - length - 1};
      length = 3;
    }
  emit_named(rewriter, "mtllib ", rest);
}

// Also moves the material files to the top, where they are read before anything uses them.
static Outline survey(Rewriter *rewriter) {
  Outline outline = {0};
  long long faces = 0;
  while (next_line(rewriter)) {
    Word keyword = next_word(rewriter);
    List list = list_of(keyword);
    if (list < LIST_COUNT)
      outline.total[list]++;
    if (list == POSITIONS && words_left(rewriter) >= POSITION_AND_COLOR)
      outline.has_colors = true;
    faces += has_corners(keyword);
    outline.has_faces = faces > 0;
    check_face_count(rewriter, faces);
    if (word_is(keyword, "mtllib"))
      copy_libraries(rewriter);
  }
  return outline;
}

// A fourth number is a weight for curves, and a seventh is opacity.
static void copy_vertex(Rewriter *rewriter, List list, const Outline *outline) {
  int count = words_left(rewriter);
  if (list == NORMALS) {
    emit(rewriter, "vn");
    copy_normal(rewriter, 3);
  } else if (list == UVS) {
    emit(rewriter, "vt");
    copy_numbers(rewriter, count == 1 ? 1 : 2);
    emit(rewriter, count == 1 ? " 0" : "");
  } else {
    emit(rewriter, "v");
    copy_numbers(rewriter, count >= POSITION_AND_COLOR ? POSITION_AND_COLOR : 3);
    emit(rewriter, outline->has_colors && count < POSITION_AND_COLOR ? " 1 1 1" : "");
  }
  emit(rewriter, "\n");
}

// Counted from 1, or 0 for none. A negative index counts back from the latest entry.
static long long resolve(Rewriter *rewriter, const Outline *outline, List list, long long index) {
  static const char *const nouns[LIST_COUNT] = {"vertex", "uv", "normal"};
  // Exporters write 1/1/1 even when they leave the uvs or normals out.
  if (list != POSITIONS && outline->total[list] == 0)
    return 0;
  long long resolved = index < 0 ? outline->so_far[list] + 1 + index : index;
  if (resolved < 1 || resolved > outline->total[list])
    rewriter_fail(rewriter,
                  "there is no %s %lld: the file has %lld, counted from 1. Correct the index.",
                  nouns[list], index, outline->total[list]);
  return resolved;
}

static void copy_corner(Rewriter *rewriter, Word word, const Outline *outline) {
  long long indices[LIST_COUNT] = {0};
  const char *at = word.text;
  for (List list = POSITIONS; list < LIST_COUNT; list++) {
    char *end = NULL;
    if (isdigit((unsigned char)at[*at == '-' || *at == '+'])) {
      indices[list] = resolve(rewriter, outline, list, strtoll(at, &end, 10));
      at = end;
    }
    if (*at != '/')
      break;
    at++;
  }
  if (at != word.text + word.length || indices[POSITIONS] == 0)
    rewriter_fail(rewriter, "'%.*s' is not a corner. Write one like 3, 3/1 or 3/1/2.", word.length,
                  word.text);
  for (List list = POSITIONS; list < LIST_COUNT; list++) {
    if (indices[list] != 0 || indices[NORMALS] != 0)
      emit(rewriter, list == POSITIONS ? " " : "/");
    if (indices[list] != 0)
      emit_integer(rewriter, indices[list]);
  }
}

static void copy_face(Rewriter *rewriter, Word keyword, const Outline *outline) {
  int count = words_left(rewriter);
  if (count == 0)
    return;
  if (word_is(keyword, "f") && count > PW_MAX_FACE_CORNERS)
    rewriter_fail(rewriter, "this face has %d corners. Split it into faces of at most %d.", count,
                  PW_MAX_FACE_CORNERS);
  if (word_is(keyword, "l") && count < 2)
    rewriter_fail(rewriter, "a line needs two ends. Write it like l 1 2.");
  emit(rewriter, (const char[]){(char)tolower((unsigned char)keyword.text[0]), '\0'});
  for (int i = 0; i < count; i++)
    copy_corner(rewriter, next_word(rewriter), outline);
  emit(rewriter, "\n");
}

void rewrite_obj(Rewriter *rewriter, Bytes file) {
  char *text = rewriter_decode(rewriter, file);
  rewriter->hash_comments = true;
  emit(rewriter, OBJ_PADDING);
  Outline outline = survey(rewriter);
  // Otherwise the first faces would get the last material that a file defines.
  if (outline.has_faces)
    emit(rewriter, "usemtl " AI_DEFAULT_MATERIAL_NAME "\n");
  for (rewriter_start(rewriter, text); next_line(rewriter);) {
    Word keyword = next_word(rewriter);
    List list = list_of(keyword);
    if (list < LIST_COUNT) {
      outline.so_far[list]++;
      copy_vertex(rewriter, list, &outline);
    } else if (has_corners(keyword)) {
      copy_face(rewriter, keyword, &outline);
    } else if (outline.has_faces && word_is(keyword, "usemtl")) {
      emit_named(rewriter, "usemtl ", rest_of_line(rewriter));
    } else if (outline.has_faces && (word_is(keyword, "g") || word_is(keyword, "o"))) {
      // assimp gathers objects of the same name, out of file order, but leaves groups alone.
      emit_named(rewriter, "g ", rest_of_line(rewriter));
    }
  }
  free(text);
}
