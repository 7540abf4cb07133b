#include "stages/rasterization/flat_scenes.h"

#include "support/check.h"
#include "support/random.h"
#include "support/scratch.h"

#include <stdio.h>

static Frame *render(const char *path, const char *const *settings) {
  Frame *frame = frame_from_file(path, (PwSize){0}, settings);
  assert_true(frame_run(frame, STAGE_TEXTURING));
  return frame;
}

Frame *render_flat(PwSize size, const char *objects, const char *const *settings) {
  double x = size.width / 2.0;
  double y = -size.height / 2.0;
  char *text = text_format("image: {width: %d, height: %d}\n"
                           "camera: {eye: [%g, %g, 8], target: [%g, %g, 0], projection: "
                           "orthographic, height: %d, near: 4, far: 12}\n"
                           "ambient: 1\nlights: []\npipeline: {clipping.cull: none}\n"
                           "objects: [{transform: [{scale: [1, -1, 1]}], children: [%s]}]\n",
                           size.width, size.height, x, y, x, y, size.height, objects);
  Frame *frame = render(scratch_write("flat.yaml", text).text, settings);
  free(text);
  return frame;
}

Frame *render_heap(uint64_t seed, int count, const char *const *settings) {
  Random random = {seed};
  ScratchPath path = scratch_path("heap.yaml");
  FILE *out = fopen(path.text, "w");
  assert_non_null(out);
  fprintf(out,
          "image: {width: 61, height: 47}\ncamera: {eye: [0.3, 0.2, 4], fov: 55, near: 2, far: 6, "
          "projection: %s}\n"
          "pipeline: {clipping.cull: none}\nobjects:\n",
          seed % 4 == 3 ? "orthographic" : "perspective");
  for (int i = 0; i < count; i++) {
    PwVec3 a = random_vec3(&random, -1.6F, 1.6F);
    PwVec3 b = pw_add(a, random_vec3(&random, -2, 2));
    PwVec3 d = pw_add(a, random_vec3(&random, -2, 2));
    const PwVec3 corners[4] = {a, b, pw_sub(pw_add(b, d), a), d};
    fputs("  - mesh: {positions: [", out);
    for (int k = 0; k < 4; k++)
      fprintf(out, "[%.9g, %.9g, %.9g], ", corners[k].x, corners[k].y, corners[k].z);
    fprintf(out, "], faces: [%s]}\n", i % 3 == 0 ? "[0, 1, 2, 3]" : "[0, 1, 3]");
  }
  assert_int_equal(fclose(out), 0);
  return render(path.text, settings);
}

size_t count_differences(const Frame *a, const Frame *b) {
  size_t count = 0;
  for (size_t i = 0; i < pw_pixel_count(a->scene->size); i++)
    count += a->samples.primitive[i] != b->samples.primitive[i];
  return count;
}
