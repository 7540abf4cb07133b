#include "lesson/course.h"

#include "base/folders.h"

#include <string.h>

static const char *const FILE_IN_FOLDER = "lesson.md";

char *lesson_id(const char *path) {
  bool by_folder = strcmp(path_name(path), FILE_IN_FOLDER) == 0;
  char *folder = path_beside(path, ".");
  char *real = by_folder ? realpath(folder, NULL) : NULL;
  const char *name = path_name(real ? real : path);
  size_t digits = strspn(name, "0123456789");
  name += digits > 0 && name[digits] == '-' ? digits + 1 : 0;
  const char *dot = real ? NULL : strrchr(name, '.');
  char *id = text_format("%.*s", (int)(dot ? (size_t)(dot - name) : strlen(name)), name);
  free(folder);
  free(real);
  return id;
}

static TextList shipped_paths(void) {
  char *folder = shipped_file("lessons/course");
  TextList paths = folder ? folder_names(folder) : (TextList){0};
  for (size_t i = 0; i < paths.count; i++) {
    char *name = paths.items[i];
    paths.items[i] = text_format("%s/%s/%s", folder, name, FILE_IN_FOLDER);
    free(name);
  }
  free(folder);
  return paths;
}

static char *shipped_lesson(const char *wanted) {
  TextList paths = shipped_paths();
  char *found = NULL;
  for (size_t i = 0; !found && i < paths.count; i++) {
    char *id = lesson_id(paths.items[i]);
    found = strcmp(id, wanted) == 0 ? text_copy(paths.items[i]) : NULL;
    free(id);
  }
  text_list_destroy(&paths);
  return found;
}

char *lesson_path(const char *file) {
  if (!file || !*file)
    return NULL;
  if (path_has_extension(file, "md") || path_has_extension(file, "markdown"))
    return text_copy(file);
  char *inside = text_format("%s%s%s", file, *path_name(file) ? "/" : "", FILE_IN_FOLDER);
  if (file_exists(inside))
    return inside;
  free(inside);
  return strpbrk(file, "./") || (file_exists(file) && !is_plain_folder(file))
             ? NULL
             : shipped_lesson(file);
}

bool lesson_is_shipped(const Lesson *lesson) {
  char *shipped = shipped_lesson(lesson->id);
  char *real = realpath(lesson->path, NULL);
  bool same = shipped && real && strcmp(shipped, real) == 0;
  free(shipped);
  free(real);
  return same;
}

bool course_load(Course *course, Problem *problem) {
  TextList paths = shipped_paths();
  bool ok = true;
  *course = (Course){0};
  for (size_t i = 0; i < paths.count; i++) {
    Lesson *lesson = file_exists(paths.items[i]) ? lesson_load(paths.items[i], problem) : NULL;
    if (lesson)
      LIST_ADD(*course, lesson);
    ok = ok && (lesson || !file_exists(paths.items[i]));
  }
  text_list_destroy(&paths);
  return ok;
}

void course_destroy(Course *course) {
  for (size_t i = 0; i < course->count; i++)
    lesson_destroy(course->items[i]);
  free(course->items);
  *course = (Course){0};
}
