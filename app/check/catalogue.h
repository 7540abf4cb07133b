// Finding exercises and mistakes by name.
#ifndef APP_CHECK_CATALOGUE_H
#define APP_CHECK_CATALOGUE_H

#include "check/built.h"
#include "check/exercise.h"

// Those that ship, and those in the folder that PIXELWALK_EXERCISES names; by stage, easy first.
typedef LIST_OF(Exercise *) Catalogue;

bool catalogue_load(Catalogue *catalogue, Problem *problem);
void catalogue_destroy(Catalogue *catalogue);

// `name` is an id or the path of a folder, which is taken from beside `file` unless that is NULL.
Exercise *exercise_find(const char *name, Place place, Problem *problem);

// The exercise that has a mistake of this id, which is put in *mistake.
Exercise *mistake_find(const char *id, const Mistake **mistake, Problem *problem);

// NULL unless the model answer is a stage's code, and so compiled in.
const BuiltExercise *built_exercise(const Exercise *exercise);
// The model answer if `mistake` is NULL.
CallFunction *built_call(const Exercise *exercise, const Mistake *mistake);

// For the caller to free. NULL in a handout.
char *exercise_solution(const Exercise *exercise, Problem *problem);

// Writes the starter or the model answer, and beside it any header that is not there yet.
bool exercise_start(const Exercise *exercise, const char *path, bool solution, Problem *problem);

#endif
