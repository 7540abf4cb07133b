// Stepping, indexing, memory and launching, against their targets.
#include "app/ui/driver.h"
#include "pipeline/history.h"
#include "pipeline/stepper.h"
#include "support/program.h"
#include "tools/bench_scenes.h"

#include <sys/resource.h>

static ScratchPath paths[COUNT_OF(bench_scenes)];

// The largest of any child so far, so the runs go from small to large. Linux counts kilobytes.
static double peak_megabytes(const char *const *words) {
  program_output(words);
  struct rusage usage;
  getrusage(RUSAGE_CHILDREN, &usage);
  return (double)usage.ru_maxrss * 1024 / 1e6;
}

// In a real window, on a display of its own. The title gets a step's number once one is drawn.
TEST(launch) {
  static const char *const examples[] = {"teapot", "triangle", "clipping", "shapes", "glass"};
  const char *script =
      "Xvfb -displayfd 3 -screen 0 1600x900x24 -nolisten tcp -noreset 3> \"$2\" & server=$!\n"
      "for i in $(seq 200); do [ -s \"$2\" ] || sleep 0.05; done\n"
      "export DISPLAY=:$(cat \"$2\") DBUS_SESSION_BUS_ADDRESS=disabled: SDL_VIDEODRIVER=x11\n"
      "for round in 1 2 3 4 5; do start=$(date +%s%N); \"$PIXELWALK\" \"$1\" &\n"
      "  for i in $(seq 2000); do xdotool search --name modelview:0 > /dev/null && break; sleep "
      "0.005; done\n"
      "  echo $(( ($(date +%s%N) - start) / 1000000 )); kill $!; wait $!\n"
      "done | sort -n | sed -n 3p; kill $server; rm \"$2\"";
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    double time =
        strtod(shell_run(script, WORDS(examples[i], scratch_path("display").text)).out, NULL);
    assert_true(time > 0);
    print_ratio(examples[i], "launch to first picture / 300 ms", time, 300, 1);
  }
}

static double frame_time(const char *path, const char *size) {
  json_t *stats = program_json(WORDS("render", path, "--size", size, "--stats", "--frames", "9",
                                     "-o", scratch_path("out.npy").text));
  double time = json_number_value(json_object_get(stats, "frame_ms"));
  json_decref(stats);
  return time;
}

TEST(memory_and_growth) {
  ScratchPath out = scratch_path("out.png");
  double small =
      peak_megabytes(WORDS("render", paths[1].text, "--size", "1920x1080", "-o", out.text));
  double large =
      peak_megabytes(WORDS("render", paths[2].text, "--size", "1920x1080", "-o", out.text));
  print_ratio("1M", "peak memory, raster / 600 MB", large, 600, 1);
  print_ratio("1M", "the same / that of 100k", large, small, 10);
  print_ratio("1M", "peak memory, rays too / 600 MB",
              peak_megabytes(WORDS("render", paths[2].text, "--size", "1920x1080", "--set",
                                   "renderer=raytrace", "-o", out.text)),
              600, 1);
  print_ratio("1M", "peak memory, the window too / 600 MB",
              peak_megabytes(WORDS(paths[2].text, "--size", "1920x1080", "--screenshot", out.text)),
              600, 1);
  print_ratio("1M", "the window on its ray tracer / 600 MB",
              peak_megabytes(WORDS(paths[2].text, "--size", "1920x1080", "--at", "raytracing",
                                   "--screenshot", out.text)),
              600, 1);
  double usual = frame_time(paths[1].text, "1280x720");
  print_ratio("1M", "frame / that of 100k (ms)", frame_time(paths[2].text, "1280x720"), usual, 10);
  print_ratio("100k", "ten times the pixels / a frame (ms)", frame_time(paths[1].text, "4048x2277"),
              usual, 10);
}

static bool explain_step(StepVisitor *self, Stage stage, const PwStep *step) {
  static PwExplanation explanation;
  (void)self;
  (void)stage;
  pw_explain(step, &explanation);
  return true;
}

static double slowest(Times *times) {
  double most = 0;
  for (size_t i = 0; i < times->count; i++)
    most = fmax(most, times->items[i]);
  take_median(times);
  return most;
}

static void time_stepping(const char *name, const Frame *frame) {
  Times seeks = {0};
  Times steps = {0};
  Times histories = {0};
  Random random = {5};
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    Stepper stepper;
    stepper_create(&stepper, frame, stage);
    for (int i = 0; i < 12; i++) {
      uint64_t step =
          1 + (uint64_t)(random_between(&random, 0, 0.999F) * (double)step_count(frame, stage));
      TIME(seeks, stepper_show(&stepper, step));
      // Far enough each way to cross into other pieces.
      for (int k = 0; k < 80; k++)
        TIME(steps, stepper_show(&stepper, step = stepper_stride(&stepper, step, STRIDE_OPERATION,
                                                                 k < 40 ? -1 : 1)));
    }
    stepper_destroy(&stepper);
  }
  for (int i = 0; i < 30; i++) {
    PwPixel pixel = pw_pixel_at(frame->scene->size,
                                frame->visible.pixels[frame->visible.count * (size_t)i / 30]);
    TIME(histories, for (Stage stage = 0; stage < STAGE_COUNT; stage++)
                        history_visit(frame, stage, pixel, &(StepVisitor){explain_step}));
  }
  print_ratio(name, "slowest step / 16 ms", slowest(&steps), 16, 1);
  print_ratio(name, "slowest pixel history / 50 ms", slowest(&histories), 50, 1);
  print_ratio(name, "slowest seek / 50 ms", slowest(&seeks), 50, 1);
}

// Against the window's frame, which keeps every buffer, for the renderer that has the stage.
static void time_indexing(const char *name, Frame *frame) {
  double frames[2];
  for (int traced = 1; traced >= 0; traced--) {
    Times times = {0};
    for (int i = 0; i < 5; i++)
      TIME(times,
           draw_frame(frame, traced ? STAGE_RAYTRACING : STAGE_TEXTURING, BENCH_THREADS, true));
    frames[traced] = take_median(&times);
  }
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    Times times = {0};
    TIME(times, assert_true(walk_index(frame, stage)));
    print_ratio(name, pw_text("indexing %s / a frame (ms)", stage_names[stage]).text,
                take_median(&times), frames[stage == STAGE_RAYTRACING], 10);
  }
}

TEST(indexing_and_stepping) {
  keep_freed_memory();
  for (size_t i = 0; i < COUNT_OF(bench_scenes); i++) {
    Frame *frame = frame_from_file(paths[i].text, (PwSize){0, 0}, NULL);
    time_indexing(bench_scenes[i].name, frame);
    time_stepping(bench_scenes[i].name, frame);
    frame_destroy(frame);
  }
}

// With the whole window drawn again, at 1280x720, once each stage's views have been built.
TEST(stepping_in_the_window) {
  Ui *ui = driver_open(paths[2].text, (PwSize){1280, 720});
  ui->gui.auditing = false;
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    Times times = {0};
    driver_press(ui, SDLK_1 + (int)stage);
    session_move(&ui->session, (Move){.kind = MOVE_TO_STEP,
                                      .amount = (int64_t)step_count(ui->session.frame, stage) / 2});
    driver_settle(ui);
    for (int i = 0; i < 60; i++)
      TIME(times, run_action(ui, i < 30 ? ACTION_FORWARD : ACTION_BACK);
           ui_pass(ui, ui->gui.canvas.size, ui->gui.now + 30));
    print_ratio("1M", pw_text("median step, drawn: %s / 16 ms", stage_names[stage]).text,
                take_median(&times), 16, 1);
  }
  ui_destroy(ui);
}

int main(void) {
  for (size_t i = 0; i < COUNT_OF(bench_scenes); i++)
    paths[i] = write_bench_scene(bench_scenes[i]);
  const struct CMUnitTest tests[] = {cmocka_unit_test(launch), cmocka_unit_test(memory_and_growth),
                                     cmocka_unit_test(indexing_and_stepping),
                                     cmocka_unit_test(stepping_in_the_window)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
