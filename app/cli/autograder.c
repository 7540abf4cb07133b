// pixelwalk autograder
#include "cli/bundle.h"
#include "cli/marking.h"

#include <string.h>

// The grader is built without the libraries that read models and pictures.
static void check_scene_files(Bundle *bundle, const Exercise *exercise) {
  TextList files = bundle_scene_files(bundle, exercise);
  for (size_t i = 0; !bundle->failed && i < files.count; i++) {
    Bytes bytes = {0};
    bundle->failed =
        !file_read(files.items[i], &bytes, bundle->problem) ||
        !(strncmp(bytes.data, "P3", 2) == 0 || FAIL(bundle->problem, IN_FILE(files.items[i]),
                                                    "an autograder reads no models, and only plain "
                                                    "PPM pictures. Use shapes, meshes and those."));
    free(bytes.data);
  }
  text_list_destroy(&files);
}

static bool write_autograder(const Assignment *assignment, const char *path, Problem *problem) {
  static const char *const sources[] = {"Makefile", "LICENSE",      "stages",    "app/base",
                                        "app/load", "app/pipeline", "app/check", "app/cli"};
  Bundle bundle = {.problem = problem};
  bundle_copy_shipped(&bundle, "setup.sh", "app/check/build/setup.sh");
  bundle_copy_shipped(&bundle, "run_autograder", "app/check/build/run_autograder");
  for (size_t i = 0; i < COUNT_OF(sources); i++)
    bundle_copy_shipped(&bundle, sources[i], sources[i]);
  bundle_add_assignment(&bundle, assignment);
  for (size_t i = 0; !bundle.failed && i < assignment->exercises.count; i++) {
    const Exercise *exercise = assignment->exercises.items[i].exercise;
    check_scene_files(&bundle, exercise);
    bundle_copy_folder(&bundle, pw_text("lessons/exercises/%s", exercise->id).text,
                       exercise->folder, (const char *const[]){NULL});
  }
  return bundle_finish(&bundle, path, "");
}

static ExitStatus run_autograder(const Arguments *arguments, Problem *problem) {
  const char *path = flag_text(arguments, "-o");
  Assignment assignment;
  bool ok = flags_assignment(arguments, &assignment, problem) &&
            assignment_prepare(&assignment, problem) &&
            write_autograder(&assignment, path, problem);
  double points = 0;
  for (size_t i = 0; i < assignment.exercises.count; i++)
    points += assignment.exercises.items[i].points;
  if (ok)
    fprintf(stderr, "Wrote %s. In Gradescope, set the autograder's points to %g and upload it.\n",
            path, points);
  assignment_destroy(&assignment);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command autograder_command = {
    .name = "autograder",
    .operands = "",
    .summary = "Writes a Gradescope autograder for an assignment.",
    .details = "It holds the model answers, so keep it from students.",
    .flags = (const Flag[]){ASSIGNMENT_FLAG(true),
                            {"-o", "OUT.zip", "Where to write.", true},
                            SEED_FLAG,
                            REVEAL_FLAG,
                            {0}},
    .run = run_autograder,
};
