// The main program of a student's process. It is compiled with their file and the exercise's
// call.c, and holds no answers: it only makes the calls that it is sent, and says where one failed.
#include "call.h"
#include "protocol.h"

#include <errno.h>
#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

#undef main // which renames any main of the student's

enum {
  ROOMS = 4,
  ROOM_SIZE = 1 << 20,
  GUARD_SIZE = 1 << 16,
  TICK_MICROSECONDS = 10000,
  TICKS_A_CALL = 30,
  HURRIED_TICKS = 3
};

static char *rooms; // each is followed by a guard that cannot be touched
static int rooms_used, shown;
static volatile sig_atomic_t ticks = TICKS_A_CALL, calling;

static void send_record(RecordKind kind, double *record, size_t count) {
  record[0] = kind;
  record[1] = (double)count;
  const char *rest = (const char *)record;
  for (size_t size = (count + 2) * sizeof *record; size > 0;) {
    ssize_t written = write(RECORD_DESCRIPTOR, rest, size);
    if (written < 0 && errno != EINTR)
      return; // under a debugger, nobody is listening
    rest += written > 0 ? written : 0;
    size -= written > 0 ? (size_t)written : 0;
  }
}

static _Noreturn void fail(Fault fault, bool in_handler) {
  void *frames[MOST_FRAMES];
  double record[MOST_FRAMES + 3];
  int count = backtrace(frames, MOST_FRAMES);
  record[2] = fault == FAULT_MEMORY && count == MOST_FRAMES ? FAULT_RECURSION : fault;
  // A caller's address is that of the instruction after the call. Frame 3, under this function, the
  // handler and the kernel's, is the instruction that was interrupted.
  for (int i = 0; i < count; i++)
    record[3 + i] = (double)((uintptr_t)frames[i] - !(in_handler && i == 3));
  send_record(RECORD_FAULT, record, (size_t)count + 1);
  fflush(stdout);
  _exit(1);
}

static Fault fault_at(const char *address) {
  if (address >= rooms && address < rooms + ROOMS * (ROOM_SIZE + GUARD_SIZE))
    return FAULT_PAST_BUFFER;
  if ((uintptr_t)address >= (1U << 22))
    return FAULT_MEMORY;
  return errno == ENOMEM ? FAULT_OUT_OF_MEMORY : FAULT_NULL;
}

static void on_signal(int number, siginfo_t *info, void *context) {
  (void)context;
  if (number == SIGPROF && --ticks >= 0)
    return;
  Fault fault = fault_at(info->si_addr);
  fault = number == SIGPROF ? FAULT_TOO_SLOW : fault;
  fault = number == SIGILL || number == SIGTRAP ? FAULT_ARRAY_INDEX : fault;
  fault = number == SIGFPE ? FAULT_DIVISION : fault;
  fail(number == SIGABRT ? FAULT_ABORT : fault, true);
}

static void on_exit_call(void) {
  if (calling)
    fail(FAULT_EXIT, false);
}

static void watch_for_faults(void) {
  static const int numbers[] = {SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGABRT, SIGPROF};
  static char stack[1 << 17]; // the usual one may be what ran out
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_signal,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
  sigfillset(&action.sa_mask);
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
    sigaction(numbers[i], &action, NULL);
  struct timeval tick = {.tv_usec = TICK_MICROSECONDS};
  setitimer(ITIMER_PROF, &(struct itimerval){tick, tick}, NULL);
  atexit(on_exit_call);
  backtrace(&(void *){NULL}, 1); // its first use may allocate
}

static void grow(PwCall *call) {
  (void)call;
  fail(FAULT_TOO_MANY_OUTPUTS, false);
}

// The buffer ends where the guard begins. What is left unwritten reads as NaN.
static void *give_room(PwCall *call, size_t bytes) {
  if (rooms_used == ROOMS || bytes > ROOM_SIZE)
    grow(call);
  return memset(rooms + rooms_used++ * (ROOM_SIZE + GUARD_SIZE) + ROOM_SIZE - bytes, 0xFF, bytes);
}

void pw_show(const char *name, int line, const double *numbers, int count) {
  double record[4 + 16 + 64] = {0, 0, line, count};
  size_t used = 4;
  if (shown++ >= MOST_SHOWN || count > 16)
    return;
  for (int i = 0; i < count; i++)
    record[used++] = numbers[i];
  for (; *name && used < sizeof record / sizeof *record; name++)
    record[used++] = (unsigned char)*name;
  send_record(RECORD_SHOWN, record, used - 2);
}

static void run_call(Request request, const double *inputs, size_t count) {
  static double record[2 + MOST_OUTPUTS];
  PwCall call = {.in = inputs,
                 .in_count = count,
                 .out = record + 2,
                 .capacity = MOST_OUTPUTS,
                 .grow = grow,
                 .room = give_room};
  rooms_used = shown = errno = 0;
  ticks = request == REQUEST_HURRIED_CALL ? HURRIED_TICKS : TICKS_A_CALL;
  calling = true;
  if (request == REQUEST_INVENT) {
    call.random = (uint64_t)pw_take(&call);
    call.level = pw_take_int(&call);
    pw_invent(&call);
  } else {
    pw_call(&call);
  }
  calling = false;
  send_record(RECORD_RESULT, record, call.given);
  // Past the limit on output, printing would only waste the student's time allowance.
  if (fflush(stdout) != 0 || ferror(stderr)) {
    fclose(stdout);
    fclose(stderr);
  }
}

int main(void) {
  // Mapped, not read, so that a stray scanf cannot eat the calls.
  off_t size = lseek(STDIN_FILENO, 0, SEEK_END);
  const double *input =
      size > 0 ? mmap(NULL, (size_t)size, PROT_READ, MAP_PRIVATE, STDIN_FILENO, 0) : MAP_FAILED;
  rooms =
      mmap(NULL, ROOMS * (ROOM_SIZE + GUARD_SIZE), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (input == MAP_FAILED || rooms == MAP_FAILED)
    return 1;
  for (int room = 0; room < ROOMS; room++)
    mprotect(rooms + room * (ROOM_SIZE + GUARD_SIZE), ROOM_SIZE, PROT_READ | PROT_WRITE);
  if (!getenv("PW_DEBUGGING"))
    watch_for_faults();
  for (size_t at = 1; at < (size_t)size / sizeof *input; at += 1 + (size_t)input[at])
    run_call((Request)input[0], &input[at + 1], (size_t)input[at]);
  _exit(0);
}

// Before any constructor of the student's, so that the judge can tell their faults from ours.
__attribute__((constructor(101))) static void announce(void) {
  send_record(RECORD_READY, (double[2]){0}, 0);
}
