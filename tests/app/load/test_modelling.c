// The scene keys that turn, generate and deform objects.
#include "app/load/fixtures.h"
#include "modelview/modelling.h"
#include "pipeline/trace.h"
#include "pipeline/walk.h"
#include "stages/fixtures.h"
#include "support/frames.h"

#include <string.h>

// Eye space is the world, moved 5 along -z.
static Frame *frame_of_object(const char *keys) {
  char *yaml = text_format(
      "image: {width: 21, height: 21}\n"
      "camera: {eye: [0, 0, 5], projection: orthographic, height: 4.2, near: 1, far: 9}\n"
      "objects: [{%s}]",
      keys);
  Frame *frame = frame_from_text(yaml);
  free(yaml);
  assert_true(frame_run(frame, STAGE_MODELVIEW));
  return frame;
}

TEST(each_transform_moves_a_point_as_worked_by_hand) {
  static const struct {
    const char *yaml;
    PwVec3 expected;
  } cases[] = {
      {"shear: {xy: 2, zx: -1}", {5, 2, 2}},
      {"reflect: [0, 5, 0]", {1, -2, 3}},
      {"matrix: [[0, 1, 0, 10], [2, 0, 0, 20], [0, 0, 1, 30]]", {12, 22, 33}},
      {"euler: [90, 90, 0]", {2, -3, -1}},
      {"euler: {degrees: [90, 90, 0], order: yxz}", {3, 1, 2}},
      {"quaternion: {w: 1, z: 1}", {-2, 1, 3}},
      {"interpolate: {to: [0, 0, 270], t: 1}", {2, -1, 3}},
      {"interpolate: {to: [0, 0, 270], t: 0.333333, by: euler}", {-2, 1, 3}},
      {"interpolate: {to: [0, 0, 270], t: 0.333333}", {1.86603F, 1.23205F, 3}},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Frame *frame = frame_of_object(pw_text("transform: [{%s}]", cases[i].yaml).text);
    PwVec3 p = cases[i].expected;
    assert_vec3_near(
        pw_transform_point(&frame->layout.nodes[0].world_from_object, (PwVec3){1, 2, 3}), p.x, p.y,
        p.z, 2e-5);
    frame_destroy(frame);
  }
}

TEST(reflections_keep_fronts_outside_however_they_nest) {
  Frame *frame =
      frame_of_object("shape: cube, transform: [{reflect: [1, 2, 3]}], children: [{shape: cube}, "
                      "{shape: cube, transform: [{reflect: [1, 0, 0]}]}]");
  assert_int_equal(frame->eye.face_count, 18);
  for (uint32_t i = 0; i < 18; i++) {
    PwVec3 outwards = pw_add(pw_face_centre(&frame->eye, &frame->eye.faces[i]), (PwVec3){0, 0, 5});
    assert_near(pw_dot(pw_face_area_normal(&frame->eye, &frame->eye.faces[i]), outwards), 8, 1e-4);
    assert_near(pw_dot(corner_of(frame, i, 0).normal_eye, outwards), 1, 1e-5);
  }
  frame_destroy(frame);
}

// A floor of area 1.5 and a wall of area 2.
TEST(the_weighting_reaches_meshes_and_models_through_one_cache) {
  static const char *const objects[] = {
      "objects: [{model: fold.obj, crease: 180}]",
      "objects: [{mesh: {positions: [[0, 0, 0], [0, 0, 3], [1, 0, 0], [0, 4, 0]], faces: [[0, 1, "
      "2], [0, 2, 3]]}, crease: 180}]"};
  scratch_write("fold.obj", "v 0 0 0\nv 0 0 3\nv 1 0 0\nv 0 4 0\nf 1 2 3\nf 1 3 4\n");
  AssetCache cache = {0};
  Crew crew = {.threads = 1};
  for (int i = 0; i < 4; i++) {
    Problem problem;
    SceneSource source = {0};
    assert_true(
        scene_source_read(scratch_write("fold.yaml", objects[i / 2]).text, &source, &problem));
    Setting setting = {"modelview.normals", i % 2 ? "equal" : "area", 0};
    Frame *frame = frame_create(&source, (Overrides){.settings = &setting, .setting_count = 1},
                                &cache, &crew, &problem);
    assert_non_null(frame);
    const PwMesh *mesh = frame->scene->nodes[0].mesh;
    assert_near(mesh->normals[mesh->corners[0]].y, i % 2 ? 0.707107 : 0.6, 1e-6);
    frame_destroy(frame);
    scene_source_destroy(&source);
  }
  cache_destroy(&cache);
}

TEST(rays_and_bounds_see_a_deformed_sphere_as_the_rasterizer_does) {
  Frame *frame = frame_of_object(
      "shape: sphere, segments: 12, deform: [{scale: [1, 1.93, 1]}, {taper: {factor: 0.3}}]");
  assert_true(frame_run(frame, STAGE_RAYTRACING) && frame_run(frame, STAGE_RASTERIZATION));
  assert_int_equal(frame->eye.sphere_count, 0);
  assert_int_equal(frame_primitive_count(frame), 1);
  assert_near(frame->loaded->bounds.high.y, 1.93, 1e-6);
  assert_int_equal(frame->traced.primitive[2 * 21 + 10], 0); // 1.6 above the centre
  assert_memory_equal(frame->traced.primitive, frame->samples.primitive, sizeof(int32_t) * 21 * 21);
  frame_destroy(frame);
}

TEST(a_fitted_models_parts_are_deformed_as_one) {
  scratch_write("two.obj", "o low\nv 0 0 0\nv 10 0 0\nv 0 10 0\nf 1 2 3\no high\nv 0 10 0\nv 10 20 "
                           "0\nv 0 20 0\nf 4 5 6\n");
  Frame *frame = frame_of_object("model: two.obj, fit: true, deform: [{taper: {factor: 0.5}}]");
  assert_vec3_near(corner_of(frame, 0, 1).position_eye, 0.5F, -1, -5, 1e-6);
  assert_vec3_near(corner_of(frame, 0, 2).position_eye, -0.375F, 0, -5, 1e-6);
  assert_vec3_near(corner_of(frame, 1, 1).position_eye, 0.25F, 1, -5, 1e-6);
  frame_destroy(frame);
}

TEST(subdividing_keeps_a_concave_faces_area_and_a_lines_length) {
  Frame *frame = frame_of_object(
      "subdivide: 4, mesh: {positions: [[0, 0, 0], [2, 1, 0], [4, 0, 0], [2, 4, 0]], "
      "faces: [[0, 1, 2, 3]], lines: [[0, 2]], points: [3]}");
  double area = 0;
  int sizes[4] = {0};
  for (const PwFace *face = frame->eye.faces; face < frame->eye.faces + frame->eye.face_count;
       face++) {
    area += pw_length(pw_face_area_normal(&frame->eye, face)) / 2;
    sizes[face->corner_count]++;
  }
  assert_near(area, 6, 1e-5);
  assert_int_equal(sizes[1], 1);
  assert_int_equal(sizes[2], 4);
  frame_destroy(frame);
}

TEST(making_a_vertex_again_gives_the_very_same_one) {
  static const char *const examples[] = {"bezier", "patches", "revolve", "deform"};
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    Frame *frame = frame_from_file(examples[i], (PwSize){0}, NULL);
    assert_non_null(frame->scene->nodes[0].recipe);
    for (const PwNode *node = frame->scene->nodes;
         node < frame->scene->nodes + frame->scene->node_count; node++)
      for (uint32_t vertex = 0; node->recipe && vertex < node->mesh->vertex_count; vertex++) {
        PwMeshPoint again = pw_remake_vertex(node->recipe, vertex, &(PwListener){0});
        PwMeshPoint made = pw_mesh_point(node->mesh, vertex);
        assert_same_floats(again, made);
      }
    frame_destroy(frame);
  }
}

typedef struct {
  StepVisitor visitor;
  int locks;
} LockCounter;

static bool count_lock(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)stage;
  ((LockCounter *)self)->locks += strcmp(step->kind->name, "gimbal-lock") == 0;
  return true;
}

TEST(gimbals_lock_when_the_middle_turn_is_a_right_angle) {
  static const char *const angles[] = {"[90, 89, 90]", "[10, -90, 20]",
                                       "{degrees: [10, 90, 20], order: yxz}",
                                       "{degrees: [270, 10, 20], order: yxz}"};
  for (int i = 0; i < 4; i++) {
    Frame *frame = frame_of_object(pw_text("transform: [{euler: %s}]", angles[i]).text);
    LockCounter counter = {{count_lock}, 0};
    assert_true(walk_index(frame, STAGE_MODELVIEW));
    trace_piece(frame, STAGE_MODELVIEW, piece_of_node(frame, 0), &counter.visitor);
    assert_int_equal(counter.locks, i % 2);
    frame_destroy(frame);
  }
}

TEST(a_bad_key_is_refused_with_its_line_and_cause) {
  static const char *const faults[][2] = {
      {"transform: [{shear: {xx: 1}}]", "unknown key 'xx'"},
      {"transform: [{reflect: [0, 0, 0]}]", "normal has no direction"},
      {"transform: [{matrix: []}]", "3 or 4 rows of 4"},
      {"transform: [{matrix: [1, 0, 0, 0]}]", "3 or 4 rows of 4"},
      {"transform: [{matrix: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [5, 0, 0, 1]]}]",
       "last column"},
      {"transform: [{euler: {order: xxy}}]", "order cannot be 'xxy'"},
      {"transform: [{quaternion: {w: 0}}]", "is zero"},
      {"transform: [{quaternion: [1, 0, 0, 0]}]", "like {w:"},
      {"transform: [{interpolate: {t: 2}}]", "from 0 to 1"},
      {"curve: {}", "needs two ends"},
      {"curve: {points: [[0, 0, 0], [1, 1, 1]], degree: 3}", "whole curves of degree 3"},
      {"curve: {points: [[0, 0, 0], [1, 1, 1]]}, subdivide: 2", "its own 'steps'"},
      {"revolve: {profile: [[-1, 0], [1, 1]]}", "radius cannot be negative"},
      {"revolve: {profile: [[1, 0], [1, 1]], steps: 2048}, segments: 2048",
       "more than 2000000 faces"},
      {"patches: {points: [[0, 0, 0]]}", "whole patches"},
      {"patches: {points: [[0, 0, 0]], nets: [[0, 0]]}", "Give 16"},
      {"patches: {points: [[0, 0, 0]], nets: [[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]]}",
       "no point 1"},
      {"deform: [{twist: {degrees: 9}}]", "a group has no vertices"},
      {"shape: plane, deform: [{twist: {degrees: 9}}]", "along y there is nothing"},
      {"shape: cube, deform: [{bend: {towards: y}}]", "towards itself"},
      {"shape: cube, deform: [{scale: 0}]", "must be positive"},
      {"shape: cube, deform: [{scale: 1e12}, {scale: 1e12}]", "Deform it less"},
      {"shape: cube, deform: [{scale: 2, taper: {}}]", "does one thing"},
  };
  for (size_t i = 0; i < COUNT_OF(faults); i++) {
    Problem problem = problem_of_text(pw_text("objects:\n- {%s}", faults[i][0]).text);
    assert_contains(problem.text, "scene.yaml:2:");
    assert_contains(problem.text, faults[i][1]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_transform_moves_a_point_as_worked_by_hand),
      cmocka_unit_test(reflections_keep_fronts_outside_however_they_nest),
      cmocka_unit_test(the_weighting_reaches_meshes_and_models_through_one_cache),
      cmocka_unit_test(rays_and_bounds_see_a_deformed_sphere_as_the_rasterizer_does),
      cmocka_unit_test(a_fitted_models_parts_are_deformed_as_one),
      cmocka_unit_test(subdividing_keeps_a_concave_faces_area_and_a_lines_length),
      cmocka_unit_test(making_a_vertex_again_gives_the_very_same_one),
      cmocka_unit_test(gimbals_lock_when_the_middle_turn_is_a_right_angle),
      cmocka_unit_test(a_bad_key_is_refused_with_its_line_and_cause),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
