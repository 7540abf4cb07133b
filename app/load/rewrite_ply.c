// Checks that a PLY file holds all that its header promises. Where it does not, assimp makes the
// rest up, or never returns.
#include "load/model_text.h"

#include "load/limits.h"

#include <string.h>

typedef struct {
  int size;       // in bytes; for a list, of each item
  int count_size; // 0 unless it is a list
  bool is_normal, is_corners;
} Property;

typedef struct {
  Word name;
  long long count;
  size_t first_property, end_property;
} Element;

typedef enum { FORMAT_UNKNOWN, FORMAT_ASCII, FORMAT_LITTLE_ENDIAN, FORMAT_BIG_ENDIAN } Format;

typedef struct {
  Format format;
  long long vertices;
  LIST_OF(Element) elements;
  LIST_OF(Property) properties;
} Header;

static int size_of_type(Rewriter *rewriter, Word type) {
  static const struct {
    const char *name, *other_name;
    int size;
  } types[] = {{"char", "int8", 1},     {"uchar", "uint8", 1},   {"short", "int16", 2},
               {"ushort", "uint16", 2}, {"int", "int32", 4},     {"uint", "uint32", 4},
               {"float", "float32", 4}, {"double", "float64", 8}};
  for (size_t i = 0; i < COUNT_OF(types); i++)
    if (word_is(type, types[i].name) || word_is(type, types[i].other_name))
      return types[i].size;
  rewriter_fail(rewriter, "'%.*s' is not a PLY type. Use one like float, int or uchar.",
                type.length, type.text);
  return 1;
}

static void read_property(Rewriter *rewriter, Header *header) {
  Property property = {0};
  Word type = next_word(rewriter);
  if (word_is(type, "list")) {
    property.count_size = size_of_type(rewriter, next_word(rewriter));
    type = next_word(rewriter);
  }
  property.size = size_of_type(rewriter, type);
  Word name = next_word(rewriter);
  property.is_normal = word_is(name, "nx") || word_is(name, "ny") || word_is(name, "nz");
  if (header->elements.count == 0) {
    rewriter_fail(rewriter, "this property belongs to nothing. Put an element line above it.");
    return;
  }
  Element *element = &header->elements.items[header->elements.count - 1];
  property.is_corners = word_is(element->name, "face") &&
                        (word_is(name, "vertex_indices") || word_is(name, "vertex_index"));
  // Blender once wrote the faces' list under the vertices, without any numbers for it.
  if (property.count_size > 0 && word_is(element->name, "vertex") &&
      word_is(name, "vertex_indices"))
    return;
  LIST_ADD(header->properties, property);
  element->end_property++;
}

static void read_element(Rewriter *rewriter, Header *header) {
  Word name = next_word(rewriter);
  long long count = next_count(rewriter, "an element's count", MOST_CORNERS);
  size_t first = header->properties.count;
  LIST_ADD(header->elements, (Element){name, count, first, first});
  if (word_is(name, "vertex"))
    header->vertices = count;
  if (word_is(name, "face"))
    check_face_count(rewriter, count);
}

static Format format_named(Word name) {
  if (word_is(name, "ascii"))
    return FORMAT_ASCII;
  if (word_is(name, "binary_little_endian"))
    return FORMAT_LITTLE_ENDIAN;
  return word_is(name, "binary_big_endian") ? FORMAT_BIG_ENDIAN : FORMAT_UNKNOWN;
}

static void copy_header(Rewriter *rewriter, Header *header) {
  if (!next_line(rewriter) || !word_is(next_word(rewriter), "ply"))
    rewriter_fail(rewriter, "this is not the start of a PLY file. Begin it with ply.");
  emit(rewriter, "ply\n");
  bool ended = false;
  while (!ended && next_line(rewriter)) {
    Rewriter ahead = *rewriter;
    for (int left = words_left(rewriter); left > 0; left--) {
      Word word = next_word(&ahead);
      emit_bytes(rewriter, word.text, (size_t)word.length);
      emit(rewriter, left > 1 ? " " : "");
    }
    Word keyword = next_word(rewriter);
    if (word_is(keyword, "format"))
      header->format = format_named(next_word(rewriter));
    else if (word_is(keyword, "element"))
      read_element(rewriter, header);
    else if (word_is(keyword, "property"))
      read_property(rewriter, header);
    ended = word_is(keyword, "end_header");
    // After a bare line feed, assimp would drop a first byte of data that happens to be another.
    emit(rewriter, ended && header->format != FORMAT_ASCII ? "\r\n" : "\n");
  }
  if (!ended)
    rewriter_fail(rewriter, "the header never ends. Put end_header after it.");
  if (header->format == FORMAT_UNKNOWN)
    rewriter_fail(rewriter, "the header names no known format. Add 'format ascii 1.0'.");
}

static void fail_cut_short(Rewriter *rewriter, const Element *element, long long found) {
  rewriter_fail(rewriter,
                "the file ends after %lld of its %lld '%.*s' entries. Correct the count, or "
                "export it again.",
                found, element->count, element->name.length, element->name.text);
}

static void copy_text_property(Rewriter *rewriter, const Header *header, Property property) {
  int count = 1;
  if (property.count_size > 0) {
    count = (int)next_count(rewriter, "a list's length", MOST_CORNERS);
    emit(rewriter, " ");
    emit_integer(rewriter, count);
  }
  for (int i = 0; property.is_corners && i < count && !rewriter->failed; i++) {
    emit(rewriter, " ");
    emit_integer(rewriter, next_count(rewriter, "a vertex index", header->vertices - 1));
  }
  if (!property.is_corners)
    (property.is_normal ? copy_normal : copy_numbers)(rewriter, count);
}

static void copy_text_element(Rewriter *rewriter, const Header *header, const Element *element) {
  for (long long i = 0; i < element->count && !rewriter->failed; i++) {
    if (!next_line(rewriter))
      fail_cut_short(rewriter, element, i);
    for (size_t k = element->first_property; k < element->end_property; k++)
      copy_text_property(rewriter, header, header->properties.items[k]);
    emit(rewriter, "\n");
  }
}

// Moves *at past one property. False if the file ends first.
static bool skip_binary_property(Format format, Property property, Bytes file, size_t *at) {
  size_t count_size = (size_t)property.count_size;
  if (file.size - *at < count_size)
    return false;
  uint64_t count = count_size > 0
                       ? bytes_as_integer(file.data + *at, count_size, format == FORMAT_BIG_ENDIAN)
                       : 1;
  *at += count_size;
  if (count > (file.size - *at) / (size_t)property.size)
    return false;
  *at += count * (size_t)property.size;
  return true;
}

static void copy_binary_body(Rewriter *rewriter, const Header *header, Bytes file) {
  const char *line_end = rewriter->next + strspn(rewriter->next, " \t");
  size_t start = (size_t)(line_end - file.data);
  start += file.data[start] == '\r';
  start += file.data[start] == '\n';
  rewriter->place.line = 0;
  size_t at = start;
  for (size_t e = 0; e < header->elements.count; e++) {
    const Element *element = &header->elements.items[e];
    for (long long i = 0; i < element->count && !rewriter->failed; i++)
      for (size_t k = element->first_property; k < element->end_property; k++)
        if (!skip_binary_property(header->format, header->properties.items[k], file, &at))
          fail_cut_short(rewriter, element, i);
  }
  emit_bytes(rewriter, file.data + start, at - start);
}

// Only a text file can have a byte-order mark, or be UTF-16.
static bool starts_plainly(Bytes file) {
  return word_is((Word){file.data, 3}, "ply");
}

void rewrite_ply(Rewriter *rewriter, Bytes file) {
  char *decoded = starts_plainly(file) ? NULL : rewriter_decode(rewriter, file);
  rewriter_start(rewriter, decoded ? decoded : file.data);
  Header header = {0};
  copy_header(rewriter, &header);
  if (header.format == FORMAT_ASCII)
    for (size_t i = 0; i < header.elements.count; i++)
      copy_text_element(rewriter, &header, &header.elements.items[i]);
  else if (decoded)
    rewriter_fail(rewriter, "this binary file was saved as text. Export it again.");
  else if (!rewriter->failed)
    copy_binary_body(rewriter, &header, file);
  free(header.elements.items);
  free(header.properties.items);
  free(decoded);
}
