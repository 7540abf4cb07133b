// The scene panel's controls for oblique and off-centre cameras.
#include "app/ui/driver.h"
#include "support/check.h"

static void fill_in(Ui *ui, const char *name, const char *text) {
  driver_click(ui, (PwVec2){110, driver_locate(ui, name).y});
  driver_type(ui, text);
  driver_settle(ui);
}

TEST(the_form_slants_and_shifts_the_camera) {
  Ui *ui = driver_open("triangle", (PwSize){1280, 720});
  ui->scene_panel = true;
  driver_settle(ui);
  driver_click_on(ui, "perspective");
  driver_click_on(ui, "cabinet");
  fill_in(ui, "Angle", "30");
  fill_in(ui, "Shift up", "0.25");
  const PwCamera *camera = &ui->session.frame->scene->camera;
  assert_near(camera->oblique.depth_scale, 0.5, 0);
  assert_near(camera->oblique.degrees, 30, 0);
  assert_near(camera->shift.y, 0.25, 0);
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(the_form_slants_and_shifts_the_camera)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
