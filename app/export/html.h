// Writes HTML. Markup comes only from format strings, so whatever a lesson says stays text.
#ifndef APP_EXPORT_HTML_H
#define APP_EXPORT_HTML_H

#include "base/embedded.h"
#include "base/files.h"
#include "lesson/prose.h"

#include <stdio.h>

// The files of assets/web.
extern const EmbeddedFile embedded_web[];

// The format may have %d, and %s, which is escaped to suit both text and a quoted attribute.
void html(FILE *out, const char *format, ...) PW_PRINTF(2);

// Only http, https and mailto links are kept.
void html_prose(FILE *out, const Prose *prose);
// A src attribute that holds the file.
void html_png_source(FILE *out, Bytes png);

// Up to the end of <head>. `style` is a file of assets/web, as is `script`, which may be NULL.
void html_begin(FILE *out, const char *title, const char *style);
void html_end(FILE *out, const char *script);

#endif
