// The raster shadows, with their default settings, against shadow rays on seeded scenes.
#include "stages/fixtures.h"
#include "support/frames.h"
#include "support/scratch.h"

#include <stdio.h>

enum { SCENES = 12 };

static void print_vec3(FILE *out, const char *before, PwVec3 v, const char *after) {
  fprintf(out, "%s[%g, %g, %g]%s", before, v.x, v.y, v.z, after);
}

static void print_light(FILE *out, Random *random, int seed) {
  PwVec3 high = pw_add(random_vec3(random, -3, 3), (PwVec3){0, 8, 0});
  if (seed % 4 == 0) {
    print_vec3(out, "lights: [{position: ", high, "}]\n");
  } else if (seed % 4 == 1) {
    print_vec3(out, "lights: [{direction: ", pw_negate(high), "}]\n");
  } else if (seed % 4 == 2) { // among the objects
    print_vec3(out, "lights: [{position: ", (PwVec3){high.x / 4, 2.6F, high.z / 4}, "}]\n");
  } else {
    print_vec3(out, "lights: [{type: spot, angle: 25, position: ", high, "}]\n");
  }
  // In some, a tile that the camera cannot see keeps the light from the eye.
  if (seed % 3 == 1 && seed % 4 < 2)
    print_vec3(out, "objects:\n  - {shape: plane, transform: [{scale: 0.4}, {translate: ",
               pw_along((PwVec3){0, 4, 6}, seed % 4 ? high : pw_sub(high, (PwVec3){0, 4, 6}), 0.3F),
               "}]}\n");
  else
    fputs("objects:\n", out);
}

// Closed shapes and open sheets over and through a floor. The near plane cuts some.
static ScratchPath seeded_scene(int seed) {
  static const char *const shapes[] = {"cube",  "plane",    "torus", "cone",
                                       "plane", "cylinder", "cube"};
  Random random = {(uint64_t)seed};
  ScratchPath path = scratch_path("shadows.yaml");
  FILE *out = fopen(path.text, "w");
  assert_non_null(out);
  fprintf(out,
          "image: {width: 96, height: 72}\nreceivers: [floor]\n"
          "camera: {eye: [0, 4, 6], fov: 50, near: 4, far: 12, projection: %s}\n",
          seed % 3 == 2 ? "orthographic" : "perspective");
  print_light(out, &random, seed);
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    fprintf(out, "  - {shape: %s, segments: 8, transform: [", shapes[i]);
    print_vec3(out, "{scale: ", random_vec3(&random, 0.4F, 1), "}, ");
    print_vec3(out, "{rotate: {degrees: 70, axis: ", random_direction(&random), "}}, ");
    PwVec3 place = random_vec3(&random, -3, 3);
    print_vec3(out, "{translate: ", (PwVec3){place.x, 1.2F + place.y / 3, place.z}, "}]}\n");
  }
  fputs("  - {name: floor, shape: plane, transform: [{scale: 5}]}\n", out);
  assert_int_equal(fclose(out), 0);
  return path;
}

static bool ray_is_blocked(const Frame *frame, size_t index) {
  return pw_is_zero(frame->traced.light.diffuse[index]);
}

// In the pixel and the eight round it, the rays find one primitive, no sharp crease, and all lit or
// all dark.
static bool is_away_from_edges(const Frame *frame, PwPixel pixel) {
  const PwVec3 *normals = frame->traced.light.normal_eye;
  size_t middle = pw_pixel_index(frame->scene->size, pixel);
  for (int i = 0; i < 9; i++) {
    PwPixel next = {pixel.x + i % 3 - 1, pixel.y + i / 3 - 1};
    size_t index = pw_pixel_index(frame->scene->size, next);
    if (!pw_rect_contains(pw_whole_image(frame->scene->size), next) ||
        frame->traced.primitive[index] != frame->traced.primitive[middle] ||
        pw_dot(normals[index], normals[middle]) < 0.1F ||
        ray_is_blocked(frame, index) != ray_is_blocked(frame, middle))
      return false;
  }
  return true;
}

typedef struct {
  int pixels, wrong, inner, inner_dark, inner_wrong;
} Tally;

static void tally_frame(const Frame *frame, Tally *tally) {
  bool only_floor = frame->options.shading.shadows == PW_SHADOWS_PLANAR;
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++) {
    int32_t primitive = frame->samples.primitive[i];
    if (primitive == PW_NO_PRIMITIVE || primitive != frame->traced.primitive[i] ||
        (only_floor && primitive != frame_primitive_count(frame) - 1))
      continue;
    bool wrong = fabsf(frame->light.diffuse[i].x - frame->traced.light.diffuse[i].x) > 0.02F;
    bool inner = is_away_from_edges(frame, pw_pixel_at(frame->scene->size, i));
    tally->pixels++;
    tally->wrong += wrong;
    tally->inner += inner;
    tally->inner_dark += inner && ray_is_blocked(frame, i);
    tally->inner_wrong += inner && wrong;
  }
}

static Tally compare_with_rays(const char *method) {
  Tally tally = {0};
  for (int seed = 0; seed < SCENES; seed++) {
    Frame *frame = frame_from_file(
        seeded_scene(seed).text, (PwSize){0},
        (const char *const[]){"shading.shadows", method, "clipping.cull", "none", NULL});
    assert_true(frame_run(frame, STAGE_SHADING) && frame_run(frame, STAGE_RAYTRACING));
    tally_frame(frame, &tally);
    frame_destroy(frame);
  }
  print_message("%s: %d of %d pixels differ; away from edges, %d of %d, of which %d are dark\n",
                method, tally.wrong, tally.pixels, tally.inner_wrong, tally.inner,
                tally.inner_dark);
  assert_in_range(tally.inner_dark, tally.inner / 10, tally.inner - tally.inner / 10);
  return tally;
}

TEST(planar_shadows_match_on_their_receiver) {
  Tally tally = compare_with_rays("planar");
  assert_int_equal(tally.inner_wrong, 0);
  assert_true(tally.wrong < tally.pixels / 1000);
}

TEST(shadow_maps_match_away_from_edges) {
  Tally tally = compare_with_rays("map");
  assert_true(tally.inner_wrong < tally.inner / 1000);
}

TEST(shadow_volumes_match) {
  Tally tally = compare_with_rays("volume");
  assert_int_equal(tally.inner_wrong, 0);
  assert_true(tally.wrong < tally.pixels / 1000);
}

// The ring's shadow crosses from the map that looks down into all four round it.
TEST(a_light_inside_a_closed_room_casts_all_round) {
  ScratchPath room = scratch_write(
      "room.yaml",
      "image: {width: 96, height: 72}\nlights: [{position: [0, -1.2, 0]}]\n"
      "camera: {eye: [2.5, 1, 2.8], target: [0, -2, 0], fov: 70, near: 0.1}\n"
      "objects:\n  - {shape: cube, transform: [{scale: 3}]}\n"
      "  - {shape: torus, segments: 12, transform: [{scale: 0.65}, {translate: [0, -1.8, 0]}]}\n");
  for (int i = 0; i < 2; i++) {
    Frame *frame = frame_from_file(room.text, (PwSize){0},
                                   (const char *const[]){"shading.shadows", i ? "map" : "volume",
                                                         "clipping.cull", "none", NULL});
    assert_true(frame_run(frame, STAGE_SHADING) && frame_run(frame, STAGE_RAYTRACING));
    Tally tally = {0};
    tally_frame(frame, &tally);
    assert_true(tally.inner_dark > 300);
    assert_int_equal(tally.inner_wrong, 0);
    frame_destroy(frame);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(planar_shadows_match_on_their_receiver),
      cmocka_unit_test(shadow_maps_match_away_from_edges),
      cmocka_unit_test(shadow_volumes_match),
      cmocka_unit_test(a_light_inside_a_closed_room_casts_all_round),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
