#include "stages/fixtures.h"
#include "stages/rasterization/outlines.h"

static double shoelace_area(const PwVec2 *points, int count) {
  double sum = 0;
  for (int i = 0; i < count; i++) {
    PwVec2 next = points[(i + 1) % count];
    sum += (double)points[i].x * next.y - (double)next.x * points[i].y;
  }
  return sum / 2;
}

// Signed areas always add up, so the unsigned ones do only if no triangle is turned over.
static double area_of_ears(const PwVec2 *points, int count) {
  uint16_t ring[MOST_OUTLINE_CORNERS];
  PwCorners triangles[MOST_OUTLINE_CORNERS];
  pw_clip_ears(points, count, ring, triangles, NULL);
  double sum = 0;
  for (int i = 0; i < count - 2; i++) {
    PwCorners ear = triangles[i];
    sum += fabs(shoelace_area((const PwVec2[]){points[ear.a], points[ear.b], points[ear.c]}, 3));
  }
  return sum;
}

// From every starting corner, in both directions.
static void assert_ears_fill(const PwVec2 *points, int count, double area) {
  for (int start = 0; start < count; start++)
    for (int step = -1; step <= 1; step += 2) {
      PwVec2 turned[MOST_OUTLINE_CORNERS];
      for (int i = 0; i < count; i++)
        turned[i] = points[(count + start + step * i) % count];
      assert_near(area_of_ears(turned, count), area, 0);
    }
}

TEST(a_convex_polygon_becomes_a_fan) {
  const PwVec2 pentagon[] = {{0, 0}, {2, 0}, {3, 2}, {1, 3}, {-1, 2}};
  const PwCorners fan[] = {{0, 1, 2}, {0, 2, 3}, {0, 3, 4}};
  uint16_t ring[5];
  PwCorners triangles[3];
  pw_clip_ears(pentagon, 5, ring, triangles, NULL);
  assert_memory_equal(triangles, fan, sizeof fan);
}

TEST(a_dart_and_a_comb_keep_their_notches) {
  const PwVec2 dart[] = {{0, 0}, {2, 1}, {4, 0}, {2, 4}};
  const PwVec2 comb[] = {{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}};
  assert_ears_fill(dart, 4, 6);
  assert_ears_fill(comb, 8, 7);
}

TEST(repeated_corners_and_corners_in_line_do_no_harm) {
  const PwVec2 ell[] = {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 1}, {1, 2}, {0, 2}, {0, 0}};
  assert_ears_fill(ell, 9, 3);
  assert_ears_fill((const PwVec2[]){{0, 0}, {1, 1}, {3, 3}, {2, 2}}, 4, 0);
}

TEST(a_hole_joined_to_the_outside_by_a_seam_stays_open) {
  const PwVec2 frame[] = {{0, 0}, {3, 0}, {3, 3}, {0, 3}, {0, 0},
                          {1, 1}, {1, 2}, {2, 2}, {2, 1}, {1, 1}};
  assert_ears_fill(frame, 10, 8);
}

TEST(pieces_that_clipping_left_joined_by_a_seam_stay_apart) {
  const PwVec2 teeth[] = {{0, 0}, {5, 0}, {4, 2}, {3, 0}, {2, 0}, {1, 2}};
  const PwVec2 touching[] = {{0, 0}, {4, 0}, {3, 2}, {2, 0}, {1, 2}};
  assert_ears_fill(teeth, 6, 4);
  assert_ears_fill(touching, 5, 4);
}

TEST(a_seam_that_snapping_has_bent_either_way_costs_only_a_sliver) {
  for (int lift = -1; lift <= 1; lift += 2) {
    float y = (float)lift / PW_SUBPIXELS;
    const PwVec2 teeth[] = {{0, 0}, {50, 0}, {20, 40}, {30, y}, {20, y}, {10, 20}};
    for (int start = 0; start < 6; start++) {
      PwVec2 turned[6];
      for (int i = 0; i < 6; i++)
        turned[i] = teeth[(start + i) % 6];
      assert_near(area_of_ears(turned, 6), 400 + 200, 0.5);
    }
  }
}

TEST(a_corner_on_a_straight_edge_still_belongs_to_a_triangle_with_area) {
  const PwVec2 points[] = {{0, 0}, {1, 2}, {2, 0}, {1, 0}};
  const PwCorners halves[] = {{1, 2, 3}, {0, 1, 3}};
  uint16_t ring[4];
  PwCorners triangles[2];
  pw_clip_ears(points, 4, ring, triangles, NULL);
  assert_memory_equal(triangles, halves, sizeof halves);
}

TEST(any_list_of_points_gets_its_triangles) {
  const float odd[] = {0, 1, 2, 3, 5, 1e-44F, 3e38F, -3e38F, INFINITY, NAN};
  Random random = {14};
  for (int round = 0; round < 3000; round++) {
    enum { COUNT = 7 };
    PwVec2 points[COUNT];
    for (int i = 0; i < COUNT; i++) {
      points[i].x = odd[random_below(&random, 1 + round % 10)];
      points[i].y = odd[random_below(&random, 1 + round % 10)];
    }
    uint16_t ring[COUNT];
    PwCorners triangles[COUNT - 2];
    pw_clip_ears(points, COUNT, ring, triangles, NULL);
    unsigned used = 0;
    for (int i = 0; i < COUNT - 2; i++)
      used |= 1U << triangles[i].a | 1U << triangles[i].b | 1U << triangles[i].c;
    assert_int_equal(used, (1U << COUNT) - 1);
  }
}

TEST(random_polygons_are_filled_exactly) {
  Random random = {9};
  for (int i = 0; i < 600; i++) {
    Outline outline = outline_random(&random, i % 2 ? 6 : 1000);
    assert_ears_fill(outline.points, outline.count,
                     fabs(shoelace_area(outline.points, outline.count)));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_convex_polygon_becomes_a_fan),
      cmocka_unit_test(a_dart_and_a_comb_keep_their_notches),
      cmocka_unit_test(repeated_corners_and_corners_in_line_do_no_harm),
      cmocka_unit_test(a_hole_joined_to_the_outside_by_a_seam_stays_open),
      cmocka_unit_test(pieces_that_clipping_left_joined_by_a_seam_stay_apart),
      cmocka_unit_test(a_seam_that_snapping_has_bent_either_way_costs_only_a_sliver),
      cmocka_unit_test(a_corner_on_a_straight_edge_still_belongs_to_a_triangle_with_area),
      cmocka_unit_test(any_list_of_points_gets_its_triangles),
      cmocka_unit_test(random_polygons_are_filled_exactly),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
