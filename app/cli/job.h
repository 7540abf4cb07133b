// What the commands that take a FILE have in common: opening it, with its shared flags applied.
#ifndef APP_CLI_JOB_H
#define APP_CLI_JOB_H

#include "check/stand_in.h"
#include "cli/arguments.h"
#include "lesson/lesson.h"
#include "pipeline/frame.h"

typedef struct {
  SceneSource source;
  Overrides overrides;
  LIST_OF(Setting) settings;
  TextList keys;
  AssetCache cache;
  Crew crew;
  Breakage *breakage; // or NULL
  Lesson *lesson;     // or NULL; the scene is that of one of its pages
  size_t page;
  Frame *frame;
} Job;

// Reads the flags and the file's text. The job must be destroyed whatever this returns.
bool job_read(Job *job, const Arguments *arguments, Problem *problem);
// Loads the scene, and prints its warnings.
bool job_load(Job *job, Problem *problem);
// Both of the above.
bool job_open(Job *job, const Arguments *arguments, Problem *problem);
void job_destroy(Job *job);

#define FILE_HELP                                                                                  \
  "FILE is a scene (YAML or NFF), a model (OBJ, PLY, STL, OFF, glTF or GLB), a lesson, or the "    \
  "name\nof a shipped example or lesson."
#define STAGE_HELP                                                                                 \
  "STAGE is modelview, projection, clipping, rasterization, shading, texturing or raytracing;\n"   \
  "under --set renderer=virtual-image there is also virtual-image."

#endif
