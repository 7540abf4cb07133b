// A canvas as a PNG in memory. Nothing is lost, since some lessons are about single grey levels.
#ifndef APP_EXPORT_STILLS_H
#define APP_EXPORT_STILLS_H

#include "base/files.h"
#include "ui/draw/canvas.h"

Bytes still_of(const Canvas *canvas);

// One to lay over a picture of `base`, which is as large. It is transparent where they are alike.
Bytes still_over(const Canvas *canvas, const Color *base);

#endif
