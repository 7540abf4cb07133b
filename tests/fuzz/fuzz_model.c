// The input's first line is the file's extension.
#include "fuzz/fuzz.h"
#include "load/model_text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  PwText path = pw_text(FUZZ_FOLDER "a.%s", take_line(&data, &size).text);
  Rewrite *rewrite = rewrite_for(path.text);
  Bytes file = bytes_of(data, size);
  Problem problem = {""};
  Rewriter rewriter = {.place = {path.text, 0}, .problem = &problem};
  if (rewrite)
    rewrite(&rewriter, file);
  require(rewriter.failed == (problem.text[0] != '\0'));
  free(rewriter.plain.items);
  free(file.data);
  return 0;
}
