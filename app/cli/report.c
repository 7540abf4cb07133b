// pixelwalk report
#include "cli/marking.h"

static ExitStatus report_on(const Assignment *assignment, const char *folder, ReportFormat format,
                            Problem *problem) {
  Submission submission = submission_mark(assignment, folder);
  Report report = submission_report(&submission, assignment->reveal);
  report_write(stdout, &report, format);
  ExitStatus status = EXIT_OK;
  for (size_t i = 0; i < report.count && status != EXIT_BAD_INPUT; i++) {
    const Verdict *verdict = &report.items[i].verdict;
    if (verdict->status != STATUS_PASSED)
      status = verdict->status == STATUS_ERROR ? EXIT_BAD_INPUT : EXIT_DIFFERENT;
    *problem = verdict->problem;
  }
  submission_destroy(&submission);
  return status;
}

static ExitStatus run_report(const Arguments *arguments, Problem *problem) {
  Assignment assignment;
  ReportFormat format = REPORT_TEXT;
  bool ready = flags_assignment(arguments, &assignment, problem) &&
               flag_report_format(arguments, &format, problem) &&
               check_folder(arguments->operands[0], problem) &&
               assignment_prepare(&assignment, problem);
  ExitStatus status =
      ready ? report_on(&assignment, arguments->operands[0], format, problem) : EXIT_BAD_INPUT;
  assignment_destroy(&assignment);
  return status;
}

const Command report_command = {
    .name = "report",
    .operands = "FOLDER",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Checks one student's answers to a whole assignment.",
    .details = "FOLDER has one EXERCISE.c for each exercise. A missing one scores zero.",
    .flags = (const Flag[]){ASSIGNMENT_FLAG(true), REPORT_FORMAT_FLAG, SEED_FLAG, REVEAL_FLAG, {0}},
    .run = run_report,
};
