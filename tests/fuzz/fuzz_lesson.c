#include "fuzz/fuzz.h"
#include "lesson/lesson.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *text = text_decode((const char *)data, size);
  if (!text)
    return 0;
  Lesson *lesson = lesson_parse(FUZZ_FOLDER "a.md", text);
  require(lesson->pages.count > 0 || lesson->faults.count > 0);
  for (size_t i = 0; i < lesson->pages.count; i++) {
    Prose filled = prose_filled(&lesson->pages.items[i].text, NULL);
    free(prose_plain(&filled));
    prose_destroy(&filled);
  }
  lesson_destroy(lesson);
  free(text);
  return 0;
}
