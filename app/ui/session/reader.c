#include "ui/session/reader.h"

#include <string.h>

static void forget_words(Reader *reader) {
  prose_destroy(&reader->text);
  prose_destroy(&reader->notes);
  prose_destroy(&reader->ask);
  prose_destroy(&reader->because);
}

void reader_destroy(Reader *reader) {
  forget_words(reader);
  lesson_destroy(reader->lesson);
  *reader = (Reader){0};
}

void reader_turn_to(Reader *reader, size_t page) {
  size_t last = reader->lesson->pages.count - 1;
  reader->page = page < last ? page : last;
  reader->beat = 0;
  reader->beat_shown = -1;
  reader->numbers_wanted = 0;
  reader->view = NULL;
  reader->has_guess = reader->told = reader->answered = false;
  forget_words(reader);
  reader->text = prose_filled(&reader_page(reader)->text, NULL);
  reader->ask = prose_filled(&reader_page(reader)->question.ask, NULL);
}

void reader_open(Reader *reader, Session *session, Lesson *lesson, size_t page) {
  session->edits.standing = NULL;
  session->edits.standing_count = 0;
  reader_destroy(reader);
  if (!lesson)
    return;
  reader->lesson = lesson;
  reader->watch = file_watch_start(lesson->path);
  reader_turn_to(reader, page);
}

bool reader_advance(Reader *reader, int direction) {
  int beat = reader->beat + direction;
  if (beat >= 0 && beat < page_beats(reader_page(reader))) {
    reader->beat = beat;
    reader->has_guess = false;
    return true;
  }
  if (direction < 0 ? reader->page == 0 : reader->page + 1 == reader->lesson->pages.count)
    return false;
  reader_turn_to(reader, reader->page + (size_t)direction);
  return true;
}

bool reader_is_asking(const Reader *reader) {
  return reader->lesson && reader_page(reader)->question.kind != ASK_NOTHING &&
         reader->beat == reader_page(reader)->view.step.count - 1;
}

void reader_answer(Reader *reader, const char *guess) {
  reader->beat = page_beats(reader_page(reader)) - 1;
  reader->has_guess = guess != NULL;
  reader->guess = pw_text("%s", guess ? guess : "");
}

bool reader_guessed_right(const Reader *reader) {
  const Question *question = &reader_page(reader)->question;
  return question->kind == ASK_CHOICE
             ? strcmp(reader->guess.text, reader->solution.text.text) == 0
             : guess_is_right(&reader->solution.value, reader->guess.text, question->within);
}

static bool is_same_text(const char *a, const char *b) {
  return a && b ? strcmp(a, b) == 0 : a == b;
}

// The frame is made again only if something differs. Edits to the same scene can be undone to.
static void load_view(Reader *reader, Session *session, const View *view) {
  reader->view = view;
  reader->frame_serial = 0;
  reader->fault.text[0] = '\0';
  session_play(session, false);
  session_choose_stage(session, view->stage);
  Comparand was = session->comparand;
  Comparand comparand = {.on = false};
  if (view->compare.key)
    comparand =
        (Comparand){true, option_find(view->compare.key), pw_text("%s", view->compare.value)};
  session->comparand = comparand;
  session->set_aside.on = false;
  bool same =
      was.on == comparand.on && (!was.on || (was.option == comparand.option &&
                                             is_same_text(was.value.text, comparand.value.text)));

  SceneSource source;
  session->edits.standing = view->changes;
  session->edits.standing_count = (size_t)view->change_count;
  if (view_source(reader->lesson, view, &source, &reader->fault)) {
    bool same_file = is_same_text(source.path, session->edits.source.path);
    same = same && same_file && is_same_text(source.text, session->edits.source.text) &&
           !session->error.text[0];
    if (same)
      scene_source_destroy(&source);
    else
      session_take_source(session, source, same_file ? LOAD_RELOAD : LOAD_OPEN);
  }
  if (!is_same_text(view->mistake, session->breakage ? session->breakage->mistake->id : NULL))
    session_break(session, view->mistake);
}

static bool has_its_frame(const Reader *reader, const Session *session) {
  return session_is_current(session) && session->result->serial == session->serial &&
         session->frame->steps[reader->view->stage].ready;
}

static void fill_words(Reader *reader, const Stops *stops, int stop) {
  const LessonPage *page = reader_page(reader);
  Problem *fault = &reader->fault;
  reader->answered = reader->view != &page->view;
  if (reader->answered) {
    stops_fill(stops, 0, &page->question.because, &reader->because, fault);
    question_solve(&page->question, stops, &reader->solution, fault);
    return;
  }
  stops_fill(stops, stop, &page->text, &reader->text, fault);
  stops_fill(stops, stop, &page->notes, &reader->notes, fault);
  stops_fill(stops, page->view.step.count - 1, &page->question.ask, &reader->ask, fault);
  reader->told = true;
}

static void select_for_view(const Reader *reader, Session *session) {
  const View *view = reader->view;
  session_choose_stage(session, view->stage);
  if (view->selects_pixel &&
      pw_rect_contains(pw_whole_image(session->frame->scene->size), view->pixel))
    session_select_pixel(session, view->pixel);
  else if (view->primitive < frame_primitive_count(session->frame) &&
           !(reader->has_guess && reader_page(reader)->question.kind == ASK_PIXEL))
    session_select_primitive(session, view->primitive);
}

// False if the guess cannot be judged, and so the question is to be put again.
static bool show_beat(Reader *reader, Session *session, int beat) {
  const LessonPage *page = reader_page(reader);
  Stops stops;
  Problem fault;
  bool found = stops_find(&stops, reader->lesson, reader->view, session->frame, &fault);
  int stop = reader->view == &page->view ? beat : 0;
  bool unloaded = reader->frame_serial == 0 && reader->fault.text[0];
  Problem earlier = reader->fault;
  reader->fault.text[0] = '\0';
  fill_words(reader, &stops, stop);
  if (unloaded || !found)
    reader->fault = unloaded ? earlier : fault;
  if (reader->answered && reader->has_guess && page->question.kind != ASK_CHOICE &&
      !guess_has_form(&reader->solution.value, reader->guess.text)) {
    reader->numbers_wanted = reader->solution.value.count;
    reader->has_guess = reader->answered = false;
    reader->beat--;
    reader->beat_shown = -1;
    return false;
  }

  // After an edit the page's step may be another one, and whoever was at it goes along.
  reader->at_step = reader->at_step || beat != reader->beat_shown;
  if (beat != reader->beat_shown)
    select_for_view(reader, session);
  reader->frame_serial = session->serial;
  reader->beat_shown = beat;
  if (stop < stops.count && reader->at_step) {
    reader->step = stops.steps[stop];
    reader->piece = piece_of_step(session->frame, reader->view->stage, reader->step);
    session_go_to(session, reader->step);
  }
  return true;
}

bool reader_update(Reader *reader, Session *session) {
  if (!reader->lesson)
    return false;
  const LessonPage *page = reader_page(reader);
  // The page's words come from its own view, so that is visited on the way to the answer.
  int beat = reader->told ? reader->beat : pw_min_int(reader->beat, page->view.step.count - 1);
  const View *view = beat == page->view.step.count ? &page->question.view : &page->view;
  if (view != reader->view)
    load_view(reader, session, view);
  bool moved = beat != reader->beat_shown;
  if (!has_its_frame(reader, session))
    return false;
  if (!moved && reader->frame_serial == session->serial) {
    const ShownStep *shown = session_step(session);
    reader->at_step = session->stage == view->stage && shown && shown->number == reader->step;
    return false;
  }
  return show_beat(reader, session, beat) ? moved : reader_update(reader, session);
}

bool reader_is_waiting(const Reader *reader) {
  return reader->lesson && reader->beat_shown != reader->beat;
}

// The page that has the same title now, or else the same number.
static size_t same_page(const Reader *reader, const Lesson *lesson) {
  const char *title = reader_page(reader)->title;
  if (reader->page < lesson->pages.count &&
      strcmp(lesson->pages.items[reader->page].title, title) == 0)
    return reader->page;
  for (size_t i = 0; i < lesson->pages.count; i++)
    if (strcmp(lesson->pages.items[i].title, title) == 0)
      return i;
  return reader->page;
}

bool reader_watch(Reader *reader, Session *session) {
  if (!reader->lesson || !file_was_saved(&reader->watch, reader->lesson->path))
    return false;
  Lesson *lesson = lesson_load(reader->lesson->path, &reader->file_fault);
  if (lesson) {
    int beat = reader->goes_to_end ? 0 : reader->beat;
    reader_open(reader, session, lesson,
                reader->goes_to_end ? lesson->pages.count - 1 : same_page(reader, lesson));
    reader->beat = pw_min_int(beat, page_beats(reader_page(reader)) - 1);
  }
  return true;
}
