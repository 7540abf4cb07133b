// The colours start in one group. The group that its mean stands for worst is cut in two, at the
// mean of the channel that varies most, until the palette is full.
#include "export/palette.h"

typedef struct {
  Color color;
  uint32_t pixels;
  uint8_t place;
} Tally;

typedef LIST_OF(Tally) Tallies;

typedef struct {
  Tally *first, *end;
  double mean[3];
  double error; // squared, in the worst channel
  int worst;
} Group;

static int channel(Color color, int index) {
  return (int)(color >> 8 * index & 255);
}

static int by_color(const void *a, const void *b) {
  Color first = ((const Tally *)a)->color;
  Color second = ((const Tally *)b)->color;
  return (first > second) - (first < second);
}

// Runs of one colour are counted first, which leaves little to sort.
static Tallies count_colors(const Color *pixels, size_t count) {
  Tallies tallies = {0};
  for (size_t i = 0, end = 0; i < count; i = end) {
    while (end < count && pixels[end] == pixels[i])
      end++;
    if (pixels[i] != CLEAR)
      LIST_ADD(tallies, (Tally){pixels[i], (uint32_t)(end - i), 0});
  }
  if (tallies.count == 0)
    return tallies;
  qsort(tallies.items, tallies.count, sizeof(Tally), by_color);
  size_t last = 0;
  for (size_t i = 1; i < tallies.count; i++)
    if (tallies.items[i].color == tallies.items[last].color)
      tallies.items[last].pixels += tallies.items[i].pixels;
    else
      tallies.items[++last] = tallies.items[i];
  tallies.count = last + 1;
  return tallies;
}

static Group group_of(Tally *first, Tally *end) {
  Group group = {.first = first, .end = end};
  for (int k = 0; k < 3; k++) {
    double pixels = 0;
    double sum = 0;
    double error = 0;
    for (const Tally *tally = first; tally < end; tally++) {
      pixels += tally->pixels;
      sum += (double)tally->pixels * channel(tally->color, k);
    }
    group.mean[k] = sum / pixels;
    for (const Tally *tally = first; tally < end; tally++)
      error += tally->pixels * pow(channel(tally->color, k) - group.mean[k], 2);
    group.worst = error > group.error ? k : group.worst;
    group.error = fmax(error, group.error);
  }
  return group;
}

// Returns the upper part.
static Group split(Group *group) {
  Tally *middle = group->first;
  for (Tally *tally = group->first; tally < group->end; tally++)
    if (channel(tally->color, group->worst) <= group->mean[group->worst]) {
      Tally lower = *tally;
      *tally = *middle;
      *middle++ = lower;
    }
  Group upper = group_of(middle, group->end);
  *group = group_of(group->first, middle);
  return upper;
}

static void fill_palette(Tallies tallies, Palette *palette) {
  Group groups[MOST_PALETTE_COLORS] = {group_of(tallies.items, tallies.items + tallies.count)};
  for (palette->count = 1; palette->count < MOST_PALETTE_COLORS; palette->count++) {
    Group *worst = groups;
    for (int i = 1; i < palette->count; i++)
      worst = groups[i].error > worst->error ? &groups[i] : worst;
    if (worst->error == 0)
      break;
    groups[palette->count] = split(worst);
  }
  for (int i = 0; i < palette->count; i++) {
    const double *mean = groups[i].mean;
    palette->colors[i] = color_of_rgb(
        (Rgb){(uint8_t)lround(mean[2]), (uint8_t)lround(mean[1]), (uint8_t)lround(mean[0])});
    for (Tally *tally = groups[i].first; tally < groups[i].end; tally++)
      tally->place = (uint8_t)i;
  }
  qsort(tallies.items, tallies.count, sizeof(Tally), by_color);
}

void palette_choose(const Color *pixels, size_t count, Palette *palette, uint8_t *places) {
  Tallies tallies = count_colors(pixels, count);
  *palette = (Palette){.count = 0};
  if (tallies.count > 0)
    fill_palette(tallies, palette);
  for (size_t i = 0; i < count; i++)
    if (pixels[i] == CLEAR || tallies.count == 0)
      places[i] = MOST_PALETTE_COLORS;
    else if (i > 0 && pixels[i] == pixels[i - 1])
      places[i] = places[i - 1];
    else
      places[i] = ((const Tally *)bsearch(&(Tally){.color = pixels[i]}, tallies.items,
                                          tallies.count, sizeof(Tally), by_color))
                      ->place;
  free(tallies.items);
}
