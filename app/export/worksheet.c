// A lesson's questions on paper. The sheet is written before each answer is worked out.
#include "export/export.h"
#include "export/parts.h"
#include "export/studio.h"

#include <string.h>

static void write_room(FILE *out, const Question *question) {
  for (int i = 0; i < question->choice_count; i++)
    html(out, "<p class=\"choice\">%s. %s</p>\n", pw_text("%c", 'A' + i).text,
         question->choices[i].name);
  if (question->kind == ASK_PIXEL)
    html(out, "<p class=\"blank\">Pixel x <span></span> y <span></span></p>\n");
  else if (question->kind == ASK_VALUE)
    html(out, "<p class=\"blank\">Answer <span></span></p>\n");
  html(out, "<p class=\"working\">Working, or reasons</p>\n");
}

static void write_picture(FILE *out, Ui *ui) {
  html(out, "<img class=\"picture\"");
  write_picture_attributes(out, ui, NULL);
  html(out, ">\n");
}

static void write_question(FILE *out, Ui *ui, int number) {
  const Reader *reader = &ui->reader;
  html(out, "<section>\n<h2>%d. %s</h2>\n", number, reader_page(reader)->title);
  html_prose(out, &reader->text);
  html(out, "<div class=\"beside\">");
  write_picture(out, ui);
  if (ui->info_panel) {
    html(out, "<div class=\"panel\">");
    write_panel(out, ui);
    html(out, "</div>");
  }
  html(out, "</div>\n<div class=\"question\">\n");
  html_prose(out, &reader->ask);
  write_room(out, &reader_page(reader)->question);
  html(out, "</div>\n</section>\n");
}

static void write_answer(FILE *out, Ui *ui, int number, bool notes) {
  const Reader *reader = &ui->reader;
  html(out, "<section>\n<h2>%d. %s <small>page %d of the lesson</small></h2>\n", number,
       reader_page(reader)->title, (int)reader->page + 1);
  html(out, "<div class=\"beside halves\"><div>\n");
  html_prose(out, &reader->ask);
  write_solution(out, reader);
  if (notes && reader->notes.count > 0) {
    html(out, "<aside class=\"notes\"><h3>For the instructor</h3>\n");
    html_prose(out, &reader->notes);
    html(out, "</aside>\n");
  }
  html(out, "</div>");
  write_picture(out, ui);
  html(out, "</div>\n</section>\n");
}

// On paper the questions lie side by side, so one's final image could give away another's pixel.
static bool asks_for_pixel_of(const Material *material, const char *scene) {
  for (size_t i = material->first_page; i < material->end_page; i++) {
    const LessonPage *page = &material->ui->reader.lesson->pages.items[i];
    const char *its = page->view.scene;
    if (page->question.kind == ASK_PIXEL && (its && scene ? strcmp(its, scene) == 0 : its == scene))
      return true;
  }
  return false;
}

static bool write_pages(const Material *material, FILE *sheet, FILE *key, Problem *problem) {
  Ui *ui = material->ui;
  const Lesson *lesson = ui->reader.lesson;
  int number = 0;
  for (size_t i = material->first_page; i < material->end_page; i++) {
    const LessonPage *page = &lesson->pages.items[i];
    if (page->question.kind == ASK_NOTHING)
      continue;
    if (!studio_go_to_beat(ui, i, page_beats(page) - 2, problem))
      return false;
    ui->views.withholds_picture |= asks_for_pixel_of(material, page->view.scene);
    write_question(sheet, ui, ++number);
    if (!studio_go_to_beat(ui, i, page_beats(page) - 1, problem))
      return false;
    write_answer(key, ui, number, material->notes);
  }
  return number > 0 ||
         FAIL(problem, IN_FILE(lesson->path),
              "there is no question to put on a worksheet. Add a question block to a page.");
}

bool export_worksheet(const Material *material, const char *path, const char *key_path,
                      Batch *batch, Problem *problem) {
  const char *title = material->ui->reader.lesson->title;
  Bytes sheet_bytes;
  Bytes key_bytes;
  FILE *sheet = bytes_open(&sheet_bytes);
  FILE *key = bytes_open(&key_bytes);
  char *key_title = text_format("%s: answer key", title);
  html_begin(sheet, title, "worksheet.css");
  html(sheet, "<h1>%s</h1>\n<p class=\"blank\">Name <span></span> Date <span></span></p>\n", title);
  html_begin(key, key_title, "worksheet.css");
  html(key, "<h1>%s</h1>\n", key_title);
  bool ok = write_pages(material, sheet, key, problem);
  html_end(sheet, NULL);
  html_end(key, NULL);
  bytes_close(sheet);
  bytes_close(key);
  free(key_title);
  batch_add(batch, path, sheet_bytes);
  batch_add(batch, key_path, key_bytes);
  return ok;
}
