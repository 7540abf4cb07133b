// Words and marks for first hits that are taken from the rasterizer.
#include "common/explanation.h"
#include "common/geometry.h"
#include "raytracing/cell_steps.h"

static void explain_sighting(const PwStep *step, PwExplanation *out) {
  int count = pw_get_int(step, "targets");
  out->statements = "seen = tracer->sighting";
  if (pw_get_int(step, "target") == PW_NO_PRIMITIVE) {
    pw_title(out, "The rasterizer saw nothing here");
    pw_say(out, "Its primitive buffer is empty at {pixel}, so the eye ray "
                "makes no test at all.");
  } else {
    pw_title(out, "The rasterizer saw primitive {target} here");
    pw_say(out, count > 0 ? "Its depth test has already found the nearest face "
                            "at {pixel}, so the eye ray tries only that."
                          : "It is not a thing that rays can hit, and it "
                            "hides whatever is behind it.");
  }
  pw_formula(out, "targets to try = {targets} of {of}")->role = PW_ROLE_CURRENT;
  if (count > 0)
    pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_BOX,
                    PW_ROLE_CURRENT, pw_get_point(step, "low"),
                    pw_get_point(step, "high"), "seen");
}

static void explain_missed(const PwStep *step, PwExplanation *out) {
  (void)step;
  out->statements = "if (!search.found &&";
  pw_title(out, "The ray must search after all");
  pw_say(out,
         "It does not hit the face of primitive {target} that the "
         "rasterizer saw. That happens at edges, and on lines and points.");
  pw_formula(out, "nothing found, so search the whole scene")->role =
      PW_ROLE_REJECTED;
}

const PwStepKind pw_step_sighting = {.name = "raster-sighting",
                                     .explain = explain_sighting};
const PwStepKind pw_step_sighting_missed = {
    .name = "sighting-missed", .explain = explain_missed, .success = "found"};
