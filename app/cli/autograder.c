// pixelwalk autograder
#include "cli/bundle.h"
#include "cli/course.h"
#include "load/scene_file.h"

// The grader is built without the libraries that read models and pictures.
static bool check_scene(const Exercise *exercise, Problem *problem) {
  SceneSource source = {0};
  AssetCache cache = {0};
  LoadedScene *scene = scene_source_read(exercise->scene, &source, problem)
                           ? scene_load(&source, (PwSize){0, 0}, &cache, problem)
                           : NULL;
  bool ok = scene &&
            (scene->references.count == 0 || FAIL(problem, IN_FILE(exercise->scene),
                                                  "it uses %s, but an autograder reads no models "
                                                  "or pictures. Use shapes, meshes and checkers.",
                                                  scene->references.items[0].file));
  scene_destroy(scene);
  cache_destroy(&cache);
  scene_source_destroy(&source);
  return ok;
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
    bundle.failed = exercise->scene && !check_scene(exercise, problem);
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
