// pixelwalk trace
#include "pipeline/trace.h"
#include "cli/job.h"
#include "cli/json.h"
#include "cli/step_text.h"

#include <inttypes.h>
#include <limits.h>

typedef struct {
  StepVisitor visitor;
  bool json;
  uint64_t skip, remaining;
  PwExplanation explanation;
} Printer;

static bool print_step(StepVisitor *self, Stage stage, const PwStep *step) {
  Printer *printer = (Printer *)self;
  if (printer->skip > 0) {
    printer->skip--;
    return true;
  }
  pw_explain(step, &printer->explanation);
  if (printer->json) {
    json_print(json_of_step(stage, step, &printer->explanation));
  } else {
    printf("%s:%" PRIu64 " [%s", stage_names[stage], step->number, step->kind->name);
    if (step->subject.primitive != PW_NO_PRIMITIVE)
      printf(", primitive %d", step->subject.primitive);
    if (step->subject.has_pixel)
      printf(", pixel %d,%d", step->subject.pixel.x, step->subject.pixel.y);
    print_line("] ", printer->explanation.title);
    print_explanation(&printer->explanation, "  ", true);
  }
  putchar('\n');
  return --printer->remaining > 0 && !ferror(stdout);
}

// A negative start counts back from the end of the steps that the query selects.
static void trace_from(const Frame *frame, StepQuery query, long long start, Printer *printer) {
  bool selects = query.one_pixel || query.one_primitive;
  if (start >= 0) {
    query.start = (uint64_t)start;
  } else {
    uint64_t count = selects ? trace_count(frame, query) : step_count(frame, query.stage);
    *(selects ? &printer->skip : &query.start) =
        count > (uint64_t)-start ? count - (uint64_t)-start : 0;
  }
  if (printer->remaining > 0)
    trace_steps(frame, query, &printer->visitor);
  pw_explanation_destroy(&printer->explanation);
}

static bool check_primitive(const Frame *frame, StepQuery query, Problem *problem) {
  int32_t count = frame_primitive_count(frame);
  return !query.one_primitive || query.primitive < count ||
         FAIL(problem, IN_FILE(frame->loaded->path),
              "there is no primitive %d: it has %d, counted from 0. Choose a lower one.",
              query.primitive, count);
}

static ExitStatus run_trace(const Arguments *arguments, Problem *problem) {
  Printer printer = {.visitor = {print_step}};
  StepQuery query = {.one_pixel = flag_text(arguments, "--pixel") != NULL,
                     .one_primitive = flag_text(arguments, "--primitive") != NULL};
  int stage = 0;
  long long primitive = 0;
  long long start = 0;
  long long count = LLONG_MAX;
  if (!flag_choice(arguments, "--stage", stage_names, &stage, problem) ||
      !flag_integer(arguments, "--primitive", 0, INT32_MAX, &primitive, problem) ||
      !flag_integer(arguments, "--start", -LLONG_MAX, LLONG_MAX, &start, problem) ||
      !flag_integer(arguments, "--count", 0, LLONG_MAX, &count, problem) ||
      !flag_pixel(arguments, &query.pixel, problem) ||
      !flag_wants_json(arguments, &printer.json, problem))
    return EXIT_BAD_INPUT;
  query.stage = stage;
  query.primitive = (int32_t)primitive;
  printer.remaining = (uint64_t)count;

  Job job;
  bool ok = job_open(&job, arguments, problem) && check_primitive(job.frame, query, problem) &&
            frame_check_pixel(job.frame, query.pixel, problem);
  if (ok) {
    if (query.one_pixel && !stage_has_pixels(stage))
      frame_run(job.frame, STAGE_RASTERIZATION);
    walk_index(job.frame, stage);
    trace_from(job.frame, query, start, &printer);
  }
  job_destroy(&job);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command trace_command = {
    .name = "trace",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Prints a stage's steps.",
    .details = FILE_HELP "\n" STAGE_HELP,
    .flags =
        (const Flag[]){
            {"--stage", "STAGE", "Whose steps to print.", true},
            {"--primitive", "N", "Only this primitive's.", false},
            {"--pixel", "X,Y",
             "Only this pixel's; before rasterization, those of the face seen there.", false},
            {"--start", "STEP", "The first step; a negative one counts from the end.", false},
            {"--count", "N", "At most this many.", false},
            FORMAT_FLAG,
            {0}},
    .takes_scene = true,
    .run = run_trace,
};
