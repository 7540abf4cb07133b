// The window shows a picture of many samples long before it has them all.
#include "app/ui/driver.h"
#include "pipeline/refinement.h"
#include "support/check.h"
#include "support/scratch.h"

// Far too many samples to finish while the test looks.
static const char SCENE[] = "image: {width: 160, height: 120}\n"
                            "objects: [{shape: sphere}, {shape: plane}]\n"
                            "pipeline: {renderer: raytrace, raytracing.samples: 4096}\n";

static void pass(Ui *ui) {
  ui_pass(ui, ui->gui.canvas.size, ui->gui.now + 100);
}

TEST(a_stopped_picture_stays_on_show_with_its_samples) {
  Ui *ui = driver_open(scratch_write("slow.yaml", SCENE).text, (PwSize){1000, 640});
  Session *session = &ui->session;
  session_choose_stage(session, STAGE_RAYTRACING);
  session_set_option(session, option_find("raytracing.method"), "path");
  while (!session_is_current(session) || latest_preview(session->frame).samples < 2)
    pass(ui);
  assert_true(worker_progress(&session->worker).busy);
  worker_pause(&session->worker, true);
  int samples = 0;
  while (samples != latest_preview(session->frame).samples) { // a pass may just have ended
    samples = latest_preview(session->frame).samples;
    pass(ui);
  }
  assert_false(session->frame->done[STAGE_RAYTRACING]);
  driver_locate(ui, pw_text("%d of 4096 samples", samples).text);
  driver_locate(ui, "Go on");
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_stopped_picture_stays_on_show_with_its_samples)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
