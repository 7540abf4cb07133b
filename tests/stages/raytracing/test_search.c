// Finding the nearest hit among many targets, and describing it.
#include "stages/fixtures.h"

// One shape or mesh, ready for rays.
typedef struct {
  PwNode node;
  PwScene scene;
  Frame *frame;
} World;

static const PwTargets *targets_of(Frame *frame) {
  assert_true(frame_run(frame, STAGE_MODELVIEW));
  require_memory(pw_targets_create(&frame->targets, &frame->eye, pw_clip_ears) &&
                 pw_bvh_build(&frame->targets, NULL));
  return &frame->targets;
}

static const PwTargets *world_open(World *world, const PwMesh *mesh, PwShape shape,
                                   const PwTransform *transforms, int transform_count) {
  world->node = root_node(mesh, shape, 0);
  world->node.transforms = transforms;
  world->node.transform_count = transform_count;
  world->scene = scene_of_nodes(&world->node, 1, NULL);
  world->frame = frame_of_scene(&world->scene);
  return targets_of(world->frame);
}

static PwSearch start_search(const PwTargets *targets, PwVec3 origin, PwVec3 towards) {
  return (PwSearch){.kit = &pw_raytracing_kit,
                    .targets = targets,
                    .ray = {origin, pw_normalize(pw_sub(towards, origin)), 0, INFINITY}};
}

// Searches both ways, which must agree.
static PwSearch cast(const PwTargets *targets, PwVec3 origin, PwVec3 towards) {
  PwSearch all = start_search(targets, origin, towards);
  PwSearch bvh = all;
  PwSearch any = all;
  any.any_will_do = true;
  pw_search_all(&all, NULL);
  pw_search_bvh(&bvh, NULL);
  pw_search_bvh(&any, NULL);
  assert_int_equal(bvh.found, all.found);
  assert_int_equal(any.found, all.found);
  assert_int_equal(bvh.target, all.target);
  assert_same_floats(bvh.ray, all.ray);
  return bvh;
}

static PwMesh shape_mesh(PwShape shape, int segments) {
  PwMesh mesh;
  require_memory(pw_shape_create(&mesh, shape, segments));
  return mesh;
}

TEST(no_ray_leaks_through_the_edges_or_corners_of_a_closed_mesh) {
  const PwShape shapes[] = {PW_SHAPE_CUBE, PW_SHAPE_SPHERE, PW_SHAPE_CYLINDER, PW_SHAPE_CONE};
  Random random = {17};
  for (int round = 0; round < 32; round++) {
    PwMesh mesh = shape_mesh(shapes[round % 4], 8);
    // Long shapes that lie along the axes have edges in the very sides of their boxes.
    const PwTransform transforms[] = {
        {.type = PW_SCALE, .vector = {round % 8 < 4 ? 1 : 300, 1, 1}},
        {.type = PW_ROTATE, .vector = random_direction(&random), .degrees = round < 16 ? 0 : 50}};
    World world;
    const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_NONE, transforms, 2);
    for (int i = 0; i < 3000; i++) {
      const PwVec3 *corners =
          targets->triangles[random_below(&random, (int)targets->triangle_count)].positions;
      float along = i % 4 == 0 ? 0 : 0.5F + powf(random_between(&random, -0.79F, 0.79F), 3);
      PwVec3 on_edge = pw_mix3(corners[i % 3], corners[(i + 1) % 3], along);
      assert_true(cast(targets, random_vec3(&random, -0.2F, 0.2F), on_edge).found);
    }
    frame_destroy(world.frame);
    pw_mesh_destroy(&mesh);
  }
}

TEST(the_hierarchy_finds_what_trying_everything_finds_with_far_fewer_tests) {
  enum { TRIANGLES = 300, SPHERES = 20, RAYS = 4000 };
  Random random = {18};
  PwVec3 positions[3 * TRIANGLES];
  for (int i = 0; i < 3 * TRIANGLES; i++)
    positions[i] =
        i % 3 ? pw_add(positions[i - 1], random_vec3(&random, -2, 2)) : random_vec3(&random, -8, 8);
  PwMesh soup = mesh_of_faces(positions, 3 * TRIANGLES, NULL, TRIANGLES, 3);
  PwMesh ball = shape_mesh(PW_SHAPE_SPHERE, 4);
  PwNode nodes[SPHERES + 1] = {[SPHERES] = root_node(&soup, PW_SHAPE_NONE, 0)};
  PwTransform transforms[SPHERES][3];
  for (int i = 0; i < SPHERES; i++) {
    transforms[i][0] = (PwTransform){.type = PW_SCALE, .vector = random_vec3(&random, 0.1F, 2)};
    transforms[i][1] =
        (PwTransform){.type = PW_ROTATE, .vector = random_direction(&random), .degrees = 60};
    transforms[i][2] = (PwTransform){.type = PW_TRANSLATE, .vector = random_vec3(&random, -8, 8)};
    nodes[i] = root_node(&ball, PW_SHAPE_SPHERE, 0);
    nodes[i].transforms = transforms[i];
    nodes[i].transform_count = 3;
  }
  PwScene scene = scene_of_nodes(nodes, SPHERES + 1, NULL);
  Frame *frame = frame_of_scene(&scene);
  const PwTargets *targets = targets_of(frame);
  assert_int_equal(targets->triangle_count, TRIANGLES);

  int hits = 0;
  uint32_t tests = 0;
  for (int i = 0; i < RAYS; i++) {
    PwVec3 origin = random_vec3(&random, -10, 10);
    PwSearch search = cast(targets, origin, random_vec3(&random, -5, 5));
    hits += search.found;
    tests += search.tests;
  }
  assert_in_range(hits, RAYS / 4, RAYS - RAYS / 10);
  assert_true(tests / RAYS < TRIANGLES / 4);
  frame_destroy(frame);
  pw_mesh_destroy(&soup);
  pw_mesh_destroy(&ball);
}

TEST(overlapping_faces_in_one_plane_get_the_same_winner_either_way) {
  enum { TRIANGLES = 40 };
  Random random = {19};
  PwVec3 positions[3 * TRIANGLES];
  for (int i = 0; i < 3 * TRIANGLES; i++) {
    positions[i] = random_vec3(&random, -500, 500);
    positions[i].y = -1;
  }
  PwMesh mesh = mesh_of_faces(positions, 3 * TRIANGLES, NULL, TRIANGLES, 3);
  World world;
  const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_NONE, NULL, 0);
  for (int i = 0; i < 3000; i++) {
    PwVec3 on_floor = random_vec3(&random, -5, 5);
    on_floor.y = -1;
    assert_true(cast(targets, pw_grey(0), on_floor).found);
  }
  frame_destroy(world.frame);
  pw_mesh_destroy(&mesh);
}

TEST(of_many_identical_triangles_the_first_wins) {
  enum { COPIES = 100 };
  const PwVec3 positions[] = {{-1, -1, -2}, {1, -1, -2}, {0, 1, -2}};
  uint32_t corners[3 * COPIES];
  for (uint32_t i = 0; i < 3 * COPIES; i++)
    corners[i] = i % 3;
  PwMesh mesh = mesh_of_faces(positions, 3, corners, COPIES, 3);
  World world;
  const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_NONE, NULL, 0);
  PwSearch search = cast(targets, pw_grey(0), (PwVec3){-0.1F, 0, -2});
  assert_true(search.found);
  assert_int_equal(search.target, 0);
  frame_destroy(world.frame);
  pw_mesh_destroy(&mesh);
}

TEST(rays_pass_lines_points_and_the_notch_of_a_concave_face) {
  const PwVec3 dart[] = {{-2, 0, -2}, {0, 1, -2}, {2, 0, -2}, {0, 4, -2}};
  for (uint32_t size = 1; size <= 4; size *= 2) {
    PwMesh mesh = mesh_of_faces(dart, 4, NULL, 4 / size, size);
    World world;
    const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_NONE, NULL, 0);
    assert_false(cast(targets, pw_grey(0), (PwVec3){0, 0.5F, -2}).found);
    assert_int_equal(cast(targets, (PwVec3){0, 1, 0}, dart[1]).found, size == 4);
    frame_destroy(world.frame);
    pw_mesh_destroy(&mesh);
  }
}

TEST(a_stretched_sphere_is_an_exact_ellipsoid_from_outside_and_inside) {
  const PwTransform transforms[] = {{.type = PW_SCALE, .vector = {5, 1, 10}},
                                    {.type = PW_TRANSLATE, .vector = {0, 0, -20}}};
  PwMesh mesh = shape_mesh(PW_SHAPE_SPHERE, 4);
  World world;
  const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_SPHERE, transforms, 2);
  // At (3, 0, 8) from the centre, the gradient is along (3/25, 0, 8/100).
  const PwVec3 surface = {3, 0, -12};
  for (int side = -1; side <= 1; side += 2) {
    PwSearch search = cast(targets, (PwVec3){3, 0, -12 + 7 * side}, surface);
    assert_near(search.ray.t_max, 7, 1e-5);
    PwHit hit = pw_describe_hit(&search, NULL);
    assert_int_equal(hit.from_behind, side < 0);
    assert_vec3_near(hit.point.position, 3, 0, -12, 1e-5);
    assert_vec3_near(hit.point.normal, side * 0.8320503F, 0, side * 0.5547002F, 1e-6);
  }
  frame_destroy(world.frame);
  pw_mesh_destroy(&mesh);
}

TEST(a_sphere_squashed_flat_is_hit_as_a_disc) {
  const PwTransform transforms[] = {{.type = PW_ROTATE, .vector = {1, 2, 3}, .degrees = 40},
                                    {.type = PW_SCALE, .vector = {1, 0, 1}},
                                    {.type = PW_ROTATE, .vector = {1, 0, 0}, .degrees = 45}};
  PwMesh mesh = shape_mesh(PW_SHAPE_SPHERE, 24);
  World world;
  const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_SPHERE, transforms, 3);
  assert_near(cast(targets, (PwVec3){0.9F, 0, 5}, (PwVec3){0.9F, 0, 0}).ray.t_max, 5, 1e-5);
  assert_false(cast(targets, (PwVec3){1.1F, 0, 5}, (PwVec3){1.1F, 0, 0}).found);
  frame_destroy(world.frame);
  pw_mesh_destroy(&mesh);
}

TEST(the_exact_sphere_has_the_uvs_of_the_tessellated_one) {
  PwMesh mesh = shape_mesh(PW_SHAPE_SPHERE, 16);
  World world;
  const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_SPHERE, NULL, 0);
  for (uint32_t i = 0; i < mesh.vertex_count; i++) {
    PwSearch search = cast(targets, pw_scale(mesh.positions[i], 3), pw_grey(0));
    PwVec2 uv = pw_describe_hit(&search, NULL).footprint.uv;
    assert_near(uv.y, mesh.uvs[i].y, 1e-5);
    if (fabsf(mesh.positions[i].y) < 1) // at a pole, any u will do
      assert_near(remainder(uv.x - mesh.uvs[i].x, 1), 0, 1e-5);
  }
  frame_destroy(world.frame);
  pw_mesh_destroy(&mesh);
}

TEST(a_footprint_on_the_seam_of_a_sphere_stays_small) {
  PwMesh mesh = shape_mesh(PW_SHAPE_SPHERE, 4);
  World world;
  const PwTargets *targets = world_open(&world, &mesh, PW_SHAPE_SPHERE, NULL, 0);
  PwSearch search = cast(targets, (PwVec3){0.005F, 0, -3}, (PwVec3){0.005F, 0, 0});
  PwRay neighbours[] = {search.ray, search.ray};
  neighbours[0].origin.x -= 0.01F;
  neighbours[1].origin.y -= 0.01F;
  PwFootprint footprint = pw_describe_hit(&search, neighbours).footprint;
  assert_vec2_near(footprint.per_x, 0.01 / (2 * PW_PI), 0, 1e-6);
  assert_vec2_near(footprint.per_y, 0, -0.01 / PW_PI, 1e-6);
  frame_destroy(world.frame);
  pw_mesh_destroy(&mesh);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(no_ray_leaks_through_the_edges_or_corners_of_a_closed_mesh),
      cmocka_unit_test(the_hierarchy_finds_what_trying_everything_finds_with_far_fewer_tests),
      cmocka_unit_test(overlapping_faces_in_one_plane_get_the_same_winner_either_way),
      cmocka_unit_test(of_many_identical_triangles_the_first_wins),
      cmocka_unit_test(rays_pass_lines_points_and_the_notch_of_a_concave_face),
      cmocka_unit_test(a_stretched_sphere_is_an_exact_ellipsoid_from_outside_and_inside),
      cmocka_unit_test(a_sphere_squashed_flat_is_hit_as_a_disc),
      cmocka_unit_test(the_exact_sphere_has_the_uvs_of_the_tessellated_one),
      cmocka_unit_test(a_footprint_on_the_seam_of_a_sphere_stays_small),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
