#include "common/weld.h"
#include "stages/fixtures.h"

static const struct {
  PwShape shape;
  float half_height;
  double volume;
} shapes[] = {{PW_SHAPE_CUBE, 1, 8},
              {PW_SHAPE_SPHERE, 1, 4 * PW_PI / 3},
              {PW_SHAPE_CYLINDER, 1, 2 * PW_PI},
              {PW_SHAPE_CONE, 1, 2 * PW_PI / 3},
              {PW_SHAPE_TORUS, 0.3F, (2 * PW_PI * 0.7) * (PW_PI * 0.3 * 0.3)},
              {PW_SHAPE_PLANE, 0, 0}};

static PwMesh shape_mesh(PwShape shape, int segments) {
  PwMesh mesh;
  require_memory(pw_shape_create(&mesh, shape, segments));
  return mesh;
}

// The sum of the signed pyramids from the origin, which is negative if the faces look inwards.
static double enclosed_volume(const PwMesh *mesh) {
  double sum = 0;
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    const uint32_t *corners = pw_mesh_face(mesh, face);
    for (int i = 1; i + 1 < pw_mesh_corner_count(mesh, face); i++)
      sum += pw_dot(mesh->positions[corners[0]],
                    pw_cross(mesh->positions[corners[i]], mesh->positions[corners[i + 1]]));
  }
  return sum / 6;
}

static void assert_each_edge_is_walked_once_each_way(const PwMesh *mesh) {
  size_t count = mesh->vertex_count;
  uint32_t *place = pw_first_equal_vertices(mesh, PW_WELD_POSITIONS);
  uint8_t *walks = NEW_ARRAY(uint8_t, count * count);
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    const uint32_t *corners = pw_mesh_face(mesh, face);
    int size = pw_mesh_corner_count(mesh, face);
    for (int i = 0; i < size; i++)
      walks[place[corners[i]] * count + place[corners[(i + 1) % size]]]++;
  }
  for (size_t from = 0; from < count; from++)
    for (size_t to = 0; to <= from; to++) {
      assert_in_range(walks[from * count + to], 0, from == to ? 0 : 1);
      assert_int_equal(walks[from * count + to], walks[to * count + from]);
    }
  free(walks);
  free(place);
}

TEST(shapes_have_their_extent_and_their_volume) {
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    PwMesh mesh = shape_mesh(shapes[i].shape, PW_DEFAULT_SEGMENTS);
    PwBox box = pw_box_empty();
    for (uint32_t vertex = 0; vertex < mesh.vertex_count; vertex++)
      box = pw_box_with(box, mesh.positions[vertex]);
    assert_vec3_near(box.low, -1, -shapes[i].half_height, -1, 1e-6);
    assert_vec3_near(box.high, 1, shapes[i].half_height, 1, 1e-6);
    assert_near(enclosed_volume(&mesh), shapes[i].volume, 0.02 * shapes[i].volume);
    pw_mesh_destroy(&mesh);
  }
}

TEST(solids_are_closed_at_any_number_of_segments) {
  const int segments[] = {3, 4, 5, 7, 10, PW_DEFAULT_SEGMENTS};
  for (size_t i = 0; shapes[i].shape != PW_SHAPE_PLANE; i++)
    for (size_t k = 0; k < COUNT_OF(segments); k++) {
      PwMesh mesh = shape_mesh(shapes[i].shape, segments[k]);
      assert_each_edge_is_walked_once_each_way(&mesh);
      assert_true(enclosed_volume(&mesh) > 0);
      pw_mesh_destroy(&mesh);
    }
}

TEST(normals_are_unit_length_and_follow_the_winding) {
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    PwMesh mesh = shape_mesh(shapes[i].shape, PW_DEFAULT_SEGMENTS);
    for (uint32_t face = 0; face < mesh.face_count; face++) {
      const uint32_t *corners = pw_mesh_face(&mesh, face);
      PwVec3 a = mesh.positions[corners[0]];
      PwVec3 front = pw_normalize(
          pw_cross(pw_sub(mesh.positions[corners[1]], a), pw_sub(mesh.positions[corners[2]], a)));
      for (int k = 0; k < pw_mesh_corner_count(&mesh, face); k++) {
        assert_near(pw_length(mesh.normals[corners[k]]), 1, 1e-6);
        assert_near(pw_dot(mesh.normals[corners[k]], front), 1, 0.012); // within 9 degrees
        assert_vec2_near(mesh.uvs[corners[k]], 0.5, 0.5, 0.5);
      }
    }
    pw_mesh_destroy(&mesh);
  }
}

TEST(no_shape_shows_its_texture_mirrored) {
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    PwMesh mesh = shape_mesh(shapes[i].shape, 12);
    for (uint32_t face = 0; face < mesh.face_count; face++) {
      PwVec2 a = mesh.uvs[pw_mesh_face(&mesh, face)[0]];
      PwVec2 b = mesh.uvs[pw_mesh_face(&mesh, face)[1]];
      PwVec2 c = mesh.uvs[pw_mesh_face(&mesh, face)[2]];
      assert_true((b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x));
    }
    pw_mesh_destroy(&mesh);
  }
}

TEST(the_plane_faces_up_with_its_texture_upright_from_the_front) {
  PwMesh mesh = shape_mesh(PW_SHAPE_PLANE, PW_DEFAULT_SEGMENTS);
  assert_int_equal(mesh.vertex_count, 4);
  for (uint32_t i = 0; i < 4; i++) {
    assert_vec3_near(mesh.normals[i], 0, 1, 0, 0);
    assert_vec2_near(mesh.uvs[i], (1 + mesh.positions[i].x) / 2, (1 - mesh.positions[i].z) / 2, 0);
  }
  pw_mesh_destroy(&mesh);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(shapes_have_their_extent_and_their_volume),
      cmocka_unit_test(solids_are_closed_at_any_number_of_segments),
      cmocka_unit_test(normals_are_unit_length_and_follow_the_winding),
      cmocka_unit_test(no_shape_shows_its_texture_mirrored),
      cmocka_unit_test(the_plane_faces_up_with_its_texture_upright_from_the_front),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
