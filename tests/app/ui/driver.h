// Uses the interface as a person would, but on a canvas alone.
#ifndef TESTS_APP_UI_DRIVER_H
#define TESTS_APP_UI_DRIVER_H

#include "ui/actions.h"

// Opens a scene, model or example in a window of that size, and lets it settle.
Ui *driver_open(const char *file, PwSize window);

// Waits for the worker and for all movement to end.
void driver_settle(Ui *ui);
void driver_key(Ui *ui, SDL_Keycode key, Holding holding);
void driver_press(Ui *ui, SDL_Keycode key);
void driver_type(Ui *ui, const char *text);
// Types into the field to the right of a name in the scene panel.
void driver_fill_in(Ui *ui, const char *name, const char *text);
// Lets the window find the files that have changed, and load them.
void driver_notice_saves(Ui *ui);

// Positions are in the window's units.
void driver_click(Ui *ui, PwVec2 at);
void driver_drag(Ui *ui, PwVec2 from, PwVec2 to);

// The last piece of text on show that is `text`, or failing that starts with it, or NULL.
const PlacedText *driver_find(const Ui *ui, const char *text);
// These fail the test if there is none.
PwVec2 driver_locate(const Ui *ui, const char *text);
void driver_click_on(Ui *ui, const char *text);

// Where a pixel's centre is in the main pane, which must show the whole image with its rulers.
PwVec2 driver_pixel(const Ui *ui, PwPixel pixel);
PwVec2 driver_handle(const Ui *ui, HandleKind kind);

// Fails the test unless a step is on show.
const ShownStep *driver_step(const Ui *ui);

#endif
