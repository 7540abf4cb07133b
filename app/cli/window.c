// pixelwalk [FILE]
#include "ui/window.h"
#include "cli/job.h"
#include "cli/marking.h"

#include <inttypes.h>
#include <string.h>

static bool read_at(const Arguments *arguments, UiStart *start, Problem *problem) {
  const char *at = flag_text(arguments, "--at");
  if (!at)
    return true;
  const char *colon = strchr(at, ':');
  PwText name = pw_text("%.*s", (int)strcspn(at, ":"), at);
  int stage = find_choice(name.text, stage_names);
  long long step = 0;
  if (stage < 0)
    return FAIL(problem, NOWHERE, "--at cannot be '%s'. %s", name.text,
                advise_choice(name.text, stage_names).text);
  if (colon && !text_to_integer(colon + 1, &step))
    return FAIL(problem, NOWHERE,
                "--at cannot be '%s'. Write a whole number after the colon, as in %s:12.", at,
                name.text);
  start->stage = stage;
  start->has_step = colon != NULL;
  start->step = step;
  return true;
}

static bool read_practice(const Arguments *arguments, PracticeStart *start, Stage *stage,
                          Problem *problem) {
  *start = (PracticeStart){flag_text(arguments, "--exercise"), flag_text(arguments, "--answer"),
                           DEFAULT_SEED, 0};
  if (!start->exercise)
    return !(start->path || flag_text(arguments, "--case") || flag_text(arguments, "--seed")) ||
           FAIL(problem, NOWHERE,
                "--answer, --case and --seed are about an exercise. Name one with --exercise.");
  long long number = 0;
  Exercise *exercise = flag_integer(arguments, "--seed", 0, GREATEST_SEED, &start->seed, problem)
                           ? exercise_find(start->exercise, NOWHERE, problem)
                           : NULL;
  Exam *exam = exercise ? exam_create(exercise, start->seed, problem) : NULL;
  bool ok =
      exam && flag_integer(arguments, "--case", 1, (long long)exam->cases.count, &number, problem);
  start->case_number = (int)number;
  *stage = exercise ? exercise->stage : *stage;
  exam_destroy(exam);
  exercise_destroy(exercise);
  return ok;
}

static bool read_flags(const Arguments *arguments, UiStart *start, Problem *problem) {
  const char *screenshot = flag_text(arguments, "--screenshot");
  start->presenting = flag_text(arguments, "--present") != NULL;
  start->dark = flag_text(arguments, "--dark") != NULL;
  start->has_pixel = flag_text(arguments, "--pixel") != NULL;
  start->mistake = flag_text(arguments, "--break");
  if (!read_practice(arguments, &start->practice, &start->stage, problem) ||
      !read_at(arguments, start, problem) || !flag_pixel(arguments, &start->pixel, problem) ||
      !flag_size(arguments, "--window", &start->window, problem))
    return false;
  if (start->window.width > 0 && (start->window.width < SMALLEST_WINDOW_WIDTH ||
                                  start->window.height < SMALLEST_WINDOW_HEIGHT))
    return FAIL(problem, NOWHERE, "--window is too small. Make it at least %dx%d.",
                SMALLEST_WINDOW_WIDTH, SMALLEST_WINDOW_HEIGHT);
  return !screenshot || path_has_extension(screenshot, "png") ||
         FAIL(problem, IN_FILE(screenshot), "a screenshot is a PNG. End the name with .png.");
}

// Step 0 and step -1 always do, even for a stage that has nothing to do.
static bool check_step(Frame *frame, const UiStart *start, Problem *problem) {
  if (!start->has_step || start->step == 0 || start->step == -1)
    return true;
  walk_index(frame, start->stage);
  int64_t count = (int64_t)step_count(frame, start->stage);
  return (start->step < count && start->step >= -count) ||
         FAIL(problem, IN_FILE(frame->loaded->path),
              "%s has no step %" PRId64 ": it has %" PRId64
              ", counted from 0. Choose a lower one, or -1 for the last.",
              stage_names[start->stage], start->step, count);
}

// With --at, a lesson only lends its scene.
static bool take_lesson(Job *job, const Arguments *arguments, UiStart *start, Problem *problem) {
  if (!job->lesson || flag_text(arguments, "--at") || start->has_pixel)
    return !flag_text(arguments, "--beat") ||
           FAIL(problem, NOWHERE,
                "--beat is about a lesson's page. Give a lesson, without --at or --pixel.");
  const LessonPage *page = &job->lesson->pages.items[job->page];
  long long beat = 1;
  if (!flag_integer(arguments, "--beat", 1, page_beats(page), &beat, problem))
    return false;
  start->stage = page->view.stage;
  start->page = job->page;
  start->beat = (int)beat - 1;
  start->lesson = job->lesson;
  job->lesson = NULL;
  return true;
}

// That is, with no file and with only flags about the window itself.
static bool asks_for_course(const Arguments *arguments) {
  static const char *const neutral[] = {"--window", "--dark", "--present", "--screenshot", NULL};
  bool asks = !arguments->operands[0];
  for (size_t i = 0; i < arguments->flags.count; i++)
    asks = asks && find_choice(arguments->flags.items[i].name, neutral) >= 0;
  return asks;
}

static ExitStatus run_window(const Arguments *arguments, Problem *problem) {
  UiStart start = {.stage = STAGE_MODELVIEW};
  if (!read_flags(arguments, &start, problem))
    return EXIT_BAD_INPUT;
  // A bad file is refused here, before any window opens. Its models stay in the cache.
  Job job;
  bool ok = job_open(&job, arguments, problem) &&
            frame_check_pixel(job.frame, start.pixel, problem) &&
            check_step(job.frame, &start, problem) && take_lesson(&job, arguments, &start, problem);
  frame_destroy(job.frame);
  job.frame = NULL;
  if (ok) {
    const char *screenshot = flag_text(arguments, "--screenshot");
    if (job.breakage && !flag_text(arguments, "--at") && !arguments->operands[0]) {
      start.stage = job.breakage->exercise->stage;
      start.has_step = true;
      start.step = -1;
    }
    start.shows_course = asks_for_course(arguments);
    start.remembers = !screenshot;
    start.introduces = arguments->operands[0] && !start.lesson && !flag_text(arguments, "--at") &&
                       !start.has_pixel;
    start.source = &job.source;
    start.overrides = job.overrides;
    start.cache = &job.cache;
    ok = screenshot ? window_screenshot(&start, screenshot, problem) : window_run(&start, problem);
  }
  job_destroy(&job);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command window_command = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary =
        "Opens a window that steps through the making of a 3D picture. In it, ? lists the keys.",
    .details = FILE_HELP "\n" STAGE_HELP,
    .flags =
        (const Flag[]){
            {"--at", "STAGE[:STEP]", "Where to start; a negative step counts from the end.", false},
            {"--pixel", "X,Y", "Selects a pixel and shows its history.", false},
            {"--beat", "N", "How far into a lesson's page to start; the last is its answer.",
             false},
            {"--window", "WxH", "The window's size.", false},
            {"--exercise", "EXERCISE", "Opens the Exercise tab on it.", false},
            {"--answer", "FILE.c", "The answer to watch; EXERCISE.c unless given.", false},
            {"--case", "N", "The exercise's case to show.", false},
            SEED_FLAG,
            {"--present", NULL, "Starts in presenter mode.", false},
            {"--dark", NULL, "Starts with the dark theme.", false},
            {"--screenshot", "OUT.png",
             "Saves the window as a picture and exits; needs no display.", false},
            {0}},
    .takes_scene = true,
    .run = run_window,
};
