// Every per-pixel buffer by name, and how to look at one.
#ifndef APP_PIPELINE_BUFFERS_H
#define APP_PIPELINE_BUFFERS_H

#include "load/picture.h"
#include "pipeline/frame.h"

typedef enum {
  BUFFER_COLOR,
  BUFFER_DEPTH,
  BUFFER_PRIMITIVE,
  BUFFER_NORMAL,
  BUFFER_UV,
  BUFFER_OVERDRAW,
  BUFFER_MIP,
  BUFFER_AMBIENT,
  BUFFER_DIFFUSE,
  BUFFER_SPECULAR,
  BUFFER_WEIGHTS,
  BUFFER_TEXEL,
  BUFFER_RAYS,
  BUFFER_TESTS,
  BUFFER_COUNT, // the stages' extra buffers are numbered on from here
} Buffer;

enum { MOST_BUFFERS = BUFFER_COUNT + MOST_EXTRA_BUFFERS };

int buffer_count(void);
const char *buffer_name(Buffer buffer);
const char *buffer_about(Buffer buffer);
const char *buffer_title(Buffer buffer); // of an extra one
// NULL if the frame will have the buffer; otherwise what it needs, such as "shading.shadows=map".
const char *buffer_needs(const Frame *frame, Buffer buffer);

// How numbers become colours.
typedef enum {
  PAINT_LIGHT,     // linear RGB, encoded as the scene says
  PAINT_PLAIN,     // three numbers from 0 to 1, as they are
  PAINT_GREY,      // black at `low` to white at `high`
  PAINT_RAMP,      // dark blue at `low` to yellow at `high`
  PAINT_NUMBERED,  // a colour for each number
  PAINT_DIRECTION, // -1 to 1 in x, y and z as red, green and blue
  PAINT_UV,        // the fractions of u and v as red and green
} Paint;

typedef struct {
  PwSize size;
  int channels;
  const float *floats; // one of these two is set
  const int32_t *integers;
  const int32_t *primitive; // tells which pixels are empty
  Paint paint;
  PwEncoding encoding;
  float low, high;
  const char *about;
} BufferView;

// The stage that fills a buffer when this renderer is used.
Stage buffer_stage(Buffer buffer, Renderer renderer);

// That stage must have run.
BufferView buffer_view(const Frame *frame, Buffer buffer, Renderer renderer);
// One of rasterization's buffers, from samples that may be unfinished.
BufferView buffer_view_of_samples(const PwSampleBuffer *samples, Buffer buffer);

// Sets `low` and `high` to the least and greatest value among the covered pixels.
void buffer_fit_range(BufferView *view);

double buffer_value(const BufferView *view, size_t index, int channel);

typedef struct {
  uint8_t r, g, b;
} Rgb;

Rgb rgb_of_light(PwVec3 color, PwEncoding encoding);
Rgb rgb_of_ramp(float fraction);
Rgb buffer_color(const BufferView *view, size_t index);
Picture buffer_picture(const BufferView *view);

#endif
