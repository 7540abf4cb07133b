// Small inputs for the stages, built in code and not from files.
#ifndef TESTS_STAGES_FIXTURES_H
#define TESTS_STAGES_FIXTURES_H

#include "pipeline/frame.h"
#include "support/check.h"
#include "support/random.h"

void check_matrix_entries(PwMat4 actual, PwMat4 expected, double tolerance, const char *file,
                          int line);
void check_same_floats(const void *a, const void *b, size_t size, const char *file, int line);

// The rows follow the tolerance, each in braces.
#define assert_matrix_near(actual, tolerance, ...)                                                 \
  check_matrix_entries(actual, (PwMat4){{__VA_ARGS__}}, tolerance, __FILE__, __LINE__)
// For vectors, vertices and other structs that hold nothing but floats.
#define assert_same_floats(a, b) check_same_floats(&(a), &(b), sizeof(a), __FILE__, __LINE__)

#define assert_vec2_near(actual, expected_x, expected_y, tolerance)                                \
  (assert_near((actual).x, expected_x, tolerance), assert_near((actual).y, expected_y, tolerance))
#define assert_vec4_near(actual, x, y, z, expected_w, tolerance)                                   \
  (assert_vec3_near(pw_xyz(actual), x, y, z, tolerance),                                           \
   assert_near((actual).w, expected_w, tolerance))

// Every face has `face_size` corners. If `corners` is NULL, the vertices are taken in order.
PwMesh mesh_of_faces(const PwVec3 *positions, uint32_t vertex_count, const uint32_t *corners,
                     uint32_t face_count, uint32_t face_size);

// A node without a parent or transforms.
PwNode root_node(const PwMesh *mesh, PwShape shape, int material);

// Black and unlit, with the eye at the origin, so that world space is eye space. It looks down -z
// with a 90 degree view from 1 to 100, and the middle pixel is on the axis.
PwScene scene_of_nodes(const PwNode *nodes, int node_count, const PwMaterial *materials);

// A frame with the default options, which may be changed before a stage runs. The scene must
// outlive it.
Frame *frame_of_scene(const PwScene *scene);

PwVec3 random_direction(Random *random);

#endif
