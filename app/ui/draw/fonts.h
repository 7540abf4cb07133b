// One line of text, measured and drawn at the screen's own resolution.
#ifndef APP_UI_DRAW_FONTS_H
#define APP_UI_DRAW_FONTS_H

#include "ui/draw/canvas.h"

typedef enum { FACE_TEXT, FACE_BOLD, FACE_MONO, FACE_SLANTED, FACE_COUNT } Typeface;

typedef struct {
  Typeface face;
  float size;
  Color color;
} Style;

// Some bytes of UTF-8, which need not end with a zero.
typedef struct {
  const char *text;
  size_t length;
} Slice;

typedef struct Fonts Fonts;

Fonts *fonts_create(void);
void fonts_destroy(Fonts *fonts);

float fonts_width(Fonts *fonts, const Canvas *canvas, Style style, Slice slice);
// How many of the bytes fit in the width, in whole characters.
size_t fonts_fit(Fonts *fonts, const Canvas *canvas, Style style, Slice slice, float width);
// `start` is the left end of the line's middle.
void fonts_draw(Fonts *fonts, Canvas *canvas, Style style, Slice slice, PwVec2 start);

#endif
