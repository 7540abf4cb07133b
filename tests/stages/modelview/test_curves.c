#include "modelview/modelling.h"
#include "stages/modelview/closed_mesh.h"

#include <stdio.h>

static void generated_destroy(PwGenerated *made) {
  pw_mesh_destroy(&made->mesh);
  free(made->sites);
}

static float bernstein(int degree, int i, float t) {
  double weight = pow(t, i) * pow(1.0 - t, degree - i);
  for (int k = 1; k <= i; k++)
    weight *= (double)(degree - i + k) / k;
  return (float)weight;
}

static PwVec3 bernstein_patch(const PwBezierPatch *patch, float u, float v) {
  PwVec3 sum = pw_grey(0);
  for (int i = 0; i < 16; i++)
    sum =
        pw_along(sum, patch->points[i / 4][i % 4], bernstein(3, i % 4, u) * bernstein(3, i / 4, v));
  return sum;
}

static PwBezierPatch bumpy_patch(Random *random, float bumps) {
  PwBezierPatch patch;
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
      patch.points[row][column] =
          pw_add((PwVec3){(float)column, (float)row, 0}, random_vec3(random, -bumps, bumps));
  return patch;
}

static const PwVec3 arch[] = {{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}};

typedef struct {
  PwListener listener;
  PwVec3 firsts[3];
} Levels;

static void note_level(PwListener *self, const PwStep *step) {
  const PwValue *points = pw_get(step, "points");
  int level = pw_get_int(step, "level");
  ((Levels *)self)->firsts[level - 1] = pw_xyz(pw_row_point(points, points->rows - (4 - level)));
}

// The levels' first points are the left half's control points, of which the book misprints one.
TEST(de_casteljau_matches_the_worked_values) {
  Levels levels = {.listener = {.hear = note_level, .end = UINT64_MAX}};
  assert_vec3_near(pw_de_casteljau(arch, 3, 0.5F, &levels.listener).tangent, 4.5F, 0, 0, 0);
  assert_int_equal(levels.listener.next, 3);
  assert_vec3_near(levels.firsts[0], 0.5F, 1, 0, 0);
  assert_vec3_near(levels.firsts[1], 1.25F, 1.5F, 0, 0);
  assert_vec3_near(levels.firsts[2], 2, 1.5F, 0, 0);
  assert_vec3_near(pw_de_casteljau(arch, 3, 0.6F, NULL).position, 2.448F, 1.44F, 0, 1e-6);
}

TEST(curves_of_every_degree_are_sums_of_bernstein_polynomials) {
  Random random = {1};
  for (int degree = 1; degree <= PW_MAX_DEGREE; degree++) {
    PwVec3 controls[PW_MAX_DEGREE + 1];
    PwVec3 sum = pw_grey(0);
    float t = random_between(&random, 0, 1);
    for (int i = 0; i <= degree; i++) {
      controls[i] = random_vec3(&random, -1, 1);
      sum = pw_along(sum, controls[i], bernstein(degree, i, t));
    }
    assert_vec3_near(pw_de_casteljau(controls, degree, t, NULL).position, sum.x, sum.y, sum.z,
                     1e-6);
  }
}

TEST(a_patch_has_the_points_and_normals_of_its_bernstein_form) {
  const float h = 0.005F;
  Random random = {2};
  for (int i = 0; i < 200; i++) {
    PwBezierPatch patch = bumpy_patch(&random, 0.4F);
    float u = random_between(&random, h, 1 - h);
    float v = random_between(&random, h, 1 - h);
    PwMeshPoint point = pw_patch_point(&patch, (PwVec2){u, v}, NULL);
    PwVec3 p = bernstein_patch(&patch, u, v);
    PwVec3 n = pw_normalize(
        pw_cross(pw_sub(bernstein_patch(&patch, u + h, v), bernstein_patch(&patch, u - h, v)),
                 pw_sub(bernstein_patch(&patch, u, v + h), bernstein_patch(&patch, u, v - h))));
    assert_vec3_near(point.position, p.x, p.y, p.z, 2e-6);
    assert_vec3_near(point.normal, n.x, n.y, n.z, 1e-3);
  }
}

TEST(an_edge_that_is_one_point_still_has_a_normal) {
  PwBezierPatch fan = bumpy_patch(&(Random){3}, 0);
  for (int column = 0; column < 4; column++)
    fan.points[0][column] = (PwVec3){1.3F, 0, 0};
  assert_vec3_near(pw_patch_point(&fan, (PwVec2){0.3F, 0}, NULL).normal, 0, 0, 1, 1e-6);
}

// Two patches with one border, which runs the other way in the second. One is far more curved.
static void make_cushion(Random *random, PwBezierPatch sides[2]) {
  sides[0] = bumpy_patch(random, 0.05F);
  for (int i = 0; i < 16; i++)
    sides[1].points[i / 4][i % 4] = sides[0].points[i / 4][3 - i % 4];
  for (int i = 0; i < 4; i++)
    sides[1].points[1 + i / 2][1 + i % 2].z -= random_between(random, 3, 6);
}

TEST(patches_of_different_depths_meet_exactly_only_if_stitched) {
  Random random = {4};
  int unequal = 0;
  for (int i = 0; i < 40; i++) {
    PwBezierPatch sides[2];
    make_cushion(&random, sides);
    PwBezierPatches patches = {sides, 2, random_between(&random, 0.02F, 0.3F)};
    bool differ = pw_patch_grid(&sides[0], patches.tolerance, true, NULL).inside !=
                  pw_patch_grid(&sides[1], patches.tolerance, true, NULL).inside;
    unequal += differ;
    for (int stitched = 0; stitched < 2; stitched++) {
      PwGenerated made;
      assert_true(pw_patches_create(&made, &patches, stitched));
      assert_int_equal(open_edges(&made.mesh) > 0, differ && !stitched);
      generated_destroy(&made);
    }
  }
  printf("%d of 40 pairs of patches differ in depth\n", unequal);
  assert_true(unequal >= 30);
}

// Returns the triangle's area in (u, v), and notes how far its middle is from the patch.
static double measure_triangle(const PwMesh *mesh, uint32_t face, const PwBezierPatch *patch,
                               float *farthest) {
  const uint32_t *corners = pw_mesh_face(mesh, face);
  PwVec2 a = mesh->uvs[corners[0]];
  PwVec2 b = mesh->uvs[corners[1]];
  PwVec2 c = mesh->uvs[corners[2]];
  static const PwVec3 places[] = {
      {0.5F, 0.5F, 0}, {0, 0.5F, 0.5F}, {0.5F, 0, 0.5F}, {0.25F, 0.375F, 0.375F}};
  for (size_t i = 0; i < COUNT_OF(places); i++) {
    PwVec2 uv = pw_blend2(a, b, c, places[i]);
    PwVec3 flat = pw_blend(mesh->positions[corners[0]], mesh->positions[corners[1]],
                           mesh->positions[corners[2]], places[i]);
    *farthest = pw_max(*farthest, pw_length(pw_sub(flat, bernstein_patch(patch, uv.x, uv.y))));
  }
  return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2.0;
}

TEST(stitched_triangles_tile_their_patch_and_stay_near_it) {
  Random random = {5};
  float worst = 0;
  for (int i = 0; i < 40; i++) {
    PwBezierPatch patch = bumpy_patch(&random, random_between(&random, 0.01F, 0.5F));
    patch.points[1][2].z += random_between(&random, 0, 1);
    PwBezierPatches patches = {&patch, 1, random_between(&random, 0.03F, 0.3F)};
    PwGenerated made;
    assert_true(pw_patches_create(&made, &patches, true));
    double area = 0;
    float farthest = 0;
    for (uint32_t face = 0; face < made.mesh.face_count; face++) {
      double own = measure_triangle(&made.mesh, face, &patch, &farthest);
      assert_true(own > 0);
      area += own;
    }
    assert_near(area, 1, 0);
    worst = pw_max(worst, farthest / patches.tolerance);
    generated_destroy(&made);
  }
  printf("triangles stray by at most %.2f of the tolerance\n", worst);
  assert_true(worst <= 1);
}

// Pappus: the volume is the profile's area times the way that its centroid goes.
TEST(a_revolved_triangle_is_closed_and_has_pappus_volume) {
  const PwVec3 cone[] = {{0, 0, 0}, {3, 0, 0}, {0, 4, 0}};
  PwRevolution revolution = {{cone, 1, 2, 1}, 360, 500};
  PwGenerated made;
  assert_true(pw_revolution_create(&made, &revolution));
  assert_int_equal(made.mesh.face_count, 1000);
  assert_int_equal(open_edges(&made.mesh), 0);
  assert_near(enclosed_volume(&made.mesh), 6 * 2 * PW_PI, 2e-3);
  generated_destroy(&made);
  PwMeshPoint point = pw_revolve(&revolution, (PwSite){1, 0.25F, 0.5F}, NULL);
  assert_vec3_near(point.position, 0, 2, -1.5F, 1e-6);
  assert_vec3_near(point.normal, 0, 0.6F, -0.8F, 1e-6);
}

TEST(a_profile_with_a_repeated_control_point_still_has_normals) {
  const PwVec3 wall[] = {{1, 0, 0}, {1, 0, 0}, {1, 2, 0}, {1, 2, 0}};
  PwRevolution revolution = {{wall, 3, 1, 4}, 360, 8};
  for (int end = 0; end < 2; end++)
    assert_vec3_near(pw_revolve(&revolution, (PwSite){0, 0, (float)end}, NULL).normal, 1, 0, 0,
                     1e-6);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(de_casteljau_matches_the_worked_values),
      cmocka_unit_test(curves_of_every_degree_are_sums_of_bernstein_polynomials),
      cmocka_unit_test(a_patch_has_the_points_and_normals_of_its_bernstein_form),
      cmocka_unit_test(an_edge_that_is_one_point_still_has_a_normal),
      cmocka_unit_test(patches_of_different_depths_meet_exactly_only_if_stitched),
      cmocka_unit_test(stitched_triangles_tile_their_patch_and_stay_near_it),
      cmocka_unit_test(a_revolved_triangle_is_closed_and_has_pappus_volume),
      cmocka_unit_test(a_profile_with_a_repeated_control_point_still_has_normals),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
