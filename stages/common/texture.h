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

// An image and its ever smaller copies, down to one texel.
typedef struct {
  int level_count;
  PwImage levels[PW_MAX_MIP_LEVELS];
} PwTexture;

typedef enum { PW_WRAP_REPEAT, PW_WRAP_CLAMP, PW_WRAP_MIRROR } PwWrap;

typedef struct {
  PwWrap u, v;
} PwWrapping;

// What a material has besides its one texture. Zeroed, it has nothing more.
typedef struct {
  bool any;
} PwMaps;

#endif
