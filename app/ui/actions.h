// Everything that a key can do. Buttons and menus run the same actions, and `?` lists them.
#ifndef APP_UI_ACTIONS_H
#define APP_UI_ACTIONS_H

#include "ui/ui.h"

#include <SDL_keycode.h>

typedef enum {
  ACTION_FORWARD,
  ACTION_BACK,
  ACTION_NEXT_PIXEL,
  ACTION_PREVIOUS_PIXEL,
  ACTION_NEXT_PRIMITIVE,
  ACTION_PREVIOUS_PRIMITIVE,
  ACTION_FIRST,
  ACTION_LAST,
  ACTION_STAGE,
  ACTION_STRIDE,
  ACTION_PLAY,
  ACTION_FASTER,
  ACTION_SLOWER,
  ACTION_RUN_TO_PIXEL,
  ACTION_RUN_TO_PRIMITIVE,
  ACTION_RUN_TO_REJECTION,
  ACTION_RUN_TO_NOTABLE_REJECTION,
  ACTION_NEXT_PAGE,
  ACTION_PREVIOUS_PAGE,
  ACTION_GUESS,
  ACTION_TAB,
  ACTION_LAYER,
  ACTION_COMPARE,
  ACTION_RECENTRE,
  ACTION_ESCAPE,
  ACTION_COURSE,
  ACTION_LESSON_PANEL,
  ACTION_NOTES,
  ACTION_SCENE_PANEL,
  ACTION_INFO_PANEL,
  ACTION_PRESENT,
  ACTION_FULL_SCREEN,
  ACTION_THEME,
  ACTION_LARGER,
  ACTION_SMALLER,
  ACTION_SCREENSHOT,
  ACTION_KEYS,
  ACTION_UNDO,
  ACTION_REDO,
  ACTION_RESET,
  ACTION_SAVE,
  ACTION_CAPTURE,
  ACTION_OPEN,
  ACTION_QUIT,
  ACTION_COUNT,
} ActionId;

typedef enum { HOLD_NOTHING, HOLD_SHIFT, HOLD_CONTROL, HOLD_BOTH, HOLD_ANY_SHIFT } Holding;

typedef struct {
  SDL_Keycode key;
  Holding holding;
} KeyPress;

typedef struct {
  const char *label, *shortcut;
  void (*run)(Ui *ui, int amount);
  int amount;
  KeyPress keys[3];
} Action;

extern const Action actions[ACTION_COUNT];

void run_action(Ui *ui, ActionId action);

// A key that went down, and text that was typed.
void ui_key(Ui *ui, KeyPress press);
void ui_text(Ui *ui, const char *text);

#endif
