// The window's colours. Those of the roles follow Okabe and Ito's palette for colour-blind
// readers, and a role also has its own line style or symbol.
#ifndef APP_UI_DRAW_THEME_H
#define APP_UI_DRAW_THEME_H

#include "common/marks.h"
#include "ui/draw/canvas.h"

typedef struct {
  Color page, card, pane, border, hover;
  Color ink, muted, faint;
  Color accent, accent_tint, on_accent;
  Color highlight; // behind the lit line, and inside the current face
  Color waiting;   // what the stage has not reached yet
  Color selected, warning_tint, not_a_number;
  Color roles[PW_ROLE_COUNT];
} Theme;

extern const Theme light_theme, dark_theme;

#endif
