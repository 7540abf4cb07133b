// NFF files: what is read, what is refused, and the scene that one becomes.
#include "load/nff.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/random.h"
#include "support/scratch.h"

#include <string.h>

static const char SAMPLE[] = "\xEF\xBB\xBF# a comment\r\n"
                             "b 0.1 0.2 0.3\r\n"
                             "v from 0 0 10 at 0 0 0 up 0 1 0 angle 90 hither 1 resolution 11 11\n"
                             "l 1 2 3\nl 4 5 6 0.5 0.25 1\n"
                             "s 0 0 0 -1# inside out\n"
                             "f 1 0.5 0 0.8 0.25 20 0 0\n"
                             "c\n4 0 0 0.5\n4 0 2 1\n"
                             "p 4 -9 -9 0 -3 -9 0 -8 -8 0 -9 -3 0\n"
                             "pp 3 0 3 0 0 0 1  2 3 0 3 0 4  0 5 0 0 0 1\n";

TEST(every_entry_is_read) {
  Nff nff;
  Problem problem;
  assert_true(nff_parse(SAMPLE, strlen(SAMPLE), "a.nff", &nff, &problem));
  assert_int_equal(nff.lights.count, 2);
  assert_false(nff.lights.items[0].has_color);
  assert_vec3_near(nff.lights.items[1].color, 0.5F, 0.25F, 1, 0);
  assert_int_equal(nff.objects.count, 4);
  assert_int_equal(nff.objects.items[0].fill, -1);
  assert_near(nff.objects.items[0].radii[0], -1, 0);
  assert_vec3_near(nff.objects.items[1].ends[1], 4, 0, 2, 0);
  assert_int_equal(nff.objects.items[3].first_vertex, 4);
  assert_vec3_near(nff.vertices.items[5].normal, 3, 0, 4, 0);
  nff_destroy(&nff);
}

static PwSearch cast(Frame *frame, PwVec3 origin_world, PwVec3 direction) {
  PwSearch search = {.kit = &pw_raytracing_kit,
                     .targets = &frame->targets,
                     .ray = {pw_sub(origin_world, (PwVec3){0, 0, 10}), direction, 0, INFINITY}};
  pw_search_all(&search, NULL);
  return search;
}

TEST(a_file_keeps_its_view_and_its_shapes_are_exact) {
  Frame *frame = frame_from_file(scratch_write("a.nff", SAMPLE).text, (PwSize){0}, NULL);
  assert_int_equal(frame_final_stage(frame), STAGE_RAYTRACING);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  assert_vec3_near(frame->scene->background, 0.1F, 0.2F, 0.3F, 0);
  assert_near(frame->scene->camera.fov_degrees, 95.4526, 1e-3); // 2 atan(11 / 10)
  assert_int_equal(frame->targets.polygon_count, 1);

  PwSearch sphere = cast(frame, (PwVec3){0, 0, 5}, (PwVec3){0, 0, -1});
  assert_near(sphere.ray.t_max, 4, 1e-5);
  assert_true(pw_describe_hit(&sphere, NULL).from_behind);
  // Straight through the cone, and then on to its wall from inside, half way along.
  assert_false(cast(frame, (PwVec3){4, 0, 5}, (PwVec3){0, 0, -1}).found);
  PwSearch wall = cast(frame, (PwVec3){4.75F, 0, 5}, (PwVec3){0, 0, -1});
  assert_near(wall.ray.t_max, 4, 1e-5);
  const PwMaterial *fill = &frame->scene->materials[pw_describe_hit(&wall, NULL).material];
  assert_vec3_near(fill->diffuse, 0.8F, 0.4F, 0, 1e-6);
  assert_near(fill->reflect, 0.25, 0);
  // The mean of (0, 0, 1) and (0.6, 0, 0.8).
  PwSearch patch = cast(frame, (PwVec3){1, 3.5F, 5}, (PwVec3){0, 0, -1});
  assert_vec3_near(pw_describe_hit(&patch, NULL).point.normal, 0.31623F, 0, 0.94868F, 1e-4);
  frame_destroy(frame);
}

TEST(a_fault_has_its_line_and_its_cause) {
  static const char *const cases[][2] = {
      {"\n\ns 0 0 0\n", "a.nff:3: the file ends"},
      {"s 0 0\ns 0 0 0 1", "a.nff:2: 's' needs a coordinate"},
      {"s 0 0 0 1\r2", "a.nff:2: '2' does not start"},
      {"s 0 0 nan 1", "not a number"},
      {"s 0 0 0 0", "no radius"},
      {"c 1 1 1 1 1 1 1 2", "same point"},
      {"p 2 0 0 0 1 1 1", "from 3 to 4096"},
      {"p 3.5", "whole number"},
      {"v\nat 0 0 0", "a.nff:2: the view needs 'from'"},
      {"f 1 1 1 1 0 1 0.5 0", "index of refraction"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Nff nff;
    Problem problem;
    assert_false(nff_parse(cases[i][0], strlen(cases[i][0]), "a.nff", &nff, &problem));
    assert_contains(problem.text, cases[i][1]);
    nff_destroy(&nff);
  }
}

TEST(a_damaged_file_is_read_or_refused_by_name) {
  Random random = {5};
  for (int round = 0; round < 3000; round++) {
    char bytes[sizeof SAMPLE];
    memcpy(bytes, SAMPLE, sizeof bytes);
    bytes[random_below(&random, sizeof bytes)] = (char)random_below(&random, 256);
    Nff nff;
    Problem problem;
    if (!nff_parse(bytes, (size_t)random_below(&random, sizeof bytes), "a.nff", &nff, &problem))
      assert_contains(problem.text, "a.nff");
    nff_destroy(&nff);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_entry_is_read),
      cmocka_unit_test(a_file_keeps_its_view_and_its_shapes_are_exact),
      cmocka_unit_test(a_fault_has_its_line_and_its_cause),
      cmocka_unit_test(a_damaged_file_is_read_or_refused_by_name),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
