// The stage's output as numbers: a table of its geometry, or every buffer at one pixel.
#include "ui/panels/panels.h"

typedef enum { SHOW_POSITION, SHOW_NORMAL, SHOW_UV, SHOW_COLOR } Attribute;

static PwValue attribute_of(const PwVertex *vertex, Attribute attribute, Stage stage) {
  if (attribute == SHOW_POSITION)
    return stage == STAGE_MODELVIEW ? pw_vec3_value("xyz", vertex->position_eye)
                                    : pw_vec4_value("xyzw", vertex->position_clip);
  if (attribute == SHOW_UV)
    return pw_vec2_value("uv", vertex->uv);
  return attribute == SHOW_NORMAL ? pw_vec3_value("xyz", vertex->normal_eye)
                                  : pw_vec3_value("rgb", vertex->color);
}

// There is a row for each corner.
static uint32_t face_of_row(const PwGeometry *geometry, uint32_t row) {
  uint32_t low = 0;
  for (uint32_t high = geometry->face_count; high - low > 1;) {
    uint32_t middle = low + (high - low) / 2;
    *(geometry->faces[middle].first_corner <= row ? &low : &high) = middle;
  }
  return low;
}

static void draw_row(Ui *ui, Area row, const PwGeometry *geometry, const PwFace *face, int corner,
                     Style style) {
  Gui *gui = &ui->gui;
  PwVertex vertex = pw_face_vertex(geometry, face, corner);
  PwValue value = attribute_of(&vertex, (Attribute)ui->table_attribute, ui->session.stage);
  Area head = cut_left(&row, row.width * 0.25F);
  gui_name(gui, cut_right(&head, 1.6F * style.size), style, ALIGN_CENTRE,
           pw_corner_name(corner).text);
  if (corner == 0)
    gui_name(gui, head, style, ALIGN_RIGHT, pw_text("%d", face->primitive).text);
  for (int i = 0; i < value.columns; i++) {
    double number = pw_value_entry(&value, 0, i);
    Area cell = cut_left(&row, row.width / (float)(value.columns - i));
    if (!isfinite(number))
      canvas_fill(&gui->canvas, cell, gui->theme->not_a_number);
    gui_name(gui, cell, style, ALIGN_RIGHT,
             fabs(number) < 100 ? pw_text("%.3f", number).text : pw_number_text(number).text);
  }
}

static void draw_face(Ui *ui, Area rows, const PwGeometry *geometry, uint32_t index, Area view,
                      Style style) {
  Gui *gui = &ui->gui;
  Session *session = &ui->session;
  const Theme *theme = gui->theme;
  const PwFace *face = &geometry->faces[index];
  int64_t current = views_current_face(&ui->views);
  Touch touch = gui_touch(gui, widget_id("table", (int)index), rows);
  if (face->source == current || face->primitive == session->selection.primitive || touch.hover)
    canvas_fill(&gui->canvas, rows,
                face->source == current ? theme->highlight : theme->accent_tint);
  canvas_fill(&gui->canvas, (Area){rows.x, rows.y, rows.width, 1}, theme->border);
  if (touch.clicked) {
    session_select_primitive(session, face->primitive);
    size_t piece = piece_of_face(session->frame, session->stage, face->source);
    if (session->stepping)
      session_move(
          session,
          (Move){.kind = MOVE_TO_STEP,
                 .amount =
                     (int64_t)session->frame->steps[session->stage].first_step[piece + 1] - 1});
    ui->table_followed = face->source + 1 + ((uint64_t)session->stage << 32);
  }
  style.color = face->source > current ? theme->muted : theme->ink; // not reached yet
  float pitch = rows.height / (float)face->corner_count;
  for (int corner = 0; corner < face->corner_count; corner++) {
    Area row = cut_top(&rows, pitch);
    if (areas_overlap(row, view))
      draw_row(ui, row, geometry, face, corner, style);
  }
}

static void draw_table_head(Ui *ui, Area *area, Style style) {
  static const char *const attributes[] = {"Position", "Normal", "uv", "Colour", NULL};
  Gui *gui = &ui->gui;
  ui->table_attribute = gui_segments(gui, cut_top(area, 26), attributes, ui->table_attribute);
  Area head = cut_top(area, 2 * style.size);
  cut_right(&head, 10);
  PwValue value = attribute_of(&(PwVertex){0}, (Attribute)ui->table_attribute, ui->session.stage);
  style = (Style){FACE_BOLD, style.size, gui->theme->muted};
  gui_name(gui, cut_left(&head, head.width * 0.25F), style, ALIGN_LEFT, "Primitive");
  for (int i = 0; i < value.columns; i++)
    gui_label(gui, cut_left(&head, head.width / (float)(value.columns - i)), style, ALIGN_RIGHT,
              pw_text("%c", value.name[i]).text);
}

static void draw_table(Ui *ui, Area area) {
  const Frame *frame = ui->session.frame;
  const PwGeometry *const geometries[] = {&frame->eye, &frame->clip, &frame->clipped};
  const PwGeometry *geometry = geometries[ui->session.stage];
  Style style = {FACE_MONO, floorf(pw_min(12 * ui->gui.reading, area.width / 25)), CLEAR};
  double pitch = roundf(style.size * 1.5F);
  draw_table_head(ui, &area, style);

  int64_t current = views_current_face(&ui->views);
  uint64_t followed = (uint64_t)(current + 1) + ((uint64_t)ui->session.stage << 32);
  uint32_t place = pw_first_face_from_source(geometry, current);
  Scroll *scroll = &ui->table_scroll;
  scroll->content = geometry->corner_count * pitch;
  if (followed != ui->table_followed)
    scroll->offset = (place < geometry->face_count ? geometry->faces[place].first_corner
                                                   : geometry->corner_count) *
                         pitch -
                     area.height / 3;
  ui->table_followed = followed;

  Scrolled scrolled = gui_scroll_begin(&ui->gui, area, scroll);
  for (uint32_t index = face_of_row(geometry, (uint32_t)(scroll->offset / pitch));
       index < geometry->face_count; index++) {
    const PwFace *face = &geometry->faces[index];
    Area rows = {area.x, area.y + (float)(face->first_corner * pitch - scroll->offset),
                 area.width - 10, (float)(face->corner_count * pitch)};
    if (rows.y > area_bottom(area))
      break;
    draw_face(ui, rows, geometry, index, area, style);
  }
  gui_scroll_end(&ui->gui, scrolled, scroll->content);
}

static void draw_pixel_values(Ui *ui, Area area) {
  const Session *session = &ui->session;
  const ShownStep *step = session_step(session);
  const Theme *theme = ui->gui.theme;
  if (!step || (!session->selection.has_pixel && !step->subject.has_pixel)) {
    column_text(ui, &area, reading_style(ui, FACE_TEXT, 14, theme->muted),
                "Click a pixel, or step to one, to read every buffer of this stage there.", 0);
    return;
  }
  PwPixel pixel = session->selection.has_pixel ? session->selection.pixel : step->subject.pixel;
  size_t index = pw_pixel_index(session->frame->scene->size, pixel);
  Scrolled scrolled = gui_scroll_begin(&ui->gui, area, &ui->table_scroll);
  Area column = scrolled_column(scrolled);
  column_text(ui, &column, reading_style(ui, FACE_BOLD, 19, theme->ink),
              pw_text("Pixel (%d, %d)", pixel.x, pixel.y).text, 6);
  LayerChoices choices = layer_choices(session->frame, session->stage);
  for (const LayerChoice *choice = choices.items; choice < choices.items + choices.count;
       choice++) {
    Layer now = layer_of(session->frame, session->stage, *choice, &session->stepper);
    Layer end = layer_of(session->frame, session->stage, *choice, NULL);
    Style mono = reading_style(ui, FACE_MONO, 13, theme->ink);
    column_text(ui, &column, reading_style(ui, FACE_BOLD, 14, theme->accent),
                choice->kind == LAYER_COVERAGE ? "Primitive" : choice->name, 0);
    column_text(ui, &column, mono,
                pw_text("now     %s", cell_text(layer_cell(&now, index)).text).text, 0);
    mono.color = theme->muted;
    column_text(ui, &column, mono,
                pw_text("finally %s", cell_text(layer_cell(&end, index)).text).text, 8);
  }
  gui_scroll_end(&ui->gui, scrolled, column_used(scrolled, column));
  ui->table_followed = UINT64_MAX;
}

void draw_buffer_tab(Ui *ui, Area area) {
  (stage_has_pixels(ui->session.stage) ? draw_pixel_values : draw_table)(ui, area);
}
