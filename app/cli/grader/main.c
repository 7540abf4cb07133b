// The checker alone, for autograders: `pixelwalk report`, with no display or model libraries.
#include "cli/arguments.h"
#include "load/model.h"
#include "load/picture.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

// `pixelwalk autograder` refuses an exercise whose scene would reach this.
bool model_load(Asset *asset, ModelRequest request, Problem *problem) {
  (void)asset;
  return FAIL(problem, IN_FILE(request.path), "this build reads no model files.");
}

// Plain PPM only: "P3", the width, the height, 255, and then the bytes, all in decimal.
bool picture_decode(const char *name, Bytes bytes, Picture *picture, Problem *problem) {
  LIST_OF(long) numbers = {0};
  char *at = bytes.data +
             (bytes.size > 2 && bytes.data[0] == 'P' && bytes.data[1] == '3' ? 2 : bytes.size);
  while (*at) {
    if (isdigit((unsigned char)*at))
      LIST_ADD(numbers, strtol(at, &at, 10));
    else
      at += *at == '#' ? strcspn(at, "\n") : 1;
  }
  const long *n = numbers.items;
  bool ok = numbers.count > 3 && n[0] < 4096 && n[1] < 4096 && n[2] == 255 &&
            numbers.count == (size_t)(3 + 3 * n[0] * n[1]);
  if (ok)
    *picture = (Picture){{(int)n[0], (int)n[1]}, NEW_ARRAY(uint8_t, numbers.count)};
  for (size_t i = 3; ok && i < numbers.count; i++)
    picture->rgb[i - 3] = (uint8_t)n[i];
  free(numbers.items);
  return ok ||
         FAIL(problem, IN_FILE(name), "this build reads only plain PPM pictures. Save it as one.");
}

int main(int argc, char **argv) {
  (void)argc;
  shipped_files_locate(argv[0]);
  Problem problem = {""};
  Arguments arguments = {0};
  ExitStatus status = arguments_parse(&report_command, argv + 1, &arguments, &problem)
                          ? report_command.run(&arguments, &problem)
                          : EXIT_BAD_INPUT;
  free(arguments.flags.items);
  if (status == EXIT_BAD_INPUT)
    fprintf(stderr, "grader: %s\n", problem.text);
  return (int)status;
}
