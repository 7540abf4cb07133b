// Whether a frame will fit an ordinary laptop, judged before any of its buffers are made.
#ifndef APP_PIPELINE_BUDGET_H
#define APP_PIPELINE_BUDGET_H

#include "pipeline/frame.h"

// In bytes, the most that the frame is likely to hold at once.
double budget_estimate(const Options *options, const LoadedScene *loaded, Overrides overrides);

// Fails if that is too much, and says which part is largest.
bool budget_check(const Options *options, const LoadedScene *loaded, Overrides overrides,
                  Problem *problem);

#endif
