// What the window shows at one moment, as pieces of HTML that web pages and worksheets share.
#ifndef APP_EXPORT_PARTS_H
#define APP_EXPORT_PARTS_H

#include "export/html.h"
#include "ui/ui.h"

// Draws the picture, and writes it as the attributes of an <img>. With `base`, the pixels of an
// earlier one, it is a picture to lay over that.
void write_picture_attributes(FILE *out, Ui *ui, const Color *base);

// The step in words and numbers, and the history or buffer if the page opens one. This draws.
void write_panel(FILE *out, Ui *ui);

// At a question's answer: what it is, how near a guess must be, and why.
void write_solution(FILE *out, const Reader *reader);

#endif
