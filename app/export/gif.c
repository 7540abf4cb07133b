#include "export/gif.h"

#include "export/batch.h"
#include "export/palette.h"

#include <gif_lib.h>
#include <string.h>

struct Gif {
  GifFileType *encoder;
  Bytes bytes;
  FILE *stream;
  Color *shown; // CLEAR before the first frame
};

// Writing to memory can fail in only one way.
static void must(int outcome) {
  require_memory(outcome == GIF_OK);
}

static int take_bytes(GifFileType *encoder, const GifByteType *bytes, int count) {
  return (int)fwrite(bytes, 1, (size_t)count, encoder->UserData);
}

static void ask_to_loop(GifFileType *encoder) {
  static const GifByteType for_ever[] = {1, 0, 0};
  must(EGifPutExtensionLeader(encoder, APPLICATION_EXT_FUNC_CODE));
  must(EGifPutExtensionBlock(encoder, 11, "NETSCAPE2.0"));
  must(EGifPutExtensionBlock(encoder, sizeof for_ever, for_ever));
  must(EGifPutExtensionTrailer(encoder));
}

Gif *gif_begin(PwSize size) {
  Gif *gif = NEW(Gif);
  gif->stream = bytes_open(&gif->bytes);
  gif->shown = NEW_ARRAY(Color, pw_pixel_count(size));
  gif->encoder = EGifOpen(gif->stream, take_bytes, NULL);
  require_memory(gif->encoder != NULL);
  EGifSetGifVersion(gif->encoder, true);
  must(EGifPutScreenDesc(gif->encoder, size.width, size.height, 8, 0, NULL));
  ask_to_loop(gif->encoder);
  return gif;
}

// Never empty, since a frame must have a pixel.
static PwRect changed_part(const Gif *gif, const Canvas *canvas) {
  PwRect part = {canvas->size.width, canvas->size.height, 0, 0};
  for (int y = 0; y < canvas->size.height; y++)
    for (int x = 0; x < canvas->size.width; x++)
      if (canvas_row(canvas, y)[x] != gif->shown[pw_pixel_index(canvas->size, (PwPixel){x, y})])
        part = (PwRect){pw_min_int(part.left, x), pw_min_int(part.top, y),
                        pw_max_int(part.right, x + 1), y + 1};
  return pw_rect_is_empty(part) ? (PwRect){0, 0, 1, 1} : part;
}

static void begin_frame(GifFileType *encoder, PwRect part, const Palette *palette,
                        int milliseconds) {
  GraphicsControlBlock control = {.DisposalMode = DISPOSE_DO_NOT,
                                  .DelayTime = (milliseconds + 5) / 10,
                                  .TransparentColor = MOST_PALETTE_COLORS};
  GifByteType packed[4];
  must(EGifPutExtension(encoder, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, packed),
                        packed));
  GifColorType colors[MOST_PALETTE_COLORS + 1] = {{0}};
  for (int i = 0; i < palette->count; i++) {
    Color color = palette->colors[i];
    colors[i] = (GifColorType){color >> 16 & 255, color >> 8 & 255, color & 255};
  }
  // Some versions of giflib would lose track of the last frame's copy.
  GifFreeMapObject(encoder->Image.ColorMap);
  encoder->Image.ColorMap = NULL;
  must(EGifPutImageDesc(encoder, part.left, part.top, part.right - part.left,
                        part.bottom - part.top, false,
                        &(ColorMapObject){COUNT_OF(colors), 8, false, colors}));
}

void gif_add(Gif *gif, const Canvas *canvas, int milliseconds) {
  PwRect part = changed_part(gif, canvas);
  PwSize size = {part.right - part.left, part.bottom - part.top};
  Color *changes = NEW_ARRAY(Color, pw_pixel_count(size));
  uint8_t *places = NEW_ARRAY(uint8_t, pw_pixel_count(size));
  Color *change = changes;
  for (int y = part.top; y < part.bottom; y++)
    for (int x = part.left; x < part.right; x++) {
      size_t i = pw_pixel_index(canvas->size, (PwPixel){x, y});
      *change++ = canvas->pixels[i] == gif->shown[i] ? CLEAR : canvas->pixels[i];
      gif->shown[i] = canvas->pixels[i];
    }
  Palette palette;
  palette_choose(changes, pw_pixel_count(size), &palette, places);
  begin_frame(gif->encoder, part, &palette, milliseconds);
  for (int y = 0; y < size.height; y++)
    must(EGifPutLine(gif->encoder, places + pw_pixel_index(size, (PwPixel){0, y}), size.width));
  free(places);
  free(changes);
}

Bytes gif_end(Gif *gif) {
  must(EGifCloseFile(gif->encoder, NULL));
  bytes_close(gif->stream);
  Bytes bytes = gif->bytes;
  free(gif->shown);
  free(gif);
  return bytes;
}
