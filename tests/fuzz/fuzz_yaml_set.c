// The input is a path, a value and then the text, each starting on a line of its own.
#include "fuzz/fuzz.h"
#include "load/document.h"
#include "load/scene_edit.h"
#include "load/yaml_flow.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *decoded = text_decode((const char *)data, size);
  if (!decoded)
    return 0;
  const uint8_t *text = (const uint8_t *)decoded;
  size_t length = strlen(decoded);
  PwText path = take_line(&text, &length);
  PwText value = take_line(&text, &length);
  char *changed = yaml_set((const char *)text, path.text, value.text);
  if (changed) {
    Document doc;
    Problem problem;
    require(doc_parse(&doc, "a.yaml", changed, &problem));
    doc_destroy(&doc);
    TextList differences = yaml_differences((const char *)text, changed);
    text_list_destroy(&differences);
  }
  free(changed);
  free(decoded);
  return 0;
}
