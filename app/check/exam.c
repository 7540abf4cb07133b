#include "check/exam.h"

// What each kind of case is worth. An exercise that lacks a kind shares it among the rest.
static const double NAMED_SHARE = 0.4, RANDOM_SHARE = 0.4, SCENE_SHARE = 0.2;

static void add_named_cases(Exam *exam) {
  const Exercise *exercise = exam->exercise;
  for (size_t i = 0; i < exercise->cases.count; i++) {
    NamedCase named = exercise->cases.items[i];
    Case item = {.name = named.name,
                 .share = NAMED_SHARE / (double)exercise->cases.count,
                 .strict = !named.tie};
    rows_add(&item.inputs, rows_at(&exercise->case_inputs, i));
    LIST_ADD(exam->cases, item);
  }
}

static bool add_random_cases(Exam *exam, Problem *problem) {
  enum { CALLS = 60, LEVELS = 3 };
  static const char *const names[LEVELS] = {"random, in round numbers", "random, in tenths",
                                            "random"};
  bool ok = true;
  for (int level = 0; ok && level < LEVELS; level++) {
    Case item = {
        .name = names[level], .share = RANDOM_SHARE / LEVELS, .strict = exam->exercise->exact};
    Rows seeds = {0};
    for (int i = 0; i < CALLS; i++)
      rows_add(
          &seeds,
          (Row){(const double[]){(double)((exam->seed * LEVELS + level) * CALLS + i), level}, 2});
    ok = answer_run(&exam->model, REQUEST_INVENT, &seeds, &item.inputs, problem);
    rows_destroy(&seeds);
    LIST_ADD(exam->cases, item);
  }
  return ok;
}

static bool add_scene_case(Exam *exam, Problem *problem) {
  enum { MOST_CALLS = 3000 };
  Replay replay;
  if (!replay_scene(&replay, exam->exercise, &exam->model, NULL, problem))
    return false;
  Case item = {.name = "the calls that draw the scene",
               .share = SCENE_SHARE,
               .strict = exam->exercise->exact};
  size_t count = rows_count(&replay.calls);
  for (size_t i = 0; i < count; i += 1 + count / MOST_CALLS)
    rows_add(&item.inputs, rows_at(&replay.calls, i));
  LIST_ADD(exam->cases, item);
  exam->picture = replay.picture;
  rows_destroy(&replay.calls);
  return count > 0 ||
         FAIL(problem, IN_FILE(exam->exercise->scene),
              "drawing it never calls %s. Change the scene or its options so that it does.",
              exam->exercise->function);
}

Exam *exam_create(const Exercise *exercise, long long seed, Problem *problem) {
  Exam *exam = NEW(Exam);
  *exam = (Exam){.exercise = exercise, .seed = seed, .shelf = NEW(MistakeShelf)};
  exam->shelf->answers = NEW_ARRAY(Answer, exercise->mistakes.count);
  pthread_mutex_init(&exam->shelf->lock, NULL);
  add_named_cases(exam);
  bool ok = answer_prepare(&exam->model, exercise, NULL, problem) &&
            add_random_cases(exam, problem) && (!exercise->scene || add_scene_case(exam, problem));
  double total = 0;
  for (size_t i = 0; i < exam->cases.count; i++)
    total += exam->cases.items[i].share;
  for (size_t i = 0; ok && i < exam->cases.count; i++) {
    Case *item = &exam->cases.items[i];
    item->share /= total;
    ok = answer_run(&exam->model, REQUEST_CALL, &item->inputs, &item->expected, problem);
  }
  if (ok)
    return exam;
  exam_destroy(exam);
  return NULL;
}

void exam_destroy(Exam *exam) {
  if (!exam)
    return;
  for (size_t i = 0; i < exam->cases.count; i++) {
    rows_destroy(&exam->cases.items[i].inputs);
    rows_destroy(&exam->cases.items[i].expected);
  }
  for (size_t i = 0; i < exam->shelf->ready; i++)
    answer_destroy(&exam->shelf->answers[i]);
  pthread_mutex_destroy(&exam->shelf->lock);
  free(exam->shelf->answers);
  free(exam->shelf);
  answer_destroy(&exam->model);
  free(exam->picture.rgb);
  free(exam->cases.items);
  free(exam);
}

const Answer *exam_mistake(const Exam *exam, size_t index, Problem *problem) {
  MistakeShelf *shelf = exam->shelf;
  bool ok = true;
  pthread_mutex_lock(&shelf->lock);
  while (ok && shelf->ready <= index) {
    Answer *answer = &shelf->answers[shelf->ready];
    ok = answer_prepare(answer, exam->exercise, &exam->exercise->mistakes.items[shelf->ready],
                        problem);
    if (ok)
      shelf->ready++;
    else
      answer_destroy(answer);
  }
  pthread_mutex_unlock(&shelf->lock);
  return ok ? &shelf->answers[index] : NULL;
}
