// Every known mistake, made on purpose inside the pipeline.
#include "check/stand_in.h"
#include "common/explanation.h"
#include "pipeline/trace.h"
#include "pipeline/walk.h"
#include "support/check.h"

#include <stdio.h>

static Catalogue catalogue;

static bool explain_step(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)self;
  (void)stage;
  PwExplanation explanation = {0};
  pw_explain(step, &explanation);
  assert_true(explanation.title[0]);
  pw_explanation_destroy(&explanation);
  return true;
}

// Runs and steps through every stage, with whatever nonsense the mistake makes.
static void walk_broken(const char *file, PwSize size, Breakage *breakage, AssetCache *cache) {
  Problem problem;
  SceneSource source;
  Crew crew = {.threads = 1};
  assert_true(scene_source_read(file, &source, &problem));
  Frame *frame =
      frame_create(&source, (Overrides){.size = size, .substitute = &breakage->stand_in.substitute},
                   cache, &crew, &problem);
  assert_non_null(frame);
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    assert_true(frame_run(frame, stage) && walk_index(frame, stage));
    size_t pieces = frame->steps[stage].piece_count;
    for (size_t piece = 0; piece < pieces; piece += 1 + pieces / 5)
      trace_piece(frame, stage, piece, &(StepVisitor){explain_step});
  }
  frame_destroy(frame);
  scene_source_destroy(&source);
}

TEST(each_is_called_in_its_scene_and_harms_no_other) {
  AssetCache cache = {0};
  for (size_t i = 0; i < catalogue.count; i++)
    for (size_t k = 0; k < catalogue.items[i]->mistakes.count; k++) {
      Problem problem;
      Breakage *breakage = breakage_create(catalogue.items[i]->mistakes.items[k].id, &problem);
      assert_non_null(breakage);
      assert_string_equal(breakage->exercise->id, catalogue.items[i]->id); // so no id comes twice
      walk_broken(breakage->exercise->scene, (PwSize){16, 12}, breakage, &cache);
      assert_true(breakage->called);
      walk_broken("clipping", (PwSize){16, 12}, breakage, &cache);
      walk_broken("teapot", (PwSize){16, 12}, breakage, &cache);
      breakage_destroy(breakage);
    }
  cache_destroy(&cache);
}

TEST(every_stage_has_three_exercises_and_there_are_sixty_mistakes) {
  int exercises[STAGE_COUNT] = {0};
  size_t mistakes = 0;
  for (size_t i = 0; i < catalogue.count; i++) {
    exercises[catalogue.items[i]->stage]++;
    mistakes += catalogue.items[i]->mistakes.count;
  }
  for (Stage stage = 0; stage < STAGE_COUNT; stage++)
    assert_true(exercises[stage] >= 3);
  assert_true(catalogue.count >= 24 && mistakes >= 60);
}

int main(void) {
  Problem problem;
  if (!catalogue_load(&catalogue, &problem))
    return fprintf(stderr, "%s\n", problem.text) > 0;
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_is_called_in_its_scene_and_harms_no_other),
      cmocka_unit_test(every_stage_has_three_exercises_and_there_are_sixty_mistakes),
  };
  int failures = cmocka_run_group_tests(tests, NULL, NULL);
  catalogue_destroy(&catalogue);
  return failures;
}
