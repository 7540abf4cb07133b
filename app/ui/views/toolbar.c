// The row of buttons and menus above a view.
#include "ui/views/views.h"

#include <ctype.h>
#include <string.h>

Area toolbar_place(Toolbar *toolbar, float width) {
  if (toolbar->row.width < width) {
    toolbar->row = cut_top(toolbar->room, 28);
    cut_top(toolbar->room, 7);
  }
  Area area = cut_left(&toolbar->row, width);
  cut_left(&toolbar->row, 7);
  return area;
}

MenuItems option_menu(const Options *options, int option) {
  const Option *entry = option_at(option);
  return menu_of_choices(entry->choices ? entry->choices : entry->number.presets,
                         options_get(options, option).text);
}

static PwText option_label(const Views *views, int option, const char *name) {
  return pw_text("%s: %s", name, options_get(&views->session->frame->options, option).text);
}

static float option_width(Views *views, int option, const char *name) {
  return gui_menu_width(views->gui, option_label(views, option, name).text);
}

void toolbar_option(Views *views, Toolbar *toolbar, int option, const char *label) {
  MenuItems items = option_menu(&views->session->frame->options, option);
  int choice = gui_menu(views->gui, toolbar_place(toolbar, option_width(views, option, label)),
                        widget_id("toolbar option", option),
                        option_label(views, option, label).text, &items);
  if (choice >= 0)
    session_set_option(views->session, option, items.items[choice].label.text);
}

int toolbar_choice(Views *views, Toolbar *toolbar, const char *const *labels, int chosen,
                   float most) {
  Gui *gui = views->gui;
  float width = gui_segments_width(gui, labels);
  if (width <= most)
    return gui_segments(gui, toolbar_place(toolbar, width), labels, chosen);
  MenuItems items = menu_of_choices(labels, labels[chosen]);
  width = 0;
  for (int i = 0; labels[i]; i++)
    width = pw_max(width, gui_menu_width(gui, labels[i]));
  int choice = gui_menu(gui, toolbar_place(toolbar, width), widget_id(labels[0], -1),
                        labels[chosen], &items);
  return choice >= 0 ? choice : chosen;
}

// "rasterization.depth_bits" becomes "Depth bits".
static PwText short_name(int option) {
  PwText name = pw_text("%s", strchr(option_at(option)->key, '.') + 1);
  name.text[0] = (char)toupper((unsigned char)name.text[0]);
  for (char *gap = name.text; (gap = strchr(gap, '_'));)
    *gap = ' ';
  return name;
}

static bool is_offered(const Views *views, int option) {
  return option_at(option)->stage == views->session->stage && views->option_matters[option];
}

static bool is_changed(const Views *views, int option) {
  return views->session->frame->options.values[option] != option_at(option)->number.initial;
}

float options_width(Views *views) {
  float width = 0;
  for (int i = 0; i < option_count(); i++)
    if (is_offered(views, i))
      width += option_width(views, i, short_name(i).text) + 7;
  return width;
}

// The other values of the options that have no menu of their own.
static void toolbar_more(Views *views, Toolbar *toolbar, const bool *hidden) {
  MenuItems more = {.count = 0};
  struct {
    int option;
    PwText value;
  } choices[MOST_MENU_ITEMS];
  for (int option = 0; option < option_count(); option++) {
    MenuItems values = hidden[option] ? option_menu(&views->session->frame->options, option)
                                      : (MenuItems){.count = 0};
    // A number is represented by its middle value, and brings its own menu once chosen.
    bool number = !option_at(option)->choices;
    for (int i = number ? values.count / 2 : 0; i < values.count && more.count < MOST_MENU_ITEMS;
         i++)
      if (!values.items[i].chosen) {
        choices[more.count].option = option;
        choices[more.count].value = values.items[i].label;
        more.items[more.count++] = (MenuItem){
            .label = pw_text("%s: %s", short_name(option).text, values.items[i].label.text)};
        if (number)
          break;
      }
  }
  if (more.count == 0)
    return;
  int choice = gui_menu(views->gui, toolbar_place(toolbar, gui_menu_width(views->gui, "More")),
                        widget_id("more options", 0), "More", &more);
  if (choice >= 0)
    session_set_option(views->session, choices[choice].option, choices[choice].value.text);
}

// An option that has been changed always has its menu. The others do while the row has room.
void toolbar_options(Views *views, Toolbar *toolbar) {
  bool hidden[MOST_OPTIONS] = {false};
  float room = toolbar->row.width;
  bool crowded = options_width(views) - 7 > room;
  room -= crowded ? gui_menu_width(views->gui, "More") : -7;
  for (int changed = 1; changed >= 0; changed--)
    for (int i = 0; i < option_count(); i++)
      if (is_offered(views, i) && is_changed(views, i) == changed) {
        room -= option_width(views, i, short_name(i).text) + 7;
        hidden[i] = !changed && room < 0;
      }
  for (int i = 0; i < option_count(); i++)
    if (is_offered(views, i) && !hidden[i])
      toolbar_option(views, toolbar, i, short_name(i).text);
  toolbar_more(views, toolbar, hidden);
}
