#include "ui/session/practice.h"

static void attempt_destroy(Attempt *attempt) {
  if (!attempt)
    return;
  verdict_destroy(&attempt->verdict);
  replay_destroy(&attempt->replay);
  exam_destroy(attempt->exam);
  exercise_destroy(attempt->exercise);
  free(attempt->name);
  free(attempt->path);
  free(attempt);
}

static void *check_in_background(void *argument) {
  Attempt *attempt = argument;
  attempt->exercise = exercise_find(attempt->name, NOWHERE, &attempt->problem);
  attempt->exam =
      attempt->exercise ? exam_create(attempt->exercise, attempt->seed, &attempt->problem) : NULL;
  if (attempt->exam)
    attempt->verdict = judge_file(attempt->exam, attempt->path);
  if (attempt->exam && attempt->verdict.cases && attempt->exercise->scene)
    replay_scene(&attempt->replay, attempt->exercise,
                 &(Answer){.program = attempt->verdict.program}, attempt->exam->model.call,
                 &attempt->problem);
  attempt->finished = true;
  if (attempt->wake)
    attempt->wake();
  return NULL;
}

void practice_choose(Practice *practice, PracticeStart start) {
  char *name = start.exercise ? text_copy(start.exercise) : NULL;
  char *folder = name ? realpath(name, NULL) : NULL;
  char *usual = name ? text_format("%s.c", path_name(folder ? folder : name)) : NULL;
  free(practice->name);
  free(practice->path);
  practice->name = name;
  practice->path = name ? text_copy(start.path ? start.path : usual) : NULL;
  practice->seed = start.seed;
  practice->asked_case = start.case_number;
  practice->wanted = name != NULL;
  attempt_destroy(practice->shown);
  practice->shown = NULL;
  free(usual);
  free(folder);
}

void practice_destroy(Practice *practice) {
  practice_choose(practice, (PracticeStart){.exercise = NULL});
  practice_update(practice, true);
}

// After a save, the call on show stays if it is still wrong.
static void adopt(Practice *practice, Attempt *attempt) {
  bool first = !practice_result(practice);
  attempt_destroy(practice->shown);
  practice->shown = attempt;
  if (!attempt->verdict.cases)
    return;
  size_t count = attempt->exam->cases.count;
  int example = verdict_example(&attempt->verdict);
  bool stays = !first && practice->case_index < count &&
               practice->call < practice_call_count(practice) &&
               (example < 0 || practice_result(practice)->wrong[practice->call]);
  if (practice->asked_case > 0 && (size_t)practice->asked_case <= count)
    practice_show_case(practice, (size_t)practice->asked_case - 1);
  else if (!stays)
    practice_show_case(practice, (size_t)pw_max_int(example, 0));
  practice->asked_case = 0;
}

void practice_update(Practice *practice, bool wait) {
  do {
    if (practice->running && (wait || practice->running->finished)) {
      pthread_join(practice->thread, NULL);
      if (practice->wanted || !practice->name)
        attempt_destroy(practice->running);
      else
        adopt(practice, practice->running);
      practice->running = NULL;
    }
    if (practice->wanted && !practice->running) {
      Attempt *attempt = practice->running = NEW(Attempt);
      attempt->name = text_copy(practice->name);
      attempt->path = text_copy(practice->path);
      attempt->seed = practice->seed;
      attempt->wake = practice->wake;
      practice->wanted = false;
      practice->watch = file_watch_start(practice->path);
      require_memory(pthread_create(&practice->thread, NULL, check_in_background, attempt) == 0);
    }
  } while (wait && practice->running);
}

bool practice_watch(Practice *practice) {
  bool saved = practice->path && file_was_saved(&practice->watch, practice->path);
  practice->wanted = practice->wanted || saved;
  return saved;
}

const CaseResult *practice_result(const Practice *practice) {
  const Verdict *verdict = practice->shown ? &practice->shown->verdict : NULL;
  return verdict && verdict->cases && practice->case_index < verdict->exam->cases.count
             ? &verdict->cases[practice->case_index]
             : NULL;
}

// Those after a crash were never made.
size_t practice_call_count(const Practice *practice) {
  const CaseResult *result = practice_result(practice);
  return result ? rows_count(&result->run.outputs) + (result->run.status != STATUS_PASSED) : 0;
}

void practice_show_case(Practice *practice, size_t index) {
  if (!practice->shown || !practice->shown->verdict.cases ||
      index >= practice->shown->exam->cases.count)
    return;
  practice->case_index = index;
  practice->call = practice_result(practice)->example;
}

void practice_show_call(Practice *practice, int64_t call) {
  size_t count = practice_call_count(practice);
  if (count > 0)
    practice->call = call < 0 || (size_t)call >= count ? count - 1 : (size_t)call;
}

void practice_step(Practice *practice, int direction) {
  size_t before = practice->case_index;
  if (direction > 0 ? practice->call + 1 < practice_call_count(practice) : practice->call > 0) {
    practice_show_call(practice, (int64_t)practice->call + direction);
    return;
  }
  practice_show_case(practice, before + (size_t)direction);
  if (practice->case_index != before)
    practice_show_call(practice, direction > 0 ? 0 : -1);
}

bool practice_find_wrong(Practice *practice, bool from_start) {
  if (!practice_result(practice))
    return false;
  const Verdict *verdict = &practice->shown->verdict;
  size_t call = from_start ? 0 : practice->call + 1;
  for (size_t index = from_start ? 0 : practice->case_index; index < verdict->exam->cases.count;
       index++, call = 0)
    for (; call < rows_count(&verdict->exam->cases.items[index].inputs); call++)
      if (verdict->cases[index].wrong[call]) {
        practice->case_index = index;
        practice->call = call;
        return true;
      }
  return false;
}
