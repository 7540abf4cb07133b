// The mip pyramid: each level is the one below at half the size, and each of
// its texels is the mean of those that it covers.
#include "common/array.h"
#include "texturing/texturing.h"

bool pw_image_create(PwImage *image, int width, int height) {
  // One spare, so that vector code may read a little past the last.
  PwVec3 *texels = PW_ARRAY(PwVec3, (size_t)width * (size_t)height + 1);
  *image = (PwImage){width, height, texels};
  return texels != NULL;
}

// How much of a small texel lies over a large one, along one axis. It is a half
// when the size is even; with an odd size, some are shared between two.
static float overlap(int small, int small_size, int large, int large_size) {
  int start = pw_max_int(small * large_size, large * small_size);
  int end = pw_min_int((small + 1) * large_size, (large + 1) * small_size);
  return end > start ? (float)(end - start) / (float)large_size : 0;
}

static PwVec3 mean_under(const PwImage *large, const PwImage *small, int x,
                         int y) {
  PwVec3 sum = pw_grey(0);
  for (int j = 2 * y; j < pw_min_int(2 * y + 3, large->height); j++)
    for (int i = 2 * x; i < pw_min_int(2 * x + 3, large->width); i++)
      sum = pw_along(sum, large->texels[j * large->width + i],
                     overlap(x, small->width, i, large->width) *
                         overlap(y, small->height, j, large->height));
  return sum;
}

bool pw_texture_create(PwTexture *texture, PwImage image) {
  *texture = (PwTexture){.level_count = 1, .levels = {image}};
  while ((image.width > 1 || image.height > 1) &&
         texture->level_count < PW_MAX_MIP_LEVELS) {
    PwImage half;
    if (!pw_image_create(&half, pw_max_int(image.width / 2, 1),
                         pw_max_int(image.height / 2, 1))) {
      pw_texture_destroy(texture);
      return false;
    }
    for (int y = 0; y < half.height; y++)
      for (int x = 0; x < half.width; x++)
        half.texels[y * half.width + x] = mean_under(&image, &half, x, y);
    texture->levels[texture->level_count++] = image = half;
  }
  return true;
}

void pw_texture_destroy(PwTexture *texture) {
  for (int level = 0; level < texture->level_count; level++)
    free(texture->levels[level].texels);
  texture->level_count = 0;
}
