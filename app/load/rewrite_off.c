// Checks an OFF file and spells it as OBJ. assimp's own OFF reader drops faces of ten corners or
// more, moves a bad index into range, and stops at a comment.
#include "load/model_text.h"

#include "common/mesh.h"
#include "load/limits.h"

#include <ctype.h>
#include <string.h>

typedef struct {
  bool uvs, colors, normals;
  long long vertices, faces;
} Header;

static bool skip_prefix(Rewriter *rewriter, const char *prefix) {
  bool found = word_is((Word){rewriter->next, (int)strlen(prefix)}, prefix);
  rewriter->next += found ? strlen(prefix) : 0;
  return found;
}

// The keyword is optional, and the counts may follow it on the same line, even without a space.
static Header read_header(Rewriter *rewriter) {
  Header header = {0};
  if (!next_line(rewriter))
    return header;
  if (!isdigit((unsigned char)*rewriter->next)) {
    header.uvs = skip_prefix(rewriter, "ST");
    header.colors = skip_prefix(rewriter, "C");
    header.normals = skip_prefix(rewriter, "N");
    if (!skip_prefix(rewriter, "OFF"))
      rewriter_fail(rewriter, "this is not the start of a 3D OFF file. Begin it with OFF.");
    if (words_left(rewriter) == 0)
      next_line(rewriter);
  }
  header.vertices = next_count(rewriter, "the number of vertices", MOST_CORNERS);
  header.faces = next_count(rewriter, "the number of faces", MOST_FACES);
  return header;
}

static void copy_vertex(Rewriter *rewriter, Header header) {
  emit(rewriter, "v");
  copy_numbers(rewriter, 3);
  // OBJ wants the colour on the position's line, but here the normal comes between them.
  const char *normal = rewriter->next;
  for (int i = 0; header.normals && i < 3; i++)
    next_word(rewriter);
  if (header.colors)
    copy_numbers(rewriter, 3);
  if (header.uvs) {
    while (words_left(rewriter) > 2)
      next_word(rewriter);
    emit(rewriter, "\nvt");
    copy_numbers(rewriter, 2);
  }
  if (header.normals) {
    rewriter->next = normal;
    emit(rewriter, "\nvn");
    copy_normal(rewriter, 3);
  }
  emit(rewriter, "\n");
}

// Any numbers after the corners are the face's colour, which is not used.
static void copy_face(Rewriter *rewriter, Header header) {
  long long count = next_count(rewriter, "the number of corners", PW_MAX_FACE_CORNERS);
  if (count == 0)
    return;
  emit(rewriter, "f");
  for (long long i = 0; i < count; i++) {
    long long index = 1 + next_count(rewriter, "a vertex index", header.vertices - 1);
    emit(rewriter, " ");
    emit_integer(rewriter, index);
    emit(rewriter, header.uvs || header.normals ? "/" : "");
    if (header.uvs)
      emit_integer(rewriter, index);
    if (header.normals) {
      emit(rewriter, "/");
      emit_integer(rewriter, index);
    }
  }
  emit(rewriter, "\n");
}

void rewrite_off_as_obj(Rewriter *rewriter, Bytes file) {
  char *text = rewriter_decode(rewriter, file);
  rewriter->hash_comments = true;
  emit(rewriter, OBJ_PADDING);
  Header header = read_header(rewriter);
  for (long long i = 0; i < header.vertices + header.faces && !rewriter->failed; i++) {
    if (!next_line(rewriter))
      rewriter_fail(rewriter,
                    "the file ends before the %lld vertices and %lld faces that it promises. "
                    "Correct the counts, or export it again.",
                    header.vertices, header.faces);
    else if (i < header.vertices)
      copy_vertex(rewriter, header);
    else
      copy_face(rewriter, header);
  }
  free(text);
}
