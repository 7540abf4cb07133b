// Frames made from the text of a scene.
#ifndef TESTS_SUPPORT_FRAMES_H
#define TESTS_SUPPORT_FRAMES_H

#include "pipeline/frame.h"

// Relative paths start from the scratch folder. Fails the test if the scene does not load.
// No stage has run yet; frame_destroy disposes of it.
Frame *frame_from_text(const char *yaml);

// A scene file, a model or a shipped example, with the scene's own size if `size` is zero.
// `settings` is KEY, VALUE, ... ending with NULL, or NULL.
Frame *frame_from_file(const char *file, PwSize size, const char *const *settings);

// Why the scene, which is named scene.yaml, does not load. Fails the test if it does.
Problem problem_of_text(const char *yaml);

#endif
