// Building and printing JSON. Floats are written so that they read back exactly.
#ifndef APP_CLI_JSON_H
#define APP_CLI_JSON_H

#include "common/explanation.h"
#include "pipeline/stage.h"

#include <jansson.h>

// A number that is not finite becomes null.
json_t *json_of_float(float value);
json_t *json_of_floats(const float *values, int count);
json_t *json_of_vec2(PwVec2 v);
json_t *json_of_vec3(PwVec3 v);
json_t *json_of_pixel(PwPixel pixel);
json_t *json_of_step(Stage stage, const PwStep *step, const PwExplanation *explanation);

// Prints the value on one line, without a line end, and releases it.
void json_print(json_t *value);

#endif
