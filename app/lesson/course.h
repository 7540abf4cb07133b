// The lessons that ship. Each has a folder in lessons/course, named by its place in the teaching
// order and its id, as in 01-tour.
#ifndef APP_LESSON_COURSE_H
#define APP_LESSON_COURSE_H

#include "lesson/lesson.h"

typedef LIST_OF(Lesson *) Course;

// Empty in a handout. On failure it has the lessons that could be read.
bool course_load(Course *course, Problem *problem);
void course_destroy(Course *course);

// Its file's name, or its folder's if that is lesson.md; without a leading number. For the caller
// to free.
char *lesson_id(const char *path);
bool lesson_is_shipped(const Lesson *lesson);

#endif
