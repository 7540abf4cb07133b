// What asks for too much is refused, by a process that has little memory and time to do it in.
#include "app/load/fixtures.h"
#include "pipeline/budget.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/program.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The sanitizers reserve terabytes of addresses, so under them only time has a cap.
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(SANITIZED) || defined(__APPLE__)
#define CAPS "ulimit -t 60; "
#else
#define CAPS "ulimit -t 10; ulimit -d $(($1 * 1000)); "
#endif

enum { MEGABYTES = 250 };

static Outcome render_within(int megabytes, const char *file, const char *flags) {
  return shell_run(CAPS "exec \"$PIXELWALK\" render \"$2\" -o \"$3\" --threads 2 $4",
                   WORDS(pw_text("%d", megabytes).text, file, scratch_path("out.npy").text, flags));
}

static void assert_refused(const char *file, const char *flags, const char *cause) {
  Outcome outcome = render_within(MEGABYTES, file, flags);
  assert_contains(outcome.err, cause);
  assert_int_equal(outcome.status, 2);
}

// Takes over the text.
static void assert_text_refused(const char *name, char *text, const char *cause) {
  ScratchPath path = scratch_write(name, text);
  free(text);
  assert_refused(path.text, "", cause);
}

// Each of its anchors holds ten of the one before.
static char *laughs(const char *start, const char *item, const char *end, int levels) {
  char text[4000] = "";
  pw_append_text(text, sizeof text, pw_text("[&n0 %s", item).text);
  for (int level = 1; level <= levels; level++) {
    pw_append_text(text, sizeof text, pw_text(", &n%d {children: [", level).text);
    for (int i = 0; i < 10; i++)
      pw_append_text(text, sizeof text, pw_text("*n%d, ", level - 1).text);
    pw_append_text(text, sizeof text, "]}");
  }
  return text_format("%s%s]%s", start, text, end);
}

// An @ in the item becomes its number.
static char *repeated(const char *start, const char *item, int count, const char *end) {
  LIST_OF(char) text = {0};
  for (int i = 0; i < count; i++)
    for (const char *c = item; *c; c++) {
      PwText piece = *c == '@' ? pw_text("%d", i) : pw_text("%c", *c);
      for (const char *letter = piece.text; *letter; letter++)
        LIST_ADD(text, *letter);
    }
  char *whole = text_format("%s%.*s%s", start, (int)text.count, text.items, end);
  free(text.items);
  return whole;
}

#define VIEW "---\nscene: triangle\n---\n# A\n```view\nchange:\n  objects: "

TEST(yaml_cannot_grow_or_nest_without_limit) {
  assert_text_refused("a.yaml", laughs("objects: ", "{}", "", 9),
                      "a.yaml:1: written out, the aliases");
  assert_text_refused("a.md", laughs(VIEW, "{}", "\n```", 9), "a.md:7: written out, the aliases");
  assert_text_refused("a.md", laughs(VIEW, "{}", "\n```", 4),
                      "a.md:6: the aliases here repeat too much");
  assert_text_refused("a.md", text_copy(VIEW "&a [*a]\n```"), "a.md:7: *a is inside the value");
  assert_text_refused("a.yaml", text_copy("materials: &a {b: *a}"), "a.yaml:1: *a is inside");
  assert_text_refused("a.yaml", repeated("", "[", 100000, ""), "nested more than 256 deep");
  assert_text_refused("a.md", repeated(VIEW, "{a: ", 100000, "\n```"), "nested more than 256 deep");
  assert_text_refused("a.yaml", repeated("objects: [", "&a@ {}, ", 10001, "]"),
                      "more than 10000 anchors");
  assert_text_refused("a.yaml", repeated("materials: {", "a@: {}, ", 10001, "}"),
                      "more than 10000 entries");
  char *closing = repeated("", "]}", 110, "]");
  assert_text_refused("a.yaml", repeated("objects: [", "{children: [", 110, closing),
                      "nest more than 100 deep");
  free(closing);
}

// The mapping is one value, and each line is an empty key with an empty value.
TEST(yaml_cannot_have_too_many_values) {
  enum { LINES = 2500000 };
  char *text = NEW_ARRAY(char, 2 * LINES + 1);
  for (size_t i = 0; i < 2 * (size_t)LINES; i++)
    text[i] = "?\n"[i % 2];
  assert_text_refused("a.yaml", text, "the file has more than 5000000 values");
}

// Real images so large would take seconds to read, so small ones in the cache claim the size.
TEST(textures_cannot_be_too_large_in_all) {
  write_quadrants("a.png");
  write_quadrants("b.png");
  ScratchPath path =
      scratch_write("a.yaml", "materials: {a: {texture: a.png}, b: {texture: b.png}}");
  SceneSource source;
  Problem problem;
  AssetCache cache = {0};
  assert_true(scene_source_read(path.text, &source, &problem));
  scene_destroy(scene_load(&source, (PwSize){0}, &cache, &problem));
  assert_int_equal(cache.assets.count, 2);
  for (size_t i = 0; i < cache.assets.count; i++) {
    PwImage *image = &cache.assets.items[i]->textures.items[0]->levels[0];
    image->width = image->height = 8192;
  }
  LoadedScene *at_limit = scene_load(&source, (PwSize){0}, &cache, &problem);
  assert_non_null(at_limit);
  cache.assets.items[0]->textures.items[0]->levels[0].height++;
  assert_null(scene_load(&source, (PwSize){0}, &cache, &problem));
  assert_contains(problem.text, "a.yaml: its textures have more than 134217728 pixels in all");
  scene_destroy(at_limit);
  cache_destroy(&cache);
  scene_source_destroy(&source);
}

TEST(there_cannot_be_too_many_faces) {
  assert_text_refused("a.yaml", laughs("objects: ", "{shape: torus}", "", 4),
                      "more than 10000000 faces");
  assert_text_refused("a.ply", text_copy("ply\nformat ascii 1.0\nelement face 10000001\n"),
                      "a.ply:3: it has more than 10000000 faces");
  assert_text_refused("a.off", text_copy("OFF 3 10000001 0"),
                      "a.off:1: the number of faces cannot");
  assert_text_refused(
      "a.gltf",
      text_copy("{\"asset\": {\"version\": \"2.0\"},\n\"accessors\": [{\"count\": 4e9}],\n"
                "\"meshes\": [{\"primitives\": [{\"attributes\": {\"POSITION\": 0}}]}]}"),
      "a.gltf:2: accessors/0 has more than 40000000");
  char *nodes = repeated("], \"nodes\": [", "{\"mesh\": 0, \"scale\": [-1, 1, 1]}, ", 1001,
                         "{}], \"accessors\": [{\"count\": 30000, \"componentType\": 5126, "
                         "\"type\": \"VEC3\", \"bufferView\": 0}],"
                         "\"bufferViews\": [{\"buffer\": 0, \"byteLength\": 360000}], \"buffers\": "
                         "[{\"byteLength\": 360000, \"uri\": \"zeros.bin\"}],"
                         "\"meshes\": [{\"primitives\": [{\"attributes\": {\"POSITION\": 0}}]}]}");
  char *end = text_format("1001]}%s", nodes);
  assert_int_equal(truncate(scratch_write("zeros.bin", "").text, 360000), 0);
  assert_text_refused(
      "a.gltf",
      repeated("{\"asset\": {\"version\": \"2.0\"}, \"scene\": 0, \"scenes\": [{\"nodes\": [",
               "@, ", 1001, end),
      "a.gltf: it has more than 10000000 faces");
  free(end);
  free(nodes);
  ScratchPath sparse = scratch_write("sparse.obj", "");
  assert_int_equal(truncate(sparse.text, ((off_t)2 << 30) + 1), 0);
  assert_refused(sparse.text, "", "under 2 GiB");
}

TEST(an_image_must_fit_a_laptop) {
  assert_refused("teapot", "--size 16385x1", "from 1 to 16384");
  assert_refused("teapot", "--size 8192x8192 --buffer normal", "the limit is 4 GB");
  assert_refused("teapot", "--size 8192x8192 --reference", "the limit is 4 GB");
  assert_refused("cornell", "--size 4000x4000", "the limit is 4 GB");
  assert_refused("teapot", "--set raytracing.samples=4097", "from 1 to 4096");
  assert_refused("teapot", "--set rasterization.samples=257", "from 1 to 256");
  assert_refused(
      "teapot",
      "--size 640x480 --set rasterization.antialias=supersample --set rasterization.samples=256",
      "more than 20 million samples");
}

TEST(a_frame_fits_in_its_estimate) {
  enum { PROGRAM_MEGABYTES = 40 };
  static const struct {
    const char *scene, *key, *value;
  } cases[] = {
      {"image: {width: 320, height: 240}\nobjects: [{shape: cube, transform: [{scale: 9}]}]\n"
       "camera: {eye: [0, 0, 10]}\npipeline: {rasterization.samples: 9}",
       "rasterization.antialias", "supersample"},
      {"objects: [{shape: torus, segments: 500}]\nimage: {width: 8, height: 8}\n"
       "pipeline: {clipping.cull: none}",
       "shading.interpolation", "gouraud"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    ScratchPath path = scratch_write("fits.yaml", cases[i].scene);
    Frame *frame = frame_from_file(path.text, (PwSize){0}, WORDS(cases[i].key, cases[i].value));
    double bytes =
        budget_estimate(&frame->options, frame->loaded, (Overrides){.picture_only = true});
    frame_destroy(frame);
    Outcome outcome = render_within(PROGRAM_MEGABYTES + (int)(bytes / 1e6), path.text,
                                    pw_text("--set %s=%s", cases[i].key, cases[i].value).text);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
  }
}

TEST(a_deep_tree_of_rays_is_pruned_or_refused) {
#define GLASS(scale) "{shape: sphere, material: glass, transform: [{scale: " scale "}]}"
  ScratchPath path = scratch_write(
      "glass.yaml", "image: {width: 4, height: 4}\npipeline: {renderer: raytrace}\n"
                    "materials: {glass: {reflect: 0.5, transmit: 0.5}}\n"
                    "objects: [" GLASS("1") ", " GLASS("2") ", " GLASS("3") ", " GLASS("4") "]");
  assert_refused(path.text, "--set raytracing.depth=65", "from 1 to 64");
  assert_refused(path.text, "--set raytracing.depth=17", "more than 65,536");
  assert_refused(path.text, "--set raytracing.depth=64 --set raytracing.min_weight=1e-9",
                 "more than 65,536");
  static const char *const accepted[] = {
      "--set raytracing.depth=16", "--set raytracing.depth=64 --set raytracing.min_weight=0.001",
      "--set raytracing.depth=64 --set raytracing.method=path"};
  for (size_t i = 0; i < COUNT_OF(accepted); i++)
    assert_int_equal(render_within(MEGABYTES, path.text, accepted[i]).status, 0);
  assert_int_equal(
      render_within(MEGABYTES, "facing-mirrors", "--size 8x8 --set raytracing.depth=64").status, 0);
}

TEST(a_texture_that_is_vast_or_endless_gets_a_stand_in) {
  static const char png[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\xEA\x60\0\0\xEA\x60\x08\0\0\0\0";
  static const char jpeg[] = "\xFF\xD8\xFF\xE0\0\2\xFF\xC0\0\x0B\x08\xEA\x60\xEA\x60\1\1\x11\0";
  static const char tga[] = "\0\0\2\0\0\0\0\0\0\0\0\0\x60\xEA\x60\xEA\x18\0";
  scratch_write_bytes("vast.png", png, sizeof png);
  scratch_write_bytes("vast.jpg", jpeg, sizeof jpeg);
  scratch_write_bytes("vast.tga", tga, sizeof tga);
  assert_int_equal(mkfifo(scratch_path("pipe.png").text, 0600), 0);
  ScratchPath scene =
      scratch_write("textures.yaml", "materials: {a: {texture: vast.png}, b: {texture: vast.jpg}, "
                                     "c: {texture: vast.tga}, d: {texture: pipe.png}}");
  Outcome outcome = render_within(MEGABYTES, scene.text, "");
  assert_int_equal(outcome.status, 0);
  assert_contains(outcome.err, "vast.png: an image cannot be 60000 by 60000");
  assert_contains(outcome.err, "vast.jpg: an image cannot be 60000 by 60000");
  assert_contains(outcome.err, "vast.tga: an image cannot be 60000 by 60000");
  assert_contains(outcome.err, "pipe.png: it is a folder, a device or a pipe");
  assert_text_refused("a.md", text_copy("---\nscene: pipe.png\n---\n# A\n"), "a device or a pipe");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(yaml_cannot_grow_or_nest_without_limit),
      cmocka_unit_test(yaml_cannot_have_too_many_values),
      cmocka_unit_test(textures_cannot_be_too_large_in_all),
      cmocka_unit_test(there_cannot_be_too_many_faces),
      cmocka_unit_test(an_image_must_fit_a_laptop),
      cmocka_unit_test(a_frame_fits_in_its_estimate),
      cmocka_unit_test(a_deep_tree_of_rays_is_pruned_or_refused),
      cmocka_unit_test(a_texture_that_is_vast_or_endless_gets_a_stand_in),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
