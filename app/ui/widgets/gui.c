// Who has the mouse, scrolling, and things that glide.
#include "ui/widgets/gui.h"

WidgetId widget_id(const char *name, int number) {
  uint32_t hash = 2166136261U ^ (uint32_t)number * 2654435761U;
  for (; *name; name++)
    hash = (hash ^ (unsigned char)*name) * 16777619U;
  return hash ? hash : 1;
}

void gui_begin(Gui *gui) {
  gui->again = false;
  gui->tip = NULL;
  gui->layer = 0;
  gui->entry.drawn = false;
  gui->placed.count = 0;
  if (gui->mouse.pressed) {
    gui->active = 0;
    gui->moved = false;
    gui->press_position = gui->last_position = gui->mouse.position;
  }
  gui->moved = gui->moved || point_distance(gui->mouse.position, gui->press_position) > 3;
}

void gui_end(Gui *gui) {
  // A click changes what was drawn before its widget was reached.
  gui->again = gui->again || gui->mouse.pressed || gui->mouse.released || gui->mouse.wheel != 0;
  if (!gui->mouse.down)
    gui->active = 0;
  if (gui->moved)
    gui->last_position = gui->mouse.position;
  gui->mouse.pressed = gui->mouse.released = false;
  gui->mouse.wheel = 0;
}

static bool is_under_mouse(const Gui *gui, Area area) {
  PwVec2 at = gui->mouse.position;
  PwPixel pixel = {(int)(at.x * gui->canvas.scale), (int)(at.y * gui->canvas.scale)};
  return !gui->covered && area_contains(area, at) && pw_rect_contains(gui->canvas.clip, pixel);
}

Touch gui_touch(Gui *gui, WidgetId id, Area area) {
  bool under = is_under_mouse(gui, area);
  Touch touch = {.pressed = under && gui->mouse.pressed};
  if (touch.pressed)
    gui->active = id;
  touch.hover = under && (gui->active == 0 || gui->active == id);
  touch.held = gui->active == id;
  touch.dragged = touch.held && gui->moved;
  touch.clicked = touch.held && under && gui->mouse.released;
  if (touch.dragged)
    touch.motion = point_moved(gui->mouse.position, -gui->last_position.x, -gui->last_position.y);
  return touch;
}

float gui_wheel(Gui *gui, Area area) {
  if (gui->mouse.wheel == 0 || !is_under_mouse(gui, area))
    return 0;
  float turn = gui->mouse.wheel;
  gui->mouse.wheel = 0;
  gui->again = true;
  return turn;
}

static void keep_in_range(Scroll *scroll, Area view) {
  scroll->offset = fmax(fmin(scroll->offset, scroll->content - view.height), 0);
}

Scrolled gui_scroll_begin(Gui *gui, Area area, Scroll *scroll) {
  scroll->offset -= 56 * gui_wheel(gui, area);
  keep_in_range(scroll, area);
  gui->scrolling = true;
  return (Scrolled){scroll, area, canvas_clip(&gui->canvas, area)};
}

void gui_scroll_end(Gui *gui, Scrolled scrolled, double content) {
  Scroll *scroll = scrolled.scroll;
  Area track = cut_right(&scrolled.view, 10);
  double before = scroll->offset;
  scroll->content = content;
  if (content > track.height) {
    float length = pw_max((float)(track.height * track.height / content), 28);
    double per_unit = (content - track.height) / pw_max(track.height - length, 1);
    Area thumb = {track.x + 4, track.y + (float)(scroll->offset / per_unit), 5, length};
    Touch touch = gui_touch(gui, widget_id("scroll", (int)(track.x * 4096 + track.y)), track);
    if (touch.pressed && !area_contains(area_inset(thumb, -5, 0), gui->mouse.position))
      scroll->offset = (gui->mouse.position.y - track.y - length / 2) * per_unit;
    scroll->offset += touch.motion.y * per_unit;
    canvas_round(&gui->canvas, thumb, 2.5F,
                 touch.hover || touch.held ? gui->theme->muted : gui->theme->faint, CLEAR);
  }
  keep_in_range(scroll, track);
  gui->again = gui->again || scroll->offset != before;
  gui->canvas.clip = scrolled.outer_clip;
  gui->scrolling = false;
}

float gui_ease(Gui *gui, double start) {
  const double milliseconds = 240;
  float t = pw_clamp((float)((gui->now - start) / milliseconds), 0, 1);
  gui->again = gui->again || t < 1;
  return t * t * (3 - 2 * t);
}

bool gui_tween(Gui *gui, Tween *tween, const float target[TWEEN_SIZE], bool at_once) {
  bool changed = false;
  for (int i = 0; i < TWEEN_SIZE; i++)
    changed = changed || tween->to[i] != target[i];
  for (int i = 0; i < TWEEN_SIZE; i++) {
    tween->from[i] = changed ? tween->now[i] : tween->from[i];
    tween->to[i] = target[i];
  }
  if (changed) // a little way in, so that a target which changes every pass still draws it on
    tween->start = gui->now - 40;
  if (at_once || !tween->started)
    tween->start = -INFINITY;
  tween->started = true;
  float t = gui_ease(gui, tween->start);
  for (int i = 0; i < TWEEN_SIZE; i++)
    tween->now[i] = t < 1 ? pw_mix(tween->from[i], target[i], t) : target[i];
  return t < 1;
}
