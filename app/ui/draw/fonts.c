// SDL_ttf renders each run of text once. A run is a word, so that it is kerned; in the monospaced
// face it is one character, so that C's -> and != do not turn into ligatures.
#include "ui/draw/fonts.h"

#include "base/embedded.h"

#include <SDL_ttf.h>

enum { SLOTS = 8192, LONGEST_RUN = 40 };

typedef struct {
  char text[LONGEST_RUN + 1];
  Typeface face;
  int pixel_size; // 0 in a free slot
  PwSize size;
  int baseline;
  float advance;
  uint8_t *mask;
} Run;

struct Fonts {
  TTF_Font *faces[FACE_COUNT];
  int sizes[FACE_COUNT];
  Run runs[SLOTS];
  int run_count;
};

Fonts *fonts_create(void) {
  static const char *const files[FACE_COUNT] = {
      "assets/fonts/Inter-Regular.otf", "assets/fonts/Inter-SemiBold.otf",
      "assets/fonts/JetBrainsMono-Regular.ttf", "assets/fonts/Inter-Regular.otf"};
  Fonts *fonts = NEW(Fonts);
  require_memory(TTF_Init() == 0);
  for (Typeface face = 0; face < FACE_COUNT; face++) {
    const EmbeddedFile *file = embedded_find(embedded_fonts, files[face]);
    fonts->faces[face] = TTF_OpenFontRW(SDL_RWFromConstMem(file->data, (int)file->size), 1, 12);
    require_memory(fonts->faces[face] != NULL);
    TTF_SetFontHinting(fonts->faces[face],
                       face == FACE_MONO ? TTF_HINTING_LIGHT : TTF_HINTING_LIGHT_SUBPIXEL);
  }
  TTF_SetFontStyle(fonts->faces[FACE_SLANTED], TTF_STYLE_ITALIC);

  return fonts;
}

static void forget_runs(Fonts *fonts) {
  for (int slot = 0; slot < SLOTS; slot++) {
    free(fonts->runs[slot].mask);
    fonts->runs[slot] = (Run){0};
  }
  fonts->run_count = 0;
}

void fonts_destroy(Fonts *fonts) {
  forget_runs(fonts);
  for (Typeface face = 0; face < FACE_COUNT; face++)
    TTF_CloseFont(fonts->faces[face]);
  TTF_Quit();
  free(fonts);
}

// A rendering is as wide as its ink, but the pen moves by more or less. Measuring with a bar after
// the text, and without the text, gives the pen's own move.
static float advance_of(TTF_Font *font, const char *text) {
  int with = 0;
  int without = 0;
  TTF_SizeUTF8(font, pw_text("%s |", text).text, &with, NULL);
  TTF_SizeUTF8(font, " |", &without, NULL);
  return (float)(with - without);
}

static void render(Fonts *fonts, Run *run) {
  TTF_Font *font = fonts->faces[run->face];
  if (fonts->sizes[run->face] != run->pixel_size)
    TTF_SetFontSize(font, fonts->sizes[run->face] = run->pixel_size);
  SDL_Surface *surface =
      run->text[0] == ' '
          ? NULL
          : TTF_RenderUTF8_Blended(font, run->text, (SDL_Color){255, 255, 255, 255});
  run->advance = (float)run->pixel_size * (run->face == FACE_MONO ? 0.6F : 0.3F);
  if (!surface)
    return;
  if (run->face != FACE_MONO)
    run->advance = advance_of(font, run->text);
  run->size = (PwSize){surface->w, surface->h};
  run->baseline = TTF_FontAscent(font);
  run->mask = NEW_ARRAY(uint8_t, pw_pixel_count(run->size));
  for (int y = 0; y < surface->h; y++) {
    const uint32_t *row =
        (const uint32_t *)surface->pixels + (size_t)y * (size_t)surface->pitch / 4;
    for (int x = 0; x < surface->w; x++)
      run->mask[y * surface->w + x] = (uint8_t)(row[x] >> 24);
  }
  SDL_FreeSurface(surface);
}

static const Run *find_run(Fonts *fonts, const Canvas *canvas, Style style, Slice slice) {
  Run key = {.face = style.face,
             .pixel_size = pw_max_int((int)lrintf(style.size * canvas->scale), 1)};
  uint32_t hash = (uint32_t)key.pixel_size * FACE_COUNT + key.face;
  for (size_t i = 0; i < slice.length; i++) {
    key.text[i] = (char)((unsigned char)slice.text[i] < ' ' ? ' ' : slice.text[i]);
    hash = (hash ^ (unsigned char)key.text[i]) * 16777619U;
  }
  if (fonts->run_count > SLOTS / 2)
    forget_runs(fonts);
  for (;; hash++) {
    Run *run = &fonts->runs[hash % SLOTS];
    if (run->pixel_size == 0) {
      *run = key;
      fonts->run_count++;
      render(fonts, run);
    }
    if (run->pixel_size == key.pixel_size && run->face == key.face &&
        strcmp(run->text, key.text) == 0)
      return run;
  }
}

static size_t character_length(Slice slice, size_t at) {
  size_t length = 1;
  while (length < 4 && at + length < slice.length &&
         ((unsigned char)slice.text[at + length] & 0xC0) == 0x80)
    length++;
  return length;
}

static Slice run_at(Style style, Slice slice, size_t at) {
  size_t length = character_length(slice, at);
  while (style.face != FACE_MONO && slice.text[at] != ' ' && at + length < slice.length &&
         slice.text[at + length] != ' ' && length + 4 <= LONGEST_RUN)
    length += character_length(slice, at + length);
  return (Slice){slice.text + at, length};
}

float fonts_width(Fonts *fonts, const Canvas *canvas, Style style, Slice slice) {
  float width = 0;
  for (size_t at = 0; at < slice.length; at += run_at(style, slice, at).length)
    width += find_run(fonts, canvas, style, run_at(style, slice, at))->advance;
  return width / canvas->scale;
}

size_t fonts_fit(Fonts *fonts, const Canvas *canvas, Style style, Slice slice, float width) {
  float room = width * canvas->scale + 0.01F;
  for (size_t at = 0; at < slice.length;) {
    Slice run = run_at(style, slice, at);
    float advance = find_run(fonts, canvas, style, run)->advance;
    if (advance > room) {
      size_t part = 0;
      while (find_run(fonts, canvas, style, (Slice){run.text, part + character_length(run, part)})
                 ->advance <= room)
        part += character_length(run, part);
      return at + part;
    }
    room -= advance;
    at += run.length;
  }
  return slice.length;
}

void fonts_draw(Fonts *fonts, Canvas *canvas, Style style, Slice slice, PwVec2 start) {
  float pen = start.x * canvas->scale;
  float baseline = (start.y + 0.36F * style.size) * canvas->scale;
  float margin = style.size * canvas->scale;
  if (!(baseline + margin > (float)canvas->clip.top &&
        baseline - 2 * margin < (float)canvas->clip.bottom))
    return;
  for (size_t at = 0; at < slice.length && pen < (float)canvas->clip.right;
       at += run_at(style, slice, at).length) {
    const Run *run = find_run(fonts, canvas, style, run_at(style, slice, at));
    PwPixel origin = {(int)lrintf(pen), (int)lrintf(baseline) - run->baseline};
    PwRect rect =
        pw_rect_overlap(canvas->clip, (PwRect){origin.x, origin.y, origin.x + run->size.width,
                                               origin.y + run->size.height});
    for (int y = rect.top; y < rect.bottom; y++)
      for (int x = rect.left; x < rect.right; x++) {
        uint8_t alpha = run->mask[(y - origin.y) * run->size.width + x - origin.x];
        if (alpha > 0)
          canvas_blend(&canvas_row(canvas, y)[x], style.color, (float)alpha / 255);
      }
    pen += run->advance;
  }
}
