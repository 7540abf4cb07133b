// pixelwalk handout
#include "base/embedded.h"
#include "cli/bundle.h"
#include "cli/marking.h"

#include <jansson.h>
#include <string.h>

static const char READ_ME[] =
    "Pixelwalk: your assignment\n\n"
    "assignment.yaml lists the exercises. You need a C compiler, and on Debian or Ubuntu:\n"
    "  sudo apt install gcc libsdl2-dev libsdl2-ttf-dev libsdl2-image-dev libyaml-dev \\\n"
    "    libjansson-dev libassimp-dev libminizip-dev libcmark-dev libgif-dev\n\n"
    "Keep this folder together, and from it run:\n"
    "  export PATH=\"$PWD/bin:$PATH\"\n"
    "  pixelwalk list exercises\n"
    "  pixelwalk start EXERCISE\n"
    "  pixelwalk check EXERCISE EXERCISE.c --watch\n"
    "  pixelwalk report . --assignment assignment.yaml\n\n"
    "Hand in one EXERCISE.c for each exercise. students.md tells you more.\n";

// A text that is missed would be handed out, so that is a failure.
static void blank_out(Bundle *bundle, Bytes program, const char *text) {
  size_t size = strlen(text);
  bool found = size == 0;
  for (size_t at = 0; size > 0 && at + size <= program.size; at++)
    if (program.data[at] == *text && memcmp(program.data + at, text, size) == 0) {
      memset(program.data + at, 0, size);
      found = true;
    }
  if (!found)
    bundle->failed = !FAIL(bundle->problem, NOWHERE,
                           "the model answers cannot be found in the program, so they cannot be "
                           "taken out. Use a build that is not packed.");
}

// This very program, without the text of the stages and the model answers.
static void add_program(Bundle *bundle) {
  char *path = running_program();
  bundle_copy(bundle, "bin/pixelwalk", path ? path : "pixelwalk", true);
  free(path);
  for (const EmbeddedFile *file = embedded_sources; !bundle->failed && file->path; file++)
    blank_out(bundle, bundle->files.items[bundle->files.count - 1].bytes, (const char *)file->data);
  for (size_t i = 0; !bundle->failed && built_exercises[i]; i++)
    blank_out(bundle, bundle->files.items[bundle->files.count - 1].bytes,
              built_exercises[i]->solution);
}

// Without the edits, which quote the model answer. JSON is YAML too.
static char *mistakes_without_code(const Exercise *exercise) {
  json_t *list = json_array();
  for (size_t i = 0; i < exercise->mistakes.count; i++) {
    const Mistake *mistake = &exercise->mistakes.items[i];
    json_array_append_new(list, json_pack("{ss ss ss}", "id", mistake->id, "title", mistake->title,
                                          "diagnosis", mistake->diagnosis));
  }
  json_t *root = json_pack("{si so}", "version", EXERCISE_FORMAT_VERSION, "mistakes", list);
  char *text = json_dumps(root, JSON_INDENT(2));
  require_memory(text != NULL);
  json_decref(root);
  return text;
}

static void add_compiled(Bundle *bundle, const char *folder, const Answer *answer,
                         const Mistake *mistake) {
  char *path = program_path(&answer->program, "program");
  char *name = text_format("%s/%s", folder, compiled_name(mistake).text);
  bundle_copy(bundle, name, path, true);
  free(name);
  free(path);
}

static void add_exercise(Bundle *bundle, const Exam *exam) {
  const Exercise *exercise = exam->exercise;
  PwText folder = pw_text("lessons/exercises/%s", exercise->id);
  PwText header = exercise_header_name(exercise);
  // By name, so that nothing else that the instructor keeps in the folder goes along.
  const char *const names[] = {"exercise.yaml",
                               "starter.c",
                               "call.c",
                               header.text,
                               exercise->scene ? path_name(exercise->scene) : NULL,
                               NULL};
  TextList files = bundle_scene_files(bundle, exercise);
  for (size_t i = 0; names[i]; i++)
    text_list_add(&files, path_beside(exercise->folder, names[i]));
  for (size_t i = 0; i < files.count; i++) {
    char *name = text_format("%s/%s", folder.text, path_name(files.items[i]));
    bundle_copy(bundle, name, files.items[i], false);
    free(name);
  }
  text_list_destroy(&files);
  bundle_add_text(bundle, pw_text("%s/mistakes.yaml", folder.text).text,
                  mistakes_without_code(exercise));
  if (!exam->model.call)
    add_compiled(bundle, folder.text, &exam->model, NULL);
  for (size_t i = 0; !exam->model.call && !bundle->failed && i < exercise->mistakes.count; i++) {
    const Answer *answer = exam_mistake(exam, i, bundle->problem);
    bundle->failed = !answer;
    if (answer)
      add_compiled(bundle, folder.text, answer, &exercise->mistakes.items[i]);
  }
}

static bool write_handout(const Assignment *assignment, const char *path, Problem *problem) {
  Bundle bundle = {.problem = problem};
  add_program(&bundle);
  for (size_t i = 0; i < assignment->exercises.count; i++)
    add_exercise(&bundle, assignment->exercises.items[i].exam);
  bundle_copy_shipped(&bundle, "lessons/examples", "lessons/examples");
  bundle_copy_shipped(&bundle, "assets", "assets");
  bundle_copy_shipped(&bundle, "LICENSE", "LICENSE");
  bundle_copy_shipped(&bundle, "students.md", "docs/students.md");
  bundle_add_assignment(&bundle, assignment);
  bundle_add_text(&bundle, "README.txt", text_copy(READ_ME));
  return bundle_finish(&bundle, path, "pixelwalk/");
}

static ExitStatus run_handout(const Arguments *arguments, Problem *problem) {
  Assignment assignment;
  bool ok = flags_assignment(arguments, &assignment, problem) &&
            assignment_prepare(&assignment, problem) &&
            write_handout(&assignment, flag_text(arguments, "-o"), problem);
  if (ok)
    fprintf(stderr, "Wrote %s. It runs on systems like this one.\n", flag_text(arguments, "-o"));
  assignment_destroy(&assignment);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command handout_command = {
    .name = "handout",
    .operands = "",
    .summary = "Writes a copy for students, without the source of answers or mistakes.",
    .details = "Give another --seed to keep the grading cases unseen.",
    .flags = (const Flag[]){ASSIGNMENT_FLAG(true),
                            {"-o", "OUT", "A new folder, or a .zip.", true},
                            SEED_FLAG,
                            REVEAL_FLAG,
                            {0}},
    .run = run_handout,
};
