// The published ray counts, scaled to a smaller picture. `make bench` has them at full size.
#include "app/load/spd.h"

TEST(each_scene_is_within_five_per_cent_of_its_published_counts) {
  enum { SIDE = 128 };
  const double scale = (double)SPD_SIDE * SPD_SIDE / (SIDE * SIDE);
  spd_skip_unless_in(spd_usual_folder());
  for (size_t i = 0; i < COUNT_OF(spd_scenes); i++) {
    const SpdScene *scene = &spd_scenes[i];
    SpdResult result = spd_render(spd_usual_folder(), scene, SIDE, "bvh");
    assert_near(result.primitives, scene->primitives, 0);
    for (int k = 0; k < SPD_COUNTS; k++)
      assert_near(result.rays[k] * scale, scene->rays[k], 0.05 * scene->rays[k]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_scene_is_within_five_per_cent_of_its_published_counts)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
