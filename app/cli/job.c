#include "cli/job.h"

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

bool job_read(Job *job, const Arguments *arguments, Problem *problem) {
  *job = (Job){.crew = {.threads = processor_count()}};
  return flag_size(arguments, "--size", &job->overrides.size, problem) &&
         read_settings(job, arguments, problem) &&
         scene_source_read(arguments->operands[0], &job->source, problem);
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
  frame_destroy(job->frame);
  cache_destroy(&job->cache);
  scene_source_destroy(&job->source);
  text_list_destroy(&job->keys);
  free(job->settings.items);
}
