// The marks that are flat on the window, whatever their space: cells, text and images.
#include "ui/views/painter.h"

// Unlike project_point, this may fall outside the area.
static PwVec2 place_of(const Painter *painter, PwSpace space, PwVec4 point) {
  Area area = painter->projector.area;
  PwVec3 ndc = pw_divide_by_w(pw_transform(&painter->projector.from[space], point));
  return point_moved(area_centre(area), pw_clamp(ndc.x, -1e4F, 1e4F) * area.width / 2,
                     -pw_clamp(ndc.y, -1e4F, 1e4F) * area.height / 2);
}

static Area area_between(PwVec2 a, PwVec2 b) {
  return (Area){pw_min(a.x, b.x), pw_min(a.y, b.y), fabsf(b.x - a.x), fabsf(b.y - a.y)};
}

// The largest that fits, or nothing if that would be too small to read.
static void write_within(Painter *painter, Area box, const char *text, Color color) {
  Gui *gui = painter->gui;
  Style style = {FACE_BOLD, floorf(pw_min(box.height * 0.7F, 15 * painter->size)), color};
  while (style.size >= 8 && gui_width(gui, style, text) > box.width - 3)
    style.size--;
  if (!*text || style.size < 8 || painter->unlabelled || !area_holds(painter->projector.area, box))
    return;
  gui_label(gui, box, style, ALIGN_CENTRE, text);
  painter_reserve(painter, area_around(area_centre(box), gui_width(gui, style, text), style.size));
}

static void draw_cell(Painter *painter, const PwMark *mark, Area box) {
  Canvas *canvas = &painter->gui->canvas;
  const Theme *theme = painter->gui->theme;
  Color role = theme->roles[mark->role];
  Color fill = mark->has_color ? color_of_light(mark->color, painter->encoding)
                               : color_mix(theme->pane, role, mark->role == PW_ROLE_GUIDE ? 0 : 64);
  if (mark->has_color || mark->role != PW_ROLE_GUIDE)
    canvas_fill(canvas, box, mark->has_color ? fill : color_faded(role, 0.25F));
  if (pw_min(box.width, box.height) >= 5)
    canvas_frame(canvas, box, mark->role == PW_ROLE_CURRENT ? 2.5F : 1,
                 color_faded(role, mark->role == PW_ROLE_GUIDE ? 0.45F : 1));
  write_within(painter, box, mark->label, color_legible_on(fill));
}

// Each pixel of the window shows the texel under it, so that samples stay square.
static void draw_image(Painter *painter, const PwImage *image, PwVec2 from, PwVec2 to) {
  Canvas *canvas = &painter->gui->canvas;
  Area box = area_between(from, to);
  PwRect rect = pw_rect_overlap(canvas->clip, canvas_pixels_of(canvas, box));
  for (int y = rect.top; y < rect.bottom; y++) {
    float v = (((float)y + 0.5F) / canvas->scale - from.y) / (to.y - from.y);
    int row = (int)pw_clamp(v * (float)image->height, 0, (float)image->height - 1);
    for (int x = rect.left; x < rect.right; x++) {
      float u = (((float)x + 0.5F) / canvas->scale - from.x) / (to.x - from.x);
      int column = (int)pw_clamp(u * (float)image->width, 0, (float)image->width - 1);
      canvas_row(canvas, y)[x] = color_of_light(
          image->texels[(size_t)row * (size_t)image->width + (size_t)column], painter->encoding);
    }
  }
  canvas_frame(canvas, box, 1, painter->gui->theme->faint);
}

void paint_flat_mark(Painter *painter, const PwMark *mark, const PwVec4 *points) {
  if (mark->point_count < 2)
    return;
  PwVec2 from = place_of(painter, mark->space, points[0]);
  PwVec2 to = place_of(painter, mark->space, points[1]);
  const Theme *theme = painter->gui->theme;
  if (mark->kind == PW_MARK_CELL)
    draw_cell(painter, mark, area_between(from, to));
  else if (mark->kind == PW_MARK_TEXT)
    write_within(painter, area_between(from, to), mark->label,
                 mark->role == PW_ROLE_GUIDE ? theme->muted : theme->roles[mark->role]);
  else if (mark->image.texels)
    draw_image(painter, &mark->image, from, to);
}
