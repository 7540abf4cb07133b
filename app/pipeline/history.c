#include "pipeline/history.h"

#include "pipeline/blend.h"
#include "shading/display_steps.h"

#include <string.h>

static PwSample sample_at(const Frame *frame, PwPixel pixel) {
  return pw_sample_at(&frame->samples, pw_pixel_index(frame->scene->size, pixel));
}

static void visit_lineage(const Frame *frame, int node, StepVisitor *visitor) {
  if (node == PW_NO_PARENT) {
    trace_piece(frame, STAGE_MODELVIEW, 0, visitor);
    return;
  }
  visit_lineage(frame, frame->scene->nodes[node].parent, visitor);
  trace_piece(frame, STAGE_MODELVIEW, piece_of_node(frame, node), visitor);
}

// Passes on steps until the first that has a pixel.
typedef struct {
  StepVisitor visitor;
  StepVisitor *inner;
} Preamble;

static bool visit_preamble(StepVisitor *self, Stage stage, const PwStep *step) {
  StepVisitor *inner = ((Preamble *)self)->inner;
  return !step->subject.has_pixel && inner->visit(inner, stage, step);
}

// The corners are lit once for the whole face, before its first pixel.
static void visit_corner_lighting(const Frame *frame, PwPixel pixel, StepVisitor *visitor) {
  size_t piece = 0;
  piece_of_pixel(frame, STAGE_SHADING, pixel, &piece);
  uint32_t face = sample_at(frame, pixel).face;
  size_t first = first_surface_piece(frame, STAGE_SHADING);
  while (piece > first && frame->samples.face[frame->visible.pixels[piece - first - 1]] == face)
    piece--;
  trace_piece(frame, STAGE_SHADING, piece, &(Preamble){{visit_preamble}, visitor}.visitor);
}

// Passes on rasterization's steps, and puts the winning piece's set-up before its first.
typedef struct {
  StepVisitor visitor;
  StepVisitor *inner;
  const Frame *frame;
  size_t piece;
  bool pending;
} WithSetup;

static bool visit_with_setup(StepVisitor *self, Stage stage, const PwStep *step) {
  WithSetup *with = (WithSetup *)self;
  if (with->pending && step->number >= with->frame->steps[stage].first_step[with->piece]) {
    with->pending = false;
    trace_piece(with->frame, stage, with->piece,
                &(Preamble){{visit_preamble}, with->inner}.visitor);
  }
  return with->inner->visit(with->inner, stage, step);
}

void history_visit(const Frame *frame, Stage stage, PwPixel pixel, StepVisitor *visitor) {
  PwSample sample = sample_at(frame, pixel);
  bool covered = sample.primitive != PW_NO_PRIMITIVE;
  WithSetup with_setup = {{visit_with_setup}, visitor, frame, 0, false};
  with_setup.pending = raster_piece_of_pixel(frame, pixel, &with_setup.piece);
  if (covered && stage == STAGE_MODELVIEW)
    visit_lineage(frame, frame_node_of_face(frame, frame->clipped.faces[sample.face].source),
                  visitor);
  if (covered && stage == STAGE_PROJECTION)
    trace_piece(frame, stage, 0, visitor);
  if (covered && stage == STAGE_SHADING)
    visit_corner_lighting(frame, pixel, visitor);
  trace_steps(frame, (StepQuery){.stage = stage, .one_pixel = true, .pixel = pixel},
              stage == STAGE_RASTERIZATION ? &with_setup.visitor : visitor);
}

static bool is_of_display(const PwStepKind *kind) {
  return kind == &pw_step_compensation || kind == &pw_step_gamma || kind == &pw_step_quantize ||
         kind == &pw_step_ordered_dither || kind == &pw_step_error_received ||
         kind == &pw_step_error_spread;
}

bool history_is_headline(const Frame *frame, Stage stage, const PwStep *step) {
  // Of the many faces tried at a pixel, only the winner's coverage is of interest.
  size_t winner = 0;
  if (stage == STAGE_RASTERIZATION && step->subject.has_pixel && !pw_step_is_rejection(step) &&
      !frame->options.method.antialias &&
      raster_piece_of_pixel(frame, step->subject.pixel, &winner) &&
      piece_of_step(frame, stage, step->number) == winner)
    return true;
  // Every hit is shaded and textured, which would bury the tree of rays.
  if (stage == STAGE_VIRTUAL)
    return strstr(step->file, "multilevel_masks") || strstr(step->file, "garcia") ||
           is_of_display(step->kind);
  if (stage == STAGE_RAYTRACING)
    return !step->kind->is_detail &&
           (strstr(step->file, stage_names[stage]) || is_of_display(step->kind));
  return !step->kind->is_detail;
}

bool history_is_fragment(Stage stage, const PwStep *step) {
  return stage == STAGE_RASTERIZATION && pw_step_find(step, "depth") &&
         pw_step_find(step, "passed");
}

static void append(Sentence *sentence, const char *text) {
  pw_append_text(sentence->text, sizeof sentence->text, text);
}

Sentence describe_primitive(const Frame *frame, int32_t primitive) {
  PwFaceRange faces = pw_faces_of_primitive(&frame->eye, primitive);
  Sentence sentence = {""};
  if (faces.first == faces.end)
    return sentence;
  const PwNode *nodes = frame->scene->nodes;
  int node = frame_node_of_face(frame, faces.first);
  if (nodes[node].shape == PW_SHAPE_NONE)
    append(&sentence,
           pw_text("a %s of ", pw_face_noun(frame->eye.faces[faces.first].corner_count)).text);
  else
    append(&sentence, "the shape ");
  for (; node != PW_NO_PARENT; node = nodes[node].parent) {
    append(&sentence, pw_text("“%.100s”", nodes[node].name).text);
    append(&sentence, nodes[node].parent == PW_NO_PARENT ? "" : ", in ");
  }
  return sentence;
}

// Notes who holds the pixels that a primitive's fragments fall on.
typedef struct {
  PwFragmentSink sink;
  const PwSampleBuffer *samples;
  int32_t primitive, first_hider;
  int shown, hidden;
  bool several_hiders;
} Census;

static bool count_fragment(PwFragmentSink *self, const PwFragment *fragment, PwListener *listener) {
  (void)listener;
  Census *census = (Census *)self;
  size_t index = pw_sample_index(census->samples, fragment->pixel);
  int32_t holder = census->samples->primitive[index];
  if (holder == census->primitive) {
    census->shown += census->samples->face[index] == fragment->sample.face;
  } else {
    census->first_hider = census->hidden++ == 0 ? holder : census->first_hider;
    census->several_hiders = census->several_hiders || holder != census->first_hider;
  }
  return false;
}

// Where surfaces are not simply filled into the depth buffer, only the outcome can be told.
static PwText fate_by_count(const Frame *frame, int32_t primitive) {
  int shown = 0;
  for (size_t pixel = 0; pixel < pw_pixel_count(frame->scene->size); pixel++) {
    FragmentRange range = blend_range(frame, pixel);
    bool there = frame->samples.primitive[pixel] == primitive;
    for (uint32_t i = range.first; i < range.end; i++)
      there = there || frame->blend.lists.fragments[i].sample.primitive == primitive;
    shown += there;
  }
  return shown > 0 ? pw_text("is visible in %d pixel%s", shown, shown == 1 ? "" : "s")
                   : pw_text("is in the view, but hidden or too small to show");
}

static PwText fate_on_screen(const Frame *frame, int32_t primitive, PwFaceRange faces) {
  Census census = {.sink = {count_fragment}, .samples = &frame->samples, .primitive = primitive};
  if (!raster_is_plain(frame))
    return fate_by_count(frame, primitive);
  PwRasterizer rasterizer;
  require_memory(pw_rasterizer_create(&rasterizer, &frame->options.rasterization,
                                      frame->scene->size, frame->most_corners));
  for (uint32_t face = faces.first; face < faces.end; face++)
    pw_rasterize_face(&rasterizer, &frame->clipped, face, frame->samples.area, &census.sink, NULL);
  pw_rasterizer_destroy(&rasterizer);
  if (census.shown > 0)
    return pw_text("is visible in %d pixel%s", census.shown, census.shown == 1 ? "" : "s");
  if (census.hidden == 0)
    return pw_text("covers no sample: it slips between the pixel centres");
  if (census.first_hider == PW_NO_PRIMITIVE)
    return pw_text("lies on the far plane, where the depth test fails");
  return pw_text("is hidden by primitive %d%s", census.first_hider,
                 census.several_hiders ? " and others" : "");
}

static PwText fate_in_clipping(const Frame *frame, int32_t primitive) {
  PwFaceRange faces = pw_faces_of_primitive(&frame->clip, primitive);
  PwClipper clipper;
  require_memory(pw_clipper_create(&clipper, frame->most_input_corners));
  bool all_culled = true;
  for (uint32_t face = faces.first; face < faces.end && all_culled; face++)
    all_culled = pw_clip_face(&frame->options.clipping, &clipper, &frame->clip,
                              &frame->clip.faces[face], NULL) == PW_CLIP_CULLED;
  pw_clipper_destroy(&clipper);
  if (!all_culled)
    return pw_text("is clipped: it lies outside the view volume");
  return pw_text("is culled: it does not show the eye its %s",
                 frame->options.clipping.cull == PW_CULL_BACK ? "front" : "back");
}

Sentence describe_fate(const Frame *frame, int32_t primitive) {
  frame_enter(frame);
  PwFaceRange faces = pw_faces_of_primitive(&frame->clipped, primitive);
  PwText fate = faces.first < faces.end ? fate_on_screen(frame, primitive, faces)
                                        : fate_in_clipping(frame, primitive);
  Sentence sentence = {""};
  append(&sentence, pw_text("Primitive %d %s.", primitive, fate.text).text);
  return sentence;
}
