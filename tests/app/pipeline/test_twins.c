// The fast twins against the readable code, on seeded scenes and the examples, under every option.
#include "oracle/random_scene.h"
#include "pipeline/buffers.h"
#include "pipeline/fast/fast.h"
#include "pipeline/raster/replay.h"
#include "support/frames.h"

#include <string.h>

static Crew crew = {.threads = 1};

typedef struct {
  bool fast, picture_only, portable;
  int threads;
} Way;

// Every buffer of both renderers, copied out so that the frame can run again.
typedef struct {
  float *values[2][BUFFER_COUNT];
  size_t counts[2][BUFFER_COUNT];
  uint64_t fragments;
  PwRayCounts rays;
} Snapshot;

static Snapshot snapshot_of(Frame *frame, Way way) {
  Snapshot snapshot = {0};
  assert_int_equal(
      way.portable ? setenv("PIXELWALK_PORTABLE", "1", true) : unsetenv("PIXELWALK_PORTABLE"), 0);
  crew.threads = way.threads;
  frame->crew = &crew;
  frame->fast = way.fast;
  frame->picture_only = way.picture_only;
  frame_reset(frame);
  pw_targets_destroy(&frame->targets);
  assert_true(frame_run(frame, STAGE_TEXTURING) && frame_run(frame, STAGE_RAYTRACING));
  for (Renderer renderer = 0; renderer < 2; renderer++)
    for (Buffer buffer = 0; buffer <= (way.picture_only ? BUFFER_PRIMITIVE : BUFFER_COUNT - 1);
         buffer++) {
      BufferView view = buffer_view(frame, buffer, renderer);
      size_t count = snapshot.counts[renderer][buffer] =
          pw_pixel_count(view.size) * (size_t)view.channels;
      snapshot.values[renderer][buffer] = NEW_ARRAY(float, count);
      for (size_t i = 0; i < count; i++)
        snapshot.values[renderer][buffer][i] =
            view.floats ? view.floats[i] : (float)view.integers[i];
    }
  snapshot.fragments = frame->fragments;
  snapshot.rays = frame->traced.counts;
  return snapshot;
}

static void snapshot_destroy(Snapshot *snapshot) {
  for (int i = 0; i < 2 * BUFFER_COUNT; i++)
    free(snapshot->values[i % 2][i / 2]);
}

// Only light and colour may differ at all, and the mip level, which is worked out another way.
static double allowance(Buffer buffer) {
  static const double allowances[BUFFER_COUNT] = {
      [BUFFER_COLOR] = 1e-3,   [BUFFER_NORMAL] = 1e-6,   [BUFFER_MIP] = 2e-2,
      [BUFFER_DIFFUSE] = 1e-5, [BUFFER_SPECULAR] = 1e-3, [BUFFER_TEXEL] = 1e-3};
  return allowances[buffer];
}

// Takes over the second.
static void assert_alike(const char *name, const Snapshot *expected, Snapshot actual,
                         bool exactly) {
  for (int k = 0; k < 2 * BUFFER_COUNT; k++)
    for (size_t i = 0; i < actual.counts[k % 2][k / 2]; i++) {
      float a = expected->values[k % 2][k / 2][i];
      float b = actual.values[k % 2][k / 2][i];
      if (!(fabsf(a - b) <= (exactly ? 0 : allowance(k / 2))))
        fail_msg("%s, %s, %s[%zu]: %.9g, not %.9g", name, k % 2 ? "rays" : "raster",
                 buffer_name(k / 2), i, b, a);
    }
  assert_int_equal(actual.fragments, expected->fragments);
  assert_memory_equal(&actual.rays, &expected->rays, sizeof actual.rays);
  snapshot_destroy(&actual);
}

static void assert_twins_agree(const char *name, Frame *frame) {
  assert_true(options_have_twins(&frame->options, frame->scene));
  Snapshot readable = snapshot_of(frame, (Way){.threads = 2});
  Snapshot fast = snapshot_of(frame, (Way){.fast = true, .threads = 1});
  assert_alike(name, &fast, snapshot_of(frame, (Way){.fast = true, .portable = true, .threads = 5}),
               true);
  assert_alike(name, &fast,
               snapshot_of(frame, (Way){.fast = true, .picture_only = true, .threads = 2}), true);
  assert_alike(name, &readable, fast, false);
  snapshot_destroy(&readable);
  frame_destroy(frame);
}

TEST(seeded_scenes_agree_under_every_option) {
  static PwFilter *const filters[] = {pw_trilinear, pw_bilinear, pw_trilinear, pw_nearest,
                                      pw_trilinear};
  static PwLobe *const lobes[] = {pw_phong_lobe, pw_blinn_lobe, NULL};
  for (int seed = 0; seed < 27; seed++) {
    Soup *soup = soup_create(seed);
    soup->scene.size = (PwSize){93 + seed, 67 + seed % 5};
    soup->material.texture = seed % 7 == 6 ? NULL : &soup->texture;
    soup->material.wrap = (PwWrapping){(PwWrap)(seed % 3), (PwWrap)(seed / 3 % 3)};
    Frame *frame = frame_of_scene(&soup->scene);
    frame->options.clipping.cull = (PwCull)(seed / 2 % 3);
    frame->options.shading.interpolation =
        seed < 21 ? PW_INTERPOLATE_PHONG : (PwInterpolation)(1 + seed % 2);
    frame->options.shading.lobe = lobes[seed / 4 % 3];
    frame->options.texturing.filter = filters[seed % 5];
    assert_twins_agree(pw_text("seed %d", seed).text, frame);
    soup_destroy(soup);
  }
}

TEST(the_examples_agree) {
  static const char *const examples[] = {"teapot", "triangle", "clipping", "shapes", "glass"};
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    assert_twins_agree(examples[i], frame_from_file(examples[i], (PwSize){161, 121}, NULL));
    assert_twins_agree(examples[i], frame_from_file(examples[i], (PwSize){3, 1}, NULL));
  }
}

// Many batches, triangles smaller than a pixel, lines, points, a concave face and no normals.
TEST(fine_meshes_and_odd_faces_agree) {
  assert_twins_agree(
      "fine",
      frame_from_text("image: {width: 150, height: 100}\ncamera: {eye: [0, 1.2, 1.6], near: "
                      "0.9}\npipeline: {clipping.cull: none}\nobjects:\n"
                      "- {shape: torus, segments: 200, material: {texture: checker, specular: 0.5, "
                      "shininess: 200}}\n"
                      "- mesh: {positions: [[-1, 0.5, 0], [0, 0.6, 0], [1, 0.5, 0], [0, 0.9, 0], "
                      "[0, 0.2, 3]], faces: [[0, 1, 2, 3], [0, 0, 1]], lines: [[0, 4], [2, 3]], "
                      "points: [1]}\n"));
  assert_twins_agree("empty", frame_from_text("image: {width: 9, height: 9}"));
}

TEST(the_tree_is_the_same_tree) {
  Frame *frame = frame_from_file("shapes", (PwSize){8, 8}, NULL);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  PwTargets twin = frame->targets;
  assert_true(fast_build_bvh(&twin, &(Crew){.threads = 3}));
  assert_true(twin.index.bvh.node_count > 1000);
  assert_int_equal(twin.index.bvh.node_count, frame->targets.index.bvh.node_count);
  assert_memory_equal(twin.index.bvh.nodes, frame->targets.index.bvh.nodes,
                      twin.index.bvh.node_count * sizeof(PwBvhNode));
  assert_memory_equal(twin.index.bvh.order, frame->targets.index.bvh.order,
                      (pw_target_count(&twin)) * sizeof(uint32_t));
  free(twin.index.bvh.nodes);
  free(twin.index.bvh.order);
  frame_destroy(frame);
}

TEST(seeking_by_the_twin_leaves_the_same_samples) {
  Frame *frames[2];
  RasterReplay replays[2];
  for (int i = 0; i < 2; i++) {
    frames[i] = frame_from_file("teapot", (PwSize){0, 0}, NULL);
    frames[i]->fast = i == 1;
    assert_true(frame_run(frames[i], STAGE_RASTERIZATION));
    raster_replay_create(&replays[i], frames[i], pw_whole_image(frames[i]->scene->size));
  }
  static const double stops[] = {0.9, 0.1, 0.11, 0.999, 0.5, 0};
  size_t count = pw_pixel_count(frames[0]->scene->size);
  for (size_t stop = 0; stop < COUNT_OF(stops); stop++) {
    for (int i = 0; i < 2; i++)
      raster_replay_piece(&replays[i], (uint32_t)(stops[stop] * frames[i]->clipped.face_count),
                          &(PwListener){.first = UINT64_MAX, .end = UINT64_MAX});
    assert_memory_equal(replays[0].samples.face, replays[1].samples.face, count * sizeof(uint32_t));
    assert_memory_equal(replays[0].samples.corners, replays[1].samples.corners,
                        count * sizeof(PwCorners));
    assert_memory_equal(replays[0].samples.depth, replays[1].samples.depth, count * sizeof(float));
    assert_memory_equal(replays[0].samples.overdraw, replays[1].samples.overdraw,
                        count * sizeof(int32_t));
  }
  for (int i = 0; i < 2; i++) {
    raster_replay_destroy(&replays[i]);
    frame_destroy(frames[i]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(seeded_scenes_agree_under_every_option),
      cmocka_unit_test(the_examples_agree),
      cmocka_unit_test(fine_meshes_and_odd_faces_agree),
      cmocka_unit_test(the_tree_is_the_same_tree),
      cmocka_unit_test(seeking_by_the_twin_leaves_the_same_samples),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
