// A few magnified pixels, in a corner of an image whose own are too small to see.
#include "ui/views/pixel_grid.h"

// How much of interest a box would hide: marks most of all, then outlines, then surfaces.
static int hidden_by(const Views *views, const Painter *main, const Layer *layer, Area box) {
  enum { PROBES = 12 };
  int cost = 0;
  for (int i = 0; i < main->taken_count; i++)
    cost += areas_overlap(area_inset(box, -14, -14), main->taken[i]) ? 1000 : 0;
  int32_t last = PW_NO_PRIMITIVE;
  for (int row = 0; row < PROBES; row++)
    for (int column = 0; column < PROBES; column++) {
      PwVec2 at = {box.x + box.width * (float)column / (PROBES - 1) - views->grid_origin.x,
                   box.y + box.height * (float)row / (PROBES - 1) - views->grid_origin.y};
      PwPixel pixel = {pw_texel_floor(at.x / views->grid_cell),
                       pw_texel_floor(at.y / views->grid_cell)};
      int32_t primitive = pw_rect_contains(pw_whole_image(layer->view.size), pixel)
                              ? layer->view.primitive[pw_pixel_index(layer->view.size, pixel)]
                              : PW_NO_PRIMITIVE;
      cost += (primitive != PW_NO_PRIMITIVE) + 4 * (column > 0 && primitive != last);
      last = primitive;
    }
  return cost;
}

// In whichever corner it hides least, and never over the pixel, which is at `at`.
static Area place_loupe(const Views *views, const Painter *main, const Layer *layer, PwVec2 at,
                        float cell) {
  Area area = area_inset(main->projector.area, 3, 3);
  Area best = area;
  int least = INT32_MAX;
  for (int corner = 0; corner < 4; corner++) {
    Area box = {corner & 1 ? area.x : area_right(area) - 9 * cell,
                corner & 2 ? area.y : area_bottom(area) - 7 * cell, 9 * cell, 7 * cell};
    int cost = hidden_by(views, main, layer, box) +
               (area_contains(area_inset(box, -30, -30), at) ? 1000000 : 0);
    best = cost < least ? box : best;
    least = pw_min_int(cost, least);
  }
  return best;
}

bool begin_loupe(Views *views, Painter *main, const Layer *layer, PwPixel pixel, Painter *loupe) {
  Gui *gui = views->gui;
  Area area = area_inset(main->projector.area, 3, 3);
  PwVec4 centre = pw_pixel_centre(pixel);
  PwVec2 at;
  if (projected_unit(&main->projector, PW_SPACE_SCREEN, centre) >= LEAST_GRID ||
      !project_point(&main->projector, PW_SPACE_SCREEN, centre, &at))
    return false;

  float cell = floorf(pw_clamp(pw_min(area.width / 32, area.height / 20), 8, 26));
  Area box = place_loupe(views, main, layer, at, cell);
  painter_reserve(main, box);
  painter_finish(main);
  canvas_fill(&gui->canvas, area_inset(box, -3, -3), gui->theme->pane);
  canvas_frame(&gui->canvas, area_inset(box, -2, -2), 2, gui->theme->muted);
  canvas_clip(&gui->canvas, box);
  PwVec2 origin = origin_of((PixelWindow){{centre.x, centre.y}, cell}, box);
  layer_draw(layer, gui, origin, cell);
  draw_cells(gui, layer, box, cells_within(box, origin, cell, layer->view.size), origin, cell);
  *loupe = painter_create(gui, box);
  loupe->unlabelled = true;
  project_onto_image(views->session->frame, &loupe->projector, origin, cell);
  touch_image(views, loupe, layer, gui_touch(gui, widget_id("loupe", 0), box), origin, cell);
  return true;
}
