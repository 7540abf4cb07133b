// pixelwalk render
#include "cli/job.h"
#include "cli/json.h"
#include "load/npy.h"
#include "pipeline/buffers.h"
#include "pipeline/virtual/virtual.h"

static int compare_times(const void *a, const void *b) {
  double first = *(const double *)a;
  double second = *(const double *)b;
  return (first > second) - (first < second);
}

// The median time of whole frames, not counting the accelerator's one build.
static double time_frames(Frame *frame, size_t count) {
  double *times = NEW_ARRAY(double, count);
  for (size_t i = 0; i < count; i++) {
    double start = clock_milliseconds();
    frame_reset(frame);
    frame_run(frame, frame_final_stage(frame));
    times[i] = clock_milliseconds() - start - (i == 0 ? frame->build_ms : 0);
  }
  qsort(times, count, sizeof *times, compare_times);
  double median = (times[(count - 1) / 2] + times[count / 2]) / 2;
  free(times);
  return median;
}

static json_t *stats_of(const Frame *frame, double frame_ms) {
  PwRayCounts rays = frame->traced.counts;
  json_t *stats =
      json_pack("{sf sf sf si sI s{sI sI sI sI sI}}", "load_ms", round(frame->load_ms * 1e3) / 1e3,
                "build_ms", round(frame->build_ms * 1e3) / 1e3, "frame_ms",
                round(frame_ms * 1e3) / 1e3, "primitives", frame_primitive_count(frame),
                "fragments", (json_int_t)frame->fragments, "rays", "eye", (json_int_t)rays.eye,
                "eye_hit", (json_int_t)rays.eye_hit, "reflect", (json_int_t)rays.reflect, "refract",
                (json_int_t)rays.refract, "shadow", (json_int_t)rays.shadow);
  if (frame->done[STAGE_VIRTUAL]) {
    VirtualCounts counts = virtual_counts(frame);
    json_object_set_new(stats, "tree",
                        json_pack("{sI sI sI}", "images", (json_int_t)counts.images, "polygons",
                                  (json_int_t)counts.polygons, "shadow_polygons",
                                  (json_int_t)counts.shadow_polygons));
  }
  return stats;
}

static bool write_buffer(Frame *frame, Buffer buffer, const char *path, Problem *problem) {
  frame_run(frame, buffer_stage(buffer, frame->options.renderer));
  BufferView view = buffer_view(frame, buffer, frame->options.renderer);
  if (path_has_extension(path, "npy"))
    return npy_write(path, view.size, view.channels, view.floats, view.integers, problem);
  if (view.paint == PAINT_RAMP)
    buffer_fit_range(&view);
  Picture picture = buffer_picture(&view);
  bool ok = picture_write_png(path, &picture, problem);
  free(picture.rgb);
  return ok;
}

static ExitStatus run_render(const Arguments *arguments, Problem *problem) {
  const char *path = flag_text(arguments, "-o");
  int buffer = BUFFER_COLOR;
  long long frames = 1;
  long long threads = processor_count();
  const char *names[MOST_BUFFERS + 1] = {NULL};
  for (int i = 0; i < buffer_count(); i++)
    names[i] = buffer_name(i);
  if (!flag_choice(arguments, "--buffer", names, &buffer, problem) ||
      !flag_integer(arguments, "--frames", 1, 100000, &frames, problem) ||
      !flag_integer(arguments, "--threads", 1, MOST_THREADS, &threads, problem))
    return EXIT_BAD_INPUT;
  if (!path_has_extension(path, "png") && !path_has_extension(path, "npy")) {
    problem_write(problem, IN_FILE(path),
                  "the name must say which format to write. End it with .png or .npy.");
    return EXIT_BAD_INPUT;
  }

  Job job;
  bool ok = job_read(&job, arguments, problem);
  job.overrides.fast = !flag_text(arguments, "--reference");
  job.overrides.picture_only = buffer <= BUFFER_PRIMITIVE;
  ok = ok && job_load(&job, problem) &&
       (!buffer_needs(job.frame, buffer) ||
        FAIL(problem, IN_FILE(job.source.path),
             "there is no %s buffer with these options. It needs %s.", names[buffer],
             buffer_needs(job.frame, buffer)));
  if (ok) {
    job.crew.threads = (int)threads;
    json_t *stats = flag_text(arguments, "--stats")
                        ? stats_of(job.frame, time_frames(job.frame, (size_t)frames))
                        : NULL;
    ok = write_buffer(job.frame, buffer, path, problem);
    if (stats && ok) {
      json_print(json_incref(stats));
      putchar('\n');
    }
    json_decref(stats);
  }
  job_destroy(&job);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command render_command = {
    .name = "render",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Writes the picture, or any other buffer, to a file.",
    .details = FILE_HELP
    "\nThe buffers are color, depth, primitive, normal, uv, overdraw, mip, ambient, diffuse,\n"
    "specular, weights, texel, rays and tests. Some algorithms add their own; see 'list buffers'.",
    .flags =
        (const Flag[]){
            {"-o", "OUT", "A .png to look at, or a NumPy .npy with the exact numbers.", true},
            {"--buffer", "NAME", "Which buffer; color unless given.", false},
            {"--stats", NULL, "Prints times and counts as JSON.", false},
            {"--frames", "N", "With --stats, times N frames and reports the median.", false},
            {"--threads", "N", "How many threads; one for each processor unless given.", false},
            {"--reference", NULL, "Keeps to the readable stage code.", false},
            {0}},
    .takes_scene = true,
    .run = run_render,
};
