// Puts any answer in the place of one stage function, so that the pipeline calls it instead.
#ifndef APP_CHECK_STAND_IN_H
#define APP_CHECK_STAND_IN_H

#include "check/answer.h"
#include "check/runtime/call.h"
#include "pipeline/substitute.h"

#include <stdatomic.h>

// Put it first in a larger struct to give `respond` data. It is called from the frame's threads.
typedef struct StandIn StandIn;
struct StandIn {
  Substitute substitute;
  const Exercise *exercise;
  const char *title; // for the step that it reports in place of the function's own
  void (*respond)(StandIn *self, Row input, Rows *output);
};

// False if the exercise's function is none that the pipeline calls.
bool stand_in_start(StandIn *stand_in, const Exercise *exercise);

// A known mistake, for showing a class.
typedef struct {
  StandIn stand_in;
  Exercise *exercise;
  const Mistake *mistake;
  CallFunction *call;
  atomic_bool called;
} Breakage;

// NULL on failure.
Breakage *breakage_create(const char *mistake_id, Problem *problem);
void breakage_destroy(Breakage *breakage);

// --- For the hooks: functions with a stage's signatures that pass each call on ---

// Give the inputs to `call`, ask, take the outputs from `call`, and end.
typedef struct {
  PwCall call;
  Rows output;
} Exchange;

PwCall *exchange_begin(Exchange *exchange);
void exchange_ask(Exchange *exchange, PwListener *listener);
void exchange_end(Exchange *exchange);
// All four, for a function from vectors to a vector.
PwVec3 exchange_vectors(const PwVec3 *inputs, size_t count, PwListener *listener);

typedef struct {
  const char *function;
  void (*install)(Options *options);
} Hook;

// Each ends with a NULL function.
extern const Hook geometry_hooks[], pixel_hooks[], ray_hooks[];

// Defines install_NAME, which puts the hook NAME into a kit.
#define INSTALLER(name, slot)                                                                      \
  static void install_##name(Options *options) {                                                   \
    options->slot = name;                                                                          \
  }

#endif
