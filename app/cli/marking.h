// What the commands about exercises have in common.
#ifndef APP_CLI_MARKING_H
#define APP_CLI_MARKING_H

#include "check/assignment.h"
#include "cli/arguments.h"

// Reads --assignment if it is given, and then --seed and --reveal. Destroy the result in any case.
bool flags_assignment(const Arguments *arguments, Assignment *assignment, Problem *problem);
bool flag_report_format(const Arguments *arguments, ReportFormat *format, Problem *problem);

bool check_folder(const char *path, Problem *problem);

#define EXERCISE_HELP                                                                              \
  "EXERCISE is an id from 'pixelwalk list exercises', or the path of an exercise's folder."
#define SEED_FLAG                                                                                  \
  { "--seed", "N", "Chooses the random cases; 1 unless given.", false }
#define REPORT_FORMAT_FLAG                                                                         \
  { "--format", "text|json|junit|gradescope", "How to report; text unless given.", false }
#define REVEAL_FLAG                                                                                \
  { "--reveal", "all|inputs|none", "How much of a failing case to show.", false }
#define ASSIGNMENT_FLAG(required)                                                                  \
  { "--assignment", "FILE", "Gives the exercises, points, seed and reveal.", required }

#endif
