// The real window, with real keys and mouse. Its title bar tells where it is, and the same
// interface drawn on a canvas tells where things are to be clicked.
#include "app/ui/driver.h"
#include "app/ui/scenes.h"
#include "support/check.h"
#include "support/frames.h"
#include "window/desktop.h"

#include <string.h>

static Ui *launch_plain(void) {
  Ui *twin = driver_open(scratch_write("plain.yaml", PLAIN_SCENE).text, (PwSize){1280, 720});
  driver_press(twin, SDLK_4);
  desktop_launch(WORDS("plain.yaml", "--at", "rasterization"));
  desktop_expect_title("plain.yaml - rasterization:0 - pixelwalk");
  return twin;
}

// Primitive 0 has 3 viewport steps, a set-up, 64 coverage tests, 2 more steps for each of its 28
// pixels, and a summary: 125. Primitive 1 has 3 + 1 + 9 + 2 × 3 + 1 = 20.
TEST(keys_step_forward_and_back) {
  ui_destroy(launch_plain());
  desktop_keys(WORDS("Right", "Right", "Right", "Left"));
  desktop_expect_title("plain.yaml - rasterization:2 - pixelwalk");
  desktop_keys(WORDS("Down"));
  desktop_expect_title("plain.yaml - rasterization:124 - pixelwalk");
  desktop_keys(WORDS("End"));
  desktop_expect_title("plain.yaml - rasterization:144 - pixelwalk");
  desktop_keys(WORDS("Up", "Next", "Next", "Prior"));
  desktop_expect_title("plain.yaml - rasterization:125 - pixelwalk");
  desktop_keys(WORDS("Home", "shift+Right", "shift+Right"));
  desktop_expect_title("plain.yaml - rasterization:4 - pixelwalk");
  for (int stage = 0; stage < STAGE_COUNT; stage++) {
    desktop_keys(WORDS(pw_text("%d", stage + 1).text, "Home", "Right"));
    desktop_expect_title(pw_text("plain.yaml - %s:1 - pixelwalk", stage_names[stage]).text);
  }
  desktop_keys(WORDS("2", "bracketright", "bracketright", "space"));
  desktop_expect_title("plain.yaml - projection:17 - pixelwalk");
  desktop_keys(WORDS("ctrl+q"));
  assert_int_equal(desktop_exit_status(), 0);
}

// Before (4, 8) come 4 steps of set-up, 6 rows of 8 with 15 covered pixels, and 2 covered pixels.
TEST(the_mouse_picks_and_presses_buttons) {
  Ui *twin = launch_plain();
  desktop_click(driver_pixel(twin, (PwPixel){4, 8}));
  desktop_expect_title("plain.yaml - rasterization:0 - pixel 4,8 - pixelwalk");
  desktop_keys(WORDS("g"));
  desktop_expect_title("plain.yaml - rasterization:88 - pixel 4,8 - pixelwalk");
  desktop_click(driver_locate(twin, "Projection"));
  desktop_expect_title("plain.yaml - projection:2 - pixel 4,8 - pixelwalk");
  ui_destroy(twin);
}

TEST(a_dragged_vertex_is_saved) {
  Ui *twin = launch_plain();
  PwVec2 corner = driver_handle(twin, HANDLE_VERTEX);
  float cell = driver_pixel(twin, (PwPixel){2, 1}).x - driver_pixel(twin, (PwPixel){1, 1}).x;
  ui_destroy(twin);
  desktop_drag(corner, point_moved(corner, 3 * cell, cell));
  desktop_expect_title("*plain.yaml - rasterization:0 - pixelwalk");
  desktop_keys(WORDS("ctrl+q", "Return")); // quitting asks, and Enter chooses to save
  desktop_type("moved.yaml");
  desktop_keys(WORDS("Return"));
  assert_int_equal(desktop_exit_status(), 0);

  Frame *saved = frame_from_file(scratch_path("moved.yaml").text, (PwSize){0}, NULL);
  assert_vec3_near(saved->scene->nodes[0].mesh->positions[0], -3, 3, 0, 0.06);
  frame_destroy(saved);
}

TEST(a_saved_file_is_reloaded) {
  ui_destroy(launch_plain());
  desktop_keys(WORDS("2", "End"));
  desktop_expect_title("plain.yaml - projection:17 - pixelwalk");
  scratch_write("plain.yaml", PLAIN_SCENE "  - shape: plane\n"); // a quad, so five more steps
  desktop_expect_title("plain.yaml - projection:22 - pixelwalk");
}

TEST(the_window_shows_what_a_screenshot_without_a_display_does) {
  ui_destroy(launch_plain());
  desktop_click((PwVec2){2, 2}); // where the pointer is over nothing
  desktop_keys(WORDS("F12"));
  desktop_expect_file("pixelwalk-1.png");
  program_output(WORDS(scratch_path("plain.yaml").text, "--at", "rasterization", "--screenshot",
                       scratch_path("offscreen.png").text));
  program_output(
      WORDS("diff", scratch_path("offscreen.png").text, scratch_path("pixelwalk-1.png").text));
}

TEST(it_opens_with_no_arguments_and_on_a_bare_model) {
  desktop_launch(NULL);
  desktop_expect_title("The course - pixelwalk");
  desktop_keys(WORDS("space", "Next", "Next"));
  desktop_expect_title("tour, page 2 - triangle.yaml - modelview:9 - pixelwalk");
  desktop_keys(WORDS("Home"));
  desktop_keys(WORDS("ctrl+o"));
  desktop_type(scratch_write("Some model.OBJ", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n").text);
  desktop_keys(WORDS("Return"));
  desktop_expect_title("Some model.OBJ - modelview:0 - pixelwalk");
}

TEST(bad_window_flags_are_refused) {
  assert_contains(program_refusal(WORDS("triangle", "--at", "shadng")), "Did you mean 'shading'?");
  assert_contains(program_refusal(WORDS("triangle", "--at", "projection:6")),
                  "has no step 6: it has 6");
  assert_contains(program_refusal(WORDS("triangle", "--pixel", "20,0")), "outside its 20x15 image");
  assert_contains(program_refusal(WORDS("triangle", "--window", "10x10")), "at least 320x200");
  assert_contains(program_refusal(WORDS("triangle", "--screenshot", "shot.gif")), ".png");
  assert_true(unsetenv("DISPLAY") == 0 && unsetenv("WAYLAND_DISPLAY") == 0);
  assert_contains(program_refusal(WORDS("triangle")), "there is no display");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test_teardown(keys_step_forward_and_back, desktop_close),
      cmocka_unit_test_teardown(the_mouse_picks_and_presses_buttons, desktop_close),
      cmocka_unit_test_teardown(a_dragged_vertex_is_saved, desktop_close),
      cmocka_unit_test_teardown(a_saved_file_is_reloaded, desktop_close),
      cmocka_unit_test_teardown(the_window_shows_what_a_screenshot_without_a_display_does,
                                desktop_close),
      cmocka_unit_test_teardown(it_opens_with_no_arguments_and_on_a_bare_model, desktop_close),
      cmocka_unit_test(bad_window_flags_are_refused), // last, since it takes the display away
  };
  return cmocka_run_group_tests(tests, desktop_start, desktop_stop);
}
