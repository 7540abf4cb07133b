// Greene and Heckbert's elliptical weighted average: the mean of the texels in
// the pixel's ellipse, weighted by a bell that falls to nothing at its rim. It
// follows a footprint that is long, thin and leaning.
#include "texturing/steps.h"
#include "texturing/texturing.h"

// The radii allowed, in texels, and room for all that such an ellipse can hold.
enum { MOST_MINOR = 3, MOST_MAJOR = 48, MOST_TEXELS = 768 };

typedef struct {
  PwPixel index;
  float q_over_f, bell;
} Covered;

static PwSize size_of(const PwImage *image) {
  return (PwSize){image->width, image->height};
}

// The first level where the ellipse is small enough. This bounds the cost.
static int choose_level(const PwTexture *texture, const PwFootprint *footprint,
                        PwEllipse *ellipse) {
  for (int level = 0; level < texture->level_count; level++) {
    *ellipse =
        pw_footprint_ellipse(footprint, size_of(&texture->levels[level]));
    PwVec2 radii = pw_ellipse_radii(*ellipse);
    if (radii.x <= MOST_MAJOR && radii.y <= MOST_MINOR)
      return level;
  }
  *ellipse = (PwEllipse){0}; // the last level is one texel, so any size will do
  return texture->level_count - 1;
}

// Scans the ellipse's bounding box, which reaches √C across and √A up.
static int find_covered(PwEllipse e, PwVec2 uv, PwSize size, Covered *covered) {
  float x = uv.x * (float)size.width - 0.5F;
  float y = uv.y * (float)size.height - 0.5F;
  PwPixel first = {pw_texel_floor(x), pw_texel_floor(y)};
  PwVec2 past = {pw_clamp(x - floorf(x), 0, 1), pw_clamp(y - floorf(y), 0, 1)};
  PwPixel reach = {(int)sqrt(e.c), (int)sqrt(e.a)};
  int count = 0;
  for (int j = -reach.y; j <= reach.y + 1; j++)
    for (int i = -reach.x; i <= reach.x + 1 && count < MOST_TEXELS; i++) {
      double u = (double)i - past.x;
      double v = (double)j - past.y;
      float r = (float)((e.a * u * u + e.b * u * v + e.c * v * v) / e.f);
      if (r < 1)
        covered[count++] =
            (Covered){{first.x + i, first.y + j}, r, expf(-2 * r) - expf(-2)};
    }
  return count;
}

PwVec3 pw_ewa(const PwSampler *sampler, const PwFootprint *footprint,
              PwListener *listener) {
  PwEllipse e;
  int level = choose_level(sampler->texture, footprint, &e);
  PwSize size = size_of(&sampler->texture->levels[level]);
  // Widened by a texel, it cannot slip between them when magnifying.
  e = (PwEllipse){e.a + 1, e.b, e.c + 1, e.f + e.a + e.c + 1};
  Covered covered[MOST_TEXELS];
  int count = find_covered(e, footprint->uv, size, covered);
  PW_STEP(listener, pw_step_ellipse, PW_NAMED("uv", footprint->uv),
          PW_VAR(level), PW_NAMED("width", size.width),
          PW_NAMED("height", size.height), PW_NAMED("a", e.a),
          PW_NAMED("b", e.b), PW_NAMED("c", e.c), PW_NAMED("f", e.f),
          PW_VAR(count));

  float total = 0;
  for (int i = 0; i < count; i++)
    total += covered[i].bell;
  PwVec3 color = pw_grey(0);
  for (int i = 0; i < count; i++) {
    float weight = covered[i].bell / total;
    PwVec3 texel = pw_texel(sampler, level, covered[i].index, weight, NULL);
    color = pw_along(color, texel, weight);
    PW_STEP(listener, pw_step_ewa_texel, PW_VAR(level),
            PW_NAMED("asked_x", covered[i].index.x),
            PW_NAMED("asked_y", covered[i].index.y),
            PW_NAMED("width", size.width), PW_NAMED("height", size.height),
            PW_NAMED("q_over_f", covered[i].q_over_f),
            PW_NAMED("bell", covered[i].bell), PW_VAR(total), PW_VAR(weight),
            PW_VAR(texel));
  }
  PW_STEP(listener, pw_step_ewa_mean, PW_VAR(level), PW_VAR(count),
          PW_VAR(color));
  return color;
}
