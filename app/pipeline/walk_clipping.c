// Running a piece of projection or clipping again.
#include "pipeline/walk.h"

void replay_projection(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  if (piece == 0)
    pw_camera_projection(&frame->options.projection, &frame->scene->camera,
                         pw_aspect(frame->scene->size), listener);
  else
    pw_project_face(&frame->clip_from_eye, &frame->clip, &frame->clip.faces[piece - 1], listener);
}

void replay_clipping(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  pw_clip_face(&frame->options.clipping, &replayer->clipper, &frame->lit, &frame->lit.faces[piece],
               listener);
}
