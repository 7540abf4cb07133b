#include "cli/marking.h"

bool flags_assignment(const Arguments *arguments, Assignment *assignment, Problem *problem) {
  const char *path = flag_text(arguments, "--assignment");
  *assignment = assignment_create();
  if (path && !assignment_read(assignment, path, problem))
    return false;
  int reveal = (int)assignment->reveal;
  bool ok = flag_integer(arguments, "--seed", 0, GREATEST_SEED, &assignment->seed, problem) &&
            flag_choice(arguments, "--reveal", reveal_names, &reveal, problem);
  assignment->reveal = (Reveal)reveal;
  return ok;
}

bool flag_report_format(const Arguments *arguments, ReportFormat *format, Problem *problem) {
  int choice = REPORT_TEXT;
  bool ok = flag_choice(arguments, "--format", report_format_names, &choice, problem);
  *format = (ReportFormat)choice;
  return ok;
}

bool check_folder(const char *path, Problem *problem) {
  char *inside = text_format("%s/.", path);
  bool exists = file_exists(inside);
  free(inside);
  return exists || FAIL(problem, IN_FILE(path), "there is no such folder. Check its name.");
}
