// Lessons in the window: the course's front page, the lesson panel, and capturing a page.
#ifndef APP_UI_LESSON_LESSONS_H
#define APP_UI_LESSON_LESSONS_H

#include "ui/actions.h"

// --- Following a lesson ---

// Takes over the lesson.
void ui_open_lesson(Ui *ui, Lesson *lesson, size_t page);
// A lesson, a scene or a model. If it cannot be opened, the user is told why.
void ui_open_file(Ui *ui, const char *file);
// One beat on or back. Past either end the course comes up, after the last with the next lesson
// chosen.
void ui_advance_lesson(Ui *ui, int direction);
// In each pass: keeps the window at the page's view, and the record up to date.
void ui_follow_lesson(Ui *ui);
// True if the key begins or makes a guess.
bool question_key(Ui *ui, KeyPress press);
// True if the pixel that has just been clicked was a guess.
bool ui_take_pixel_guess(Ui *ui);

// Whether the window can show the buffer that a view names.
bool view_check_buffer(const Lesson *lesson, const View *view, const Frame *frame,
                       Problem *problem);

// --- The course ---

// False, with the user told, if there are no lessons.
bool ui_show_course(Ui *ui);
void draw_course(Ui *ui, Area area);
// False if the key means nothing special there.
bool course_key(Ui *ui, KeyPress press);

// --- The panel ---

void draw_lesson_panel(Ui *ui, Area area);
// Writes it at the top of a column and cuts it off.
void column_prose(Gui *gui, Area *column, const Prose *prose, float size, Color ink);

// --- Capturing ---

// Adds the view on show to the end of a lesson, which is made if need be.
bool capture_page(Ui *ui, const char *path, Problem *problem);

#endif
