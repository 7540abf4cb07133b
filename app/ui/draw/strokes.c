// Lines, discs and polygons with smooth edges.
#include "ui/draw/canvas.h"

static PwVec2 in_pixels(const Canvas *canvas, PwVec2 point) {
  return (PwVec2){point.x * canvas->scale, point.y * canvas->scale};
}

static int within(float value, int low, int high) {
  return (int)pw_clamp(value, (float)low, (float)high);
}

// A line is every point within half its width of the segment, so its ends are round.
void canvas_line(Canvas *canvas, PwVec2 from, PwVec2 to, float width, Color color) {
  PwVec2 a = in_pixels(canvas, from);
  PwVec2 b = in_pixels(canvas, to);
  PwVec2 d = {b.x - a.x, b.y - a.y};
  float length_squared = d.x * d.x + d.y * d.y;
  float reach = width * canvas->scale / 2 + 0.5F;
  PwRect clip = canvas->clip;
  if (!isfinite(length_squared) || pw_rect_is_empty(clip))
    return;
  int bottom = within(pw_max(a.y, b.y) + reach + 1, clip.top, clip.bottom);
  for (int y = within(pw_min(a.y, b.y) - reach, clip.top, clip.bottom); y < bottom; y++) {
    float dy = (float)y + 0.5F - a.y;
    // Only the stretch of the segment within reach of this row matters.
    float x0 = a.x + d.x * (d.y != 0 ? pw_clamp((dy - reach) / d.y, 0, 1) : 0);
    float x1 = a.x + d.x * (d.y != 0 ? pw_clamp((dy + reach) / d.y, 0, 1) : 1);
    int right = within(pw_max(x0, x1) + reach + 1, clip.left, clip.right);
    Color *row = canvas_row(canvas, y);
    for (int x = within(pw_min(x0, x1) - reach, clip.left, clip.right); x < right; x++) {
      float dx = (float)x + 0.5F - a.x;
      float t = length_squared > 0 ? pw_clamp((dx * d.x + dy * d.y) / length_squared, 0, 1) : 0;
      PwVec2 off = {dx - t * d.x, dy - t * d.y};
      float coverage = reach - sqrtf(off.x * off.x + off.y * off.y);
      if (coverage > 0)
        canvas_blend(&row[x], color, pw_min(coverage, 1));
    }
  }
}

void canvas_disc(Canvas *canvas, PwVec2 centre, float radius, Color color) {
  canvas_line(canvas, centre, centre, 2 * radius, color);
}

void canvas_dashes(Canvas *canvas, PwVec2 from, PwVec2 to, float width, Color color) {
  int count = within(point_distance(from, to) / (7 + 2 * width), 1, 2000);
  for (int i = 0; i < count; i++)
    canvas_line(canvas, pw_mix2(from, to, (i + 0.2) / count), pw_mix2(from, to, (i + 0.75) / count),
                width, color);
}

// Adds to every pixel right of x. The row holds differences, which are summed afterwards.
static void add_crossing(float *row, int width, float x, float amount) {
  x = pw_clamp(x, 0, (float)width);
  int cell = (int)x;
  row[cell] += amount * (1 - (x - (float)cell));
  row[cell + 1] += amount * (x - (float)cell);
}

// Sums signed crossings along four lines in each row of pixels.
void canvas_polygon(Canvas *canvas, const PwVec2 *points, size_t count, Color color) {
  enum { LINES = 4 };
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < count; i++)
    box = pw_box_with(box, pw_scale((PwVec3){points[i].x, points[i].y, 0}, canvas->scale));
  PwRect clip = canvas->clip;
  PwRect rect = {within(box.low.x, clip.left, clip.right), within(box.low.y, clip.top, clip.bottom),
                 within(box.high.x + 1, clip.left, clip.right),
                 within(box.high.y + 1, clip.top, clip.bottom)};
  if (pw_rect_is_empty(rect) || pw_rect_is_empty(clip))
    return;
  int width = rect.right - rect.left;
  float *changes = NEW_ARRAY(float, (size_t)width + 2);
  for (int y = rect.top; y < rect.bottom; y++) {
    for (size_t i = 0; i < count; i++) {
      PwVec2 a = in_pixels(canvas, points[i]);
      PwVec2 b = in_pixels(canvas, points[(i + 1) % count]);
      for (int line = 0; line < LINES; line++) {
        float height = (float)y + ((float)line + 0.5F) / LINES;
        if ((a.y <= height) != (b.y <= height))
          add_crossing(changes, width,
                       a.x + (height - a.y) / (b.y - a.y) * (b.x - a.x) - (float)rect.left,
                       (a.y < b.y ? 1.0F : -1.0F) / LINES);
      }
    }
    Color *row = canvas_row(canvas, y) + rect.left;
    float coverage = 0;
    for (int x = 0; x < width; x++) {
      coverage += changes[x];
      changes[x] = 0;
      if (fabsf(coverage) > 0.002F)
        canvas_blend(&row[x], color, pw_min(fabsf(coverage), 1));
    }
  }
  free(changes);
}
