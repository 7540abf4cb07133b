// Words and marks for the magnified pixel: its parts, its samples and its
// shares.
#include "rasterization/antialias_steps.h"
#include "rasterization/explain.h"

#include <stdlib.h>
#include <string.h>

// A name such as 0.2 would otherwise be read as a fraction.
static void spell_out_name(PwExplanation *out) {
  const char *name = pw_get(out->step, "polygon")->as.text;
  const char *dot = strchr(name, '.');
  if (dot)
    pw_formula(out, "“{polygon}” is from triangle %ld of primitive %.*s",
               strtol(dot + 1, NULL, 10), (int)(dot - name), name);
}

void pw_mark_part(PwExplanation *out, PwRole role) {
  spell_out_name(out);
  pw_mark_outline(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), role,
                  pw_get(out->step, "outline"));
}

static void explain_pixel_square(const PwStep *step, PwExplanation *out) {
  out->statements = "work->part_count += cut_to_pixel|qsort(";
  int count = pw_get_int(step, "count");
  pw_title(out, "Pixel {pixel} holds {count} polygon%s", pw_plural(count));
  if (count == 0)
    pw_say(out,
           "The pixel is taken as a square, and no polygon reaches into it");
  else
    pw_say(out,
           "The pixel is taken as a square. The next step%s what is left of %s "
           "when cut down to it",
           count == 1 ? " shows" : "s show",
           count == 1 ? "the polygon" : "each polygon");
  if (count > 1)
    pw_say(out,
           pw_get_flag(step, "in_order")
               ? ". They are taken from front to back, which is the order of "
                 "painting reversed"
               : ". They are sorted from front to back by their depths here");
  pw_say(out, ".");
  pw_formula(out, "x from %d to %d", step->subject.pixel.x,
             step->subject.pixel.x + 1);
  pw_formula(out, "y from %d to %d", step->subject.pixel.y,
             step->subject.pixel.y + 1);
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_PIECE);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-0.04F, 1.04F),
                  pw_xy(1.04F, -0.04F),
                  pw_text("Pixel (%d, %d), magnified", step->subject.pixel.x,
                          step->subject.pixel.y)
                      .text);
  pw_mark_between(pen, PW_MARK_BOX, PW_ROLE_INPUT, pw_xy(0, 0), pw_xy(1, 1),
                  NULL);
  pen.life = PW_LIFE_STEP;
  pw_mark_between(
      pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(0, 0.4F), pw_xy(1, 0.6F),
      pw_text("%d polygon%s to come", count, pw_plural(count)).text);
}

static void explain_part(const PwStep *step, PwExplanation *out) {
  enum { MOST_KEPT = 40 };
  out->statements = "work->part_count += cut_to_pixel";
  const PwValue *outline = pw_get(step, "outline");
  int rank = pw_get_int(step, "rank");
  pw_title(out, "Polygon {polygon} reaches over {area} of it");
  pw_say(out,
         rank == 0 ? "It is the part in front."
                   : "It is number %d from the front.",
         rank + 1);
  pw_formula(out, "area = {area}");
  pw_formula(out, "depth = {centroid_depth}, at {centroid}");
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM,
                     rank < MOST_KEPT ? PW_LIFE_PIECE : PW_LIFE_STEP);
  PwMark *part = pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_GUIDE, NULL);
  pw_mark_color(part, pw_primitive_color(step->subject.primitive));
  part->weight = 0.5F / (float)(rank + 1); // or those behind would bury it
  for (int i = 0; i < outline->rows; i++)
    pw_mark_through(pen, pw_row_point(outline, i));
  pw_mark_part(out, PW_ROLE_SECOND);
  pen.life = PW_LIFE_STEP;
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_SECOND, pw_get_point(step, "centroid"),
             pw_get(step, "polygon")->as.text);
  if (rank < MOST_KEPT)
    pw_mark_outline(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_PIECE), PW_ROLE_GUIDE,
                    pw_get(step, "polygon_outline"));
  pw_mark_polygon(out, "polygon", PW_ROLE_SECOND, PW_LIFE_STEP, "");
}

static float dot_size(int count) {
  return pw_clamp(8 / sqrtf((float)count), 0.7F, 2.2F);
}

static void explain_pattern(const PwStep *step, PwExplanation *out) {
  static const char *const words[][2] = {
      {"on a regular grid", "They are at the same places in every pixel, so "
                            "fine detail can still beat against them."},
      {"on a jittered grid",
       "Each is somewhere in its own cell, differently in every pixel, which "
       "turns false patterns into noise."},
      {"in a Poisson disc pattern",
       "They are random, but none is nearer than {spacing} of a pixel to "
       "another, so their discs never overlap."}};
  out->statements = "PwSight sight =";
  const PwValue *samples = pw_get(step, "samples");
  PwSampling kind = (PwSampling)pw_get_int(step, "pattern");
  pw_title(out, "Take {samples} sample%s %s", pw_plural(samples->rows),
           words[kind][0]);
  pw_say(out, "%s", words[kind][1]);
  pw_formula(out, "each is worth 1 / {samples} of the pixel");
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_PIECE);
  int side = (int)lround(sqrt(samples->rows));
  for (int i = 1; i < side && kind != PW_SAMPLE_POISSON; i++) {
    float place = (float)i / (float)side;
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(place, 0),
                    pw_xy(place, 1), NULL);
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(0, place),
                    pw_xy(1, place), NULL);
  }
  for (int i = 0; i < samples->rows; i++) {
    PwVec4 at = pw_row_point(samples, i);
    pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_GUIDE, at, NULL)->weight =
        dot_size(samples->rows);
    if (kind == PW_SAMPLE_POISSON)
      pw_mark_circle(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_ROLE_GUIDE,
                     (PwVec2){at.x, at.y}, pw_get_number(step, "spacing") / 2);
  }
}

static void describe_sample(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Sample %d sees primitive {primitive}",
           pw_get_int(step, "sample") + 1);
  pw_formula(out, "at {at}, depth {sample_depth}");
  PwVec4 at = pw_get_point(step, "at");
  PwMark *dot = pw_mark_at(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_PIECE),
                           PW_MARK_DOT, PW_ROLE_CURRENT, at, NULL);
  pw_mark_color(dot, pw_primitive_color(step->subject.primitive));
  dot->weight = dot_size(pw_get_int(step, "count"));
  pw_mark_part(out, PW_ROLE_SECOND);
  pw_mark_circle(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_ROLE_CURRENT,
                 (PwVec2){at.x, at.y}, 0.06F);
}

static void explain_supersample(const PwStep *step, PwExplanation *out) {
  describe_sample(step, out);
  pw_say(out, "The sample becomes a fragment of its own, and will be shaded "
              "and textured at just this spot.");
  pw_formula(out, "share = {taken} / {count}")->role = PW_ROLE_CURRENT;
}

static void explain_multisample(const PwStep *step, PwExplanation *out) {
  describe_sample(step, out);
  pw_say(out, "The sample is only counted: the polygon will be shaded once, "
              "however many it wins.");
  pw_formula(out, "so far it has {won} of {count}")->role = PW_ROLE_CURRENT;
}

static void explain_share(const PwStep *step, PwExplanation *out) {
  bool seen = pw_get_flag(step, "passed");
  pw_title(out, seen ? "Polygon {polygon} gets {share} of the pixel"
                     : "Polygon {polygon} gets none of the pixel");
  if (!seen)
    pw_say(out, "It was found to be hidden, or too small to notice.");
  else
    pw_say(
        out,
        pw_get_flag(step, "each_sample")
            ? "That is the sum of its samples, each of which is shaded apart."
            : "It makes one fragment, which will be shaded at {at} in the "
              "pixel.");
  pw_formula(out, "share = {share}")->role = pw_verdict(seen);
  pw_formula(out, "its exact area, hidden or not = {area}");
  pw_mark_part(out, pw_verdict(seen));
  if (seen && !pw_get_flag(step, "each_sample"))
    pw_mark_at(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_MARK_POINT,
               PW_ROLE_OUTPUT, pw_get_point(step, "at"), "shaded here");
}

static void explain_pixel_done(const PwStep *step, PwExplanation *out) {
  float rest = 1 - pw_get_number(step, "covered");
  pw_title(out, "Pixel {pixel} is shared out");
  if (step->subject.primitive == PW_NO_PRIMITIVE)
    pw_say(out, "Nothing got a share, so it keeps the background.");
  else
    pw_say(out,
           "The depth and primitive buffers have one entry for it, and "
           "primitive {primitive} gets that for having the largest share.");
  pw_formula(out, "surfaces   {covered}");
  pw_formula(out, "background %s",
             pw_number_text(rest > 1e-5F ? rest : 0).text);
}

const PwStepKind pw_step_pixel_square = {.name = "pixel-square",
                                         .explain = explain_pixel_square,
                                         .leaves_marks = true,
                                         .has_figure = true};
const PwStepKind pw_step_part = {.name = "part",
                                 .explain = explain_part,
                                 .leaves_marks = true,
                                 .is_detail = true};
const PwStepKind pw_step_pattern = {
    .name = "sample-pattern", .explain = explain_pattern, .leaves_marks = true};
const PwStepKind pw_step_supersample = {.name = "supersample",
                                        .explain = explain_supersample,
                                        .leaves_marks = true,
                                        .is_detail = true};
const PwStepKind pw_step_multisample = {.name = "multisample",
                                        .explain = explain_multisample,
                                        .leaves_marks = true,
                                        .is_detail = true};
const PwStepKind pw_step_share = {
    .name = "share", .explain = explain_share, .success = "passed"};
const PwStepKind pw_step_pixel_done = {
    .name = "pixel-shared", .explain = explain_pixel_done, .is_detail = true};
