// An image that zooms from the whole down to single samples.
#include "ui/views/views.h"

enum { LEAST_GRID = 7, LEAST_DOTS = 13, LARGEST_CELL = 160 };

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

static PwVec2 origin_of(PixelWindow window, Area area) {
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

static PixelWindow choose_window(Views *views, Area area, PixelGrid grid, Touch touch) {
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

static Style ruler_style(const Gui *gui) {
  return (Style){FACE_MONO, roundf(11 * pw_min(gui->reading, 1.4F)), gui->theme->muted};
}

static void draw_rulers(Gui *gui, Area area, PwRect cells, PwVec2 origin, float cell) {
  static const int steps[] = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000};
  Style style = ruler_style(gui);
  float width = gui_width(gui, style, pw_text("%d", cells.right).text) + 6;
  size_t choice = 0;
  while (choice + 1 < COUNT_OF(steps) &&
         (float)steps[choice] * cell < width + 4 + (choice > 0 ? 16.0F : 0))
    choice++;
  float top = pw_max(area.y, origin.y);
  float left = pw_max(area.x, origin.x);
  for (int x = cells.left; x < cells.right; x++) {
    Area box = area_around((PwVec2){origin.x + ((float)x + 0.5F) * cell, top - style.size * 0.75F},
                           width, style.size + 2);
    if (x % steps[choice] == 0 && box.x >= area.x - 6 && area_right(box) <= area_right(area) + 4)
      gui_label(gui, box, style, ALIGN_CENTRE, pw_text("%d", x).text);
  }
  for (int y = cells.top; y < cells.bottom; y++) {
    Area box = {left - 60, origin.y + ((float)y + 0.5F) * cell - style.size / 2 - 1, 56,
                style.size + 2};
    if (y % steps[choice] == 0 && box.y >= top - 3 && area_bottom(box) <= area_bottom(area) + 2)
      gui_label(gui, box, style, ALIGN_RIGHT, pw_text("%d", y).text);
  }
}

// The cell's numbers if there is room for them, and otherwise a dot at its sample. Dots go under
// the marks and numbers over them, so each is drawn in a pass of its own.
static void draw_cell(Gui *gui, const Layer *layer, size_t index, Area box, Area pane,
                      bool values) {
  Cell cell = layer_cell(layer, index);
  Color ink = color_legible_on(layer_color(layer, index, gui->theme));
  Style style = {FACE_MONO, pw_min(box.width / 3.7F, 16), ink};
  if (cell.state == CELL_NOT_A_NUMBER && !values) {
    draw_icon(&gui->canvas, ICON_CROSS, area_centre(box), pw_min(box.width / 4, 10), ink);
    return;
  }
  float least = layer->kind == LAYER_COVERAGE ? 52 : 30 + 5 * (float)cell.count;
  if (cell.state != CELL_VALUE || box.width < least || !area_holds(pane, area_inset(box, 1, 1))) {
    if (!values)
      canvas_disc(&gui->canvas, area_centre(box), pw_min(box.width / 14 + 0.2F, 2),
                  color_faded(ink, 0.35F));
    return;
  }
  if (!values)
    return;
  style.size = floorf(pw_min(style.size, box.height / (1.25F * (float)cell.count + 0.3F)));
  Area lines = area_around(area_centre(box), box.width, 1.2F * style.size * (float)cell.count);
  for (int i = 0; i < cell.count; i++) {
    float value = cell.values[i];
    PwText text = pw_text(
        "%.*f",
        layer->view.integers ? 0 : (box.width > 70 ? 5 : 3) - (fabsf(value) >= 10 || value < 0),
        value);
    Area line = cut_top(&lines, 1.2F * style.size);
    canvas_fill(&gui->canvas,
                area_around(area_centre(line),
                            pw_min(gui_width(gui, style, text.text), box.width - 4), line.height),
                layer_color(layer, index, gui->theme) | 0xFF000000U);
    gui_name(gui, line, style, ALIGN_CENTRE, text.text);
  }
}

static void draw_cells(Gui *gui, const Layer *layer, Area area, PwRect cells, PwVec2 origin,
                       float cell) {
  Area image = {origin.x, origin.y, cell * (float)layer->view.size.width,
                cell * (float)layer->view.size.height};
  Color line = color_faded(0xFF8792A6, pw_min(cell / 70, 0.3F));
  for (int x = cells.left; cell >= LEAST_GRID && x < cells.right; x++)
    canvas_fill(&gui->canvas, (Area){origin.x + (float)x * cell, image.y, 0.9F, image.height},
                line);
  for (int y = cells.top; cell >= LEAST_GRID && y < cells.bottom; y++)
    canvas_fill(&gui->canvas, (Area){image.x, origin.y + (float)y * cell, image.width, 0.9F}, line);
  canvas_frame(&gui->canvas, area_inset(image, -1, -1), 1, gui->theme->faint);
  for (int y = cells.top; cell >= LEAST_DOTS && y < cells.bottom; y++)
    for (int x = cells.left; x < cells.right; x++)
      draw_cell(gui, layer, pw_pixel_index(layer->view.size, (PwPixel){x, y}),
                (Area){origin.x + (float)x * cell, origin.y + (float)y * cell, cell, cell}, area,
                false);
}

void draw_cell_values(Views *views, const Painter *painter, const Layer *layer) {
  PwVec2 origin = views->grid_origin;
  float cell = views->grid_cell;
  PwRect cells = views->in_view;
  for (int y = cells.top; cell >= 2 * LEAST_DOTS && y < cells.bottom; y++)
    for (int x = cells.left; x < cells.right; x++)
      draw_cell(views->gui, layer, pw_pixel_index(layer->view.size, (PwPixel){x, y}),
                (Area){origin.x + (float)x * cell, origin.y + (float)y * cell, cell, cell},
                painter->projector.area, true);
}

void project_onto_image(const Frame *frame, Projector *projector, PwVec2 origin, float cell) {
  PwVec2 half = {(float)frame->scene->size.width / 2, (float)frame->scene->size.height / 2};
  PwMat4 screen_from_clip = {
      {{half.x, 0, 0, half.x}, {0, -half.y, 0, half.y}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
  projector_set_flat(projector, PW_SPACE_SCREEN, origin, (PwVec2){cell, cell});
  projector_set(projector, PW_SPACE_CLIP,
                pw_multiply(projector->from[PW_SPACE_SCREEN], screen_from_clip));
  projector_set(projector, PW_SPACE_EYE,
                pw_multiply(projector->from[PW_SPACE_CLIP], frame->clip_from_eye));
  projector_set(projector, PW_SPACE_WORLD,
                pw_multiply(projector->from[PW_SPACE_EYE], frame->layout.eye_from_world));
}

static void paint_selection(Views *views, Painter *painter, PwVec2 origin, float cell) {
  const Frame *frame = views->session->frame;
  const Selection *selection = &views->session->selection;
  Gui *gui = views->gui;
  PwFaceRange faces = pw_faces_of_primitive(&frame->clip, selection->primitive);
  const PwFace *face = faces.end == faces.first + 1 ? &frame->clip.faces[faces.first] : NULL;
  for (int k = 0; face && k < face->corner_count; k++)
    paint_thin_line(painter, PW_SPACE_CLIP, pw_face_position_clip(&frame->clip, face, k),
                    pw_face_position_clip(&frame->clip, face, (k + 1) % face->corner_count),
                    gui->theme->selected);
  if (!selection->has_pixel)
    return;
  // Cross-hairs, which no mark uses.
  PwVec4 centre = pw_pixel_centre(selection->pixel);
  PwVec2 at = point_moved(origin, centre.x * cell, centre.y * cell);
  float gap = pw_max(cell / 2, 2) + 2;
  float reach = gap + pw_clamp(0.7F * cell, 7, 22);
  for (int i = 0; i < 8; i++) {
    PwVec2 d = {(float)(i % 2) * (i & 2 ? 1.0F : -1.0F),
                (float)(1 - i % 2) * (i & 2 ? 1.0F : -1.0F)};
    canvas_line(&gui->canvas, point_moved(at, d.x * gap, d.y * gap),
                point_moved(at, d.x * reach, d.y * reach), i < 4 ? 4.5F : 2.5F,
                i < 4 ? 0xE0101820 : 0xFFFFFFFF);
  }
}

void touch_image(Views *views, Painter *painter, const Layer *layer, Touch touch, PwVec2 origin,
                 float cell) {
  PwVec2 mouse = views->gui->mouse.position;
  PwPixel pixel = {pw_texel_floor((mouse.x - origin.x) / cell),
                   pw_texel_floor((mouse.y - origin.y) / cell)};
  paint_selection(views, painter, origin, cell);
  if (!touch.hover || touch.dragged || !pw_rect_contains(pw_whole_image(layer->view.size), pixel))
    return;
  views->readout =
      pw_text("(%d, %d): %s%s", pixel.x, pixel.y,
              layer->view.paint == PAINT_NUMBERED && layer->kind != LAYER_DIFFERENCE &&
                      layer_cell(layer, pw_pixel_index(layer->view.size, pixel)).state == CELL_VALUE
                  ? "primitive "
                  : "",
              cell_text(layer_cell(layer, pw_pixel_index(layer->view.size, pixel))).text);
  if (touch.clicked) {
    session_select_pixel(views->session, pixel);
    views->picked = true;
    if (views->gui->mouse.twice)
      session_move(views->session, (Move){.kind = MOVE_TO_PIXEL});
  }
}

static PwRect cells_within(Area area, PwVec2 origin, float cell, PwSize size) {
  return pw_rect_overlap(pw_whole_image(size),
                         (PwRect){pw_texel_floor((area.x - origin.x) / cell),
                                  pw_texel_floor((area.y - origin.y) / cell),
                                  pw_texel_floor((area_right(area) - origin.x) / cell) + 1,
                                  pw_texel_floor((area_bottom(area) - origin.y) / cell) + 1});
}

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

Painter draw_pixel_grid(Views *views, Area area, PixelGrid grid) {
  Gui *gui = views->gui;
  PwSize size = grid.layer->view.size;
  cut_left(&area, 10 + gui_width(gui, ruler_style(gui), pw_text("%d", size.height).text));
  cut_top(&area, ruler_style(gui).size + 8);
  cut_right(&area, 6);
  cut_bottom(&area, 6);
  Touch touch = gui_touch(gui, grid.id, area);
  PixelWindow window = choose_window(views, area, grid, touch);
  PwVec2 origin = origin_of(window, area);
  float cell = window.cell;
  PwRect cells = cells_within(area, origin, cell, size);
  views->in_view = cells;
  views->grid_origin = origin;
  views->grid_cell = cell;
  draw_rulers(gui, area, cells, origin, cell);
  canvas_clip(&gui->canvas, area_inset(area, -1, -1));
  layer_draw(grid.layer, gui, origin, cell);
  draw_cells(gui, grid.layer, area, cells, origin, cell);
  Painter painter = painter_create(gui, area);
  project_onto_image(views->session->frame, &painter.projector, origin, cell);
  touch_image(views, &painter, grid.layer, touch, origin, cell);
  return painter;
}
