// The rasterizer and the ray tracer share no code for visibility, so each checks the other.
#include "oracle/random_scene.h"
#include "stages/rasterization/outlines.h"

enum { SCENES = 12 };

// The rasterizer shows one primitive, or none, on all nine pixels around this one.
static bool is_away_from_edges(const Frame *frame, PwPixel pixel) {
  PwSize size = frame->scene->size;
  const int32_t *primitives = frame->samples.primitive;
  PwRect around = pw_rect_overlap((PwRect){pixel.x - 1, pixel.y - 1, pixel.x + 2, pixel.y + 2},
                                  pw_whole_image(size));
  for (int y = around.top; y < around.bottom; y++)
    for (int x = around.left; x < around.right; x++)
      if (primitives[pw_pixel_index(size, (PwPixel){x, y})] !=
          primitives[pw_pixel_index(size, pixel)])
        return false;
  return true;
}

// A sliver of a face may be too thin to show among those nine, and snapping can still move its
// edge across the sample.
static bool grazes_edge(const Frame *frame, int32_t primitive, PwPixel pixel) {
  PwFaceRange range = pw_faces_of_primitive(&frame->clipped, primitive);
  if (range.first == range.end)
    return false;
  const PwFace *face = &frame->clipped.faces[range.first];
  Outline outline = {.count = face->corner_count};
  for (int i = 0; i < outline.count; i++)
    outline.points[i] = pw_in_pixels(
        pw_to_screen(pw_face_position_clip(&frame->clipped, face, i), frame->scene->size, NULL));
  return outline_distance(&outline, pixel.x + 0.5, pixel.y + 0.5) < 1.0 / PW_SUBPIXELS;
}

typedef struct {
  size_t pixels, same, inner, inner_same;
  double depth_error, color_error, level_error; // sums over the inner pixels
} Tally;

static void compare_scene(int seed, Tally *tally) {
  Soup *soup = soup_create(seed);
  soup->material.texture = &soup->texture;
  soup->scene.light_count = 0; // only the ray tracer would cast shadows
  soup->scene.ambient = pw_grey(1);
  Frame *frame = frame_of_scene(&soup->scene);
  frame->options.clipping.cull = PW_CULL_NONE;
  assert_true(frame_run(frame, STAGE_TEXTURING) && frame_run(frame, STAGE_RAYTRACING));
  const TracedImage *traced = &frame->traced;
  for (size_t i = 0; i < pw_pixel_count(soup->scene.size); i++) {
    if (frame->samples.primitive[i] == PW_NO_PRIMITIVE && traced->primitive[i] == PW_NO_PRIMITIVE)
      continue;
    bool same = frame->samples.primitive[i] == traced->primitive[i];
    tally->pixels++;
    tally->same += same;
    PwPixel pixel = pw_pixel_at(soup->scene.size, i);
    if (!is_away_from_edges(frame, pixel) || grazes_edge(frame, traced->primitive[i], pixel))
      continue;
    tally->inner++;
    tally->inner_same += same;
    tally->depth_error += fabsf(frame->samples.depth[i] - traced->depth[i]);
    tally->color_error += fabsf(frame->colors.color[i].z - traced->colors.color[i].z);
    tally->level_error += fabsf(frame->colors.mip[i] - traced->colors.mip[i]);
  }
  frame_destroy(frame);
  soup_destroy(soup);
}

TEST(both_see_the_same_surface_away_from_edges) {
  Tally tally = {0};
  for (int seed = 0; seed < SCENES; seed++)
    compare_scene(seed, &tally);
  print_message("%d scenes: the same triangle on %zu of %zu covered pixels away from edges, "
                "and on %.4f%% of all %zu\n",
                SCENES, tally.inner_same, tally.inner, 100.0 * tally.same / tally.pixels,
                tally.pixels);
  print_message("mean errors away from edges: depth %.2g, colour %.4f/255, mip level %.4f\n",
                tally.depth_error / tally.inner, 255 * tally.color_error / tally.inner,
                tally.level_error / tally.inner);
  assert_true(tally.inner > 100000);
  assert_int_equal(tally.inner_same, tally.inner);
  assert_true(tally.same >= 0.998 * tally.pixels);
  assert_true(tally.depth_error / tally.inner < 1e-4);
  assert_true(tally.color_error / tally.inner < 1.0 / 255);
  assert_true(tally.level_error / tally.inner < 0.05);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(both_see_the_same_surface_away_from_edges),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
