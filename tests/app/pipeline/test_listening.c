// What is shown is what ran: with a listener that hears and explains every step, each stage gives
// the very bytes that are in the frame's buffers.
#include "app/pipeline/sample_scenes.h"
#include "common/explanation.h"
#include "pipeline/blend.h"
#include "pipeline/display.h"
#include "pipeline/lighting.h"
#include "pipeline/walk.h"
#include "support/check.h"

#define assert_same_bytes(a, b)                                                                    \
  assert_memory_equal((__typeof__(a)[]){(a)}, (__typeof__(a)[]){(b)}, sizeof(a))

static PwExplanation explanation;

static void explain_step(PwListener *self, const PwStep *step) {
  (void)self;
  pw_explain(step, &explanation);
}

static PwListener listener = {.hear = explain_step, .end = UINT64_MAX};

static void check_vertices(const Frame *frame) {
  for (int node = 0; node < frame->scene->node_count; node++) {
    const PwMesh *mesh = frame->scene->nodes[node].mesh;
    const PwPlacement *placement = &frame->layout.nodes[node];
    for (uint32_t i = 0; mesh && i < mesh->vertex_count; i++) {
      uint32_t vertex = placement->first.vertices + i;
      PwVec3 eye = pw_position_to_eye(placement, mesh->positions[i], &listener);
      assert_same_bytes(eye, frame->eye.position_eye[vertex]);
      if (mesh->normals && !pw_is_zero(mesh->normals[i]))
        assert_same_bytes(pw_normal_to_eye(placement, eye, mesh->normals[i], &listener),
                          frame->eye.normal_eye[vertex]);
      assert_same_bytes(pw_project_vertex(&frame->clip_from_eye, eye, &listener),
                        frame->clip.position_clip[vertex]);
    }
  }
}

static void check_clipping(const Frame *frame) {
  Replayer replayer;
  replayer_create(&replayer, frame, STAGE_CLIPPING, (PwRect){0});
  uint32_t survivors = 0;
  for (uint32_t piece = 0; piece < frame->clip.face_count; piece++) {
    replayer_run(&replayer, piece, &listener);
    if (replayer.clipper.count == 0)
      continue;
    assert_true(survivors < frame->clipped.face_count);
    const PwFace *face = &frame->clipped.faces[survivors++];
    assert_int_equal(face->source, piece);
    assert_int_equal(face->corner_count, replayer.clipper.count);
    for (int i = 0; i < face->corner_count; i++)
      assert_same_bytes(replayer.clipper.vertices[i], pw_face_vertex(&frame->clipped, face, i));
  }
  assert_int_equal(survivors, frame->clipped.face_count);
  replayer_destroy(&replayer);
}

static void check_rasterization(const Frame *frame) {
  Replayer replayer;
  replayer_create(&replayer, frame, STAGE_RASTERIZATION, pw_whole_image(frame->scene->size));
  for (size_t piece = 0; piece < raster_piece_count(frame); piece++)
    replayer_run(&replayer, piece, &listener);
  const PwSampleBuffer *heard = &replayer.raster.samples;
  size_t count = pw_pixel_count(frame->scene->size);
  assert_memory_equal(heard->primitive, frame->samples.primitive, count * sizeof(int32_t));
  assert_memory_equal(heard->face, frame->samples.face, count * sizeof(uint32_t));
  assert_memory_equal(heard->corners, frame->samples.corners, count * sizeof(PwCorners));
  assert_memory_equal(heard->depth, frame->samples.depth, count * sizeof(float));
  assert_memory_equal(heard->weights, frame->samples.weights, count * sizeof(PwVec3));
  assert_memory_equal(heard->overdraw, frame->samples.overdraw, count * sizeof(int32_t));
  replayer_destroy(&replayer);
}

static void check_shading_and_texturing(const Frame *frame) {
  assert_true(frame->visible.count > 0);
  const PwVec3 *colors = frame->display ? display_input(frame->display) : frame->colors.color;
  for (size_t i = 0; frame->blends && i < pw_pixel_count(frame->scene->size); i++)
    assert_same_bytes(blend_pixel(frame, pw_pixel_at(frame->scene->size, i), &listener), colors[i]);
  colors = frame->blends ? frame->blend.unmixed : colors;
  for (uint32_t i = 0; frame->lit.corner_light && i < frame->clip.face_count; i++) {
    const PwFace *face = &frame->clip.faces[i];
    PwLighting *light = NEW_ARRAY(PwLighting, face->corner_count);
    pw_light_corners(&frame->rig, &frame->clip, face, light, &listener);
    assert_memory_equal(light, &frame->lit.corner_light[face->first_corner],
                        face->corner_count * sizeof *light);
    free(light);
  }
  for (size_t i = 0; i < frame->visible.count; i++) {
    uint32_t pixel = frame->visible.pixels[i];
    PwSample sample = pw_sample_at(&frame->samples, pixel);
    PwShaded shaded =
        light_sample(frame, pw_pixel_at(frame->scene->size, pixel), &sample, &listener);
    assert_same_bytes(shaded, pw_shaded_at(&frame->light, pixel));
    PwTextured textured = frame_color_sample(frame, &sample, shaded, &listener);
    assert_same_bytes(textured.color, colors[pixel]);
    assert_same_bytes(textured.mip, frame->colors.mip[pixel]);
  }
}

static void check_raytracing(const Frame *frame) {
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++) {
    TracedPixel pixel = frame_trace_pixel(frame, pw_pixel_at(frame->scene->size, i), &listener);
    const TracedImage *traced = &frame->traced;
    assert_same_bytes(pixel.textured.color,
                      (traced->display ? display_input(traced->display) : traced->colors.color)[i]);
    assert_int_equal(pixel.tracer.primitive, frame->traced.primitive[i]);
    assert_int_equal(pixel.tracer.tests, frame->traced.tests[i]);
  }
}

static void check_every_stage(const Frame *frame) {
  static void (*const checks[])(const Frame *) = {check_vertices, check_clipping,
                                                  check_rasterization, check_shading_and_texturing,
                                                  check_raytracing};
  for (size_t i = 0; i < COUNT_OF(checks); i++) {
    uint64_t before = listener.next;
    checks[i](frame);
    assert_true(listener.next > before);
  }
}

TEST(listening_changes_no_output) {
  for_each_sample_frame(check_every_stage);
  pw_explanation_destroy(&explanation);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(listening_changes_no_output),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
