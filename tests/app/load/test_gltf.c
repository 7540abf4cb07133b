// glTF and GLB files.
#include "app/load/fixtures.h"
#include "support/check.h"
#include "support/frames.h"

#include <stdio.h>
#include <string.h>

// Three positions, and then three uvs with glTF's origin at the top left.
static const float NUMBERS[] = {1, 0, 0, 2, 0, 0, 3, 1, 0, 0.25F, 0.25F, 1, 0, 0, 1};

// One triangle, used by three nodes: painted, doubled and moved; plain and turned; and mirrored.
static char *document(const char *buffer, const char *image, size_t image_size) {
  char *text = text_format(
      "{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0, 2, 3]}],"
      " 'nodes': [{'translation': [10, 0, 0], 'children': [1]}, {'scale': [2, 2, 2], 'mesh': 0},"
      "           {'rotation': [0, 0, 0.70710678, 0.70710678], 'mesh': 1},"
      "           {'scale': [-1, 1, 1], 'mesh': 1}],"
      " 'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1},"
      "                             'material': 0}]},"
      "            {'primitives': [{'attributes': {'POSITION': 0}}]}],"
      " 'materials': [{'pbrMetallicRoughness': {'baseColorFactor': [1, 0.5, 0.25, 1],"
      "                                         'baseColorTexture': {'index': 0}}}],"
      " 'textures': [{'source': 0, 'sampler': 0}], 'samplers': [{'wrapS': 33071, 'wrapT': 33648}],"
      " 'images': [{%s}], 'buffers': [{%s 'byteLength': %zu}],"
      " 'bufferViews': [{'buffer': 0, 'byteLength': 60},"
      "                 {'buffer': 0, 'byteOffset': 60, 'byteLength': %zu}],"
      " 'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'},"
      "   {'bufferView': 0, 'byteOffset': 36, 'componentType': 5126, 'count': 3, 'type': 'VEC2'}]}",
      image, buffer, sizeof NUMBERS + image_size, image_size);
  for (char *quote = text; (quote = strchr(quote, '\''));)
    *quote = '"';
  return text;
}

static void check_model(const char *name) {
  Frame *frame = frame_of_model(name, "");
  assert_int_equal(frame->loaded->warnings.count, 0);
  assert_int_equal(frame_primitive_count(frame), 3);
  assert_vec3_near(corner_of(frame, 0, 2).position_eye, 16, 2, 0, 1e-5);
  assert_vec3_near(corner_of(frame, 1, 2).position_eye, -1, 3, 0, 1e-5);
  // A mirrored node keeps its front, so its corners run the other way.
  assert_vec3_near(corner_of(frame, 2, 1).position_eye, -3, 1, 0, 1e-5);
  for (uint32_t face = 0; face < 3; face++)
    assert_vec3_near(corner_of(frame, face, 0).normal_eye, 0, 0, 1, 1e-5);

  PwVec2 uv = corner_of(frame, 0, 0).uv;
  assert_true(uv.x == 0.25F && uv.y == 0.75F);
  const PwMaterial *painted = material_of(frame, 0);
  assert_vec3_near(painted->diffuse, 1, 0.5F, 0.25F, 0);
  assert_vec3_near(painted->texture->levels[0].texels[2], 1, 0, 0, 1e-6);
  assert_true(painted->wrap.u == PW_WRAP_CLAMP && painted->wrap.v == PW_WRAP_MIRROR);
  assert_string_equal(material_of(frame, 1)->name, "default");
  frame_destroy(frame);
}

TEST(a_gltf_file_is_read_with_the_files_beside_it) {
  write_quadrants("old wall.png");
  scratch_write_bytes("numbers.bin", NUMBERS, sizeof NUMBERS);
  char *text = document("'uri': 'numbers.bin',", "'uri': 'old%20wall.png'", 0);
  scratch_write("a.gltf", text);
  free(text);
  check_model("a.gltf");
  assert_int_equal(remove(scratch_path("numbers.bin").text), 0);
  assert_contains(problem_of_text("objects: [{model: a.gltf}]").text, "numbers.bin");
}

TEST(a_texture_transform_is_not_applied_without_a_word) {
  write_quadrants("wall.png");
  scratch_write_bytes("numbers.bin", NUMBERS, sizeof NUMBERS);
  char *text = document("'uri': 'numbers.bin',", "'uri': 'wall.png'", 0);
  const char *texture = strstr(text, "\"index\"");
  char *scaled = text_format("{\"extensionsUsed\": [\"KHR_texture_transform\"], %.*s"
                             "\"extensions\": {\"KHR_texture_transform\": {\"scale\": [2, 2]}}, %s",
                             (int)(texture - text - 1), text + 1, texture);
  scratch_write("scaled.gltf", scaled);
  Frame *frame = frame_of_model("scaled.gltf", "");
  assert_int_equal(frame->loaded->warnings.count, 1);
  assert_contains(frame->loaded->warnings.items[0], "texture transforms are not applied");
  frame_destroy(frame);
  free(scaled);
  free(text);
}

static void put_word(FILE *file, size_t word) {
  for (int i = 0; i < 4; i++)
    fputc((int)(word >> 8 * i & 0xFF), file);
}

TEST(a_glb_file_is_read_with_the_picture_inside_it) {
  Bytes png;
  Problem problem;
  assert_true(file_read(write_quadrants("inner.png").text, &png, &problem));
  char *text = document("", "'bufferView': 1, 'mimeType': 'image/png'", png.size);
  size_t text_size = (strlen(text) + 3) / 4 * 4;
  size_t data_size = (sizeof NUMBERS + png.size + 3) / 4 * 4;
  FILE *file = fopen(scratch_path("a.glb").text, "wb");
  assert_non_null(file);
  fputs("glTF", file);
  put_word(file, 2);
  put_word(file, 12 + 8 + text_size + 8 + data_size);
  put_word(file, text_size);
  fprintf(file, "JSON%-*s", (int)text_size, text);
  put_word(file, data_size);
  fwrite("BIN", 1, 4, file);
  fwrite(NUMBERS, 1, sizeof NUMBERS, file);
  fwrite(png.data, 1, png.size, file);
  fwrite("\0\0", 1, data_size - sizeof NUMBERS - png.size, file);
  assert_int_equal(fclose(file), 0);
  free(text);
  free(png.data);
  check_model("a.glb");
}

// Its buffer is the corners (0, 0, 0), (1, 0, 0) and (0, 1, 0), and then the bytes 0, 1, 2, 3.
static const char SMALL[] =
    "{'asset': {'version': '2.0'}, 'scenes': [{'nodes': [0]}], 'scene': 0,\n"
    " 'nodes': [{'mesh': 0}],\n"
    " 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'indices': 1}]}],\n"
    " 'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'},\n"
    "  {'bufferView': 0, 'byteOffset': 36, 'componentType': 5121, 'count': 3, 'type': 'SCALAR'}],\n"
    " 'bufferViews': [{'buffer': 0, 'byteLength': 40}],\n"
    " 'buffers': [{'byteLength': 40, 'uri': 'data:application/octet-stream;base64,"
    "AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAAAAECAw=='}]}";

static void write_small(const char *old, const char *changed) {
  const char *at = strstr(SMALL, old);
  assert_non_null(at);
  char *text = text_format("%.*s%s%s", (int)(at - SMALL), SMALL, changed, at + strlen(old));
  for (char *quote = text; (quote = strchr(quote, '\''));)
    *quote = '"';
  scratch_write("small.gltf", text);
  free(text);
}

TEST(a_fault_has_its_line_and_its_part) {
  static const char *const cases[][3] = {
      {"36", "37", ":3: meshes/0/primitives/0 uses vertex 3 as corner 2, but has only 3"},
      {"36", "38", ":5: accessors/1 reaches to byte 41, but its buffer has 40"},
      {"CAPw", "CAfw", ":3: meshes/0/primitives/0 has a vertex, number 1, that is not finite"},
      {"'mesh': 0", "'mesh': 1", ":2: nodes/0/mesh is not the number of one of the 1 meshes"},
      {"'mesh': 0", "'children': [0]", ":2: nodes/0 is inside itself"},
      {"'mesh': 0", "'children': [1, 1]}, {", ":2: nodes/1 is a child twice"},
      {"'mesh': 0", "'mesh' 0", ":2: this is not valid JSON"},
      {"2.0", "3.0", ":1: asset/version is 3.0, which is too new"},
      {"data:application/octet-stream;base64,", "gone-", ":7: buffers/0 is in "}};
  write_small("", "");
  Frame *frame = frame_of_model("small.gltf", "");
  assert_string_equal(outline_of(frame).text, "0 1 0");
  frame_destroy(frame);
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    write_small(cases[i][0], cases[i][1]);
    assert_contains(problem_of_text("objects: [{model: small.gltf}]").text,
                    pw_text("small.gltf%s", cases[i][2]).text);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_gltf_file_is_read_with_the_files_beside_it),
      cmocka_unit_test(a_texture_transform_is_not_applied_without_a_word),
      cmocka_unit_test(a_glb_file_is_read_with_the_picture_inside_it),
      cmocka_unit_test(a_fault_has_its_line_and_its_part),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
