#include "common/samples.h"

#include "common/array.h"

bool pw_samples_create(PwSampleBuffer *samples, PwRect area) {
  size_t count =
      pw_pixel_count((PwSize){area.right - area.left, area.bottom - area.top});
  *samples = (PwSampleBuffer){.area = area,
                              .primitive = PW_ARRAY(int32_t, count),
                              .face = PW_ARRAY(uint32_t, count),
                              .corners = PW_ARRAY(PwCorners, count),
                              .depth = PW_ARRAY(float, count),
                              .weights = PW_ARRAY(PwVec3, count),
                              .overdraw = PW_ARRAY(int32_t, count)};
  if (!samples->primitive || !samples->face || !samples->corners ||
      !samples->depth || !samples->weights || !samples->overdraw) {
    pw_samples_destroy(samples);
    return false;
  }
  pw_samples_clear(samples, area);
  return true;
}

void pw_samples_destroy(PwSampleBuffer *samples) {
  free(samples->primitive);
  free(samples->face);
  free(samples->corners);
  free(samples->depth);
  free(samples->weights);
  free(samples->overdraw);
  *samples = (PwSampleBuffer){0};
}

void pw_samples_clear(PwSampleBuffer *samples, PwRect rect) {
  const PwSample empty = {.primitive = PW_NO_PRIMITIVE, .depth = 1};
  rect = pw_rect_overlap(rect, samples->area);
  for (int y = rect.top; y < rect.bottom; y++)
    for (int x = rect.left; x < rect.right; x++)
      pw_sample_store(samples, pw_sample_index(samples, (PwPixel){x, y}),
                      empty);
}

PwSample pw_sample_at(const PwSampleBuffer *samples, size_t index) {
  return (PwSample){.primitive = samples->primitive[index],
                    .face = samples->face[index],
                    .corners = samples->corners[index],
                    .depth = samples->depth[index],
                    .weights = samples->weights[index],
                    .overdraw = samples->overdraw[index]};
}

void pw_sample_store(PwSampleBuffer *samples, size_t index, PwSample sample) {
  samples->primitive[index] = sample.primitive;
  samples->face[index] = sample.face;
  samples->corners[index] = sample.corners;
  samples->depth[index] = sample.depth;
  samples->weights[index] = sample.weights;
  samples->overdraw[index] = sample.overdraw;
}

bool pw_light_buffer_create(PwLightBuffer *buffer, size_t count) {
  *buffer = (PwLightBuffer){PW_ARRAY(PwVec3, count), PW_ARRAY(PwVec3, count),
                            PW_ARRAY(PwVec3, count), PW_ARRAY(PwVec3, count)};
  if (buffer->normal_eye && buffer->ambient && buffer->diffuse &&
      buffer->specular)
    return true;
  pw_light_buffer_destroy(buffer);
  return false;
}

void pw_light_buffer_destroy(PwLightBuffer *buffer) {
  free(buffer->normal_eye);
  free(buffer->ambient);
  free(buffer->diffuse);
  free(buffer->specular);
  *buffer = (PwLightBuffer){0};
}

PwShaded pw_shaded_at(const PwLightBuffer *buffer, size_t index) {
  return (PwShaded){buffer->normal_eye[index],
                    {buffer->ambient[index], buffer->diffuse[index],
                     buffer->specular[index]}};
}

void pw_shaded_store(const PwLightBuffer *buffer, size_t index,
                     PwShaded shaded) {
  buffer->normal_eye[index] = shaded.normal_eye;
  buffer->ambient[index] = shaded.light.ambient;
  buffer->diffuse[index] = shaded.light.diffuse;
  buffer->specular[index] = shaded.light.specular;
}

bool pw_color_buffer_create(PwColorBuffer *buffer, size_t count) {
  *buffer = (PwColorBuffer){PW_ARRAY(PwVec2, count), PW_ARRAY(float, count),
                            PW_ARRAY(PwVec3, count), PW_ARRAY(PwVec3, count)};
  if (buffer->uv && buffer->mip && buffer->texel && buffer->color)
    return true;
  pw_color_buffer_destroy(buffer);
  return false;
}

void pw_color_buffer_destroy(PwColorBuffer *buffer) {
  free(buffer->uv);
  free(buffer->mip);
  free(buffer->texel);
  free(buffer->color);
  *buffer = (PwColorBuffer){0};
}

void pw_textured_store(const PwColorBuffer *buffer, size_t index,
                       PwTextured textured) {
  buffer->uv[index] = textured.uv;
  buffer->mip[index] = textured.mip;
  buffer->texel[index] = textured.texel;
  buffer->color[index] = textured.color;
}
