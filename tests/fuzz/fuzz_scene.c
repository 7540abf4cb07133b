#include "fuzz/fuzz.h"
#include "load/scene_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static AssetCache cache; // kept, since making a sky or a sphere takes longer than the reading
  char path[] = FUZZ_FOLDER "a.yaml";
  SceneSource source = {path, text_decode((const char *)data, size), false};
  Problem problem = {""};
  LoadedScene *loaded = source.text ? scene_load(&source, (PwSize){0}, &cache, &problem) : NULL;
  require(loaded || !source.text || strstr(problem.text, path));
  scene_destroy(loaded);
  if (cache.assets.count > 40)
    cache_sweep(&cache);
  free(source.text);
  return 0;
}
