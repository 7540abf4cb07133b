// The parts of doc_parse.
#ifndef APP_LOAD_DOCUMENT_OUTLINE_H
#define APP_LOAD_DOCUMENT_OUTLINE_H

#include "load/document.h"

// Runs the parser over the whole of `text`, and checks it against the limits.
bool check_yaml_outline(Document *doc, yaml_parser_t *parser, const char *text);

// Explains why the parser stopped, and is false.
bool report_yaml_syntax(const yaml_parser_t *parser, const char *path, const char *text,
                        Problem *problem);

#endif
