// Small files for the loader to read, and ways to look at what it made of them.
#ifndef TESTS_APP_LOAD_FIXTURES_H
#define TESTS_APP_LOAD_FIXTURES_H

#include "pipeline/frame.h"
#include "support/scratch.h"

ScratchPath scratch_write_bytes(const char *name, const void *data, size_t size);

// A 2 by 2 PNG: red and green on top, blue and the grey 128 below.
ScratchPath write_quadrants(const char *name);

// A frame of one model in the scratch folder, run through modelview. Its eye space is the model's
// own. `keys` are more of the object's, such as "fit: true".
Frame *frame_of_model(const char *name, const char *keys);

PwVertex corner_of(const Frame *frame, uint32_t face, int corner);
const PwMaterial *material_of(const Frame *frame, uint32_t face);

// Each face's corners by their x coordinates, like "1 2 3, 3 4".
PwText outline_of(const Frame *frame);

#endif
