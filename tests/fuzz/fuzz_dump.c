#include "fuzz/fuzz.h"
#include "load/dump.h"

enum { MOST_PIXELS = 4096 }; // more would only be slow

static void read_pixels(Dump *dump, const PwGeometry *geometry) {
  PwSize size;
  if (!dump_read_size(dump, &size) || pw_pixel_count(size) > MOST_PIXELS)
    return;
  bool lit = strcmp(dump->stage, "shading") == 0;
  PwSampleBuffer samples = {0};
  PwLightBuffer light = {0};
  PwBlendBuffer lists = {0};
  PwShaded *fragment_light = NULL;
  if (dump_read_samples(dump, geometry, &samples, lit ? &light : NULL))
    dump_read_fragments(dump, geometry, &samples, &lists, lit ? &fragment_light : NULL);
  pw_samples_destroy(&samples);
  pw_light_buffer_destroy(&light);
  free(lists.first);
  free(lists.fragments);
  free(fragment_light);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Bytes file = bytes_of(data, size);
  Dump dump;
  Problem problem;
  PwGeometry geometry = {0};
  const PwGeometry original = {0};
  const PwMat4 identity = pw_identity();
  if (dump_parse(&dump, "a.json", file, &problem)) {
    bool in_eye_space = strcmp(dump.stage, "modelview") == 0;
    DumpContext context = {3, in_eye_space ? NULL : &identity,
                           !in_eye_space && strcmp(dump.stage, "projection") != 0, &original};
    if (dump_read_geometry(&dump, context, &geometry) && context.clipped)
      read_pixels(&dump, &geometry);
  }
  pw_geometry_destroy(&geometry);
  dump_destroy(&dump);
  free(file.data);
  return 0;
}
