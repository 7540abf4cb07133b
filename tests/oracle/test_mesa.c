// The raster pipeline against Mesa. Pixels that both leave empty are not counted.
#include "oracle/mesa.h"

enum { COVERAGE_SCENES = 48, COLOR_SCENES = 9 };

static int open_mesa(__attribute__((unused)) void **state) {
  Soup *soup = soup_create(0);
  mesa_open(soup->scene.size, mesa_vertex_shader, mesa_fragment_shader);
  soup_destroy(soup);
  print_message("%s, OpenGL %s, %dx%d\n", glGetString(GL_RENDERER), glGetString(GL_VERSION),
                mesa.size.width, mesa.size.height);
  return 0;
}

static int close_mesa(__attribute__((unused)) void **state) {
  mesa_close();
  return 0;
}

static void assert_crosses_every_plane(const PwScene *scene) {
  Frame *frame = frame_of_scene(scene);
  frame->options.clipping.cull = PW_CULL_NONE;
  assert_true(frame_run(frame, STAGE_CLIPPING));
  const PwGeometry *clipped = &frame->clipped;
  for (PwPlane plane = 0; plane < PW_PLANE_COUNT; plane++) {
    int on_plane = 0;
    for (uint32_t i = 0; i < clipped->cut_count; i++)
      on_plane += pw_plane_distance(plane, clipped->cut_vertices[i].position_clip) == 0;
    if (on_plane == 0)
      fail_msg("nothing crosses the %s plane", pw_plane_name(plane));
  }
  frame_destroy(frame);
}

TEST(both_see_the_same_primitive_at_the_same_depth) {
  size_t covered = 0;
  size_t same = 0;
  double depth_error = 0;
  for (int seed = 0; seed < COVERAGE_SCENES; seed++) {
    Soup *soup = soup_create(seed);
    PwCull cull = (PwCull)(seed % 3);
    Frame *frame = frame_of_scene(&soup->scene);
    frame->options.clipping.cull = cull;
    assert_true(frame_run(frame, STAGE_RASTERIZATION));
    assert_crosses_every_plane(&soup->scene);
    MesaPicture picture = mesa_draw(soup, (MesaSettings){.mode = MESA_NUMBERS, .cull = cull});
    for (size_t i = 0; i < pw_pixel_count(mesa.size); i++) {
      int32_t ours = frame->samples.primitive[i];
      int32_t theirs = picture.colors[mesa_index(i)][0] - 1;
      if (ours == PW_NO_PRIMITIVE && theirs == PW_NO_PRIMITIVE)
        continue;
      covered++;
      same += ours == theirs;
      depth_error += fabsf(frame->samples.depth[i] - picture.depths[mesa_index(i)]);
    }
    frame_destroy(frame);
    soup_destroy(soup);
  }
  print_message("%d scenes: the same primitive on %zu of %zu covered pixels (%.4f%%), "
                "mean depth error %.2g\n",
                COVERAGE_SCENES, same, covered, 100.0 * same / covered, depth_error / covered);
  assert_true(covered > COVERAGE_SCENES * pw_pixel_count(mesa.size) / 2);
  assert_true(same >= 0.998 * covered);
  assert_true(depth_error / covered < 1e-3);
}

static Frame *draw_ours(Soup *soup, MesaSettings settings, PwFilter *filter) {
  // OpenGL's own lighting has no place for a vertex colour that multiplies at each pixel.
  for (int i = 0; settings.mode == MESA_GOURAUD && i < SOUP_OBJECTS; i++) {
    free(soup->meshes[i].colors);
    soup->meshes[i].colors = NULL;
  }
  Frame *frame = frame_of_scene(&soup->scene);
  frame->options.clipping.cull = settings.cull;
  frame->options.shading.interpolation =
      settings.mode == MESA_GOURAUD ? PW_INTERPOLATE_GOURAUD : PW_INTERPOLATE_PHONG;
  frame->options.shading.lobe = settings.blinn ? pw_blinn_lobe : pw_phong_lobe;
  frame->options.texturing.filter = filter;
  assert_true(frame_run(frame, STAGE_TEXTURING));
  assert_crosses_every_plane(&soup->scene);
  return frame;
}

// For one channel of one pixel, in 255ths. The nine scenes have the nine pairs of wrap modes.
static double mean_color_error(const char *name, MesaSettings settings, PwFilter *filter) {
  double error = 0;
  size_t channels = 0;
  settings.cull = PW_CULL_NONE;
  for (int i = 0; i < COLOR_SCENES; i++) {
    Soup *soup = soup_create(100 + i);
    soup->material.texture = filter ? &soup->texture : NULL;
    soup->material.wrap = (PwWrapping){(PwWrap)(i % 3), (PwWrap)(i / 3)};
    Frame *frame = draw_ours(soup, settings, filter);
    MesaPicture picture = mesa_draw(soup, settings);
    for (size_t pixel = 0; pixel < pw_pixel_count(mesa.size); pixel++) {
      size_t theirs = mesa_index(pixel);
      if (frame->samples.primitive[pixel] == PW_NO_PRIMITIVE && picture.depths[theirs] == 1)
        continue;
      for (int channel = 0; channel < 3; channel++, channels++) {
        float ours = pw_component(frame->colors.color[pixel], channel);
        error += abs(pw_encode_byte(ours, PW_ENCODING_LINEAR) - picture.colors[theirs][channel]);
      }
    }
    frame_destroy(frame);
    soup_destroy(soup);
  }
  print_message("%d scenes, %s, %s: mean colour error %.4f/255\n", COLOR_SCENES,
                settings.mode == MESA_GOURAUD ? "Gouraud" : "lit per pixel", name,
                error / channels);
  return error / channels;
}

static void assert_filter_matches(const char *name, PwFilter *ours, GLint theirs, double limit) {
  const MesaSettings per_pixel = {.mode = MESA_PER_PIXEL, .filter = theirs};
  const MesaSettings gouraud = {.mode = MESA_GOURAUD, .blinn = true, .filter = theirs};
  assert_true(mean_color_error(name, per_pixel, ours) < limit);
  assert_true(mean_color_error(name, gouraud, ours) < limit);
}

TEST(lighting_matches) {
  const MesaSettings phong = {.mode = MESA_PER_PIXEL};
  const MesaSettings blinn = {.mode = MESA_PER_PIXEL, .blinn = true};
  const MesaSettings gouraud = {.mode = MESA_GOURAUD, .blinn = true};
  assert_true(mean_color_error("Phong's highlight", phong, NULL) < 1);
  assert_true(mean_color_error("Blinn's highlight", blinn, NULL) < 1);
  assert_true(mean_color_error("Blinn's highlight", gouraud, NULL) < 1);
}

TEST(the_nearest_filter_matches) {
  assert_filter_matches("nearest", pw_nearest, GL_NEAREST, 1);
}

TEST(the_bilinear_filter_matches) {
  assert_filter_matches("bilinear", pw_bilinear, GL_LINEAR, 1);
}

// OpenGL lets a driver approximate the level, and Mesa takes one for each 2x2 block of pixels.
TEST(the_trilinear_filter_matches) {
  assert_filter_matches("trilinear", pw_trilinear, GL_LINEAR_MIPMAP_LINEAR, 2);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(both_see_the_same_primitive_at_the_same_depth),
      cmocka_unit_test(lighting_matches),
      cmocka_unit_test(the_nearest_filter_matches),
      cmocka_unit_test(the_bilinear_filter_matches),
      cmocka_unit_test(the_trilinear_filter_matches),
  };
  return cmocka_run_group_tests(tests, open_mesa, close_mesa);
}
