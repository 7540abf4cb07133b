// pixelwalk validate
#include "cli/arguments.h"
#include "ui/lesson/rehearsal.h"

#include <stdio.h>
#include <string.h>

static void print_words(const char *label, const Stops *stops, int stop, const Prose *prose) {
  Prose filled = {0};
  Problem problem;
  stops_fill(stops, stop, prose, &filled, &problem);
  char *plain = prose_plain(&filled);
  if (*plain)
    printf("  %s%s\n", label, plain);
  free(plain);
  prose_destroy(&filled);
}

static void print_view(Audience *self, const LessonPage *page, const Stops *stops) {
  (void)self;
  Solution solution;
  Problem problem;
  if (stops->view == &page->view) {
    printf("Page %td: %s (%s:%llu)\n", page - stops->lesson->pages.items + 1, page->title,
           stage_names[stops->view->stage], (unsigned long long)stops->steps[0]);
    print_words("", stops, 0, &page->text);
    print_words("Question: ", stops, page->view.step.count - 1, &page->question.ask);
  } else if (question_solve(&page->question, stops, &solution, &problem)) {
    printf("  Answer: %s\n", solution.text.text);
    print_words("", stops, 0, &page->question.because);
  }
}

static long line_of(const Lesson *lesson, const char *fault) {
  size_t length = strlen(lesson->path);
  return strncmp(fault, lesson->path, length) == 0 ? strtol(fault + length + 1, NULL, 10) : 0;
}

// Those of reading were found before those of showing, so they are put in the file's order.
static void print_faults(Lesson *lesson) {
  char **faults = lesson->faults.items;
  for (size_t i = 1; i < lesson->faults.count; i++)
    for (size_t k = i; k > 0 && line_of(lesson, faults[k]) < line_of(lesson, faults[k - 1]); k--) {
      char *earlier = faults[k];
      faults[k] = faults[k - 1];
      faults[k - 1] = earlier;
    }
  for (size_t i = 0; i < lesson->faults.count; i++)
    puts(faults[i]);
}

static ExitStatus run_validate(const Arguments *arguments, Problem *problem) {
  const char *file = arguments->operands[0];
  char *path = lesson_path(file);
  if (!path)
    problem_write(problem, IN_FILE(file),
                  "this is not a lesson. Give a .md file, or an id from 'pixelwalk list lessons'.");
  char *text = path ? file_read_text(path, problem) : NULL;
  ExitStatus status = EXIT_BAD_INPUT;
  if (text) {
    Lesson *lesson = lesson_parse(path, text);
    lesson_rehearse(lesson, flag_text(arguments, "--print") ? &(Audience){print_view} : NULL);
    print_faults(lesson);
    if (lesson->faults.count == 0)
      printf("%zu page%s, and no faults.\n", lesson->pages.count,
             lesson->pages.count == 1 ? "" : "s");
    status = lesson->faults.count == 0 ? EXIT_OK : EXIT_DIFFERENT;
    lesson_destroy(lesson);
  }
  free(text);
  free(path);
  return status;
}

const Command validate_command = {
    .name = "validate",
    .operands = "LESSON",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Opens every page of a lesson, and lists its faults with their lines.",
    .details = "LESSON is a Markdown file, or an id from 'pixelwalk list lessons'. The exit status "
               "is 1 if\nit has a fault.",
    .flags = (const Flag[]){{"--print", NULL,
                             "Also prints each page, with its numbers and its answer.", false},
                            {0}},
    .run = run_validate,
};
