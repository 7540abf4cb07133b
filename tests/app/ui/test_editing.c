// Edits, undo, saving and reloading. Nothing may be lost without a question.
#include "app/ui/driver.h"
#include "app/ui/scenes.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/scratch.h"

#include <string.h>
#include <sys/stat.h>

static const PwSize WINDOW = {1280, 720};

static Ui *open_plain(void) {
  return driver_open(scratch_write("plain.yaml", PLAIN_SCENE).text, WINDOW);
}

static PwVec3 first_position(const Frame *frame) {
  return frame->scene->nodes[0].mesh->positions[0];
}

static void assert_file_has(const char *name, const char *part) {
  Problem problem;
  char *text = file_read_text(scratch_path(name).text, &problem);
  assert_contains(text, part);
  free(text);
}

TEST(a_dragged_vertex_follows_the_mouse_and_is_one_edit) {
  Ui *ui = open_plain();
  driver_press(ui, SDLK_4);
  PwVec2 a = driver_pixel(ui, (PwPixel){1, 1});
  PwVec2 b = driver_pixel(ui, (PwPixel){4, 2});
  PwVec2 corner = driver_handle(ui, HANDLE_VERTEX);
  driver_drag(ui, corner, point_moved(corner, b.x - a.x, b.y - a.y));
  assert_vec3_near(first_position(ui->session.frame), -3, 3, 0, 0.02);
  assert_true(session_is_edited(&ui->session));
  driver_key(ui, SDLK_z, HOLD_CONTROL);
  assert_vec3_near(first_position(ui->session.frame), -6, 4, 0, 0);
  assert_false(session_is_edited(&ui->session));
  driver_key(ui, SDLK_y, HOLD_CONTROL);
  assert_vec3_near(first_position(ui->session.frame), -3, 3, 0, 0.02);
  driver_key(ui, SDLK_r, HOLD_CONTROL);
  assert_string_equal(ui->session.edits.source.text, PLAIN_SCENE);
  ui_destroy(ui);
}

TEST(the_camera_and_lights_follow_the_mouse_in_3d) {
  static const char *const scenes[] = {"teapot",
                                       "assets/models/teapot.obj"}; // the second has defaults
  static const HandleKind kinds[] = {HANDLE_LIGHT, HANDLE_EYE, HANDLE_TARGET};
  for (size_t scene = 0; scene < COUNT_OF(scenes); scene++) {
    Ui *ui = driver_open(scenes[scene], WINDOW);
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
      PwVec2 from = driver_handle(ui, kinds[i]);
      PwVec2 to = point_moved(from, 24, 18);
      driver_drag(ui, from, to);

      assert_near(point_distance(driver_handle(ui, kinds[i]), to), 0, 1);
      assert_int_equal(ui->session.edits.undo.count, i + 1);
    }
    ui_destroy(ui);
  }
}

TEST(a_models_vertex_moves_without_touching_its_file) {
  const char *obj = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  Ui *ui = driver_open(scratch_write("flag.obj", obj).text, WINDOW);
  PwCamera camera = ui->session.frame->scene->camera;
  for (int drag = 0; drag < 2; drag++) {
    PwVec2 from = driver_handle(ui, HANDLE_VERTEX);
    driver_drag(ui, from, point_moved(from, -15, 20));
    assert_near(point_distance(driver_handle(ui, HANDLE_VERTEX), point_moved(from, -15, 20)), 0, 1);
  }
  assert_vec3_near(ui->session.frame->scene->camera.eye, camera.eye.x, camera.eye.y, camera.eye.z,
                   0);
  PwVec3 moved = first_position(ui->session.frame);
  driver_key(ui, SDLK_s, HOLD_CONTROL);
  driver_press(ui, SDLK_RETURN);
  assert_file_has("flag.obj", obj);
  Frame *saved = frame_from_file(scratch_path("flag.yaml").text, (PwSize){0}, NULL);
  assert_vec3_near(first_position(saved), moved.x, moved.y, moved.z, 0);
  frame_destroy(saved);
  ui_destroy(ui);
}

TEST(an_edit_keeps_the_place) {
  Ui *ui = open_plain();
  session_select_pixel(&ui->session, (PwPixel){4, 8});
  driver_press(ui, SDLK_5);
  driver_press(ui, SDLK_RIGHT);
  driver_press(ui, SDLK_RIGHT);
  driver_fill_in(ui, "Pixels", "48");
  driver_click(ui, (PwVec2){230, driver_locate(ui, "Pixels").y});
  driver_type(ui, "36");
  assert_int_equal(ui->session.frame->scene->size.height, 36);
  // The middle one of the nine pixels that (4, 8) has become.
  assert_string_equal(driver_step(ui)->kind->name, "lambert");
  assert_true(pw_same_pixel(driver_step(ui)->subject.pixel, (PwPixel){13, 25}));
  assert_true(pw_same_pixel(ui->session.selection.pixel, (PwPixel){13, 25}));
  driver_click_on(ui, "Model: phong");
  driver_click_on(ui, "blinn");
  assert_true(ui->session.frame->options.shading.lobe == pw_blinn_lobe);
  assert_true(pw_same_pixel(driver_step(ui)->subject.pixel, (PwPixel){13, 25}));
  ui_destroy(ui);
}

TEST(transforms_and_materials_can_be_edited) {
  Ui *ui = open_plain();
  driver_fill_in(ui, "Diffuse", "0.25");
  const PwScene *scene = ui->session.frame->scene;
  assert_vec3_near(scene->materials[scene->nodes[0].material].diffuse, 0.25F, 0.7F, 0.7F, 0);
  driver_click_on(ui, "Transforms");
  driver_click_on(ui, "Add a translation");
  driver_fill_in(ui, "Translate", "2");
  driver_click_on(ui, "Transforms");
  driver_click_on(ui, "Add a scaling");
  driver_fill_in(ui, "Scale", "3");
  assert_vec3_near(ui->session.frame->eye.position_eye[0], (-6 + 2) * 3, 4, -10, 1e-5);
  driver_click_on(ui, "Transforms");
  driver_click_on(ui, "Swap the last two");
  assert_vec3_near(ui->session.frame->eye.position_eye[0], -6 * 3 + 2, 4, -10, 1e-5);
  ui_destroy(ui);
}

TEST(an_impossible_edit_is_refused_with_its_reason) {
  Ui *ui = open_plain();
  driver_fill_in(ui, "Near", "20");
  assert_contains(ui->session.notice.text, "near (20) is not less than far (15)");
  assert_string_equal(ui->session.edits.source.text, PLAIN_SCENE);
  assert_int_equal(ui->session.edits.undo.count, 0);
  ui_destroy(ui);
}

TEST(saving_asks_before_it_overwrites_and_keeps_comments) {
  Ui *ui = open_plain();
  driver_fill_in(ui, "Far", "30");
  driver_key(ui, SDLK_s, HOLD_CONTROL);
  driver_press(ui, SDLK_RETURN);
  assert_non_null(driver_find(ui, "Replace this file?"));
  driver_press(ui, SDLK_ESCAPE);
  assert_file_has("plain.yaml", PLAIN_SCENE);
  driver_type(ui, scratch_path("no such folder/plain.yaml").text);
  assert_contains(ui->dialog.problem.text, "cannot write it");
  assert_true(session_is_edited(&ui->session));
  driver_type(ui, scratch_path("plain.yaml").text);
  driver_click_on(ui, "Replace");
  assert_file_has("plain.yaml", "# A comment that must survive.\n");
  assert_file_has("plain.yaml", "near: 5, far: 30}");
  driver_notice_saves(ui);
  assert_false(session_is_edited(&ui->session));
  assert_int_equal(ui->dialog.kind, DIALOG_NONE);
  ui_destroy(ui);
}

TEST(a_scene_saved_elsewhere_still_finds_its_files) {
  Ui *ui = driver_open("shapes", WINDOW);
  assert_int_equal(mkdir(scratch_path("elsewhere").text, 0777), 0);
  driver_key(ui, SDLK_s, HOLD_CONTROL);
  driver_type(ui, scratch_path("elsewhere/mine.yaml").text);
  Frame *saved = frame_from_file(scratch_path("elsewhere/mine.yaml").text, (PwSize){0}, NULL);
  assert_int_equal(saved->loaded->warnings.count, 0);
  assert_int_equal(saved->loaded->files.count, 1);
  frame_destroy(saved);
  ui_destroy(ui);
}

TEST(quitting_or_opening_asks_about_edits) {
  Ui *ui = open_plain();
  driver_fill_in(ui, "Far", "30");
  ui_request_quit(ui);
  driver_press(ui, SDLK_ESCAPE);
  assert_false(ui->quit);
  ui_request_open(ui, "triangle");
  driver_settle(ui);
  assert_contains(ui_title(ui).text, "*plain.yaml");
  driver_click_on(ui, "Discard");
  assert_contains(ui_title(ui).text, "triangle.yaml");
  assert_int_equal(ui->session.edits.undo.count, 0);
  ui_request_quit(ui);
  assert_true(ui->quit);
  ui_destroy(ui);
}

TEST(a_file_that_will_not_open_changes_nothing) {
  Ui *ui = open_plain();
  driver_fill_in(ui, "Far", "30");
  ui_request_open(ui, scratch_write("bad.yaml", "camera: {fovv: 3}\n").text);
  driver_press(ui, SDLK_d);
  assert_contains(ui->session.notice.text, "bad.yaml:1: unknown key 'fovv'");
  assert_contains(ui_title(ui).text, "*plain.yaml");
  assert_near(ui->session.frame->scene->camera.far, 30, 0);
  ui_destroy(ui);
}

TEST(a_saved_file_reloads_and_a_broken_one_keeps_the_last_scene) {
  Ui *ui = open_plain();
  scratch_write("plain.yaml", PLAIN_SCENE "ambient: [1, 2\n");
  driver_notice_saves(ui);
  assert_contains(ui->session.error.text, "plain.yaml:13: this is not valid YAML");
  assert_int_equal(ui->session.frame->eye.face_count, 4);
  assert_false(session_is_edited(&ui->session));
  scratch_write("plain.yaml", PLAIN_SCENE "ambient: [1, 2, 3]\n");
  driver_notice_saves(ui);
  assert_string_equal(ui->session.error.text, "");
  assert_vec3_near(ui->session.frame->scene->ambient, 1, 2, 3, 0);
  ui_destroy(ui);
}

TEST(a_reload_asks_first_if_there_are_edits) {
  Ui *ui = open_plain();
  driver_fill_in(ui, "Far", "30");
  scratch_write("plain.yaml", PLAIN_SCENE "ambient: 1\n");
  driver_notice_saves(ui);
  assert_near(ui->session.frame->scene->camera.far, 30, 0);
  driver_click_on(ui, "Reload");
  assert_near(ui->session.frame->scene->camera.far, 15, 0);
  driver_key(ui, SDLK_z, HOLD_CONTROL);
  assert_near(ui->session.frame->scene->camera.far, 30, 0);
  ui_destroy(ui);
}

TEST(a_model_reloads_under_the_edits) {
  Ui *ui =
      driver_open(scratch_write("grows.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n").text, WINDOW);
  driver_fill_in(ui, "View angle", "60");
  scratch_write("grows.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n");
  driver_notice_saves(ui);
  assert_contains(ui->session.error.text, "grows.obj:4:");
  scratch_write("grows.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 3 2 1\n");
  driver_notice_saves(ui);
  assert_string_equal(ui->session.error.text, "");
  assert_int_equal(ui->session.frame->eye.face_count, 2);
  assert_near(ui->session.frame->scene->camera.fov_degrees, 60, 0);
  ui_destroy(ui);
}

// Four billion triangle tests would outlast any test run, so this passes only if they are dropped.
TEST(a_long_frame_can_be_abandoned) {
  Ui *ui = open_plain();
  Session *session = &ui->session;
  const Change changes[] = {{"objects/1", "{shape: torus, segments: 200}"},
                            {"image", "{width: 400, height: 300}"},
                            {"pipeline", "{raytracing.accelerator: none}"}};
  session_edit(session, changes, COUNT_OF(changes), 0);
  while (!driver_find(ui, "Tracing rays…"))
    ui_pass(ui, WINDOW, ui->gui.now + 1000);
  driver_press(ui, SDLK_ESCAPE);
  assert_non_null(driver_find(ui, "Stopped"));
  assert_false(session->frame->done[STAGE_RAYTRACING]);
  driver_press(ui, SDLK_RIGHT); // what was finished can still be used
  assert_int_equal(driver_step(ui)->number, 1);
  driver_key(ui, SDLK_z, HOLD_CONTROL);
  assert_true(session->frame->done[STAGE_RAYTRACING]);
  ui_destroy(ui);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_dragged_vertex_follows_the_mouse_and_is_one_edit),
      cmocka_unit_test(the_camera_and_lights_follow_the_mouse_in_3d),
      cmocka_unit_test(a_models_vertex_moves_without_touching_its_file),
      cmocka_unit_test(an_edit_keeps_the_place),
      cmocka_unit_test(transforms_and_materials_can_be_edited),
      cmocka_unit_test(an_impossible_edit_is_refused_with_its_reason),
      cmocka_unit_test(saving_asks_before_it_overwrites_and_keeps_comments),
      cmocka_unit_test(a_scene_saved_elsewhere_still_finds_its_files),
      cmocka_unit_test(quitting_or_opening_asks_about_edits),
      cmocka_unit_test(a_file_that_will_not_open_changes_nothing),
      cmocka_unit_test(a_saved_file_reloads_and_a_broken_one_keeps_the_last_scene),
      cmocka_unit_test(a_reload_asks_first_if_there_are_edits),
      cmocka_unit_test(a_model_reloads_under_the_edits),
      cmocka_unit_test(a_long_frame_can_be_abandoned),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
