// OBJ, PLY, STL and OFF files, in the spellings that people and exporters use.
#include "app/load/fixtures.h"
#include "support/check.h"
#include "support/frames.h"

#include <string.h>

#define POINTS "v 1 0 0\nv 2 0 0\nv 3 1 0\nv 4 4 0\n"
#define ROWS "1 0 0\n2 0 0\n3 1 0\n"
#define PLY_VERTEX "element vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
#define PLY_FACE "element face 1\nproperty list uchar int vertex_indices\nend_header\n"
#define PLY "ply\nformat ascii 1.0\n" PLY_VERTEX PLY_FACE
#define STL_START "solid a\nfacet normal 0 0 0\nouter loop\nvertex 1 0 0\nvertex 2 0 0\n"
#define STL_END "endloop\nendfacet\nendsolid a\n"

static Frame *load(const char *name, const char *text) {
  scratch_write(name, text);
  return frame_of_model(name, "");
}

static void assert_outline(Frame *frame, const char *expected) {
  assert_string_equal(outline_of(frame).text, expected);
  frame_destroy(frame);
}

TEST(faces_come_in_file_order_however_the_file_is_spelt) {
  static const char *const cases[][3] = {
      {"a.obj", POINTS "f 1 2 3 4\nl 1 2 3\np 4\nf -1 -2 -3", "1 2 3 4, 1 2, 2 3, 4, 4 3 2"},
      {"a.obj", POINTS "o a\nf 1 2 3\no b\nf 2 3 4\no a\nf 3 4 1\n", "1 2 3, 2 3 4, 3 4 1"},
      {"a.obj", POINTS "usemtl a\nf 1 2 3\nusemtl b\nf 2 3 4\nusemtl a\np 1\n", "1 2 3, 2 3 4, 1"},
      {"a.obj", "g cloud\n" POINTS, "1, 2, 3, 4"},
      {"a.obj", "f 1 2 3\n" POINTS, "1 2 3"},
      {"A.OBJ", "\xEF\xBB\xBF" POINTS "f 1 2 3\n", "1 2 3"},
      {"a.obj", "  v 1 0 0\n\tv\t2 0 0\n v 3 1 0\n f 1 2 3\n", "1 2 3"},
      {"a.obj", "v .5 0 0\nv -.5 0 0\nv +3. 1e0 0\nv 1,5 0 0\nf 1 2 3 4\n", "0.5 -0.5 3 1.5"},
      {"a.obj", "v 1 0 0 # one\rv 2 0 0 1\r\nv 3 1 0\rf 1 2 \\\r\n 3 # 4", "1 2 3"},
      {"a.obj", "# \x83\x81\nlod 4\nparm u 0 1\n" POINTS "f 1/1/1 2/2/2 3/3/3\n", "1 2 3"},
      {"a.obj", "v\u00A05 0\u00A00\n" POINTS "f 1 2 3\n", "5 1 2"},
      {"a.ply", "ply\nformat\u00A0ascii 1.0\n" PLY_VERTEX PLY_FACE ROWS "3 2 0 1\n", "3 1 2"},
      {"a.ply", PLY ROWS "3 2 0 1\n", "3 1 2"},
      {"a.ply", "\xEF\xBB\xBF" PLY " 1 0 0\r\n\r\n2 0 0\r\n.3e1 1 0\r\n3 0 1 2", "1 2 3"},
      {"a.ply", "ply\nformat ascii 1.0\n" PLY_VERTEX "end_header\n" ROWS, "1, 2, 3"},
      {"a.off", "OFF\n3 2 0\n" ROWS "3 2 0 1\n2 0 1\n", "3 1 2, 1 2"},
      {"a.off", "# a\nOFF3 1 0\n# b\n" ROWS "\n# c\n3 0 1 2 255 0 0", "1 2 3"},
      {"a.off", "3 1\n" ROWS "10 0 1 2 0 1 2 0 1 2 1\n", "1 2 3 1 2 3 1 2 3 2"},
      {"a.stl", STL_START "vertex 3 1 0\n" STL_END STL_START "vertex 4 4 0\n" STL_END,
       "1 2 3, 1 2 4"},
      {"a.stl",
       "SOLID\nFACET NORMAL -1.#IND NaN 0\nOUTER LOOP\nVERTEX 1 0 0\nVERTEX 2 0 0\nVERTEX 3 1 0\n"
       "ENDLOOP\nENDFACET\n",
       "1 2 3"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_outline(load(cases[i][0], cases[i][1]), cases[i][2]);
}

TEST(utf16_is_text_too) {
  static const char text[] = POINTS "f 1 2 3\n";
  char wide[2 * sizeof text] = "\xFF\xFE";
  for (size_t i = 0; text[i]; i++)
    wide[2 + 2 * i] = text[i];
  scratch_write_bytes("wide.obj", wide, sizeof wide);
  assert_outline(frame_of_model("wide.obj", ""), "1 2 3");
}

// As floats, 1, 2 and 3 are 3F800000, 40000000 and 40400000. 4B00000A is 8388618.
#define ZERO "\0\0\0\0"
#define LITTLE_ROWS(first) first ZERO ZERO "\0\0\0\x40" ZERO ZERO "\0\0\x40\x40\0\0\x80\x3F" ZERO
#define LITTLE_HEADER "ply\nformat binary_little_endian 1.0\n" PLY_VERTEX PLY_FACE
#define LITTLE_PLY(first) LITTLE_HEADER LITTLE_ROWS(first) "\3" ZERO "\1\0\0\0\2\0\0\0"
#define WRITE(name, literal, missing)                                                              \
  scratch_write_bytes(name, literal, sizeof(literal) - 1 - (missing))

TEST(binary_ply_is_read_in_either_byte_order) {
  WRITE("little.ply", LITTLE_PLY("\0\0\x80\x3F"), 0);
  assert_outline(frame_of_model("little.ply", ""), "1 2 3");
  WRITE("big.ply",
        "ply\nformat binary_big_endian 1.0\n" PLY_VERTEX PLY_FACE "\x3F\x80\0\0" ZERO ZERO
        "\x40\0\0\0" ZERO ZERO "\x40\x40\0\0\x3F\x80\0\0" ZERO "\3" ZERO "\0\0\0\1\0\0\0\2",
        0);
  assert_outline(frame_of_model("big.ply", ""), "1 2 3");
  WRITE("short.ply", LITTLE_PLY("\0\0\x80\x3F"), 1);
  assert_contains(problem_of_text("objects: [{model: short.ply}]").text, "ends after 0 of its 1");
}

TEST(binary_ply_may_start_with_the_byte_of_a_line_feed) {
  WRITE("feed.ply", LITTLE_PLY("\x0A\0\0\x4B"), 0);
  Frame *frame = frame_of_model("feed.ply", "");
  assert_near(corner_of(frame, 0, 0).position_eye.x, 8388618, 0);
  frame_destroy(frame);
}

TEST(binary_stl_may_call_itself_solid_and_be_padded) {
  enum { SIZE = 84 + 50 };
  char file[SIZE + 7] = "solid, or so it says";
  file[80] = 1;
  memcpy(file + 96, LITTLE_ROWS("\0\0\x80\x3F"), 37);
  for (size_t size = SIZE; size <= sizeof file; size += 7) {
    scratch_write_bytes("binary.stl", file, size);
    assert_outline(frame_of_model("binary.stl", ""), "1 2 3");
  }
  scratch_write_bytes("binary.stl", file, SIZE - 1);
  assert_contains(problem_of_text("objects: [{model: binary.stl}]").text, "133 bytes, not 134");
}

TEST(normals_uvs_and_colours_reach_the_vertices) {
  static const char *const cases[][2] = {
      {"a.obj", "v 2 0 0\nv 1 0 0 1 0.2 0\nvt 0 0\nvt 0.25 0.75\nvn 0 1 0\nf 2/2/1 1/1/1 1/1/1\n"},
      {"a.off", "STCNOFF\n1 1 0\n1 0 0  0 1 0  255 51 0 255  0.25 0.75\n1 0\n"},
      {"a.ply",
       "ply\nformat ascii 1.0\nelement vertex 1\n"
       "property float x\nproperty float y\nproperty float z\n"
       "property float nx\nproperty float ny\nproperty float nz\n"
       "property uchar red\nproperty uchar green\nproperty uchar blue\n"
       "property float s\nproperty float t\n" PLY_FACE "1 0 0 0 1 0 255 51 0 0.25 0.75\n1 0\n"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Frame *frame = load(cases[i][0], cases[i][1]);
    PwVertex vertex = corner_of(frame, 0, 0);
    assert_vec3_near(vertex.normal_eye, 0, 1, 0, 1e-6);
    assert_vec3_near(vertex.color, 1, 0.2F, 0, 1e-6);
    assert_near(vertex.uv.x, 0.25, 1e-6);
    assert_near(vertex.uv.y, 0.75, 1e-6);
    assert_string_equal(material_of(frame, 0)->name, "default");
    frame_destroy(frame);
  }
}

// Two equal faces with the normals (0, 0, 1) and (0.6, 0, 0.8) meet at 37 degrees.
TEST(missing_normals_are_smooth_up_to_the_crease_angle) {
  scratch_write("roof.obj", "v 0 0 0\nv 0 1 0\nv -5 0 0\nv 4 0 -3\nf 1 2 3\nf 1 4 2\n");
  Frame *frame = frame_of_model("roof.obj", "");
  assert_vec3_near(corner_of(frame, 0, 0).normal_eye, 0.316228F, 0, 0.948683F, 1e-6);
  frame_destroy(frame);
  frame = frame_of_model("roof.obj", "crease: 30");
  assert_vec3_near(corner_of(frame, 1, 0).normal_eye, 0.6F, 0, 0.8F, 1e-6);
  frame_destroy(frame);
}

TEST(obj_materials_are_read) {
  write_quadrants("old wall.png");
  scratch_write("a.mtl", "\xEF\xBB\xBFnewmtl Material #1 # red\n  Kd 1 .5 0 # c\n\tKa 0.25\n"
                         "Ks 0.5 0.5 0.5\nNs 20\n  newmtl Material #2\r\nKd 0.5\r\n");
  scratch_write("b c.mtl", "newmtl wall\nmap_Kd -s 1 1 -clamp on \"old wall.png\" \n");
  Frame *frame = load("a.obj", POINTS "f 1 2 3\nusemtl Material #1\nf 1 2 3\nmtllib a.mtl b c.mtl\n"
                                      "usemtl Material #2\nf 1 2 3\nusemtl wall\nf 1 2 3\n");
  assert_int_equal(frame->loaded->warnings.count, 0);
  assert_string_equal(material_of(frame, 0)->name, "default");
  const PwMaterial *red = material_of(frame, 1);
  assert_vec3_near(red->diffuse, 1, 0.5F, 0, 1e-6);
  assert_vec3_near(red->ambient, 0.25F, 0.25F, 0.25F, 1e-6);
  assert_vec3_near(red->specular, 0.5F, 0.5F, 0.5F, 1e-6);
  assert_near(red->shininess, 20, 1e-6);
  assert_vec3_near(material_of(frame, 2)->ambient, 0.5F, 0.5F, 0.5F, 1e-6);
  const PwMaterial *wall = material_of(frame, 3);
  assert_vec3_near(wall->diffuse, 1, 1, 1, 0);
  assert_vec3_near(wall->texture->levels[0].texels[0], 0, 0, 1, 1e-6);
  assert_int_equal(wall->wrap.u, PW_WRAP_CLAMP);
  frame_destroy(frame);

  frame = frame_of_model("a.obj", "material: {shininess: 7}");
  for (uint32_t face = 0; face < 4; face++)
    assert_near(material_of(frame, face)->shininess, 7, 0);
  frame_destroy(frame);
}

TEST(a_material_file_may_say_next_to_nothing) {
  static const char *const texts[] = {"", "newmtl a\n"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    scratch_write("bare.mtl", texts[i]);
    assert_outline(load("a.obj", "mtllib bare.mtl\n" POINTS "usemtl a\nf 1 2 3"), "1 2 3");
  }
}

TEST(a_missing_material_file_or_texture_is_a_warning) {
  scratch_write("lost.mtl", "newmtl a\nmap_Kd gone.png\n");
  static const char *const cases[][2] = {{"gone.mtl", "gone.mtl is missing"},
                                         {"lost.mtl", "gone.png: cannot open it"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Frame *frame =
        load("w.obj", pw_text("mtllib %s\n" POINTS "usemtl a\nf 1 2 3", cases[i][0]).text);
    assert_int_equal(frame->loaded->warnings.count, 1);
    assert_contains(frame->loaded->warnings.items[0], cases[i][1]);
    frame_destroy(frame);
  }
}

// The box from (1, 0, 0) to (4, 4, 0) has its centre at (2.5, 2, 0), and is halved.
TEST(a_model_can_be_fitted_and_its_vertices_moved) {
  scratch_write("a.obj", POINTS "f 1 2 3 4\n");
  assert_outline(frame_of_model("a.obj", "fit: true"), "-0.75 -0.25 0.25 0.75");
  assert_outline(frame_of_model("a.obj", "move: [{from: [2, 0, 0], to: [9, 0, 0]}]"), "1 9 3 4");
}

TEST(each_fault_is_placed_and_explained) {
  static const char *const cases[][3] = {
      {"b.obj", "v 1 0\n" POINTS "f 1 2 3", "b.obj:1: this line has too few numbers. Add"},
      {"b.obj", POINTS "v 1 x 0\nf 1 2 3", "b.obj:5: 'x' is not a finite number. Write"},
      {"b.obj", POINTS "v 1 nan 0\nf 1 2 3", "b.obj:5: 'nan' is not a finite number"},
      {"b.obj", POINTS "v 1 1e39 0\nf 1 2 3", "b.obj:5: '1e39' is not a finite number"},
      {"b.obj", POINTS "f 1 2 5", "b.obj:5: there is no vertex 5: the file has 4"},
      {"b.obj", POINTS "f 0 1 2", "b.obj:5: there is no vertex 0"},
      {"b.obj", POINTS "vn 0 0 1\nf 1//1 2//1 3//2", "b.obj:6: there is no normal 2"},
      {"b.obj", POINTS "f 1 2 3.5", "b.obj:5: '3.5' is not a corner. Write"},
      {"b.obj", "mtllib bad.mtl\n" POINTS "f 1 2 3", "bad.mtl:2: 'red' is not a finite number"},
      {"b.obj", "<html>Not found</html>", "b.obj: it holds nothing to draw. Export"},
      {"b.ply", "", "b.ply: this is not the start of a PLY file"},
      {"b.ply", "ply\nformat ascii 1.0\n" PLY_VERTEX, "b.ply:6: the header never ends"},
      {"b.ply", "ply\nelement vertex 1\nproperty real x\n", "b.ply:3: 'real' is not a PLY type"},
      {"b.ply", PLY ROWS, "b.ply:12: the file ends after 0 of its 1 'face' entries"},
      {"b.ply", PLY "1 0 0\n2 0\n3 1 0\n3 0 1 2", "b.ply:11: this line has too few numbers"},
      {"b.ply", PLY ROWS "3 0 1 3", "b.ply:13: a vertex index cannot be '3'"},
      {"b.off", "OFF\n3 1 0\n" ROWS "3 0 1 3", "b.off:6: a vertex index cannot be '3'"},
      {"b.off", "OFF\n3 2 0\n" ROWS "3 0 1 2", "b.off:6: the file ends before"},
      {"b.off", "OFF\n353535235358 1 0\n", "b.off:2: the number of vertices cannot be"},
      {"b.off", "solid\n", "b.off:1: this is not the start of a 3D OFF file"},
      {"b.stl", STL_START STL_END, "b.stl:7: this facet has 2 vertices"},
      {"b.stl", "", "b.stl: it holds nothing to draw"},
      {"b.gltf", "{", "b.gltf:1: this is not valid JSON"},
      {"b.gltf", "{}", "b.gltf: cannot read this model"},
      {"b.glb", "glTF", "b.glb: this is not the start of a GLB file"},
  };
  scratch_write("bad.mtl", "newmtl a\nKd red\n");
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    scratch_write(cases[i][0], cases[i][1]);
    assert_contains(problem_of_text(pw_text("objects: [{model: %s}]", cases[i][0]).text).text,
                    cases[i][2]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(faces_come_in_file_order_however_the_file_is_spelt),
      cmocka_unit_test(utf16_is_text_too),
      cmocka_unit_test(binary_ply_is_read_in_either_byte_order),
      cmocka_unit_test(binary_ply_may_start_with_the_byte_of_a_line_feed),
      cmocka_unit_test(binary_stl_may_call_itself_solid_and_be_padded),
      cmocka_unit_test(normals_uvs_and_colours_reach_the_vertices),
      cmocka_unit_test(missing_normals_are_smooth_up_to_the_crease_angle),
      cmocka_unit_test(obj_materials_are_read),
      cmocka_unit_test(a_material_file_may_say_next_to_nothing),
      cmocka_unit_test(a_missing_material_file_or_texture_is_a_warning),
      cmocka_unit_test(a_model_can_be_fitted_and_its_vertices_moved),
      cmocka_unit_test(each_fault_is_placed_and_explained),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
