// Steps as text for a terminal.
#ifndef APP_CLI_STEP_TEXT_H
#define APP_CLI_STEP_TEXT_H

#include "common/explanation.h"

// Prints a line that may hold users' names, with control characters made harmless.
void print_line(const char *indent, const char *text);

// The sentence, and then the formula if asked for, each line indented.
void print_explanation(const PwExplanation *explanation, const char *indent, bool with_formula);

#endif
