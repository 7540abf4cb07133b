// The scene panel's controls for one object: its transforms and its material.
#include "load/scene_edit.h"
#include "ui/panels/panels.h"

// A model's parts are not objects of the scene file.
static bool is_object(const LoadedScene *loaded, int node) {
  return loaded->origins.items[node].owner == node;
}

// The menu lists the objects around the present one; a click in the picture reaches any other.
static void choose_object(Form *form, int owner) {
  const LoadedScene *loaded = form->ui->session.frame->loaded;
  int nodes[MOST_MENU_ITEMS] = {0};
  MenuItems items = {.count = 0};
  int first = owner;
  for (int before = 0; first > 0 && before < 8; first--)
    before += is_object(loaded, first);
  for (int node = first; node < loaded->scene.node_count && items.count < 18; node++)
    if (is_object(loaded, node)) {
      const PwNode *own = &loaded->scene.nodes[node];
      nodes[items.count] = node;
      items.items[items.count++] =
          (MenuItem){.label = pw_text("%*s%s", 3 * pw_min_int(own->depth, 6), "", own->name),
                     .chosen = node == owner};
    }
  int choice = gui_menu(&form->ui->gui, form_row(form, "Name"), widget_id("object", 0),
                        loaded->scene.nodes[owner].name, &items);
  if (choice >= 0)
    form->ui->edited_node = nodes[choice];
}

// The others are too long to write whole, so they cannot be swapped.
static bool is_short(const PwTransform *transform) {
  PwTransformType type = transform->type;
  return type == PW_TRANSLATE || type == PW_SCALE || type == PW_ROTATE || type == PW_REFLECT ||
         type == PW_EULER;
}

static PwText transform_yaml(const PwTransform *transform) {
  static const char *const keys[] = {
      [PW_TRANSLATE] = "translate", [PW_SCALE] = "scale", [PW_REFLECT] = "reflect"};
  const int *axes = transform->order.axes;
  if (transform->type == PW_ROTATE)
    return pw_text("{rotate: {axis: %s, degrees: %s}}", yaml_vec3(transform->vector).text,
                   text_of_float(transform->degrees).text);
  if (transform->type == PW_EULER)
    return pw_text("{euler: {degrees: %s, order: %c%c%c}}", yaml_vec3(transform->vector).text,
                   "xyz"[axes[0]], "xyz"[axes[1]], "xyz"[axes[2]]);
  return pw_text("{%s: %s}", keys[transform->type], yaml_vec3(transform->vector).text);
}

static void write_transform(Form *form, const char *path, int index, const PwTransform *transform) {
  changes_pin_camera(&form->changes, &form->ui->session);
  changes_add(&form->changes, path, pw_text("transform/%d", index).text,
              transform_yaml(transform).text);
}

static void form_short_transform(Form *form, PwTransform transform, const char *path, int index) {
  static const char *const names[] = {[PW_TRANSLATE] = "Translate",
                                      [PW_SCALE] = "Scale",
                                      [PW_ROTATE] = "    about",
                                      [PW_REFLECT] = "Reflect",
                                      [PW_EULER] = "Euler"};
  float unit = transform.type == PW_EULER ? 1 : 0.01F;
  if (transform.type == PW_TRANSLATE)
    unit = form->ui->views.world.radius / 250;
  bool changed = false;
  if (transform.type == PW_ROTATE)
    changed = form_number(form, "Rotate", index, &transform.degrees, 1);
  if (form_vec3(form, names[transform.type], index, &transform.vector, unit) || changed)
    write_transform(form, path, index, &transform);
}

// `key` leads from the transform to one of its numbers.
static void write_number(Form *form, const char *path, int index, const char *key, float number) {
  changes_pin_camera(&form->changes, &form->ui->session);
  changes_add(&form->changes, path, pw_text("transform/%d/%s", index, key).text,
              text_of_float(number).text);
}

static void form_shear(Form *form, PwMat4 factors, const char *path, int index) {
  for (int i = 0; i < 9; i++) {
    PwText key = pw_text("%c%c", "xyz"[i / 3], "xyz"[i % 3]);
    float *factor = &factors.m[i / 3][i % 3];
    if (i / 3 != i % 3 &&
        form_number(form, pw_text("Shear %s", key.text).text, index, factor, 0.01F))
      write_number(form, path, index, pw_text("shear/%s", key.text).text, *factor);
  }
}

static void form_transform(Form *form, const PwNode *node, const char *path, int index) {
  Gui *gui = &form->ui->gui;
  PwTransform transform = node->transforms[index];
  if (is_short(&transform)) {
    form_short_transform(form, transform, path, index);
  } else if (transform.type == PW_SHEAR) {
    form_shear(form, transform.matrix, path, index);
  } else if (transform.type == PW_SLERP || transform.type == PW_MIX_ANGLES) {
    if (form_number(form, transform.type == PW_SLERP ? "Slerp t" : "Euler t", index, &transform.t,
                    0.005F))
      write_number(form, path, index, "interpolate/t", pw_clamp(transform.t, 0, 1));
  } else {
    gui_name(gui, form_row(form, transform.type == PW_MATRIX ? "Matrix" : "Quaternion"),
             (Style){FACE_TEXT, 12, gui->theme->muted}, ALIGN_LEFT, "Edit it in the file");
  }
}

static void form_transforms(Form *form, const PwNode *node, const char *path) {
  static const char *const choices[] = {"Add a translation", "Add a scaling", "Add a rotation",
                                        "Swap the last two", NULL};
  static const PwTransform additions[] = {{.type = PW_TRANSLATE},
                                          {.type = PW_SCALE, .vector = {1, 1, 1}},
                                          {.type = PW_ROTATE, .vector = {0, 1, 0}}};
  int count = node->transform_count;
  for (int i = 0; i < count; i++)
    form_transform(form, node, path, i);
  MenuItems items = menu_of_choices(choices, "");
  items.items[3].disabled = count < 2 || !is_short(&node->transforms[count - 1]) ||
                            !is_short(&node->transforms[count - 2]);
  int choice = gui_menu(&form->ui->gui, form_row(form, ""), widget_id("add transform", 0),
                        "Transforms", &items);
  if (choice == 3) {
    write_transform(form, path, count - 2, &node->transforms[count - 1]);
    write_transform(form, path, count - 1, &node->transforms[count - 2]);
  } else if (choice >= 0) {
    write_transform(form, path, count, &additions[choice]);
  }
}

static void set_material(Form *form, int node, const char *key, const char *value) {
  changes_add(&form->changes, changes_own_material(&form->changes, &form->ui->session, node), key,
              value);
}

static void form_material(Form *form, int node) {
  Gui *gui = &form->ui->gui;
  const LoadedScene *loaded = form->ui->session.frame->loaded;
  int number = loaded->scene.nodes[node].material;
  PwMaterial material = loaded->scene.materials[number];
  form_heading(form, pw_text("Material: %s", material.name).text);
  if (number > 0 && !loaded->material_paths.items[number]) {
    cut_top(&form->column,
            gui_paragraph(gui, form->column, (Style){FACE_TEXT, 12, gui->theme->muted},
                          "This one is in the model's file.") +
                4);
    if (gui_button(gui, cut_top(&form->column, 24), "Use one that can be edited", BUTTON_PLAIN,
                   "It takes the place of all the model's own materials and textures."))
      changes_own_material(&form->changes, &form->ui->session, node);
    return;
  }
  if (form_color(form, "Diffuse", 0, &material.diffuse))
    set_material(form, node, "diffuse", yaml_vec3(material.diffuse).text);
  if (form_color(form, "Specular", 0, &material.specular))
    set_material(form, node, "specular", yaml_vec3(material.specular).text);
  if (form_number(form, "Shininess", 0, &material.shininess, 1))
    set_material(form, node, "shininess", text_of_float(pw_max(material.shininess, 0)).text);
  float opacity = 1 - material.transparency;
  if (form_number(form, "Opacity", 0, &opacity, 0.01F))
    set_material(form, node, "opacity", text_of_float(pw_clamp(opacity, 0, 1)).text);
  if (form_number(form, "Reflect", 0, &material.reflect, 0.01F))
    set_material(form, node, "reflect", text_of_float(pw_clamp(material.reflect, 0, 1)).text);
  if (form_number(form, "Transmit", 0, &material.transmit, 0.01F))
    set_material(form, node, "transmit", text_of_float(pw_clamp(material.transmit, 0, 1)).text);
  if (material.transmit > 0 && form_number(form, "Index", 0, &material.ior, 0.01F))
    set_material(form, node, "ior", text_of_float(pw_max(material.ior, 0.1F)).text);
}

void form_object(Form *form) {
  const LoadedScene *loaded = form->ui->session.frame->loaded;
  if (loaded->scene.node_count == 0)
    return;
  int node = pw_min_int(form->ui->edited_node, loaded->scene.node_count - 1);
  int owner = loaded->origins.items[node].owner;
  form_heading(form, "Object");
  choose_object(form, owner);
  form_transforms(form, &loaded->scene.nodes[owner], loaded->origins.items[owner].path);
  // A model's first part stands for it.
  if (!loaded->scene.nodes[node].mesh && loaded->origins.items[node].from_model &&
      node + 1 < loaded->scene.node_count)
    node++;
  if (loaded->scene.nodes[node].mesh)
    form_material(form, node);
}
