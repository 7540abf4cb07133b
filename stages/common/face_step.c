#include "common/face_step.h"

#include "common/array.h"

#include <assert.h>

void pw_report_face_step(PwListener *listener, const PwStepKind *kind,
                         const char *file, int line, const PwGeometry *geometry,
                         const PwFace *face, const PwValue *values) {
  PwVertex fallback = {0};
  PwVertex *gathered = PW_ARRAY(PwVertex, face->corner_count);
  const PwVertex *vertices = gathered ? gathered : &fallback;
  int count = gathered ? face->corner_count : 0;
  for (int i = 0; i < count; i++)
    gathered[i] = pw_face_vertex(geometry, face, i);

  PwValue all[PW_MAX_FACE_STEP_VALUES + 3] = {{0}};
  int used = 0;
  for (; values[used].name; used++) {
    assert(used < PW_MAX_FACE_STEP_VALUES);
    all[used] = values[used];
  }
  all[used++] = PW_FIELDS("positions_eye", vertices, position_eye, count);
  if (geometry->position_clip)
    all[used] = PW_FIELDS("positions_clip", vertices, position_clip, count);
  pw_report_step(listener, kind, file, line, all);
  free(gathered);
}
