// Blocking a signal is not enough: that is for one thread, and any other would take it instead.
#include "base/interrupts.h"

#include "base/memory.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int holders;
static struct sigaction usual[COUNT_OF(SIGNALS)];
static atomic_int waiting; // a signal, or 0

static void put_off(int number) {
  waiting = number;
}

void interrupts_hold(void) {
  struct sigaction action = {.sa_handler = put_off, .sa_flags = SA_RESTART};
  pthread_mutex_lock(&lock);
  for (size_t i = 0; holders == 0 && i < COUNT_OF(SIGNALS); i++)
    sigaction(SIGNALS[i], &action, &usual[i]);
  holders++;
  pthread_mutex_unlock(&lock);
}

void interrupts_release(void) {
  pthread_mutex_lock(&lock);
  holders--;
  for (size_t i = 0; holders == 0 && i < COUNT_OF(SIGNALS); i++)
    sigaction(SIGNALS[i], &usual[i], NULL);
  int number = holders == 0 ? atomic_exchange(&waiting, 0) : 0;
  if (number != 0)
    raise(number);
  pthread_mutex_unlock(&lock);
}

static atomic_bool was_interrupted;

static void note_interrupt(int number) {
  (void)number;
  was_interrupted = true;
}

// A second one ends the program as usual.
void interrupts_catch(void) {
  struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART | SA_RESETHAND};
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);
}

bool interrupted(void) {
  return was_interrupted;
}
