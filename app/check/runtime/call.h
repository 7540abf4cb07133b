// What an exercise's call.c is written against. A call's inputs and outputs are each a flat run of
// numbers, in the order of the fields in exercise.yaml; a list starts with its length.
#ifndef PW_CALL_H
#define PW_CALL_H

#include "common/box.h"
#include "common/matrix.h"

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct PwCall PwCall;
struct PwCall {
  const double *in;
  size_t in_count, taken;
  double *out;
  size_t given, capacity;
  void (*grow)(PwCall *call); // raises the capacity, or does not return
  // A buffer for the function under test, valid until the call ends. There are four. In a student's
  // process, touching the byte after one is caught.
  void *(*room)(PwCall *call, size_t bytes);
  uint64_t random;
  int level; // for pw_invent: 0 asks for small round numbers, and 2 for any
};

// Takes the inputs, calls the function, and gives its outputs. It may stop giving early, for
// instance after a flag that says there was no hit.
void pw_call(PwCall *call);

// Gives one random set of inputs that the function must be able to handle.
void pw_invent(PwCall *call);

// --- Taking. C does not fix the order of a call's arguments, so take one in each statement. ---

static inline double pw_take(PwCall *call) {
  return call->taken < call->in_count ? call->in[call->taken++] : 0;
}

static inline float pw_take_float(PwCall *call) {
  return (float)pw_take(call);
}

static inline int pw_take_int(PwCall *call) {
  double number = pw_take(call);
  return fabs(number) < 2e9 ? (int)number : 0;
}

// Fills any struct that is made of floats alone.
static inline void pw_take_floats(PwCall *call, void *value, size_t bytes) {
  for (size_t at = 0; at < bytes; at += sizeof(float)) {
    float number = pw_take_float(call);
    memcpy((char *)value + at, &number, sizeof number);
  }
}

#define PW_TAKE(call, variable) pw_take_floats(call, &(variable), sizeof(variable))

static inline PwVec3 pw_take_vec3(PwCall *call) {
  PwVec3 v;
  PW_TAKE(call, v);
  return v;
}

static inline PwPixel pw_take_pixel(PwCall *call) {
  int x = pw_take_int(call);
  return (PwPixel){x, pw_take_int(call)};
}

static inline PwSize pw_take_size(PwCall *call) {
  PwPixel size = pw_take_pixel(call);
  return (PwSize){size.x, size.y};
}

static inline PwRect pw_take_rect(PwCall *call) {
  PwPixel first = pw_take_pixel(call);
  PwPixel end = pw_take_pixel(call);
  return (PwRect){first.x, first.y, end.x, end.y};
}

// --- Giving ---

static inline void pw_give(PwCall *call, double number) {
  if (call->given == call->capacity)
    call->grow(call);
  call->out[call->given++] = number;
}

static inline void pw_give_floats(PwCall *call, const void *value, size_t bytes) {
  for (size_t at = 0; at < bytes; at += sizeof(float)) {
    float number = 0;
    memcpy(&number, (const char *)value + at, sizeof number);
    pw_give(call, number);
  }
}

#define PW_GIVE(call, variable) pw_give_floats(call, &(variable), sizeof(variable))

static inline void pw_give_vec3(PwCall *call, PwVec3 v) {
  PW_GIVE(call, v);
}

static inline void pw_give_pair(PwCall *call, int first, int second) {
  pw_give(call, first);
  pw_give(call, second);
}

// --- Inventing ---

// From `low` to `high`, both included.
static inline int pw_random_int(PwCall *call, int low, int high) {
  uint64_t bits = call->random += 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
  return low + (int)((bits >> 33) % (uint64_t)(high - low + 1));
}

// In halves at level 0, and tenths at level 1, where the range has any.
static inline float pw_random(PwCall *call, float low, float high) {
  double number = low + (high - low) * (pw_random_int(call, 0, 1 << 24) / 16777216.0);
  double parts = call->level == 0 ? 2 : 10;
  double rounded = round(number * parts) / parts + 0.0;
  return (float)(call->level < 2 && rounded >= low && rounded <= high ? rounded : number);
}

static inline PwVec3 pw_random_vec3(PwCall *call, float low, float high) {
  PwVec3 v;
  v.x = pw_random(call, low, high);
  v.y = pw_random(call, low, high);
  v.z = pw_random(call, low, high);
  return v;
}

// Below level 2, one whose components are short decimals.
static inline PwVec3 pw_random_unit(PwCall *call) {
  static const float tidy[][3] = {{1, 0, 0},         {0.6F, 0.8F, 0},      {0.8F, 0.6F, 0},
                                  {0.28F, 0.96F, 0}, {0.36F, 0.48F, 0.8F}, {0.6F, 0.64F, 0.48F}};
  const float *choice = tidy[pw_random_int(call, 0, call->level == 0 ? 2 : 5)];
  int turn = pw_random_int(call, 0, 2);
  float parts[3];
  for (int i = 0; i < 3; i++)
    parts[i] = choice[(i + turn) % 3] * (pw_random_int(call, 0, 1) ? 1.0F : -1.0F) + 0.0F;
  PwVec3 v = {parts[0], parts[1], parts[2]};
  for (bool found = call->level < 2; !found; v = found ? pw_normalize(v) : v) {
    v = pw_random_vec3(call, -1, 1);
    found = pw_length(v) > 0.1F && pw_length(v) <= 1;
  }
  return v;
}

#endif
