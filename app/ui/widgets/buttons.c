// Buttons, tabs, the slider and menus.
#include "ui/widgets/gui.h"

#include <string.h>

enum { PADDING = 11, SEGMENT_GAP = 4, MENU_ROW = 28 };

Style gui_control_style(const Gui *gui) {
  return (Style){FACE_TEXT, 13, gui->theme->ink};
}

void gui_card(Gui *gui, Area area) {
  canvas_round(&gui->canvas, area, 9, gui->theme->card, gui->theme->border);
}

float gui_button_width(Gui *gui, const char *label) {
  return ceilf(gui_width(gui, gui_control_style(gui), label)) + 2 * PADDING;
}

// Draws the button's face, and gives the colour for what is on it.
static bool press(Gui *gui, Area area, WidgetId id, ButtonLook look, const char *tip, Color *ink) {
  const Theme *theme = gui->theme;
  Touch touch = gui_touch(gui, id, area);
  const Color fills[] = {touch.hover ? theme->hover : theme->card, theme->accent_tint,
                         theme->accent, theme->card};
  const Color inks[] = {theme->ink, theme->accent, theme->on_accent, theme->faint};
  canvas_round(&gui->canvas, area, 6, fills[look],
               look == BUTTON_ON || look == BUTTON_PRIMARY ? theme->accent : theme->border);
  *ink = inks[look];
  if (touch.hover && tip)
    gui->tip = tip;
  return touch.clicked && look != BUTTON_DISABLED;
}

bool gui_button(Gui *gui, Area area, const char *label, ButtonLook look, const char *tip) {
  Style style = gui_control_style(gui);
  bool clicked =
      press(gui, area, widget_id(label, (int)(area.x * 4096 + area.y)), look, tip, &style.color);
  gui_label(gui, area, style, ALIGN_CENTRE, label);
  return clicked;
}

bool gui_icon_button(Gui *gui, Area area, Icon icon, ButtonLook look, const char *tip) {
  Color ink = CLEAR;
  bool clicked =
      press(gui, area, widget_id("icon", (int)(area.x * 4096 + area.y)), look, tip, &ink);
  draw_icon(&gui->canvas, icon, area_centre(area), pw_min(area.height * 0.18F, 5.5F), ink);
  return clicked;
}

float gui_segments_width(Gui *gui, const char *const *labels) {
  float width = -SEGMENT_GAP;
  for (; *labels; labels++)
    width += gui_button_width(gui, *labels) + SEGMENT_GAP;
  return width;
}

int gui_segments(Gui *gui, Area area, const char *const *labels, int chosen) {
  int result = chosen;
  for (int i = 0; labels[i]; i++) {
    if (gui_button(gui, cut_left(&area, gui_button_width(gui, labels[i])), labels[i],
                   i == chosen ? BUTTON_ON : BUTTON_PLAIN, NULL))
      result = i;
    cut_left(&area, SEGMENT_GAP);
  }
  return result;
}

int gui_tabs(Gui *gui, Area area, const char *const *labels, int chosen) {
  int result = chosen;
  for (int i = 0; labels[i]; i++) {
    Style style = {FACE_BOLD, 14, gui->theme->accent};
    Area tab = cut_left(&area, gui_width(gui, style, labels[i]) + 2);
    Touch touch = gui_touch(gui, widget_id(labels[i], i), area_inset(tab, -8, 0));
    if (i == chosen)
      canvas_fill(&gui->canvas, (Area){tab.x, area_bottom(tab) - 2, tab.width, 2}, style.color);
    else
      style = (Style){FACE_TEXT, 14, touch.hover ? gui->theme->ink : gui->theme->muted};
    gui_label(gui, tab, style, ALIGN_CENTRE, labels[i]);
    result = touch.clicked ? i : result;
    cut_left(&area, 18);
  }
  return result;
}

bool gui_slider(Gui *gui, Area area, WidgetId id, double *fraction) {
  Touch touch = gui_touch(gui, id, area);
  Area track = area_around(area_centre(area), area.width - 16, 6);
  if (touch.held)
    *fraction = pw_clamp((gui->mouse.position.x - track.x) / track.width, 0, 1);
  float filled = (float)*fraction * track.width;
  canvas_round(&gui->canvas, track, 3, gui->theme->border, CLEAR);
  canvas_round(&gui->canvas, (Area){track.x, track.y, filled, track.height}, 3, gui->theme->accent,
               CLEAR);
  canvas_disc(&gui->canvas, (PwVec2){track.x + filled, area_centre(track).y},
              touch.hover || touch.held ? 9 : 8, gui->theme->accent);
  return touch.held;
}

MenuItems menu_of_choices(const char *const *labels, const char *chosen) {
  MenuItems menu = {.count = 0};
  for (; *labels && menu.count < MOST_MENU_ITEMS; labels++)
    menu.items[menu.count++] =
        (MenuItem){.label = pw_text("%s", *labels), .chosen = strcmp(*labels, chosen) == 0};
  return menu;
}

float gui_menu_width(Gui *gui, const char *label) {
  return gui_button_width(gui, label) + 14;
}

int gui_menu(Gui *gui, Area area, WidgetId id, const char *label, const MenuItems *items) {
  Style style = gui_control_style(gui);
  bool open = gui->menu.owner == id && gui->menu.choice < 0;
  if (press(gui, area, id, open ? BUTTON_ON : BUTTON_PLAIN, NULL, &style.color)) {
    gui->menu.owner = id;
    gui->menu.anchor = area;
    gui->menu.items = *items;
    gui->menu.choice = -1;
  }
  Area inside = area_inset(area, PADDING - 2, 0);
  draw_icon(&gui->canvas, ICON_DOWN, area_centre(cut_right(&inside, 14)), 3.6F, style.color);
  gui_name(gui, inside, style, ALIGN_LEFT, label);
  if (gui->menu.owner != id || gui->menu.choice < 0)
    return -1;
  gui->menu.owner = 0;
  gui->again = true;
  return gui->menu.choice < items->count ? gui->menu.choice : -1;
}

// Below its button if there is room, otherwise above, and always inside the window.
static Area menu_area(Gui *gui) {
  Area anchor = gui->menu.anchor;
  PwVec2 window = {(float)gui->canvas.size.width / gui->canvas.scale,
                   (float)gui->canvas.size.height / gui->canvas.scale};
  float width = anchor.width;
  for (int i = 0; i < gui->menu.items.count; i++) {
    const MenuItem *item = &gui->menu.items.items[i];
    width = pw_max(width, gui_button_width(gui, item->label.text) +
                              gui_button_width(gui, item->shortcut.text) + 16);
  }
  width = pw_min(width, window.x / 2);
  float height = pw_min((float)gui->menu.items.count * MENU_ROW + 8, window.y - 8);
  float y = area_bottom(anchor) + height + 8 <= window.y ? area_bottom(anchor) + 4
                                                         : anchor.y - height - 4;
  return (Area){pw_min(anchor.x, window.x - width - 4), pw_max(y, 4), width, height};
}

void gui_draw_menu(Gui *gui) {
  if (gui->menu.owner == 0 || gui->menu.choice >= 0)
    return;
  const Theme *theme = gui->theme;
  Area area = menu_area(gui);
  gui->covered = false;
  gui->layer++;
  if (gui->mouse.pressed && !area_contains(area, gui->mouse.position))
    gui->menu.owner = 0;
  canvas_round(&gui->canvas, area_inset(area, -2, -2), 10, 0x18000000, CLEAR);
  canvas_round(&gui->canvas, area, 8, theme->card, theme->faint);
  area = area_inset(area, 4, 4);
  float row_height = area.height / (float)gui->menu.items.count;
  for (int i = 0; i < gui->menu.items.count; i++) {
    const MenuItem *item = &gui->menu.items.items[i];
    Area row = cut_top(&area, row_height);
    Touch touch = gui_touch(gui, widget_id("menu item", i), row);
    if (touch.hover && !item->disabled)
      canvas_round(&gui->canvas, row, 5, theme->accent_tint, CLEAR);
    if (touch.clicked && !item->disabled)
      gui->menu.choice = i;
    PwVec2 tick = area_centre(cut_left(&row, 24));
    if (item->chosen)
      draw_icon(&gui->canvas, ICON_TICK, tick, 4.5F, theme->accent);
    Style style = {FACE_TEXT, 13, item->disabled ? theme->faint : theme->muted};
    gui_label(gui, cut_right(&row, gui_width(gui, style, item->shortcut.text) + 8), style,
              ALIGN_LEFT, item->shortcut.text);
    style.color = item->disabled ? theme->faint : theme->ink;
    gui_name(gui, row, style, ALIGN_LEFT, item->label.text);
  }
}
