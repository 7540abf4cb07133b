#include "stages/fixtures.h"

static const PwInterpolation interpolations[] = {PW_INTERPOLATE_PHONG, PW_INTERPOLATE_GOURAUD,
                                                 PW_INTERPOLATE_FLAT};
static const PwLight sun = {
    .type = PW_LIGHT_DIRECTIONAL, .direction = {0, -0.6F, -0.8F}, .color = {1, 1, 1}};

// The middle pixel sees it with the weights 1/4, 1/4 and 1/2. From the back, the normals point
// away from the eye, as they would on the far side of a solid.
static PwMesh curved_triangle(bool from_back) {
  static const PwVec3 positions[] = {{-2, -2, -4}, {2, -2, -4}, {0, 2, -4}};
  static const PwVec3 normals[] = {{-0.8F, 0, 0.6F}, {0.8F, 0, 0.6F}, {0, 0.8F, 0.6F}};
  static const uint32_t windings[2][3] = {{0, 1, 2}, {0, 2, 1}};
  PwMesh mesh = mesh_of_faces(positions, 3, windings[from_back], 1, 3);
  mesh.normals = NEW_ARRAY(PwVec3, 3);
  for (int i = 0; i < 3; i++)
    mesh.normals[i] = pw_scale(normals[i], from_back ? -1 : 1);
  return mesh;
}

static Frame *render(const PwScene *scene, PwInterpolation interpolation) {
  Frame *frame = frame_of_scene(scene);
  frame->options.shading.interpolation = interpolation;
  frame->options.clipping.cull = PW_CULL_NONE;
  assert_true(frame_run(frame, STAGE_TEXTURING));
  return frame;
}

// Disposes of the mesh.
static PwVec3 middle_color(PwMesh mesh, PwLight light, PwInterpolation interpolation) {
  PwNode node = root_node(&mesh, PW_SHAPE_NONE, 0);
  PwScene scene = scene_of_nodes(&node, 1, NULL);
  scene.lights = &light;
  scene.light_count = 1;
  Frame *frame = render(&scene, interpolation);
  PwVec3 color = frame->colors.color[pw_pixel_index(scene.size, (PwPixel){16, 16})];
  frame_destroy(frame);
  pw_mesh_destroy(&mesh);
  return color;
}

TEST(each_interpolation_lights_front_and_back_alike) {
  // Phong's normal is (0, 0.4, 0.6) before it is made unit length. Gouraud's corners get 0.48,
  // 0.48 and 0.96. The flat normal is +z.
  const double expected[] = {0.72 / sqrt(0.52), 0.72, 0.8};
  for (size_t i = 0; i < COUNT_OF(interpolations); i++) {
    assert_near(middle_color(curved_triangle(false), sun, interpolations[i]).x, expected[i], 1e-5);
    assert_near(middle_color(curved_triangle(true), sun, interpolations[i]).x, expected[i], 1e-5);
  }
}

TEST(a_mesh_without_normals_is_lit_by_its_faces) {
  for (size_t i = 0; i < COUNT_OF(interpolations); i++) {
    PwMesh mesh = curved_triangle(true);
    free(mesh.normals);
    mesh.normals = NULL;
    assert_near(middle_color(mesh, sun, interpolations[i]).x, 0.8, 1e-6);
  }
}

TEST(flat_shading_takes_the_light_at_the_centre_of_the_face) {
  // The centre is at (0, -2/3, -4), so the lamp is (3, 0, 4) from it.
  PwLight lamp = {.position = {3, -2.0F / 3, 0}, .color = {1, 1, 1}};
  assert_near(middle_color(curved_triangle(false), lamp, PW_INTERPOLATE_FLAT).x, 0.8, 1e-6);
}

TEST(vertex_colours_blend_and_multiply_the_light) {
  PwMesh mesh = curved_triangle(false);
  mesh.colors = NEW_ARRAY(PwVec3, 3);
  mesh.colors[0].x = mesh.colors[1].y = mesh.colors[2].z = 1;
  PwVec3 color = middle_color(mesh, sun, PW_INTERPOLATE_FLAT);
  assert_vec3_near(color, 0.2F, 0.2F, 0.4F, 1e-5);
}

TEST(a_line_without_normals_is_unlit) {
  for (size_t i = 0; i < COUNT_OF(interpolations); i++) {
    PwMesh mesh = mesh_of_faces((const PwVec3[]){{-1, 0, -4}, {1, 0, -4}}, 2, NULL, 1, 2);
    assert_near(middle_color(mesh, sun, interpolations[i]).x, 1, 1e-6);
  }
}

TEST(cutting_a_triangle_does_not_change_how_the_rest_of_it_looks) {
  const PwMaterial shiny = {.diffuse = {0.6F, 0.6F, 0.6F}, .specular = {1, 1, 1}, .shininess = 6};
  const PwLight lamp = {.position = {1, 1, -1}, .color = {1, 1, 1}};
  PwMesh mesh = curved_triangle(false);
  mesh.positions[0].z = -2.1F;
  mesh.positions[2].z = -5;
  PwNode node = root_node(&mesh, PW_SHAPE_NONE, 0);
  PwScene whole_scene = scene_of_nodes(&node, 1, &shiny);
  whole_scene.lights = &lamp;
  whole_scene.light_count = 1;
  PwScene cut_scene = whole_scene;
  cut_scene.camera.near = 2.6F;
  cut_scene.camera.far = 4.3F;

  for (size_t i = 0; i < COUNT_OF(interpolations); i++) {
    Frame *whole = render(&whole_scene, interpolations[i]);
    Frame *cut = render(&cut_scene, interpolations[i]);
    assert_int_equal(cut->clipped.faces[0].corner_count, 5);
    assert_in_range(cut->fragments, 50, whole->fragments - 20);
    for (size_t pixel = 0; pixel < pw_pixel_count(cut_scene.size); pixel++)
      if (cut->samples.primitive[pixel] == 0)
        assert_near(cut->colors.color[pixel].x, whole->colors.color[pixel].x, 1e-3);
    frame_destroy(whole);
    frame_destroy(cut);
  }
  pw_mesh_destroy(&mesh);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_interpolation_lights_front_and_back_alike),
      cmocka_unit_test(a_mesh_without_normals_is_lit_by_its_faces),
      cmocka_unit_test(flat_shading_takes_the_light_at_the_centre_of_the_face),
      cmocka_unit_test(vertex_colours_blend_and_multiply_the_light),
      cmocka_unit_test(a_line_without_normals_is_unlit),
      cmocka_unit_test(cutting_a_triangle_does_not_change_how_the_rest_of_it_looks),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
