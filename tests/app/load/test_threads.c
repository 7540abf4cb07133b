// The window loads scenes on two threads at once, each with a cache of its own.
#include "app/load/fixtures.h"
#include "support/check.h"

#include <pthread.h>
#include <string.h>

enum { THREADS = 2, ROUNDS = 40 };

typedef struct {
  SceneSource good, bad;
  Problem alone; // why the bad one is refused when nothing else is loading
  int right;     // the rounds that went as they should
} Loader;

static void *load_repeatedly(void *argument) {
  Loader *loader = argument;
  for (int round = 0; round < ROUNDS; round++) {
    AssetCache cache = {0};
    Problem problem;
    LoadedScene *good = scene_load(&loader->good, (PwSize){0}, &cache, &problem);
    LoadedScene *bad = scene_load(&loader->bad, (PwSize){0}, &cache, &problem);
    loader->right += good && good->texels == 4 && good->warnings.count == 0 && !bad &&
                     strcmp(problem.text, loader->alone.text) == 0;
    scene_destroy(good);
    scene_destroy(bad);
    cache_destroy(&cache);
  }
  return NULL;
}

static void prepare(Loader *loader, const char *good, const char *bad_name) {
  AssetCache cache = {0};
  assert_true(scene_source_read(good, &loader->good, &loader->alone));
  assert_true(scene_source_read(scratch_write(bad_name, "{}").text, &loader->bad, &loader->alone));
  assert_null(scene_load(&loader->bad, (PwSize){0}, &cache, &loader->alone));
  assert_contains(loader->alone.text, "cannot read this model");
  cache_destroy(&cache);
}

TEST(each_thread_gets_its_own_scene_and_its_own_error) {
  write_quadrants("a.png");
  scratch_write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  ScratchPath good =
      scratch_write("a.yaml", "objects: [{model: a.obj, material: {texture: a.png}}]");
  Loader loaders[THREADS] = {0};
  pthread_t threads[THREADS];
  prepare(&loaders[0], good.text, "first.gltf");
  prepare(&loaders[1], good.text, "the-second-has-a-longer-name.gltf");
  for (int i = 0; i < THREADS; i++)
    assert_int_equal(pthread_create(&threads[i], NULL, load_repeatedly, &loaders[i]), 0);
  for (int i = 0; i < THREADS; i++)
    assert_int_equal(pthread_join(threads[i], NULL), 0);
  for (int i = 0; i < THREADS; i++) {
    assert_int_equal(loaders[i].right, ROUNDS);
    scene_source_destroy(&loaders[i].good);
    scene_source_destroy(&loaders[i].bad);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_thread_gets_its_own_scene_and_its_own_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
