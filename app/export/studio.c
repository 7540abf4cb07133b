#include "export/studio.h"

#include "ui/lesson/lessons.h"
#include "ui/panels/panels.h"

#include <string.h>

// About the room that the picture has on a laptop, in units, so that it has the same panes.
enum { WIDTH = 700, HEIGHT = 520, TAB_WIDTH = 360, TAB_HEIGHT = 400, MOST_TRIES = 16 };
static const float SCALE = 1.5F;

Ui *studio_open(const UiStart *start) {
  Ui *ui = ui_create(start, NULL);
  ui->session.worker.frugal = true;
  ui->views.still = true;
  return ui;
}

static void finish_work(Ui *ui) {
  session_update(&ui->session, ui->gui.now); // which stops any work on a frame that is out of date
  session_settle(&ui->session);
  if (ui->session.frame)
    views_refresh(&ui->views);
}

bool studio_go_to_beat(Ui *ui, size_t page, int beat, Problem *problem) {
  Reader *reader = &ui->reader;
  if (page != reader->page)
    reader_turn_to(reader, page);
  reader->beat = beat;
  reader->beat_shown = -1;
  for (int pass = 0; reader_is_waiting(reader) && pass < MOST_TRIES; pass++) {
    finish_work(ui);
    ui_follow_lesson(ui);
  }
  if (reader->fault.text[0])
    return FAIL(problem, NOWHERE, "%s", reader->fault.text);
  const Session *session = &ui->session;
  return (!reader_is_waiting(reader) && !session->error.text[0]) ||
         FAIL(problem, (Place){reader->lesson->path, reader_page(reader)->line},
              "this page cannot be shown. %s",
              (session->error.text[0] ? session->error : session->notice).text);
}

void studio_frame_range(Ui *ui, const StepRange *range) {
  finish_work(ui);
  // Zooming from face to face is dizzying when each has only a frame.
  if (range->spread && ui->session.frame)
    ui->views.cameras[ui->session.stage].region = pw_whole_image(ui->session.frame->scene->size);
}

static Area begin_pass(Ui *ui, int width, int height, Color ground) {
  Gui *gui = &ui->gui;
  Area whole = {0, 0, (float)width, (float)height};
  canvas_resize(&gui->canvas, (PwSize){(int)(SCALE * whole.width), (int)(SCALE * whole.height)});
  gui->canvas.scale = SCALE;
  gui->reading = 1.1F;
  gui->now += 1000;
  canvas_fill(&gui->canvas, whole, ground);
  gui_begin(gui);
  gui->tip = ""; // in place of the hint about the mouse
  views_refresh(&ui->views);
  return area_inset(whole, 1, 1);
}

void studio_draw_picture(Ui *ui) {
  bool compares = ui->views.presenting = ui->session.comparand.on;
  int passes = 0;
  do {
    Area area = begin_pass(ui, WIDTH, HEIGHT, ui->gui.theme->card);
    ui->views.grid_cell = 0;
    (compares ? draw_compare_view : draw_stage_view)(&ui->views, area);
  } while (ui->gui.again && ++passes < MOST_TRIES);
}

void studio_draw_buffer_tab(Ui *ui) {
  ui->gui.auditing = true;
  for (int pass = 0; pass < 2; pass++) // the first finds how far it must scroll
    draw_buffer_tab(ui, begin_pass(ui, TAB_WIDTH, TAB_HEIGHT, ui->gui.theme->card));
  ui->gui.auditing = false;
}

void studio_find_history(Ui *ui) {
  Session *session = &ui->session;
  for (Stage stage = 0; session->selection.has_pixel && stage < session_stage_count(session);
       stage++)
    if (!worker_puts_off(session->frame, stage)) {
      worker_want(&session->worker, stage);
      worker_wait(&session->worker);
    }
  worker_want(&session->worker, session->stage);
  Area area = begin_pass(ui, TAB_WIDTH, TAB_HEIGHT, ui->gui.theme->card);
  ui->gui.canvas.clip = (PwRect){0};
  draw_history_tab(ui, area);
}
