// The scene panel and the handles, on objects that are turned, generated or deformed.
#include "app/ui/driver.h"
#include "support/check.h"
#include "support/scratch.h"

static const PwSize WINDOW = {1280, 1000};

TEST(editing_a_number_leaves_the_rest_of_its_transform_alone) {
  const char *scene = "image: {width: 16, height: 12}\n"
                      "objects:\n"
                      "- shape: cube\n"
                      "  transform:\n"
                      "  - quaternion: {w: 1, x: 2}\n"
                      "  - euler: {degrees: [1, 2, 3], order: zxy}\n"
                      "  - interpolate: {to: [0, 90, 0], by: euler}\n"
                      "  - shear: {xy: 0.5}\n"
                      "  - matrix: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]]\n";
  Ui *ui = driver_open(scratch_write("turns.yaml", scene).text, WINDOW);
  driver_fill_in(ui, "Euler", "40");
  driver_fill_in(ui, "Euler t", "0.25");
  driver_fill_in(ui, "Shear zy", "2");
  const char *text = ui->session.edits.source.text;
  assert_contains(text, "{euler: {degrees: [40, 2, 3], order: zxy}}");
  assert_contains(text, "interpolate: {to: [0, 90, 0], by: euler, t: 0.25}");
  assert_contains(text, "shear: {xy: 0.5, zy: 2}");
  assert_contains(text, "quaternion: {w: 1, x: 2}");
  ui_destroy(ui);
}

static int vertex_handles(const char *keys) {
  PwText scene = pw_text(
      "objects: [{mesh: {positions: [[0, 0, 0], [1, 0, 0], [0, 1, 0]], faces: [[0, 1, 2]]}, %s}]",
      keys);
  Ui *ui = driver_open(scratch_write("sail.yaml", scene.text).text, WINDOW);
  int count = 0;
  for (size_t i = 0; i < ui->views.handles.count; i++)
    count += ui->views.handles.items[i].kind == HANDLE_VERTEX;
  ui_destroy(ui);
  return count;
}

TEST(only_vertices_that_are_in_the_text_have_handles) {
  assert_int_equal(vertex_handles("transform: [{reflect: [1, 0, 0]}]"), 3);
  assert_int_equal(vertex_handles("deform: [{twist: {degrees: 30}}]"), 0);
  assert_int_equal(vertex_handles("subdivide: 2"), 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(editing_a_number_leaves_the_rest_of_its_transform_alone),
      cmocka_unit_test(only_vertices_that_are_in_the_text_have_handles),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
