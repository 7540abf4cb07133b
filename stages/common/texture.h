// Images, and how a material wears them.
#ifndef PW_COMMON_TEXTURE_H
#define PW_COMMON_TEXTURE_H

#include "common/vector.h"

// Row 0 is the bottom one, so that texel (0, 0) lies at uv (0, 0).
typedef struct {
  int width, height;
  PwVec3 *texels;
} PwImage;

enum { PW_MAX_MIP_LEVELS = 16 };

// A sum of many colours. Floats would lose one texel among millions.
typedef struct {
  double red, green, blue;
} PwColorSum;

// An image and its ever smaller copies, down to one texel.
typedef struct {
  int level_count;
  PwImage levels[PW_MAX_MIP_LEVELS];
  const PwColorSum *summed_area; // lent for the one filter that needs it
} PwTexture;

typedef enum { PW_WRAP_REPEAT, PW_WRAP_CLAMP, PW_WRAP_MIRROR } PwWrap;

typedef struct {
  PwWrap u, v;
} PwWrapping;

// Where uv comes from: the mesh's corners, or a simple shape round the object.
typedef enum {
  PW_MAPPING_UV,
  PW_MAPPING_PLANAR,
  PW_MAPPING_CYLINDRICAL,
  PW_MAPPING_SPHERICAL,
  PW_MAPPING_BOX,
} PwMappingType;

typedef struct {
  PwMappingType type;
  int axis;      // what a plane faces, or what a round shape turns about
  PwVec2 repeat; // multiplies uv
} PwMapping;

typedef enum {
  PW_SOLID_NONE,
  PW_SOLID_NOISE,
  PW_SOLID_TURBULENCE,
  PW_SOLID_WOOD,
  PW_SOLID_MARBLE,
} PwSolidType;

enum { PW_MAX_OCTAVES = 12 };

// A colour for every point of the object's space.
typedef struct {
  PwSolidType type;
  float scale;      // cells, rings or veins to one unit of the object
  float distortion; // how many rings or veins the noise can move a point by
  int octaves;      // of turbulence, at most
  PwVec3 colors[2];
} PwSolid;

typedef enum { PW_RELIEF_NONE, PW_RELIEF_BUMP, PW_RELIEF_NORMAL } PwReliefType;

// An image that tilts the normal. Its texels are numbers, not light.
typedef struct {
  PwReliefType type;
  const PwTexture *texture;
  float amount; // a white bump's height, or a factor on a normal map's tilt
} PwRelief;

typedef enum {
  PW_ENVIRONMENT_NONE,
  PW_ENVIRONMENT_SPHERE,
  PW_ENVIRONMENT_CUBE,
} PwEnvironmentType;

enum { PW_CUBE_FACES = 6 };

// A picture of the surroundings, for the surface to mirror.
typedef struct {
  PwEnvironmentType type;
  // +x, -x, +y, -y, +z and -z. A sphere map has only the first.
  const PwTexture *faces[PW_CUBE_FACES];
  PwVec3 color; // how much of it is mirrored
} PwEnvironment;

// What a material has besides its one texture. Zeroed, it has nothing more.
typedef struct {
  bool any; // unless it is set, the rest are not read
  PwMapping mapping;
  PwSolid solid; // only if there is no texture
  PwRelief relief;
  PwEnvironment environment;
} PwMaps;

#endif
