// Something that takes the place of one stage function: a known mistake, or a student's answer.
#ifndef APP_PIPELINE_SUBSTITUTE_H
#define APP_PIPELINE_SUBSTITUTE_H

#include "pipeline/options.h"

// Put it first in a larger struct to give it data.
typedef struct {
  void (*install)(Options *options); // puts its function into a kit
} Substitute;

// A kit's functions take no context, so that they read as in a book. A substitute's function finds
// its data here instead: the substitute of the frame that this thread is working on.
extern _Thread_local Substitute *substitute_in_force;

#endif
