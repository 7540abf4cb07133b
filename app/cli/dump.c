// pixelwalk dump
#include "load/dump.h"
#include "cli/dump_writer.h"
#include "cli/job.h"

#include <string.h>

static bool open_dump(Dump *dump, const char *path, Stage stage, Problem *problem) {
  if (stage == STAGE_MODELVIEW)
    return FAIL(problem, NOWHERE, "modelview reads the scene, not a dump. Leave out --from.");
  Bytes bytes;
  bool ok = file_read(path, &bytes, problem) && dump_parse(dump, path, bytes, problem);
  free(bytes.data);
  const char *wanted = stage_names[stage_input(stage)];
  if (ok && strcmp(dump->stage, wanted) != 0)
    dump_fail(dump, (DumpEntry){.object = dump->root}, "stage",
              "is '%s', but %s reads the output of %s. Give a dump made with --stage %s.",
              dump->stage, stage_names[stage], wanted, wanted);
  return ok && !dump->failed;
}

// Samples belong to one size of image, so the dump's size takes the scene's place.
static bool adopt_size(Dump *dump, Job *job, Problem *problem) {
  PwSize size;
  PwSize asked = job->overrides.size;
  if (!dump_read_size(dump, &size))
    return false;
  if (asked.width > 0 && (asked.width != size.width || asked.height != size.height))
    return FAIL(problem, IN_FILE(dump->path),
                "its image is %dx%d, but --size says %dx%d. Leave out --size.", size.width,
                size.height, asked.width, asked.height);
  job->overrides.size = size;
  return true;
}

// Puts the dump in the place of a stage's output.
static bool install_dump(Dump *dump, Frame *frame, Stage stage) {
  PwMat4 eye_from_clip = pw_identity();
  pw_invert(frame->clip_from_eye, &eye_from_clip);
  frame_run(frame, STAGE_MODELVIEW);
  DumpContext context = {frame->scene->material_count,
                         stage == STAGE_MODELVIEW ? NULL : &eye_from_clip, stage >= STAGE_CLIPPING,
                         &frame->eye};
  PwGeometry geometry = {0};
  bool ok = dump_read_geometry(dump, context, &geometry);
  PwGeometry *const places[] = {&frame->eye, &frame->clip, &frame->clipped};
  PwGeometry *place = places[pw_min_int(stage, STAGE_CLIPPING)];
  pw_geometry_destroy(place);
  *place = geometry;
  frame->eye_from_dump = stage == STAGE_MODELVIEW;
  if (ok && stage_has_pixels(stage))
    ok = dump_read_samples(dump, place, &frame->samples,
                           stage == STAGE_SHADING ? &frame->light : NULL);
  if (ok && stage_has_pixels(stage) && frame->blends)
    ok = dump_read_fragments(dump, place, &frame->samples, &frame->blend.lists,
                             stage == STAGE_SHADING ? &frame->blend.light : NULL);
  frame->done[stage] = ok;
  return ok;
}

static ExitStatus run_dump(const Arguments *arguments, Problem *problem) {
  const char *from = flag_text(arguments, "--from");
  int stage = 0;
  if (!flag_choice(arguments, "--stage", stage_names, &stage, problem))
    return EXIT_BAD_INPUT;
  Job job;
  Dump dump = {0};
  bool ok = job_read(&job, arguments, problem);
  if (ok && from)
    ok = open_dump(&dump, from, stage, problem) &&
         (!stage_has_pixels(stage_input(stage)) || adopt_size(&dump, &job, problem));
  ok = ok && job_load(&job, problem) &&
       (!from || install_dump(&dump, job.frame, stage_input(stage)));
  dump_destroy(&dump);
  if (ok) {
    frame_run(job.frame, stage);
    dump_print(job.frame, stage);
  }
  job_destroy(&job);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command dump_command = {
    .name = "dump",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Prints a stage's output as JSON.",
    .details = FILE_HELP "\n" STAGE_HELP,
    .flags =
        (const Flag[]){
            {"--stage", "STAGE", "Whose output to print.", true},
            {"--from", "DUMP.json",
             "Runs that stage alone on the previous stage's dump; raytracing reads modelview's.",
             false},
            {0}},
    .takes_scene = true,
    .run = run_dump,
};
