// Draws marks in a pane. It knows kinds of mark and roles, and nothing of any algorithm.
#ifndef APP_UI_VIEWS_PAINTER_H
#define APP_UI_VIEWS_PAINTER_H

#include "ui/views/projector.h"
#include "ui/widgets/gui.h"

enum { MOST_LABELS = 48 };

typedef struct {
  PwText text;
  PwVec2 anchor, away; // it goes near the anchor, on the `away` side if there is room
  Color color;
} Label;

typedef struct {
  Gui *gui;
  Projector projector;
  float size;       // of strokes and labels; 1 is normal
  float ray_length; // in eye space
  bool unlabelled;
  int figure;          // marks of other graphs and diagrams are left out
  PwEncoding encoding; // of marks' own colours
  Label labels[MOST_LABELS];
  int label_count;
  Area taken[3 * MOST_LABELS]; // where labels may not go
  int taken_count;
} Painter;

Painter painter_create(Gui *gui, Area area);

// Those in spaces that the projector shows.
void paint_marks(Painter *painter, const PwMarks *marks);
void paint_mark(Painter *painter, const PwMark *mark, const PwVec4 *points);

// For the above: a cell, a text or an image.
void paint_flat_mark(Painter *painter, const PwMark *mark, const PwVec4 *points);

// Pieces for a pane's own scenery.
void paint_thin_line(Painter *painter, PwSpace space, PwVec4 from, PwVec4 to, Color color);
void paint_thin_box(Painter *painter, PwSpace space, PwBox box, Color color);
void paint_cell(Painter *painter, Area cell, PwRole role);

// Labels are drawn last, where they cover neither each other nor a reserved area. One that finds
// no room is left out.
void painter_label(Painter *painter, const char *text, PwVec2 anchor, PwVec2 away, Color color);
void painter_reserve(Painter *painter, Area area);
void painter_finish(Painter *painter);

#endif
