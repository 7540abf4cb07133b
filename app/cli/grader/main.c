// The checker alone, for autograders: `pixelwalk report`, with no display or model libraries.
#include "cli/arguments.h"
#include "load/model.h"
#include "load/picture.h"

#include <stdio.h>

// `pixelwalk autograder` refuses an exercise whose scene would reach these two.
bool model_load(Asset *asset, ModelRequest request, Problem *problem) {
  (void)asset;
  return FAIL(problem, IN_FILE(request.path), "this build reads no model files.");
}

bool picture_decode(const char *name, Bytes bytes, Picture *picture, Problem *problem) {
  (void)bytes;
  (void)picture;
  return FAIL(problem, IN_FILE(name), "this build reads no pictures.");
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
