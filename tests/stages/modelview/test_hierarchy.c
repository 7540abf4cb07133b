#include "stages/fixtures.h"

static const PwVec3 corners[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const PwTransform stretch = {.type = PW_SCALE, .vector = {2, 1, 1}};
static const PwTransform turn = {.type = PW_ROTATE, .vector = {0, 0, 1}, .degrees = 90};
static const PwTransform slide = {.type = PW_TRANSLATE, .vector = {10, 0, 0}};

static PwNode node_under(int parent, int depth, const PwMesh *mesh, const PwTransform *transform) {
  return (PwNode){.name = "part",
                  .parent = parent,
                  .depth = depth,
                  .transforms = transform,
                  .transform_count = 1,
                  .mesh = mesh};
}

static PwGeometry in_eye_space(const PwScene *scene) {
  PwLayout layout;
  PwGeometry geometry = {0};
  require_memory(pw_layout_create(&layout, &pw_modelview_kit, scene) &&
                 pw_modelview(scene, &layout, &geometry));
  pw_layout_destroy(&layout);
  return geometry;
}

TEST(transforms_act_in_the_order_listed_and_the_view_acts_last) {
  PwMesh mesh = mesh_of_faces(corners, 3, NULL, 1, 3);
  assert_true(pw_derive_normals(&mesh, 0));
  const PwTransform raise = {.type = PW_MATRIX, .matrix = pw_translation((PwVec3){0, 1, 0})};
  const PwTransform transforms[] = {stretch, turn, slide, raise};
  PwNode node = node_under(PW_NO_PARENT, 0, &mesh, transforms);
  node.transform_count = 4;
  PwScene scene = scene_of_nodes(&node, 1, NULL);
  scene.camera.eye = (PwVec3){15, 0, 0};
  scene.camera.target = pw_grey(0);

  // (1, 0, 0) becomes (2, 0, 0), (0, 2, 0), (10, 2, 0) and (10, 3, 0), 5 ahead of the eye.
  PwGeometry eye = in_eye_space(&scene);
  assert_vec3_near(eye.position_eye[0], 0, 3, -5, 1e-5);
  // The normal (1, 1, 1) becomes (1, 2, 2) and (-2, 1, 2), and the camera's right is -z.
  assert_vec3_near(eye.normal_eye[0], -2.0F / 3, 1.0F / 3, -2.0F / 3, 1e-6);
  assert_vec3_near(eye.color[0], 1, 1, 1, 0);
  pw_geometry_destroy(&eye);
  pw_mesh_destroy(&mesh);
}

TEST(a_node_inherits_from_its_ancestors_and_not_from_its_siblings) {
  PwMesh mesh = mesh_of_faces(corners, 3, NULL, 1, 3);
  const PwNode nodes[] = {node_under(PW_NO_PARENT, 0, NULL, &turn), node_under(0, 1, &mesh, &slide),
                          node_under(1, 2, &mesh, &stretch), node_under(0, 1, &mesh, &stretch),
                          node_under(PW_NO_PARENT, 0, &mesh, &slide)};
  PwScene scene = scene_of_nodes(nodes, 5, NULL);
  PwGeometry eye = in_eye_space(&scene);
  assert_int_equal(eye.face_count, 4);
  assert_vec3_near(pw_face_position_eye(&eye, &eye.faces[0], 0), 0, 11, 0, 1e-5);
  assert_vec3_near(pw_face_position_eye(&eye, &eye.faces[1], 0), 0, 12, 0, 1e-5);
  assert_vec3_near(pw_face_position_eye(&eye, &eye.faces[2], 0), 0, 2, 0, 1e-5);
  assert_vec3_near(pw_face_position_eye(&eye, &eye.faces[3], 0), 11, 0, 0, 1e-5);
  assert_vec3_near(pw_scene_bounds(&scene).low, -1, 0, 0, 1e-5);
  assert_vec3_near(pw_scene_bounds(&scene).high, 11, 12, 1, 1e-5);
  pw_geometry_destroy(&eye);
  pw_mesh_destroy(&mesh);
}

TEST(the_stack_holds_the_deepest_hierarchy_allowed) {
  enum { COUNT = PW_MAX_NODE_DEPTH + 1 };
  PwMesh mesh = mesh_of_faces(corners, 3, NULL, 1, 3);
  PwNode nodes[COUNT];
  for (int i = 0; i < COUNT; i++)
    nodes[i] = node_under(i - 1, i, i == COUNT - 1 ? &mesh : NULL, &slide);
  PwScene scene = scene_of_nodes(nodes, COUNT, NULL);
  assert_near(pw_scene_bounds(&scene).low.x, 10 * COUNT, 0);
  pw_mesh_destroy(&mesh);
}

TEST(each_face_of_a_mesh_is_a_primitive_but_a_shape_is_one) {
  PwMesh points = mesh_of_faces(corners, 3, NULL, 3, 1);
  PwMesh cube;
  assert_true(pw_shape_create(&cube, PW_SHAPE_CUBE, PW_DEFAULT_SEGMENTS));
  const PwNode nodes[] = {root_node(&points, PW_SHAPE_NONE, 0), root_node(&cube, PW_SHAPE_CUBE, 0),
                          root_node(&points, PW_SHAPE_NONE, 0)};
  PwScene scene = scene_of_nodes(nodes, 3, NULL);
  PwGeometry eye = in_eye_space(&scene);
  const int32_t primitives[] = {0, 1, 2, 3, 3, 3, 3, 3, 3, 4, 5, 6};
  assert_int_equal(eye.face_count, COUNT_OF(primitives));
  for (size_t i = 0; i < COUNT_OF(primitives); i++)
    assert_int_equal(eye.faces[i].primitive, primitives[i]);
  assert_int_equal(pw_faces_of_primitive(&eye, 3).first, 3);
  assert_int_equal(pw_faces_of_primitive(&eye, 3).end, 9);
  pw_geometry_destroy(&eye);
  pw_mesh_destroy(&cube);
  pw_mesh_destroy(&points);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(transforms_act_in_the_order_listed_and_the_view_acts_last),
      cmocka_unit_test(a_node_inherits_from_its_ancestors_and_not_from_its_siblings),
      cmocka_unit_test(the_stack_holds_the_deepest_hierarchy_allowed),
      cmocka_unit_test(each_face_of_a_mesh_is_a_primitive_but_a_shape_is_one),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
