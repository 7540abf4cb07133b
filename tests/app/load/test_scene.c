// Every key of a scene file, and what stands in when it is left out.
#include "app/load/fixtures.h"
#include "support/check.h"
#include "support/frames.h"

#define AT_ORIGIN "camera: {eye: [0, 0, 0], target: [0, 0, -1]}\n"

static Frame *placed(const char *yaml) {
  Frame *frame = frame_from_text(yaml);
  assert_true(frame_run(frame, STAGE_MODELVIEW));
  return frame;
}

TEST(an_empty_file_is_a_scene_of_defaults) {
  Frame *frame = frame_from_text("");
  const PwScene *scene = frame->scene;
  assert_int_equal(scene->size.width, 320);
  assert_int_equal(scene->size.height, 240);
  assert_vec3_near(scene->background, 0, 0, 0, 0);
  assert_int_equal(scene->encoding, PW_ENCODING_SRGB);
  assert_vec3_near(scene->ambient, 0.1F, 0.1F, 0.1F, 0);
  assert_int_equal(scene->camera.projection, PW_PERSPECTIVE);
  assert_near(scene->camera.fov_degrees, 40, 0);
  assert_vec3_near(scene->camera.up, 0, 1, 0, 0);
  assert_int_equal(scene->light_count, 2);
  assert_int_equal(scene->node_count, 0);
  assert_vec3_near(scene->materials[0].diffuse, 0.7F, 0.7F, 0.7F, 0);
  assert_vec3_near(scene->materials[0].specular, 0, 0, 0, 0);
  frame_destroy(frame);
}

TEST(the_image_camera_and_lights_are_read) {
  Frame *frame = frame_from_text(
      "version: 1\n"
      "image: {width: 7, height: 5, background: [0.25, 0.5, 1], encoding: linear}\n"
      "camera: {eye: [1, 2, 3], target: [4, 5, 7], up: [1, 0, 0], fov: 55, near: 0.5, far: 20,\n"
      "         projection: orthographic, height: 3}\n"
      "ambient: 0.25\n"
      "lights:\n"
      "  - {type: point, position: [6, 7, 8], color: [1, 0.5, 2]}\n"
      "  - {direction: [1, 0, 0]}\n"
      "  - {type: directional}\n"
      "  - {}\n");
  const PwScene *scene = frame->scene;
  assert_int_equal(scene->size.width, 7);
  assert_int_equal(scene->size.height, 5);
  assert_vec3_near(scene->background, 0.25F, 0.5F, 1, 0);
  assert_int_equal(scene->encoding, PW_ENCODING_LINEAR);
  const PwCamera camera = {.eye = {1, 2, 3},
                           .target = {4, 5, 7},
                           .up = {1, 0, 0},
                           .projection = PW_ORTHOGRAPHIC,
                           .fov_degrees = 55,
                           .height = 3,
                           .near = 0.5F,
                           .far = 20,
                           .focus = scene->camera.focus};
  assert_near(camera.focus, sqrt(34), 1e-6); // the distance to the target
  assert_memory_equal(&scene->camera, &camera, sizeof camera);
  assert_vec3_near(scene->ambient, 0.25F, 0.25F, 0.25F, 0);
  assert_int_equal(scene->light_count, 4);
  assert_vec3_near(scene->lights[0].position, 6, 7, 8, 0);
  assert_vec3_near(scene->lights[0].color, 1, 0.5F, 2, 0);
  assert_int_equal(scene->lights[1].type, PW_LIGHT_DIRECTIONAL);
  assert_vec3_near(scene->lights[1].direction, 1, 0, 0, 0);
  assert_vec3_near(scene->lights[2].direction, 0, -1, 0, 0);
  assert_int_equal(scene->lights[3].type, PW_LIGHT_POINT);
  assert_vec3_near(scene->lights[3].position, 3, 4, 5, 0);
  assert_vec3_near(scene->lights[3].color, 1, 1, 1, 0);
  frame_destroy(frame);
}

TEST(an_empty_list_of_lights_means_none) {
  Frame *frame = frame_from_text("lights: []");
  assert_int_equal(frame->scene->light_count, 0);
  frame_destroy(frame);
}

TEST(a_missing_camera_frames_the_objects_at_any_scale) {
  static const char *const keys[] = {"", "image: {width: 10, height: 90}", "camera: {fov: 120}",
                                     "camera: {projection: orthographic}"};
  for (int i = 0; i < 12; i++) {
    float size = powf(1e4F, (float)(i % 3 - 1));
    Frame *frame = frame_from_text(
        pw_text("%s\nobjects: [{shape: cube, transform: [{translate: [5, 0, 0]}, {scale: %g}]}]",
                keys[i / 3], size)
            .text);
    const PwCamera *camera = &frame->scene->camera;
    assert_vec3_near(camera->target, 5 * size, 0, 0, 1e-5 * size);
    assert_vec3_near(pw_normalize(pw_sub(camera->eye, camera->target)), 0.408248F, 0.408248F,
                     0.816497F, 1e-5);
    assert_true(frame_run(frame, STAGE_PROJECTION));
    for (uint32_t k = 0; k < frame->clip.vertex_count; k++) {
      PwVec4 p = frame->clip.position_clip[k];
      assert_true(fabsf(p.x) < p.w && fabsf(p.y) < p.w && fabsf(p.z) < p.w);
    }
    frame_destroy(frame);
  }
}

TEST(materials_are_read_and_fill_in_what_they_lack) {
  Frame *frame = frame_from_text(
      "materials:\n"
      "  full: {diffuse: [0.5, 0.25, 1], ambient: 0.125, specular: 0.75, shininess: 24,\n"
      "         reflect: 0.25, transmit: 0.5, ior: 2, wrap: [clamp, mirror]}\n"
      "  clay: {diffuse: [0.5, 0.25, 1], wrap: mirror}\n"
      "  glass: {reflect: 0.25, transmit: 0.25}\n"
      "  board: {texture: {checker: {squares: 2, colors: [[1, 0, 0], 0.5]}}}\n"
      "  blank:\n"
      "objects: [{shape: cube, material: clay, children: [{shape: cube}]},\n"
      "          {shape: cube, material: {shininess: 3}}]\n");
  const PwMaterial *materials = frame->scene->materials;
  assert_vec3_near(materials[1].diffuse, 0.5F, 0.25F, 1, 0);
  assert_vec3_near(materials[1].ambient, 0.125F, 0.125F, 0.125F, 0);
  assert_vec3_near(materials[1].specular, 0.75F, 0.75F, 0.75F, 0);
  assert_near(materials[1].shininess, 24, 0);
  assert_true(materials[1].reflect == 0.25F && materials[1].transmit == 0.5F);
  assert_near(materials[1].ior, 2, 0);
  assert_true(materials[1].wrap.u == PW_WRAP_CLAMP && materials[1].wrap.v == PW_WRAP_MIRROR);
  assert_vec3_near(materials[2].ambient, 0.5F, 0.25F, 1, 0);
  assert_true(materials[2].wrap.u == PW_WRAP_MIRROR && materials[2].wrap.v == PW_WRAP_MIRROR);
  assert_vec3_near(materials[3].diffuse, 0.35F, 0.35F, 0.35F, 1e-6);
  assert_near(materials[3].ior, 1.5, 0);
  assert_vec3_near(materials[4].diffuse, 1, 1, 1, 0);
  assert_int_equal(materials[4].wrap.u, PW_WRAP_REPEAT);
  const PwTexture *board = materials[4].texture;
  assert_vec3_near(board->levels[board->level_count - 1].texels[0], 0.75F, 0.25F, 0.25F, 1e-6);
  assert_near(materials[5].shininess, 32, 0);
  assert_int_equal(frame->scene->nodes[0].material, 2);
  assert_int_equal(frame->scene->nodes[1].material, 0);
  assert_near(materials[frame->scene->nodes[2].material].shininess, 3, 0);
  frame_destroy(frame);
}

TEST(a_texture_starts_at_the_bottom_left_and_is_decoded_as_the_scene_says) {
  write_quadrants("quadrants.png");
  for (int linear = 0; linear < 2; linear++) {
    Frame *frame =
        frame_from_text(pw_text("image: {encoding: %s}\nmaterials: {a: {texture: quadrants.png}}",
                                linear ? "linear" : "srgb")
                            .text);
    const PwVec3 *texels = frame->scene->materials[1].texture->levels[0].texels;
    assert_vec3_near(texels[0], 0, 0, 1, 1e-6);
    assert_near(texels[1].x, linear ? 0.501961 : 0.215861, 1e-6);
    assert_vec3_near(texels[2], 1, 0, 0, 1e-6);
    frame_destroy(frame);
  }
}

TEST(what_can_be_drawn_anyway_is_only_a_warning) {
  static const char *const cases[][2] = {
      {"materials:\n  a: {texture: gone.png}", "gone.png: cannot open it"},
      {"objects:\n- mesh: {positions: [[0, 0, 0]]}", "draws nothing"},
      {"camera:\n  {eye: [0, 3, 0], up: [0, 1, 0]}", "up is along the line of sight"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Frame *frame = frame_from_text(cases[i][0]);
    assert_int_equal(frame->loaded->warnings.count, 1);
    assert_contains(frame->loaded->warnings.items[0], "scene.yaml:2: ");
    assert_contains(frame->loaded->warnings.items[0], cases[i][1]);
    frame_destroy(frame);
  }
}

// (1, 0, 0) is scaled to (2, 0, 0), turned to (0, 0, -2), moved to (1, 0, -2), and tripled.
TEST(transforms_apply_in_order_and_then_the_parents) {
  Frame *frame = placed(AT_ORIGIN "objects:\n"
                                  "- transform: [{scale: 3}]\n"
                                  "  children:\n"
                                  "  - mesh: {positions: [[1, 0, 0]], points: [0]}\n"
                                  "    transform:\n"
                                  "    - scale: [2, 5, 5]\n"
                                  "    - rotate: {degrees: 90}\n"
                                  "    - translate: [1, 0, 0]\n");
  assert_vec3_near(corner_of(frame, 0, 0).position_eye, 3, 0, -6, 1e-5);
  frame_destroy(frame);
}

TEST(primitives_are_numbered_in_file_order_depth_first) {
  Frame *frame = placed(AT_ORIGIN "objects:\n"
                                  "- children: [{mesh: {positions: [[5, 0, 0]], points: [0]}}]\n"
                                  "  mesh: {positions: [[1, 0, 0], [2, 0, 0], [3, 1, 0]],\n"
                                  "         lines: [[0, 1, 2]], faces: [[2, 0, 1]]}\n"
                                  "- mesh: {positions: [[6, 0, 0]], points: [[0]]}\n");
  assert_string_equal(outline_of(frame).text, "1 2, 2 3, 3 1 2, 5, 6");
  frame_destroy(frame);
}

TEST(a_mesh_has_the_attributes_that_it_gives) {
  Frame *frame = placed(AT_ORIGIN "objects:\n"
                                  "- mesh: {positions: [[1, 2, 3]], normals: [[0, 3, 4]],\n"
                                  "         uvs: [[0.25, 2]], colors: [[1, 0.5, 0]], points: [0]}");
  PwVertex vertex = corner_of(frame, 0, 0);
  assert_vec3_near(vertex.normal_eye, 0, 0.6F, 0.8F, 1e-6);
  assert_true(vertex.uv.x == 0.25F && vertex.uv.y == 2);
  assert_vec3_near(vertex.color, 1, 0.5F, 0, 0);
  frame_destroy(frame);
}

#define FOLD                                                                                       \
  AT_ORIGIN "objects:\n- mesh: {positions: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],\n"        \
            "         faces: [[0, 1, 2], [0, 2, 3]]}\n"

TEST(a_mesh_without_normals_is_faceted_unless_it_has_a_crease_angle) {
  Frame *frame = placed(FOLD);
  assert_vec3_near(corner_of(frame, 0, 0).normal_eye, 0, 0, 1, 1e-6);
  frame_destroy(frame);
  frame = placed(FOLD "  crease: 100");
  assert_vec3_near(corner_of(frame, 0, 0).normal_eye, 0.707107F, 0, 0.707107F, 1e-6);
  frame_destroy(frame);
}

TEST(each_shape_is_one_primitive) {
  static const char *const names[] = {"cube", "sphere", "cylinder", "cone", "torus", "plane"};
  static const PwShape shapes[] = {PW_SHAPE_CUBE, PW_SHAPE_SPHERE, PW_SHAPE_CYLINDER,
                                   PW_SHAPE_CONE, PW_SHAPE_TORUS,  PW_SHAPE_PLANE};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    Frame *frame = frame_from_text(pw_text("objects: [{shape: %s}]", names[i]).text);
    assert_int_equal(frame->scene->nodes[0].shape, shapes[i]);
    assert_int_equal(frame_primitive_count(frame), 1);
    assert_near(frame->loaded->bounds.high.x, 1, 1e-6);
    frame_destroy(frame);
  }
  Frame *frame = placed("objects: [{shape: cone, segments: 5}, {shape: cone, segments: 9}]");
  assert_true(frame->scene->nodes[0].mesh->face_count < frame->scene->nodes[1].mesh->face_count);
  frame_destroy(frame);
}

TEST(json_aliases_and_windows_text_are_scenes_too) {
  static const char *const texts[] = {
      "{\n\t\"image\":{\"width\":9},\n\t\"camera\":null,\"ambient\":[1e-1,0,0]\n}",
      "image: {height: &side 9, width: *side}", "\xEF\xBB\xBFimage:\r\n  width: 9\r\n",
      "# caf\xE9\n---\nimage: {width: 9}\n...\n"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    Frame *frame = frame_from_text(texts[i]);
    assert_int_equal(frame->scene->size.width, 9);
    frame_destroy(frame);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_empty_file_is_a_scene_of_defaults),
      cmocka_unit_test(the_image_camera_and_lights_are_read),
      cmocka_unit_test(an_empty_list_of_lights_means_none),
      cmocka_unit_test(a_missing_camera_frames_the_objects_at_any_scale),
      cmocka_unit_test(materials_are_read_and_fill_in_what_they_lack),
      cmocka_unit_test(a_texture_starts_at_the_bottom_left_and_is_decoded_as_the_scene_says),
      cmocka_unit_test(what_can_be_drawn_anyway_is_only_a_warning),
      cmocka_unit_test(transforms_apply_in_order_and_then_the_parents),
      cmocka_unit_test(primitives_are_numbered_in_file_order_depth_first),
      cmocka_unit_test(a_mesh_has_the_attributes_that_it_gives),
      cmocka_unit_test(a_mesh_without_normals_is_faceted_unless_it_has_a_crease_angle),
      cmocka_unit_test(each_shape_is_one_primitive),
      cmocka_unit_test(json_aliases_and_windows_text_are_scenes_too),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
