// The canvas itself, and upright rectangles.
#include "ui/draw/canvas.h"

Color color_of_light(PwVec3 light, PwEncoding encoding) {
  enum { STEPS = 4095 };
  static uint8_t bytes[2][STEPS + 1];
  uint8_t *table = bytes[encoding];
  if (table[STEPS] == 0)
    for (int i = 0; i <= STEPS; i++)
      table[i] = pw_encode_byte((float)i / STEPS, encoding);
  return color_of_rgb((Rgb){table[(int)(pw_clamp(light.x, 0, 1) * STEPS + 0.499F)],
                            table[(int)(pw_clamp(light.y, 0, 1) * STEPS + 0.499F)],
                            table[(int)(pw_clamp(light.z, 0, 1) * STEPS + 0.499F)]});
}

void canvas_resize(Canvas *canvas, PwSize size) {
  if (!canvas->pixels || size.width != canvas->size.width || size.height != canvas->size.height) {
    free(canvas->pixels);
    canvas->pixels = NEW_ARRAY(Color, pw_pixel_count(size));
    canvas->size = size;
  }
  canvas->clip = pw_whole_image(size);
}

void canvas_destroy(Canvas *canvas) {
  free(canvas->pixels);
  *canvas = (Canvas){0};
}

Picture canvas_picture(const Canvas *canvas) {
  size_t count = pw_pixel_count(canvas->size);
  Picture picture = {canvas->size, NEW_ARRAY(uint8_t, 3 * count)};
  for (size_t i = 0; i < 3 * count; i++)
    picture.rgb[i] = (uint8_t)(canvas->pixels[i / 3] >> (16 - 8 * (i % 3)));
  return picture;
}

static int snap(const Canvas *canvas, float units) {
  return (int)lrintf(pw_clamp(units * canvas->scale, -1e6F, 1e6F));
}

PwRect canvas_pixels_of(const Canvas *canvas, Area area) {
  return (PwRect){snap(canvas, area.x), snap(canvas, area.y), snap(canvas, area_right(area)),
                  snap(canvas, area_bottom(area))};
}

PwRect canvas_clip(Canvas *canvas, Area area) {
  PwRect before = canvas->clip;
  canvas->clip = pw_rect_overlap(before, canvas_pixels_of(canvas, area));
  return before;
}

static void fill_pixels(Canvas *canvas, PwRect rect, Color color) {
  rect = pw_rect_overlap(rect, canvas->clip);
  uint32_t alpha = color >> 24;
  for (int y = rect.top; alpha > 0 && y < rect.bottom; y++) {
    Color *row = canvas_row(canvas, y);
    if (alpha == 255)
      for (int x = rect.left; x < rect.right; x++)
        row[x] = color;
    else
      for (int x = rect.left; x < rect.right; x++)
        row[x] = color_mix(row[x], color, alpha);
  }
}

// However thin, an area that is not empty shows.
void canvas_fill(Canvas *canvas, Area area, Color color) {
  PwRect rect = canvas_pixels_of(canvas, area);
  rect.right += rect.right == rect.left && area.width > 0;
  rect.bottom += rect.bottom == rect.top && area.height > 0;
  fill_pixels(canvas, rect, color);
}

static void frame_pixels(Canvas *canvas, PwRect r, int width, int corner, Color color) {
  int side = pw_max_int(corner, width);
  fill_pixels(canvas, (PwRect){r.left + corner, r.top, r.right - corner, r.top + width}, color);
  fill_pixels(canvas, (PwRect){r.left + corner, r.bottom - width, r.right - corner, r.bottom},
              color);
  fill_pixels(canvas, (PwRect){r.left, r.top + side, r.left + width, r.bottom - side}, color);
  fill_pixels(canvas, (PwRect){r.right - width, r.top + side, r.right, r.bottom - side}, color);
}

void canvas_frame(Canvas *canvas, Area area, float width, Color color) {
  frame_pixels(canvas, canvas_pixels_of(canvas, area), pw_max_int(snap(canvas, width), 1), 0,
               color);
}

void canvas_round(Canvas *canvas, Area area, float radius, Color fill, Color border) {
  PwRect r = canvas_pixels_of(canvas, area);
  int corner = pw_min_int(snap(canvas, radius), pw_min_int(r.right - r.left, r.bottom - r.top) / 2);
  int width = pw_max_int(snap(canvas, 1), 1);
  if (pw_rect_is_empty(pw_rect_overlap(r, canvas->clip)))
    return;
  fill_pixels(canvas, (PwRect){r.left + corner, r.top, r.right - corner, r.top + corner}, fill);
  fill_pixels(canvas, (PwRect){r.left, r.top + corner, r.right, r.bottom - corner}, fill);
  fill_pixels(canvas, (PwRect){r.left + corner, r.bottom - corner, r.right - corner, r.bottom},
              fill);
  frame_pixels(canvas, r, width, corner, border);
  for (int j = 0; j < corner; j++)
    for (int i = 0; i < corner; i++) {
      float inside =
          (float)corner + 0.5F - hypotf((float)(corner - i) - 0.5F, (float)(corner - j) - 0.5F);
      float covered = pw_clamp(inside, 0, 1);
      for (int k = 0; k < 4; k++) {
        PwPixel pixel = {k & 1 ? r.right - 1 - i : r.left + i,
                         k & 2 ? r.bottom - 1 - j : r.top + j};
        if (!pw_rect_contains(canvas->clip, pixel))
          continue;
        canvas_blend(&canvas_row(canvas, pixel.y)[pixel.x], fill, covered);
        canvas_blend(&canvas_row(canvas, pixel.y)[pixel.x], border,
                     covered - pw_clamp(inside - (float)width, 0, 1));
      }
    }
}
