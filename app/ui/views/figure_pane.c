// The figures that a step brings with it: diagrams, graphs, a table and a tree.
#include "ui/views/views.h"

#include <string.h>

enum { MOST_PARTS = 6, MOST_COLUMNS = 12, GAP = 7 };

// A diagram or graph is known by its range; the table and the tree by any mark in them.
typedef struct {
  const PwMark *parts[MOST_PARTS];
  int count, rows;
} Figures;

// A tree that is only its root says too little to take room from another figure.
static bool tree_yields(const PwMarks *marks) {
  bool has_other = false;
  for (const PwMark *mark = marks->items; mark < marks->items + marks->count; mark++) {
    if (mark->kind == PW_MARK_NODE && mark->id > 1)
      return false;
    has_other = has_other || mark->kind == PW_MARK_RANGE;
  }
  return has_other;
}

static Figures figures_of(const ShownStep *step) {
  Figures figures = {.count = 0};
  bool with_tree = step && !tree_yields(&step->marks);

  for (size_t i = 0; step && i < step->marks.count; i++) {
    const PwMark *mark = &step->marks.items[i];
    bool ranged = mark->kind == PW_MARK_RANGE && mark->point_count == 2;
    if (!ranged && mark->kind != PW_MARK_ROW && !(mark->kind == PW_MARK_NODE && with_tree))
      continue;
    figures.rows += mark->kind == PW_MARK_ROW;
    int place = 0;
    while (place < figures.count && (figures.parts[place]->space != mark->space ||
                                     figures.parts[place]->figure != mark->figure))
      place++;
    if (place < MOST_PARTS) {
      figures.parts[place] = mark;
      figures.count += place == figures.count;
    }
  }
  return figures;
}

const char *figure_title(const PwMarks *marks, PwSpace space, const char *fallback) {
  for (size_t i = marks->count; i-- > 0;)
    if (marks->items[i].kind == PW_MARK_TITLE && marks->items[i].space == space)
      return marks->items[i].label;
  return fallback;
}

// Both axes have one scale, and y runs from the range's first corner at the bottom.
static void draw_diagram(Views *views, Area area, const PwMarks *marks, const PwMark *range) {
  PwVec4 low = marks->points[range->first_point];
  PwVec4 high = marks->points[range->first_point + 1];
  PwVec2 span = {high.x - low.x, high.y - low.y};
  area = pane_begin(views, area, range->label);
  Area room = area_inset(area, 8, 6);
  float unit = pw_min(room.width / fabsf(span.x), room.height / fabsf(span.y));
  if (!isfinite(unit) || unit <= 0)
    return;
  PwVec2 scale = {copysignf(unit, span.x), -copysignf(unit, span.y)};
  Painter painter = painter_create(views->gui, area);
  painter.size *= 0.9F;
  painter.figure = range->figure;
  painter.encoding = views->session->frame->scene->encoding;
  projector_set_flat(&painter.projector, PW_SPACE_DIAGRAM,
                     point_moved(area_centre(area), -(low.x + high.x) / 2 * scale.x,
                                 -(low.y + high.y) / 2 * scale.y),
                     scale);
  paint_marks(&painter, marks);
  painter_finish(&painter);
}

// Each column is as wide as its widest cell, and they share what is left over.
typedef struct {
  float widths[MOST_COLUMNS];
  int count;
  float text_size;
} Columns;

static Columns columns_of(Gui *gui, const PwMarks *marks, float width, float text_size) {
  Columns columns = {.text_size = text_size};
  Style style = {FACE_BOLD, text_size, CLEAR};
  float total = 0;
  for (size_t i = 0; i < marks->count; i++) {
    const char *cell = marks->items[i].label;
    for (int k = 0; marks->items[i].kind == PW_MARK_ROW && *cell && k < MOST_COLUMNS; k++) {
      int length = (int)strcspn(cell, "|");
      float needed = gui_width(gui, style, pw_text("%.*s", length, cell).text) + text_size / 2;
      total += pw_max(needed - columns.widths[k], 0);
      columns.widths[k] = pw_max(columns.widths[k], needed);
      columns.count = pw_max_int(columns.count, k + 1);
      cell += length + (cell[length] == '|');
    }
  }
  float room = width - text_size - 4;
  if (total > room && text_size > 10)
    return columns_of(gui, marks, width, text_size - 1);
  for (int k = 0; k < columns.count; k++)
    columns.widths[k] *= room / total;
  return columns;
}

static void draw_row(Gui *gui, Area row, const PwMark *mark, const Columns *columns, bool heading) {
  const Theme *theme = gui->theme;
  bool plain = mark->role == PW_ROLE_GUIDE || mark->role == PW_ROLE_INPUT;
  Style style = {heading || !plain ? FACE_BOLD : FACE_TEXT, columns->text_size,
                 mark->role == PW_ROLE_INPUT ? theme->ink : theme->roles[mark->role]};
  style.color = mark->role == PW_ROLE_GUIDE ? theme->muted : style.color;
  if (mark->role == PW_ROLE_CURRENT)
    canvas_round(&gui->canvas, row, 4, theme->highlight, CLEAR);
  canvas_fill(&gui->canvas, (Area){row.x, area_bottom(row) - 1, row.width, 1}, theme->border);
  Area key =
      area_around(area_centre(cut_left(&row, style.size + 4)), style.size - 2, style.size - 2);
  if (mark->has_color)
    canvas_round(&gui->canvas, key, 2, color_of_light(mark->color, PW_ENCODING_SRGB), theme->muted);
  else if (mark->role == PW_ROLE_ACCEPTED || mark->role == PW_ROLE_REJECTED)
    draw_icon(&gui->canvas, mark->role == PW_ROLE_ACCEPTED ? ICON_TICK : ICON_CROSS,
              area_centre(key), style.size / 3, style.color);
  const char *cell = mark->label;
  for (int k = 0; *cell; k++) {
    int length = (int)strcspn(cell, "|");
    bool last = !cell[length] || k + 1 >= columns->count;
    gui_name(gui, cut_left(&row, last ? row.width : columns->widths[k]), style, ALIGN_LEFT,
             pw_text("%.*s", length, cell).text);
    cell += length + (cell[length] == '|');
  }
}

static float row_pitch(const Views *views) {
  return floorf(22 * pw_min(views->gui->reading, 1.4F));
}

// If the rows do not all fit, the heading stays and the rest scroll to the current one.
static void draw_table(Views *views, Area area, const PwMarks *marks, int rows) {
  area = area_inset(pane_begin(views, area, figure_title(marks, PW_SPACE_TABLE, "Table")), 6, 2);
  float pitch = pw_clamp(floorf(area.height / (float)rows), 19, row_pitch(views));
  int fitting = (int)(area.height / pitch);
  Columns columns = columns_of(views->gui, marks, area.width, floorf(pitch * 0.6F));
  int current = 0;
  for (size_t i = 0, row = 0; i < marks->count; i++)
    if (marks->items[i].kind == PW_MARK_ROW) {
      current = marks->items[i].role == PW_ROLE_CURRENT ? (int)row : current;
      row++;
    }
  int skipped = pw_max_int(pw_min_int(current - fitting / 2, rows - fitting), 0);
  for (size_t i = 0, row = 0; i < marks->count && area.height >= pitch; i++)
    if (marks->items[i].kind == PW_MARK_ROW) {
      if (row == 0 || (int)row > skipped)
        draw_row(views->gui, cut_top(&area, pitch), &marks->items[i], &columns, row == 0);
      row++;
    }
}

// A table grows a few rows at a time, so that what is under it seldom moves.
static float part_height(const Views *views, const Figures *figures, int index, float width) {
  const PwMark *part = figures->parts[index];
  if (part->kind == PW_MARK_ROW)
    return 4 * ceilf((float)figures->rows / 4) * row_pitch(views) + 34;
  if (part->kind == PW_MARK_NODE)
    return tree_height(views);
  const PwVec4 *corners = &session_step(views->session)->marks.points[part->first_point];
  float shape = fabsf((corners[1].y - corners[0].y) / (corners[1].x - corners[0].x));
  bool to_scale = part->space == PW_SPACE_DIAGRAM && isfinite(shape);
  return 40 + width * (to_scale ? pw_clamp(shape, 0.3F, 1.5F) : 0.6F);
}

float figures_height(const Views *views, float width) {
  Figures figures = figures_of(session_step(views->session));
  float height = 0;
  for (int i = 0; i < figures.count; i++)
    height += part_height(views, &figures, i, width) + (i > 0 ? GAP : 0);
  return height;
}

// A table or tree that needs less than an even share has just that. The others share the rest.
static void share_height(const Views *views, const Figures *figures, Area area, float *heights) {
  float room = area.height - (float)(GAP * (figures->count - 1));
  float even = room / (float)figures->count;
  float stretching = 0;
  bool fixed[MOST_PARTS];
  for (int i = 0; i < figures->count; i++) {
    heights[i] = part_height(views, figures, i, area.width);
    fixed[i] = figures->parts[i]->kind != PW_MARK_RANGE && heights[i] < even && figures->count > 1;
    heights[i] = pw_min(heights[i], 1.5F * area.width);
    room -= fixed[i] ? heights[i] : 0;
    stretching += fixed[i] ? 0 : heights[i];
  }
  for (int i = 0; i < figures->count; i++)
    heights[i] *= fixed[i] ? 1 : room / stretching;
}

bool draw_figures(Views *views, Area area) {
  const ShownStep *step = session_step(views->session);
  Figures figures = figures_of(step);
  if (!step || figures.count == 0)
    return false;
  float heights[MOST_PARTS] = {0};
  share_height(views, &figures, area, heights);
  bool across = area.width > 2 * area.height;
  float width = (area.width + GAP) / (float)figures.count - GAP;
  for (int i = 0; i < figures.count; i++) {
    const PwMark *part = figures.parts[i];
    PwRect clip = views->gui->canvas.clip;
    Area pane = across ? cut_left(&area, floorf(width)) : cut_top(&area, floorf(heights[i]));
    if (part->kind == PW_MARK_ROW)
      draw_table(views, pane, &step->marks, figures.rows);
    else if (part->kind == PW_MARK_NODE)
      draw_tree_pane(views, pane);
    else
      (part->space == PW_SPACE_PLOT ? draw_plot : draw_diagram)(views, pane, &step->marks, part);
    views->gui->canvas.clip = clip;
    (across ? cut_left : cut_top)(&area, GAP);
  }
  return true;
}
