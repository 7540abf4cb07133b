// Puts the interface on the screen, or into a file.
#ifndef APP_UI_WINDOW_H
#define APP_UI_WINDOW_H

#include "ui/ui.h"

// Returns when the user quits. False if no window could be opened.
bool window_run(const UiStart *start, Problem *problem);

// Needs no display.
bool window_screenshot(const UiStart *start, const char *path, Problem *problem);

#endif
