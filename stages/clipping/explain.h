// What clipping's explanations share.
#ifndef PW_CLIPPING_EXPLAIN_H
#define PW_CLIPPING_EXPLAIN_H

#include "clipping/clipping.h"
#include "common/explanation.h"

// Six binary digits, from the top plane's down to the near plane's.
PwText pw_outcode_digits(PwOutcode code);
// Such as "near and left planes".
PwText pw_outcode_planes(PwOutcode code);
// The one that the step's value "plane" names.
PwPlane pw_plane_of_step(const PwStep *step);
// Shows one side of the view volume.
void pw_mark_clip_plane(PwExplanation *out, PwPlane plane, PwRole role);

#endif
