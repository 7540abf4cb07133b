// pixelwalk explain
#include "cli/job.h"
#include "cli/json.h"
#include "cli/step_text.h"
#include "pipeline/buffers.h"
#include "pipeline/history.h"

#include <inttypes.h>

typedef struct {
  StepVisitor visitor;
  const Frame *frame;
  PwExplanation explanation;
  json_t *fragments, *steps;
  int printed;
} Teller;

static bool collect_step(StepVisitor *self, Stage stage, const PwStep *step) {
  Teller *teller = (Teller *)self;
  pw_explain(step, &teller->explanation);
  json_array_append_new(teller->steps, json_of_step(stage, step, &teller->explanation));
  if (history_is_fragment(stage, step))
    json_array_append_new(teller->fragments,
                          json_pack("{si so sb}", "primitive", step->subject.primitive, "depth",
                                    json_of_float(pw_get_number(step, "depth")), "passed",
                                    pw_get_flag(step, "passed")));
  return true;
}

static bool print_step(StepVisitor *self, Stage stage, const PwStep *step) {
  Teller *teller = (Teller *)self;
  if (history_is_headline(teller->frame, stage, step)) {
    pw_explain(step, &teller->explanation);
    printf("%10" PRIu64, step->number);
    print_line("  ", teller->explanation.title);
    print_explanation(&teller->explanation, "              ", false);
    teller->printed++;
  }
  return true;
}

static void print_summary(const Frame *frame, PwPixel pixel, PwVec3 color, int32_t primitive) {
  Rgb bytes = rgb_of_light(color, frame->scene->encoding);
  printf("Pixel (%d, %d) has the linear colour %s, stored as (%d, %d, %d).\n", pixel.x, pixel.y,
         pw_vec3_text(color).text, bytes.r, bytes.g, bytes.b);
  if (primitive == PW_NO_PRIMITIVE) {
    puts("It shows the background.");
  } else {
    printf("It shows primitive %d", primitive);
    print_line(": ", describe_primitive(frame, primitive).text);
  }
  puts("The numbers on the left are steps; --at STAGE:STEP opens the window on one.");
}

static void explain_pixel(Frame *frame, PwPixel pixel, bool json) {
  for (Stage stage = 0; stage < frame_stage_count(frame); stage++)
    walk_index(frame, stage);

  size_t index = pw_pixel_index(frame->scene->size, pixel);
  PwVec3 color = frame_picture(frame)[index];
  int32_t primitive = buffer_view(frame, BUFFER_PRIMITIVE, frame->options.renderer).integers[index];

  Teller teller = {.visitor = {json ? collect_step : print_step},
                   .frame = frame,
                   .fragments = json_array(),
                   .steps = json_array()};
  if (!json)
    print_summary(frame, pixel, color, primitive);
  for (Stage stage = 0; stage < frame_stage_count(frame); stage++) {
    if (!json)
      printf("\n%s\n", stage_names[stage]);
    teller.printed = 0;
    history_visit(frame, stage, pixel, &teller.visitor);
    if (!json && teller.printed == 0)
      puts("            Nothing covers this pixel.");
  }
  if (json) {
    json_print(json_pack("{so so si sO sO}", "pixel", json_of_pixel(pixel), "color",
                         json_of_vec3(color), "primitive", primitive, "fragments", teller.fragments,
                         "steps", teller.steps));
    putchar('\n');
  }
  json_decref(teller.fragments);
  json_decref(teller.steps);
  pw_explanation_destroy(&teller.explanation);
}

static ExitStatus run_explain(const Arguments *arguments, Problem *problem) {
  PwPixel pixel = {0, 0};
  bool json = false;
  if (!flag_pixel(arguments, &pixel, problem) || !flag_wants_json(arguments, &json, problem))
    return EXIT_BAD_INPUT;
  Job job;
  bool ok = job_open(&job, arguments, problem) && frame_check_pixel(job.frame, pixel, problem);
  if (ok)
    explain_pixel(job.frame, pixel, json);
  job_destroy(&job);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command explain_command = {
    .name = "explain",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Prints one pixel's whole history.",
    .details = FILE_HELP
    "\nAs text it leaves out routine steps, such as each box that a ray tests; JSON has them all.",
    .flags = (const Flag[]){{"--pixel", "X,Y", "Which pixel; 0,0 is the top left.", true},
                            FORMAT_FLAG,
                            {0}},
    .takes_scene = true,
    .run = run_explain,
};
