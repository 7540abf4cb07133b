// A small immediate-mode interface: each pass draws every widget and asks it what the mouse did.
#ifndef APP_UI_WIDGETS_GUI_H
#define APP_UI_WIDGETS_GUI_H

#include "ui/draw/fonts.h"
#include "ui/draw/icons.h"
#include "ui/draw/theme.h"

typedef uint32_t WidgetId; // 0 is none

// `pressed`, `released` and `wheel` last for one pass.
typedef struct {
  PwVec2 position;
  bool down, pressed, released, twice;
  bool panning; // any button but the left, or Shift
  float wheel;
} Mouse;

enum { MOST_MENU_ITEMS = 24 };

typedef struct {
  PwText label, shortcut;
  bool chosen, disabled;
} MenuItem;

typedef struct {
  MenuItem items[MOST_MENU_ITEMS];
  int count;
} MenuItems;

// The text being typed, in whichever field has the keyboard.
typedef struct {
  WidgetId owner;
  char text[1024];
  bool replace; // all of it is selected
  bool committed;
  bool drawn; // in this pass
} Entry;

// Where a piece of text was put, for the test that nothing overflows.
typedef struct {
  PwText text;
  Area ink, box;
  PwRect clip;
  bool scrolls; // so it may be cut off above or below
  int layer;    // text in different layers may overlap
  bool shortened;
} PlacedText;

typedef struct {
  Canvas canvas;
  Fonts *fonts;
  const Theme *theme;
  float reading; // how much larger than the controls the text to be read is
  double now;    // in milliseconds
  Mouse mouse;

  WidgetId active; // holds the mouse
  PwVec2 press_position, last_position;
  bool moved;     // since the press, by more than a click's wobble
  bool covered;   // something on top takes the mouse
  bool again;     // another pass is wanted at once
  bool scrolling; // inside a scrolled area
  int layer;
  const char *tip; // about the widget under the mouse

  struct {
    WidgetId owner;
    Area anchor;
    MenuItems items;
    int choice; // or -1 while it is open
  } menu;
  Entry entry;
  float scrub_start;

  bool auditing;
  LIST_OF(PlacedText) placed;
} Gui;

WidgetId widget_id(const char *name, int number);

void gui_begin(Gui *gui);
void gui_end(Gui *gui);

typedef struct {
  bool hover, pressed, held, dragged, clicked;
  PwVec2 motion; // since the last pass, while dragged
} Touch;

// Of widgets that overlap, the later one gets a press.
Touch gui_touch(Gui *gui, WidgetId id, Area area);
// Takes the wheel's turn if the mouse is over the area.
float gui_wheel(Gui *gui, Area area);

// --- Text ---

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

float gui_width(Gui *gui, Style style, const char *text);
// One line, which the caller has made room for.
void gui_label(Gui *gui, Area box, Style style, Align align, const char *text);
// One line of the user's own words, shortened with an ellipsis if need be.
void gui_name(Gui *gui, Area box, Style style, Align align, const char *text);
// The first of several wordings, written "long|short", that fits.
void gui_either(Gui *gui, Area box, Style style, const char *wordings);
// Wrapped to the width, from the top down. Both return the height.
float gui_paragraph(Gui *gui, Area box, Style style, const char *text);
float gui_paragraph_height(Gui *gui, float width, Style style, const char *text);

// --- Controls ---

typedef enum { BUTTON_PLAIN, BUTTON_ON, BUTTON_PRIMARY, BUTTON_DISABLED } ButtonLook;

Style gui_control_style(const Gui *gui);
void gui_card(Gui *gui, Area area);
float gui_button_width(Gui *gui, const char *label);
bool gui_button(Gui *gui, Area area, const char *label, ButtonLook look, const char *tip);
bool gui_icon_button(Gui *gui, Area area, Icon icon, ButtonLook look, const char *tip);

// `labels` ends with NULL. Each returns the position of the one that is chosen afterwards.
float gui_segments_width(Gui *gui, const char *const *labels);
int gui_segments(Gui *gui, Area area, const char *const *labels, int chosen);
int gui_tabs(Gui *gui, Area area, const char *const *labels, int chosen);

// A button that opens a list. It returns the item picked in this pass, or -1.
float gui_menu_width(Gui *gui, const char *label);
int gui_menu(Gui *gui, Area area, WidgetId id, const char *label, const MenuItems *items);
MenuItems menu_of_choices(const char *const *labels, const char *chosen);
// Draws the open list, on top of everything else.
void gui_draw_menu(Gui *gui);

// True while it is held, with *fraction from 0 to 1.
bool gui_slider(Gui *gui, Area area, WidgetId id, double *fraction);

// Drag it sideways or click it and type. True when *value has changed.
bool gui_number(Gui *gui, Area area, WidgetId id, float *value, float per_unit);

void gui_entry_begin(Gui *gui, WidgetId id, const char *text);
void gui_entry_type(Gui *gui, const char *text);
void gui_entry_erase(Gui *gui);
void gui_entry_draw(Gui *gui, Area area);

// --- Scrolling ---

typedef struct {
  double offset, content;
} Scroll;

typedef struct {
  Scroll *scroll;
  Area view;
  PwRect outer_clip;
} Scrolled;

// Clips to the area until gui_scroll_end, which is told the content's height.
Scrolled gui_scroll_begin(Gui *gui, Area area, Scroll *scroll);
void gui_scroll_end(Gui *gui, Scrolled scrolled, double content);

// Rows from the top down, of no fixed height.
static inline Area scrolled_column(Scrolled scrolled) {
  return (Area){scrolled.view.x, scrolled.view.y - (float)scrolled.scroll->offset,
                scrolled.view.width - 10, 1e6F};
}

static inline double column_used(Scrolled scrolled, Area column) {
  return column.y - scrolled_column(scrolled).y;
}

// --- Movement ---

enum { TWEEN_SIZE = 3 };

// Numbers that glide to each new target.
typedef struct {
  bool started;
  float from[TWEEN_SIZE], to[TWEEN_SIZE], now[TWEEN_SIZE];
  double start;
} Tween;

// From 0 to 1 over the time of a transition. Asks for more passes until then.
float gui_ease(Gui *gui, double start);
// Leaves the present values in tween->now, and returns whether they are still moving.
bool gui_tween(Gui *gui, Tween *tween, const float target[TWEEN_SIZE], bool at_once);

#endif
