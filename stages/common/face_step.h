// Reports a step about a whole face of an indexed geometry.
#ifndef PW_COMMON_FACE_STEP_H
#define PW_COMMON_FACE_STEP_H

#include "common/geometry.h"
#include "common/step.h"

enum { PW_MAX_FACE_STEP_VALUES = 8 };

void pw_report_face_step(PwListener *listener, const PwStepKind *kind,
                         const char *file, int line, const PwGeometry *geometry,
                         const PwFace *face, const PwValue *values);

// Like PW_STEP, adding the list "positions_eye" and, from projection on, the
// list "positions_clip".
#define PW_FACE_STEP(listener, kind, geometry, face, ...)                      \
  ((listener) && pw_count_step(listener, &(kind))                              \
       ? pw_report_face_step(listener, &(kind), __FILE__, __LINE__, geometry,  \
                             face, (const PwValue[]){__VA_ARGS__, {0}})        \
       : (void)0)

#endif
