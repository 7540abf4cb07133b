// Fields that take typing.
#include "base/text.h"
#include "ui/widgets/gui.h"

#include <string.h>

void gui_entry_begin(Gui *gui, WidgetId id, const char *text) {
  gui->entry = (Entry){.owner = id, .replace = true, .drawn = true};
  pw_append_text(gui->entry.text, sizeof gui->entry.text, text);
}

void gui_entry_type(Gui *gui, const char *text) {
  if (gui->entry.replace)
    gui->entry.text[0] = '\0';
  gui->entry.replace = false;
  pw_append_text(gui->entry.text, sizeof gui->entry.text, text);
}

void gui_entry_erase(Gui *gui) {
  gui_entry_type(gui, "");
  size_t length = strlen(gui->entry.text);
  while (length > 0 && ((unsigned char)gui->entry.text[--length] & 0xC0) == 0x80) {
  }
  gui->entry.text[length] = '\0';
}

void gui_entry_draw(Gui *gui, Area area) {
  Style style = {FACE_MONO, 13, gui->theme->ink};
  canvas_round(&gui->canvas, area, 5, gui->theme->card, gui->theme->accent);
  gui->entry.drawn = true;
  area = area_inset(area, 5, 3);
  // Typing goes on at the end, so that is the part to show.
  const char *text = gui->entry.text;
  while (*text &&
         (gui_width(gui, style, text) > area.width - 2 || ((unsigned char)*text & 0xC0) == 0x80))
    text++;
  float width = gui_width(gui, style, text);
  if (gui->entry.replace)
    canvas_fill(&gui->canvas, (Area){area.x, area.y, width, area.height}, gui->theme->accent_tint);
  gui_label(gui, area, style, ALIGN_LEFT, text);
  canvas_fill(&gui->canvas, (Area){area.x + width + 1, area.y, 1.5F, area.height},
              gui->theme->accent);
}

// Enter or a click elsewhere takes the number. Text that is no number leaves the old one.
static bool finish_typing(Gui *gui, Area area, float *value) {
  gui_entry_draw(gui, area);
  if (!gui->entry.committed && !(gui->mouse.pressed && !area_contains(area, gui->mouse.position)))
    return false;
  double number = 0;
  bool changed =
      text_to_number(gui->entry.text, &number) && fabs(number) < 1e30 && (float)number != *value;
  gui->entry.owner = 0;
  gui->again = true;
  if (changed)
    *value = (float)number;
  return changed;
}

bool gui_number(Gui *gui, Area area, WidgetId id, float *value, float per_unit) {
  if (gui->entry.owner == id)
    return finish_typing(gui, area, value);
  Touch touch = gui_touch(gui, id, area);
  float before = *value;
  if (touch.pressed)
    gui->scrub_start = *value;
  if (touch.dragged && touch.motion.x != 0) {
    double grain = pow(10, floor(log10((double)per_unit) + 1e-6));
    *value = (float)(grain * round((gui->scrub_start +
                                    (gui->mouse.position.x - gui->press_position.x) * per_unit) /
                                   grain));
  } else if (touch.clicked && !touch.dragged) {
    gui_entry_begin(gui, id, text_of_float(*value).text);
  }
  if (touch.hover)
    gui->tip = "Drag sideways to change the number, or click it and type.";
  const Theme *theme = gui->theme;
  canvas_round(&gui->canvas, area, 5, touch.hover || touch.held ? theme->accent_tint : theme->pane,
               theme->border);
  Style style = {FACE_TEXT, 13, theme->ink};
  PwText text = pw_number_text(*value);
  if (gui_width(gui, style, text.text) > area.width - 4)
    text = pw_text("%.2g", *value);
  gui_name(gui, area_inset(area, 1, 0), style, ALIGN_CENTRE, text.text);
  return *value != before;
}
