#include "check/catalogue.h"

#include "base/embedded.h"
#include "base/folders.h"

#include <string.h>

// The folders that hold an exercise, each with a name that no earlier one has.
static TextList exercise_folders(void) {
  char *roots[2] = {getenv("PIXELWALK_EXERCISES") ? text_copy(getenv("PIXELWALK_EXERCISES")) : NULL,
                    shipped_file("lessons/exercises")};
  TextList folders = {0};
  TextList seen = {0};
  for (size_t root = 0; root < COUNT_OF(roots); root++) {
    TextList names = roots[root] ? folder_names(roots[root]) : (TextList){0};
    for (size_t i = 0; i < names.count; i++) {
      char *file = text_format("%s/%s/exercise.yaml", roots[root], names.items[i]);
      size_t before = seen.count;
      if (file_exists(file))
        text_list_add(&seen, text_copy(names.items[i]));
      if (seen.count > before)
        LIST_ADD(folders, text_format("%s/%s", roots[root], names.items[i]));
      free(file);
    }
    text_list_destroy(&names);
    free(roots[root]);
  }
  text_list_destroy(&seen);
  return folders;
}

static int teaching_order(const void *first, const void *second) {
  const Exercise *a = *(const Exercise *const *)first;
  const Exercise *b = *(const Exercise *const *)second;
  int order = a->stage != b->stage ? (int)a->stage - (int)b->stage : a->level - b->level;
  return order != 0 ? order : strcmp(a->id, b->id);
}

bool catalogue_load(Catalogue *catalogue, Problem *problem) {
  *catalogue = (Catalogue){0};
  TextList folders = exercise_folders();
  bool ok =
      folders.count > 0 ||
      FAIL(problem, NOWHERE,
           "the exercises cannot be found. Keep the program in its project or handout folder.");
  for (size_t i = 0; ok && i < folders.count; i++) {
    Exercise *exercise = exercise_load(folders.items[i], problem);
    ok = exercise != NULL;
    if (ok)
      LIST_ADD(*catalogue, exercise);
  }
  text_list_destroy(&folders);
  if (ok && catalogue->items)
    qsort(catalogue->items, catalogue->count, sizeof(Exercise *), teaching_order);
  else
    catalogue_destroy(catalogue);
  return ok;
}

void catalogue_destroy(Catalogue *catalogue) {
  for (size_t i = 0; i < catalogue->count; i++)
    exercise_destroy(catalogue->items[i]);
  free(catalogue->items);
  *catalogue = (Catalogue){0};
}

// There are too many to list in a message.
static void refuse_name(const char *what, const char *name, const char **names, Place place,
                        Problem *problem) {
  Advice advice = advise_choice(name, names);
  problem_write(problem, place, "there is no %s '%s'. %.*s 'pixelwalk list %ss' shows them all.",
                what, name, (int)strcspn(advice.text, "?") + 1, advice.text, what);
}

Exercise *exercise_find(const char *name, Place place, Problem *problem) {
  TextList folders = exercise_folders();
  const char **names = NEW_ARRAY(const char *, folders.count + 1);
  for (size_t i = 0; i < folders.count; i++)
    names[i] = path_name(folders.items[i]);
  int found = find_choice(name, names);
  char *folder = found >= 0 ? text_copy(folders.items[found])
                            : path_beside(place.file ? place.file : "", name);
  char *file = text_format("%s/exercise.yaml", folder);
  Exercise *exercise = NULL;
  if (file_exists(file) || strchr(name, '/'))
    exercise = exercise_load(folder, problem);
  else
    refuse_name("exercise", name, names, place, problem);
  if (exercise && found < 0 && !place.file) {
    LIST_ADD(exercise->strings, text_copy(name));
    exercise->given_as = exercise->strings.items[exercise->strings.count - 1];
  }
  free(file);
  free(folder);
  free(names);
  text_list_destroy(&folders);
  return exercise;
}

Exercise *mistake_find(const char *id, const Mistake **mistake, Problem *problem) {
  Catalogue catalogue;
  if (!catalogue_load(&catalogue, problem))
    return NULL;
  Exercise *found = NULL;
  LIST_OF(const char *) names = {0};
  for (size_t i = 0; !found && i < catalogue.count; i++)
    for (size_t k = 0; !found && k < catalogue.items[i]->mistakes.count; k++) {
      *mistake = &catalogue.items[i]->mistakes.items[k];
      LIST_ADD(names, (*mistake)->id);
      if (strcmp((*mistake)->id, id) == 0) {
        found = catalogue.items[i];
        catalogue.items[i] = NULL;
      }
    }
  LIST_ADD(names, NULL);
  if (!found)
    refuse_name("mistake", id, names.items, NOWHERE, problem);
  free(names.items);
  catalogue_destroy(&catalogue);
  return found;
}

const BuiltExercise *built_exercise(const Exercise *exercise) {
  for (size_t i = 0; exercise->excerpts.count > 0 && built_exercises[i]; i++)
    if (strcmp(built_exercises[i]->id, exercise->id) == 0)
      return built_exercises[i];
  return NULL;
}

CallFunction *built_call(const Exercise *exercise, const Mistake *mistake) {
  const BuiltExercise *built = built_exercise(exercise);
  for (size_t i = 0; built && i < built->variant_count; i++) {
    const char *id = built->variants[i].mistake;
    if (mistake ? id && strcmp(id, mistake->id) == 0 : !id)
      return built->variants[i].call;
  }
  return NULL;
}

char *exercise_solution(const Exercise *exercise, Problem *problem) {
  const BuiltExercise *built = built_exercise(exercise);
  char *compiled = path_beside(exercise->folder, "solution.program");
  bool withheld = built ? !built->solution[0] : file_exists(compiled);
  free(compiled);
  if (withheld) {
    problem_write(problem, NOWHERE,
                  "this is a student handout, which has no model answers. The hints in the starter "
                  "may help.");
    return NULL;
  }
  return built ? text_copy(built->solution) : exercise_read(exercise, "solution.c", problem);
}

static bool write_beside(const char *file, const char *name, const char *text, Problem *problem) {
  char *path = path_beside(file, name);
  bool ok = text && (file_exists(path) || file_write(path, text, strlen(text), problem));
  free(path);
  return ok;
}

bool exercise_start(const Exercise *exercise, const char *path, bool solution, Problem *problem) {
  if (file_exists(path))
    return FAIL(
        problem, IN_FILE(path),
        "it exists already, and is left as it is. Choose another name with -o, or move it away.");
  char *source = solution ? exercise_solution(exercise, problem)
                          : exercise_read(exercise, "starter.c", problem);
  char *header =
      source ? exercise_read(exercise, exercise_header_name(exercise).text, problem) : NULL;
  bool ok =
      header && write_beside(path, path_name(path), source, problem) &&
      write_beside(path, exercise_header_name(exercise).text, header, problem) &&
      write_beside(path, "pixelwalk.h",
                   (const char *)embedded_find(embedded_runtime, "pixelwalk.h")->data, problem);
  free(header);
  free(source);
  return ok;
}
