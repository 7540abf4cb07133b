#include "stages/fixtures.h"

enum { MOST_CORNERS = 8 };

typedef struct {
  PwVertex vertices[12 * MOST_CORNERS];
  int count;
  bool back_facing;
  PwClipFate fate;
} Clipped;

static Clipped clip(const PwVertex *polygon, int count, PwCull cull) {
  PwClippingKit kit = pw_clipping_kit;
  kit.cull = cull;
  PwClipper clipper;
  require_memory(pw_clipper_create(&clipper, count));
  for (clipper.count = 0; clipper.count < count; clipper.count++)
    clipper.vertices[clipper.count] = polygon[clipper.count];
  Clipped result = {.fate = pw_clip_vertices(&kit, &clipper, NULL)};
  result.back_facing = clipper.back_facing;
  for (; result.count < clipper.count; result.count++)
    result.vertices[result.count] = clipper.vertices[result.count];
  pw_clipper_destroy(&clipper);
  return result;
}

static Clipped clip_flat(const PwVec2 *points, int count, PwCull cull) {
  PwVertex polygon[MOST_CORNERS];
  for (int i = 0; i < count; i++)
    polygon[i] = (PwVertex){.position_clip = {points[i].x, points[i].y, 0, 1}};
  return clip(polygon, count, cull);
}

// The outline may start at any of its corners.
static void assert_outline(const Clipped *clipped, const PwVec2 *expected, int count) {
  assert_int_equal(clipped->count, count);
  int start = 0;
  while (start < count && hypotf(clipped->vertices[start].position_clip.x - expected[0].x,
                                 clipped->vertices[start].position_clip.y - expected[0].y) > 1e-6F)
    start++;
  for (int i = 0; i < count; i++)
    assert_vec2_near(clipped->vertices[(start + i) % count].position_clip, expected[i].x,
                     expected[i].y, 1e-6);
}

// Anywhere around the eye, and mostly outside the frustum.
static PwVertex random_vertex(Random *random, float scale) {
  PwMat4 projection = pw_perspective(70, 1.3F, scale / 2, 6 * scale, NULL);
  PwVertex vertex = {.position_eye = random_vec3(random, -9 * scale, 9 * scale)};
  vertex.position_clip = pw_project_vertex(&projection, vertex.position_eye, NULL);
  vertex.color = random_vec3(random, 0, 1);
  return vertex;
}

TEST(culling_drops_the_chosen_side) {
  const PwVec2 front[] = {{0, 0}, {1, 0}, {0, 1}};
  const PwVec2 back[] = {{0, 0}, {0, 1}, {1, 0}};
  const PwVec2 edge_on[] = {{0, 0}, {0.5F, 0.5F}, {1, 1}};
  assert_int_equal(clip_flat(front, 3, PW_CULL_BACK).fate, PW_CLIP_KEPT);
  assert_int_equal(clip_flat(front, 3, PW_CULL_FRONT).fate, PW_CLIP_CULLED);
  assert_int_equal(clip_flat(back, 3, PW_CULL_BACK).fate, PW_CLIP_CULLED);
  assert_int_equal(clip_flat(back, 3, PW_CULL_FRONT).fate, PW_CLIP_KEPT);
  assert_int_equal(clip_flat(edge_on, 3, PW_CULL_BACK).fate, PW_CLIP_CULLED);
  assert_false(clip_flat(front, 3, PW_CULL_NONE).back_facing);
  assert_true(clip_flat(back, 3, PW_CULL_NONE).back_facing);
}

TEST(a_concave_corner_does_not_fool_culling) {
  const PwVec2 dart[] = {{-1, -1}, {0, 0}, {1, -1}, {0, 1}};
  assert_int_equal(clip_flat(dart, 4, PW_CULL_BACK).fate, PW_CLIP_KEPT);
}

TEST(facing_agrees_with_eye_space_even_for_corners_behind_the_eye) {
  Random random = {6};
  for (int i = 0; i < 2000; i++) {
    PwVertex corners[3];
    for (int k = 0; k < 3; k++)
      corners[k] = random_vertex(&random, 1);
    PwVec3 a = corners[0].position_eye;
    PwVec3 normal =
        pw_cross(pw_sub(corners[1].position_eye, a), pw_sub(corners[2].position_eye, a));
    assert_int_equal(pw_facing(corners, 3) > 0, pw_dot(normal, a) < 0);
  }
}

TEST(lines_and_points_are_clipped_but_never_culled) {
  const PwVec2 points[] = {{0, 0}, {2, 1}};
  assert_int_equal(clip_flat(&points[0], 1, PW_CULL_FRONT).fate, PW_CLIP_KEPT);
  assert_int_equal(clip_flat(&points[1], 1, PW_CULL_BACK).fate, PW_CLIP_OUTSIDE);
  Clipped line = clip_flat(points, 2, PW_CULL_BACK);
  assert_outline(&line, (const PwVec2[]){{0, 0}, {1, 0.5F}}, 2);
}

TEST(one_corner_outside_leaves_four_and_two_leave_three) {
  Clipped one = clip_flat((const PwVec2[]){{0, 0}, {2, 0}, {0, 1}}, 3, PW_CULL_BACK);
  assert_outline(&one, (const PwVec2[]){{0, 0}, {1, 0}, {1, 0.5F}, {0, 1}}, 4);
  Clipped two = clip_flat((const PwVec2[]){{0, 0}, {2, 0}, {2, 1}}, 3, PW_CULL_BACK);
  assert_outline(&two, (const PwVec2[]){{0, 0}, {1, 0}, {1, 0.5F}}, 3);
}

TEST(a_triangle_round_the_volume_becomes_its_square) {
  Clipped all = clip_flat((const PwVec2[]){{-2, -2}, {6, -2}, {-2, 6}}, 3, PW_CULL_BACK);
  assert_outline(&all, (const PwVec2[]){{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}, 4);
}

TEST(a_corner_on_the_plane_is_not_doubled) {
  Clipped cut = clip_flat((const PwVec2[]){{0, 0}, {2, 0}, {1, 1}}, 3, PW_CULL_BACK);
  assert_outline(&cut, (const PwVec2[]){{0, 0}, {1, 0}, {1, 1}}, 3);
}

TEST(a_triangle_that_only_touches_or_passes_the_volume_is_outside) {
  const PwVec2 touching[] = {{1, 0}, {2, 0}, {2, 1}};
  const PwVec2 passing[] = {{3, 0}, {3, 3}, {0, 3}};
  assert_int_equal(clip_flat(touching, 3, PW_CULL_NONE).fate, PW_CLIP_OUTSIDE);
  assert_int_equal(clip_flat(passing, 3, PW_CULL_NONE).fate, PW_CLIP_OUTSIDE);
  assert_int_equal(clip_flat(passing, 3, PW_CULL_NONE).count, 0);
}

TEST(a_new_vertex_has_every_attribute_interpolated) {
  // 1 inside the near plane and 3 outside it, so a quarter of the way along.
  const PwVertex inside = {.position_clip = {0, 0, 1, 0}};
  const PwVertex outside = {{4, 8, -7, 4}, {4, 8, 12},
                            {16, 20, 24},  {28, 32},
                            {36, 40, 44},  {{48, 52, 56}, {60, 64, 68}, {72, 76, 80}}};
  const PwVertex expected = {{1, 2, -1, 1}, {1, 2, 3},
                             {4, 5, 6},     {7, 8},
                             {9, 10, 11},   {{12, 13, 14}, {15, 16, 17}, {18, 19, 20}}};
  const PwVertex triangle[] = {inside, outside, inside};
  PwVertex out[4];
  assert_int_equal(pw_sutherland_hodgman(triangle, 3, PW_PLANE_NEAR, out, NULL), 4);
  assert_same_floats(out[0], expected);
  assert_same_floats(out[1], expected);
}

TEST(clipped_vertices_lie_exactly_inside) {
  const float scales[] = {1e-6F, 1, 1e6F};
  Random random = {7};
  int cut = 0;
  for (int i = 0; i < 15000; i++) {
    PwVertex polygon[MOST_CORNERS];
    int count = 3 + random_below(&random, MOST_CORNERS - 2);
    for (int k = 0; k < count; k++)
      polygon[k] = random_vertex(&random, scales[i % 3]);
    Clipped clipped = clip(polygon, count, PW_CULL_NONE);
    cut += clipped.fate == PW_CLIP_CUT;
    for (int k = 0; k < clipped.count; k++) {
      PwVec4 p = clipped.vertices[k].position_clip;
      assert_true(p.w > 0 && fabsf(p.x) <= p.w && fabsf(p.y) <= p.w && fabsf(p.z) <= p.w);
    }
  }
  assert_true(cut > 5000);
}

// Only the corner off the shared edge has a u, so a u of 0 marks the vertices on that edge.
static int keep_shared_edge(Clipped *clipped) {
  int count = 0;
  for (int i = 0; i < clipped->count; i++)
    if (clipped->vertices[i].uv.x == 0)
      clipped->vertices[count++] = clipped->vertices[i];
  if (count == 2 && clipped->vertices[0].uv.y > clipped->vertices[1].uv.y) {
    PwVertex later = clipped->vertices[0];
    clipped->vertices[0] = clipped->vertices[1];
    clipped->vertices[1] = later;
  }
  return count;
}

TEST(neighbours_get_the_same_bits_on_their_shared_edge) {
  Random random = {8};
  int compared = 0;
  for (int i = 0; i < 20000; i++) {
    PwVertex v[4];
    for (int k = 0; k < 4; k++) {
      v[k] = random_vertex(&random, 1);
      v[k].uv = (PwVec2){k < 2 ? 0 : 1, (float)k};
    }
    Clipped left = clip((const PwVertex[]){v[0], v[1], v[2]}, 3, PW_CULL_NONE);
    Clipped right = clip((const PwVertex[]){v[3], v[1], v[0]}, 3, PW_CULL_NONE);
    int count = keep_shared_edge(&left);
    assert_int_equal(keep_shared_edge(&right), count);
    for (int k = 0; k < count; k++, compared++)
      assert_same_floats(left.vertices[k], right.vertices[k]);
  }
  assert_true(compared > 5000);
}

TEST(the_stage_keeps_order_and_numbers_and_a_cut_polygon_stays_one_face) {
  const PwVec3 positions[] = {{0, 0, -2}, {0, 1, -2}, {1, 0, -2},  // its back is to the eye
                              {0, 0, -2}, {1, 0, -2}, {0, 1, -2},  // inside
                              {0, 0, 2},  {0, 1, 2},  {1, 0, 2},   // behind the eye
                              {0, 0, -2}, {3, 0, -2}, {0, 1, -2}}; // across the right plane
  PwMesh mesh = mesh_of_faces(positions, 12, NULL, 4, 3);
  PwNode node = root_node(&mesh, PW_SHAPE_NONE, 0);
  PwScene scene = scene_of_nodes(&node, 1, NULL);
  Frame *frame = frame_of_scene(&scene);
  assert_true(frame_run(frame, STAGE_CLIPPING));
  const PwGeometry *out = &frame->clipped;
  assert_int_equal(out->face_count, 2);
  assert_int_equal(out->faces[0].primitive, 1);
  assert_int_equal(out->faces[1].primitive, 3);
  assert_int_equal(out->faces[1].corner_count, 4);
  assert_vec3_near(pw_face_position_eye(out, &out->faces[0], 1), 1, 0, -2, 0);
  assert_vec3_near(pw_face_area_normal(out, &out->faces[1]), 0, 0, 8.0F / 3, 1e-5);
  frame_destroy(frame);
  pw_mesh_destroy(&mesh);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(culling_drops_the_chosen_side),
      cmocka_unit_test(a_concave_corner_does_not_fool_culling),
      cmocka_unit_test(facing_agrees_with_eye_space_even_for_corners_behind_the_eye),
      cmocka_unit_test(lines_and_points_are_clipped_but_never_culled),
      cmocka_unit_test(one_corner_outside_leaves_four_and_two_leave_three),
      cmocka_unit_test(a_triangle_round_the_volume_becomes_its_square),
      cmocka_unit_test(a_corner_on_the_plane_is_not_doubled),
      cmocka_unit_test(a_triangle_that_only_touches_or_passes_the_volume_is_outside),
      cmocka_unit_test(a_new_vertex_has_every_attribute_interpolated),
      cmocka_unit_test(clipped_vertices_lie_exactly_inside),
      cmocka_unit_test(neighbours_get_the_same_bits_on_their_shared_edge),
      cmocka_unit_test(the_stage_keeps_order_and_numbers_and_a_cut_polygon_stays_one_face),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
