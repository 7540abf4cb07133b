#include "check/verdict.h"

#include "base/lookalikes.h"

#include "check/excerpt.h"
#include "check/fairness.h"

#include <string.h>
#include <sys/stat.h>

// Digits to read in the inputs, and a little for each number expected.
static size_t size_of_call(const Case *item, size_t call) {
  Row input = rows_at(&item->inputs, call);
  size_t size = rows_at(&item->expected, call).count / 4;
  for (size_t i = 0; i < input.count; i++)
    size += strlen(exact_text(input.values[i]).text) + (input.values[i] != 0);
  return size;
}

static void judge_case(const Verdict *verdict, const Case *item, Request request,
                       CaseResult *result) {
  const Exam *exam = verdict->exam;
  result->run = program_answer(&verdict->program, request, &item->inputs);
  result->status = result->run.status;
  result->wrong = NEW_ARRAY(bool, rows_count(&item->inputs));
  if (!find_wrong_calls(exam->exercise, &exam->model, item, &item->expected, &result->run.outputs,
                        result->wrong, &result->run.fault))
    result->status = STATUS_ERROR;
  size_t finished = rows_count(&result->run.outputs);
  for (size_t i = 0; i < finished; i++) {
    size_t size = result->wrong[i] ? size_of_call(item, i) : 0;
    if (result->wrong[i] && (result->wrong_count++ == 0 || size < result->example_size)) {
      result->example = i;
      result->example_size = size;
    }
  }
  if (finished < rows_count(&item->inputs)) {
    result->wrong[finished] = true;
    result->wrong_count++;
    result->example = finished;
    result->example_size = size_of_call(item, finished);
  } else if (result->wrong_count > 0 && result->status == STATUS_PASSED) {
    result->status = STATUS_FAILED;
  }
}

static bool is_unvarying(const Verdict *verdict) {
  Row first = rows_at(&verdict->cases[0].run.outputs, 0);
  for (size_t i = 0; i < verdict->exam->cases.count; i++)
    for (size_t k = 0; k < rows_count(&verdict->cases[i].run.outputs); k++)
      if (!rows_identical(first, rows_at(&verdict->cases[i].run.outputs, k)))
        return false;
  return true;
}

// On every call of every case, so that a name is never a guess.
static bool behaves_like(const Verdict *verdict, const Answer *mistake) {
  const Exam *exam = verdict->exam;
  bool alike = true;
  for (size_t i = 0; alike && i < exam->cases.count; i++) {
    const Case *item = &exam->cases.items[i];
    bool *differs = NEW_ARRAY(bool, rows_count(&item->inputs));
    Rows outputs = {0};
    Problem ignored;
    alike = answer_run(mistake, REQUEST_CALL, &item->inputs, &outputs, &ignored) &&
            find_wrong_calls(exam->exercise, mistake, item, &outputs,
                             &verdict->cases[i].run.outputs, differs, &ignored) &&
            !memchr(differs, true, rows_count(&item->inputs));
    rows_destroy(&outputs);
    free(differs);
  }
  return alike;
}

// However its lines now end.
static bool is_starter(const Exercise *exercise, const char *source) {
  Problem ignored;
  char *starter = exercise_read(exercise, "starter.c", &ignored);
  char *rest = starter ? replace_once(source, starter, "") : NULL;
  bool same = rest && rest[strspn(rest, " \r\n")] == '\0';
  free(rest);
  free(starter);
  return same;
}

static void diagnose(Verdict *verdict, const char *source) {
  const Exercise *exercise = verdict->exam->exercise;
  verdict->unattempted = is_unvarying(verdict) || is_starter(exercise, source);
  for (size_t i = 0; !verdict->unattempted && !verdict->mistake && i < exercise->mistakes.count;
       i++) {
    const Answer *mistake = exam_mistake(verdict->exam, i, &verdict->problem);
    if (!mistake) {
      verdict->status = STATUS_ERROR;
      return;
    }
    verdict->mistake = behaves_like(verdict, mistake) ? &exercise->mistakes.items[i] : NULL;
  }
}

// The length of the comment or literal that starts here, or else 1.
static size_t token_length(const char *text) {
  if (strncmp(text, "//", 2) == 0)
    return strcspn(text, "\n");
  const char *end = strncmp(text, "/*", 2) == 0 ? strstr(text + 2, "*/") : NULL;
  if (end)
    return (size_t)(end + 2 - text);
  size_t length = 1;
  if (*text != '"' && *text != '\'')
    return length;
  while (text[length] && text[length] != *text && text[length] != '\n')
    length += 1 + (text[length] == '\\' && text[length + 1]);
  return length + (text[length] == *text);
}

// A compiler calls a pasted curly quote "stray \342".
static void explain_lookalike(Program *program, const char *source) {
  const char *at = source;
  while (*at && !lookalike_at(at))
    at += token_length(at);
  int line = 1;
  for (const char *c = source; c < at; c++)
    line += *c == '\n';
  if (!*at)
    return;
  char *messages = text_format("%s:%d: error: this line has %s\n%s", ANSWER_FILE, line,
                               lookalike_at(at), program->messages);
  free(program->messages);
  program->messages = messages;
}

Verdict judge_source(const Exam *exam, const char *source) {
  Verdict verdict = {.exam = exam};
  verdict.status = program_build(&verdict.program, exam->exercise, source, &verdict.problem);
  if (verdict.status == STATUS_COMPILE_ERROR)
    explain_lookalike(&verdict.program, source);
  if (verdict.status != STATUS_PASSED)
    return verdict;
  verdict.cases = NEW_ARRAY(CaseResult, exam->cases.count);
  Request request = REQUEST_CALL;
  for (size_t i = 0; i < exam->cases.count; i++) {
    CaseResult *result = &verdict.cases[i];
    judge_case(&verdict, &exam->cases.items[i], request, result);
    request = result->status == STATUS_TIMEOUT ? REQUEST_HURRIED_CALL : request;
    verdict.status = result->status > verdict.status ? result->status : verdict.status;
    if (result->status == STATUS_ERROR)
      verdict.problem = result->run.fault;
  }
  if (verdict.status == STATUS_FAILED)
    diagnose(&verdict, source);
  return verdict;
}

Verdict verdict_missing(const Exam *exam, const char *path, const char *reason) {
  Verdict verdict = {.exam = exam, .status = STATUS_MISSING};
  problem_write(&verdict.problem, IN_FILE(path_name(path)), "%s", reason);
  return verdict;
}

Verdict judge_file(const Exam *exam, const char *path) {
  enum { MOST_BYTES = 1 << 20 };
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
    return verdict_missing(exam, path, "there is no such file.");
  Verdict verdict = {.exam = exam, .status = STATUS_COMPILE_ERROR};
  Bytes bytes = {0};
  if (status.st_size > MOST_BYTES)
    problem_write(&verdict.problem, IN_FILE(path_name(path)),
                  "it is over 1 MB. Give the C source of one function.");
  else if (!file_read(path, &bytes, &verdict.problem))
    verdict.status = STATUS_ERROR;
  char *source = bytes.data ? text_decode(bytes.data, bytes.size) : NULL;
  if (source) {
    text_tidy_lines(source);
    verdict = judge_source(exam, source);
  } else if (bytes.data) {
    problem_write(&verdict.problem, IN_FILE(path_name(path)),
                  "it is not text. Give the C source, not a compiled or word-processed file.");
  }
  free(source);
  free(bytes.data);
  return verdict;
}

void verdict_destroy(Verdict *verdict) {
  for (size_t i = 0; verdict->cases && i < verdict->exam->cases.count; i++) {
    run_destroy(&verdict->cases[i].run);
    free(verdict->cases[i].wrong);
  }
  free(verdict->cases);
  program_destroy(&verdict->program);
  *verdict = (Verdict){0};
}

double case_credit(const Verdict *verdict, size_t index) {
  bool earned =
      verdict->cases && !verdict->unattempted && verdict->cases[index].status == STATUS_PASSED;
  return earned ? verdict->exam->cases.items[index].share : 0;
}

double verdict_credit(const Verdict *verdict) {
  double credit = 0;
  for (size_t i = 0; i < verdict->exam->cases.count; i++)
    credit += case_credit(verdict, i);
  return verdict->status == STATUS_PASSED ? 1 : credit;
}

int verdict_example(const Verdict *verdict) {
  int best = -1;
  for (size_t i = 0; verdict->cases && i < verdict->exam->cases.count; i++) {
    const CaseResult *result = &verdict->cases[i];
    if (result->status == verdict->status && result->wrong_count > 0 &&
        (best < 0 || result->example_size < verdict->cases[best].example_size))
      best = (int)i;
  }
  return best;
}
