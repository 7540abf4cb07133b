// An exercise's scene, rendered with some answer in the place of its function.
//
// An answer in another process takes its calls in batches. So the scene is rendered with guesses,
// the calls that it made are sent off, and it is rendered again until it makes no new call.
#ifndef APP_CHECK_REPLAY_H
#define APP_CHECK_REPLAY_H

#include "check/answer.h"
#include "load/picture.h"

// Zeroed, it is nothing, and may be destroyed.
typedef struct {
  Rows calls; // the different inputs, in the order in which the pipeline first gave them
  Picture picture;
} Replay;

// The exercise must have a scene. `guess`, which may be NULL, saves rounds when it is nearly right.
bool replay_scene(Replay *replay, const Exercise *exercise, const Answer *answer,
                  CallFunction *guess, Problem *problem);
void replay_destroy(Replay *replay);

#endif
