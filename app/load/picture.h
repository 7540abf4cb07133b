// Pictures as bytes: reading image files, and writing PNG.
#ifndef APP_LOAD_PICTURE_H
#define APP_LOAD_PICTURE_H

#include "base/files.h"
#include "common/scene.h"

// Three bytes a pixel, row 0 at the top. free(rgb) disposes of it.
typedef struct {
  PwSize size;
  uint8_t *rgb;
} Picture;

// `name` is for messages, and its extension tells formats that have no signature.
bool picture_decode(const char *name, Bytes bytes, Picture *picture, Problem *problem);
bool picture_read(const char *path, Picture *picture, Problem *problem);
bool picture_write_png(const char *path, const Picture *picture, Problem *problem);

// Makes the colours linear, puts row 0 at the bottom and builds the mip levels.
void picture_to_texture(const Picture *picture, PwEncoding encoding, PwTexture *texture);

// The magenta checkerboard that takes the place of a texture that cannot be read.
void stand_in_texture(PwTexture *texture);

#endif
