// Follow the line of sight on from a point. It ends outside every volume, so
// the point is inside as many as the line leaves, less those that it enters.
//
// Counting from the eye instead goes wrong when the eye is in shadow. Testing
// only for an odd count goes wrong where two volumes overlap.
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

enum { MOST_REPORTED = 32 };

int pw_count_volumes(float depth, PwCovers *polygons, PwListener *listener) {
  PwVec2 crossings[MOST_REPORTED]; // depth and change, for the steps
  int reported = 0;
  int count = 0;
  for (PwCover cover; polygons->next(polygons, &cover);) {
    int change = cover.faces_eye ? -cover.layers : cover.layers;
    bool behind = cover.depth > depth;
    count += behind ? change : 0;
    reported = pw_min_int(reported + 1, MOST_REPORTED);
    crossings[reported - 1] = (PwVec2){cover.depth, (float)change};
    PW_STEP(listener, pw_step_volume_crossing, PW_VAR(depth),
            PW_NAMED("part", cover.part), PW_NAMED("caster", cover.caster),
            PW_LIST("outline", cover.outline, cover.corner_count),
            PW_NAMED("crossing", cover.depth), PW_VAR(change), PW_VAR(behind),
            PW_VAR(count), PW_LIST("crossings", crossings, reported));
  }
  PW_STEP(listener, pw_step_volume_count, PW_VAR(depth), PW_VAR(count),
          PW_NAMED("lit", (bool)(count <= 0)),
          PW_LIST("crossings", crossings, reported));
  return count;
}
