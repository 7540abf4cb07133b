// What the pixel grid, its camera and its loupe share.
#ifndef APP_UI_VIEWS_PIXEL_GRID_H
#define APP_UI_VIEWS_PIXEL_GRID_H

#include "ui/views/views.h"

// The smallest cells that get grid lines, and dots at their samples.
enum { LEAST_GRID = 7, LEAST_DOTS = 13 };

// Where the image's top left corner falls.
PwVec2 origin_of(PixelWindow window, Area area);
// Takes the mouse and the step into account, and gives what to show in this pass.
PixelWindow choose_window(Views *views, Area area, PixelGrid grid, Touch touch);

PwRect cells_within(Area area, PwVec2 origin, float cell, PwSize size);
void draw_cells(Gui *gui, const Layer *layer, Area area, PwRect cells, PwVec2 origin, float cell);

#endif
