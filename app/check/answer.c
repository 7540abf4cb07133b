#include "check/answer.h"

#include "check/runtime/call.h"

enum { ROOMS = 4, FIRST_CAPACITY = 128 };

typedef struct {
  PwCall call;
  char *rooms[ROOMS];
  int room_count;
  double first[FIRST_CAPACITY];
} NativeCall;

static void grow(PwCall *call) {
  double *larger = NEW_ARRAY(double, 2 * call->capacity);
  memcpy(larger, call->out, call->given * sizeof *larger);
  if (call->capacity > FIRST_CAPACITY)
    free(call->out);
  call->out = larger;
  call->capacity *= 2;
}

// Twice what is asked, since a known mistake may be one that writes too much.
static void *give_room(PwCall *call, size_t bytes) {
  NativeCall *native = (NativeCall *)call;
  require_memory(native->room_count < ROOMS);
  return memset(native->rooms[native->room_count++] = NEW_ARRAY(char, 2 * bytes + 256), 0xFF,
                bytes);
}

void call_natively(CallFunction *function, Request request, Row input, Rows *outputs) {
  NativeCall native;
  native.room_count = 0;
  native.call = (PwCall){.in = input.values,
                         .in_count = input.count,
                         .out = native.first,
                         .capacity = FIRST_CAPACITY,
                         .grow = grow,
                         .room = give_room};
  if (request == REQUEST_INVENT) {
    native.call.random = (uint64_t)pw_take(&native.call);
    native.call.level = pw_take_int(&native.call);
  }
  function(&native.call);
  rows_add(outputs, (Row){native.call.out, native.call.given});
  if (native.call.capacity > FIRST_CAPACITY)
    free(native.call.out);
  while (native.room_count > 0)
    free(native.rooms[--native.room_count]);
}

PwText compiled_name(const Mistake *mistake) {
  return mistake ? pw_text("mistake-%s.program", mistake->id) : pw_text("solution.program");
}

static bool compile(Answer *answer, const Exercise *exercise, const Mistake *mistake,
                    Problem *problem) {
  char *solution = exercise_solution(exercise, problem);
  char *source = solution && mistake ? mistake_source(exercise, mistake, solution, problem) : NULL;
  const char *chosen = mistake ? source : solution;
  Status status =
      chosen ? program_build(&answer->program, exercise, chosen, problem) : STATUS_ERROR;
  if (status == STATUS_COMPILE_ERROR)
    problem_write(problem, IN_FILE(exercise->folder), "its %s does not compile. Correct it: %s",
                  mistake ? pw_text("mistake %s", mistake->id).text : "solution.c",
                  answer->program.messages);
  free(source);
  free(solution);
  return status == STATUS_PASSED;
}

bool answer_prepare(Answer *answer, const Exercise *exercise, const Mistake *mistake,
                    Problem *problem) {
  *answer = (Answer){.call = built_call(exercise, mistake)};
  if (answer->call) {
    answer->invent = built_exercise(exercise)->invent;
    return true;
  }
  char *compiled = path_beside(exercise->folder, compiled_name(mistake).text);
  bool ok = file_exists(compiled) ? program_copy(&answer->program, compiled, problem)
                                  : compile(answer, exercise, mistake, problem);
  free(compiled);
  return ok;
}

void answer_destroy(Answer *answer) {
  program_destroy(&answer->program);
}

bool answer_run(const Answer *answer, Request request, const Rows *inputs, Rows *outputs,
                Problem *problem) {
  if (answer->call) {
    for (size_t i = 0; i < rows_count(inputs); i++)
      call_natively(request == REQUEST_INVENT ? answer->invent : answer->call, request,
                    rows_at(inputs, i), outputs);
    return true;
  }
  Run run = program_answer(&answer->program, request, inputs);
  bool ok = run.status == STATUS_PASSED ||
            FAIL(problem, NOWHERE,
                 "the exercise's own code failed (line %d of its answer): %s. Tell whoever set it.",
                 run.line, run.fault.text);
  for (size_t i = 0; i < rows_count(&run.outputs); i++)
    rows_add(outputs, rows_at(&run.outputs, i));
  run_destroy(&run);
  return ok;
}
