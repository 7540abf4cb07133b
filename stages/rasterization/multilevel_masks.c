// Garcia's multi-level masks. The polygons of one image hide each other, so
// they share one mask and claim its samples from front to back. Different
// images add, so a mirror hands the samples that it claimed to its own image,
// as a fresh mask one level down. The order for each polygon is: its images,
// then itself.
#include "rasterization/image_steps.h"

static uint32_t bits_of(const float *weights, int count) {
  uint32_t bits = 0;
  for (int i = 0; i < count; i++)
    bits |= (uint32_t)(weights[i] > 0) << i;
  return bits;
}

// How much of the pixel the samples make up, given each one's part in `reach`.
static float total(const float *parts, const float *reach, int count) {
  float sum = 0;
  for (int i = 0; i < count; i++)
    sum += parts[i] * reach[i];
  return sum / (float)count;
}

// Each sample that the polygon covers gives it what it has room for. Opacities
// add, so two layers of a half block everything.
static uint32_t claim(PwImageScan *scan, PwMaskedPolygon part, float *room,
                      float *taken, PwListener *listener) {
  for (int i = 0; i < part.count; i++)
    taken[i] = room[i] > 0 && pw_polygon_covers(&part.image->polygons,
                                                part.polygon, part.samples[i]);
  if (bits_of(taken, part.count) == 0)
    return 0;
  pw_about_primitive(
      listener,
      pw_triangle_of(&part.image->polygons, part.polygon)->sample.primitive);
  float opacity = scan->shader->opacity(scan->shader, part, listener);
  uint32_t open = bits_of(room, part.count);
  for (int i = 0; i < part.count; i++) {
    taken[i] = pw_min(taken[i] * opacity, room[i]);
    room[i] -= taken[i];
  }
  PW_STEP(listener, pw_step_claim,
          PW_POLYGON_VALUES("polygon", &part.image->polygons, part.polygon),
          PW_NAMED("level", part.image->level), PW_NAMED("side", scan->side),
          PW_VAR(open), PW_NAMED("visible", bits_of(taken, part.count)),
          PW_VAR(opacity));
  return bits_of(taken, part.count);
}

static PwVec3 scan_image(PwImageScan *scan, int32_t index,
                         const PwSubpixel *samples, const float *reach,
                         PwListener *listener) {
  const PwVirtualImage *image = &scan->tree->images[index];
  int count = scan->side * scan->side;
  float room[PW_MASK_SAMPLES];
  for (int i = 0; i < count; i++)
    room[i] = reach[i] > 0;
  scan->deepest = pw_max_int(scan->deepest, image->level);
  PW_STEP(listener, pw_step_enter_level,
          PW_LIST("images",
                  (PwImageRow[]){pw_image_row(scan->tree, (uint32_t)index)}, 1),
          PW_NAMED("side", scan->side), PW_NAMED("open", bits_of(room, count)));

  PwVec3 color = pw_grey(0);
  PwPolygonList near = image->bins.first
                           ? pw_bin_at(&image->bins, scan->pixel)
                           : (PwPolygonList){image->order, image->count};
  for (uint32_t k = 0; k < near.count && bits_of(room, count) != 0; k++) {
    float taken[PW_MASK_SAMPLES];
    PwMaskedPolygon part = {image, near.polygons[k], samples, taken, count};
    if (!pw_polygon_may_touch(&image->polygons, part.polygon, scan->pixel) ||
        claim(scan, part, room, taken, listener) == 0)
      continue;
    float own = total(taken, reach, count);
    for (int i = 0; i < count; i++)
      taken[i] *= reach[i];

    PwOpenings openings =
        scan->tree->openings[pw_triangle_of(&image->polygons, part.polygon)
                                 ->sample.face];
    const int32_t children[2] = {openings.reflected, openings.refracted};
    for (int i = 0; i < 2; i++)
      if (children[i] != PW_NO_IMAGE)
        color = pw_along(
            color, scan_image(scan, children[i], samples, taken, listener),
            scan->tree->images[children[i]].share);
    color =
        pw_along(color, scan->shader->shade(scan->shader, part, listener), own);
  }

  float empty = total(room, reach, count);
  color = pw_along(color, scan->background, empty);
  PW_STEP(listener, pw_step_leave_level,
          PW_LIST("images",
                  (PwImageRow[]){pw_image_row(scan->tree, (uint32_t)index)}, 1),
          PW_VAR(empty), PW_VAR(color), PW_NAMED("share", image->share));
  return color;
}

PwVec3 pw_scan_images(PwImageScan *scan, PwListener *listener) {
  const PwSamplePattern cells = {.kind = PW_SAMPLE_REGULAR,
                                 .count = scan->side * scan->side,
                                 .side = scan->side};
  PwSubpixel samples[PW_MASK_SAMPLES];
  float reach[PW_MASK_SAMPLES];
  for (int i = 0; i < cells.count; i++) {
    samples[i] =
        pw_subpixel_at(scan->pixel, pw_sample_offset(&cells, scan->pixel, i));
    reach[i] = 1;
  }
  return scan_image(scan, 0, samples, reach, listener);
}
