// The reports that are JSON: our own, and Gradescope's.
#include "check/report.h"

#include <jansson.h>
#include <string.h>

// Whatever bytes it has.
static json_t *json_of_text(const char *text) {
  char *clean = text_printable(text, strlen(text));
  json_t *string = json_string(clean);
  free(clean);
  return string;
}

static json_t *json_taking(char *text) {
  json_t *string = json_of_text(text);
  free(text);
  return string;
}

// JSON has no NaN or infinity, so those are words.
static json_t *json_of_number(double number) {
  if (!isfinite(number))
    return json_string(exact_text(number).text);
  return number == floor(number) && fabs(number) < 1e15 ? json_integer((json_int_t)number)
                                                        : json_real(number);
}

static json_t *json_of_item(const FieldType *type, const double *item) {
  json_t *numbers = type->width == 1 ? json_of_number(item[0]) : json_array();
  for (int i = 0; type->width > 1 && i < type->width; i++)
    json_array_append_new(numbers, json_of_number(item[i]));
  return numbers;
}

static json_t *json_of_row(const Fields *fields, Row row) {
  enum { MOST_ITEMS = 4096 };
  FieldValue values[MOST_FIELDS];
  split_row(fields, row, values);
  json_t *object = json_object();
  for (int i = 0; i < fields->count && values[i].values; i++) {
    const Field *field = &fields->items[i];
    json_t *value =
        field->shape == SHAPE_ONE ? json_of_item(field->type, values[i].values) : json_array();
    for (size_t k = 0; field->shape != SHAPE_ONE && k < values[i].items && k < MOST_ITEMS; k++)
      json_array_append_new(
          value, json_of_item(field->type, values[i].values + k * (size_t)field->type->width));
    json_object_set_new(object, field->name, value);
  }
  return object;
}

static void add_example(json_t *object, const Marked *marked, size_t index, Reveal reveal) {
  const Exercise *exercise = marked->verdict.exam->exercise;
  const Case *item = &marked->verdict.exam->cases.items[index];
  const CaseResult *result = &marked->verdict.cases[index];
  Mismatch mismatch = call_mismatch(&marked->verdict, index, result->example);
  json_object_set_new(object, "input",
                      json_of_row(&exercise->inputs, rows_at(&item->inputs, result->example)));
  if (mismatch.differs) {
    json_object_set_new(
        object, "actual",
        json_of_row(&exercise->outputs, rows_at(&result->run.outputs, result->example)));
    json_object_set_new(object, "where", json_of_text(mismatch.where.text));
  }
  if (reveal != REVEAL_ALL)
    return;
  json_object_set_new(object, "expected",
                      json_of_row(&exercise->outputs, rows_at(&item->expected, result->example)));
  json_object_set_new(object, "command", json_taking(case_command(marked, index, false)));
  if (mismatch.measured) {
    json_object_set_new(object, "error", json_of_number(mismatch.error));
    json_object_set_new(object, "tolerance", json_of_number(mismatch.allowed));
  }
}

static json_t *json_of_case(const Marked *marked, size_t index, Reveal reveal) {
  const Case *item = &marked->verdict.exam->cases.items[index];
  const CaseResult *result = &marked->verdict.cases[index];
  json_t *object =
      json_pack("{so ss so so sI sI so}", "name", json_of_text(item->name), "status",
                status_names[result->status], "score",
                json_of_number(marked->points * case_credit(&marked->verdict, index)), "max_score",
                json_of_number(marked->points * item->share), "calls",
                (json_int_t)rows_count(&item->inputs), "wrong", (json_int_t)result->wrong_count,
                "message", json_taking(case_text(marked, index, reveal)));
  if (result->run.status != STATUS_PASSED && result->run.line > 0)
    json_object_set_new(object, "line", json_integer(result->run.line));
  if (reveal != REVEAL_NONE && *result->run.printed)
    json_object_set_new(object, "printed", json_of_text(result->run.printed));
  if (reveal != REVEAL_NONE && result->wrong_count > 0)
    add_example(object, marked, index, reveal);
  return object;
}

static json_t *json_of_marked(const Marked *marked, Reveal reveal) {
  const Verdict *verdict = &marked->verdict;
  const Mistake *mistake = reveal == REVEAL_NONE ? NULL : verdict->mistake;
  json_t *cases = json_array();
  for (size_t i = 0;
       verdict->cases && verdict->status != STATUS_ERROR && i < verdict->exam->cases.count; i++)
    json_array_append_new(cases, json_of_case(marked, i, reveal));
  Page summary;
  write_summary(page_begin(&summary), marked, reveal);
  json_t *object = json_pack(
      "{si ss ss so so so so so so}", "version", REPORT_FORMAT_VERSION, "exercise",
      verdict->exam->exercise->id, "status", status_names[verdict->status], "score",
      verdict->status == STATUS_ERROR ? json_null() : json_of_number(marked_score(marked)),
      "max_score", json_of_number(marked->points), "diagnosis",
      mistake ? json_of_text(mistake->diagnosis) : json_null(), "mistake",
      mistake ? json_string(mistake->id) : json_null(), "message", json_taking(page_end(&summary)),
      "cases", cases);
  if (reveal == REVEAL_ALL)
    json_object_set_new(object, "seed", json_integer(verdict->exam->seed));
  return object;
}

static void write_json(FILE *out, json_t *value) {
  require_memory(value != NULL);
  json_dumpf(value, out, JSON_REAL_PRECISION(9));
  fputc('\n', out);
  json_decref(value);
}

// Null if any exercise could not be checked.
static json_t *json_of_total(const Report *report) {
  double total = 0;
  for (size_t i = 0; i < report->count; i++) {
    if (report->items[i].verdict.status == STATUS_ERROR)
      return json_null();
    total += marked_score(&report->items[i]);
  }
  return json_of_number(total);
}

void write_json_report(FILE *out, const Report *report) {
  if (!report->whole_assignment) {
    write_json(out, json_of_marked(&report->items[0], report->reveal));
    return;
  }
  json_t *exercises = json_array();
  double points = 0;
  for (size_t i = 0; i < report->count; i++) {
    json_array_append_new(exercises, json_of_marked(&report->items[i], report->reveal));
    points += report->items[i].points;
  }
  write_json(out, json_pack("{si so so so}", "version", REPORT_FORMAT_VERSION, "score",
                            json_of_total(report), "max_score", json_of_number(points), "exercises",
                            exercises));
}

// A test for each exercise, so that their points add up exactly to the assignment's. After a fault
// of the machine's there are no scores at all, which Gradescope takes for the autograder's failure.
void write_gradescope_report(FILE *out, const Report *report) {
  json_t *total = json_of_total(report);
  json_t *tests = json_array();
  for (size_t i = 0; i < report->count; i++) {
    const Marked *marked = &report->items[i];
    json_t *test = json_pack("{ss so ss so ss ss}", "number", pw_text("%zu", i + 1).text, "name",
                             json_of_text(marked->verdict.exam->exercise->title), "status",
                             marked->verdict.status == STATUS_PASSED ? "passed" : "failed",
                             "output", json_taking(exercise_text(marked, report->reveal, 0, false)),
                             "output_format", "text", "visibility", "visible");
    if (!json_is_null(total)) {
      json_object_set_new(test, "score", json_of_number(marked_score(marked)));
      json_object_set_new(test, "max_score", json_of_number(marked->points));
    }
    json_array_append_new(tests, test);
  }
  json_t *results = json_pack("{ss ss so}", "test_name_format", "text", "test_output_format",
                              "text", "tests", tests);
  if (!json_is_null(total))
    json_object_set_new(results, "score", total);
  write_json(out, results);
}
