#include "ui/lesson/rehearsal.h"

#include "check/catalogue.h"
#include "ui/lesson/lessons.h"

#include <string.h>

// One view after another often has the same scene, so the frame is kept.
typedef struct {
  Lesson *lesson;
  Audience *audience;
  AssetCache cache;
  Crew crew;
  SceneSource source;
  Breakage *breakage;
  Frame *frame;
} Rehearsal;

static void drop_frame(Rehearsal *rehearsal) {
  frame_destroy(rehearsal->frame);
  breakage_destroy(rehearsal->breakage);
  scene_source_destroy(&rehearsal->source);
  rehearsal->frame = NULL;
  rehearsal->breakage = NULL;
}

static bool make_frame(Rehearsal *rehearsal, const View *view, Problem *problem) {
  SceneSource source;
  if (!view_source(rehearsal->lesson, view, &source, problem))
    return false;
  if (rehearsal->frame && !view->mistake && !rehearsal->breakage &&
      strcmp(source.path, rehearsal->source.path) == 0 &&
      strcmp(source.text, rehearsal->source.text) == 0) {
    scene_source_destroy(&source);
    return true;
  }
  drop_frame(rehearsal);
  rehearsal->source = source;
  Problem cause;
  Breakage *breakage = rehearsal->breakage =
      view->mistake ? breakage_create(view->mistake, &cause) : NULL;
  if (breakage || !view->mistake)
    rehearsal->frame = frame_create(
        &source,
        (Overrides){.substitute = breakage ? &breakage->stand_in.substitute : NULL, .fast = true},
        &rehearsal->cache, &rehearsal->crew, &cause);
  Place place = {rehearsal->lesson->path, view->line};
  if (!rehearsal->frame)
    return FAIL(problem, place, "%s", cause.text);
  const TextList *warnings = &rehearsal->frame->loaded->warnings;
  return warnings->count == 0 || FAIL(problem, place, "%s", warnings->items[0]);
}

static bool check_comparison(Rehearsal *rehearsal, const View *view, Problem *problem) {
  if (!view->compare.key)
    return true;
  Place place = {rehearsal->lesson->path, view->compare.line};
  Problem cause;
  Frame *other =
      frame_create(&rehearsal->source, (Overrides){.settings = &view->compare, .setting_count = 1},
                   &rehearsal->cache, &rehearsal->crew, &cause);
  int option = option_find(view->compare.key);
  bool ok = other ? other->options.values[option] != rehearsal->frame->options.values[option] ||
                        FAIL(problem, place, "%s is %s already, so both sides would be alike.",
                             view->compare.key, view->compare.value)
                  : FAIL(problem, place, "%s", cause.text);
  frame_destroy(other);
  return ok;
}

static bool check_view(Rehearsal *rehearsal, const View *view, Stops *stops, Problem *problem) {
  if (!make_frame(rehearsal, view, problem) || !check_comparison(rehearsal, view, problem))
    return false;
  Frame *frame = rehearsal->frame;
  // A pixel leads to a face through the rasterizer, and a mistake may be in any stage.
  if (view->mistake)
    frame_run(frame, frame_final_stage(frame));

  frame_run(frame, STAGE_RASTERIZATION);
  if (!frame->steps[view->stage].ready)
    walk_index(frame, view->stage);
  if (rehearsal->breakage && !rehearsal->breakage->called)
    return FAIL(problem, (Place){rehearsal->lesson->path, view->line},
                "nothing here calls %s, so 'break' changes nothing.",
                rehearsal->breakage->exercise->function);
  return view_check_buffer(rehearsal->lesson, view, frame, problem) &&
         stops_find(stops, rehearsal->lesson, view, frame, problem);
}

static bool check_words(const Stops *stops, int stop, const Prose *prose, Problem *problem) {
  Prose filled = {0};
  bool ok = stops_fill(stops, stop, prose, &filled, problem);
  prose_destroy(&filled);
  return ok;
}

static void show(const Rehearsal *rehearsal, const LessonPage *page, const Stops *stops) {
  if (rehearsal->audience)
    rehearsal->audience->watch(rehearsal->audience, page, stops);
}

static bool check_page(Rehearsal *rehearsal, const LessonPage *page, Problem *problem) {
  const Question *question = &page->question;
  Stops stops;
  Solution solution;
  if (!check_view(rehearsal, &page->view, &stops, problem))
    return false;
  for (int stop = 0; stop < page->view.step.count; stop++)
    if (!check_words(&stops, stop, &page->text, problem) ||
        !check_words(&stops, stop, &page->notes, problem))
      return false;
  if (!check_words(&stops, page->view.step.count - 1, &question->ask, problem))
    return false;
  show(rehearsal, page, &stops);
  if (question->kind == ASK_NOTHING)
    return true;
  if (!check_view(rehearsal, &question->view, &stops, problem) ||
      !question_solve(question, &stops, &solution, problem) ||
      !check_words(&stops, 0, &question->because, problem))
    return false;
  show(rehearsal, page, &stops);
  return true;
}

// Only its description is read. Nothing is compiled.
static bool check_exercise(const Lesson *lesson, const LessonPage *page, Problem *problem) {
  Exercise *exercise =
      exercise_find(page->exercise, (Place){lesson->path, page->exercise_line}, problem);
  bool found = exercise != NULL;
  exercise_destroy(exercise);
  return found;
}

void lesson_rehearse(Lesson *lesson, Audience *audience) {
  Rehearsal rehearsal = {
      .lesson = lesson, .audience = audience, .crew = {.threads = processor_count()}};
  for (size_t i = 0; i < lesson->pages.count; i++) {
    const LessonPage *page = &lesson->pages.items[i];
    Problem problem;
    if (!page->faulty && !check_page(&rehearsal, page, &problem))
      text_list_add(&lesson->faults, text_copy(problem.text));
    if (page->exercise && !check_exercise(lesson, page, &problem))
      text_list_add(&lesson->faults, text_copy(problem.text));
  }
  drop_frame(&rehearsal);
  cache_destroy(&rehearsal.cache);
}
