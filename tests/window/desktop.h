// The real program in a real window, on a private X server, worked through xdotool.
#ifndef TESTS_WINDOW_DESKTOP_H
#define TESTS_WINDOW_DESKTOP_H

#include "support/program.h"
#include "ui/draw/area.h"

// For cmocka: the first two start and stop Xvfb, and the last ends a program that is still running.
int desktop_start(void **state);
int desktop_stop(void **state);
int desktop_close(void **state);

// Starts pixelwalk in the scratch folder with a 1280 by 720 window, and gives it the keyboard.
void desktop_launch(const char *const *words);
// Waits for it to end.
int desktop_exit_status(void);

// Names are xdotool's, such as "Right" and "ctrl+s".
void desktop_keys(const char *const *keys);
void desktop_type(const char *text);
void desktop_click(PwVec2 at);
void desktop_drag(PwVec2 from, PwVec2 to);

// Each waits until it is so, and fails the test if it does not come about.
void desktop_expect_title(const char *title);
void desktop_expect_file(const char *name);

#endif
