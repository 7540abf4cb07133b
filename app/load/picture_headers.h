// What has to be learnt from an image file, or done to it, before SDL_image decodes it.
#ifndef APP_LOAD_PICTURE_HEADERS_H
#define APP_LOAD_PICTURE_HEADERS_H

#include "base/files.h"

typedef struct {
  long long width, height;
} PromisedSize;

// The size in a PNG, JPEG, GIF, BMP or TGA file's header, or 1 by 1 if it is none of them.
// SDL_image takes the memory for any size, and a small file can promise gigabytes.
PromisedSize picture_promised_size(const char *name, Bytes file);

bool is_jpeg(Bytes file);

// A copy of a PNG file without the chunk that makes one colour transparent, or empty if there is no
// such chunk. SDL_image scrambles a grey picture that has one.
Bytes png_without_transparency(Bytes file);

#endif
