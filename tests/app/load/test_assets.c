// Loading a scene again reads only the files that have changed.
#include "app/load/fixtures.h"
#include "support/check.h"

static AssetCache cache;

static LoadedScene *load(const char *name) {
  SceneSource source;
  Problem problem;
  assert_true(scene_source_read(scratch_path(name).text, &source, &problem));
  LoadedScene *loaded = scene_load(&source, (PwSize){0}, &cache, &problem);
  scene_source_destroy(&source);
  assert_non_null(loaded);
  return loaded;
}

static const PwMaterial *first_material(const LoadedScene *loaded) {
  return &loaded->scene.materials[loaded->scene.nodes[0].material];
}

TEST(a_model_is_shared_until_it_or_a_file_that_it_names_changes) {
  scratch_write("a.obj", "mtllib a.mtl\nv 1 0 0\nusemtl a\np 1\n");
  scratch_write("a.mtl", "newmtl a\nKd 1 0 0\n");
  LoadedScene *first = load("a.obj");
  LoadedScene *again = load("a.obj");
  assert_ptr_equal(first->scene.nodes[0].mesh, again->scene.nodes[0].mesh);
  assert_false(source_files_changed(&again->files));

  scratch_write("a.mtl", "newmtl a\nKd 0 1 0\n");
  assert_true(source_files_changed(&again->files));
  LoadedScene *painted = load("a.obj");
  assert_vec3_near(first_material(painted)->diffuse, 0, 1, 0, 0);

  scratch_write("a.obj", "mtllib a.mtl\nv 2 0 0\nusemtl a\np 1\n");
  LoadedScene *moved = load("a.obj");
  assert_near(moved->scene.nodes[0].mesh->positions[0].x, 2, 0);

  scene_destroy(again);
  scene_destroy(painted);
  cache_sweep(&cache);
  assert_int_equal(cache.assets.count, 2);
  cache_destroy(&cache);
  assert_near(first->scene.nodes[0].mesh->positions[0].x, 1, 0);
  scene_destroy(first);
  scene_destroy(moved);
}

TEST(relief_with_nothing_to_place_it_is_warned_of) {
  write_quadrants("relief.png");
  for (int mapped = 0; mapped < 2; mapped++) {
    scratch_write(
        "relief.yaml",
        pw_text("objects:\n- mesh: {positions: [[0,0,0],[1,0,0],[0,1,0]], faces: [[0,1,2]]}\n"
                "  material: {bump: relief.png%s}",
                mapped ? ", mapping: box" : "")
            .text);
    LoadedScene *loaded = load("relief.yaml");
    assert_int_equal(loaded->warnings.count, !mapped);
    if (!mapped)
      assert_contains(loaded->warnings.items[0], "relief.yaml:3: ");
    scene_destroy(loaded);
  }
}

TEST(a_texture_that_turns_up_replaces_its_stand_in) {
  scratch_write("late.yaml", "objects: [{shape: cube, material: {texture: late.png}}]");
  LoadedScene *before = load("late.yaml");
  assert_int_equal(before->warnings.count, 1);
  write_quadrants("late.png");
  assert_true(source_files_changed(&before->files));
  LoadedScene *after = load("late.yaml");
  assert_int_equal(after->warnings.count, 0);
  assert_int_equal(first_material(after)->texture->levels[0].width, 2);
  scene_destroy(before);
  scene_destroy(after);
  cache_destroy(&cache);
}

TEST(a_bare_model_may_have_any_name) {
  static const char *const names[] = {"a: b #1.obj", "\"q\" \\ [x].obj", "théière.obj",
                                      " 50%20.obj"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    scratch_write(names[i], "v 1 0 0\n");
    LoadedScene *loaded = load(names[i]);
    assert_string_equal(loaded->scene.nodes[0].name, names[i]);
    scene_destroy(loaded);
  }
  cache_destroy(&cache);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_model_is_shared_until_it_or_a_file_that_it_names_changes),
      cmocka_unit_test(relief_with_nothing_to_place_it_is_warned_of),
      cmocka_unit_test(a_texture_that_turns_up_replaces_its_stand_in),
      cmocka_unit_test(a_bare_model_may_have_any_name),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
