// Marks that have no place in space: trees, and lists of items.
#include "ui/views/views.h"

#include <string.h>

enum { MOST_NODES = 512 };

typedef struct {
  const PwMark *mark;
  int parent_row, depth;
} TreeRow;

// Nodes arrive depth first, which is the order of the rows. A repeat updates its row.
static int collect_rows(const PwMarks *marks, TreeRow rows[MOST_NODES], int *newest) {
  int count = 0;
  for (size_t i = 0; i < marks->count; i++) {
    const PwMark *mark = &marks->items[i];
    if (mark->kind != PW_MARK_NODE)
      continue;
    TreeRow row = {mark, -1, 0};
    int place = count;
    for (int k = 0; k < count; k++) {
      place = rows[k].mark->id == mark->id ? k : place;
      row = rows[k].mark->id == mark->parent ? (TreeRow){mark, k, rows[k].depth + 1} : row;
    }
    if (place < MOST_NODES) {
      rows[ *newest = place] = row;
      count += place == count;
    }
  }
  return count;
}

// A label is "name|outcome".
static void draw_node(Views *views, Area row, const PwMark *mark, bool newest) {
  Gui *gui = views->gui;
  const Theme *theme = gui->theme;
  Color color = theme->roles[mark->role];
  PwText name = pw_text("%.*s", (int)strcspn(mark->label, "|"), mark->label);
  const char *outcome = strchr(mark->label, '|');
  Style style = {FACE_BOLD, floorf(pw_max(row.height * 0.58F, 12)), color};
  canvas_round(&gui->canvas, row, 5, newest ? theme->highlight : theme->card, color);
  row = area_inset(row, 5, 0);
  while (style.size > 10 && gui_width(gui, style, mark->label) + style.size + 8 > row.width)
    style.size--;
  Area swatch = area_around(area_centre(cut_right(&row, style.size + 2)), style.size, style.size);
  if (mark->has_color)
    canvas_round(&gui->canvas, swatch, 3,
                 color_of_light(mark->color, views->session->frame->scene->encoding), theme->faint);
  else if (mark->role == PW_ROLE_REJECTED)
    draw_icon(&gui->canvas, ICON_CROSS, area_centre(swatch), style.size / 3, color);
  gui_name(gui, cut_left(&row, gui_width(gui, style, name.text) + 6), style, ALIGN_LEFT, name.text);
  gui_name(gui, row, (Style){FACE_TEXT, style.size, theme->ink}, ALIGN_LEFT,
           outcome ? outcome + 1 : "");
}

// The newest node is kept in view, until the user scrolls.
static int first_row(Views *views, Area area, int wanted, int last) {
  const ShownStep *step = session_step(views->session);
  if (step && step->number != views->tree.step) {
    views->tree.step = step->number;
    views->tree.rows = 0;
  }
  wanted = pw_max_int(pw_min_int(wanted, last), 0);
  int first = pw_max_int(
      pw_min_int(wanted + views->tree.rows - (int)(2 * gui_wheel(views->gui, area)), last), 0);
  views->tree.rows = first - wanted;
  return first;
}

static float tallest_row(const Views *views) {
  return 28 * pw_min(views->gui->reading, 1.5F);
}

// It grows a few rows at a time, so that what is under it seldom moves.
float tree_height(const Views *views) {
  const ShownStep *step = session_step(views->session);
  TreeRow rows[MOST_NODES];
  int newest = 0;
  int count = step ? collect_rows(&step->marks, rows, &newest) : 0;
  return 34 + tallest_row(views) * 3 * ceilf((float)count / 3);
}

void draw_tree_pane(Views *views, Area area) {
  const ShownStep *step = session_step(views->session);
  TreeRow rows[MOST_NODES];
  int newest = 0;
  int count = step ? collect_rows(&step->marks, rows, &newest) : 0;
  PwText title = count > 1 ? pw_text("Ray tree: %d rays|Ray tree", count) : pw_text("Ray tree");
  area = area_inset(
      pane_begin(views, area,
                 step ? figure_title(&step->marks, PW_SPACE_TREE, title.text) : title.text),
      6, 3);
  float pitch = pw_clamp(area.height / (float)pw_max_int(count, 1), 21, tallest_row(views));
  int fitting = pw_max_int((int)(area.height / pitch + 0.01F), 1);
  int first = first_row(views, area, newest - fitting / 2, count - fitting);
  int deepest = 1;
  for (int i = 0; i < count; i++)
    deepest = pw_max_int(deepest, rows[i].depth);
  float indent =
      pw_clamp((area.width - 6.2F * pw_max(pitch, 24) - 20) / (float)deepest, 1, pitch * 0.7F);
  for (int i = first; i < count; i++) {
    Area row = {area.x, area.y + (float)(i - first) * pitch, area.width, pitch - 3};
    cut_left(&row, (float)rows[i].depth * indent);
    if (rows[i].parent_row >= 0) {
      PwVec2 elbow = {row.x - indent / 2, area_centre(row).y};
      float top = pw_max(area.y + (float)(rows[i].parent_row - first + 1) * pitch - 3, area.y);
      canvas_line(&views->gui->canvas, (PwVec2){elbow.x, top}, elbow, 1.4F,
                  views->gui->theme->muted);
      canvas_line(&views->gui->canvas, elbow, (PwVec2){row.x, elbow.y}, 1.4F,
                  views->gui->theme->muted);
    }
    if (i < first + fitting)
      draw_node(views, row, rows[i].mark, i == newest);
  }
}

static void draw_item(Painter *painter, Area box, const PwMark *mark, Style style, bool heading) {
  Gui *gui = painter->gui;
  const Theme *theme = gui->theme;
  if (heading)
    canvas_round(&gui->canvas, box, 5, color_faded(theme->pane, 0.88F), CLEAR);
  else
    canvas_round(&gui->canvas, box, 5,
                 mark->role == PW_ROLE_CURRENT ? theme->highlight : theme->card,
                 theme->roles[mark->role]);
  style.color = heading ? theme->muted : theme->roles[mark->role];
  gui_name(gui, area_inset(box, 4, 0), style, heading ? ALIGN_LEFT : ALIGN_CENTRE, mark->label);
  painter_reserve(painter, box);
}

void paint_lists(Painter *painter, const PwMarks *marks) {
  Gui *gui = painter->gui;
  Style style = {FACE_BOLD, 14 * painter->size, CLEAR};
  Area room = area_inset(painter->projector.area, 8, 8);
  Area row = {0};
  int list = -1;
  for (size_t i = 0; i < marks->count; i++) {
    const PwMark *mark = &marks->items[i];
    if (mark->kind != PW_MARK_ITEM)
      continue;
    bool heading = mark->id != list;
    if (heading) {
      list = mark->id;
      row = cut_top(&room, style.size + 11);
      cut_top(&room, 4);
    }
    float width = pw_clamp(gui_width(gui, style, mark->label) + 16, heading ? 4.4F * style.size : 0,
                           12 * style.size);
    if (row.width > 2 * style.size) // what does not fit trails off
      draw_item(painter, cut_left(&row, width), mark, style, heading);
    cut_left(&row, 4);
  }
}
