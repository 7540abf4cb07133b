// Models that come from another machine, or lie at an awkward size or place.
#include "app/load/fixtures.h"
#include "base/folders.h"
#include "support/check.h"
#include "support/frames.h"

#define TRIANGLE "v 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\n"

TEST(material_files_and_textures_are_found_however_they_are_named) {
  static const char *const cases[][2] = {
      {"Réglages/mes couleurs.mtl", "../Maps/Mur é.png"},
      {"réglages\\MES COULEURS.MTL", "maps\\mur é.PNG"},
      {"C:\\Users\\Zoé\\Réglages\\mes couleurs.mtl", "C:\\Users\\Zoé\\Maps\\Mur é.png"},
      {"/home/zoe/Réglages/mes couleurs.mtl", "beside.png"}};
  Problem problem;
  assert_true(folder_make(scratch_path("le bateau/Réglages").text, &problem));
  assert_true(folder_make(scratch_path("le bateau/Maps").text, &problem));
  write_quadrants("le bateau/Maps/Mur é.png");
  write_quadrants("le bateau/Réglages/beside.png");
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    scratch_write("le bateau/Coque.OBJ", pw_text("mtllib %s\n" TRIANGLE, cases[i][0]).text);
    scratch_write("le bateau/Réglages/mes couleurs.mtl",
                  pw_text("newmtl a\nmap_Kd %s\n", cases[i][1]).text);
    Frame *frame = frame_of_model("Le Bateau\\coque.obj", "");
    assert_int_equal(frame->loaded->warnings.count, 0);
    assert_int_equal(material_of(frame, 0)->texture->levels[0].width, 2);
    frame_destroy(frame);
  }
}

TEST(one_material_file_does_not_hide_that_another_is_missing) {
  scratch_write("here.mtl", "newmtl b\nKd 1 0 0\n");
  scratch_write("two.obj", "mtllib gone.mtl here.mtl\n" TRIANGLE);
  Frame *frame = frame_of_model("two.obj", "");
  assert_int_equal(frame->loaded->warnings.count, 1);
  assert_contains(frame->loaded->warnings.items[0], "gone.mtl is missing");
  frame_destroy(frame);
}

static PwVec3 middle_of_square(double size, double offset, const char *renderer, size_t warnings) {
  double low = offset - size;
  double high = offset + size;
  char *text = text_format("v %.9g %.9g 0\nv %.9g %.9g 0\nv %.9g %.9g 0\nv %.9g %.9g 0\nf 1 2 3 4",
                           low, low, high, low, high, high, low, high);
  Frame *frame = frame_from_file(scratch_write("square.obj", text).text, (PwSize){5, 5},
                                 (const char *const[]){"renderer", renderer, NULL});
  free(text);
  assert_true(frame_run(frame, frame_final_stage(frame)));
  assert_int_equal(frame->loaded->warnings.count, warnings);
  PwVec3 color = frame_picture(frame)[12];
  frame_destroy(frame);
  return color;
}

TEST(a_model_looks_the_same_whatever_its_size_and_place) {
  static const struct {
    double size, offset;
    size_t warnings;
  } cases[] = {{1e-20, 0, 1}, {1e-9, 0, 0}, {1e9, 0, 0}, {1e15, 0, 1}, {1, 1e3, 0}, {1, 5e6, 1}};
  static const char *const renderers[] = {"raster", "raytrace", "virtual-image"};
  for (size_t k = 0; k < COUNT_OF(renderers); k++) {
    PwVec3 usual = middle_of_square(1, 0, renderers[k], 0);
    assert_true(usual.x > 0.2F);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
      assert_vec3_near(
          middle_of_square(cases[i].size, cases[i].offset, renderers[k], cases[i].warnings),
          usual.x, usual.y, usual.z, 1e-3);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(material_files_and_textures_are_found_however_they_are_named),
      cmocka_unit_test(one_material_file_does_not_hide_that_another_is_missing),
      cmocka_unit_test(a_model_looks_the_same_whatever_its_size_and_place),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
