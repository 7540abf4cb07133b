// Checks an OBJ file's materials, and keeps the lines that we draw from.
#include "load/model_text.h"

#include <ctype.h>

static bool is_option(Word word) {
  return word.length > 1 && word.text[0] == '-' && isalpha((unsigned char)word.text[1]);
}

static bool is_number(Word word) {
  char *end = NULL;
  return word.length > 0 && isfinite(strtod(word.text, &end)) && end == word.text + word.length;
}

static Word peek_word(const Rewriter *rewriter) {
  Rewriter ahead = *rewriter;
  return next_word(&ahead);
}

// Options come before the name, each with one word or up to three numbers.
static void copy_texture(Rewriter *rewriter) {
  emit(rewriter, "map_Kd ");
  while (is_option(peek_word(rewriter))) {
    Word option = next_word(rewriter);
    Word value = next_word(rewriter);
    if (word_is(option, "-clamp") && word_is(value, "on"))
      emit(rewriter, "-clamp on ");
    while (is_number(peek_word(rewriter)) && words_left(rewriter) > 1)
      next_word(rewriter);
  }
  Word name = rest_of_line(rewriter);
  if (name.length > 2 && name.text[0] == '"' && name.text[name.length - 1] == '"')
    name = (Word){name.text + 1, name.length - 2};
  emit_bytes(rewriter, name.text, (size_t)name.length);
  emit(rewriter, "\n");
}

// One number stands for all three.
static void copy_color(Rewriter *rewriter, const char *keyword) {
  bool grey = words_left(rewriter) == 1;
  const char *first = rewriter->next;
  emit(rewriter, keyword);
  for (int i = 0; i < 3; i++) {
    rewriter->next = grey ? first : rewriter->next;
    copy_numbers(rewriter, 1);
  }
  emit(rewriter, "\n");
}

void rewrite_mtl(Rewriter *rewriter, Bytes file) {
  static const char *const colors[] = {"Ka", "Kd", "Ks"};
  char *text = rewriter_decode(rewriter, file);
  rewriter->hash_comments = true;
  emit(rewriter, OBJ_PADDING);
  bool in_material = false;
  bool has_diffuse = false;
  while (next_line(rewriter)) {
    Word keyword = next_word(rewriter);
    if (word_is(keyword, "newmtl")) {
      Word name = rest_of_line(rewriter);
      in_material = name.length > 0;
      has_diffuse = false;
      emit_named(rewriter, "newmtl ", name);
    }
    if (!in_material || words_left(rewriter) == 0)
      continue;
    has_diffuse = has_diffuse || word_is(keyword, "Kd");
    for (size_t i = 0; i < COUNT_OF(colors); i++)
      if (word_is(keyword, colors[i]))
        copy_color(rewriter, colors[i]);
    if (word_is(keyword, "Ns")) {
      emit(rewriter, "Ns");
      copy_numbers(rewriter, 1);
      emit(rewriter, "\n");
    } else if (word_is(keyword, "map_Kd")) {
      emit(rewriter, has_diffuse ? "" : "Kd 1 1 1\n"); // a texture alone keeps its own colours
      copy_texture(rewriter);
    }
  }
  free(text);
}
