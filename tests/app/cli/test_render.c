// pixelwalk render
#include "app/cli/worked_scene.h"
#include "load/picture.h"
#include "pipeline/buffers.h"
#include "support/check.h"
#include "support/program.h"

#include <string.h>

static Bytes read_bytes(const char *path) {
  Bytes bytes;
  Problem problem;
  assert_true(file_read(path, &bytes, &problem));
  return bytes;
}

static Picture render_picture(const char *const *words, const char *path) {
  assert_string_equal(program_output(words), "");
  Picture picture;
  Problem problem;
  assert_true(picture_read(path, &picture, &problem));
  return picture;
}

TEST(the_picture_is_encoded_with_row_0_at_the_top) {
  ScratchPath out = scratch_path("out.png");
  Picture picture = render_picture(WORDS("render", worked_scene(), "-o", out.text), out.text);
  assert_true(picture.size.width == 4 && picture.size.height == 2);
  assert_memory_equal(picture.rgb, ((uint8_t[]){212, 181, 111}), 3);
  assert_memory_equal(picture.rgb + 12, ((uint8_t[]){0, 0, 255}), 3);
  free(picture.rgb);
}

typedef struct {
  const char *name, *type;
  int channels;
  double first[3], last[3]; // at pixel (0, 0), and at the empty pixel (3, 1)
} Worked;

// Takes the file apart as NumPy's format 1.0 describes it.
static void check_array(const char *renderer, Worked worked) {
  ScratchPath out = scratch_path("out.npy");
  program_output(
      WORDS("render", worked_scene(), "-o", out.text, "--buffer", worked.name, "--set", renderer));
  Bytes file = read_bytes(out.text);
  assert_memory_equal(file.data, "\x93NUMPY\1\0", 8);
  size_t start = 10 + (unsigned char)file.data[8] + 256 * (size_t)(unsigned char)file.data[9];
  assert_true(start % 64 == 0 && file.data[start - 1] == '\n');
  assert_int_equal(file.size, start + (size_t)(8 * worked.channels * 4));
  assert_contains(file.data + 10,
                  pw_text("%s', 'fortran_order': False, 'shape': (2, 4%s)", worked.type,
                          worked.channels > 1 ? pw_text(", %d", worked.channels).text : "")
                      .text);
  for (int i = 0; i < 2 * worked.channels; i++) {
    int channel = i / 2;
    union {
      float number;
      int32_t integer;
    } entry;
    memcpy(&entry, file.data + start + 4 * (size_t)(i % 2 * 7 * worked.channels + channel), 4);
    double value = worked.type[0] == 'f' ? (double)entry.number : entry.integer;
    check_near(value, (i % 2 ? worked.last : worked.first)[channel], 1e-5, worked.name, __FILE__,
               __LINE__);
  }
  free(file.data);
}

TEST(each_buffer_has_its_worked_values_with_either_renderer) {
  static const Worked buffers[] = {{"color", "f4", 3, {0.66, 0.46, 0.16}, {0, 0, 1}},
                                   {"depth", "f4", 1, {0.25}, {1}},
                                   {"primitive", "i4", 1, {1}, {-1}},
                                   {"normal", "f4", 3, {0, 0, 1}, {0}},
                                   {"uv", "f4", 2, {0.25, 0.5}, {0}},
                                   {"overdraw", "i4", 1, {2}, {0}},
                                   {"mip", "f4", 1, {0}, {0}},
                                   {"ambient", "f4", 3, {0.1, 0.06, 0}, {0}},
                                   {"diffuse", "f4", 3, {0.4, 0.24, 0}, {0}},
                                   {"specular", "f4", 3, {0.16, 0.16, 0.16}, {0}},
                                   {"weights", "f4", 3, {0.25, 0.25, 0.5}, {0}},
                                   {"texel", "f4", 3, {1, 1, 1}, {0}},
                                   {"rays", "i4", 1, {2}, {1}}};
  for (size_t i = 0; i < COUNT_OF(buffers); i++) {
    check_array("renderer=raster", buffers[i]);
    check_array("renderer=raytrace", buffers[i]);
  }
  check_array("raytracing.accelerator=none", (Worked){"tests", "i4", 1, {6}, {3}});
}

TEST(each_buffer_makes_a_picture_with_something_in_it) {
  ScratchPath out = scratch_path("out.PNG");
  for (Buffer buffer = 0; buffer < BUFFER_COUNT; buffer++) {
    Picture picture = render_picture(
        WORDS("render", "shapes", "--size=24x18", "--buffer", buffer_name(buffer), "-o", out.text),
        out.text);
    assert_true(picture.size.width == 24 && picture.size.height == 18);
    assert_memory_not_equal(picture.rgb, picture.rgb + 3, 3 * (24 * 18 - 1));
    free(picture.rgb);
  }
}

TEST(stats_count_one_frame) {
  ScratchPath out = scratch_path("out.png");
  json_t *stats =
      program_json(WORDS("render", worked_scene(), "-o", out.text, "--stats", "--frames", "3"));
  assert_json(stats, "primitives", "2");
  assert_json(stats, "fragments", "4");
  assert_json(stats, "rays", "{'eye': 0, 'eye_hit': 0, 'reflect': 0, 'refract': 0, 'shadow': 0}");
  assert_json(stats, "build_ms", "0");
  assert_true(json_is_number(json_at(stats, "load_ms")));
  assert_true(json_is_number(json_at(stats, "frame_ms")));
  json_decref(stats);
  stats = program_json(WORDS("render", worked_scene(), "-o", out.text, "--stats", "--frames", "4",
                             "--set", "renderer=raytrace"));
  assert_json(stats, "rays", "{'eye': 8, 'eye_hit': 3, 'reflect': 0, 'refract': 0, 'shadow': 3}");
  json_decref(stats);
}

TEST(threads_and_frames_change_no_byte_and_the_reference_is_close) {
  static const char *const examples[] = {"teapot", "glass"};
  ScratchPath plain = scratch_path("plain.npy");
  ScratchPath other = scratch_path("other.npy");
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    program_output(
        WORDS("render", examples[i], "--size", "96x72", "-o", plain.text, "--threads", "1"));
    program_output(WORDS("render", examples[i], "--size", "96x72", "-o", other.text, "--threads",
                         "5", "--stats", "--frames", "2"));
    Bytes first = read_bytes(plain.text);
    Bytes second = read_bytes(other.text);
    assert_int_equal(first.size, second.size);
    assert_memory_equal(first.data, second.data, first.size);
    free(first.data);
    free(second.data);
    program_output(
        WORDS("render", examples[i], "--size", "96x72", "-o", other.text, "--reference"));
    program_output(WORDS("diff", other.text, plain.text, "--tolerance", "5e-4"));
    // Some last digit differs, which shows that the flag does choose other code.
    assert_int_equal(program_run(WORDS("diff", other.text, plain.text, "--tolerance", "0")).status,
                     1);
  }
}

TEST(a_warning_goes_to_standard_error_and_the_picture_is_made) {
  ScratchPath scene = scratch_write(
      "lost.yaml", "{image: {width: 2, height: 2}, materials: {a: {texture: no.png}}}");
  ScratchPath out = scratch_path("warned.png");
  Outcome outcome = program_run(WORDS("render", scene.text, "-o", out.text));
  assert_int_equal(outcome.status, 0);
  assert_string_equal(outcome.out, "");
  assert_contains(outcome.err, "pixelwalk: warning: ");
  assert_true(file_exists(out.text));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_picture_is_encoded_with_row_0_at_the_top),
      cmocka_unit_test(each_buffer_has_its_worked_values_with_either_renderer),
      cmocka_unit_test(each_buffer_makes_a_picture_with_something_in_it),
      cmocka_unit_test(stats_count_one_frame),
      cmocka_unit_test(threads_and_frames_change_no_byte_and_the_reference_is_close),
      cmocka_unit_test(a_warning_goes_to_standard_error_and_the_picture_is_made),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
