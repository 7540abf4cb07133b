// How an algorithm reports what it has just done:
//
//   float cosine = pw_dot(normal, to_light);
//   PW_STEP(listener, pw_step_lambert, PW_VAR(normal), PW_VAR(cosine));
//
// With a NULL listener that costs one branch. The window hides these lines and
// lights the statement above them. Reporting never changes a result.
#ifndef PW_COMMON_STEP_H
#define PW_COMMON_STEP_H

#include "common/box.h"
#include "common/value.h"

typedef struct PwStep PwStep;
typedef struct PwExplanation PwExplanation;

// Each kind of step is one of these, defined beside its explanation.
typedef struct {
  const char *name;
  void (*explain)(const PwStep *step, PwExplanation *out);
  bool leaves_marks; // some of its marks outlast it; see PwLife
  bool is_detail;    // too frequent to list in a summary
  bool has_figure;   // it draws a diagram, graph, table or tree that needs room
  // The flag, if any, whose being false makes the step a rejection.
  const char *success;
} PwStepKind;

// What a step is about. The loop that knows sets it, so the algorithms that it
// calls need not.
typedef struct {
  int32_t primitive; // or -1
  bool has_pixel;
  PwPixel pixel;
  int corner; // of the face, for steps that are about one
} PwSubject;

struct PwStep {
  uint64_t number;
  const PwStepKind *kind;
  PwSubject subject;
  const char *file;
  int line;
  const PwValue *values;
  int value_count;
};

// Counts every step, and builds only those that are asked for. A zeroed
// listener just counts. Put it first in a larger struct to give `hear` data.
typedef struct PwListener PwListener;
struct PwListener {
  void (*hear)(PwListener *self, const PwStep *step);
  uint64_t first, end; // hear the steps with first <= number < end
  bool one_pixel;      // and, if set, only those about `pixel`
  PwPixel pixel;
  bool with_trail; // also hear earlier steps that leave marks
  uint64_t next;   // the number that the next step will have
  PwSubject subject;
  bool met_figure; // some step so far had one
};

static inline bool pw_count_step(PwListener *listener, const PwStepKind *kind) {
  uint64_t number = listener->next++;
  listener->met_figure |= kind->has_figure;
  if (number >= listener->end)
    return false;
  if (number < listener->first)
    return listener->with_trail && kind->leaves_marks;
  return !listener->one_pixel ||
         (listener->subject.has_pixel &&
          pw_same_pixel(listener->subject.pixel, listener->pixel));
}

void pw_report_step(PwListener *listener, const PwStepKind *kind,
                    const char *file, int line, const PwValue *values);

#define PW_STEP(listener, kind, ...)                                           \
  ((listener) && pw_count_step(listener, &(kind))                              \
       ? pw_report_step(listener, &(kind), __FILE__, __LINE__,                 \
                        (const PwValue[]){__VA_ARGS__, {0}})                   \
       : (void)0)

static inline void pw_about_corner(PwListener *listener, int corner) {
  if (listener)
    listener->subject.corner = corner;
}

static inline void pw_about_primitive(PwListener *listener, int32_t primitive) {
  if (listener)
    listener->subject.primitive = primitive;
}

static inline void pw_about_pixel(PwListener *listener, PwPixel pixel) {
  if (listener) {
    listener->subject.has_pixel = true;
    listener->subject.pixel = pixel;
  }
}

static inline void pw_about_no_pixel(PwListener *listener) {
  if (listener)
    listener->subject.has_pixel = false;
}

// NULL when the step has no value of that name.
const PwValue *pw_step_find(const PwStep *step, const char *name);
bool pw_step_is_rejection(const PwStep *step);

// Asking these for a value that the step lacks is a programming error.
const PwValue *pw_get(const PwStep *step, const char *name);
bool pw_get_flag(const PwStep *step, const char *name);
int pw_get_int(const PwStep *step, const char *name);
float pw_get_number(const PwStep *step, const char *name);
PwVec2 pw_get_vec2(const PwStep *step, const char *name);
PwVec3 pw_get_vec3(const PwStep *step, const char *name);
PwMat4 pw_get_matrix(const PwStep *step, const char *name);
// A vector, or one row of a list, as a homogeneous point: w is 1 if not given.
PwVec4 pw_get_point(const PwStep *step, const char *name);
PwVec4 pw_row_point(const PwValue *value, int row);

#endif
