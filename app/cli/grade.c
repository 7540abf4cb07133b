// pixelwalk grade
#include "base/folders.h"
#include "base/interrupts.h"
#include "base/parallel.h"
#include "check/confine.h"
#include "check/gradebook.h"
#include "cli/marking.h"

#include <string.h>
#include <unistd.h>

// What the threads change, under `lock`.
typedef struct {
  pthread_mutex_t lock;
  size_t done;
  Problem fault; // the first of ours or the machine's, or empty
} Progress;

typedef struct {
  Task task;
  Gradebook book;
  const char *folder;
  char *reports;
  ReportFormat format;
  Progress *progress;
} Grading;

static bool write_report(const Grading *grading, const char *student, const Submission *submission,
                         Problem *problem) {
  static const char *const extensions[] = {"txt", "json", "xml", "json"};
  Report report = submission_report(submission, grading->book.assignment->reveal);
  Page page;
  report_write(page_begin(&page), &report, grading->format);
  char *text = page_end(&page);
  char *path = text_format("%s/%s.%s", grading->reports, student, extensions[grading->format]);
  bool ok = file_write(path, text, page.size, problem);
  free(path);
  free(text);
  return ok;
}

static void note_progress(const Grading *grading, const Problem *fault) {
  Progress *progress = grading->progress;
  size_t count = grading->book.students.count;
  pthread_mutex_lock(&progress->lock);
  if (fault->text[0] && !progress->fault.text[0])
    progress->fault = *fault;
  size_t done = ++progress->done;
  bool terminal = isatty(STDERR_FILENO);
  if (terminal || done * 10 / count != (done - 1) * 10 / count)
    fprintf(stderr, "Checked %zu of %zu students%c", done, count,
            terminal && done < count ? '\r' : '\n');
  pthread_mutex_unlock(&progress->lock);
}

static void grade_students(const Task *task, size_t first, size_t end) {
  const Grading *grading = (const Grading *)task;
  for (size_t student = first; student < end && !interrupted(); student++) {
    const char *name = grading->book.students.items[student];
    char *folder = text_format("%s/%s", grading->folder, name);
    Submission submission = submission_mark(grading->book.assignment, folder);
    Problem fault = {""};
    write_report(grading, name, &submission, &fault);
    for (size_t i = 0; i < submission.marked.count; i++) {
      const Marked *marked = &submission.marked.items[i];
      grades_of(&grading->book, student)[i] =
          (Grade){marked->verdict.status, marked_score(marked), marked->verdict.mistake};
      if (marked->verdict.status == STATUS_ERROR)
        problem_write(&fault, IN_FILE(folder), "%s could not be checked, so its grade is blank: %s",
                      marked->path, marked->verdict.problem.text);
    }
    note_progress(grading, &fault);
    submission_destroy(&submission);
    free(folder);
  }
}

// The reports of an earlier run may lie among them, and a zip from a Mac adds a folder.
static bool find_students(Grading *grading, Problem *problem) {
  TextList names = folder_names(grading->folder);
  char *reports = realpath(grading->reports, NULL);
  for (size_t i = 0; i < names.count; i++) {
    char *path = text_format("%s/%s/.", grading->folder, names.items[i]);
    char *real = file_exists(path) ? realpath(path, NULL) : NULL;
    if (real && !(reports && strcmp(real, reports) == 0) && strcmp(names.items[i], "__MACOSX") != 0)
      LIST_ADD(grading->book.students, text_copy(names.items[i]));
    free(real);
    free(path);
  }
  free(reports);
  text_list_destroy(&names);
  return grading->book.students.count > 0 ||
         FAIL(problem, IN_FILE(grading->folder), "it has no subfolders. Give each student one.");
}

static bool is_answered(const Grading *grading, const Exercise *exercise) {
  bool found = false;
  for (size_t i = 0; !found && i < grading->book.students.count; i++) {
    char *folder = text_format("%s/%s", grading->folder, grading->book.students.items[i]);
    char *path = find_answer(folder, pw_text("%s.c", exercise->id).text);
    found = path != NULL;
    free(path);
    free(folder);
  }
  return found;
}

// Without an assignment, the exercises are those that anyone has answered.
static bool infer_exercises(const Grading *grading, Assignment *assignment, Problem *problem) {
  Catalogue catalogue;
  if (!catalogue_load(&catalogue, problem))
    return false;
  for (size_t i = 0; i < catalogue.count; i++)
    if (is_answered(grading, catalogue.items[i])) {
      LIST_ADD(assignment->exercises, (AssignedExercise){catalogue.items[i], DEFAULT_POINTS, NULL});
      catalogue.items[i] = NULL;
    }
  catalogue_destroy(&catalogue);
  return assignment->exercises.count > 0 ||
         FAIL(problem, IN_FILE(grading->folder),
              "no student has a file named after an exercise, such as lambert.c. Rename them, or "
              "give --assignment.");
}

static bool write_table(const char *path, void (*write)(FILE *, const Gradebook *),
                        const Gradebook *book, Problem *problem) {
  Page page;
  write(page_begin(&page), book);
  char *text = page_end(&page);
  bool ok = file_write(path, text, page.size, problem);
  free(text);
  return ok;
}

static bool grade_class(Grading *grading, int threads, const char *output, const char *mistakes,
                        Problem *problem) {
  Gradebook *book = &grading->book;
  book->grades = NEW_ARRAY(Grade, book->students.count * book->assignment->exercises.count);
  fprintf(stderr, "Students' code is confined by: %s.\n", confinement_text().text);
  interrupts_catch();
  parallel_for(&(Crew){.threads = threads}, book->students.count, 1, &grading->task);
  if (interrupted())
    return FAIL(problem, NOWHERE, "stopped before the end, so no grades were written.");
  if (!write_table(output, write_grades_csv, book, problem) ||
      !write_table(mistakes, write_mistakes_csv, book, problem))
    return false;
  write_class_summary(stdout, book);
  fprintf(stderr, "Wrote %s, %s and a report for each student in %s.\n", output, mistakes,
          grading->reports);
  *problem = grading->progress->fault;
  return !problem->text[0];
}

static ExitStatus run_grade(const Arguments *arguments, Problem *problem) {
  const char *output = flag_text(arguments, "-o");
  int stem = (int)strlen(output) - (path_has_extension(output, "csv") ? 4 : 0);
  char *mistakes = text_format("%.*s-mistakes.csv", stem, output);
  Assignment assignment;
  Progress progress = {.lock = PTHREAD_MUTEX_INITIALIZER};
  Grading grading = {{grade_students},
                     {.assignment = &assignment},
                     arguments->operands[0],
                     text_format("%.*s-reports", stem, output),
                     REPORT_TEXT,
                     &progress};
  long long threads = processor_count();
  bool ok = flags_assignment(arguments, &assignment, problem) &&
            flag_report_format(arguments, &grading.format, problem) &&
            flag_integer(arguments, "--threads", 1, MOST_THREADS, &threads, problem) &&
            check_folder(grading.folder, problem) && find_students(&grading, problem) &&
            (assignment.exercises.count > 0 || infer_exercises(&grading, &assignment, problem)) &&
            assignment_prepare(&assignment, problem) && folder_make(grading.reports, problem) &&
            grade_class(&grading, (int)threads, output, mistakes, problem);
  free(grading.book.grades);
  text_list_destroy(&grading.book.students);
  free(grading.reports);
  free(mistakes);
  assignment_destroy(&assignment);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command grade_command = {
    .name = "grade",
    .operands = "FOLDER",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Checks a class, and writes its grades, reports and commonest mistakes.",
    .details = "FOLDER has a subfolder for each student, with one EXERCISE.c for each exercise.\n"
               "Without --assignment, every exercise that anyone has answered counts 100.",
    .flags =
        (const Flag[]){
            {"-o", "GRADES.csv", "GRADES-reports/ and GRADES-mistakes.csv go beside it.", true},
            ASSIGNMENT_FLAG(false),
            REPORT_FORMAT_FLAG,
            SEED_FLAG,
            REVEAL_FLAG,
            {"--threads", "N", "How many to check at once; one a processor unless given.", false},
            {0}},
    .run = run_grade,
};
