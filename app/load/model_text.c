#include "load/model_text.h"

#include "base/lookalikes.h"
#include "base/text.h"
#include "load/limits.h"

#include <ctype.h>
#include <float.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

Rewrite *rewrite_for(const char *path) {
  static const struct {
    const char *extension;
    Rewrite *rewrite;
  } formats[] = {{"obj", rewrite_obj}, {"off", rewrite_off_as_obj}, {"ply", rewrite_ply},
                 {"stl", rewrite_stl}, {"mtl", rewrite_mtl},        {"gltf", rewrite_gltf},
                 {"glb", rewrite_glb}};
  for (size_t i = 0; i < COUNT_OF(formats); i++)
    if (path_has_extension(path, formats[i].extension))
      return formats[i].rewrite;
  return NULL;
}

void rewriter_fail(Rewriter *rewriter, const char *format, ...) {
  if (rewriter->failed)
    return;
  rewriter->failed = true;
  va_list arguments;
  va_start(arguments, format);
  problem_write_list(rewriter->problem, rewriter->place, format, arguments);
  va_end(arguments);
}

void rewriter_start(Rewriter *rewriter, const char *text) {
  rewriter->next = text;
  rewriter->place.line = 0;
}

char *rewriter_decode(Rewriter *rewriter, Bytes file) {
  char *text = text_decode(file.data, file.size);
  // Some exporters end the file with zero bytes.
  size_t length = strlen(file.data);
  size_t end = length;
  while (!text && end < file.size && file.data[end] == '\0')
    end++;
  if (!text && end == file.size)
    text = text_decode(file.data, length);
  if (!text) {
    rewriter_fail(rewriter, "this is not a text file. Check that its extension fits its format.");
    text = text_copy("");
  }
  rewriter_start(rewriter, text);
  return text;
}

static int line_end_length(const char *text) {
  if (text[0] == '\r')
    return text[1] == '\n' ? 2 : 1;
  return text[0] == '\n';
}

// A backslash joins the next line to this one. This is its length with the line's end, or 0.
static int continuation_length(const char *text) {
  int end = text[0] == '\\' ? 1 + (int)strspn(text + 1, " \t") : 0;
  return end > 0 && line_end_length(text + end) > 0 ? end + line_end_length(text + end) : 0;
}

static bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static bool ends_words(const Rewriter *rewriter, char c) {
  return c == '\0' || c == '\n' || c == '\r' || (c == '#' && rewriter->hash_comments);
}

// The length of the blank or continuation that the text starts with, or 0.
static int gap_length(const char *text) {
  if (text[0] == '\\')
    return continuation_length(text);
  // Text copied from a web page has no-break spaces.
  return text[0] == '\xC2' && text[1] == '\xA0' ? 2 : is_blank(text[0]);
}

static void skip_blanks(Rewriter *rewriter) {
  for (int length; (length = gap_length(rewriter->next)) > 0; rewriter->next += length)
    rewriter->place.line += *rewriter->next == '\\';
}

bool next_line(Rewriter *rewriter) {
  while (!rewriter->failed) {
    if (rewriter->place.line > 0) {
      rewriter->next += strcspn(rewriter->next, "\r\n");
      rewriter->next += line_end_length(rewriter->next);
    }
    if (*rewriter->next == '\0')
      break;
    rewriter->place.line++;
    skip_blanks(rewriter);
    if (!ends_words(rewriter, *rewriter->next))
      return true;
  }
  return false;
}

Word next_word(Rewriter *rewriter) {
  skip_blanks(rewriter);
  const char *start = rewriter->next;
  while (gap_length(rewriter->next) == 0 && !ends_words(rewriter, *rewriter->next))
    rewriter->next++;
  return (Word){start, (int)(rewriter->next - start)};
}

Word rest_of_line(Rewriter *rewriter) {
  skip_blanks(rewriter);
  Word rest = {rewriter->next, (int)strcspn(rewriter->next, "\r\n")};
  rewriter->next += rest.length;
  for (int i = 1; rewriter->hash_comments && i < rest.length; i++)
    if (rest.text[i] == '#' && is_blank(rest.text[i - 1]) &&
        (i + 1 == rest.length || is_blank(rest.text[i + 1])))
      rest.length = i;
  while (rest.length > 0 && is_blank(rest.text[rest.length - 1]))
    rest.length--;
  return rest;
}

int words_left(const Rewriter *rewriter) {
  Rewriter ahead = *rewriter;
  int count = 0;
  while (next_word(&ahead).length > 0)
    count++;
  return count;
}

bool word_is(Word word, const char *text) {
  return strlen(text) == (size_t)word.length &&
         strncasecmp(word.text, text, (size_t)word.length) == 0;
}

void check_face_count(Rewriter *rewriter, long long faces) {
  if (faces > MOST_FACES)
    rewriter_fail(rewriter, "it has more than %d faces. Simplify it first.", MOST_FACES);
}

long long next_count(Rewriter *rewriter, const char *what, long long most) {
  Word word = next_word(rewriter);
  char *end = NULL;
  long long count = word.length > 0 ? strtoll(word.text, &end, 10) : 0;
  if (word.length == 0)
    rewriter_fail(rewriter, "this line ends where %s should be. Add it.", what);
  else if (end != word.text + word.length || count < 0 || count > most)
    rewriter_fail(rewriter, "%s cannot be '%.*s'. Give a whole number from 0 to %lld.", what,
                  word.length, word.text, most);
  return rewriter->failed ? 0 : count;
}

void emit_bytes(Rewriter *rewriter, const char *bytes, size_t size) {
  size_t used = rewriter->plain.count;
  require_memory(PW_RESERVE(rewriter->plain.items, rewriter->plain.capacity, used + size + 1) &&
                 rewriter->plain.items);
  memcpy(rewriter->plain.items + used, bytes, size);
  rewriter->plain.count += size;
}

void emit(Rewriter *rewriter, const char *text) {
  emit_bytes(rewriter, text, strlen(text));
}

void emit_named(Rewriter *rewriter, const char *keyword, Word name) {
  if (name.length == 0)
    return;
  emit(rewriter, keyword);
  emit_bytes(rewriter, name.text, (size_t)name.length);
  emit(rewriter, "\n");
}

void emit_integer(Rewriter *rewriter, long long integer) {
  char digits[24];
  emit_bytes(rewriter, digits, (size_t)snprintf(digits, sizeof digits, "%lld", integer));
}

// Like -12.5, as nearly all are. These need no converting.
static bool is_plain_number(Word word) {
  enum { MOST_DIGITS = 17 };
  int digits = 0;
  int points = 0;
  for (int i = word.text[0] == '-'; i < word.length; i++) {
    if (isdigit((unsigned char)word.text[i]))
      digits++;
    else if (word.text[i] != '.' || digits == 0 || points++ > 0 || i + 1 == word.length)
      return false;
  }
  return digits > 0 && digits <= MOST_DIGITS;
}

// Spaces separate the numbers, so a comma among the digits is taken as a decimal one.
static bool read_number(Rewriter *rewriter, Word word, double *number) {
  PwText text = pw_text("%.*s", word.length - (word.text[word.length - 1] == ','), word.text);
  bool comma = read_decimal_comma(text.text, number);
  if (comma && rewriter->comma_line == 0)
    rewriter->comma_line = rewriter->place.line;
  return (comma || text_to_number(text.text, number)) && fabs(*number) <= FLT_MAX;
}

static void copy_words(Rewriter *rewriter, int count, bool must_be_finite) {
  for (int i = 0; i < count && !rewriter->failed; i++) {
    Word word = next_word(rewriter);
    double number = 0;
    emit(rewriter, " ");
    if (word.length == 0)
      rewriter_fail(rewriter, "this line has too few numbers. Add the rest.");
    else if (is_plain_number(word))
      emit_bytes(rewriter, word.text, (size_t)word.length);
    else if (read_number(rewriter, word, &number))
      emit(rewriter, pw_text("%.10g", number).text);
    else if (lookalike_at(word.text))
      rewriter_fail(rewriter, "'%.*s' has %s", word.length, word.text, lookalike_at(word.text));
    else if (must_be_finite)
      rewriter_fail(rewriter, "'%.*s' is not a finite number. Write one like 0.5.", word.length,
                    word.text);
    else
      emit(rewriter, "0");
  }
}

void copy_numbers(Rewriter *rewriter, int count) {
  copy_words(rewriter, count, true);
}

void copy_normal(Rewriter *rewriter, int count) {
  copy_words(rewriter, count, false);
}
