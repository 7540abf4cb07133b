// Exact shapes, polygons and CSG.
#include "raytracing/shapes.h"
#include "stages/fixtures.h"
#include "support/frames.h"
#include "support/program.h"

#include <string.h>

// Eye space is the world.
static Frame *frame_of_objects(const char *objects) {
  char *yaml =
      text_format("image: {width: 1, height: 1}\ncamera: {eye: [0, 0, 0], target: [0, 0, -1]}\n"
                  "pipeline: {renderer: raytrace}\nmaterials: {one: {}, two: {}}\nobjects: [%s]",
                  objects);
  Frame *frame = frame_from_text(yaml);
  free(yaml);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  return frame;
}

static PwSearch cast(const PwTargets *targets, PwVec3 origin, PwVec3 direction) {
  PwSearch search = {
      .kit = &pw_raytracing_kit, .targets = targets, .ray = {origin, direction, 0, INFINITY}};
  pw_search_bvh(&search, NULL);
  return search;
}

#define BITTEN                                                                                     \
  "{csg: difference, children: [{shape: cube}, {shape: sphere, transform: [{translate: [0, 0, "    \
  "1]}]}]}"
#define ELL                                                                                        \
  "{mesh: {positions: [[0, 0, 0], [2, 0, 0], [2, 1, 0], [1, 1, 0], [1, 2, 0], [0, 2, 0]], faces: " \
  "[[0, 1, 2, 3, 4, 5]]}}"

TEST(hits_are_as_worked_by_hand) {
  static const struct {
    const char *object;
    PwVec3 origin, direction;
    float t; // or 0 for a miss
    PwVec3 normal;
    bool from_behind;
  } cases[] = {
      {"{shape: cube}", {0, 0, 5}, {0, 0, -1}, 4, {0, 0, 1}, false},
      {"{shape: cube}", {0, 0, 0}, {0.8F, 0.6F, 0}, 1.25F, {-1, 0, 0}, true},
      {"{shape: cube, transform: [{scale: [1, 1, 0]}]}",
       {0.5F, 0, 5},
       {0, 0, -1},
       5,
       {0, 0, 1},
       false},
      {"{shape: cylinder}", {0.6F, 0, 5}, {0, 0, -1}, 4.2F, {0.6F, 0, 0.8F}, false},
      {"{shape: cylinder}", {0.6F, 5, 0}, {0, -1, 0}, 4, {0, 1, 0}, false},
      {"{shape: cylinder, open: true}", {0.6F, 5, 0}, {0, -1, 0}, 0, {0, 0, 0}, false},
      {"{shape: cylinder, open: true}", {-1.4F, 4, 0}, {0.6F, -0.8F, 0}, 4, {-1, 0, 0}, true},
      {"{shape: cone}", {0, 0, 5}, {0, 0, -1}, 4.5F, {0, 0.44721F, 0.89443F}, false},
      {"{shape: cone}", {0, 2, 5}, {0, 0, -1}, 0, {0, 0, 0}, false},
      {"{shape: cone}", {0, 5, 0}, {0, -1, 0}, 4, {0, 1, 0}, false},
      {"{shape: cone, top: 0.5}", {0.4F, 5, 0}, {0, -1, 0}, 4, {0, 1, 0}, false},
      {"{shape: quadric}", {0, 0, 5}, {0, 0, -1}, 4.5F, {0, 0, 1}, false},
      {"{shape: quadric, equation: two-sheets}", {0, 0, 0}, {0, 1, 0}, 0.33333F, {0, -1, 0}, false},
      {"{shape: quadric, equation: paraboloid, open: true}",
       {0.5F, 5, 0},
       {0, -1, 0},
       5.5F,
       {-0.89443F, 0.44721F, 0},
       true},
      {"{shape: quadric, equation: {xy: 4, constant: -1}}",
       {0.5F, 0, 0},
       {0, 1, 0},
       0.5F,
       {-0.70711F, -0.70711F, 0},
       true},
      {ELL, {0.5F, 1, 5}, {0, 0, -1}, 5, {0, 0, 1}, false},
      {ELL, {1.5F, 1.5F, 5}, {0, 0, -1}, 0, {0, 0, 0}, false},
      {BITTEN, {0.6F, 0, 5}, {0, 0, -1}, 4.8F, {-0.6F, 0, 0.8F}, false},
      {BITTEN, {0, 0, -0.5F}, {0, 0, 1}, 0.5F, {0, 0, -1}, true},
      // A flush drill leaves no skin, and a flush joint no wall.
      {"{csg: difference, children: [{shape: cube}, {shape: cylinder, transform: [{scale: [0.5, 1, "
       "0.5]}, {rotate: {axis: [1, 0, 0], degrees: 90}}]}]}",
       {0, 0, 5},
       {0.01F, 0, -1},
       0,
       {0, 0, 0},
       false},
      {"{csg: union, children: [{shape: cube}, {shape: cube, transform: [{translate: [2, 0, "
       "0]}]}]}",
       {0, 0, 0},
       {1, 0, 0},
       3,
       {-1, 0, 0},
       true},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Frame *frame = frame_of_objects(cases[i].object);
    PwSearch search = cast(&frame->targets, cases[i].origin, cases[i].direction);
    assert_near(search.found ? search.ray.t_max : 0, cases[i].t, 1e-4);
    if (search.found) {
      PwHit hit = pw_describe_hit(&search, NULL);
      assert_near(pw_dot(hit.point.normal, cases[i].normal), 1, 1e-4);
      assert_int_equal(hit.from_behind, cases[i].from_behind);
    }
    frame_destroy(frame);
  }
}

TEST(few_segments_or_a_change_of_shape_leave_just_the_faces) {
  Frame *frame = frame_of_objects(
      "{shape: cylinder, segments: 31}, {shape: cone, segments: 4}, {shape: cube, subdivide: 2}, "
      "{shape: cylinder, deform: [{twist: {degrees: 9}}]}, {shape: cone, segments: 32}");
  assert_int_equal(frame->targets.whole_count, 1);
  assert_int_equal(frame->targets.shapes[0].exact.primitive, 4);
  frame_destroy(frame);
}

static bool hits_agree(PwHit a, PwHit b) {
  PwVec2 da = a.footprint.per_x;
  PwVec2 db = b.footprint.per_x;
  return pw_length(pw_sub(a.point.position, b.point.position)) < 0.03F &&
         pw_dot(a.point.normal, b.point.normal) > 0.995F && a.from_behind == b.from_behind &&
         hypotf(a.footprint.uv.x - b.footprint.uv.x, a.footprint.uv.y - b.footprint.uv.y) < 0.02F &&
         hypotf(da.x - db.x, da.y - db.y) < 0.3F * hypotf(da.x, da.y);
}

TEST(exact_shapes_agree_with_their_faces) {
  static const char *const shapes[] = {"cube", "cylinder, segments: 128",
                                       "cone, top: 0.8, segments: 256", "quadric, segments: 72",
                                       "quadric, equation: paraboloid, segments: 72"};
  Random random = {3};
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    char *object = text_format("{shape: %s, transform: [{shear: {xy: 0.3}}, {scale: [1, 1.5, "
                               "0.8]}, {euler: [20, 30, 40]}]}",
                               shapes[i]);
    Frame *frame = frame_of_objects(object);
    free(object);
    PwGeometry faces = pw_geometry_borrow(&frame->eye);
    faces.shape_count = 0;
    PwTargets faceted;
    require_memory(pw_targets_create(&faceted, &faces, pw_clip_ears) &&
                   pw_bvh_build(&faceted, NULL));
    int agreeing = 0;
    for (int ray = 0; ray < 500; ray++) {
      PwVec3 origin = pw_scale(random_direction(&random), ray % 4 ? 5 : 0.1F);
      PwVec3 direction = pw_normalize(pw_sub(random_vec3(&random, -0.2F, 0.2F), origin));
      PwRay beside = {origin, pw_along(direction, pw_perpendicular(direction), 1e-3F), 0, 0};
      PwSearch a = cast(&frame->targets, origin, direction);
      PwSearch b = cast(&faceted, origin, direction);
      assert_true(a.found && b.found);
      agreeing += hits_agree(pw_describe_hit(&a, (PwRay[]){beside, beside}),
                             pw_describe_hit(&b, (PwRay[]){beside, beside}));
    }
    print_message("%s: %d of 500 rays agree\n", shapes[i], agreeing);
    assert_in_range(agreeing, 475, 500);
    pw_targets_destroy(&faceted);
    frame_destroy(frame);
  }
}

static bool is_in_solid(PwVec3 p) {
  bool cube = fmaxf(fabsf(p.x), fmaxf(fabsf(p.y), fabsf(p.z))) < 1;
  bool ball = pw_length(p) < 1.3F;
  bool cone = p.y > -0.5F && hypotf(p.x, p.z) < (1.5F - p.y) / 2;
  bool prism = fabsf(p.x) + fabsf(p.z) < 0.5F && fabsf(p.y) < 2;
  return ((cube && ball) || cone) && !prism;
}

TEST(a_ray_is_between_hits_just_when_its_points_are_in_the_solid) {
  Frame *frame =
      frame_of_objects("{csg: difference, children: [{children: [{csg: intersection, children: "
                       "[{shape: cube}, {shape: sphere, transform: [{scale: 1.3}]}]}, "
                       "{shape: cone, transform: [{translate: [0, 0.5, 0]}]}]}, {shape: cylinder, "
                       "segments: 4, transform: [{scale: [-0.5, 2, 0.5]}]}]}");
  assert_int_equal(frame->loaded->warnings.count, 0);
  Random random = {4};
  int inside = 0;
  for (int i = 0; i < 4000; i++) {
    PwVec3 origin = random_vec3(&random, -1.4F, 1.4F);
    PwVec3 direction = random_direction(&random);
    PwSearch search = cast(&frame->targets, origin, direction);
    bool leaves = search.found && pw_describe_hit(&search, NULL).from_behind;
    float reach = search.found ? search.ray.t_max : 5;
    assert_int_equal(is_in_solid(origin), leaves);
    assert_int_equal(
        is_in_solid(pw_along(origin, direction, reach * random_between(&random, 0, 0.99F))),
        leaves);
    inside += leaves;
  }
  assert_in_range(inside, 500, 2000);
  frame_destroy(frame);
}

TEST(a_ray_may_have_more_spans_than_a_list_holds) {
  char objects[4096] = "{csg: intersection, children: [{children: [";
  for (int i = 0; i < 3 * PW_MOST_SPANS; i++)
    pw_append_text(objects, sizeof objects,
                   pw_text("{shape: cube, transform: [{translate: [%d, 0, 0]}]}, ", 3 * i).text);
  pw_append_text(objects, sizeof objects,
                 "]}, {shape: sphere, transform: [{translate: [121, 0, 0]}]}]}");
  Frame *frame = frame_of_objects(objects);
  assert_near(cast(&frame->targets, (PwVec3){-5, 0, 0}, (PwVec3){1, 0, 0}).ray.t_max, 125, 1e-3);
  frame_destroy(frame);
}

TEST(a_cut_has_its_parts_material_unless_the_whole_has_one) {
  for (int whole = 0; whole < 2; whole++) {
    char *object = text_format("{csg: difference, %s children: [{shape: cube}, {shape: sphere, "
                               "material: two, transform: [{translate: [0, 0, 1]}]}]}",
                               whole ? "material: one," : "");
    Frame *frame = frame_of_objects(object);
    free(object);
    PwSearch search = cast(&frame->targets, (PwVec3){0, 0, 5}, (PwVec3){0, 0, -1});
    PwHit hit = pw_describe_hit(&search, NULL);
    assert_int_equal(hit.primitive, 1);
    assert_string_equal(frame->scene->materials[hit.material].name, whole ? "one" : "two");
    frame_destroy(frame);
  }
}

TEST(bad_keys_are_refused) {
  static const char *const cases[][2] = {
      {"{csg: union, children: [{shape: cube}]}", "two parts or more"},
      {"{csg: union, children: [{shape: cube}, {shape: plane}]}", "has no inside"},
      {"{csg: union, children: [{shape: cube}, {shape: cone, open: true}]}", "has no inside"},
      {"{csg: union, children: [{shape: cube}, {shape: cube, children: [{}]}]}",
       "cannot have children"},
      {"{csg: union, children: [{shape: cube}, {shape: cube, motion: [1, 0, 0]}]}",
       "move together"},
      {"{csg: union, children: [{}, {}]}", "are empty"},
      {"{shape: cube, open: true}", "Remove 'open'"},
      {"{shape: cylinder, top: 0.5}", "only applies to a cone"},
      {"{shape: quadric, equation: {xx: 1, constant: 1}}", "no surface"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Problem problem = problem_of_text(pw_text("\nobjects: [%s]", cases[i][0]).text);
    assert_contains(problem.text, "scene.yaml:2:");
    assert_contains(problem.text, cases[i][1]);
  }
}

TEST(shapes_go_through_a_dump_and_the_rasterizer_warns_of_csg) {
  for (const char *const *scene = WORDS("csg", "quadrics"); *scene; scene++) {
    ScratchPath dump = program_output_to(
        "eye.json", WORDS("dump", *scene, "--size", "48x32", "--stage", "modelview"));
    Outcome direct = program_run(WORDS("dump", *scene, "--size", "48x32", "--stage", "raytracing"));
    assert_string_equal(direct.err, "");
    assert_string_equal(direct.out,
                        program_output(WORDS("dump", *scene, "--size", "48x32", "--stage",
                                             "raytracing", "--from", dump.text)));
  }
  assert_contains(program_run(WORDS("render", "csg", "--set", "renderer=raster", "-o",
                                    scratch_path("csg.png").text))
                      .err,
                  "only rays can do CSG");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(hits_are_as_worked_by_hand),
      cmocka_unit_test(few_segments_or_a_change_of_shape_leave_just_the_faces),
      cmocka_unit_test(exact_shapes_agree_with_their_faces),
      cmocka_unit_test(a_ray_is_between_hits_just_when_its_points_are_in_the_solid),
      cmocka_unit_test(a_ray_may_have_more_spans_than_a_list_holds),
      cmocka_unit_test(a_cut_has_its_parts_material_unless_the_whole_has_one),
      cmocka_unit_test(bad_keys_are_refused),
      cmocka_unit_test(shapes_go_through_a_dump_and_the_rasterizer_warns_of_csg),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
