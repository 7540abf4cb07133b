#include "load/picture_headers.h"

#include "base/memory.h"

#include <string.h>

static bool starts_with(Bytes file, const char *signature) {
  return file.size >= strlen(signature) && memcmp(file.data, signature, strlen(signature)) == 0;
}

static bool is_png(Bytes file) {
  return starts_with(file, "\x89PNG");
}

bool is_jpeg(Bytes file) {
  return starts_with(file, "\xFF\xD8");
}

// 1 if the file ends first.
static long long number_at(Bytes file, size_t at, size_t width, bool big_endian) {
  return at + width <= file.size ? (long long)bytes_as_integer(file.data + at, width, big_endian)
                                 : 1;
}

// Each segment is FF, its type and its length. Those that start a frame are C0 to CF, but for
// three.
static PromisedSize jpeg_size(Bytes file) {
  for (size_t at = 2; at < file.size; at += 2 + (size_t)number_at(file, at + 2, 2, true)) {
    long long marker = number_at(file, at, 2, true);
    if (marker >> 4 == 0xFFC && marker != 0xFFC4 && marker != 0xFFC8 && marker != 0xFFCC)
      return (PromisedSize){number_at(file, at + 7, 2, true), number_at(file, at + 5, 2, true)};
    if (marker >> 8 != 0xFF || marker == 0xFFFF)
      break;
  }
  return (PromisedSize){1, 1};
}

PromisedSize picture_promised_size(const char *name, Bytes file) {
  enum { OLDEST_BMP_HEADER = 12 };
  if (is_png(file))
    return (PromisedSize){number_at(file, 16, 4, true), number_at(file, 20, 4, true)};
  if (is_jpeg(file))
    return jpeg_size(file);
  if (starts_with(file, "GIF8"))
    return (PromisedSize){number_at(file, 6, 2, false), number_at(file, 8, 2, false)};
  // A negative height means that the top row comes first.
  if (starts_with(file, "BM") && number_at(file, 14, 4, false) > OLDEST_BMP_HEADER)
    return (PromisedSize){number_at(file, 18, 4, false),
                          llabs((int32_t)number_at(file, 22, 4, false))};
  if (path_has_extension(name, "tga"))
    return (PromisedSize){number_at(file, 12, 2, false), number_at(file, 14, 2, false)};
  return (PromisedSize){1, 1};
}

// Each chunk is its data's length, its type, the data and a checksum.
Bytes png_without_transparency(Bytes file) {
  enum { SIGNATURE = 8, AROUND_DATA = 12 };
  for (size_t at = SIGNATURE; is_png(file) && at + AROUND_DATA <= file.size;) {
    size_t end = at + AROUND_DATA + (size_t)number_at(file, at, 4, true);
    if (end <= file.size && memcmp(file.data + at + 4, "tRNS", 4) == 0) {
      Bytes copy = {NEW_ARRAY(char, file.size), file.size - (end - at)};
      memcpy(copy.data, file.data, at);
      memcpy(copy.data + at, file.data + end, file.size - end);
      return copy;
    }
    at = end;
  }
  return (Bytes){0};
}
