// Smooth shapes on a picture in memory. The window and its screenshots are both drawn this way,
// so neither needs a GPU.
#ifndef APP_UI_DRAW_CANVAS_H
#define APP_UI_DRAW_CANVAS_H

#include "pipeline/buffers.h"
#include "ui/draw/area.h"

// 0xAARRGGBB.
typedef uint32_t Color;

#define CLEAR ((Color)0)

typedef struct {
  Color *pixels;
  PwSize size;
  float scale; // pixels to a unit
  PwRect clip; // in pixels
} Canvas;

static inline Color color_of_rgb(Rgb rgb) {
  return 0xFF000000U | (Color)rgb.r << 16 | (Color)rgb.g << 8 | rgb.b;
}

static inline Color color_faded(Color color, float opacity) {
  return (color & 0xFFFFFF) | (Color)((float)(color >> 24) * opacity) << 24;
}

// `share` of `over`, from 0 to 256, on top of `under`. The result is opaque.
static inline Color color_mix(Color under, Color over, uint32_t share) {
  uint32_t red_blue = ((under & 0xFF00FF) * (256 - share) + (over & 0xFF00FF) * share) >> 8;
  uint32_t green = ((under & 0xFF00) * (256 - share) + (over & 0xFF00) * share) >> 8;
  return 0xFF000000U | (red_blue & 0xFF00FF) | (green & 0xFF00);
}

// From 0 to 255.
static inline uint32_t color_lightness(Color color) {
  return (77 * (color >> 16 & 255) + 150 * (color >> 8 & 255) + 29 * (color & 255)) >> 8;
}

// Black or white, whichever shows on it.
static inline Color color_legible_on(Color color) {
  return color_lightness(color) > 135 ? 0xFF10141C : 0xFFFFFFFF;
}

// Linear light as it looks in the picture. Quick, and right to within one step of 255.
Color color_of_light(PwVec3 light, PwEncoding encoding);

void canvas_resize(Canvas *canvas, PwSize size);
void canvas_destroy(Canvas *canvas);
Picture canvas_picture(const Canvas *canvas);

PwRect canvas_pixels_of(const Canvas *canvas, Area area);
// Narrows the clip, and returns the old one to put back.
PwRect canvas_clip(Canvas *canvas, Area area);

static inline Color *canvas_row(const Canvas *canvas, int y) {
  return canvas->pixels + (size_t)y * (size_t)canvas->size.width;
}

// `coverage` runs from 0 to 1.
static inline void canvas_blend(Color *pixel, Color color, float coverage) {
  *pixel =
      color_mix(*pixel, color, (uint32_t)(coverage * (float)(color >> 24) * (256.0F / 255) + 0.5F));
}

// Snapped to whole pixels.
void canvas_fill(Canvas *canvas, Area area, Color color);
void canvas_frame(Canvas *canvas, Area area, float width, Color color);
void canvas_round(Canvas *canvas, Area area, float radius, Color fill, Color border);

void canvas_disc(Canvas *canvas, PwVec2 centre, float radius, Color color);
void canvas_line(Canvas *canvas, PwVec2 from, PwVec2 to, float width, Color color);
void canvas_dashes(Canvas *canvas, PwVec2 from, PwVec2 to, float width, Color color);
void canvas_polygon(Canvas *canvas, const PwVec2 *points, size_t count, Color color);

#endif
