// The scene panel's controls for a spot light.
#include "app/ui/driver.h"
#include "support/check.h"
#include "support/scratch.h"

TEST(the_form_widens_a_spots_cone) {
  ScratchPath scene = scratch_write(
      "spot.yaml",
      "image: {width: 16, height: 12}\nlights: [{type: spot}]\nobjects: [{shape: cube}]\n");
  Ui *ui = driver_open(scene.text, (PwSize){1280, 1400});
  ui->scene_panel = true;
  driver_settle(ui);
  driver_click(ui, (PwVec2){110, driver_locate(ui, "Cone").y});
  driver_type(ui, "55");
  driver_settle(ui);
  assert_near(ui->session.frame->scene->lights[0].spot.degrees, 55, 0);
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(the_form_widens_a_spots_cone)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
