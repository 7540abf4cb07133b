// Liang-Barsky and Cyrus-Beck, by hand and against Cohen-Sutherland.
#include "stages/fixtures.h"

#include <string.h>

static PwLineClipper *const clippers[] = {pw_liang_barsky, pw_cyrus_beck};

// The range of t that survives, or (-1, -1).
static PwVec2 kept_by(PwLineClipper *clip, PwVec4 a, PwVec4 b) {
  PwVertex start = {.position_clip = a};
  PwVertex end = {.position_clip = b, .uv = {1, 0}};
  return clip(&start, &end, NULL) ? (PwVec2){start.uv.x, end.uv.x} : (PwVec2){-1, -1};
}

TEST(lines_keep_the_intervals_worked_by_hand) {
  static const struct {
    PwVec4 start, end;
    PwVec2 kept;
  } cases[] = {
      {{-2, -1, 0, 1}, {2, 2, 0, 1}, {0.25F, 2.0F / 3}},
      {{2, 2, 0, 1}, {-2, -1, 0, 1}, {1.0F / 3, 0.75F}},
      {{0, 0, -5, -1}, {1, 0, 3, 3}, {0.5F, 1}},     // from behind the eye
      {{0, 3, 0, 1}, {3, 0, 0, 1}, {-1, -1}},        // past a corner
      {{0, 2, 0, 1}, {2, 0, 0, 1}, {0.5F, 0.5F}},    // through a corner
      {{-2, 2, 0, 1}, {2, 2, 0, 1}, {-1, -1}},       // parallel to the top, and above it
      {{-2, 1, 0, 1}, {2, 1, 0, 1}, {0.25F, 0.75F}}, // along the top
      {{0, 0, 0, 1}, {0, 0, 0, 1}, {0, 1}},          // no length
      {{0, 0, 2, 1}, {0, 0, 2, 1}, {-1, -1}},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    for (size_t k = 0; k < COUNT_OF(clippers); k++) {
      PwVec2 kept = kept_by(clippers[k], cases[i].start, cases[i].end);
      assert_vec2_near(kept, cases[i].kept.x, cases[i].kept.y, 1e-6);
    }
}

enum { FLOATS = sizeof(PwVertex) / (sizeof(float)) };

static PwVertex random_vertex(Random *random) {
  float numbers[FLOATS];
  for (int i = 0; i < FLOATS; i++)
    numbers[i] = random_between(random, -3, 3);
  PwVertex vertex;
  memcpy(&vertex, numbers, sizeof vertex);
  vertex.position_clip.w = random_between(random, -1, 3);
  return vertex;
}

static float largest_difference(const PwVertex a[2], const PwVertex b[2]) {
  float numbers[2][2 * FLOATS];
  memcpy(numbers[0], a, sizeof numbers[0]);
  memcpy(numbers[1], b, sizeof numbers[1]);
  float largest = 0;
  for (int i = 0; i < 2 * FLOATS; i++) {
    assert_true(isfinite(numbers[1][i]));
    largest = fmaxf(largest, fabsf(numbers[0][i] - numbers[1][i]));
  }
  return largest;
}

TEST(all_three_clippers_give_the_same_segment_in_every_attribute) {
  enum { LINES = 20000 };
  Random random = {11};
  int survivors = 0;
  float worst = 0;
  for (int i = 0; i < LINES; i++) {
    const PwVertex line[2] = {random_vertex(&random), random_vertex(&random)};
    PwVertex expected[2] = {line[0], line[1]};
    bool survives = pw_cohen_sutherland(&expected[0], &expected[1], NULL);
    survivors += survives;
    for (size_t k = 0; k < COUNT_OF(clippers); k++) {
      PwVertex ends[2] = {line[0], line[1]};
      assert_int_equal(clippers[k](&ends[0], &ends[1], NULL), survives);
      if (!survives)
        continue;
      worst = fmaxf(worst, largest_difference(expected, ends));
      assert_int_equal(
          pw_outcode(ends[0].position_clip, NULL) | pw_outcode(ends[1].position_clip, NULL), 0);
    }
  }
  print_message("%d of %d lines survive; the largest difference is %.2g\n", survivors, LINES,
                worst);
  assert_in_range(survivors, LINES / 10, LINES - LINES / 10);
  assert_near(worst, 0, 1e-4);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(lines_keep_the_intervals_worked_by_hand),
      cmocka_unit_test(all_three_clippers_give_the_same_segment_in_every_attribute),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
