// Something that answers an exercise's calls and can be trusted: the model answer, or a known
// mistake. A shipped one runs in this process, and an instructor's in a program of its own.
#ifndef APP_CHECK_ANSWER_H
#define APP_CHECK_ANSWER_H

#include "check/catalogue.h"
#include "check/program.h"

typedef struct {
  CallFunction *call, *invent; // NULL if it is the program
  Program program;
} Answer;

// The model answer if `mistake` is NULL. Destroy it whatever this returns.
bool answer_prepare(Answer *answer, const Exercise *exercise, const Mistake *mistake,
                    Problem *problem);
void answer_destroy(Answer *answer);

// Adds a row to `outputs` for each of `inputs`.
bool answer_run(const Answer *answer, Request request, const Rows *inputs, Rows *outputs,
                Problem *problem);

// One call of a function in this process.
void call_natively(CallFunction *function, Request request, Row input, Rows *outputs);

// The file that holds it in a handout.
PwText compiled_name(const Mistake *mistake);

#endif
