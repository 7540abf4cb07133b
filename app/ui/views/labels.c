// Finding room for the labels of marks.
#include "ui/views/painter.h"

void painter_label(Painter *painter, const char *text, PwVec2 anchor, PwVec2 away, Color color) {
  if (*text && !painter->unlabelled && painter->label_count < MOST_LABELS)
    painter->labels[painter->label_count++] = (Label){pw_text("%s", text), anchor, away, color};
}

void painter_reserve(Painter *painter, Area area) {
  // Some places are kept back for the labels themselves.
  if (painter->taken_count < 2 * MOST_LABELS)
    painter->taken[painter->taken_count++] = area;
}

static bool is_free(const Painter *painter, Area area) {
  for (int i = 0; i < painter->taken_count; i++)
    if (areas_overlap(painter->taken[i], area))
      return false;
  return area_holds(area_inset(painter->projector.area, 2, 2), area);
}

// Tries the preferred side, then further and further round, then the same a little further out.
static bool find_room(const Painter *painter, const Label *label, PwVec2 size, Area *area) {
  enum { DIRECTIONS = 12 };
  float preferred = atan2f(label->away.y, label->away.x);
  for (int attempt = 0; attempt < 2 * DIRECTIONS; attempt++) {
    int steps = (attempt % DIRECTIONS + 1) / 2;
    float angle = preferred + (float)(2 * PW_PI / DIRECTIONS * (attempt % 2 ? steps : -steps));
    PwVec2 d = {cosf(angle), sinf(angle)};
    float gap = (attempt < DIRECTIONS ? 7.0F : 20.0F) * painter->size;
    float reach = pw_min((size.x / 2 + gap) / fabsf(d.x), (size.y / 2 + gap) / fabsf(d.y));
    *area = area_around(point_moved(label->anchor, d.x * reach, d.y * reach), size.x, size.y);
    if (is_free(painter, *area))
      return true;
  }
  return false;
}

// The newest labels matter most, so they choose first.
void painter_finish(Painter *painter) {
  Gui *gui = painter->gui;
  int layer = gui->layer;
  gui->layer = -1; // a label may cover the numbers in a cell
  for (int i = painter->label_count - 1; i >= 0; i--) {
    const Label *label = &painter->labels[i];
    Style style = {FACE_BOLD, 14 * painter->size, label->color};
    Area area;
    if (!find_room(painter, label,
                   (PwVec2){gui_width(gui, style, label->text.text) + 8, style.size + 5}, &area))
      continue;
    painter->taken[painter->taken_count++] = area;
    canvas_round(&gui->canvas, area, 5, color_faded(gui->theme->pane, 0.88F), CLEAR);
    gui_label(gui, area, style, ALIGN_CENTRE, label->text.text);
  }
  gui->layer = layer;
  painter->label_count = 0;
}
