// Seeded random keys and mouse, without waiting for the worker. `make sanitize` is what makes this
// sharp. PIXELWALK_SEEDS=N runs more seeds than the usual one for each scene.
#include "app/ui/driver.h"
#include "app/ui/scenes.h"
#include "support/check.h"
#include "support/random.h"
#include "support/scratch.h"

#include <string.h>
#include <unistd.h>

enum { EVENTS = 260 };

static const char *const SCENES[] = {
    PLAIN_SCENE,
    "image: {width: 1, height: 1}\n",
    "image: {width: 37, height: 21}\n"
    "camera: {eye: [0, 1, 3], near: 0.5, far: 6}\n"
    "objects:\n"
    "- {shape: plane, transform: [{scale: 9}], material: {texture: checker, reflect: 0.5}}\n"
    "- {shape: sphere, segments: 6, material: {transmit: 0.9}, children: [{shape: cube, transform: "
    "[{scale: 0}]}]}\n"
    "- mesh: {positions: [[0, 0, 9], [1, 1, 0], [1, 1, 0]], lines: [[0, 1], [1, 2]], points: [1], "
    "faces: [[0, 1, 2]]}\n",
    "image: {width: 24, height: 40}\nlights: []\nobjects: [{model: arrow.obj, fit: true}]\n",
};

// Mostly on something that can be clicked.
static PwVec2 random_place(const Ui *ui, Random *random) {
  const Gui *gui = &ui->gui;
  int choice = random_below(random, 10);
  if (choice < 2 && ui->views.handles.count > 0)
    return ui->views.handles.items[random_below(random, (int)ui->views.handles.count)].at;
  if (choice < 7 && gui->placed.count > 0)
    return area_centre(gui->placed.items[random_below(random, (int)gui->placed.count)].ink);
  PwVec3 fraction = random_vec3(random, -0.05F, 1.05F);
  return (PwVec2){fraction.x * (float)gui->canvas.size.width / gui->canvas.scale,
                  fraction.y * (float)gui->canvas.size.height / gui->canvas.scale};
}

static void random_key(Ui *ui, Random *random) {
  static const char *const typed[] = {"0", "-3", "1e9", "0.001", "nan", "é", "37", "1e-30"};
  if (ui->gui.entry.owner != 0 && ui->dialog.kind == DIALOG_NONE) {
    ui_text(ui, typed[random_below(random, COUNT_OF(typed))]);
    ui_key(ui, (KeyPress){SDLK_RETURN, HOLD_NOTHING});
  } else if (ui->dialog.kind != DIALOG_NONE) {
    ui_key(ui, (KeyPress){random_below(random, 2) ? SDLK_ESCAPE : SDLK_RETURN, HOLD_NOTHING});
  } else if (random_below(random, 5) == 0) {
    ui_key(ui, (KeyPress){SDLK_1 + random_below(random, STAGE_COUNT), HOLD_NOTHING});
  } else {
    ui_key(ui, actions[random_below(random, 2) ? random_below(random, ACTION_STAGE)
                                               : random_below(random, ACTION_COUNT)]
                   .keys[0]);
  }
}

static void random_event(Ui *ui, Random *random) {
  Mouse *mouse = &ui->gui.mouse;
  int choice = random_below(random, 20);
  if (mouse->down && choice < 12) {
    mouse->down = false;
    mouse->released = true;
  } else if (mouse->down) {
    PwVec3 by = random_vec3(random, -60, 60);
    mouse->position = point_moved(mouse->position, by.x, by.y);
    if (choice > 17)
      random_key(ui, random);
  } else if (choice < 9) {
    *mouse = (Mouse){.position = random_place(ui, random),
                     .down = true,
                     .pressed = true,
                     .twice = choice == 0,
                     .panning = choice == 1};
  } else if (choice < 11) {
    *mouse = (Mouse){.position = random_place(ui, random), .wheel = random_between(random, -9, 9)};
  } else {
    random_key(ui, random);
  }
}

static void assert_consistent(const Ui *ui) {
  const Session *session = &ui->session;
  const ShownStep *step = session_step(session);
  if (step) {
    assert_true(step->number < step_count(session->frame, session->stage));
    assert_true(step->explanation.title[0] && step->explanation.sentence[0]);
  }
  assert_true(session->selection.primitive < frame_primitive_count(session->frame));
  assert_true(
      !session->selection.has_pixel ||
      pw_rect_contains(pw_whole_image(session->frame->scene->size), session->selection.pixel));
}

static void run_seed(int seed, int *edits) {
  static const PwSize sizes[] = {{800, 500}, {320, 200}, {500, 700}, {1100, 300}};
  Random random = {(uint64_t)seed};
  Ui *ui =
      driver_open(scratch_write("random.yaml", SCENES[seed % COUNT_OF(SCENES)]).text, sizes[0]);
  ui->scene_panel = true;
  PwSize size = sizes[0];
  for (int event = 0; event < EVENTS; event++) {
    size = event % 64 == 63 ? sizes[random_below(&random, COUNT_OF(sizes))] : size;
    random_event(ui, &random);
    ui_poll(ui);
    ui_pass(ui, size, ui->gui.now + random_between(&random, 0, 200));
    assert_consistent(ui);
    *edits += session_is_edited(&ui->session);
    ui->views.presenting = ui->views.presenting && random_below(&random, 8) > 0;
  }
  // Whatever happened, the text is a scene that loads.
  driver_settle(ui);
  worker_pause(&ui->session.worker, false);
  driver_settle(ui);
  assert_true(session_is_current(&ui->session));
  ui_destroy(ui);
}

TEST(random_input_breaks_nothing) {
  long long seeds = COUNT_OF(SCENES);
  if (getenv("PIXELWALK_SEEDS"))
    assert_true(text_to_integer(getenv("PIXELWALK_SEEDS"), &seeds));
  scratch_write("arrow.obj",
                "v 0 0 0\nv 2 1 0\nv 0 2 0\nv 1 1 0\nv 1 1 1\no a\nf 1 2 3 4\no b\nf 1 2 5\n");
  assert_int_equal(chdir(scratch_path("").text), 0); // screenshots go to the current folder
  int edits = 0;
  for (int seed = 0; seed < seeds; seed++)
    run_seed(seed, &edits);
  assert_true(edits > 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(random_input_breaks_nothing)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
