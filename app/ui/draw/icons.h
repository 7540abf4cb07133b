// Small symbols, drawn as shapes so that they are sharp at any size.
#ifndef APP_UI_DRAW_ICONS_H
#define APP_UI_DRAW_ICONS_H

#include "ui/draw/canvas.h"

typedef enum {
  ICON_FIRST,
  ICON_LEFT,
  ICON_PLAY,
  ICON_PAUSE,
  ICON_RIGHT,
  ICON_LAST,
  ICON_DOWN,
  ICON_TICK,
  ICON_CROSS,
} Icon;

// `size` is about half its height.
void draw_icon(Canvas *canvas, Icon icon, PwVec2 centre, float size, Color color);

#endif
