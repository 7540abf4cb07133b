// Seeded scenes of loose triangles all round the camera, for comparing renderers.
#ifndef TESTS_ORACLE_RANDOM_SCENE_H
#define TESTS_ORACLE_RANDOM_SCENE_H

#include "stages/fixtures.h"

enum { SOUP_OBJECTS = 3, SOUP_TRIANGLES_EACH = 80, SOUP_LIGHTS = 2 };

// Each object after the first is a child of the one before. Every fourth seed is orthographic.
typedef struct {
  PwScene scene;
  float yaw, pitch; // the camera's turn about y and then its own x, in degrees
  PwNode nodes[SOUP_OBJECTS];
  PwMesh meshes[SOUP_OBJECTS];
  PwTransform transforms[SOUP_OBJECTS][3];
  PwLight lights[SOUP_LIGHTS];
  PwMaterial material; // it has no texture until `texture` is put in it
  PwTexture texture;
} Soup;

Soup *soup_create(int seed);
void soup_destroy(Soup *soup);

#endif
