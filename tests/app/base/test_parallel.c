// Sharing work among threads.
#include "base/parallel.h"
#include "support/check.h"

enum { COUNT = 1003, GRAIN = 10 };

typedef struct {
  Task task;
  atomic_int *visits;
  Crew *to_cancel;
} Marking;

static void mark(const Task *self, size_t first, size_t end) {
  const Marking *marking = (const Marking *)self;
  for (size_t i = first; i < end; i++)
    marking->visits[i]++;
  if (marking->to_cancel)
    marking->to_cancel->cancelled = true;
}

TEST(each_item_is_done_once) {
  for (int threads = 1; threads <= MOST_THREADS; threads *= 4) {
    atomic_int visits[COUNT + GRAIN] = {0};
    Marking marking = {{mark}, visits, NULL};
    assert_true(parallel_for(&(Crew){.threads = threads}, COUNT, GRAIN, &marking.task));
    for (int i = 0; i < COUNT + GRAIN; i++)
      assert_int_equal(visits[i], i < COUNT);
  }
}

TEST(no_chunk_starts_after_cancelling) {
  Crew crew = {.threads = 1};
  atomic_int visits[COUNT] = {0};
  Marking marking = {{mark}, visits, &crew};
  assert_false(parallel_for(&crew, COUNT, GRAIN, &marking.task));
  for (int i = 0; i < COUNT; i++)
    assert_int_equal(visits[i], i < GRAIN);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_item_is_done_once),
      cmocka_unit_test(no_chunk_starts_after_cancelling),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
