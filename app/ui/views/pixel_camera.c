// Which part of an image a pane shows: what suits the step, or what the user has zoomed to.
#include "ui/views/pixel_grid.h"

enum { LARGEST_CELL = 160 };

static PixelWindow window_on(PwRect rect, Area area, float margin) {
  float width = (float)(rect.right - rect.left) + margin;
  float height = (float)(rect.bottom - rect.top) + margin;
  return (PixelWindow){{(float)(rect.left + rect.right) / 2, (float)(rect.top + rect.bottom) / 2},
                       pw_min(area.width / width, area.height / height)};
}

// The view moves a page at a time, so it holds still while a row is scanned and is the same
// whichever way the step was reached.
static float page_centre(int pixel, float cells_in_view, int image_size) {
  float page = floorf(pw_max(cells_in_view * 0.6F, 1));
  float centre = (floorf((float)pixel / page) + 0.5F) * page;
  float half = pw_min(cells_in_view / 2 - 1, (float)image_size / 2);
  return pw_clamp(centre, half, (float)image_size - half);
}

static PixelWindow window_at(PwPixel pixel, float cell, Area area, PwSize size) {
  return (PixelWindow){{page_centre(pixel.x, area.width / cell, size.width),
                        page_centre(pixel.y, area.height / cell, size.height)},
                       cell};
}

static PixelWindow automatic_window(PixelGrid grid, Area area) {
  PwSize size = grid.layer->view.size;
  PixelWindow whole = window_on(pw_whole_image(size), area, 0);
  if (!pw_rect_is_empty(grid.camera->region))
    return window_on(grid.camera->region, area, 0);
  if (!grid.close_in || whole.cell >= LEAST_DOTS || pw_rect_is_empty(grid.focus))
    return whole;
  PixelWindow face = window_on(grid.focus, area, 4);
  face.cell = pw_min(face.cell, 48);

  return face.cell > whole.cell ? face : whole;
}

PwVec2 origin_of(PixelWindow window, Area area) {
  return point_moved(area_centre(area), -window.centre.x * window.cell,
                     -window.centre.y * window.cell);
}

static PixelWindow shown_window(const PixelCamera *camera) {
  return (PixelWindow){{camera->tween.now[0], camera->tween.now[1]}, expf(camera->tween.now[2])};
}

// Returns whether the user moved the view just now.
static bool steer(Gui *gui, Area area, PixelGrid grid, Touch touch) {
  PixelCamera *camera = grid.camera;
  PwSize size = grid.layer->view.size;
  float turn = gui_wheel(gui, area);
  if ((turn == 0 && !touch.dragged) || !camera->tween.started)
    return false;
  PixelWindow window = shown_window(camera);
  float cell = pw_clamp(window.cell * expf(0.25F * turn),
                        pw_min(window_on(pw_whole_image(size), area, 0).cell, LARGEST_CELL) / 2,
                        pw_max(LARGEST_CELL, window.cell));
  PwVec2 mouse = point_moved(gui->mouse.position, -area_centre(area).x, -area_centre(area).y);
  window.centre.x =
      pw_clamp(window.centre.x + mouse.x / window.cell - (mouse.x + touch.motion.x) / cell, 0,
               (float)size.width);
  window.centre.y =
      pw_clamp(window.centre.y + mouse.y / window.cell - (mouse.y + touch.motion.y) / cell, 0,
               (float)size.height);
  window.cell = cell;
  camera->manual = true;
  camera->window = window;
  return true;
}

PixelWindow choose_window(Views *views, Area area, PixelGrid grid, Touch touch) {
  PixelCamera *camera = grid.camera;
  const ShownStep *step = session_step(views->session);
  bool steered = steer(views->gui, area, grid, touch);
  if (camera->manual && grid.has_pixel && step && step->number != camera->step_followed) {
    // At the user's own zoom, the view follows only when the step leaves it.
    PwVec4 centre = pw_pixel_centre(grid.pixel);
    float cell = camera->window.cell;
    if (!area_contains(
            area_inset(area, cell / 2, cell / 2),
            point_moved(origin_of(camera->window, area), centre.x * cell, centre.y * cell)))
      camera->window = window_at(grid.pixel, cell, area, grid.layer->view.size);
  }
  camera->step_followed = step ? step->number : 0;
  PixelWindow wanted = camera->manual ? camera->window : automatic_window(grid, area);
  if (views->drag.id == 0 || !camera->tween.started)
    gui_tween(views->gui, &camera->tween,
              (const float[TWEEN_SIZE]){wanted.centre.x, wanted.centre.y, logf(wanted.cell)},
              steered);
  return shown_window(camera);
}
