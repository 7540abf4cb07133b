#include "export/shots.h"

#include "export/batch.h"
#include "export/parts.h"
#include "ui/lesson/lessons.h"

#include <string.h>

// Where a tap finds its pixel: the image's corner and a pixel's size on the canvas, and then the
// pixels that are in view.
static void write_grid(FILE *out, const Ui *ui) {
  const Views *views = &ui->views;
  float scale = ui->gui.canvas.scale;
  PwRect seen = views->in_view;
  if (views->grid_cell > 0)
    html(out, " data-grid=\"%s %d %d %d %d\"",
         pw_text("%.3f %.3f %.5f", views->grid_origin.x * scale, views->grid_origin.y * scale,
                 views->grid_cell * scale)
             .text,
         seen.left, seen.top, seen.right, seen.bottom);
}

static void write_words(FILE *out, const Reader *reader, bool notes) {
  html_prose(out, &reader->text);
  if (!notes || reader->notes.count == 0)
    return;
  html(out, "<aside class=\"notes\"><h3>For the instructor</h3>\n");
  html_prose(out, &reader->notes);
  html(out, "</aside>\n");
}

void shots_take(Shots *shots, Ui *ui, ShotKind kind, bool notes) {
  const ShownStep *step = session_step(&ui->session);
  const Canvas *canvas = &ui->gui.canvas;
  Shot shot = {.kind = kind,
               .is_base = !shots->base,
               .compares = ui->session.comparand.on,
               .stage = ui->session.stage,
               .step = step ? step->number : 0};
  FILE *out = bytes_open(&shot.picture);
  write_picture_attributes(out, ui, shots->base);
  write_grid(out, ui);
  bytes_close(out);
  if (shot.is_base) {
    shots->base = UNSET_ARRAY(Color, pw_pixel_count(canvas->size));
    memcpy(shots->base, canvas->pixels, pw_pixel_count(canvas->size) * sizeof(Color));
  }
  out = bytes_open(&shot.panel);
  write_panel(out, ui);
  bytes_close(out);
  out = bytes_open(&shot.words);
  if (kind == SHOT_STOP && ui->reader.lesson)
    write_words(out, &ui->reader, notes);
  bytes_close(out);
  LIST_ADD(shots->list, shot);
}

// A page about a finished stage looks back over all of it. One with a question never looks ahead.
void shots_take_nearby(Shots *shots, Ui *ui, size_t room) {
  enum { REACH = 3 };
  Session *session = &ui->session;
  const LessonPage *page = reader_page(&ui->reader);
  if (!session_step(session) || session->comparand.on)
    return;
  int64_t own = (int64_t)session_step(session)->number;
  int64_t last = (int64_t)step_count(session->frame, session->stage) - 1;
  int64_t stride = own == last && !page->view.step.kinds[0] ? own / (REACH + 1) + 1 : 1;
  size_t used = 0;
  for (int i = 0; i < 2 * REACH && used < room; i++) {
    int64_t step = own + (i % 2 ? stride : -stride) * (i / 2 + 1);
    if (step < 0 || step > (page->question.kind == ASK_NOTHING ? last : own))
      continue;
    session_go_to(session, (uint64_t)step);
    ui_follow_lesson(ui);
    shots_take(shots, ui, SHOT_NEARBY, false);
    const Shot *shot = &shots->list.items[shots->list.count - 1];
    used += shot->picture.size + shot->panel.size;
  }
}

static void shot_destroy(Shot *shot) {
  free(shot->picture.data);
  free(shot->words.data);
  free(shot->panel.data);
}

static int by_step(const void *first, const void *second) {
  const Shot *a = first;
  const Shot *b = second;
  if (a->kind == SHOT_ANSWER || b->kind == SHOT_ANSWER)
    return (a->kind == SHOT_ANSWER) - (b->kind == SHOT_ANSWER);
  return (a->step > b->step) - (a->step < b->step);
}

// A nearby step that is the answer's own is dropped.
void shots_arrange(Shots *shots) {
  Shot last = shots->list.items[shots->list.count - 1];
  size_t kept = 0;
  for (size_t i = 0; i < shots->list.count; i++) {
    Shot *shot = &shots->list.items[i];
    if (last.kind == SHOT_ANSWER && shot->kind == SHOT_NEARBY && shot->stage == last.stage &&
        shot->step == last.step)
      shot_destroy(shot);
    else
      shots->list.items[kept++] = *shot;
  }
  shots->list.count = kept;
  qsort(shots->list.items, kept, sizeof(Shot), by_step);
}

void shots_destroy(Shots *shots) {
  for (size_t i = 0; i < shots->list.count; i++)
    shot_destroy(&shots->list.items[i]);
  free(shots->list.items);
  free(shots->base);
}
