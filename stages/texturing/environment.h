// Environment mapping makes a mirror without tracing a ray. The surroundings
// are taken to be infinitely far away, so what a point reflects depends only on
// the mirror direction R, and can be read from a picture.
#ifndef PW_TEXTURING_ENVIRONMENT_H
#define PW_TEXTURING_ENVIRONMENT_H

#include "texturing/mapping.h"

// As seen from inside.
extern const PwCubeSide pw_cube_map_sides[PW_CUBE_FACES];
// Each face's column and row in the unfolded cube, from the bottom left.
extern const PwPixel pw_cube_cross[PW_CUBE_FACES];

// OpenGL's sphere map, for a unit direction in eye space.
PwVec2 pw_sphere_map_uv(PwVec3 direction);

// What is seen along a unit direction: in eye space for the sphere, and in
// world space for the cube.
PwVec3 pw_sphere_map(const PwTexturingKit *kit, const PwTexture *map,
                     PwPatch direction, PwListener *listener);
PwVec3 pw_cube_map(const PwTexturingKit *kit,
                   const PwTexture *const faces[PW_CUBE_FACES],
                   PwPatch direction, PwListener *listener);

// Unit vectors in eye space, and the way from there to the world.
typedef struct {
  PwPatch normal, to_eye;
  PwMat4 world_from_eye;
} PwMirrorPoint;

// Adds what the point mirrors to its colour.
PwVec3 pw_add_environment(const PwTexturingKit *kit,
                          const PwEnvironment *environment,
                          const PwMirrorPoint *point, PwVec3 color,
                          PwListener *listener);

// --- Surroundings that need no file: sky, pillars and a tiled floor ---

// These return false when memory runs out. The sphere map is as seen from +z.
bool pw_sky_sphere_create(PwImage *image);
bool pw_sky_face_create(PwImage *image, int face);

#endif
