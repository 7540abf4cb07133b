#include "common/step.h"

#include <assert.h>
#include <string.h>

void pw_report_step(PwListener *listener, const PwStepKind *kind,
                    const char *file, int line, const PwValue *values) {
  PwStep step = {.number = listener->next - 1,
                 .kind = kind,
                 .subject = listener->subject,
                 .file = file,
                 .line = line,
                 .values = values};
  while (values[step.value_count].name)
    step.value_count++;
  listener->hear(listener, &step);
}

const PwValue *pw_step_find(const PwStep *step, const char *name) {
  for (int i = 0; i < step->value_count; i++)
    if (strcmp(step->values[i].name, name) == 0)
      return &step->values[i];
  return NULL;
}

bool pw_step_is_rejection(const PwStep *step) {
  return step->kind->success && !pw_get_flag(step, step->kind->success);
}

const PwValue *pw_get(const PwStep *step, const char *name) {
  const PwValue *value = pw_step_find(step, name);
  assert(value && "the step does not report this value");
  return value;
}

bool pw_get_flag(const PwStep *step, const char *name) {
  return pw_value_entry(pw_get(step, name), 0, 0) != 0;
}

int pw_get_int(const PwStep *step, const char *name) {
  return (int)pw_get(step, name)->as.integer;
}

float pw_get_number(const PwStep *step, const char *name) {
  return (float)pw_value_entry(pw_get(step, name), 0, 0);
}

PwVec2 pw_get_vec2(const PwStep *step, const char *name) {
  PwVec4 point = pw_get_point(step, name);
  return (PwVec2){point.x, point.y};
}

PwVec3 pw_get_vec3(const PwStep *step, const char *name) {
  return pw_xyz(pw_get_point(step, name));
}

PwMat4 pw_get_matrix(const PwStep *step, const char *name) {
  PwMat4 matrix;
  memcpy(matrix.m, pw_get(step, name)->as.numbers, sizeof matrix.m);
  return matrix;
}

PwVec4 pw_get_point(const PwStep *step, const char *name) {
  return pw_row_point(pw_get(step, name), 0);
}

PwVec4 pw_row_point(const PwValue *value, int row) {
  return (PwVec4){(float)pw_value_entry(value, row, 0),
                  (float)pw_value_entry(value, row, 1),
                  (float)pw_value_entry(value, row, 2),
                  value->columns > 3 ? (float)pw_value_entry(value, row, 3)
                                     : 1};
}
