// Colours the rendered scenery by how far the stage has got, and puts it on the canvas.
#include "ui/views/solid.h"

static bool in_range(PwFaceRange range, uint32_t face) {
  return face >= range.first && face < range.end;
}

static Color color_at(const Solid *solid, const Theme *theme, const SolidLook *look, PwPixel at,
                      Color behind) {
  const SolidPixel *pixel = &solid->pixels[pw_pixel_index(solid->size, at)];
  if (pixel->face == 0)
    return behind;
  uint32_t face = pixel->face - 1;
  Color color = pixel->color;
  uint32_t wire = pixel->color >> SOLID_WIRE_SHIFT;
  if (face >= look->finished && !in_range(look->lit, face)) {
    color = color_mix(theme->waiting, color_lightness(color) * 0x010101U, 56);
    wire /= 2;
  } else if (look->clipping && face < look->finished && !(pixel->color & SOLID_SURVIVES)) {
    color = color_mix(behind, theme->roles[PW_ROLE_REJECTED], 16);
    wire /= 2;
  } else if (look->pale) {
    color = color_mix(color, theme->pane, 110);
    wire /= 3;
  }
  if (in_range(look->selected, face))
    color = color_mix(color, theme->selected, look->pale ? 40 : 100);
  // A face's outline is where a neighbouring sample is of another.
  bool outline = at.x > 0 && at.y > 0 && at.x + 1 < solid->size.width &&
                 at.y + 1 < solid->size.height &&
                 (pixel[1].face != pixel->face || pixel[solid->size.width].face != pixel->face ||
                  pixel[-1].face == 0 || pixel[-solid->size.width].face == 0);
  return color_mix(color, theme->ink, outline ? wire : 0);
}

void solid_draw(const Solid *solid, Gui *gui, Area area, SolidLook look) {
  Canvas *canvas = &gui->canvas;
  PwRect whole = canvas_pixels_of(canvas, area);
  PwRect rect = pw_rect_overlap(whole, canvas->clip);
  PwSize size = {whole.right - whole.left, whole.bottom - whole.top};
  bool doubled = solid->size.width == 2 * size.width && solid->size.height == 2 * size.height;
  float ratio = (float)solid->size.width / (float)size.width;
  for (int y = rect.top; y < rect.bottom; y++) {
    Color *row = canvas_row(canvas, y);
    int v = (y - whole.top) * solid->size.height / size.height;
    for (int x = rect.left; x < rect.right; x++) {
      int u = pw_min_int((int)((float)(x - whole.left) * ratio), solid->size.width - 1);
      Color color = color_at(solid, gui->theme, &look, (PwPixel){u, v}, row[x]);
      if (doubled)
        color = color_mix(
            color_mix(color, color_at(solid, gui->theme, &look, (PwPixel){u + 1, v}, row[x]), 128),
            color_mix(color_at(solid, gui->theme, &look, (PwPixel){u, v + 1}, row[x]),
                      color_at(solid, gui->theme, &look, (PwPixel){u + 1, v + 1}, row[x]), 128),
            128);
      row[x] = color;
    }
  }
}

bool solid_pick(const Solid *solid, Area area, PwVec2 position, uint32_t *face) {
  PwPixel pixel = {(int)((position.x - area.x) / area.width * (float)solid->size.width),
                   (int)((position.y - area.y) / area.height * (float)solid->size.height)};
  if (!pw_rect_contains(pw_whole_image(solid->size), pixel) ||
      solid->pixels[pw_pixel_index(solid->size, pixel)].face == 0)
    return false;
  *face = solid->pixels[pw_pixel_index(solid->size, pixel)].face - 1;
  return true;
}
