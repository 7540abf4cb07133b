#include "lesson/stops.h"

#include "pipeline/trace.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_KINDS_SEEN = 64 };

typedef struct {
  StepVisitor visitor;
  const StepSought *sought;
  int64_t matches;
  int64_t first; // the match that is the first stop, from 0
  Stops *stops;  // NULL while matches are only being counted
  // For saying why nothing matched.
  const char *kinds[MOST_KINDS_SEEN + 1];
  int kind_count;
  bool met_kind, met_values;
  const char *unknown_name;
  Advice advice;
} Search;

static bool meets_conditions(Search *search, const PwStep *step) {
  bool passes = true;
  for (int i = 0; i < search->sought->where_count; i++) {
    Condition condition = search->sought->where[i];
    Reading reading;
    if (!step_read(step, condition.name, &reading)) {
      if (!search->unknown_name)
        search->advice = advise_value(step, search->unknown_name = condition.name);
      return false;
    }
    passes = passes && reading_passes(&reading, condition.test);
  }
  search->met_values = true;
  return passes;
}

static bool consider(StepVisitor *self, Stage stage, const PwStep *step) {
  Search *search = (Search *)self;
  const StepSought *sought = search->sought;
  (void)stage;
  if (sought->kinds[0] && find_choice(step->kind->name, sought->kinds) < 0) {
    if (!search->met_kind && search->kind_count < MOST_KINDS_SEEN &&
        find_choice(step->kind->name, search->kinds) < 0)
      search->kinds[search->kind_count++] = step->kind->name;
    return true;
  }
  search->met_kind = true;
  if (!meets_conditions(search, step))
    return true;
  int64_t past = search->matches++ - search->first;
  Stops *stops = search->stops;
  if (stops && past >= 0 && past % sought->every == 0)
    stops->steps[stops->count++] = step->number;
  return !stops || stops->count < sought->count;
}

static bool is_any_step(const StepSought *sought) {
  return !sought->kinds[0] && !sought->one_primitive && !sought->one_pixel &&
         sought->where_count == 0;
}

static StepQuery query_of(const View *view, uint64_t start) {
  const StepSought *sought = &view->step;
  return (StepQuery){view->stage,       start,        sought->one_primitive, sought->one_pixel,
                     sought->primitive, sought->pixel};
}

static void run_search(const Stops *of, Search *search) {
  search->sought = &of->view->step;
  search->visitor.visit = consider;
  // If any step will do, those before the first stop need not be gone through.
  if (is_any_step(search->sought))
    search->matches =
        search->stops ? search->first : (int64_t)step_count(of->frame, of->view->stage);
  trace_steps(of->frame, query_of(of->view, (uint64_t)search->matches), &search->visitor);
}

static int64_t count_matches(const Stops *stops) {
  Search search = {0};
  run_search(stops, &search);
  return search.matches;
}

static bool report_search(const Stops *stops, Problem *problem) {
  const StepSought *sought = &stops->view->step;
  Place place = {stops->lesson->path, sought->line ? sought->line : stops->view->line};
  const char *stage = stage_names[stops->view->stage];
  Search search = {0};
  run_search(stops, &search);
  if (!search.met_kind && search.kind_count == 0 && search.matches == 0)
    return FAIL(
        problem, place,
        "%s has no steps for that pixel or primitive. 'pixelwalk trace' lists those it has.",
        stage);
  if (!search.met_kind && search.matches == 0)
    return FAIL(problem, place, "%s has no '%s' step here. %s", stage, sought->kinds[0],
                advise_choice(sought->kinds[0], search.kinds).text);
  if (!search.met_values && search.unknown_name)
    return FAIL(problem, place, "these steps have no value '%s'. %s", search.unknown_name,
                search.advice.text);
  if (search.matches == 0)
    return FAIL(
        problem, place,
        "no step meets all the conditions. 'pixelwalk trace --format json' shows their values.");
  return FAIL(problem, place,
              "this asks for more steps than the %" PRId64
              " that match. Lower 'nth', 'count' or 'every'.",
              search.matches);
}

bool stops_find(Stops *stops, const Lesson *lesson, const View *view, const Frame *frame,
                Problem *problem) {
  const StepSought *sought = &view->step;
  *stops = (Stops){.lesson = lesson, .view = view, .frame = frame};
  Problem cause;
  if ((sought->one_pixel && !frame_check_pixel(frame, sought->pixel, &cause)) ||
      (view->selects_pixel && !frame_check_pixel(frame, view->pixel, &cause)))
    return FAIL(problem, (Place){lesson->path, view->line}, "%s", cause.text);
  if (view->primitive >= frame_primitive_count(frame))
    return FAIL(problem, (Place){lesson->path, view->line},
                "there is no primitive %d to select. The scene has %d, counted from 0.",
                view->primitive, frame_primitive_count(frame));
  Search search = {.first = sought->nth > 0 ? sought->nth - 1 : count_matches(stops) + sought->nth,
                   .stops = stops};
  if (search.first >= 0)
    run_search(stops, &search);
  return stops->count == sought->count || sought->line == 0 || report_search(stops, problem);
}

typedef struct {
  StepVisitor visitor;
  const char *name;
  Place place;
  Reading *reading;
  Problem *problem;
  bool found;
} Lookup;

static bool look_up(StepVisitor *self, Stage stage, const PwStep *step) {
  Lookup *lookup = (Lookup *)self;
  (void)stage;
  lookup->found = step_read(step, lookup->name, lookup->reading) ||
                  FAIL(lookup->problem, lookup->place, "a '%s' step has no value '%s'. %s",
                       step->kind->name, lookup->name, advise_value(step, lookup->name).text);
  return false;
}

// The name "matches" gives how many steps fit the description. `line` is where it was asked for.
static bool stops_read(const Stops *stops, int stop, const char *name, int line, Reading *reading,
                       Problem *problem) {
  Lookup lookup = {{look_up}, name, {stops->lesson->path, line}, reading, problem, false};
  if (stop >= stops->count)
    return FAIL(problem, lookup.place, "there is no step to take '%s' from.", name);
  if (strcmp(name, "matches") == 0) {
    *reading = reading_of_integer(count_matches(stops));
    return true;
  }
  trace_steps(stops->frame, query_of(stops->view, stops->steps[stop]), &lookup.visitor);
  return lookup.found;
}

typedef struct {
  Filler filler;
  const Stops *stops;
  int stop;
  Problem *problem;
  bool failed;
} StopFiller;

// Among words, a hyphen is too slight for a sign.
static PwText with_minus_signs(PwText numbers) {
  PwText text = {""};
  for (const char *c = numbers.text; *c; c++)
    pw_append_text(text.text, sizeof text.text, *c == '-' ? "−" : (const char[]){*c, '\0'});
  return text;
}

static PwText fill_value(Filler *self, const char *name, int line) {
  StopFiller *filler = (StopFiller *)self;
  Reading reading;
  Problem later;
  if (stops_read(filler->stops, filler->stop, name, line, &reading,
                 filler->failed ? &later : filler->problem))
    return reading.count > 0 ? with_minus_signs(reading.text) : reading.text;

  filler->failed = true;
  return pw_text("?");
}

bool stops_fill(const Stops *stops, int stop, const Prose *prose, Prose *filled, Problem *problem) {
  StopFiller filler = {{fill_value}, stops, stop, problem, false};
  prose_destroy(filled);
  *filled = prose_filled(prose, &filler.filler);
  return !filler.failed;
}

bool question_solve(const Question *question, const Stops *stops, Solution *solution,
                    Problem *problem) {
  *solution = (Solution){.value = {.text = {"yes"}}, .choice = -1, .text = {"?"}};
  if (question->answer &&
      !stops_read(stops, 0, question->answer, question->line, &solution->value, problem))
    return false;
  int right = 0;
  for (int i = 0; i < question->choice_count; i++)
    if (reading_passes(&solution->value, question->choices[i].test)) {
      solution->choice = i;
      right++;
    }
  solution->text =
      right == 1 ? pw_text("%s", question->choices[solution->choice].name) : solution->value.text;
  return question->kind != ASK_CHOICE || right == 1 ||
         FAIL(problem, (Place){stops->lesson->path, question->line},
              "the answer is %s, which %s of the choices %s. Exactly one must.",
              solution->value.text.text, right == 0 ? "none" : "more than one", "fits");
}
