#include "pipeline/buffers.h"

#include "common/marks.h"
#include "pipeline/extra_buffers.h"

static const char *const names[BUFFER_COUNT] = {
    "color",   "depth",   "primitive", "normal",  "uv",    "overdraw", "mip",
    "ambient", "diffuse", "specular",  "weights", "texel", "rays",     "tests"};

typedef struct {
  Stage raster_stage; // where the raster renderer fills it in
  bool raster_only;
  int channels;
  Paint paint;
  const char *about;
} BufferType;

static const BufferType types[BUFFER_COUNT] = {
    [BUFFER_COLOR] = {STAGE_TEXTURING, false, 3, PAINT_LIGHT, "Linear red, green and blue"},
    [BUFFER_DEPTH] = {STAGE_RASTERIZATION, false, 1, PAINT_GREY, "Depth, near to far"},
    [BUFFER_PRIMITIVE] = {STAGE_RASTERIZATION, false, 1, PAINT_NUMBERED,
                          "A colour for each primitive"},
    [BUFFER_NORMAL] = {STAGE_SHADING, false, 3, PAINT_DIRECTION,
                       "Red is right, green up, blue to the eye"},
    [BUFFER_UV] = {STAGE_TEXTURING, false, 2, PAINT_UV, "Red is u and green is v"},
    [BUFFER_OVERDRAW] = {STAGE_RASTERIZATION, true, 1, PAINT_RAMP, "Fragments at each pixel"},
    [BUFFER_MIP] = {STAGE_TEXTURING, false, 1, PAINT_RAMP, "Mip level"},
    [BUFFER_AMBIENT] = {STAGE_SHADING, false, 3, PAINT_LIGHT, "The ambient term"},
    [BUFFER_DIFFUSE] = {STAGE_SHADING, false, 3, PAINT_LIGHT, "The diffuse term"},
    [BUFFER_SPECULAR] = {STAGE_SHADING, false, 3, PAINT_LIGHT, "The specular term"},
    [BUFFER_WEIGHTS] = {STAGE_RASTERIZATION, true, 3, PAINT_PLAIN, "Red is A, green B and blue C"},
    [BUFFER_TEXEL] = {STAGE_TEXTURING, false, 3, PAINT_LIGHT, "The filtered texture, unlit"},
    [BUFFER_RAYS] = {STAGE_RAYTRACING, false, 1, PAINT_RAMP, "Rays for each pixel"},
    [BUFFER_TESTS] = {STAGE_RAYTRACING, false, 1, PAINT_RAMP, "Tests for each pixel"},
};

const char *buffer_name(Buffer buffer) {
  return buffer < BUFFER_COUNT ? names[buffer] : extra_buffer(buffer)->name;
}

const char *buffer_about(Buffer buffer) {
  return buffer < BUFFER_COUNT ? types[buffer].about : extra_buffer(buffer)->about;
}

Stage buffer_stage(Buffer buffer, Renderer renderer) {
  if (buffer >= BUFFER_COUNT)
    return extra_buffer(buffer)->stage;
  const BufferType *type = &types[buffer];
  bool own =
      renderer != RENDERER_RASTER && !type->raster_only && type->raster_stage != STAGE_RAYTRACING;
  return own ? renderer_stage(renderer) : type->raster_stage;
}

static BufferView blank_view(Buffer buffer, PwSize size, const int32_t *primitive) {
  const BufferType *type = &types[buffer];
  return (BufferView){.size = size,
                      .channels = type->channels,
                      .primitive = primitive,
                      .paint = type->paint,
                      .high = 1,
                      .about = type->about};
}

BufferView buffer_view_of_samples(const PwSampleBuffer *samples, Buffer buffer) {
  BufferView view =
      blank_view(buffer, (PwSize){samples->area.right, samples->area.bottom}, samples->primitive);
  if (buffer == BUFFER_PRIMITIVE || buffer == BUFFER_OVERDRAW)
    view.integers = buffer == BUFFER_PRIMITIVE ? samples->primitive : samples->overdraw;
  else
    view.floats = buffer == BUFFER_DEPTH ? samples->depth : (const float *)samples->weights;
  return view;
}

// Another thread may still be making the other buffers, so only the one asked for is touched.
static const float *term_of(Buffer buffer, const PwLightBuffer *light,
                            const PwColorBuffer *colors) {
  switch (buffer) {
  case BUFFER_NORMAL:
    return (const float *)light->normal_eye;
  case BUFFER_AMBIENT:
    return (const float *)light->ambient;
  case BUFFER_DIFFUSE:
    return (const float *)light->diffuse;
  case BUFFER_SPECULAR:
    return (const float *)light->specular;
  case BUFFER_UV:
    return (const float *)colors->uv;
  case BUFFER_MIP:
    return colors->mip;
  case BUFFER_TEXEL:
    return (const float *)colors->texel;
  default:
    return (const float *)colors->color;
  }
}

static BufferView traced_view(const TracedImage *image, Buffer buffer, PwSize size) {
  BufferView view = blank_view(buffer, size, image->primitive);
  if (buffer == BUFFER_PRIMITIVE)
    view.integers = image->primitive;
  else if (buffer == BUFFER_RAYS || buffer == BUFFER_TESTS)
    view.integers = buffer == BUFFER_RAYS ? image->rays : image->tests;
  else
    view.floats =
        buffer == BUFFER_DEPTH ? image->depth : term_of(buffer, &image->light, &image->colors);
  return view;
}

static BufferView extra_view(const Frame *frame, Buffer buffer) {
  const ExtraBuffer *extra = extra_buffer(buffer);
  return (BufferView){.size = frame->scene->size,
                      .channels = extra->channels,
                      .floats = frame->extra_buffers[buffer - BUFFER_COUNT],
                      .primitive = stage_is_renderer(extra->stage)
                                       ? frame_image(frame, extra->stage)->primitive
                                       : frame->samples.primitive,
                      .paint = extra->paint,
                      .high = 1,
                      .about = extra->about};
}

BufferView buffer_view(const Frame *frame, Buffer buffer, Renderer renderer) {
  Stage stage = buffer_stage(buffer, renderer);
  BufferView view;
  if (buffer >= BUFFER_COUNT) {
    view = extra_view(frame, buffer);
  } else if (stage_is_renderer(stage)) {
    view = traced_view(frame_image(frame, stage), buffer, frame->scene->size);
  } else if (stage == STAGE_RASTERIZATION) {
    view = buffer_view_of_samples(&frame->samples, buffer);
  } else {
    view = blank_view(buffer, frame->scene->size, frame->samples.primitive);
    view.floats = term_of(buffer, &frame->light, &frame->colors);
  }
  view.encoding = frame->scene->encoding;
  return view;
}

double buffer_value(const BufferView *view, size_t index, int channel) {
  if (view->integers)
    return view->integers[index];
  return view->floats[index * (size_t)view->channels + (size_t)channel];
}

void buffer_fit_range(BufferView *view) {
  float low = INFINITY;
  float high = -INFINITY;
  for (size_t i = 0; i < pw_pixel_count(view->size); i++)
    if (view->primitive[i] != PW_NO_PRIMITIVE || view->paint == PAINT_RAMP) {
      low = pw_min((float)buffer_value(view, i, 0), low);
      high = pw_max((float)buffer_value(view, i, 0), high);
    }
  view->low = low < high ? low : 0;
  view->high = low < high ? high : fmaxf(high, 1);
}

Rgb rgb_of_light(PwVec3 color, PwEncoding encoding) {
  return (Rgb){pw_encode_byte(color.x, encoding), pw_encode_byte(color.y, encoding),
               pw_encode_byte(color.z, encoding)};
}

// It grows steadily lighter, so it reads without colour vision too.
Rgb rgb_of_ramp(float fraction) {
  static const PwVec3 stops[] = {{0.07F, 0.09F, 0.28F},
                                 {0.16F, 0.36F, 0.62F},
                                 {0.25F, 0.64F, 0.60F},
                                 {0.72F, 0.80F, 0.36F},
                                 {1, 0.94F, 0.55F}};
  float position = pw_clamp(fraction, 0, 1) * 4;
  int stop = pw_min_int((int)position, 3);
  return rgb_of_light(pw_mix3(stops[stop], stops[stop + 1], position - (float)stop),
                      PW_ENCODING_LINEAR);
}

Rgb buffer_color(const BufferView *view, size_t index) {
  float numbers[3] = {0, 0, 0};
  for (int channel = 0; channel < view->channels; channel++)
    numbers[channel] = (float)buffer_value(view, index, channel);
  PwVec3 value = {numbers[0], numbers[1], numbers[2]};
  float fraction = (value.x - view->low) / (view->high - view->low);
  bool empty = view->primitive[index] == PW_NO_PRIMITIVE;
  switch (view->paint) {
  case PAINT_LIGHT:
    return rgb_of_light(value, view->encoding);
  case PAINT_RAMP:
    return rgb_of_ramp(fraction);
  case PAINT_GREY:
    value = pw_grey(fraction);
    break;
  case PAINT_NUMBERED:
    return rgb_of_light(empty ? pw_grey(0) : pw_primitive_color(view->integers[index]),
                        PW_ENCODING_SRGB);
  case PAINT_DIRECTION:
    value = empty ? pw_grey(0) : pw_along(pw_grey(0.5F), value, 0.5F);
    break;
  case PAINT_UV:
    value = (PwVec3){value.x - floorf(value.x), value.y - floorf(value.y), 0};
    break;
  default:
    break;
  }
  return rgb_of_light(value, PW_ENCODING_LINEAR);
}

Picture buffer_picture(const BufferView *view) {
  Picture picture = {view->size, NEW_ARRAY(uint8_t, 3 * pw_pixel_count(view->size))};
  for (size_t i = 0; i < pw_pixel_count(view->size); i++) {
    Rgb color = buffer_color(view, i);
    picture.rgb[3 * i] = color.r;
    picture.rgb[3 * i + 1] = color.g;
    picture.rgb[3 * i + 2] = color.b;
  }
  return picture;
}
