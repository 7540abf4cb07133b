// Heights from 0 to 1, made into ordinary images so that every filter works.
#include "texturing/relief.h"

enum { SIDE = 128 };

static float wave(float turns) {
  return 0.5F + 0.5F * cosf((float)(2 * PW_PI) * turns);
}

static float from_whole(float x) {
  return fabsf(x - roundf(x));
}

static float height_of(PwPattern pattern, float u, float v) {
  if (pattern == PW_PATTERN_RIPPLES)
    return wave(4 * v + 0.6F * wave(2 * u));
  if (pattern == PW_PATTERN_STUDS) {
    float from_stud =
        hypotf(from_whole(4 * u + 0.5F), from_whole(4 * v + 0.5F));
    return wave(pw_min(from_stud / 0.8F, 0.5F));
  }
  // Every other row of bricks starts half a brick along.
  float from_joint =
      pw_min(from_whole(2 * u + floorf(4 * v) / 2) / 2, from_whole(4 * v) / 4);
  return 1 - 0.6F * wave(pw_min(from_joint / 0.07F, 0.5F));
}

// A surface that rises along u has a normal that leans the other way.
static PwVec3 normal_texel(PwPattern pattern, float u, float v) {
  const float d = 1.0F / SIDE;
  PwVec3 normal = {height_of(pattern, u - d, v) - height_of(pattern, u + d, v),
                   height_of(pattern, u, v - d) - height_of(pattern, u, v + d),
                   4 * d / PW_PATTERN_HEIGHT};
  return pw_along(pw_grey(0.5F), pw_normalize(normal), 0.5F);
}

bool pw_pattern_create(PwImage *image, PwPattern pattern, PwReliefType type) {
  if (!pw_image_create(image, SIDE, SIDE))
    return false;
  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++) {
      float u = ((float)x + 0.5F) / SIDE;
      float v = ((float)y + 0.5F) / SIDE;
      image->texels[y * SIDE + x] = type == PW_RELIEF_BUMP
                                        ? pw_grey(height_of(pattern, u, v))
                                        : normal_texel(pattern, u, v);
    }
  return true;
}
