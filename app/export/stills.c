#include "export/stills.h"

#include "export/batch.h"

#include <png.h>
#include <string.h>

// A browser blurs the edges of what it scales. So changes are kept in whole tiles, with a margin of
// unchanged pixels through which nothing old can show.
enum { TILE = 8, MARGIN = 3 };

static void fail(png_structp png, png_const_charp message) {
  (void)png;
  (void)message;
  out_of_memory();
}

static Bytes encode(const Color *pixels, PwSize size, int channels) {
  Bytes bytes;
  FILE *stream = bytes_open(&bytes);
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, fail, NULL);
  png_infop info = png_create_info_struct(png);
  require_memory(png && info);
  png_init_io(png, stream);
  png_set_IHDR(png, info, (png_uint_32)size.width, (png_uint_32)size.height, 8,
               channels == 4 ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_filter(png, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_NONE); // best for flat colours and text
  png_write_info(png, info);
  uint8_t *row = NEW_ARRAY(uint8_t, 4 * (size_t)size.width);
  for (int y = 0; y < size.height; y++) {
    for (int x = 0; x < size.width; x++, pixels++)
      memcpy(
          row + channels * x,
          (const uint8_t[]){*pixels >> 16 & 255, *pixels >> 8 & 255, *pixels & 255, *pixels >> 24},
          4);
    png_write_row(png, row);
  }
  png_write_end(png, info);
  png_destroy_write_struct(&png, &info);
  free(row);
  bytes_close(stream);
  return bytes;
}

Bytes still_of(const Canvas *canvas) {
  return encode(canvas->pixels, canvas->size, 3);
}

static PwRect tile_at(PwSize size, PwPixel corner, int margin) {
  return pw_rect_overlap(pw_whole_image(size),
                         (PwRect){corner.x - margin, corner.y - margin, corner.x + TILE + margin,
                                  corner.y + TILE + margin});
}

static bool differs(const Canvas *canvas, const Color *base, PwRect part) {
  for (int y = part.top; y < part.bottom; y++) {
    size_t first = pw_pixel_index(canvas->size, (PwPixel){part.left, y});
    if (memcmp(canvas->pixels + first, base + first,
               (size_t)(part.right - part.left) * sizeof(Color)) != 0)
      return true;
  }
  return false;
}

static void copy_part(const Canvas *canvas, PwRect part, Color *to) {
  for (int y = part.top; y < part.bottom; y++) {
    size_t first = pw_pixel_index(canvas->size, (PwPixel){part.left, y});
    memcpy(to + first, canvas->pixels + first, (size_t)(part.right - part.left) * sizeof(Color));
  }
}

Bytes still_over(const Canvas *canvas, const Color *base) {
  PwSize size = canvas->size;
  Color *changes = NEW_ARRAY(Color, pw_pixel_count(size));
  for (PwPixel corner = {0, 0}; corner.y < size.height; corner.y += TILE)
    for (corner.x = 0; corner.x < size.width; corner.x += TILE)
      if (differs(canvas, base, tile_at(size, corner, MARGIN)))
        copy_part(canvas, tile_at(size, corner, 0), changes);
  Bytes bytes = encode(changes, size, 4);
  free(changes);
  return bytes;
}
