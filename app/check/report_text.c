// The report that people read. The other formats carry parts of it.
#include "check/report.h"

#include <string.h>

const char *const report_format_names[] = {"text", "json", "junit", "gradescope", NULL};

void report_write(FILE *out, const Report *report, ReportFormat format) {
  static void (*const writers[])(FILE *, const Report *) = {
      write_text_report, write_json_report, write_junit_report, write_gradescope_report};
  writers[format](out, report);
}

double marked_score(const Marked *marked) {
  if (marked->verdict.status == STATUS_PASSED)
    return marked->points;
  return floor(marked->points * verdict_credit(&marked->verdict) * 100 + 1e-6) / 100;
}

// The compiler knew the file by another name.
char *compiler_text(const Marked *marked) {
  const char *messages = marked->verdict.program.messages ? marked->verdict.program.messages : "";
  char *name = text_printable(marked->path, strlen(marked->path));
  Page page;
  FILE *out = page_begin(&page);
  for (const char *found; (found = strstr(messages, ANSWER_FILE ":"));
       messages = found + strlen(ANSWER_FILE))
    fprintf(out, "%.*s%s", (int)(found - messages), messages, name);
  fputs(messages, out);
  free(name);
  return page_end(&page);
}

char *case_command(const Marked *marked, size_t index, bool debug) {
  const Exam *exam = marked->verdict.exam;
  char *exercise =
      text_for_shell(exam->exercise->given_as ? exam->exercise->given_as : exam->exercise->id);
  char *path = text_for_shell(marked->path);
  PwText seed = exam->seed == DEFAULT_SEED ? (PwText){""} : pw_text(" --seed %lld", exam->seed);
  char *command = text_format(debug ? "pixelwalk check %s %s%s --case %zu --debug"
                                    : "pixelwalk --exercise %s --answer %s%s --case %zu",
                              exercise, path, seed.text, index + 1);
  free(exercise);
  free(path);
  return command;
}

void write_summary(FILE *out, const Marked *marked, Reveal reveal) {
  static const char *const phrases[STATUS_COUNT] = {
      "passed",           "failed",        "ran out of time",     "crashed",
      "does not compile", "not handed in", "could not be checked"};
  const Verdict *verdict = &marked->verdict;
  fprintf(out, "%s: %s", verdict->exam->exercise->id, phrases[verdict->status]);
  if (verdict->status != STATUS_ERROR)
    fprintf(out, ", %g of %g", marked_score(marked), marked->points);
  fputc('\n', out);
  if (verdict->status == STATUS_ERROR || (!verdict->cases && !verdict->program.messages))
    fprintf(out, "%s\n", verdict->problem.text);
  if (verdict->mistake && reveal != REVEAL_NONE)
    fprintf(out, "\nThis is a known mistake. %s.\n%s\n", verdict->mistake->title,
            verdict->mistake->diagnosis);
  if (verdict->unattempted)
    fputs("\nThis is the starter, or it gives every call the same outputs. The cases that it "
          "happens to\nfit earn nothing.\n",
          out);
  char *messages = compiler_text(marked);
  if (*messages && verdict->status != STATUS_ERROR)
    fprintf(out, "\nThe compiler says:\n%s", messages);
  free(messages);
}

static void write_case(FILE *out, const Marked *marked, size_t index, Reveal reveal) {
  const CaseResult *result = &marked->verdict.cases[index];
  write_call(out, &marked->verdict, index, result->example, reveal);
  if (reveal != REVEAL_NONE && *result->run.printed)
    fprintf(out, "Your code printed, during this case:\n%s%s", result->run.printed,
            result->run.printed[strlen(result->run.printed) - 1] == '\n' ? "" : "\n");
}

char *case_text(const Marked *marked, size_t index, Reveal reveal) {
  Page page;
  FILE *out = page_begin(&page);
  if (marked->verdict.cases[index].status != STATUS_PASSED)
    write_case(out, marked, index, reveal);
  return page_end(&page);
}

static void write_case_list(FILE *out, const Verdict *verdict) {
  fputc('\n', out);
  for (size_t i = 0; i < verdict->exam->cases.count; i++) {
    const CaseResult *result = &verdict->cases[i];
    size_t calls = rows_count(&verdict->exam->cases.items[i].inputs);
    fprintf(out, "%3zu  %-8s%s", i + 1,
            result->status == STATUS_PASSED ? "ok" : status_names[result->status],
            verdict->exam->cases.items[i].name);
    if (calls > 1 && result->status == STATUS_FAILED)
      fprintf(out, " (%zu of %zu calls wrong)", result->wrong_count, calls);
    else if (calls > 1)
      fprintf(out, " (%zu calls)", calls);
    fputc('\n', out);
  }
}

char *exercise_text(const Marked *marked, Reveal reveal, int chosen_case, bool with_commands) {
  const Verdict *verdict = &marked->verdict;
  Page page;
  FILE *out = page_begin(&page);
  write_summary(out, marked, reveal);
  if (verdict->cases && verdict->status != STATUS_ERROR) {
    write_case_list(out, verdict);
    int index = chosen_case > 0 ? chosen_case - 1 : verdict_example(verdict);
    if (index >= 0 && (reveal != REVEAL_NONE || verdict->status > STATUS_FAILED)) {
      fprintf(out, "\n%s %d, %s.\n",
              chosen_case > 0 ? "Case" : "The smallest failing input is in case", index + 1,
              verdict->exam->cases.items[index].name);
      write_case(out, marked, (size_t)index, reveal);
    }
    for (int debug = 0; with_commands && index >= 0 && reveal == REVEAL_ALL && debug < 2; debug++) {
      char *command = case_command(marked, (size_t)index, debug);
      fprintf(out, "%s %s\n", debug ? "Under gdb:    " : "\nIn the window:", command);
      free(command);
    }
  }
  return page_end(&page);
}

void write_text_report(FILE *out, const Report *report) {
  double score = 0;
  double points = 0;
  bool complete = true;
  for (size_t i = 0; i < report->count; i++) {
    char *text = exercise_text(&report->items[i], report->reveal, report->chosen_case, true);
    fprintf(out, "%s%s", text,
            report->whole_assignment ? "\n----------------------------------------\n" : "");
    free(text);
    score += marked_score(&report->items[i]);
    points += report->items[i].points;
    complete = complete && report->items[i].verdict.status != STATUS_ERROR;
  }
  if (report->whole_assignment && complete)
    fprintf(out, "Total: %g of %g\n", score, points);
}
