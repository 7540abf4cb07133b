// The panel on the left: the image, the camera, the lights and the options, all editable.
#include "load/scene_edit.h"
#include "ui/actions.h"
#include "ui/panels/panels.h"

#include <string.h>

void form_heading(Form *form, const char *text) {
  Gui *gui = &form->ui->gui;
  cut_top(&form->column, 8);
  gui_name(gui, cut_top(&form->column, 22), (Style){FACE_BOLD, 13, gui->theme->accent}, ALIGN_LEFT,
           text);
}

Area form_row(Form *form, const char *name) {
  Gui *gui = &form->ui->gui;
  Area row = cut_top(&form->column, 23);
  cut_top(&form->column, 3);
  gui_label(gui, cut_left(&row, 66), (Style){FACE_TEXT, 12, gui->theme->muted}, ALIGN_LEFT, name);
  return row;
}

// There is a field for each of the letters, or one if there are none.
static bool edit_numbers(Form *form, const char *name, int id, float *values, const char *letters,
                         float per_unit) {
  Gui *gui = &form->ui->gui;
  Area row = form_row(form, name);
  int count = pw_max_int((int)strlen(letters), 1);
  float width = (row.width + 3) / (float)count - 3;
  bool changed = false;
  for (int i = 0; i < count; i++) {
    Area field = cut_left(&row, width);
    if (*letters)
      gui_label(gui, cut_left(&field, 9), (Style){FACE_TEXT, 10, gui->theme->muted}, ALIGN_LEFT,
                pw_text("%c", letters[i]).text);
    changed = gui_number(gui, field, widget_id(name, 4 * id + i), &values[i], per_unit) || changed;
    cut_left(&row, 3);
  }
  return changed;
}

bool form_number(Form *form, const char *name, int id, float *value, float per_unit) {
  return edit_numbers(form, name, id, value, "", per_unit);
}

static bool edit_triple(Form *form, const char *name, int id, PwVec3 *value, const char *letters,
                        float per_unit) {
  float values[3] = {value->x, value->y, value->z};
  bool changed = edit_numbers(form, name, id, values, letters, per_unit);
  *value = (PwVec3){values[0], values[1], values[2]};
  return changed;
}

bool form_vec3(Form *form, const char *name, int id, PwVec3 *value, float per_unit) {
  return edit_triple(form, name, id, value, "xyz", per_unit);
}

bool form_color(Form *form, const char *name, int id, PwVec3 *value) {
  Gui *gui = &form->ui->gui;
  canvas_round(&gui->canvas, (Area){form->column.x + 53, form->column.y + 6, 11, 11}, 2,
               color_of_light(*value, form->ui->session.frame->scene->encoding), gui->theme->muted);
  bool changed = edit_triple(form, name, id, value, "rgb", 0.01F);
  *value = (PwVec3){pw_max(value->x, 0), pw_max(value->y, 0), pw_max(value->z, 0)};
  return changed;
}

static void form_image(Form *form, const PwScene *scene) {
  float size[2] = {(float)scene->size.width, (float)scene->size.height};
  form_heading(form, "Resolution");
  bool resized = edit_numbers(form, "Pixels", 0, size, "wh", 1);
  Area row = form_row(form, "");
  for (int doubling = 0; doubling < 2; doubling++) {
    Area button =
        (doubling ? cut_right : cut_left)(&row, doubling ? row.width - 3 : row.width / 2 - 1.5F);
    if (gui_button(&form->ui->gui, button, doubling ? "Double" : "Halve", BUTTON_PLAIN, NULL)) {
      size[0] *= doubling ? 2 : 0.5F;
      size[1] *= doubling ? 2 : 0.5F;
      resized = true;
    }
  }
  for (int i = 0; resized && i < 2; i++)
    changes_add(&form->changes, "image", i ? "height" : "width",
                pw_text("%.0f", pw_max(size[i], 1)).text);
}

static void form_ambient(Form *form, PwVec3 ambient) {
  form_heading(form, "Ambient light");
  if (form_color(form, "Colour", -1, &ambient))
    changes_add(&form->changes, "", "ambient", yaml_vec3(ambient).text);
}

static void set_camera(Form *form, const char *key, const char *value) {
  changes_pin_camera(&form->changes, &form->ui->session);
  changes_add(&form->changes, "camera", key, value);
}

static void form_projection(Form *form, PwCamera camera) {
  static const char *const projections[] = {"perspective", "orthographic", "cavalier", "cabinet",
                                            NULL};
  const char *current = projections[camera.projection];
  if (pw_camera_is_oblique(&camera))
    current = projections[camera.oblique.depth_scale == 1 ? 2 : 3];
  MenuItems items = menu_of_choices(projections, current);
  int choice = gui_menu(&form->ui->gui, form_row(form, "Projection"), widget_id("projection", 0),
                        current, &items);
  if (choice >= 0)
    set_camera(form, "projection", projections[choice]);
  if (pw_camera_is_oblique(&camera) && form_number(form, "Angle", 0, &camera.oblique.degrees, 0.5F))
    set_camera(form, "angle", text_of_float(pw_clamp(camera.oblique.degrees, -360, 360)).text);
}

static void form_window(Form *form, PwCamera camera, float unit) {
  if (camera.projection == PW_PERSPECTIVE &&
      form_number(form, "View angle", 0, &camera.fov_degrees, 0.25F))
    set_camera(form, "fov", text_of_float(pw_clamp(camera.fov_degrees, 1, 179)).text);
  if (camera.projection == PW_ORTHOGRAPHIC && form_number(form, "Height", 0, &camera.height, unit))
    set_camera(form, "height", text_of_float(camera.height).text);
}

static void form_shift(Form *form, PwVec2 shift) {
  bool across = form_number(form, "Shift right", 0, &shift.x, 0.005F);
  bool up = form_number(form, "Shift up", 0, &shift.y, 0.005F);
  if (across || up)
    set_camera(form, "shift",
               pw_text("[%s, %s]", text_of_float(shift.x).text, text_of_float(shift.y).text).text);
}

// A camera has an aspect of its own only if the scene gives its window side by side, and then the
// size and shift are not the form's to set.
static void form_camera(Form *form, PwCamera camera, float unit) {
  form_heading(form, "Camera");
  form_projection(form, camera);
  if (camera.aspect == 0)
    form_window(form, camera, unit);
  if (form_number(form, "Near", 0, &camera.near, unit))
    set_camera(form, "near", text_of_float(camera.near).text);
  if (form_number(form, "Far", 0, &camera.far, unit))
    set_camera(form, "far", text_of_float(camera.far).text);
  if (form_vec3(form, "Eye", 0, &camera.eye, unit))
    set_camera(form, "eye", yaml_vec3(camera.eye).text);
  if (form_vec3(form, "Target", 0, &camera.target, unit))
    set_camera(form, "target", yaml_vec3(camera.target).text);
  if (camera.aspect == 0)
    form_shift(form, camera.shift);
}

static void form_spot(Form *form, PwLight light, int index) {
  PwText base = pw_text("lights/%d", index);
  if (form_vec3(form, "Aim", index, &light.direction, 0.01F))
    changes_add(&form->changes, base.text, "direction", yaml_vec3(light.direction).text);
  if (form_number(form, "Cone", index, &light.spot.degrees, 0.25F))
    changes_add(&form->changes, base.text, "angle",
                text_of_float(pw_clamp(light.spot.degrees, 1, 90)).text);
  if (form_number(form, "Exponent", index, &light.spot.exponent, 0.25F))
    changes_add(&form->changes, base.text, "exponent",
                text_of_float(pw_clamp(light.spot.exponent, 0, 1e6F)).text);
}

static void form_light(Form *form, PwLight light, int index, float unit) {
  bool point = light.type == PW_LIGHT_POINT;
  PwVec3 *where = point ? &light.position : &light.direction;
  PwText base = pw_text("lights/%d", index);
  form_heading(form, pw_text("Light %d", index).text);
  bool moved =
      form_vec3(form, point ? "Position" : "Direction", index, where, point ? unit : 0.01F);
  bool tinted = form_color(form, "Colour", index, &light.color);
  if (moved || tinted) {
    changes_pin_lights(&form->changes, &form->ui->session);
    if (moved)
      changes_add(&form->changes, base.text, point ? "position" : "direction",
                  yaml_vec3(*where).text);
    else
      changes_add(&form->changes, base.text, "color", yaml_vec3(light.color).text);
  }
  if (pw_is_spot(&light))
    form_spot(form, light, index);
}

static void form_options(Form *form) {
  Gui *gui = &form->ui->gui;
  Session *session = &form->ui->session;
  form_heading(form, "Options");
  for (int option = 0; option < option_count(); option++) {
    if (!form->ui->views.option_matters[option])
      continue;
    Area row = cut_top(&form->column, 23);
    cut_top(&form->column, 3);
    MenuItems items = option_menu(&session->frame->options, option);
    PwText value = options_get(&session->frame->options, option);
    int choice = gui_menu(gui, cut_right(&row, pw_max(92, gui_menu_width(gui, value.text))),
                          widget_id("option", option), value.text, &items);
    gui_name(gui, row, (Style){FACE_TEXT, 12, gui->theme->muted}, ALIGN_LEFT,
             option_at(option)->key);
    if (choice >= 0)
      session_set_option(session, option, items.items[choice].label.text);
  }
}

static void draw_file_buttons(Ui *ui, Area row) {
  const SceneEdits *edits = &ui->session.edits;
  const struct {
    const char *label;
    ActionId action;
    bool usable;
  } buttons[] = {{"Undo", ACTION_UNDO, edits->undo.count > 0},
                 {"Redo", ACTION_REDO, edits->redo.count > 0},
                 {"Reset", ACTION_RESET, session_is_edited(&ui->session)},
                 {"Save", ACTION_SAVE, true}};
  float width = (row.width - 12) / 4;
  for (size_t i = 0; i < COUNT_OF(buttons); i++) {
    if (gui_button(&ui->gui, cut_left(&row, width), buttons[i].label,
                   buttons[i].usable ? BUTTON_PLAIN : BUTTON_DISABLED,
                   actions[buttons[i].action].shortcut))
      run_action(ui, buttons[i].action);
    cut_left(&row, 4);
  }
}

void draw_scene_panel(Ui *ui, Area area) {
  enum { MOST_LIGHTS_SHOWN = 16 };
  Gui *gui = &ui->gui;
  gui_card(gui, area);
  area = area_inset(area, 3, 8);
  cut_left(&area, 8);
  Area head = cut_top(&area, 28);
  if (gui_icon_button(gui, area_inset(cut_right(&head, 34), 5, 2), ICON_LEFT, BUTTON_PLAIN,
                      "Fold this panel away (E)"))
    run_action(ui, ACTION_SCENE_PANEL);
  gui_tabs(gui, head, (const char *const[]){"Scene", NULL}, 0);
  cut_top(&area, 8);
  if (!ui->session.frame)
    return;
  Area buttons = cut_top(&area, 26);
  cut_right(&buttons, 10);
  draw_file_buttons(ui, buttons);
  cut_top(&area, 4);

  // One drag of a field is one edit to undo.
  if (gui->mouse.pressed)
    ui->views.gestures++;
  const PwScene *scene = ui->session.frame->scene;
  float unit = ui->views.world.radius / 250;
  Scrolled scrolled = gui_scroll_begin(gui, area, &ui->scene_scroll);
  Form form = {.ui = ui, .column = scrolled_column(scrolled)};
  form_camera(&form, scene->camera, unit);
  form_image(&form, scene);
  form_object(&form);
  for (int i = 0; i < pw_min_int(scene->light_count, MOST_LIGHTS_SHOWN); i++)
    form_light(&form, scene->lights[i], i, unit);
  form_ambient(&form, scene->ambient);
  form_options(&form);
  gui_scroll_end(gui, scrolled, column_used(scrolled, form.column));
  changes_apply(&form.changes, &ui->session, gui->moved ? ui->views.gestures : 0);
}
