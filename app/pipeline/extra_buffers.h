// The buffers that only some algorithms have.
#ifndef APP_PIPELINE_EXTRA_BUFFERS_H
#define APP_PIPELINE_EXTRA_BUFFERS_H

#include "pipeline/options/group.h"

// `buffer` is from BUFFER_COUNT up to buffer_count().
const ExtraBuffer *extra_buffer(Buffer buffer);

// For frame.c. The first is false if the crew was cancelled.
bool extra_buffers_fill(Frame *frame, Stage stage);
void extra_buffers_destroy(Frame *frame);

#endif
