// Every accelerator against trying every target, on scenes and rays that are chosen to be awkward.
#include "raytracing/grid.h"
#include "stages/fixtures.h"

enum { TRIANGLES = 160, SPHERES = 12, PRIMITIVES_IN_OBJECT = 7 };

static const PwAccelerator accelerators[] = {{pw_bvh_build, pw_search_bvh},
                                             {pw_boxes_build, pw_search_boxes},
                                             {pw_grid_build, pw_search_grid},
                                             {pw_octree_build, pw_search_octree},
                                             {pw_kd_tree_build, pw_search_kd_tree}};
enum { BVH, BOXES, GRID, OCTREE, KD_TREE, ACCELERATORS };

typedef struct {
  PwBuildHost host;
  int answers_left; // before it says to stop
  double done;
} Host;

static int object_of(PwBuildHost *self, int32_t primitive) {
  return primitive / PRIMITIVES_IN_OBJECT % self->object_count;
}

static bool goes_on(PwBuildHost *self, double done) {
  Host *host = (Host *)self;
  assert_true(done >= host->done && done <= 1);
  host->done = done;
  return host->answers_left-- > 0;
}

typedef struct {
  PwMesh soup, ball;
  PwNode nodes[SPHERES + 1];
  PwTransform transforms[SPHERES][2];
  PwScene scene;
  Frame *frame;
  PwTargets targets;
} World;

// The balls are at the first few corners, and `radius` is the most that they have.
static void world_open(World *world, const PwVec3 *corners, uint32_t triangles, float radius) {
  Random random = {5};
  int balls = radius > 0 ? SPHERES : 0;
  world->soup = mesh_of_faces(corners, 3 * triangles, NULL, triangles, 3);
  require_memory(pw_shape_create(&world->ball, PW_SHAPE_SPHERE, 4));
  world->nodes[balls] = root_node(&world->soup, PW_SHAPE_NONE, 0);
  for (int i = 0; i < balls; i++) {
    world->transforms[i][0] =
        (PwTransform){.type = PW_SCALE, .vector = random_vec3(&random, radius / 8, radius)};
    world->transforms[i][1] = (PwTransform){.type = PW_TRANSLATE, .vector = corners[20 + i]};
    world->nodes[i] = root_node(&world->ball, PW_SHAPE_SPHERE, 0);
    world->nodes[i].transforms = world->transforms[i];
    world->nodes[i].transform_count = 2;
  }
  world->scene = scene_of_nodes(world->nodes, balls + 1, NULL);
  world->frame = frame_of_scene(&world->scene);
  assert_true(frame_run(world->frame, STAGE_MODELVIEW));
  require_memory(pw_targets_create(&world->targets, &world->frame->eye, pw_clip_ears));
}

static bool world_build(World *world, int accelerator, int answers) {
  pw_index_destroy(&world->targets.index);
  return accelerators[accelerator].build(&world->targets,
                                         &(Host){{30, object_of, goes_on}, answers, 0}.host);
}

static void world_close(World *world) {
  pw_targets_destroy(&world->targets);
  frame_destroy(world->frame);
  pw_mesh_destroy(&world->soup);
  pw_mesh_destroy(&world->ball);
}

typedef enum { SCATTERED, LATTICE, FLAT, TINY_IN_HUGE, COINCIDENT, FAR_AWAY, LAYOUTS } Layout;

static PwVec3 rounded(PwVec3 v) {
  return (PwVec3){roundf(v.x), roundf(v.y), roundf(v.z)};
}

static void lay_out(Layout layout, Random *random, PwVec3 *corners, int triangles) {
  for (int i = 0; i < 3 * triangles; i++)
    corners[i] =
        i % 3 ? pw_add(corners[i - 1], random_vec3(random, -2, 2)) : random_vec3(random, -6, 6);
  for (int i = 0; i < 3 * triangles; i++) {
    PwVec3 *p = &corners[i];
    if (layout == LATTICE || layout == FLAT)
      *p = rounded(*p);
    if (layout == LATTICE && i % 3 > 0) // every face lies in a wall of the lattice
      *(i / 3 % 2 ? &p->x : &p->z) = i / 3 % 2 ? p[-1].x : p[-1].z;
    else if (layout == FLAT)
      p->y = -1;
    else if (layout == TINY_IN_HUGE)
      *p = pw_scale(*p, i < 9 ? 1e4F : 1e-3F);
    else if (layout == COINCIDENT && i >= 60)
      *p = corners[i % 30];
    else if (layout == FAR_AWAY)
      p->z -= 3e4F;
  }
}

static PwVec3 point_on_target(const PwTargets *targets, Random *random) {
  const PwVec3 *p =
      targets->triangles[random_below(random, (int)targets->triangle_count)].positions;
  int place = random_below(random, 3); // a corner, an edge or the inside
  PwVec3 on_edge = pw_mix3(p[0], p[1], place > 0 ? random_between(random, 0, 1) : 0);
  return pw_mix3(on_edge, p[2], place > 1 ? random_between(random, 0, 1) : 0);
}

// A corner of one of the index's own cells.
static PwVec3 point_on_walls(const PwIndex *index, Random *random) {
  if (index->grid.lists.first) {
    float at[3];
    for (int i = 0; i < 3; i++)
      at[i] = (float)pw_grid_wall(pw_grid_axis(index, i),
                                  random_below(random, index->grid.cells[i] + 1));
    return (PwVec3){at[0], at[1], at[2]};
  }
  PwBox cell = index->bounds;
  for (const PwCellNode *node = index->tree.nodes; node && node->cut.parts > 0;) {
    int part = random_below(random, node->cut.parts);
    cell = pw_cell_part(cell, node->cut, part);
    node = &index->tree.nodes[node->first + (uint32_t)part];
  }
  return pw_box_corner(cell, random_below(random, 8));
}

static PwRay awkward_ray(const PwTargets *targets, Random *random, int number) {
  const PwVec3 origins[] = {pw_grey(0), point_on_target(targets, random),
                            point_on_walls(&targets->index, random),
                            // on one of the first three, which may be huge
                            pw_scale(targets->triangles[number % 3].positions[0], 0.9F)};
  PwVec3 origin = origins[number % 4];
  PwVec3 aim = point_on_target(targets, random);
  int kind = random_below(random, 6);
  PwVec3 keep = {kind != 0 && kind != 2, kind != 1 && kind != 2, 1}; // along a wall, or an axis
  if (number % 8 == 5)
    origin = pw_sub(aim, pw_mul(pw_sub(aim, origin), keep));
  PwVec3 direction = pw_mul(pw_sub(aim, origin), keep);
  if (pw_is_zero(direction))
    direction.x = -1;
  return (PwRay){origin, pw_normalize(direction), 0, number % 5 ? INFINITY : pw_length(direction)};
}

static PwSearch search_by(PwIndexSearch *method, const PwTargets *targets, PwRay ray, bool any) {
  PwSearch search = {.kit = &pw_raytracing_kit, .targets = targets, .ray = ray, .any_will_do = any};
  method(&search, NULL);
  return search;
}

static void check_agreement(World *world, int accelerator, Random *random) {
  enum { RAYS = 1500 };
  const PwTargets *targets = &world->targets;
  PwIndexSearch *method = accelerators[accelerator].search;
  assert_true(world_build(world, accelerator, INT32_MAX));
  int hits = 0;
  for (int i = 0; i < RAYS; i++) {
    PwRay ray = awkward_ray(targets, random, i);
    PwSearch all = search_by(pw_search_all, targets, ray, false);
    PwSearch quick = search_by(method, targets, ray, false);
    assert_int_equal(quick.found, all.found);
    assert_int_equal(quick.target, all.target);
    assert_same_floats(quick.ray, all.ray);
    assert_int_equal(search_by(method, targets, ray, true).found, all.found);
    hits += all.found;
  }
  assert_in_range(hits, RAYS / 5, RAYS - 1);
}

TEST(all_find_exactly_what_trying_everything_finds) {
  Random random = {71};
  for (Layout layout = 0; layout < LAYOUTS; layout++) {
    PwVec3 corners[3 * TRIANGLES];
    lay_out(layout, &random, corners, TRIANGLES);
    World world;
    const float radii[LAYOUTS] = {[SCATTERED] = 2, [TINY_IN_HUGE] = 1e-3F, [FAR_AWAY] = 1};
    world_open(&world, corners, TRIANGLES, radii[layout]);
    for (int accelerator = 0; accelerator < ACCELERATORS; accelerator++)
      check_agreement(&world, accelerator, &random);
    world_close(&world);
  }
}

static double mean_tests(World *world, int accelerator) {
  enum { RAYS = 100 };
  Random random = {72};
  assert_true(world_build(world, accelerator, INT32_MAX));
  double tests = 0;
  for (int i = 0; i < RAYS; i++) {
    PwVec3 origin = pw_scale(random_direction(&random), 0.05F);
    PwRay ray = {origin, pw_normalize(pw_negate(origin)), 0, INFINITY};
    tests += search_by(accelerators[accelerator].search, &world->targets, ray, false).tests;
  }
  return tests / RAYS;
}

TEST(a_tiny_object_in_a_huge_scene_defeats_the_grid_but_not_the_trees) {
  enum { MANY = 1000 };
  static PwVec3 corners[3 * MANY];
  lay_out(TINY_IN_HUGE, &(Random){73}, corners, MANY);
  World world;
  world_open(&world, corners, MANY, 0);
  assert_true(mean_tests(&world, GRID) > 0.9 * MANY);
  assert_true(mean_tests(&world, OCTREE) < 0.25 * MANY);
  assert_true(mean_tests(&world, KD_TREE) < 0.25 * MANY);
  world_close(&world);
}

enum { SPLINTERS = 5000 };

// Each crosses much of the scene, so every cut would copy many of them.
static void open_splinters(World *world) {
  static PwVec3 corners[3 * SPLINTERS];
  Random random = {74};
  for (int i = 0; i < 3 * SPLINTERS; i++)
    corners[i] = i % 3
                     ? pw_add(corners[i - 1], (PwVec3){i % 6 < 3 ? 6 : 0, 0.01F, i % 6 < 3 ? 0 : 6})
                     : random_vec3(&random, -6, 6);
  world_open(world, corners, SPLINTERS, 0);
}

TEST(overlapping_targets_cannot_make_an_index_outgrow_its_budget) {
  const size_t budget = 24 * SPLINTERS + 65536;
  World world;
  open_splinters(&world);
  const PwIndex *index = &world.targets.index;
  assert_true(world_build(&world, GRID, INT32_MAX));
  size_t cells = pw_grid_list(&index->grid, 0, 0, index->grid.cells[2]);
  assert_in_range(index->grid.lists.first[cells], SPLINTERS, budget);
  for (int tree = OCTREE; tree <= KD_TREE; tree++) {
    assert_true(world_build(&world, tree, INT32_MAX));
    assert_in_range(index->tree.node_count + index->tree.order_count, SPLINTERS, budget + 1);
  }
  world_close(&world);
}

TEST(a_long_build_can_be_stopped) {
  World world;
  open_splinters(&world);
  for (int accelerator = 0; accelerator < ACCELERATORS; accelerator++)
    if (accelerator != BOXES) // which takes just two passes
      assert_false(world_build(&world, accelerator, 0));
  world_close(&world);
}

TEST(with_nothing_to_hit_no_test_is_made) {
  const PwTargets none = {0};
  for (int accelerator = 0; accelerator < ACCELERATORS; accelerator++) {
    World world = {.targets = none};
    assert_true(world_build(&world, accelerator, INT32_MAX));
    PwRay ray = {pw_grey(0), {0, 0, -1}, 0, INFINITY};
    assert_int_equal(search_by(accelerators[accelerator].search, &world.targets, ray, false).tests,
                     0);
    pw_index_destroy(&world.targets.index);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(all_find_exactly_what_trying_everything_finds),
      cmocka_unit_test(a_tiny_object_in_a_huge_scene_defeats_the_grid_but_not_the_trees),
      cmocka_unit_test(overlapping_targets_cannot_make_an_index_outgrow_its_budget),
      cmocka_unit_test(a_long_build_can_be_stopped),
      cmocka_unit_test(with_nothing_to_hit_no_test_is_made),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
