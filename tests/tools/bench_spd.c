// Ray counts on the Standard Procedural Databases against the published ones, and each
// accelerator's time to build and trace against the BVH's. The argument is the scenes' folder.
#include "app/load/spd.h"

static const char *folder;

static void print_counts(const SpdScene *scene, SpdResult result) {
  for (int i = 0; i < SPD_COUNTS; i++) {
    double published = scene->rays[i];
    double error = 100 * (result.rays[i] - published) / fmax(published, 1);
    printf("%-7s %-8s rays / published %9.0f / %9.0f  %+6.2f%%  within 5%% %s\n", scene->name,
           spd_count_names[i], result.rays[i], published, error,
           fabs(error) <= 5 ? "met" : "MISSED");
  }
}

// With no accelerator, or just a box for each of thousands of objects, a scene takes minutes. So
// would the grid at full size, where a small object stands on a wide floor.
TEST(spd) {
  enum { RACE_SIDE = 128 };
  static const char *const others[] = {"grid", "octree", "kd-tree"};
  spd_skip_unless_in(folder);
  puts("Only the BVH has vector code, which flatters it.");
  for (size_t i = 0; i < COUNT_OF(spd_scenes); i++) {
    const SpdScene *scene = &spd_scenes[i];
    SpdResult whole = spd_render(folder, scene, SPD_SIDE, "bvh");
    print_counts(scene, whole);
    printf("%-7s built and traced in %.0f ms\n", scene->name, whole.milliseconds);
    SpdResult bvh = spd_render(folder, scene, RACE_SIDE, "bvh");

    for (size_t k = 0; k < COUNT_OF(others); k++) {
      double time = spd_render(folder, scene, RACE_SIDE, others[k]).milliseconds;
      printf("%-7s %-8s ms / bvh         %9.1f / %9.1f = %6.2f\n", scene->name, others[k], time,
             bvh.milliseconds, time / bvh.milliseconds);
      fflush(stdout);
    }
  }
}

int main(int count, char **arguments) {
  folder = count > 1 ? arguments[1] : spd_usual_folder();
  const struct CMUnitTest tests[] = {cmocka_unit_test(spd)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
