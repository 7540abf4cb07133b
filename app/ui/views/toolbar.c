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

PwText value_name(int option, PwText value) {
  const char *zero_name = option_at(option)->zero_name;
  return zero_name && strcmp(value.text, "0") == 0 ? pw_text("%s", zero_name) : value;
}

MenuItems named_values(int option, MenuItems values) {
  for (int i = 0; i < values.count; i++)
    values.items[i].label = value_name(option, values.items[i].label);
  return values;
}

// With an empty name, the value speaks for itself.
static PwText option_label(const Views *views, int option, const char *name) {
  PwText value = value_name(option, options_get(&views->session->frame->options, option));
  return *name ? pw_text("%s: %s", name, value.text) : value;
}

static float option_width(Views *views, int option, const char *name) {
  return gui_menu_width(views->gui, option_label(views, option, name).text);
}

void toolbar_option(Views *views, Toolbar *toolbar, int option, const char *label) {
  MenuItems items = option_menu(&views->session->frame->options, option);
  MenuItems names = named_values(option, items);
  int choice = gui_menu(views->gui, toolbar_place(toolbar, option_width(views, option, label)),
                        widget_id("toolbar option", option),
                        option_label(views, option, label).text, &names);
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

// How the stage's options fit on one row.
typedef struct {
  bool hidden[MOST_OPTIONS]; // these are under "More"
  bool terse;                // a choice goes without its option's name
  bool hides_recentre;
} Fitting;

typedef struct {
  MenuItems menu;
  struct {
    int option; // or -1, for Recentre
    PwText value;
  } choices[MOST_MENU_ITEMS];
} MoreMenu;

// An untouched number is represented by its middle value, and brings its own menu once chosen.
static void add_values(const Views *views, MoreMenu *more, int option) {
  MenuItems values = option_menu(&views->session->frame->options, option);
  bool changed = is_changed(views, option);
  bool just_one = !option_at(option)->choices && !changed;
  for (int i = just_one ? values.count / 2 : 0;
       i < values.count && more->menu.count < MOST_MENU_ITEMS; i++) {
    MenuItem item = values.items[i];
    if (item.chosen && !changed)
      continue;
    more->choices[more->menu.count].option = option;
    more->choices[more->menu.count].value = item.label;
    item.label = pw_text("%s: %s", short_name(option).text, value_name(option, item.label).text);
    more->menu.items[more->menu.count++] = item;
    if (just_one)
      break;
  }
}

static void toolbar_more(Views *views, Toolbar *toolbar, const Fitting *fitting) {
  MoreMenu more = {.menu = {.count = 0}};
  if (fitting->hides_recentre) {
    more.choices[0].option = -1;
    more.menu.items[more.menu.count++] = (MenuItem){.label = pw_text("Recentre")};
  }
  for (int changed = 1; changed >= 0; changed--)
    for (int option = 0; option < option_count(); option++)
      if (fitting->hidden[option] && is_changed(views, option) == changed)
        add_values(views, &more, option);
  if (more.menu.count == 0)
    return;
  int choice = gui_menu(views->gui, toolbar_place(toolbar, gui_menu_width(views->gui, "More")),
                        widget_id("more options", 0), "More", &more.menu);
  if (choice >= 0 && more.choices[choice].option < 0)
    views_recentre(views);
  else if (choice >= 0)
    session_set_option(views->session, more.choices[choice].option,
                       more.choices[choice].value.text);
}

// A value such as "on" or "4" says nothing without its name.
static PwText name_on_row(int option, bool terse) {
  const char *const *choices = option_at(option)->choices;
  return terse && choices && choices[1] && choices[2] ? (PwText){""} : short_name(option);
}

static float changed_width(Views *views, bool terse) {
  float width = 0;
  for (int i = 0; i < option_count(); i++)
    if (is_offered(views, i) && is_changed(views, i))
      width += option_width(views, i, name_on_row(i, terse).text) + 7;
  return width;
}

// Options that have been changed come first. Recentre gives way to them, and then their names do.
static Fitting fit_options(Views *views, float room) {
  float recentre = gui_button_width(views->gui, "Recentre") + 7;
  Fitting fitting = {.terse = false};
  if (options_width(views) - 7 <= room - recentre)
    return fitting;
  room -= gui_menu_width(views->gui, "More");
  fitting.hides_recentre = changed_width(views, false) > room - recentre;
  room -= fitting.hides_recentre ? 0 : recentre;
  fitting.terse = changed_width(views, false) > room;
  for (int changed = 1; changed >= 0; changed--)
    for (int i = 0; i < option_count(); i++)
      if (is_offered(views, i) && is_changed(views, i) == changed) {
        room -= option_width(views, i, name_on_row(i, fitting.terse).text) + 7;
        fitting.hidden[i] = room < 0 || (fitting.terse && !changed);
      }
  return fitting;
}

void toolbar_options(Views *views, Toolbar *toolbar) {
  Gui *gui = views->gui;
  Fitting fitting = fit_options(views, toolbar->row.width);
  if (!fitting.hides_recentre) {
    if (gui_button(gui, cut_right(&toolbar->row, gui_button_width(gui, "Recentre")), "Recentre",
                   BUTTON_PLAIN, "Undo orbiting and zooming, and follow the step again (V)"))
      views_recentre(views);
    cut_right(&toolbar->row, 7);
  }
  for (int i = 0; i < option_count(); i++)
    if (is_offered(views, i) && !fitting.hidden[i])
      toolbar_option(views, toolbar, i, name_on_row(i, fitting.terse).text);
  toolbar_more(views, toolbar, &fitting);
}
