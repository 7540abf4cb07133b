// Sphere maps and cube maps.
#include "stages/texturing/renders.h"
#include "texturing/environment.h"

TEST(the_sphere_map_worked_by_hand) {
  assert_vec2_near(pw_sphere_map_uv((PwVec3){0, 0, 1}), 0.5, 0.5, 1e-6);
  assert_vec2_near(pw_sphere_map_uv((PwVec3){1, 0, 0}), 0.853553, 0.5, 1e-6);
  assert_vec2_near(pw_sphere_map_uv((PwVec3){0, -0.96F, -0.28F}), 0.5, 0.1, 1e-6);
  assert_vec2_near(pw_sphere_map_uv((PwVec3){0, 0, -1}), 1, 0.5, 1e-6);
}

// Each texel holds its own u and v, and the number of its face.
static PwVec3 face_and_uv(PwVec3 direction) {
  PwTexture textures[PW_CUBE_FACES];
  const PwTexture *faces[PW_CUBE_FACES];
  for (int face = 0; face < PW_CUBE_FACES; face++) {
    PwImage image;
    assert_true(pw_image_create(&image, 8, 8));
    for (int y = 0; y < 8; y++)
      for (int x = 0; x < 8; x++)
        image.texels[8 * y + x] =
            (PwVec3){(float)face, ((float)x + 0.5F) / 8, ((float)y + 0.5F) / 8};
    assert_true(pw_texture_create(&textures[face], image));
    faces[face] = &textures[face];
  }
  PwVec3 seen =
      pw_cube_map(&pw_texturing_kit, faces, (PwPatch){.centre = pw_normalize(direction)}, NULL);
  for (int face = 0; face < PW_CUBE_FACES; face++)
    pw_texture_destroy(&textures[face]);
  return seen;
}

TEST(the_cube_map_worked_by_hand) {
  assert_vec3_near(face_and_uv((PwVec3){1, 0.5F, -0.25F}), 0, 0.375, 0.75, 1e-6);
  assert_vec3_near(face_and_uv((PwVec3){-1, 0.5F, -0.25F}), 1, 0.625, 0.75, 1e-6);
  assert_vec3_near(face_and_uv((PwVec3){0.5F, 1, -0.25F}), 2, 0.75, 0.375, 1e-6);
  assert_vec3_near(face_and_uv((PwVec3){0.5F, -1, -0.25F}), 3, 0.75, 0.625, 1e-6);
  assert_vec3_near(face_and_uv((PwVec3){0.5F, -0.25F, 1}), 4, 0.25, 0.375, 1e-6);
  assert_vec3_near(face_and_uv((PwVec3){0.5F, -0.25F, -1}), 5, 0.75, 0.375, 1e-6);
  assert_vec3_near(face_and_uv(pw_grey(1)), 0, 0.9375, 0.9375, 1e-6); // a tie still finds a face
}

static Frame *mirror_ball(const char *renderer, const char *eye, const char *environment) {
  return rendered(SETTINGS("renderer", renderer),
                  "image: {width: 33, height: 33, encoding: linear}\ncamera: {eye: %s, fov: 14}\n"
                  "objects: [{shape: sphere, segments: 96, material: {environment: %s}}]",
                  eye, environment);
}

static double colors_gap(Frame *first, Frame *second) {
  double gap = mean_gap(first, colors_of(first)->color, second, colors_of(second)->color);
  frame_destroy(first);
  frame_destroy(second);
  return gap;
}

TEST(the_two_maps_agree_only_from_where_the_sphere_was_taken) {
  double front = colors_gap(mirror_ball("raster", "[0, 0, 9]", "{cube: sky}"),
                            mirror_ball("raster", "[0, 0, 9]", "{sphere: sky}"));
  double above = colors_gap(mirror_ball("raster", "[0, 8, 4]", "{cube: sky}"),
                            mirror_ball("raster", "[0, 8, 4]", "{sphere: sky}"));
  print_message("sphere and cube differ by %.4f from the front, and %.4f from above\n", front,
                above);
  assert_true(front < 0.06 && above > 0.3);
}

TEST(rays_see_the_same_reflection) {
  for (int i = 0; i < 2; i++) {
    const char *environment = i ? "{cube: sky}" : "{sphere: sky}";
    assert_near(colors_gap(mirror_ball("raster", "[5, 3, 7]", environment),
                           mirror_ball("raytrace", "[5, 3, 7]", environment)),
                0, 0.01);
  }
}

// The middle of a ball mirrors what is behind the camera.
TEST(a_cross_and_six_files_put_each_face_in_its_place) {
  static const char *const eyes[] = {"[9, 0, 0]",  "[-9, 0, 0]", "[0, 9, 0]",
                                     "[0, -9, 0]", "[0, 0, 9]",  "[0, 0, -9]"};
  static const uint8_t reds[12] = {0, 30, 0, 0, 20, 60, 10, 50, 0, 40, 0, 0};
  uint8_t cross[36] = {0};
  for (size_t i = 0; i < 12; i++)
    cross[3 * i] = reds[i];
  write_picture("cross.png", (PwSize){4, 3}, cross);
  for (int face = 0; face < 6; face++)
    write_picture(pw_text("%d.png", face).text, (PwSize){1, 1},
                  (const uint8_t[]){(uint8_t)(20 * (face + 1)), 0, 0});
  for (int i = 0; i < 12; i++) {
    Frame *frame = mirror_ball(
        "raytrace", eyes[i / 2],
        i % 2 ? "{cube: cross.png}"
              : "{cube: [0.png, 1.png, 2.png, 3.png, 4.png, 5.png], color: [0.5, 1, 1]}");
    int face = i / 2;
    assert_vec3_near(colors_of(frame)->color[33 * 16 + 16], 10.0 * (face + 1) / 255, 0, 0, 1e-6);
    frame_destroy(frame);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_sphere_map_worked_by_hand),
      cmocka_unit_test(the_cube_map_worked_by_hand),
      cmocka_unit_test(the_two_maps_agree_only_from_where_the_sphere_was_taken),
      cmocka_unit_test(rays_see_the_same_reflection),
      cmocka_unit_test(a_cross_and_six_files_put_each_face_in_its_place),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
