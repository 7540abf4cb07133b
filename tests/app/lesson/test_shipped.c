// The course: every page opens in the window and fits it, and together they reach everything.
#include "app/ui/audit.h"
#include "app/ui/driver.h"
#include "base/embedded.h"
#include "support/check.h"
#include "ui/lesson/lessons.h"
#include "ui/lesson/rehearsal.h"

#include <string.h>

static Course course;
static TextList reached; // options as key=value, and the files that steps came from

static bool was_reached(const char *name) {
  for (size_t i = 0; i < reached.count; i++)
    if (strcmp(reached.items[i], name) == 0)
      return true;
  print_error("no page reaches %s\n", name);
  return false;
}

static bool note_file(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)self;
  (void)stage;
  text_list_add(&reached, text_copy(step->file));
  return true;
}

// The steps of a stop's face or pixel are those that Right and Left come to first.
static void note_view(Audience *self, const LessonPage *page, const Stops *stops) {
  (void)self;
  (void)page;
  const Frame *frame = stops->frame;
  const View *view = stops->view;
  for (int i = 0; i < option_count(); i++)
    if (option_matters(&frame->options, i, frame->scene))
      text_list_add(&reached,
                    text_format("%s=%s", option_at(i)->key, options_get(&frame->options, i).text));
  if (view->compare.key)
    text_list_add(&reached, text_format("%s=%s", view->compare.key, view->compare.value));
  for (int i = 0; view->step.line > 0 && i < stops->count; i++)
    trace_piece(frame, view->stage, piece_of_step(frame, view->stage, stops->steps[i]),
                &(StepVisitor){note_file});
}

TEST(every_reference_resolves_and_every_question_has_an_answer) {
  Problem problem;
  if (!course_load(&course, &problem))
    fail_msg("%s", problem.text);
  size_t faults = 0;
  for (size_t i = 0; i < course.count; i++) {
    Lesson *lesson = course.items[i];
    lesson_rehearse(lesson, &(Audience){note_view});
    for (size_t k = 0; k < lesson->faults.count; k++, faults++)
      print_error("%s\n", lesson->faults.items[k]);
  }
  assert_int_equal(faults, 0);
}

TEST(each_lesson_is_of_a_teachable_size_and_asks_something) {
  int by_stage[MOST_STAGES] = {0};
  size_t pages = 0;
  int all_questions = 0;
  for (size_t i = 0; i < course.count; i++) {
    const Lesson *lesson = course.items[i];
    int questions = 0;
    for (size_t k = 0; k < lesson->pages.count; k++)
      questions += lesson->pages.items[k].question.kind != ASK_NOTHING;
    char *example = shipped_example(lesson->id);
    if (example || lesson->pages.count < 6 || lesson->pages.count > 12 || questions == 0 ||
        !strchr(lesson->summary, '?'))
      fail_msg(
          "%s needs an id of its own, 6 to 12 pages, a prediction, and a question in its summary",
          lesson->id);
    by_stage[lesson->defaults.stage] += i > 0;
    pages += lesson->pages.count;
    all_questions += questions;
  }
  print_message("%zu lessons, %zu pages, %d questions\n", course.count, pages, all_questions);
  assert_true(course.count >= 24);
  assert_string_equal(course.items[0]->id, "tour");
  for (Stage stage = 0; stage < MOST_STAGES; stage++)
    assert_true(by_stage[stage] >= 2);
}

TEST(together_they_reach_every_algorithm_and_exercise) {
  for (size_t i = 0; i < course.count; i++)
    for (size_t k = 0; k < course.items[i]->pages.count; k++)
      if (course.items[i]->pages.items[k].exercise)
        text_list_add(&reached, text_copy(course.items[i]->pages.items[k].exercise));
  Catalogue catalogue;
  Problem problem;
  assert_true(catalogue_load(&catalogue, &problem));
  int missed = 0;
  for (size_t i = 0; i < catalogue.count; i++)
    missed += !was_reached(catalogue.items[i]->id);
  catalogue_destroy(&catalogue);
  for (int i = 0; i < option_count(); i++)
    for (const char *const *value = option_at(i)->choices; value && *value; value++)
      missed += !was_reached(pw_text("%s=%s", option_at(i)->key, *value).text);
  for (const EmbeddedFile *file = embedded_sources; file->path; file++)
    missed += strstr((const char *)file->data, "PW_STEP(") && !was_reached(file->path);
  assert_int_equal(missed, 0);
}

// Only Page Down is pressed, from the front page to the end of the last lesson.
TEST(a_clicker_goes_through_all_of_it_and_every_page_fits) {
  Ui *ui = driver_open("triangle", (PwSize){1280, 720});
  const Reader *reader = &ui->reader;
  int faults = 0;
  ui->session.worker.frugal = true;
  ui_show_course(ui);
  driver_settle(ui);
  for (size_t i = 0; i < course.count; i++) {
    faults += count_faults(ui, true);
    assert_true(ui->home.on);
    size_t pages = 0;
    for (driver_press(ui, SDLK_PAGEDOWN); !ui->home.on; driver_press(ui, SDLK_PAGEDOWN)) {
      assert_string_equal(reader->lesson->id, course.items[i]->id);
      assert_false(reader_is_waiting(reader));
      pages += reader->beat == 0;
      if (reader->beat > 0 && reader->beat + 1 < page_beats(reader_page(reader)))
        continue;
      faults += count_faults(ui, true);
      if (reader->fault.text[0] || ui->lesson_scroll.content > ui->lesson_room) {
        print_error("%s: %s\n", ui_title(ui).text,
                    reader->fault.text[0] ? reader->fault.text : "it needs scrolling");
        faults++;
      }
    }
    assert_int_equal(pages, course.items[i]->pages.count);
  }
  assert_int_equal(faults, 0);
  ui_destroy(ui);
  course_destroy(&course);
  text_list_destroy(&reached);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_reference_resolves_and_every_question_has_an_answer),
      cmocka_unit_test(each_lesson_is_of_a_teachable_size_and_asks_something),
      cmocka_unit_test(together_they_reach_every_algorithm_and_exercise),
      cmocka_unit_test(a_clicker_goes_through_all_of_it_and_every_page_fits),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
