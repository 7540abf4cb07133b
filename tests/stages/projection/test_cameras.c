// Off-centre and oblique cameras, from the scene's text to both renderers' pictures.
#include "stages/fixtures.h"
#include "support/frames.h"

#include <stdio.h>

static Frame *frame_with_camera(const char *camera) {
  char text[1024];
  snprintf(text, sizeof text,
           "image: {width: 40, height: 20}\n"
           "camera: {%s}\n"
           "lights: [{position: [2, 3, 5]}]\n"
           "objects:\n"
           "  - {shape: cube, material: {specular: 0.8, shininess: 4},\n"
           "     transform: [{rotate: {axis: [1, 2, 0.5], degrees: 25}}]}\n",
           camera);
  return frame_from_text(text);
}

static PwMat4 projection_of(const char *camera) {
  Frame *frame = frame_with_camera(camera);
  PwMat4 projection = frame->clip_from_eye;
  frame_destroy(frame);
  return projection;
}

#define WINDOW "window: {left: -1, right: 3, bottom: 1, top: 2}, near: 2, far: 6"

TEST(a_window_gives_the_matrices_of_glfrustum_and_glortho) {
  assert_matrix_near(projection_of(WINDOW), 1e-5, {1, 0, 0.5F, 0}, {0, 4, 3, 0}, {0, 0, -2, -6},
                     {0, 0, -1, 0});
  assert_matrix_near(projection_of("projection: orthographic, " WINDOW), 1e-5, {0.5F, 0, 0, -0.5F},
                     {0, 2, 0, -3}, {0, 0, -0.5F, -2}, {0, 0, 0, 1});
}

// With the sign that one course prints, this corner would land at (2, 7).
TEST(the_corner_of_an_off_centre_window_is_the_corner_of_the_picture) {
  PwMat4 projection = projection_of(WINDOW);
  PwVec4 corner = pw_project_vertex(&projection, (PwVec3){3, 2, -2}, NULL);
  assert_vec3_near(pw_divide_by_w(corner), 1, 1, -1, 1e-5);
}

TEST(a_shift_of_a_half_puts_the_axis_on_the_edge) {
  PwMat4 projection = projection_of("fov: 90, shift: [0.5, -0.25], near: 1, far: 3");
  assert_matrix_near(projection, 1e-6, {0.5F, 0, 1, 0}, {0, 1, -0.5F, 0}, {0, 0, -2, -3},
                     {0, 0, -1, 0});
}

TEST(cavalier_draws_depth_whole_and_cabinet_at_half) {
  // The view is 4 by 2, so x is halved on its way into the picture.
  PwMat4 cavalier = projection_of("projection: cavalier, angle: 30, eye: [0, 0, 5], height: 2");
  PwMat4 cabinet = projection_of("projection: cabinet, eye: [0, 0, 5], height: 2");
  assert_vec2_near(pw_project_vertex(&cavalier, (PwVec3){1, 1, -5}, NULL), 0.5, 1, 1e-6);
  assert_vec2_near(pw_project_vertex(&cavalier, (PwVec3){0, 0, -6}, NULL), 0.4330127, 0.5, 1e-6);
  assert_vec2_near(pw_project_vertex(&cabinet, (PwVec3){0, 0, -6}, NULL), 0.1767767, 0.3535534,
                   1e-6);
}

TEST(an_oblique_eye_lies_along_the_lines_of_sight) {
  const PwCamera camera = {.projection = PW_ORTHOGRAPHIC, .oblique = {1, 90}};
  assert_vec3_near(pw_camera_to_eye(&camera, (PwVec3){3, 4, -5}), 0, 0.7071068F, 0.7071068F, 1e-6);
}

TEST(a_cabinet_view_keeps_the_front_the_top_and_the_right) {
  Frame *frame = frame_from_text("camera: {projection: cabinet, eye: [0, 0, 5], height: 5}\n"
                                 "objects: [{shape: cube}]");
  frame_run(frame, STAGE_CLIPPING);
  PwVec3 sum = pw_grey(0);
  for (uint32_t i = 0; i < frame->clipped.face_count; i++)
    sum = pw_add(sum, pw_normalize(pw_face_area_normal(&frame->clipped, &frame->clipped.faces[i])));
  assert_vec3_near(sum, 1, 1, 1, 1e-6);
  frame_destroy(frame);
}

// Near cuts into the cube in some. The two renderers may differ on a sample that is on an edge.
TEST(eye_rays_see_what_the_rasterizer_draws) {
  static const char *const cameras[] = {
      "eye: [1, 1, 5], shift: [0.2, -0.15]",
      "eye: [0, 0, 4], window: {left: -1, right: 2, bottom: -1.5, top: 1}, near: 3",
      "eye: [1, 1, 5], projection: orthographic, shift: [-0.2, 0.1]",
      "eye: [1, 1, 5], projection: orthographic, window: {left: -3, right: 1, bottom: -1, top: 2}",
      "eye: [0, 0, 5], projection: cavalier, angle: 150, near: 4, far: 6",
      "eye: [1, 0, 5], projection: cabinet, shift: [0.1, 0.2]"};
  int covered = 0;
  int differing = 0;
  for (size_t i = 0; i < COUNT_OF(cameras); i++) {
    Frame *frame = frame_with_camera(cameras[i]);
    frame->options.clipping.cull = PW_CULL_NONE;
    frame_run(frame, STAGE_TEXTURING);
    frame_run(frame, STAGE_RAYTRACING);
    int before = covered;
    for (size_t k = 0; k < pw_pixel_count(frame->scene->size); k++) {
      const TracedImage *traced = &frame->traced;
      covered += frame->samples.primitive[k] != PW_NO_PRIMITIVE;
      // Rays also cast shadows, which fall only on the inside of the cut cube.
      bool inside = frame->samples.primitive[k] != PW_NO_PRIMITIVE &&
                    frame->clipped.faces[frame->samples.face[k]].back_facing;
      float apart = inside ? 0 : pw_length(pw_sub(traced->colors.color[k], frame->colors.color[k]));
      differing += apart > 2e-3F || fabsf(traced->depth[k] - frame->samples.depth[k]) > 2e-3F;
    }
    assert_in_range(covered - before, 60, 700);
    frame_destroy(frame);
  }
  print_message("%d of %d covered pixels differ\n", differing, covered);
  assert_in_range(differing, 0, covered / 200);
}

TEST(the_default_camera_frames_the_objects_whatever_its_lens) {
  static const char *const cameras[] = {"shift: [0.8, -1.5]",
                                        "shift: [0.2, 0.3], target: [0, 0, 0]",
                                        "projection: orthographic, shift: [2, 1]",
                                        "projection: orthographic, shift: [2, 1], height: 4",
                                        "projection: cavalier, angle: 80",
                                        "projection: cabinet, shift: [-1, 0.5]",
                                        "window: {left: 1, right: 2, bottom: 0, top: 1}, near: 1"};
  for (size_t i = 0; i < COUNT_OF(cameras); i++) {
    Frame *frame = frame_with_camera(cameras[i]);
    frame_run(frame, STAGE_PROJECTION);
    PwBox seen = pw_box_empty();
    for (uint32_t k = 0; k < frame->clip.vertex_count; k++) {
      assert_int_equal(pw_outcode(frame->clip.position_clip[k], NULL), 0);
      seen = pw_box_with(seen, pw_divide_by_w(frame->clip.position_clip[k]));
    }
    assert_true(pw_box_size(seen).y > 0.3F);
    frame_destroy(frame);
  }
}

TEST(the_twins_are_not_given_a_sheared_camera) {
  static const char *const cameras[] = {"shift: [0, 0]", "shift: [0, 0.1]", "projection: cabinet",
                                        WINDOW};
  for (size_t i = 0; i < COUNT_OF(cameras); i++) {
    Frame *frame = frame_with_camera(cameras[i]);
    assert_int_equal(options_have_twins(&frame->options, frame->scene), i == 0);
    frame_destroy(frame);
  }
}

TEST(a_bad_lens_is_refused_with_its_cause) {
  static const char *const cases[][2] = {
      {WINDOW ", fov: 30", "window already settles fov"},
      {"window: {left: 0, right: 1, top: 1}, near: 1", "window has no bottom"},
      {"window: {left: 1, right: 1, bottom: 0, top: 1}, near: 1", "window is empty"},
      {"window: {left: 0, right: 1, bottom: 0, top: 1}", "there is no near"},
      {"window: {left: 0, right: 1, bottom: 0, top: 1}, near: 0", "near is 0"},
      {"window: {left: 0, right: 1, bottom: 0, top: 1}, near: 1e-9", "too wide"},
      {"shift: [0, 5000]", "between -1000 and 1000"},
      {"projection: cabinet, angle: 400", "angle"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Problem problem = problem_of_text(pw_text("\ncamera: {%s}", cases[i][0]).text);
    assert_contains(problem.text, "scene.yaml:2");
    assert_contains(problem.text, cases[i][1]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_window_gives_the_matrices_of_glfrustum_and_glortho),
      cmocka_unit_test(the_corner_of_an_off_centre_window_is_the_corner_of_the_picture),
      cmocka_unit_test(a_shift_of_a_half_puts_the_axis_on_the_edge),
      cmocka_unit_test(cavalier_draws_depth_whole_and_cabinet_at_half),
      cmocka_unit_test(an_oblique_eye_lies_along_the_lines_of_sight),
      cmocka_unit_test(a_cabinet_view_keeps_the_front_the_top_and_the_right),
      cmocka_unit_test(eye_rays_see_what_the_rasterizer_draws),
      cmocka_unit_test(the_default_camera_frames_the_objects_whatever_its_lens),
      cmocka_unit_test(the_twins_are_not_given_a_sheared_camera),
      cmocka_unit_test(a_bad_lens_is_refused_with_its_cause),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
