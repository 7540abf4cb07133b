#include "stages/texturing/renders.h"

#include "load/picture.h"

#include <stdio.h>
#include <string.h>

Frame *rendered(const char *const *settings, const char *format, ...) {
  char yaml[2048];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(yaml, sizeof yaml, format, arguments);
  va_end(arguments);
  Frame *frame = frame_from_file(scratch_write("scene.yaml", yaml).text, (PwSize){0}, settings);
  assert_true(frame_run(frame, frame_final_stage(frame)));
  return frame;
}

static bool is_traced(const Frame *frame) {
  return frame_final_stage(frame) == STAGE_RAYTRACING;
}

const PwColorBuffer *colors_of(const Frame *frame) {
  return is_traced(frame) ? &frame->traced.colors : &frame->colors;
}

const PwVec3 *normals_of(const Frame *frame) {
  return is_traced(frame) ? frame->traced.light.normal_eye : frame->light.normal_eye;
}

double mean_gap(const Frame *first, const PwVec3 *a, const Frame *second, const PwVec3 *b) {
  double sum = 0;
  int count = 0;
  for (size_t i = 0; i < pw_pixel_count(first->scene->size); i++)
    if (!pw_is_zero(normals_of(first)[i]) && !pw_is_zero(normals_of(second)[i])) {
      sum += pw_length(pw_sub(a[i], b[i]));
      count++;
    }
  assert_true(count > 50);
  return sum / count;
}

PwTexture grey_texture(PwSize size, const float *values) {
  PwImage image;
  PwTexture texture;
  assert_true(pw_image_create(&image, size.width, size.height));
  for (size_t i = 0; i < pw_pixel_count(size); i++)
    image.texels[i] = pw_grey(values[i]);
  assert_true(pw_texture_create(&texture, image));
  return texture;
}

void write_picture(const char *name, PwSize size, const uint8_t *rgb) {
  Picture picture = {size, NEW_ARRAY(uint8_t, 3 * pw_pixel_count(size))};
  memcpy(picture.rgb, rgb, 3 * pw_pixel_count(size));
  Problem problem;
  assert_true(picture_write_png(scratch_path(name).text, &picture, &problem));
  free(picture.rgb);
}
