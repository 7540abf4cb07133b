// Chooses a few colours to stand for many.
#ifndef APP_EXPORT_PALETTE_H
#define APP_EXPORT_PALETTE_H

#include "ui/draw/canvas.h"

// That leaves a GIF one more, for transparency.
enum { MOST_PALETTE_COLORS = 255 };

typedef struct {
  Color colors[MOST_PALETTE_COLORS];
  int count;
} Palette;

// Gives each pixel its place in the palette, and those that are CLEAR the place after the last
// possible. Nothing is lost unless there are more colours than places.
void palette_choose(const Color *pixels, size_t count, Palette *palette, uint8_t *places);

#endif
