// A looping GIF. Each frame holds only the pixels that changed, with a palette of its own.
#ifndef APP_EXPORT_GIF_H
#define APP_EXPORT_GIF_H

#include "base/files.h"
#include "ui/draw/canvas.h"

typedef struct Gif Gif;

Gif *gif_begin(PwSize size);
void gif_add(Gif *gif, const Canvas *canvas, int milliseconds);
// Destroys it, and returns the file.
Bytes gif_end(Gif *gif);

#endif
