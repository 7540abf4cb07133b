// Whole pictures, for comparing one way of texturing with another.
#ifndef TESTS_STAGES_TEXTURING_RENDERS_H
#define TESTS_STAGES_TEXTURING_RENDERS_H

#include "stages/fixtures.h"
#include "support/frames.h"
#include "support/scratch.h"

#define SETTINGS(...) ((const char *const[]){__VA_ARGS__, NULL})

// The finished frame of a scene, which is given as for printf. `settings` may be NULL.
Frame *rendered(const char *const *settings, const char *format, ...) PW_PRINTF(2);

const PwColorBuffer *colors_of(const Frame *frame);
const PwVec3 *normals_of(const Frame *frame);

// The mean distance between two buffers, over the pixels that both frames cover. There must be
// some.
double mean_gap(const Frame *first, const PwVec3 *a, const Frame *second, const PwVec3 *b);

// A grey texture, its lowest row first.
PwTexture grey_texture(PwSize size, const float *values);

// Writes a PNG in the scratch folder, its top row first.
void write_picture(const char *name, PwSize size, const uint8_t *rgb);

#endif
