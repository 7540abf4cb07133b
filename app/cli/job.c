#include "cli/job.h"

#include "pipeline/virtual/virtual.h"

#include <stdio.h>
#include <string.h>

static bool read_settings(Job *job, const Arguments *arguments, Problem *problem) {
  Options trial = options_default();
  for (size_t i = 0; i < arguments->flags.count; i++) {
    GivenFlag flag = arguments->flags.items[i];
    if (strcmp(flag.name, "--set") != 0)
      continue;
    const char *equals = strchr(flag.value, '=');
    if (!equals)
      return FAIL(problem, NOWHERE,
                  "--set cannot be '%s'. Write it like --set shading.model=blinn.", flag.value);
    char *key = text_format("%.*s", (int)(equals - flag.value), flag.value);
    LIST_ADD(job->keys, key);
    LIST_ADD(job->settings, (Setting){key, equals + 1, 0});
    if (!options_set(&trial, key, equals + 1, IN_FILE("--set"), problem))
      return false;
  }
  job->overrides.settings = job->settings.items;
  job->overrides.setting_count = job->settings.count;
  return true;
}

static bool read_break(Job *job, const Arguments *arguments, Problem *problem) {
  const char *id = flag_text(arguments, "--break");
  id = !id && job->lesson ? job->lesson->pages.items[job->page].view.mistake : id;

  job->breakage = id ? breakage_create(id, problem) : NULL;
  job->overrides.substitute = job->breakage ? &job->breakage->stand_in.substitute : NULL;
  return !id || job->breakage;
}

static bool read_lesson(Job *job, const Arguments *arguments, Problem *problem) {
  char *path = lesson_path(arguments->operands[0]);
  if (!path)
    return !flag_text(arguments, "--page") ||
           FAIL(problem, NOWHERE, "--page is about a lesson. Give one as the FILE.");
  job->lesson = lesson_load(path, problem);
  free(path);
  long long page = 1;
  if (!job->lesson ||
      !flag_integer(arguments, "--page", 1, (long long)job->lesson->pages.count, &page, problem))
    return false;
  job->page = (size_t)page - 1;
  return true;
}

// With no file, a mistake or an exercise is shown in the exercise's scene.
static bool read_source(Job *job, const Arguments *arguments, Problem *problem) {
  if (job->lesson)
    return view_source(job->lesson, &job->lesson->pages.items[job->page].view, &job->source,
                       problem);
  const char *file = arguments->operands[0];

  const char *name = flag_text(arguments, "--exercise");
  Exercise *named = name && !file ? exercise_find(name, NOWHERE, problem) : NULL;
  const Exercise *exercise = job->breakage ? job->breakage->exercise : named;
  bool ok = scene_source_read(!file && exercise ? exercise->scene : file, &job->source, problem);
  exercise_destroy(named);
  return ok;
}

bool job_read(Job *job, const Arguments *arguments, Problem *problem) {
  *job = (Job){.crew = {.threads = processor_count()}};
  return flag_size(arguments, "--size", &job->overrides.size, problem) &&
         read_settings(job, arguments, problem) && read_lesson(job, arguments, problem) &&
         read_break(job, arguments, problem) && read_source(job, arguments, problem);
}

bool job_load(Job *job, Problem *problem) {
  job->frame = frame_create(&job->source, job->overrides, &job->cache, &job->crew, problem);
  for (size_t i = 0; job->frame && i < job->frame->loaded->warnings.count; i++) {
    Problem warning;
    problem_write(&warning, NOWHERE, "%s", job->frame->loaded->warnings.items[i]);
    fprintf(stderr, "pixelwalk: warning: %s\n", warning.text);
  }
  return job->frame != NULL;
}

bool job_open(Job *job, const Arguments *arguments, Problem *problem) {
  return job_read(job, arguments, problem) && job_load(job, problem);
}

void job_destroy(Job *job) {
  if (job->breakage && job->frame && job->frame->done[frame_final_stage(job->frame)] &&
      !job->breakage->called)
    fprintf(stderr,
            "pixelwalk: warning: nothing here calls %s, so --break changed nothing. This scene "
            "does: %s\n",
            job->breakage->exercise->function, job->breakage->exercise->scene);
  if (job->frame && job->frame->done[STAGE_VIRTUAL] && virtual_counts(job->frame).cut_short)
    fputs("pixelwalk: warning: the tree of images reached its limit, so some mirrors or glass show "
          "nothing. Lower raytracing.depth, or raise raytracing.min_weight.\n",
          stderr);
  frame_destroy(job->frame);
  breakage_destroy(job->breakage);
  lesson_destroy(job->lesson);
  cache_destroy(&job->cache);
  scene_source_destroy(&job->source);
  text_list_destroy(&job->keys);
  free(job->settings.items);
}
