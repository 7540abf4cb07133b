#include "app/ui/driver.h"

#include "support/check.h"

#include <string.h>

Ui *driver_open(const char *file, PwSize window) {
  SceneSource source;
  Problem problem;
  AssetCache cache = {0};
  if (!scene_source_read(file, &source, &problem))
    fail_msg("%s", problem.text);
  Ui *ui = ui_create(&(UiStart){.source = &source, .cache = &cache}, NULL);
  scene_source_destroy(&source);
  ui->gui.auditing = true;
  ui_settle(ui, window);
  assert_non_null(ui->session.frame);
  return ui;
}

void driver_settle(Ui *ui) {
  ui_settle(ui, ui->gui.canvas.size);
}

void driver_key(Ui *ui, SDL_Keycode key, Holding holding) {
  ui_key(ui, (KeyPress){key, holding});
  driver_settle(ui);
}

void driver_press(Ui *ui, SDL_Keycode key) {
  driver_key(ui, key, HOLD_NOTHING);
}

void driver_type(Ui *ui, const char *text) {
  ui_text(ui, text);
  driver_press(ui, SDLK_RETURN);
}

static void mouse_pass(Ui *ui, Mouse mouse) {
  ui->gui.mouse = mouse;
  ui_pass(ui, ui->gui.canvas.size, ui->gui.now + 1);
  session_settle(&ui->session);
}

void driver_drag(Ui *ui, PwVec2 from, PwVec2 to) {
  mouse_pass(ui, (Mouse){.position = from, .down = true, .pressed = true});
  for (int part = 1; part <= 3 && point_distance(from, to) > 0; part++)
    mouse_pass(ui, (Mouse){.position = pw_mix2(from, to, part / 3.0), .down = true});
  mouse_pass(ui, (Mouse){.position = to, .released = true});
  driver_settle(ui);
}

void driver_click(Ui *ui, PwVec2 at) {
  driver_drag(ui, at, at);
}

static bool is_on_show(const Ui *ui, const PlacedText *placed) {
  PwVec2 centre = area_centre(placed->ink);
  float scale = ui->gui.canvas.scale;
  return pw_rect_contains(placed->clip,
                          (PwPixel){(int)(centre.x * scale), (int)(centre.y * scale)});
}

const PlacedText *driver_find(const Ui *ui, const char *text) {
  const PlacedText *found = NULL;
  for (size_t i = 0; i < ui->gui.placed.count; i++) {
    const PlacedText *placed = &ui->gui.placed.items[i];
    bool exact = strcmp(placed->text.text, text) == 0;
    if (is_on_show(ui, placed) && strncmp(placed->text.text, text, strlen(text)) == 0 &&
        (exact || !found || strcmp(found->text.text, text) != 0))
      found = placed;
  }
  return found;
}

PwVec2 driver_locate(const Ui *ui, const char *text) {
  const PlacedText *placed = driver_find(ui, text);
  if (!placed)
    fail_msg("'%s' is not on show", text);
  return placed ? area_centre(placed->ink) : (PwVec2){0, 0};
}

void driver_click_on(Ui *ui, const char *text) {
  driver_click(ui, driver_locate(ui, text));
}

// The top ruler is drawn first, so the first two labels with a number are its column and its row.
PwVec2 driver_pixel(const Ui *ui, PwPixel pixel) {
  PwVec2 at = {NAN, NAN};
  float top = NAN;
  for (size_t i = 0; i < ui->gui.placed.count; i++) {
    const PlacedText *placed = &ui->gui.placed.items[i];
    PwVec2 centre = area_centre(placed->box);
    top = isnan(top) && strcmp(placed->text.text, "0") == 0 ? centre.y : top;
    if (centre.y == top && isnan(at.x) &&
        strcmp(placed->text.text, pw_text("%d", pixel.x).text) == 0)
      at.x = centre.x;
    if (centre.y > top && isnan(at.y) &&
        strcmp(placed->text.text, pw_text("%d", pixel.y).text) == 0)
      at.y = centre.y;
  }
  assert_true(isfinite(at.x + at.y));
  return at;
}

PwVec2 driver_handle(const Ui *ui, HandleKind kind) {
  for (size_t i = 0; i < ui->views.handles.count; i++)
    if (ui->views.handles.items[i].kind == kind)
      return ui->views.handles.items[i].at;
  fail_msg("there is no handle of kind %d", kind);
  return (PwVec2){0, 0};
}

const ShownStep *driver_step(const Ui *ui) {
  assert_non_null(session_step(&ui->session));
  return &ui->session.stepper.shown;
}

void driver_fill_in(Ui *ui, const char *name, const char *text) {
  ui->scene_panel = true;
  driver_settle(ui);
  driver_click(ui, (PwVec2){110, driver_locate(ui, name).y});
  driver_type(ui, text);
}

void driver_notice_saves(Ui *ui) {
  ui_poll(ui); // sees the change
  ui_poll(ui); // sees that it has stopped
  driver_settle(ui);
}
