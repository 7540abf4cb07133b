// Commands and their flags, as tables from which both parsing and --help are done.
#ifndef APP_CLI_ARGUMENTS_H
#define APP_CLI_ARGUMENTS_H

#include "base/memory.h"
#include "base/problem.h"
#include "common/box.h"

typedef enum { EXIT_OK, EXIT_DIFFERENT, EXIT_BAD_INPUT } ExitStatus;

typedef struct {
  const char *name;  // with its dashes
  const char *value; // what follows it, or NULL for a switch
  const char *help;
  bool required;
} Flag;

typedef struct {
  const char *name, *value;
} GivenFlag;

enum { MOST_OPERANDS = 2 };

typedef struct {
  const char *operands[MOST_OPERANDS]; // NULL where not given
  LIST_OF(GivenFlag) flags;
} Arguments;

typedef struct {
  const char *name; // NULL for the window
  const char *operands;
  int least_operands, most_operands;
  const char *summary;
  const char *details;
  const Flag *flags; // ends with a NULL name
  bool takes_scene;  // and so --size, --set, --break and --page
  // On EXIT_BAD_INPUT it has filled in the problem.
  ExitStatus (*run)(const Arguments *arguments, Problem *problem);
} Command;

extern const Command window_command, render_command, dump_command, diff_command, trace_command,
    explain_command, list_command, start_command, check_command, report_command, grade_command,
    autograder_command, handout_command, validate_command, export_command;

// `words` are those after the command's name, and end with NULL. free(flags.items) afterwards.
bool arguments_parse(const Command *command, char *const *words, Arguments *arguments,
                     Problem *problem);
void command_print_help(const Command *command);

// The last value given, "" for a switch, or NULL.
const char *flag_text(const Arguments *arguments, const char *name);

// These leave the result alone when the flag was not given.
bool flag_integer(const Arguments *arguments, const char *name, long long least, long long most,
                  long long *integer, Problem *problem);
bool flag_choice(const Arguments *arguments, const char *name, const char *const *choices,
                 int *choice, Problem *problem);
bool flag_size(const Arguments *arguments, const char *name, PwSize *size, Problem *problem);
bool flag_pixel(const Arguments *arguments, PwPixel *pixel, Problem *problem);
bool flag_wants_json(const Arguments *arguments, bool *json, Problem *problem);

#define FORMAT_FLAG                                                                                \
  { "--format", "text|json", "How to print; text unless given.", false }

#endif
