// pixelwalk export
#include "export/export.h"
#include "base/folders.h"
#include "base/interrupts.h"
#include "cli/job.h"
#include "export/studio.h"
#include "ui/lesson/rehearsal.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

typedef enum { FORM_PAGE, FORM_WORKSHEET, FORM_GIF, FORM_PNG, FORM_FOLDER } ExportForm;

typedef struct {
  const char *out;
  ExportForm form;
  bool of_steps; // rather than of a lesson's pages
  RangeWanted wanted;
  FrameFormat format;
} Order;

static const char *const RANGE_FLAGS[] = {"--stage", "--primitive", "--pixel", "--start",
                                          "--count", "--stride",    NULL};

// The first of them that was given, or NULL.
static const char *any_given(const Arguments *arguments, const char *const *flags) {
  while (*flags && !flag_text(arguments, *flags))
    flags++;
  return *flags;
}

static bool read_form(const Arguments *arguments, Order *order, Problem *problem) {
  const char *out = order->out = flag_text(arguments, "-o");
  if (path_has_extension(out, "html") || path_has_extension(out, "htm"))
    order->form = flag_text(arguments, "--worksheet") ? FORM_WORKSHEET : FORM_PAGE;
  else if (path_has_extension(out, "gif"))
    order->form = FORM_GIF;
  else if (path_has_extension(out, "png"))
    order->form = FORM_PNG;
  else if (!*path_extension(out) || is_plain_folder(out))
    order->form = FORM_FOLDER;
  else
    return FAIL(problem, IN_FILE(out),
                "export cannot write this kind of file. End the name with .html, .gif or .png, or "
                "with / for a folder of frames. For a PDF, print the .html from a browser.");
  return true;
}

static bool refuse(const char *flag, const char *reason, Problem *problem) {
  return !flag || FAIL(problem, NOWHERE, "%s %s", flag, reason);
}

// No flag is quietly ignored.
static bool check_flags(const Arguments *arguments, const Order *order, Problem *problem) {
  static const char *const of_lessons[] = {"--worksheet", "--notes", NULL};
  static const char *const of_frames[] = {"--window", "--dark", NULL};
  return (!order->of_steps ||
          refuse(any_given(arguments, of_lessons),
                 "is about a lesson's pages. Give a lesson, and no range of steps.", problem)) &&
         (order->of_steps || !flag_text(arguments, "--break") ||
          refuse("--break",
                 "is about a range of steps. Add --stage, or put 'break' in a page's view.",
                 problem)) &&
         (order->form == FORM_WORKSHEET || !flag_text(arguments, "--worksheet") ||
          refuse("--worksheet", "writes HTML, to print from a browser. End the name with .html.",
                 problem)) &&
         (order->form == FORM_GIF || !flag_text(arguments, "--delay") ||
          refuse("--delay", "is about a GIF. End the name with .gif.", problem)) &&
         (order->form >= FORM_GIF ||
          refuse(any_given(arguments, of_frames),
                 "is about frames. End the name with .gif or .png.", problem));
}

static bool read_format(const Arguments *arguments, Order *order, Problem *problem) {
  PwSize *size = &order->format.size;
  long long delay = order->of_steps ? 400 : 6000;
  *size = (PwSize){1280, 720};
  if (!flag_integer(arguments, "--delay", 20, 600000, &delay, problem) ||
      !flag_size(arguments, "--window", size, problem))
    return false;
  order->format.milliseconds = (int)delay;
  return (size->width >= SMALLEST_WINDOW_WIDTH && size->height >= SMALLEST_WINDOW_HEIGHT) ||
         FAIL(problem, NOWHERE, "--window is too small. Make it at least %dx%d.",
              SMALLEST_WINDOW_WIDTH, SMALLEST_WINDOW_HEIGHT);
}

static bool read_range(const Arguments *arguments, RangeWanted *wanted, Problem *problem) {
  int stage = NO_STAGE;
  long long primitive = 0;
  bool ok = flag_choice(arguments, "--stage", stage_names, &stage, problem) &&
            flag_integer(arguments, "--primitive", 0, INT32_MAX, &primitive, problem) &&
            flag_pixel(arguments, &wanted->query.pixel, problem) &&
            flag_integer(arguments, "--start", -LLONG_MAX, LLONG_MAX, &wanted->start, problem) &&
            flag_integer(arguments, "--count", 1, LLONG_MAX, &wanted->count, problem) &&
            flag_integer(arguments, "--stride", 1, LLONG_MAX, &wanted->stride, problem);
  wanted->query.stage = stage;
  wanted->query.primitive = (int32_t)primitive;
  wanted->query.one_primitive = flag_text(arguments, "--primitive") != NULL;
  wanted->query.one_pixel = flag_text(arguments, "--pixel") != NULL;
  return ok;
}

// A page's own stage, or else the one in which the picture appears.
static Stage usual_stage(const Job *job) {
  Stage last = frame_final_stage(job->frame);
  if (job->lesson)
    return job->lesson->pages.items[job->page].view.stage;
  return stage_is_renderer(last) ? last : STAGE_RASTERIZATION;
}

static bool prepare_steps(Job *job, RangeWanted wanted, StepRange *range, UiStart *start,
                          Problem *problem) {
  if (!job_load(job, problem) || !frame_check_pixel(job->frame, wanted.query.pixel, problem))
    return false;
  Stage stage = wanted.query.stage == NO_STAGE ? usual_stage(job) : wanted.query.stage;
  start->stage = wanted.query.stage = stage;
  start->mistake = job->breakage ? job->breakage->mistake->id : NULL;
  if (wanted.query.one_pixel && !stage_has_pixels(stage))
    frame_run(job->frame, STAGE_RASTERIZATION);
  walk_index(job->frame, stage);
  bool ok = range_choose(job->frame, wanted, range, problem);
  frame_destroy(job->frame);
  job->frame = NULL;
  return ok;
}

static bool prepare_pages(Job *job, bool only_one, Material *material, UiStart *start,
                          Problem *problem) {
  Lesson *lesson = job->lesson;
  lesson_rehearse(lesson, NULL);
  if (lesson->faults.count > 0)
    return FAIL(problem, NOWHERE, "%s%s", lesson->faults.items[0],
                lesson->faults.count > 1 ? " 'pixelwalk validate' lists the other faults." : "");
  material->first_page = start->page = job->page;
  material->end_page = only_one ? job->page + 1 : lesson->pages.count;
  start->stage = lesson->pages.items[job->page].view.stage;
  start->lesson = lesson;
  job->lesson = NULL;
  return true;
}

// OUT without its extension, or a name in the folder OUT. For the caller to free.
static char *stem_of(const Order *order) {
  int length = (int)strlen(order->out);
  if (order->form == FORM_FOLDER)
    return text_format("%s%sframe", order->out, order->out[length - 1] == '/' ? "" : "/");
  return text_format("%.*s", length - 1 - (int)strlen(path_extension(order->out)), order->out);
}

static bool make_files(const Order *order, const Material *material, Batch *batch,
                       Problem *problem) {
  if (order->form == FORM_PAGE)
    return export_web_page(material, order->out, batch, problem);
  if (order->form == FORM_GIF)
    return export_gif(material, order->format, order->out, batch, problem);
  char *stem = stem_of(order);
  char *key = text_format("%s-key.%s", stem, path_extension(order->out));
  bool ok = order->form == FORM_WORKSHEET
                ? export_worksheet(material, order->out, key, batch, problem)
                : export_frames(material, order->format, stem, batch, problem);
  if (ok && order->form == FORM_PNG && batch->count == 1) { // which needs no number
    free(batch->items[0].path);
    batch->items[0].path = text_copy(order->out);
  }
  free(key);
  free(stem);
  return ok;
}

static bool write_files(const Order *order, const Batch *batch, Problem *problem) {
  bool new_folder = order->form == FORM_FOLDER && !file_exists(order->out);
  interrupts_hold();
  bool ok = (!new_folder || folder_make(order->out, problem)) && batch_write(batch, problem);
  if (!ok && new_folder)
    rmdir(order->out);
  interrupts_release();

  return ok;
}

static void report(const Order *order, const StepRange *range, Stage stage, const Batch *batch) {
  for (size_t i = 0; i < batch->count; i++)
    puts(batch->items[i].path);
  if (range && range->spread)
    fprintf(stderr,
            "pixelwalk: %d frames are spread over %" PRIu64
            " steps of %s. --start, --count and --stride choose others.\n",
            range->count, range->available, stage_names[stage]);
  char *stem = stem_of(order);
  char *next = text_format("%s-%03zu.png", stem, batch->count + 1);
  if (order->form >= FORM_PNG && file_exists(next))
    fprintf(stderr, "pixelwalk: warning: %s, and any after it, are left from before.\n", next);
  free(next);
  free(stem);
}

static bool export_job(Job *job, const Arguments *arguments, const Order *order, Problem *problem) {
  StepRange range;
  Material material = {.range = order->of_steps ? &range : NULL,
                       .notes = flag_text(arguments, "--notes") != NULL};
  UiStart start = {.source = &job->source,
                   .overrides = job->overrides,
                   .cache = &job->cache,
                   .dark = flag_text(arguments, "--dark") != NULL};
  if (!(order->of_steps || !job->lesson
            ? prepare_steps(job, order->wanted, &range, &start, problem)
            : prepare_pages(job, flag_text(arguments, "--page"), &material, &start, problem)))
    return false;
  Batch batch = {0};
  material.ui = studio_open(&start);
  bool ok = make_files(order, &material, &batch, problem);
  ui_destroy(material.ui);
  ok = ok && write_files(order, &batch, problem);
  if (ok)
    report(order, material.range, start.stage, &batch);
  batch_destroy(&batch);
  return ok;
}

static ExitStatus run_export(const Arguments *arguments, Problem *problem) {
  Order order = {0};
  if (!read_form(arguments, &order, problem) || !read_range(arguments, &order.wanted, problem))
    return EXIT_BAD_INPUT;
  Job job;
  bool ok = job_read(&job, arguments, problem);
  order.of_steps = !job.lesson || any_given(arguments, RANGE_FLAGS);
  ok = ok && check_flags(arguments, &order, problem) && read_format(arguments, &order, problem) &&
       export_job(&job, arguments, &order, problem);
  job_destroy(&job);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command export_command = {
    .name = "export",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Writes a lesson or a range of steps as a web page, a GIF or PNG frames.",
    .details =
        "A lesson gives all its pages, or the one named by --page. With any flag from --stage "
        "to\n--stride it only lends that page's scene. The files' names are printed.\n" FILE_HELP
        "\n" STAGE_HELP,
    .flags =
        (const Flag[]){
            {"-o", "OUT", "NAME.html, NAME.gif, NAME.png for NAME-001.png and on, or FOLDER/.",
             true},
            {"--worksheet", NULL, "The questions to print, and their answers as NAME-key.html.",
             false},
            {"--notes", NULL, "Includes the notes for the instructor.", false},
            {"--stage", "STAGE", "Whose steps; unless given, the one that makes the pixels.",
             false},
            {"--primitive", "N", "Only this primitive's.", false},
            {"--pixel", "X,Y", "Only this pixel's.", false},
            {"--start", "STEP", "The first step; a negative one counts from the end.", false},
            {"--count", "N", "At most this many frames.", false},
            {"--stride", "N", "Every Nth step. With neither, up to 48 are spread over the range.",
             false},
            {"--delay", "MS", "How long a GIF shows each frame; 400, or 6000 for a lesson.", false},
            {"--window", "WxH", "A frame's size; 1280x720 unless given.", false},
            {"--dark", NULL, "Draws frames in the dark theme.", false},
            {0}},
    .takes_scene = true,
    .run = run_export,
};
