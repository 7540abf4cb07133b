// The scenes that the pipeline's properties are checked on.
#ifndef TESTS_APP_PIPELINE_SAMPLE_SCENES_H
#define TESTS_APP_PIPELINE_SAMPLE_SCENES_H

#include "pipeline/frame.h"
#include "support/scratch.h"

// Writes a small scene of points, lines, concave polygons and nested shapes, some of them across
// the view's edges or behind the eye.
ScratchPath random_scene(uint64_t seed);

// Calls `check` on each shipped example, made small, and on one random scene for each value of
// each option. Every stage has been run and indexed.
void for_each_sample_frame(void (*check)(const Frame *frame));

void index_every_stage(Frame *frame);

#endif
