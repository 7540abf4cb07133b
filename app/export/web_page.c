// A lesson or a range of steps as one HTML file. As written it is a document to read from top to
// bottom; assets/web/page.js turns it into pages.
#include "export/export.h"
#include "export/parts.h"
#include "export/shots.h"
#include "export/studio.h"

#include <inttypes.h>

// The bytes that a lesson's nearby steps may share.
enum { NEARBY_ROOM = 1000000 };

static const char *const kind_names[] = {
    [SHOT_STOP] = "stop", [SHOT_NEARBY] = "nearby", [SHOT_ANSWER] = "answer"};

static void write_markup(FILE *out, Bytes markup) {
  fwrite(markup.data, 1, markup.size, out);
}

// Without a script it is the last stop that shows, which is the one that a question is about.
static int last_stop(const Shots *shots) {
  int last = 0;
  for (size_t i = 0; i < shots->list.count; i++)
    last = shots->list.items[i].kind == SHOT_STOP ? (int)i : last;
  return last;
}

static void write_figure(FILE *out, const Shots *shots) {
  html(out, "<figure>\n<div class=\"frame\"><div class=\"stack\">\n");
  for (int i = 0; i < (int)shots->list.count; i++) {
    const Shot *shot = &shots->list.items[i];
    html(out, "<img class=\"%s%s\" data-kind=\"%s\" data-place=\"%s\"%s",
         shot->is_base ? "base" : "over", i == last_stop(shots) ? " shown" : "",
         kind_names[shot->kind],
         shot->compares ? "A comparison"
                        : pw_text("%s, step %" PRIu64, stage_titles[shot->stage], shot->step).text,
         shot->is_base && i != last_stop(shots) ? " aria-hidden=true" : "");
    write_markup(out, shot->picture);
    html(out, ">\n");
  }
  html(out, "<span class=\"guess\" hidden></span></div></div>\n<figcaption class=\"control\">"
            "<input type=\"range\" aria-label=\"Step\"> <output></output> "
            "<button type=\"button\" class=\"return\">This page’s step</button> "
            "<button type=\"button\" class=\"enlarge\" aria-pressed=\"false\">Enlarge</button>"
            "</figcaption>\n</figure>\n");
}

static void write_texts(FILE *out, const Shots *shots, bool panels) {
  for (int i = 0; i < (int)shots->list.count; i++) {
    const Shot *shot = &shots->list.items[i];
    if (!panels && shot->kind != SHOT_STOP)
      continue;
    html(out, "<div class=\"%s%s\" data-kind=\"%s\">\n", panels ? "panel" : "words",
         i == last_stop(shots) ? " shown" : "", kind_names[shot->kind]);
    write_markup(out, panels ? shot->panel : shot->words);
    html(out, "</div>\n");
  }
}

// What page.js needs in order to judge as guess_is_right does.
static void write_marking(FILE *out, const Question *question, const Solution *solution) {
  const Reading *value = &solution->value;
  if (question->kind == ASK_CHOICE) {
    html(out, " data-choice=\"%d\"", solution->choice);
    return;
  }
  html(out, " data-text=\"%s\" data-within=\"%s\"%s data-numbers=\"", value->text.text,
       pw_text("%.17g", question->within).text, value->whole ? " data-whole" : "");
  for (int i = 0; i < value->count; i++)
    html(out, "%s%s", i > 0 ? " " : "", pw_text("%.17g", value->numbers[i]).text);
  html(out, "\"");
}

static void write_question(FILE *out, const Reader *reader) {
  const Question *question = &reader_page(reader)->question;
  bool of_pixel = question->kind == ASK_PIXEL;
  html(out, "<div class=\"question\"%s", of_pixel ? " data-pixel" : "");
  write_marking(out, question, &reader->solution);
  html(out, ">\n<h3>Predict</h3>\n");
  html_prose(out, &reader->ask);
  for (int i = 0; i < question->choice_count; i++)
    html(out, "<button type=\"button\" class=\"choice\">%s. %s</button>\n",
         pw_text("%c", 'A' + i).text, question->choices[i].name);
  if (question->kind != ASK_CHOICE)
    html(out,
         "<div class=\"control entry\"><label><span>%s</span><input type=\"text\" "
         "autocomplete=\"off\" autocapitalize=\"off\" spellcheck=\"false\"></label> "
         "<button type=\"button\" class=\"check\">Check</button></div>\n",
         of_pixel ? "Type its x, y" : "Your guess");
  html(out, "<p class=\"verdict\" role=\"status\"></p>\n"
            "<details class=\"answer\"><summary>The answer</summary>\n");
  write_solution(out, reader);
  html(out, "</details>\n</div>\n");
}

static void write_exercise(FILE *out, const char *id) {
  char *word = text_for_shell(id);
  html(out, "<p class=\"exercise\">Exercise: <code>pixelwalk start %s</code></p>\n", word);
  free(word);
}

static bool shoot_page(const Material *material, size_t number, Shots *shots, Problem *problem) {
  Ui *ui = material->ui;
  const LessonPage *page = &ui->reader.lesson->pages.items[number];
  int stops = page->view.step.count;
  for (int beat = 0; beat < page_beats(page); beat++) {
    if (!studio_go_to_beat(ui, number, beat, problem))
      return false;
    shots_take(shots, ui, beat < stops ? SHOT_STOP : SHOT_ANSWER, material->notes);
    if (beat == 0 && stops == 1)
      shots_take_nearby(shots, ui, NEARBY_ROOM / (material->end_page - material->first_page));
  }
  shots_arrange(shots);
  return true;
}

static bool write_page(FILE *out, const Material *material, size_t number, Problem *problem) {
  const Reader *reader = &material->ui->reader;
  Shots shots = {0};
  bool ok = shoot_page(material, number, &shots, problem);
  if (ok) {
    const LessonPage *page = reader_page(reader);
    html(out, "<section class=\"page\" id=\"page-%d\">\n<div class=\"lead\">\n<h2>%s</h2>\n",
         (int)number + 1, page->title);
    write_texts(out, &shots, false);
    html(out, "</div>\n");
    write_figure(out, &shots);
    html(out, "<div class=\"rest\">\n");
    if (page->question.kind != ASK_NOTHING)
      write_question(out, reader);
    if (page->exercise)
      write_exercise(out, page->exercise);
    write_texts(out, &shots, true);
    html(out, "</div>\n</section>\n");
  }
  shots_destroy(&shots);
  return ok;
}

static void write_range(FILE *out, Ui *ui, const StepRange *range) {
  Shots shots = {0};
  studio_frame_range(ui, range);
  for (int i = 0; i < range->count; i++) {
    session_go_to(&ui->session, range->steps[i]);
    shots_take(&shots, ui, SHOT_STOP, false);
  }
  html(out, "<section class=\"page range\" id=\"page-1\">\n<div class=\"lead\"><h2>%s</h2></div>\n",
       stage_titles[ui->session.stage]);
  write_figure(out, &shots);
  html(out, "<div class=\"rest\">\n");
  write_texts(out, &shots, true);
  html(out, "</div>\n</section>\n");
  shots_destroy(&shots);
}

bool export_web_page(const Material *material, const char *path, Batch *batch, Problem *problem) {
  Ui *ui = material->ui;
  const Lesson *lesson = ui->reader.lesson;
  const char *title = lesson ? lesson->title : path_name(ui->session.edits.source.path);
  Bytes bytes;
  FILE *out = bytes_open(&bytes);
  html_begin(out, title, "page.css");
  html(out, "<header>\n<h1>%s</h1>\n", title);
  if (lesson && lesson->summary)
    html(out, "<p>%s</p>\n", lesson->summary);
  html(out, "</header>\n<main>\n");
  bool ok = true;
  if (!lesson)
    write_range(out, ui, material->range);
  for (size_t i = material->first_page; ok && i < material->end_page; i++)
    ok = write_page(out, material, i, problem);
  html(out, "</main>\n<nav class=\"control\"><button type=\"button\" id=\"back\">Back</button> "
            "<select id=\"pages\" aria-label=\"Page\"></select> "
            "<button type=\"button\" id=\"next\">Next</button></nav>\n");
  html_end(out, "page.js");
  bytes_close(out);
  batch_add(batch, path, bytes);
  return ok;
}
