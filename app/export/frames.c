// Frames for slides: the window in presenter mode, at each beat of a lesson or step of a range.
#include "export/export.h"
#include "export/gif.h"
#include "export/stills.h"
#include "export/studio.h"

// Put it first in a larger struct to give it data.
typedef struct Film Film;
struct Film {
  void (*take)(Film *self, const Canvas *canvas, bool last);
};

static bool film_lesson(const Material *material, PwSize size, Film *film, Problem *problem) {
  Ui *ui = material->ui;
  for (size_t page = material->first_page; page < material->end_page; page++) {
    int beats = page_beats(&ui->reader.lesson->pages.items[page]);
    for (int beat = 0; beat < beats; beat++) {
      if (!studio_go_to_beat(ui, page, beat, problem))
        return false;
      ui->notes = material->notes;
      ui_settle(ui, size);
      film->take(film, &ui->gui.canvas, page + 1 == material->end_page && beat + 1 == beats);
    }
  }
  return true;
}

static bool run_film(const Material *material, PwSize size, Film *film, Problem *problem) {
  Ui *ui = material->ui;
  const StepRange *range = material->range;
  ui->views.presenting = true;
  if (!range)
    return film_lesson(material, size, film, problem);
  studio_frame_range(ui, range);
  ui->session.notice.text[0] = '\0'; // a warning has been printed, and would cover the picture
  for (int i = 0; i < range->count; i++) {
    session_go_to(&ui->session, range->steps[i]);
    ui_settle(ui, size);
    film->take(film, &ui->gui.canvas, i + 1 == range->count);
  }
  return true;
}

typedef struct {
  Film film;
  Gif *gif;
  int milliseconds;
} GifFilm;

// It rests at the end before it starts again.
static void take_gif_frame(Film *self, const Canvas *canvas, bool last) {
  enum { REST_MS = 1500 };
  GifFilm *film = (GifFilm *)self;
  gif_add(film->gif, canvas, film->milliseconds + (last ? REST_MS : 0));
}

bool export_gif(const Material *material, FrameFormat format, const char *path, Batch *batch,
                Problem *problem) {
  GifFilm film = {{take_gif_frame}, gif_begin(format.size), format.milliseconds};
  bool ok = run_film(material, format.size, &film.film, problem);
  batch_add(batch, path, gif_end(film.gif));
  return ok;
}

typedef struct {
  Film film;
  const char *stem;
  Batch *batch;
} PngFilm;

static void take_png_frame(Film *self, const Canvas *canvas, bool last) {
  PngFilm *film = (PngFilm *)self;
  (void)last;
  char *path = text_format("%s-%03zu.png", film->stem, film->batch->count + 1);
  batch_add(film->batch, path, still_of(canvas));
  free(path);
}

bool export_frames(const Material *material, FrameFormat format, const char *stem, Batch *batch,
                   Problem *problem) {
  return run_film(material, format.size, &(PngFilm){{take_png_frame}, stem, batch}.film, problem);
}
