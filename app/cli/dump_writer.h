// Prints a stage's output as JSON, an entry to a line. docs/dumps.md gives the format.
#ifndef APP_CLI_DUMP_WRITER_H
#define APP_CLI_DUMP_WRITER_H

#include "pipeline/frame.h"

// The stage must have run.
void dump_print(const Frame *frame, Stage stage);

#endif
