// Palettes, and pictures that are laid over others.
#include "export/palette.h"
#include "export/stills.h"
#include "support/check.h"

#include <SDL_image.h>

enum { SIDE = 64, AREA = SIDE * SIDE };

static Color pixels[AREA];
static uint8_t places[AREA];

TEST(few_colours_are_kept_exactly) {
  for (Color i = 0; i < AREA; i++)
    pixels[i] = i % 256 == 255 ? CLEAR : 0xFF000000U | (i % 256 * 0x9E3779U & 0xFFFFFF);
  Palette palette;
  palette_choose(pixels, AREA, &palette, places);
  for (int i = 0; i < AREA; i++)
    assert_int_equal(places[i] == MOST_PALETTE_COLORS ? CLEAR : palette.colors[places[i]],
                     pixels[i]);
}

// 255 colours could cut this square into boxes about 4 levels wide.
TEST(many_colours_are_matched_closely) {
  for (int i = 0; i < AREA; i++)
    pixels[i] = color_of_rgb((Rgb){i % SIDE, i / SIDE, 200});
  Palette palette;
  palette_choose(pixels, AREA, &palette, places);
  for (int i = 0; i < AREA; i++)
    for (int shift = 0; shift < 24; shift += 8)
      assert_near(palette.colors[places[i]] >> shift & 255, pixels[i] >> shift & 255, 4);
}

TEST(an_overlay_has_the_changes_and_little_else) {
  static Color base[AREA];
  for (int i = 0; i < AREA; i++)
    base[i] = pixels[i] = color_of_rgb((Rgb){i % SIDE, i / SIDE, 7});
  pixels[20 * SIDE + 31] = 0xFF123456;
  Bytes png = still_over(&(Canvas){.pixels = pixels, .size = {SIDE, SIDE}}, base);
  SDL_Surface *read = IMG_Load_RW(SDL_RWFromConstMem(png.data, (int)png.size), 1);
  SDL_Surface *surface = SDL_ConvertSurfaceFormat(read, SDL_PIXELFORMAT_ARGB8888, 0);
  const Color *overlay = surface->pixels;
  int opaque = 0;
  for (int i = 0; i < AREA; i++) {
    assert_int_equal(overlay[i] == CLEAR ? base[i] : overlay[i], pixels[i]);
    opaque += overlay[i] != CLEAR;
  }
  assert_int_equal(opaque, 2 * 8 * 8); // its own tile, and the one that it touches
  SDL_FreeSurface(surface);
  SDL_FreeSurface(read);
  free(png.data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(few_colours_are_kept_exactly),
      cmocka_unit_test(many_colours_are_matched_closely),
      cmocka_unit_test(an_overlay_has_the_changes_and_little_else),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
