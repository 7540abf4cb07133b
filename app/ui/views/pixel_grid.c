// An image that zooms from the whole down to single samples.
#include "ui/views/pixel_grid.h"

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

void draw_cells(Gui *gui, const Layer *layer, Area area, PwRect cells, PwVec2 origin, float cell) {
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

PwRect cells_within(Area area, PwVec2 origin, float cell, PwSize size) {
  return pw_rect_overlap(pw_whole_image(size),
                         (PwRect){pw_texel_floor((area.x - origin.x) / cell),
                                  pw_texel_floor((area.y - origin.y) / cell),
                                  pw_texel_floor((area_right(area) - origin.x) / cell) + 1,
                                  pw_texel_floor((area_bottom(area) - origin.y) / cell) + 1});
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
