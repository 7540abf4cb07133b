// Verdicts as text, JSON, JUnit XML or Gradescope results.
#ifndef APP_CHECK_REPORT_H
#define APP_CHECK_REPORT_H

#include "check/call_text.h"

typedef enum { REPORT_TEXT, REPORT_JSON, REPORT_JUNIT, REPORT_GRADESCOPE } ReportFormat;

enum { REPORT_FORMAT_VERSION = 1 };

// Ends with NULL.
extern const char *const report_format_names[];

// One exercise's part in a report.
typedef struct {
  Verdict verdict;
  double points;
  const char *path; // of the answer, as the reader knows it
} Marked;

typedef struct {
  const Marked *items;
  size_t count;
  Reveal reveal;
  bool whole_assignment; // its JSON is then a list under "exercises", even of one
  int chosen_case;       // the one that text shows in full, from 1; 0 for the simplest failure
} Report;

void report_write(FILE *out, const Report *report, ReportFormat format);

// To two decimals. Only a pass earns all the points.
double marked_score(const Marked *marked);

// --- Shared by the formats. Texts are for the caller to free. ---

// Status, score, diagnosis and the compiler's messages.
void write_summary(FILE *out, const Marked *marked, Reveal reveal);
// Empty for a case that passed.
char *case_text(const Marked *marked, size_t index, Reveal reveal);
// `with_commands` adds those that open the window and gdb, which give away the seed.
char *exercise_text(const Marked *marked, Reveal reveal, int chosen_case, bool with_commands);
char *compiler_text(const Marked *marked);
// The command that opens the window on a case, or with `debug`, gdb.
char *case_command(const Marked *marked, size_t index, bool debug);

void write_text_report(FILE *out, const Report *report);
void write_json_report(FILE *out, const Report *report);
void write_junit_report(FILE *out, const Report *report);
void write_gradescope_report(FILE *out, const Report *report);

#endif
