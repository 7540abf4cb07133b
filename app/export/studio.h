// An interface with no window, and its pictures without the controls around them.
#ifndef APP_EXPORT_STUDIO_H
#define APP_EXPORT_STUDIO_H

#include "export/range.h"
#include "ui/ui.h"

// It does no more work than its pictures need. ui_destroy disposes of it.
Ui *studio_open(const UiStart *start);

// False if the page cannot be shown as it is written.
bool studio_go_to_beat(Ui *ui, size_t page, int beat, Problem *problem);
// Readies a scene's view for a range of its steps.
void studio_frame_range(Ui *ui, const StepRange *range);

// These draw on ui->gui.canvas. The first is the middle of the window, always at the same size.
void studio_draw_picture(Ui *ui);
// Afterwards ui->gui.placed has its words.
void studio_draw_buffer_tab(Ui *ui);

// Fills in ui->history for what is selected.
void studio_find_history(Ui *ui);

#endif
