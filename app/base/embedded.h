// Files built into the program: the fonts, what an answer is compiled with, and the stage sources,
// so that the code on show is always the code that ran. embed.sh writes the table.
#ifndef APP_BASE_EMBEDDED_H
#define APP_BASE_EMBEDDED_H

#include <stddef.h>

typedef struct {
  const char *path;          // from the project's root
  const unsigned char *data; // followed by a zero byte
  size_t size;
} EmbeddedFile;

// Each ends with an entry whose path is NULL.
extern const EmbeddedFile embedded_fonts[], embedded_sources[], embedded_runtime[];

// NULL if the table has no such file.
const EmbeddedFile *embedded_find(const EmbeddedFile *table, const char *path);

#endif
