// What the fuzzers share. Each is given any bytes, and must neither crash, leak nor hang.
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "base/files.h"
#include "base/text.h"

#include <string.h>

// libFuzzer chose the name.
int LLVMFuzzerTestOneInput(const uint8_t *data,
                           size_t size); // NOLINT(readability-identifier-naming)

// Where inputs claim to be, so that the files that they name are not found.
#define FUZZ_FOLDER "no-such-folder/"

// As file_read would give them.
static inline Bytes bytes_of(const uint8_t *data, size_t size) {
  return (Bytes){memcpy(NEW_ARRAY(char, size + 1), data, size), size};
}

// Takes the first line off the input, and returns it.
static inline PwText take_line(const uint8_t **data, size_t *size) {
  const uint8_t *end = memchr(*data, '\n', *size);
  size_t length = end ? (size_t)(end - *data) : 0;
  PwText line = {""};
  memcpy(line.text, *data, length < sizeof line.text ? length : 0);
  *data += length + (end != NULL);
  *size -= length + (end != NULL);
  return line;
}

static inline void require(bool promise) {
  if (!promise)
    abort();
}

#endif
