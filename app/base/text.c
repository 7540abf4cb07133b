#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

char *text_copy(const char *text) {
  size_t size = strlen(text) + 1;
  return memcpy(NEW_ARRAY(char, size), text, size);
}

char *text_format(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  require_memory(length >= 0);
  char *text = NEW_ARRAY(char, (size_t)length + 1);
  va_start(arguments, format);
  vsnprintf(text, (size_t)length + 1, format, arguments);
  va_end(arguments);
  return text;
}

static char *convert(const char *encoding, const char *bytes, size_t size) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter == -1)
    return NULL;
  size_t room = strcmp(encoding, "UTF-8") == 0 ? size : 3 * size;
  char *text = NEW_ARRAY(char, room + 1);
  char *in = (char *)bytes; // iconv only reads it
  char *out = text;
  bool converted = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
  iconv_close(converter);
  if (converted && strlen(text) == (size_t)(out - text))
    return text;
  free(text);
  return NULL;
}

// Windows-1252 leaves five bytes undefined, which a comment in another code page may hold.
static char *convert_code_page(const char *bytes, size_t size) {
  char *defined = NEW_ARRAY(char, size + 1);
  for (size_t i = 0; i < size; i++)
    defined[i] = (char)(bytes[i] && strchr("\x81\x8D\x8F\x90\x9D", bytes[i]) ? '?' : bytes[i]);
  char *text = convert("WINDOWS-1252", defined, size);
  free(defined);
  return text;
}

char *text_decode(const char *bytes, size_t size) {
  static const struct {
    const char *encoding, *mark;
    size_t size;
  } marks[] = {{"UTF-32LE", "\xFF\xFE\0\0", 4},
               {"UTF-32BE", "\0\0\xFE\xFF", 4},
               {"UTF-16LE", "\xFF\xFE", 2},
               {"UTF-16BE", "\xFE\xFF", 2},
               {"UTF-8", "\xEF\xBB\xBF", 3}};
  for (size_t i = 0; i < COUNT_OF(marks); i++)
    if (size >= marks[i].size && memcmp(bytes, marks[i].mark, marks[i].size) == 0)
      return convert(marks[i].encoding, bytes + marks[i].size, size - marks[i].size);
  // Every format starts in ASCII, so without a mark, UTF-16 shows by every other byte being zero.
  if (size >= 4 && !bytes[0] != !bytes[1] && !bytes[0] == !bytes[2] && !bytes[1] == !bytes[3])
    return convert(bytes[0] ? "UTF-16LE" : "UTF-16BE", bytes, size);
  char *text = convert("UTF-8", bytes, size);
  return text || memchr(bytes, 0, size) ? text : convert_code_page(bytes, size);
}

void text_tidy_lines(char *text) {
  char *out = text;
  char *kept = text; // the end of the line's last word
  for (const char *in = text; *in; in++) {
    if (*in == '\r' || *in == '\n') {
      in += in[0] == '\r' && in[1] == '\n';
      out = kept;
      *out++ = '\n';
    } else {
      *out++ = *in;
    }
    kept = out[-1] == ' ' || out[-1] == '\t' ? kept : out;
  }
  *kept = '\0';
}

// The length of the character that starts here, or 0 if it is malformed or a control.
static size_t printable_length(const unsigned char *bytes, size_t size) {
  if (bytes[0] < 0x80)
    return (bytes[0] >= ' ' && bytes[0] != 0x7F) || bytes[0] == '\n' || bytes[0] == '\t';
  static const unsigned least[] = {0, 0, 0xA0, 0x800, 0x10000};
  size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
  if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || length > size)
    return 0;
  unsigned code = bytes[0] & (0x7FU >> length);
  for (size_t i = 1; i < length; i++) {
    if ((bytes[i] & 0xC0) != 0x80)
      return 0;
    code = code << 6 | (bytes[i] & 0x3FU);
  }
  bool reserved =
      (code >= 0xD800 && code < 0xE000) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
  return code >= least[length] && !reserved ? length : 0;
}

char *text_printable(const char *bytes, size_t size) {
  char *text = NEW_ARRAY(char, size + 1);
  for (size_t at = 0; at < size;) {
    size_t length = printable_length((const unsigned char *)bytes + at, size - at);
    memcpy(text + at, length > 0 ? bytes + at : "?", length + (length == 0));
    at += length + (length == 0);
  }
  return text;
}

char *text_for_shell(const char *text) {
  char *clean = text_printable(text, strlen(text));
  char *quoted = NEW_ARRAY(char, 4 * strlen(text) + 3);
  bool plain = *text != '\0';
  char *out = quoted;
  for (const char *c = clean; *c; c++) {
    plain = plain && (isalnum((unsigned char)*c) || strchr("-_./", *c));
    out += *c == '\'' ? sprintf(out, "'\\''") : sprintf(out, "%c", *c);
  }
  char *word = text_format(plain ? "%s%s" : "'%s%s'", *text == '-' ? "./" : "", quoted);
  free(quoted);
  free(clean);
  return word;
}

const char *environment_or(const char *name, const char *fallback) {
  const char *value = getenv(name);
  return value && *value ? value : fallback;
}

PwText text_of_float(float value) {
  PwText result = {""};
  for (int digits = 6; digits <= 9; digits++) {
    snprintf(result.text, sizeof result.text, "%.*g", digits, value);
    if ((float)strtod(result.text, NULL) == value)
      break;
  }
  return result;
}

bool text_to_number(const char *text, double *number) {
  char *end = NULL;
  *number = strtod(text, &end);
  return end != text && *end == '\0' && !isspace((unsigned char)*text) && isfinite(*number);
}

bool text_to_integer(const char *text, long long *integer) {
  char *end = NULL;
  errno = 0;
  *integer = strtoll(text, &end, 10);
  return end != text && *end == '\0' && errno == 0;
}

void text_list_add(TextList *list, char *text) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->items[i], text) == 0) {
      free(text);
      return;
    }
  LIST_ADD(*list, text);
}

void text_list_destroy(TextList *list) {
  for (size_t i = 0; i < list->count; i++)
    free(list->items[i]);
  free(list->items);
  *list = (TextList){0};
}

const char *text_next_line(const char *line) {
  line += strcspn(line, "\n");
  return line + (*line == '\n');
}
