#include "base/embedded.h"

#include <string.h>

const EmbeddedFile *embedded_find(const EmbeddedFile *table, const char *path) {
  for (; table->path; table++)
    if (strcmp(table->path, path) == 0)
      return table;
  return NULL;
}
