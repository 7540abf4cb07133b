// Graphs: a step's own, and the brightness along the current row of pixels.
#include "ui/views/views.h"

#include <string.h>

void draw_plot(Views *views, Area area, const PwMarks *marks, const PwMark *range) {
  Gui *gui = views->gui;
  const char *bar = strchr(range->label, '|');
  PwVec4 low = marks->points[range->first_point];
  PwVec4 high = marks->points[range->first_point + 1];
  Style style = {FACE_TEXT, 11, gui->theme->muted};
  area = area_inset(pane_begin(views, area, bar ? bar + 1 : range->label), 7, 3);
  Area side = cut_left(&area, pw_max(gui_width(gui, style, pw_number_text(high.y).text),
                                     gui_width(gui, style, pw_number_text(low.y).text)) +
                                  5);
  Area foot = cut_bottom(&area, 15);
  cut_bottom(&area, 4); // so that a point on the axis is clear of its name
  cut_top(&area, 4);
  gui_label(gui, (Area){side.x, area.y - 5, side.width - 4, 12}, style, ALIGN_RIGHT,
            pw_number_text(high.y).text);
  gui_name(gui, (Area){side.x, area_bottom(area) - 10, side.width - 4, 12}, style, ALIGN_RIGHT,
           pw_number_text(low.y).text);
  gui_name(gui, cut_left(&foot, area.width / 4), style, ALIGN_LEFT, pw_number_text(low.x).text);
  gui_name(gui, cut_right(&foot, area.width / 4), style, ALIGN_RIGHT, pw_number_text(high.x).text);
  gui_name(gui, foot, style, ALIGN_CENTRE,
           pw_text("%.*s", (int)strcspn(range->label, "|"), range->label).text);
  canvas_frame(&gui->canvas, area, 1, gui->theme->border);

  PwVec2 scale = {area.width / (high.x - low.x), -area.height / (high.y - low.y)};
  Painter painter = painter_create(gui, area_inset(area, -4, -4));
  painter.size = 0.8F;
  painter.figure = range->figure;
  canvas_clip(&gui->canvas, painter.projector.area);
  projector_set_flat(&painter.projector, PW_SPACE_PLOT,
                     (PwVec2){area.x - low.x * scale.x, area_bottom(area) - low.y * scale.y},
                     scale);
  paint_marks(&painter, marks);
  painter_finish(&painter);
}

void draw_plot_pane(Views *views, Area area) {
  const ShownStep *step = session_step(views->session);
  for (size_t i = 0; step && i < step->marks.count; i++)
    if (step->marks.items[i].kind == PW_MARK_RANGE && step->marks.items[i].space == PW_SPACE_PLOT &&
        step->marks.items[i].point_count == 2) {
      draw_plot(views, area, &step->marks, &step->marks.items[i]);
      return;
    }
  pane_message(views, pane_begin(views, area, "Graph"), "This step has none.");
}

static float brightness(const Layer *layer, int x, int y) {
  Cell cell = layer_cell(layer, pw_pixel_index(layer->view.size, (PwPixel){x, y}));
  return cell.state == CELL_VALUE
             ? 0.2126F * cell.values[0] + 0.7152F * cell.values[1] + 0.0722F * cell.values[2]
             : 0;
}

void draw_scan_line_pane(Views *views, Area area) {
  const Frame *frame = views->session->frame;
  const ShownStep *step = session_step(views->session);
  if (!step || !piece_subject(frame, STAGE_SHADING, step->piece).has_pixel) {
    pane_begin(views, area, "Light along a row");
    return;
  }
  PwPixel pixel = piece_subject(frame, STAGE_SHADING, step->piece).pixel;
  Layer layer = layer_of(frame, STAGE_SHADING, main_layer(STAGE_SHADING), NULL);
  int width = layer.view.size.width;
  float highest = 1;
  PwMarks marks = {0};
  PwPen pen = {&marks, PW_SPACE_PLOT, PW_LIFE_STEP, 0};
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_SECOND, NULL);
  for (int x = 0; x < width; x += width / 600 + 1) {
    highest = pw_max(brightness(&layer, x, pixel.y), highest);
    pw_mark_through(pen, (PwVec4){(float)x + 0.5F, brightness(&layer, x, pixel.y), 0, 1});
  }
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             (PwVec4){(float)pixel.x + 0.5F, brightness(&layer, pixel.x, pixel.y), 0, 1}, NULL);
  const PwMark *range =
      pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_point(pw_grey(0)),
                      (PwVec4){(float)width, ceilf(2 * highest) / 2, 0, 1},
                      pw_text("x|Light along row %d|Row %d", pixel.y, pixel.y).text);
  require_memory(range->point_count == 2);
  draw_plot(views, area, &marks, range);
  pw_marks_destroy(&marks);
}
