// JUnit XML: a suite for each exercise, and a test for each case.
#include "check/report.h"

#include <string.h>

static void write_escaped(FILE *out, const char *text) {
  char *clean = text_printable(text, strlen(text));
  for (const char *c = clean; *c; c++) {
    if (strchr("<>&\"'", *c))
      fprintf(out, "&#%d;", *c);
    else
      fputc(*c, out);
  }
  free(clean);
}

static void write_test(FILE *out, const char *exercise, const char *name, Status status,
                       const char *text) {
  const char *element = status == STATUS_ERROR ? "error" : "failure";
  fprintf(out, "    <testcase classname=\"%s\" name=\"", exercise);
  write_escaped(out, name);
  fputs("\">", out);
  if (status != STATUS_PASSED) {
    fprintf(out, "<%s message=\"%s\">", element, status_names[status]);
    write_escaped(out, text);
    fprintf(out, "</%s>", element);
  }
  fputs("</testcase>\n", out);
}

static void write_suite(FILE *out, const Marked *marked, Reveal reveal) {
  const Verdict *verdict = &marked->verdict;
  const char *id = verdict->exam->exercise->id;
  bool error = verdict->status == STATUS_ERROR;
  size_t count = verdict->cases && !error ? verdict->exam->cases.count : 0;
  size_t failures = count == 0 && !error;
  for (size_t i = 0; i < count; i++)
    failures += verdict->cases[i].status != STATUS_PASSED;
  Page page;
  write_summary(page_begin(&page), marked, reveal);
  char *summary = page_end(&page);
  fprintf(out, "  <testsuite name=\"%s\" tests=\"%zu\" failures=\"%zu\" errors=\"%d\">\n", id,
          count + (count == 0), failures, error);
  if (count == 0)
    write_test(out, id, "the answer builds", verdict->status, summary);
  for (size_t i = 0; i < count; i++) {
    char *text = case_text(marked, i, reveal);
    write_test(out, id, verdict->exam->cases.items[i].name, verdict->cases[i].status, text);
    free(text);
  }
  fputs("    <system-out>", out);
  write_escaped(out, summary);
  fputs("</system-out>\n  </testsuite>\n", out);
  free(summary);
}

void write_junit_report(FILE *out, const Report *report) {
  fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n", out);
  for (size_t i = 0; i < report->count; i++)
    write_suite(out, &report->items[i], report->reveal);
  fputs("</testsuites>\n", out);
}
