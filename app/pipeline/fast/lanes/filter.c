// The twin of the three texture filters. Addresses and weights are found for all lanes at once;
// then each lane blends its own texels, three channels at once.
#include "pipeline/fast/lanes/surface.h"

// Texel indices are whole floats. Up to this, they and their wrapping are exact.
static const float FARTHEST_TEXEL = 1 << 22;

INLINE Floats modulo(Floats index, Floats period) {
  Ints below = to_ints(period) - 1;
  if (!any((to_ints(period) & below) != 0)) // powers of two
    return to_floats(to_ints(index) & below);
  Floats rest = index - round_down(index / period) * period;
  return rest + only(rest < 0, period);
}

typedef struct {
  Ints first, second;
} Neighbours;

INLINE Neighbours wrap_pair(Floats index, Floats size, PwWrap wrap) {
  if (wrap == PW_WRAP_CLAMP)
    return (Neighbours){to_ints(clamp(index, all_of(0), size - 1)),
                        to_ints(clamp(index + 1, all_of(0), size - 1))};
  Floats period = wrap == PW_WRAP_MIRROR ? 2 * size : size;
  Floats first = modulo(index, period);
  Floats second = only(first + 1 < period, first + 1);
  if (wrap == PW_WRAP_MIRROR)
    return (Neighbours){to_ints(least(first, period - 1 - first)),
                        to_ints(least(second, period - 1 - second))};
  return (Neighbours){to_ints(first), to_ints(second)};
}

// An image has a spare texel at its end, so that the last can be read like this too.
INLINE Quad texel_at(const PwVec3 *texels, int32_t index) {
  Quad texel;
  memcpy(&texel, texels + index, sizeof texel);
  return texel;
}

INLINE Ints halved(int size, Ints level) {
  Ints half = to_ints((float)size * (Floats)((127 - level) << 23));
  return half - (half == 0);
}

// Adds `share` of one level's bilinear blend to each lane's sum, or if it is the first, starts it.
INLINE void add_level(const PwMaterial *material, Ints level, const Footprints *f, Floats share,
                      bool first, Quad sums[LANES]) {
  const PwImage *levels = material->texture->levels;
  Ints width = halved(levels[0].width, level);
  Floats height = to_floats(halved(levels[0].height, level));
  Floats x = f->u * to_floats(width) - 0.5F;
  Floats y = f->v * height - 0.5F;
  Floats left = round_down(x);
  Floats bottom = round_down(y);
  Neighbours columns = wrap_pair(left, to_floats(width), material->wrap.u);
  Neighbours rows = wrap_pair(bottom, height, material->wrap.v);
  Floats across = x - left;
  Floats upper = (y - bottom) * share;
  Floats lower = share - upper;
  float weights[4][LANES];
  int32_t places[6][LANES];
  store(weights[0], (1 - across) * lower, LANES);
  store(weights[1], across * lower, LANES);
  store(weights[2], (1 - across) * upper, LANES);
  store(weights[3], across * upper, LANES);
  store_ints(places[0], rows.first * width + columns.first, LANES);
  store_ints(places[1], rows.first * width + columns.second, LANES);
  store_ints(places[2], rows.second * width + columns.first, LANES);
  store_ints(places[3], rows.second * width + columns.second, LANES);
  store_ints(places[4], level, LANES);
  // Waiting for texels is most of the work, so ask now for those of the pixels some way to the
  // right.
  const Floats limit = all_of(64);
  Ints ahead = to_ints(clamp(16 * f->v_per_x * height, -limit, limit)) * width +
               to_ints(clamp(16 * f->u_per_x * to_floats(width), -limit, limit));
  Ints last = to_ints(height) * width - 1;
  ahead += rows.first * width + columns.first + (width & -((Ints)LANE_NUMBERS & 1));
  store_ints(places[5], ahead & (ahead >= 0) & (ahead <= last), LANES);
#pragma GCC unroll 1
  for (int i = 0; i < LANES; i++) {
    const PwVec3 *texels = levels[places[4][i]].texels;
    __builtin_prefetch(texels + places[5][i]);
    Quad blended = (texel_at(texels, places[0][i]) * weights[0][i] +
                    texel_at(texels, places[1][i]) * weights[1][i]) +
                   (texel_at(texels, places[2][i]) * weights[2][i] +
                    texel_at(texels, places[3][i]) * weights[3][i]);
    sums[i] = first ? blended : sums[i] + blended;
  }
}

INLINE Floats level_of(const Footprints *f, const PwTexture *texture) {
  float width = (float)texture->levels[0].width;
  float height = (float)texture->levels[0].height;
  Floats across =
      f->u_per_x * width * (f->u_per_x * width) + f->v_per_x * height * (f->v_per_x * height);
  Floats down =
      f->u_per_y * width * (f->u_per_y * width) + f->v_per_y * height * (f->v_per_y * height);
  return least(0.5F * log_2(clamp(most(across, down), all_of(1), all_of(1e30F))),
               all_of((float)(texture->level_count - 1)));
}

void TWIN(filter_texture)(PwFilter *filter, const PwMaterial *material, Surfaces *surfaces,
                          Mask lanes, Colors *colors) {
  const PwImage *image = &material->texture->levels[0];
  Floats width = all_of((float)image->width);
  Floats height = all_of((float)image->height);
  Mask near = (absolute(surfaces->footprint.u) * width < FARTHEST_TEXEL) &
              (absolute(surfaces->footprint.v) * height < FARTHEST_TEXEL);
  surfaces->unusual |= lanes & ~near;
  Floats u = only(lanes & near, surfaces->footprint.u);
  Floats v = only(lanes & near, surfaces->footprint.v);
  colors->mip = only(lanes, level_of(&surfaces->footprint, material->texture));
  Quad sums[LANES];
  if (filter == pw_nearest) {
    Ints places = wrap_pair(round_down(v * height), height, material->wrap.v).first * image->width +
                  wrap_pair(round_down(u * width), width, material->wrap.u).first;
    for (int i = 0; i < LANES; i++)
      sums[i] = texel_at(image->texels, places[i]);
  } else {
    Footprints footprint = surfaces->footprint;
    footprint.u = u;
    footprint.v = v;
    Floats level = filter == pw_trilinear ? colors->mip : all_of(0);
    Ints fine = to_ints(level);
    Floats share = level - to_floats(fine);
    add_level(material, fine, &footprint, 1 - share, true, sums);
    if (any(share > 0))
      add_level(material, fine - (share > 0), &footprint, share, false, sums);
  }
  colors->texel = from_quads(sums).xyz;
}
