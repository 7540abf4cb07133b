// A scene small enough to work by hand, for the commands' tests.
#ifndef TESTS_APP_CLI_WORKED_SCENE_H
#define TESTS_APP_CLI_WORKED_SCENE_H

#include <jansson.h>

// The image is 4 by 2, and one unit is one pixel. Primitive 0 covers the first three pixels of the
// top row at depth 0.5. Primitive 1 covers the first at depth 0.25.
//
// There N.L and R.V are both 0.8, so the light is (0.1, 0.06, 0) ambient, (0.4, 0.24, 0) diffuse
// and 0.25 * 0.8^2 = 0.16 specular: the colour (0.66, 0.46, 0.16).
const char *worked_scene(void);

// The value at a path like "samples/0/depth". Fails the test if there is none.
json_t *json_at(const json_t *root, const char *path);

// Fails the test unless that value is `expected`, with numbers within 1e-5. In `expected`, single
// quotes stand for double ones.
void assert_json(const json_t *root, const char *path, const char *expected);

// A copy for the caller to free, with single quotes made double.
char *requote(const char *text);

#endif
