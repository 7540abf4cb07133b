// Turns a lesson, or a range of steps, into files that need no pixelwalk to be read.
#ifndef APP_EXPORT_EXPORT_H
#define APP_EXPORT_EXPORT_H

#include "export/batch.h"
#include "export/range.h"
#include "ui/ui.h"

// What to export: some pages of the interface's lesson or, if it has none, steps of its stage.
typedef struct {
  Ui *ui; // from studio_open
  size_t first_page, end_page;
  const StepRange *range;
  bool notes; // the instructor's are included
} Material;

// Each adds to the batch, and fails only if a page cannot be shown as it is written.

// One file, with its pictures, style and script inside it.
bool export_web_page(const Material *material, const char *path, Batch *batch, Problem *problem);

// The pages that ask a question, and in another file their answers.
bool export_worksheet(const Material *material, const char *path, const char *key_path,
                      Batch *batch, Problem *problem);

// A frame for each beat or step, as presenter mode draws it.
typedef struct {
  PwSize size;
  int milliseconds; // for which a GIF shows each
} FrameFormat;

bool export_gif(const Material *material, FrameFormat format, const char *path, Batch *batch,
                Problem *problem);
// They are named STEM-001.png and on.
bool export_frames(const Material *material, FrameFormat format, const char *stem, Batch *batch,
                   Problem *problem);

#endif
