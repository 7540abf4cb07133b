#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *printable = text_printable((const char *)data, size);
  require(strlen(printable) == size);
  free(printable);
  char *text = text_decode((const char *)data, size);
  if (!text)
    return 0;
  free(text_for_shell(text));
  text_tidy_lines(text);
  require(!strchr(text, '\r') && !strstr(text, " \n"));
  free(text);
  return 0;
}
