// The traced picture while its samples are still being taken, or its steps counted.
#include "pipeline/refinement.h"
#include "ui/views/views.h"

bool draw_preview(Views *views, Area area) {
  const Frame *frame = views->session->frame;
  Preview preview = latest_preview(frame);
  if (!preview.colors)
    return false;
  PwSize size = frame->scene->size;
  gui_label(views->gui, cut_bottom(&area, 20), (Style){FACE_TEXT, 13, views->gui->theme->muted},
            ALIGN_CENTRE,
            pw_text("%d of %d samples", preview.samples, frame->options.raytracing.samples).text);
  Area image = area_fit(area_inset(area, 4, 3), pw_aspect(size));
  Painter painter = painter_create(views->gui, image);
  painter.encoding = frame->scene->encoding;
  projector_set_flat(&painter.projector, PW_SPACE_DIAGRAM, (PwVec2){image.x, image.y},
                     (PwVec2){image.width, image.height});
  paint_flat_mark(&painter,
                  &(PwMark){.kind = PW_MARK_IMAGE,
                            .space = PW_SPACE_DIAGRAM,
                            .point_count = 2,
                            .image = {size.width, size.height, preview.colors}},
                  (const PwVec4[]){pw_xy(0, 0), pw_xy(1, 1)});
  return true;
}
