#include "check/stand_in.h"

#include "common/explanation.h"

bool stand_in_start(StandIn *stand_in, const Exercise *exercise) {
  const Hook *const tables[] = {geometry_hooks, pixel_hooks, ray_hooks};
  *stand_in = (StandIn){.exercise = exercise, .title = exercise->title};
  for (size_t i = 0; i < COUNT_OF(tables); i++)
    for (const Hook *hook = tables[i]; hook->function; hook++)
      if (strcmp(hook->function, exercise->function) == 0)
        stand_in->substitute.install = hook->install;
  return stand_in->substitute.install != NULL;
}

static void respond_wrongly(StandIn *self, Row input, Rows *output) {
  Breakage *breakage = (Breakage *)self;
  if (!breakage->called) // reading is cheaper, when threads share it
    breakage->called = true;
  call_natively(breakage->call, REQUEST_CALL, input, output);
}

Breakage *breakage_create(const char *mistake_id, Problem *problem) {
  Breakage *breakage = NEW(Breakage);
  const Mistake *mistake = NULL;
  breakage->exercise = mistake_find(mistake_id, &mistake, problem);
  if (breakage->exercise && mistake) {
    breakage->mistake = mistake;
    breakage->call = built_call(breakage->exercise, breakage->mistake);
    if (breakage->call && stand_in_start(&breakage->stand_in, breakage->exercise)) {
      breakage->stand_in.title = mistake->title;
      breakage->stand_in.respond = respond_wrongly;
      return breakage;
    }
    problem_write(
        problem, NOWHERE,
        "'%s' belongs to an added exercise, so it is not built in. Choose a shipped mistake.",
        mistake_id);
  }
  breakage_destroy(breakage);
  return NULL;
}

void breakage_destroy(Breakage *breakage) {
  if (breakage)
    exercise_destroy(breakage->exercise);
  free(breakage);
}

static void grow(PwCall *call) {
  require_memory(PW_RESERVE(call->out, call->capacity, call->given + 16));
}

PwCall *exchange_begin(Exchange *exchange) {
  *exchange = (Exchange){.call = {.grow = grow}};
  return &exchange->call;
}

static void explain_stand_in(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Broken on purpose: {mistake}");
  pw_say(out, "A known mistake takes the place of {function} here; these are its inputs and what "
              "it gave back.");
  for (int i = 2; i < step->value_count; i++) {
    const PwValue *value = &step->values[i];
    if (value->type == PW_VALUE_NUMBERS && value->rows == 4)
      pw_matrix_formula(out, value->name, pw_get_matrix(step, value->name), 4);
    else
      pw_formula(out, "%s = {%s}", value->name, value->name);
  }
}

static const PwStepKind stand_in_step = {.name = "mistake", .explain = explain_stand_in};

// A list is told by its length.
static PwValue value_of(const Field *field, FieldValue value) {
  int width = field->type->width;
  if (field->shape != SHAPE_ONE)
    return pw_integer_value(field->name, (int64_t)value.items);
  if (strcmp(field->type->name, "flag") == 0)
    return pw_flag_value(field->name, value.values[0] != 0);
  PwValue result = {field->name, PW_VALUE_NUMBERS, width == 16 ? 4 : 1, pw_min_int(width, 4), {0}};
  for (int i = 0; i < result.rows * result.columns; i++)
    result.as.numbers[i] = (float)value.values[i];
  return result;
}

static int add_values(const Fields *fields, Row row, PwValue *values) {
  FieldValue parts[MOST_FIELDS];
  split_row(fields, row, parts);
  int count = 0;
  for (; count < fields->count && parts[count].values; count++)
    values[count] = value_of(&fields->items[count], parts[count]);
  return count;
}

void exchange_ask(Exchange *exchange, PwListener *listener) {
  StandIn *stand_in = (StandIn *)substitute_in_force;
  Row input = {exchange->call.out, exchange->call.given};
  stand_in->respond(stand_in, input, &exchange->output);
  Row output = rows_at(&exchange->output, 0);
  exchange->call.in = output.values;
  exchange->call.in_count = output.count;
  if (!listener || !pw_count_step(listener, &stand_in_step))
    return;
  PwValue values[2 * MOST_FIELDS + 3] = {pw_text_value("mistake", stand_in->title),
                                         pw_text_value("function", stand_in->exercise->function)};
  int count = 2 + add_values(&stand_in->exercise->inputs, input, values + 2);
  add_values(&stand_in->exercise->outputs, output, values + count);
  pw_report_step(listener, &stand_in_step, "", 0, values);
}

void exchange_end(Exchange *exchange) {
  free(exchange->call.out);
  rows_destroy(&exchange->output);
}

PwVec3 exchange_vectors(const PwVec3 *inputs, size_t count, PwListener *listener) {
  Exchange exchange;
  pw_give_floats(exchange_begin(&exchange), inputs, count * sizeof *inputs);
  exchange_ask(&exchange, listener);
  PwVec3 result = pw_take_vec3(&exchange.call);
  exchange_end(&exchange);
  return result;
}
