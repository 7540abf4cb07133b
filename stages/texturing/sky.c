// Surroundings made by formula, and photographed into either kind of map.
#include "texturing/environment.h"

static const PwVec3 HAZE = {0.85F, 0.85F, 0.8F};

static PwVec3 floor_color(PwVec3 d) {
  float distance = 1 / pw_max(-d.y, 1e-3F);
  bool dark =
      (pw_texel_floor(d.x * distance) + pw_texel_floor(d.z * distance)) % 2 !=
      0;
  PwVec3 tile =
      dark ? (PwVec3){0.05F, 0.035F, 0.03F} : (PwVec3){0.5F, 0.36F, 0.22F};
  return pw_mix3(tile, (PwVec3){0.3F, 0.23F, 0.16F},
                 pw_clamp(distance / 6 - 0.3F, 0, 1));
}

// The pillars tell the directions apart: red at +x, green at -x, gold at +z.
static PwVec3 sky_color(PwVec3 d) {
  float level = hypotf(d.x, d.z);
  if (d.y > -0.25F && d.y < 0.45F) {
    if (fabsf(d.z) < 0.16F * level)
      return d.x > 0 ? (PwVec3){0.75F, 0.06F, 0.04F}
                     : (PwVec3){0.03F, 0.4F, 0.2F};
    if (fabsf(d.x) < 0.16F * level && d.z > 0)
      return (PwVec3){0.9F, 0.55F, 0.05F};
  }
  if (d.y < 0)
    return floor_color(d);
  float sun =
      pw_clamp(60 * (pw_dot(d, (PwVec3){-0.48F, 0.64F, 0.6F}) - 0.975F), 0, 1);
  return pw_mix3(pw_mix3(HAZE, (PwVec3){0.04F, 0.17F, 0.65F}, sqrtf(d.y)),
                 pw_grey(1.5F), sun);
}

// What is seen at (x, y), each from -1 to 1, on a face or else on the ball.
static PwVec3 seen_at(const PwCubeSide *side, float x, float y) {
  if (side)
    return sky_color(pw_normalize(
        pw_blend(side->right, side->up, side->out, (PwVec3){x, y, 1})));
  float z = sqrtf(pw_max(1 - x * x - y * y, 1e-4F));
  return sky_color(pw_normalize((PwVec3){2 * z * x, 2 * z * y, 2 * z * z - 1}));
}

// Each texel is the mean of four samples.
static bool photograph(PwImage *image, int size, const PwCubeSide *side) {
  if (!pw_image_create(image, size, size))
    return false;
  for (int y = 0; y < 2 * size; y++)
    for (int x = 0; x < 2 * size; x++) {
      PwVec3 *texel = &image->texels[y / 2 * size + x / 2];
      PwVec3 seen = seen_at(side, ((float)x + 0.5F) / (float)size - 1,
                            ((float)y + 0.5F) / (float)size - 1);
      *texel = pw_along(*texel, seen, 0.25F);
    }
  return true;
}

bool pw_sky_sphere_create(PwImage *image) {
  return photograph(image, 192, NULL);
}

bool pw_sky_face_create(PwImage *image, int face) {
  return photograph(image, 96, &pw_cube_map_sides[face]);
}
