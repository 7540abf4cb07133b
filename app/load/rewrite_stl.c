// Checks an STL file. assimp knows only lower-case keywords, drops a facet's fourth vertex, and
// refuses a binary file with anything after its last triangle.
#include "load/model_text.h"

#include "base/text.h"

#include <string.h>

enum { TITLE_SIZE = 80, HEADER_SIZE = TITLE_SIZE + 4, TRIANGLE_SIZE = 50 };

static void copy_facet(Rewriter *rewriter) {
  emit(rewriter, "facet normal");
  if (word_is(next_word(rewriter), "normal"))
    copy_normal(rewriter, 3);
  else
    emit(rewriter, " 0 0 0");
  emit(rewriter, "\nouter loop\n");
  int corners = 0;
  bool ended = false;
  while (!ended && next_line(rewriter)) {
    Word keyword = next_word(rewriter);
    if (word_is(keyword, "vertex")) {
      corners++;
      emit(rewriter, "vertex");
      copy_numbers(rewriter, 3);
      emit(rewriter, "\n");
    }
    ended = word_is(keyword, "endfacet");
  }
  if (corners != 3)
    rewriter_fail(rewriter, "this facet has %d vertices. Give it three.", corners);
  emit(rewriter, "endloop\nendfacet\n");
}

// Several solids become one, since their names are of no use.
static void copy_text(Rewriter *rewriter, const char *text) {
  rewriter_start(rewriter, text);
  emit(rewriter, "solid part\n");
  for (long long faces = 0; next_line(rewriter);)
    if (word_is(next_word(rewriter), "facet")) {
      check_face_count(rewriter, ++faces);
      copy_facet(rewriter);
    }
  emit(rewriter, "endsolid part\n");
}

// The size that the file's header promises, if it is binary.
static uint64_t binary_size(Bytes file) {
  uint64_t triangles =
      file.size >= HEADER_SIZE ? bytes_as_integer(file.data + TITLE_SIZE, 4, false) : 0;
  return HEADER_SIZE + TRIANGLE_SIZE * triangles;
}

// A binary file's title may start with "solid" too, so only its size tells them apart. Text in the
// place of the count would promise gigabytes.
void rewrite_stl(Rewriter *rewriter, Bytes file) {
  uint64_t size = binary_size(file);
  bool utf16 = file.size >= 2 && (unsigned char)file.data[0] >= 0xFE;
  char *text = size <= file.size && !utf16 ? NULL : text_decode(file.data, file.size);
  if (!text && size <= file.size)
    check_face_count(rewriter, (long long)(size - HEADER_SIZE) / TRIANGLE_SIZE);
  if (text)
    copy_text(rewriter, text);
  else if (size <= file.size)
    emit_bytes(rewriter, file.data, (size_t)size);
  else
    rewriter_fail(rewriter, "it is cut short: %zu bytes, not %llu. Export it again.", file.size,
                  (unsigned long long)size);
  free(text);
}
