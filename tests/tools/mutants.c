// Usage: mutants [ID]
// Makes small mechanical changes to each model answer, and checks that the exam fails them all.
// One that passes must be listed, as its changed line, in tests/exercises/ID.equivalent.
#include "base/parallel.h"
#include "check/verdict.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
  char *source, *line;
  Status status;
} Mutant;

typedef LIST_OF(Mutant) Mutants;

static void add_mutant(Mutants *mutants, const char *source, const char *at, size_t length,
                       const char *replacement) {
  const char *start = at;
  while (start > source && start[-1] != '\n')
    start--;
  start += strspn(start, " ");
  LIST_ADD(*mutants,
           (Mutant){text_format("%.*s%s%s", (int)(at - source), source, replacement, at + length),
                    text_format("%.*s%s%.*s", (int)(at - start), start, replacement,
                                (int)strcspn(at + length, "\n"), at + length),
                    STATUS_ERROR});
}

static bool is_word(char c) {
  return isalnum((unsigned char)c) || c == '_';
}

static void swap_tokens(Mutants *mutants, const char *source, const char *at) {
  static const char *const swaps[][2] = {{" +", " -"},
                                         {" -", " +"},
                                         {" *", " /"},
                                         {" /", " *"},
                                         {" +=", " -="},
                                         {" -=", " +="},
                                         {" <", " <="},
                                         {" <", " >"},
                                         {" <=", " <"},
                                         {" <=", " >="},
                                         {" >", " >="},
                                         {" >", " <"},
                                         {" >=", " >"},
                                         {" >=", " <="},
                                         {" ==", " !="},
                                         {" !=", " =="},
                                         {" &&", " ||"},
                                         {" ||", " &&"},
                                         {" &", " |"},
                                         {" |", " &"},
                                         {"pw_add", "pw_sub"},
                                         {"pw_sub", "pw_add"},
                                         {"pw_min", "pw_max"},
                                         {"pw_max", "pw_min"},
                                         {"pw_min_int", "pw_max_int"},
                                         {"pw_max_int", "pw_min_int"},
                                         {"sinf", "cosf"},
                                         {"cosf", "sinf"},
                                         {"floorf", "ceilf"},
                                         {"fabsf", ""},
                                         {"pw_normalize", ""},
                                         {"true", "false"},
                                         {"false", "true"}};
  for (size_t i = 0; i < COUNT_OF(swaps); i++) {
    size_t length = strlen(swaps[i][0]);
    if (strncmp(at, swaps[i][0], length) == 0 &&
        (*at == ' ' ? isspace((unsigned char)at[length])
                    : !is_word(at[-1]) && !is_word(at[length])))
      add_mutant(mutants, source, at, length, swaps[i][1]);
  }
  bool prefix =
      (*at == '-' || *at == '!') && strchr(" ({", at[-1]) && (is_word(at[1]) || at[1] == '(');
  if (prefix)
    add_mutant(mutants, source, at, 1, "");
}

// Array sizes and indices are left alone: changing them tests the runner, not the cases.
static void change_constant(Mutants *mutants, const char *source, const char *at) {
  char *end = NULL;
  double number = strtod(at, &end);
  if (isdigit((unsigned char)*at) && !is_word(at[-1]) && !strchr(".[", at[-1]))
    add_mutant(mutants, source, at, (size_t)(end - at),
               number == floor(number) && *end != 'F'
                   ? pw_text("%.0f", number + 1).text
                   : pw_text("%#g", number * 1.5 + (number == 0)).text);
}

// The end of an argument.
static const char *skip_argument(const char *at) {
  for (int depth = 0; *at && (depth > 0 || !strchr(",)", *at)); at++)
    depth += (strchr("({", *at) != NULL) - (strchr(")}", *at) != NULL);
  return at;
}

static void swap_operands(Mutants *mutants, const char *source, const char *at) {
  static const char *const ordered[] = {"pw_sub(", "pw_cross(", "pw_multiply(", "pw_along(",
                                        "pw_mix(", "pw_mix3(",  "pw_mix4(",     "powf("};
  static const char operand[] = "abcdefghijklmnopqrstuvwxyz_0123456789.>[]";
  for (size_t i = 0; i < COUNT_OF(ordered); i++) {
    if (strncmp(at, ordered[i], strlen(ordered[i])) != 0)
      continue;
    const char *first = at + strlen(ordered[i]);
    const char *comma = skip_argument(first);
    const char *second = comma + 1 + strspn(comma + 1, " \n");
    const char *end = skip_argument(second);
    add_mutant(
        mutants, source, first, (size_t)(end - first),
        pw_text("%.*s, %.*s", (int)(end - second), second, (int)(comma - first), first).text);
  }
  size_t left = strchr(" ({", at[-1]) ? strspn(at, operand) : 0;
  if (left > 0 && (strncmp(at + left, " - ", 3) == 0 || strncmp(at + left, " / ", 3) == 0)) {
    size_t right = strspn(at + left + 3, operand);
    if (right > 0 && !strchr("(-", at[left + 3 + right]))
      add_mutant(mutants, source, at, left + 3 + right,
                 pw_text("%.*s%.3s%.*s", (int)right, at + left + 3, at + left, (int)left, at).text);
  }
}

static Mutants mutate(const char *source) {
  Mutants mutants = {0};
  for (const char *at = source; *at; at++) {
    if (strncmp(at, "//", 2) == 0 || *at == '#') {
      at += strcspn(at, "\n") - 1;
      continue;
    }
    swap_tokens(&mutants, source, at);
    change_constant(&mutants, source, at);
    swap_operands(&mutants, source, at);
  }
  return mutants;
}

typedef struct {
  Task task;
  const Exam *exam;
  Mutant *mutants;
} Trial;

static void try_mutants(const Task *task, size_t first, size_t end) {
  const Trial *trial = (const Trial *)task;
  for (size_t i = first; i < end; i++) {
    Verdict verdict = judge_source(trial->exam, trial->mutants[i].source);
    trial->mutants[i].status = verdict.status;
    verdict_destroy(&verdict);
  }
}

typedef struct {
  int killed, equivalent, survived;
} Tally;

static void tally_mutant(const Mutant *mutant, const char *id, const char *listed, Tally *tally) {
  char *line = text_format("\n%s\n", mutant->line);
  if (mutant->status == STATUS_PASSED && strstr(listed, line)) {
    tally->equivalent++;
  } else if (mutant->status == STATUS_PASSED || mutant->status == STATUS_ERROR) {
    printf("%s: %s:%s", id,
           mutant->status == STATUS_PASSED ? "this survives" : "this could not be checked", line);
    tally->survived++;
  } else {
    tally->killed += mutant->status != STATUS_COMPILE_ERROR;
  }
  free(line);
}

static bool test_exercise(const Exercise *exercise, Tally *tally, Problem *problem) {
  Exam *exam = exam_create(exercise, DEFAULT_SEED, problem);
  char *solution = exam ? exercise_solution(exercise, problem) : NULL;
  if (solution) {
    char *listed =
        file_read_text(pw_text("tests/exercises/%s.equivalent", exercise->id).text, problem);
    Mutants mutants = mutate(solution);
    parallel_for(&(Crew){.threads = processor_count()}, mutants.count, 1,
                 &(Trial){{try_mutants}, exam, mutants.items}.task);
    for (size_t i = 0; i < mutants.count; i++) {
      tally_mutant(&mutants.items[i], exercise->id, listed ? listed : "", tally);
      free(mutants.items[i].source);
      free(mutants.items[i].line);
    }
    free(mutants.items);
    free(listed);
  }
  bool ok = solution != NULL;
  free(solution);
  exam_destroy(exam);
  return ok;
}

int main(int argc, char **argv) {
  Catalogue catalogue;
  Problem problem;
  Tally tally = {0};
  bool ok = catalogue_load(&catalogue, &problem);
  for (size_t i = 0; ok && i < catalogue.count; i++)
    if (argc < 2 || strcmp(argv[1], catalogue.items[i]->id) == 0)
      ok = test_exercise(catalogue.items[i], &tally, &problem);
  if (!ok)
    fprintf(stderr, "%s\n", problem.text);
  printf("%d mutants compile: %d fail, %d are listed as equivalent, and %d survive.\n",
         tally.killed + tally.equivalent + tally.survived, tally.killed, tally.equivalent,
         tally.survived);
  catalogue_destroy(&catalogue);
  return !ok || tally.survived > 0 || tally.killed == 0;
}
