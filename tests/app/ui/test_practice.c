// The Exercise tab and the Break it menu.
#include "app/check/answers.h"
#include "app/ui/driver.h"
#include "support/check.h"

#include <string.h>
#include <unistd.h>

static const PwSize WINDOW = {1280, 900};

static void notice_the_save(Ui *ui) {
  ui_poll(ui);
  assert_true(ui_poll(ui));
  driver_settle(ui);
}

TEST(a_student_goes_from_the_list_to_a_pass) {
  char *home = realpath(".", NULL);
  Ui *ui = driver_open("triangle", WINDOW);
  assert_int_equal(chdir(scratch_path("").text), 0);
  driver_click_on(ui, "Exercise");
  ui->exercise_scroll.offset = 1e5;
  driver_settle(ui);
  driver_click_on(ui, "Where a ray meets a sphere");
  driver_click_on(ui, "Write the starter");
  driver_locate(ui, "Not right yet: 0 of 100");

  scratch_write("ray-sphere.c", "int broken = ;");
  notice_the_save(ui);
  driver_locate(ui, "ray-sphere.c:1:");

  shipped_answer("ray-sphere.c", "ray-sphere", "sphere-far-root");
  notice_the_save(ui);
  driver_locate(ui, "A known mistake. The far side");
  driver_press(ui, SDLK_g);
  driver_locate(ui, "First difference: t is 7, but should be 3.");
  assert_null(driver_find(ui, "Difference: 0 pixels"));

  shipped_answer("ray-sphere.c", "ray-sphere", NULL);
  notice_the_save(ui);
  driver_locate(ui, "Passed: 100 of 100");
  driver_locate(ui, "Difference: 0 pixels");
  assert_int_equal(chdir(home), 0);
  free(home);
  ui_destroy(ui);
}

TEST(calls_are_stepped_and_a_crash_spares_the_window) {
  Ui *ui = driver_open("triangle", WINDOW);
  ScratchPath path =
      flip_answer("a.c", "", "PW_SHOW(count); if (count == 4) flipped[9] = flipped[0];");
  practice_choose(&ui->practice, (PracticeStart){FLIP, path.text, DEFAULT_SEED, 1});
  ui->tab = TAB_EXERCISE;
  driver_settle(ui);
  driver_locate(ui, "This call is right.");
  driver_locate(ui, "line 3: count = 3");
  driver_click_on(ui, "First wrong call");
  driver_locate(ui, "Your code was stopped at line 3");
  driver_locate(ui, "line 3: count = 4");
  driver_press(ui, SDLK_RIGHT);
  driver_locate(ui, "case 3  ·  call 1 /");
  driver_press(ui, SDLK_LEFT);
  driver_press(ui, SDLK_UP);
  driver_press(ui, SDLK_UP);
  driver_locate(ui, "case 1  ·  call 1 / 1  ·  0 wrong");
  driver_press(ui, SDLK_4);
  assert_false(ui_practising(ui));
  ui_destroy(ui);
}

static float middle_depth(const Ui *ui) {
  return ui->session.frame->traced
      .depth[pw_pixel_index(ui->session.frame->scene->size, (PwPixel){14, 15})];
}

TEST(a_mistake_is_switched_on_and_off) {
  Ui *ui = driver_open("lessons/exercises/ray-sphere/scene.yaml", WINDOW);
  float near_side = middle_depth(ui);
  driver_press(ui, SDLK_7);
  driver_click_on(ui, "Break it");
  driver_click_on(ui, "Where a ray meets a sphere…");
  driver_click_on(ui, "The far side of the sphere");
  driver_locate(ui, "Broken on purpose.");
  assert_true(middle_depth(ui) > near_side);
  driver_click_on(ui, "Mend it");
  assert_near(middle_depth(ui), near_side, 0);
  assert_null(driver_find(ui, "Broken on purpose."));
  ui_destroy(ui);
}

TEST(a_mistake_that_the_scene_never_meets_offers_one_that_does) {
  Ui *ui = driver_open("triangle", WINDOW);
  session_break(&ui->session, "sphere-far-root");
  driver_settle(ui);
  driver_click_on(ui, "Open one that does");
  assert_contains(ui->session.frame->loaded->path, "ray-sphere/scene.yaml");
  driver_locate(ui, "Mend it");
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_student_goes_from_the_list_to_a_pass),
      cmocka_unit_test(calls_are_stepped_and_a_crash_spares_the_window),
      cmocka_unit_test(a_mistake_is_switched_on_and_off),
      cmocka_unit_test(a_mistake_that_the_scene_never_meets_offers_one_that_does),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
