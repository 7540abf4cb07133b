#include "ui/draw/icons.h"

// A path of three points, and one more straight stroke; in units of the size.
typedef struct {
  PwVec2 path[3], stroke[2];
} Strokes;

static const Strokes icons[] = {
    [ICON_FIRST] = {{{0.8F, -1}, {-0.2F, 0}, {0.8F, 1}}, {{-0.8F, -1}, {-0.8F, 1}}},
    [ICON_LEFT] = {.path = {{0.5F, -1}, {-0.5F, 0}, {0.5F, 1}}},
    [ICON_PLAY] = {.path = {{-0.8F, -1.2F}, {1.2F, 0}, {-0.8F, 1.2F}}},
    [ICON_PAUSE] = {{{-0.6F, -1}, {-0.6F, 0}, {-0.6F, 1}}, {{0.6F, -1}, {0.6F, 1}}},
    [ICON_RIGHT] = {.path = {{-0.5F, -1}, {0.5F, 0}, {-0.5F, 1}}},
    [ICON_LAST] = {{{-0.8F, -1}, {0.2F, 0}, {-0.8F, 1}}, {{0.8F, -1}, {0.8F, 1}}},
    [ICON_DOWN] = {.path = {{-1, -0.5F}, {0, 0.5F}, {1, -0.5F}}},
    [ICON_TICK] = {.path = {{-1, 0.1F}, {-0.3F, 0.8F}, {1, -0.8F}}},
    [ICON_CROSS] = {{{-0.85F, -0.85F}, {0, 0}, {0.85F, 0.85F}}, {{0.85F, -0.85F}, {-0.85F, 0.85F}}},
};

void draw_icon(Canvas *canvas, Icon icon, PwVec2 centre, float size, Color color) {
  const Strokes *strokes = &icons[icon];
  PwVec2 points[5];
  for (int i = 0; i < 5; i++) {
    PwVec2 point = i < 3 ? strokes->path[i] : strokes->stroke[i - 3];
    points[i] = point_moved(centre, point.x * size, point.y * size);
  }
  if (icon == ICON_PLAY) {
    canvas_polygon(canvas, points, 3, color);
    return;
  }
  float width = pw_max(size * (icon == ICON_PAUSE ? 0.6F : 0.36F), 1.5F);
  canvas_line(canvas, points[0], points[1], width, color);
  canvas_line(canvas, points[1], points[2], width, color);
  if (strokes->stroke[0].x != 0)
    canvas_line(canvas, points[3], points[4], width, color);
}
